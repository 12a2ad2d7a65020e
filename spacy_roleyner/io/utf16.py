"""Tells UTF-16 from other bytes where no byte-order mark or line end gives it away.

Chinese in UTF-16 has no NULs, and may even be valid ASCII. So a reading is judged by its letters.
"""

import codecs
import re
from functools import lru_cache

_SAMPLE = 512
# Of random code units, about a fifth are common characters.
_FLUENT = 0.75
_USUAL = re.compile(
    "[\t\n\r -~\xa0-\xff\u2010-\u2027\u3000-\u303f\u3041-\u30ff\uff01-\uff65\U0001f300-\U0001faff]"
)
_CONTROL = re.compile("[\0-\x08\x0e-\x1a\x1c-\x1f\x7f]")
# What ASCII seldom has outside code, and the halves of ideographs often do
_ODD = re.compile(r"[\\^`|~{}\[\]@]|[a-z][A-Z]|[A-Z]{2}[a-z]")
# Each national standard lists its everyday characters first.
_COMMON = {
    "gb2312": (b"\xb0\xa1", b"\xd7\xf9"),
    "big5": (b"\xa4\x40", b"\xc6\x7e"),
    "cp949": (b"\xa4\xa1", b"\xc8\xfe"),
}


def find_utf16(head: bytes, lang: str | None) -> str | None:
    """Return the name of the UTF-16 in which these bytes read as text, if nothing else does."""
    sample, is_whole = head[:_SAMPLE], len(head) <= _SAMPLE
    if len(sample) % 2:
        return None
    wide = {name: _decode(sample, name) for name in ("utf-16-le", "utf-16-be")}
    best = max(wide, key=lambda name: (_common_share(wide[name]), wide[name].isascii()))
    if (share := _common_share(wide[best])) < _FLUENT:
        return None
    utf8 = "" if sample.isascii() else _decode(sample, "utf-8", is_whole)
    if utf8 and (_is_fluent(utf8) or not (_CONTROL.search(utf8) or _ODD.search(utf8))):
        return None
    if _CONTROL.search(sample.decode("latin-1")):
        return best
    if sample.isascii():
        # Any word would pass for a few ideographs, so this takes more evidence.
        is_odd = 4 * len(_ODD.findall(sample.decode())) >= max(len(sample), 8)
        return best if is_odd and share == 1 and (lang == "zh" or len(sample) >= 12) else None
    legacy = (_decode(sample, name, is_whole) for name in _COMMON)
    return None if any(_is_fluent(one) and not _ODD.search(one) for one in legacy) else best


def _is_fluent(text: str) -> bool:
    """Whether half of the characters beyond ASCII are common."""
    return _common_share(re.sub("[\0-\x7f]", "", text)) >= 0.5


def _decode(sample: bytes, encoding: str, final: bool = False) -> str:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample, final)
    except UnicodeError:
        return ""


def _common_share(text: str) -> float:
    return sum(map(_is_common, text)) / max(len(text), 1)


@lru_cache(maxsize=4096)
def _is_common(character: str) -> bool:
    if _USUAL.match(character):
        return True
    codes = {name: character.encode(name, "ignore") for name in _COMMON}
    # The syllables that CP949 adds to its standard lie among the others, with a lower second byte.
    return any(
        first <= codes[name] <= last and (name == "big5" or codes[name][1] > 0xA0)
        for name, (first, last) in _COMMON.items()
    )
