"""Finds the encoding of a file that does not name it."""

import codecs
from collections.abc import Iterator
from itertools import product

from .utf16 import find_utf16

SAMPLE = 1 << 16
# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# What Windows saves each language in. Its cp950 is Big5 with a few more characters.
_LEGACY = {"gb18030": "zh", "cp950": "zh", "cp949": "ko", "cp1252": "en"}
# This many bytes above ASCII are not valid UTF-8 by chance.
_SURELY_UTF8 = 9
_SURELY_GB = 12
_FEWEST_KANA = 4
# A reading that is this much messier than the best one is out of the running.
_MARGIN = 0.1


def marked_encoding(head: bytes, given: str | None, lang: str | None) -> str | None:
    """Return the encoding that a file's first bytes give away, or None if they don't.

    A byte-order mark decides first, then `given`, and then the line ends or letters of UTF-16.
    """
    if found := next((name for mark, name in _MARKS.items() if head.startswith(mark)), given):
        return found
    units = {head[i : i + 2] for i in range(0, min(len(head), 8192), 2)}
    for name, end in product(["utf-16-le", "utf-16-be"], "\n\r"):
        # Every line end has its NUL on the same side.
        wide = end.encode(name)
        is_wide = wide in units and wide[::-1] not in units
        if is_wide and (
            2 * head.count(wide) > head.count(end.encode()) or not _decodes(head, "utf-8")
        ):
            return name
    return find_utf16(head, lang)


def _decodes(data: bytes, encoding: str, final: bool = False) -> bool:
    try:
        codecs.getincrementaldecoder(encoding)().decode(data, final)
    except UnicodeDecodeError:
        return False
    return True


def guess_encoding(head: bytes, rest: Iterator[bytes], lang: str | None) -> tuple[bytes, list[str]]:
    """Return `head` with whatever more had to be read, and the encodings that it may have."""
    first = next(line for line in head.splitlines() if not line.isascii())
    if _decodes(first, "utf-8") and sum(byte > 127 for byte in first) >= _SURELY_UTF8:
        return head, ["utf-8"]
    if _decodes(head, "utf-8", final=True):
        return head, ["utf-8"]
    more = b" "
    while len(head) < 2 * SAMPLE and (more := next(rest, b"")):
        head += more
    # A stray byte in UTF-8 is an error on its line, and no reason to misread all the others.
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(head, not more)
    bad = text.count("\ufffd")
    if sum(letter > "\x7f" for letter in text) - bad > 2 * bad:
        return head, ["utf-8"]
    # The sample must not end inside a character, and ASCII would only blur it.
    lines = [line for line in head.splitlines() if not line.isascii()]
    return head, _rank(b"\n".join(lines[:-1] if more and len(lines) > 1 else lines), not more, lang)


def _rank(sample: bytes, is_whole: bool, lang: str | None) -> list[str]:
    from charset_normalizer import from_bytes

    # Shift JIS is also valid GB18030 and often CP949, but only in it do these bytes come so often.
    letters = [one for one in sample.decode("cp932", "ignore") if one > "\x7f"]
    kana = sum("ぁ" <= one <= "ヶ" for one in letters)
    if kana >= max(_FEWEST_KANA, len(letters) / 4) and _decodes(sample, "cp932", is_whole):
        return ["cp932"]
    mess = {}
    for encoding in _LEGACY:
        if _decodes(sample, encoding, is_whole):
            whole = sample.decode(encoding, "ignore").encode(encoding)
            if found := from_bytes(
                whole, cp_isolation=[encoding], threshold=1, enable_fallback=False
            ):
                mess[encoding] = found[0].chaos
    close = [name for name, chaos in mess.items() if chaos < min(mess.values()) + _MARGIN]
    # Half of Big5's characters end in a byte that everyday simplified Chinese never has.
    is_simplified = _decodes(sample, "gb2312") and sum(byte > 127 for byte in sample) >= _SURELY_GB
    if is_simplified and {"gb18030", "cp950"} <= {*close}:
        close.remove("cp950")
    return [name for name in close if _LEGACY[name] == lang] or close
