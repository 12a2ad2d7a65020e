"""Writes values as cells of CSV or TSV that no spreadsheet runs as a formula."""

import json
import re

# What starts a formula, also in the full-width and small forms that a spreadsheet may fold
_SIGN = r"[=+\-@＝＋－＠﹦﹢﹣﹫]"
# What a spreadsheet may trim before it looks at the first character
_BLANK = r'[\s\x00-\x1f\x7f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"]'
_START = re.compile(rf"{_BLANK}*?(?:{_SIGN}|[\t\r])")
# Excel parts cells at semicolons in much of the world, and then ignores the quotes around ours.
# The sign is optional so that each run of blanks is scanned once.
_INSIDE = re.compile(rf"([;\t\r\n]{_BLANK}*)({_SIGN})?")
_NUMBER = re.compile(r"-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_cell(value: object) -> str:
    """Return a value as a cell, quoted if need be. None is empty, and what is no string is JSON.

    An apostrophe goes before whatever could start a formula, unless the cell is a plain number.
    """
    if value is None:
        return ""
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    if _NUMBER.fullmatch(text):
        return text
    text = "'" * bool(_START.match(text)) + _INSIDE.sub(_defuse, text)
    # pandas would end the cell at a NUL.
    text = text.replace("\0", "\ufffd")
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _defuse(found: re.Match[str]) -> str:
    return f"{found[1]}'{found[2]}" if found[2] else found[0]
