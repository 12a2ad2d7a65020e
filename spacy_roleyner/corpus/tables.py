"""CSV and TSV files, as spreadsheets and scripts write them."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, count, islice
from pathlib import Path

from ..io.reading import LONGEST_DOCUMENT, line_error
from .jsonl import Row

_MOST_TITLES = 10
# A cell that opens with a quotation and goes on after it
_SPEECH = re.compile(r'(?:^|(?<=\t))"[^"\t\r\n]*"[^"\t\r\n][^\t\r\n]*')
_UNCLOSED = re.compile(r'(?:^|(?<=\t))"[^"\t\r\n]*(?=[\t\r\n]|$)')


def read_table(
    path: Path,
    lines: Iterator[tuple[int, str]],
    column: str,
    delimiters: str = ",;\t",
    remedy: str = "Mend the header.",
) -> Iterator[tuple[int, Row]]:
    """Yield each row as a dict, with the number of its first line.

    `lines` must keep their ends. The header must name `column`, in any letter case.
    """
    # Excel may start with "sep=;".
    filled = ((n, line) for n, line in lines if line.strip() and not line.startswith("sep="))
    skipped, first = _find_header(filled, column, delimiters)
    delimiter = max(delimiters, key=first.count)
    csv.field_size_limit(max(csv.field_size_limit(), 2 * LONGEST_DOCUMENT))
    texts = chain([first], (line for _, line in lines))
    reader = csv.reader(
        _mend_quotes(texts, first.count("\t")) if delimiter == "\t" else texts,
        delimiter=delimiter,
        strict=True,
        # The header shows whether a space after the delimiter belongs to it.
        skipinitialspace=0 < first.count(delimiter) == first.count(f"{delimiter} "),
    )
    number = skipped
    try:
        names = [name.strip() for name in next(reader)]
        names = [column if name.lower() == column.lower() else name for name in names]
        if names and (column not in names or len({*names} - {""}) < sum(map(bool, names))):
            problem = f"the header must name the column '{column}', and none twice."
            raise line_error(path, number, f"{problem} It has: {', '.join(names)[:200]}. {remedy}")
        keys = _name_columns(names)
        while True:
            number = skipped + reader.line_num
            if (cells := next(reader, None)) is None:
                return
            if any(cell.strip() for cell in cells[len(names) :]):
                problem = f"it has {len(cells)} cells, and the header has {len(names)}."
                raise line_error(path, number, f"{problem} Quote a cell that holds {delimiter!r}.")
            if any(cell.strip() for cell in cells):
                padded = zip(keys, names, chain(cells, [""] * len(names)), strict=False)
                yield number, {key: cell for key, name, cell in padded if name or cell.strip()}
    except csv.Error as error:
        raise line_error(
            path, number, f"this is not a row of a table ({error}). Check its quotes."
        ) from None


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
