"""Tells whether a line of Korean was wrapped at a space or inside a word."""

import re
import unicodedata
from collections.abc import Callable

from ..text.wraps import Wrap

_REACH = 16
_SPACES = re.compile(r"[\s\0\ud800-\udfff]+")
# The tags of particles, endings, suffixes and the copula, which never follow a space
_BOUND = "J", "E", "XS", "VCP"
_CLOSING = ".,!?)]}%·”’"
_OPENING = "([{·“‘"


def find_spaces(parse: Callable[[str], str], text: str, wraps: list[Wrap]) -> list[bool]:
    """Return whether each wrap stands for a space. `parse` is MeCab's.

    Korean may be wrapped after any syllable. Where no space has been kept beside the line break,
    the two lines are joined if MeCab then finds no word that could start there.
    """
    return [
        bool(text[start:end].strip("\r\n")) or _is_space(parse, text, start, end)
        for start, end, _ in wraps
    ]


def _is_space(parse: Callable[[str], str], text: str, start: int, end: int) -> bool:
    left, right = (
        _SPACES.sub(" ", unicodedata.normalize("NFC", side))
        for side in (text[max(start - _REACH, 0) : start], text[end : end + _REACH])
    )
    if right[0] in _CLOSING or left[-1] in _OPENING or (left[-1] + right[0]).isdigit():
        return False
    if right[0].isascii():
        return True
    at, tag = -len(left.replace(" ", "")), ""
    for line in parse(left + right).splitlines():
        form, _, fields = line.partition("\t")
        if at >= 0:
            follows_digits = tag == "SN" and fields.startswith(("NNB", "NR"))
            return at == 0 and not (fields.startswith(_BOUND) or follows_digits)
        at, tag = at + len(form), fields.partition(",")[0]
    return False
