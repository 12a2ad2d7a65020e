import numpy as np
from numpy.typing import NDArray

def may_split(text: str) -> bool:
    """Return whether a stop or a line break comes before the last character, at little cost."""

def has_line_break(text: str) -> bool:
    """Return whether the text has any of the characters at which `str.splitlines` splits."""

def scan_line(
    line: str, reach: int, abbreviations: frozenset[str]
) -> tuple[list[int], list[tuple[int, int, int, int]], list[tuple[int, int]]]:
    """Return the starts after plain stops, the doubtful stops, and the outermost pairs of marks.

    A doubtful stop is its start, its end, the end of the closing marks after it, and the offset of
    the mark that they close or -1. A pair is the offsets of its two marks, which are at most
    `reach` apart. Stops inside a pair, between joined words and at the line's end are left out. A
    period after one of the lower-case `abbreviations` is never plain.
    """

def mark_starts(text: str, tokens: NDArray[np.uint64], starts: list[int]) -> NDArray[np.uint64]:
    """Return a column of SENT_START, for sentences that start at the rising offsets `starts`.

    `tokens` are rows of IDX, ENT_IOB and SENT_START. A value that is set there stays. No sentence
    starts inside an entity, on whitespace, or after whitespace that starts one already.
    """
