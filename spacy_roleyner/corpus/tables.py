"""CSV and TSV files, as spreadsheets and scripts write them."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, count, islice
from pathlib import Path
from typing import NamedTuple

from ..io.reading import LONGEST_DOCUMENT, FaultyLine, line_error
from .jsonl import Row

_MOST_TITLES = 10
# A line that this many broken rows ran into is read by itself, which keeps the time linear.
_MOST_REREADS = 2
# A cell that opens with a quotation and goes on after it
_SPEECH = re.compile(r'(?:^|(?<=\t))"[^"\t\r\n]*"[^"\t\r\n][^\t\r\n]*')
_UNCLOSED = re.compile(r'(?:^|(?<=\t))"[^"\t\r\n]*(?=[\t\r\n]|$)')


class _Line(NamedTuple):
    number: int
    text: str
    # How many rows with broken quotes have run into it
    rereads: int = 0


def read_table(
    path: Path, lines: Iterator[tuple[int, str]], column: str
) -> Iterator[tuple[int, Row]]:
    """Yield the rows that `scan_table` finds, and raise the error of the first faulty one."""
    for number, row in scan_table(path, lines, column):
        if isinstance(row, ValueError):
            raise row
        yield number, row


def scan_table(
    path: Path,
    lines: Iterator[tuple[int, str]],
    column: str,
    delimiters: str = ",;\t",
    remedy: str = "Mend the header.",
) -> Iterator[tuple[int, Row | ValueError]]:
    """Yield each row as a dict, or a faulty one as its error, with the number of its first line.

    `lines` must keep their ends. The header must name `column`, in any letter case. A faulty
    header raises its error.
    """
    # Excel may start with "sep=;".
    filled = ((n, line) for n, line in lines if line.strip() and not line.startswith("sep="))
    number, first = _find_header(filled, column, delimiters)
    if not first:
        return
    delimiter = max(delimiters, key=first.count)
    rows = _split_rows(path, chain([(number, first)], lines), first, delimiter)
    _, header = next(rows)
    if isinstance(header, ValueError):
        raise header
    names = [column if name.lower() == column.lower() else name for name in map(str.strip, header)]
    if column not in names or len({*names} - {""}) < sum(map(bool, names)):
        problem = f"the header must name the column '{column}', and none twice."
        raise line_error(path, number, f"{problem} It has: {', '.join(names)[:200]}. {remedy}")
    keys = _name_columns(names)
    for own, cells in rows:
        number = own[0].number
        if isinstance(cells, ValueError):
            yield number, cells
        elif any(cell.strip() for cell in cells):
            if misfit := _check_width(own, cells, len(names), delimiter):
                yield number, line_error(path, number, misfit)
                continue
            padded = zip(keys, names, chain(cells, [""] * len(names)), strict=False)
            yield number, {key: cell for key, name, cell in padded if name or cell.strip()}


def _check_width(own: list[_Line], cells: list[str], width: int, delimiter: str) -> str | None:
    """Say what is wrong with the number of a row's cells, if anything is."""
    if any(cell.strip() for cell in cells[width:]):
        remedy = f"Quote a cell that holds {delimiter!r}."
    elif own[0].rereads and len(cells) < width:
        remedy = "It may be the rest of the broken row above it."
    else:
        return None
    return f"it has {len(cells)} cells, and the header has {width}. {remedy}{_tell_extent(own)}"


def _tell_extent(own: list[_Line]) -> str:
    return f" The row takes lines {own[0].number} to {own[-1].number}." * (len(own) > 1)


def _split_rows(
    path: Path, lines: Iterator[tuple[int, str]], header: str, delimiter: str
) -> Iterator[tuple[list[_Line], list[str] | ValueError]]:
    """Yield the lines of each row, with its cells or its error.

    A broken quote swallows the rows below it. So such a row is taken to be its first line alone,
    and the other lines are read again.
    """
    csv.field_size_limit(max(csv.field_size_limit(), 2 * LONGEST_DOCUMENT))
    # Lines to read again, and those that the parser has taken for rows that are not yet complete
    waiting, taken = deque[_Line](), deque[_Line]()

    def feed(most: int | None) -> Iterator[str]:
        for _ in islice(count(), most):
            if waiting:
                taken.append(waiting.popleft())
            elif line := next(lines, None):
                taken.append(_Line(*line))
            else:
                return
            yield taken[-1].text

    while True:
        is_alone = bool(waiting) and waiting[0].rereads >= _MOST_REREADS
        texts = feed(1 if is_alone else None)
        reader = csv.reader(
            _mend_quotes(texts, header.count("\t")) if delimiter == "\t" else texts,
            delimiter=delimiter,
            strict=True,
            # The header shows whether a space after the delimiter belongs to it.
            skipinitialspace=0 < header.count(delimiter) == header.count(f"{delimiter} "),
        )
        done = 0
        try:
            for cells in reader:
                own = [taken.popleft() for _ in range(reader.line_num - done)]
                done = reader.line_num
                yield own, _find_unreadable(own) or cells
            if not is_alone:
                return
        except csv.Error as error:
            own = [taken.popleft()]
            waiting.extendleft(one._replace(rereads=one.rereads + 1) for one in reversed(taken))
            taken.clear()
            problem = f"this is not a row of a table ({error}). Check its quotes."
            yield own, _find_unreadable(own) or line_error(path, own[0].number, problem)


def _find_unreadable(own: list[_Line]) -> ValueError | None:
    """Return the error of the first of a row's lines that is too long or has bad bytes."""
    for line in own:
        if isinstance(line.text, FaultyLine):
            return ValueError(f"{line.text.error}{_tell_extent(own)}")
    return None


def _name_columns(names: list[str]) -> list[str]:
    """Return the header, with the name that pandas would give each column that has none."""
    taken, keys = set(names), []
    for i, name in enumerate(names):
        spellings = (f"Unnamed: {i}.{n}".removesuffix(".0") for n in count())
        keys.append(name or next(one for one in spellings if one not in taken))
    return keys


def _find_header(lines: Iterator[tuple[int, str]], column: str, delimiters: str) -> tuple[int, str]:
    """Return the first line, or a later one with several names if only titles stand above it."""
    first = (0, "")
    for line in islice(lines, _MOST_TITLES + 1):
        first = first if first[0] else line
        # Python 3.10's csv refuses a NUL, and every version a very long cell.
        start = line[1][:100_000].replace("\0", "")
        cells = next(csv.reader([start], delimiter=max(delimiters, key=start.count)))
        names = [name for cell in cells if (name := cell.strip().lower())]
        if column.lower() in names:
            return line if len(names) > 1 else first
        if len(names) > 1:
            break
    return first


def _mend_quotes(lines: Iterator[str], tabs: int) -> Iterator[str]:
    """Escape the quotes of a TSV file that cannot be Excel's, as most programs leave them bare."""
    is_open, line = False, next(lines, None)
    while line is not None:
        following = None
        if not is_open:
            line = _SPEECH.sub(_quote, line)
        if is_open or line.startswith('"') or '\t"' in line:
            is_odd = line.count('"') % 2 == 1
            if is_odd and not is_open and 0 < tabs == line.count("\t"):
                # If the next line is a whole row too, the quote opens no cell of several lines.
                following = next(lines, None)
                if following is None or following.count("\t") == tabs:
                    line, is_odd = _UNCLOSED.sub(_quote, line), False
            is_open ^= is_odd
        yield line
        line = following or next(lines, None)


def _quote(cell: re.Match[str]) -> str:
    return '"' + cell[0].replace('"', '""') + '"'
