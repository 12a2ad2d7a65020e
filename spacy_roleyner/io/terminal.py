"""Keeps the control codes in a user's text from acting on a terminal."""

import re

_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f]")


def escape_controls(text: str) -> str:
    """Spell out each control code but the tab and the line feed, in a form that JSON reads too."""
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
