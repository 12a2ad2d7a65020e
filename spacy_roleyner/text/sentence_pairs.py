"""Pairs the quotation marks and brackets of a line, inside which no sentence ends."""

import re

QUOTES = dict(zip("“‘「『«〝\"'＂", "”’」』»〞\"'＂", strict=True))
TITLES = dict(zip("《〈<", "》〉>", strict=True))
# People mix the two widths of a bracket.
_BRACKETS = {"(": ")）", "（": ")）", "[": "]］", "［": "]］", "【": "】", "〔": "〕", "〖": "〗"}
_CLOSERS_OF = QUOTES | TITLES | _BRACKETS | {"“": '”"', '"': '"”'}
CLOSERS = "".join(sorted({*"".join(_CLOSERS_OF.values())}))
_OPENER = re.compile(f"[{re.escape(''.join(_CLOSERS_OF))}]")
_MARK = re.compile(f"[{re.escape(''.join(_CLOSERS_OF) + CLOSERS)}]")
# Apostrophes, years such as '21, smileys and comparisons
_NO_MARK = re.compile(
    r"(?<=[A-Za-z])['’][A-Za-z]|['‘’]\d\d(?:[.년s]|\s)|(?<=[:;])[()](?!\w)|(?<=:-)[()]"
    r"|<[\s\d=-]|(?<=[\s=-])>"
)
_DEEPEST = 8


def find_pairs(line: str, reach: int) -> list[tuple[int, int]]:
    """Return the offsets of the opening and closing mark of each outermost pair, in order.

    A mark with no partner within `reach` characters is passed over.
    """
    first = _OPENER.search(line)
    if first is None:
        return []
    pairs: list[tuple[int, int]] = []
    opened: list[int] = []
    for found in _MARK.finditer(line, first.start()):
        mark, at = found[0], found.start()
        if mark in "'‘’()<>" and _NO_MARK.match(line, at):
            continue
        while opened and (at - opened[0] > reach or len(opened) > _DEEPEST):
            del opened[0]
        depth = len(opened) - 1
        while depth >= 0 and mark not in _CLOSERS_OF[line[opened[depth]]]:
            depth -= 1
        if depth >= 0 and not (mark in "\"'" and _faces_right(line, at)):
            start = opened[depth]
            del opened[depth:]
            while pairs and pairs[-1][0] > start:
                pairs.pop()
            pairs.append((start, at))
        elif mark in _CLOSERS_OF and not (mark in "\"'" and _faces_left(line, at)):
            if mark in QUOTES:
                # A quotation does not nest in one of its own kind, so that one was never closed.
                opened = [one for one in opened if line[one] != mark]
            opened.append(at)
    return pairs


def _faces_right(line: str, at: int) -> bool:
    """Whether a straight quotation mark stands between a space and a word that it opens."""
    if not (line[at - 1].isspace() and line[at + 1 : at + 2].isalnum()):
        return False
    # Korean reports often have a stray space before the closing mark and its particle.
    return not line.startswith(("고 ", "며 ", "라고", "라며", "이라"), at + 1)


def _faces_left(line: str, at: int) -> bool:
    """Whether a straight quotation mark clings to what is before it, as in 12" or dogs'."""
    before, after = line[at - 1 : at].strip(), line[at + 1 : at + 2].strip()
    return bool(before) and (not after or (before.isascii() and before.isalnum()))
