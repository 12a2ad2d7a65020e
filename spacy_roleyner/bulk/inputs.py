"""The documents in files, folders and standard input."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ..corpus.jsonl import Row, get_text, read_numbered_rows
from ..textfile import check_readable, line_error, read_lines

# spaCy's own limit
LONGEST = 1_000_000


class InputFormat(str, Enum):
    auto = "auto"
    text = "text"
    jsonl = "jsonl"
    csv = "csv"
    tsv = "tsv"


_SUFFIXES = {".json": "jsonl", ".jsonl": "jsonl", ".ndjson": "jsonl", ".csv": "csv", ".tsv": "tsv"}


# A cell that opens with a quotation and goes on after it
_SPEECH = re.compile(r'(?:^|(?<=\t))"[^"\t\n]*"[^"\t\n][^\t\n]*')


class Record(NamedTuple):
    text: str
    # The row's fields, which are carried through
    fields: Row
    path: Path
    line: int


def list_files(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for all under it that is not hidden, in the order of their names."""
    files = []
    for path in paths:
        if not path.is_dir():
            check_readable(path)
            files.append(path)
            continue
        shown = (one for one in path.rglob("*") if not any(_is_hidden(one.relative_to(path))))
        if not (found := sorted(one for one in shown if one.is_file())):
            raise FileNotFoundError(f"The folder {path} holds no file. Check the path.")
        files += found
    return files


def _is_hidden(path: Path) -> Iterator[bool]:
    return (part[0] == "." or part.lower() in ("thumbs.db", "desktop.ini") for part in path.parts)


@dataclass(frozen=True)
class Reader:
    input_format: InputFormat
    column: str
    encoding: str | None
    lang: str | None

    def read(self, path: Path) -> Iterator[Record]:
        """Blank lines are no documents."""
        kind = self.input_format.value
        if kind == "auto":
            kind = _SUFFIXES.get(Path(path.name.lower().removesuffix(".gz")).suffix, "text")
        # A row has room for its other fields and for escapes.
        longest = LONGEST if kind == "text" else 8 * LONGEST
        lines = read_lines(path, self.encoding, lang=self.lang, longest=longest)
        if kind == "text":
            return (Record(line, {}, path, number) for number, line in lines if line.strip())
        if kind == "jsonl":
            rows = read_numbered_rows(path, lines)
        else:
            rows = _read_table(path, lines, self.column, "\t" if kind == "tsv" else ",;\t")
        return (self._record(path, number, row) for number, row in rows)

    def _record(self, path: Path, number: int, row: Row) -> Record:
        try:
            text = get_text(row, self.column)
        except ValueError as error:
            remedy = "" if self.column in row else " Name the text's field with --column."
            raise line_error(path, number, f"{error}{remedy}") from None
        if len(text) > LONGEST:
            problem = f"it has {len(text)} characters, and the limit is {LONGEST}."
            raise line_error(path, number, f"{problem} Split it into several rows.")
        return Record(text, row, path, number)


def _read_table(
    path: Path, lines: Iterator[tuple[int, str]], column: str, delimiters: str
) -> Iterator[tuple[int, Row]]:
    # Excel may start with "sep=;".
    filled = ((n, line) for n, line in lines if line.strip() and not line.startswith("sep="))
    skipped, first = next(filled, (0, ""))
    delimiter = max(delimiters, key=first.count)
    csv.field_size_limit(max(csv.field_size_limit(), 2 * LONGEST))
    texts = (line + "\n" for line in chain([first], (line for _, line in lines)))
    reader = csv.reader(
        _mend_quotes(texts) if delimiter == "\t" else texts, delimiter=delimiter, strict=True
    )
    number = skipped
    try:
        names = [name.strip() for name in next(reader)]
        names = [column if name.lower() == column.lower() else name for name in names]
        if names and (column not in names or len({*names} - {""}) < sum(map(bool, names))):
            problem = f"the header must name the column '{column}', and none twice."
            raise line_error(
                path, number, f"{problem} It has: {', '.join(names)[:200]}. See --column."
            )
        while True:
            number = skipped + reader.line_num
            if (cells := next(reader, None)) is None:
                return
            if any(cell.strip() for cell in cells[len(names) :]):
                problem = f"it has {len(cells)} cells, and the header has {len(names)}."
                raise line_error(path, number, f"{problem} Quote a cell that holds {delimiter!r}.")
            if any(cell.strip() for cell in cells):
                padded = zip(names, chain(cells, [""] * len(names)), strict=False)
                yield number, {name: cell for name, cell in padded if name}
    except csv.Error as error:
        raise line_error(
            path, number, f"this is not a row of a table ({error}). Check its quotes."
        ) from None


def _mend_quotes(lines: Iterator[str]) -> Iterator[str]:
    """Excel quotes the cells of a TSV file, and most other programs leave quotes as they are."""
    is_open = False
    for line in lines:
        if not is_open:
            line = _SPEECH.sub(lambda cell: '"' + cell[0].replace('"', '""') + '"', line)
        if is_open or line[0] == '"' or '\t"' in line:
            is_open ^= line.count('"') % 2 == 1
        yield line
