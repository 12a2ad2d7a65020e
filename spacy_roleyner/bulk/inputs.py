"""The documents in files, folders and standard input."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from ..corpus.jsonl import JSON_SUFFIXES, Row, get_text, parse_row
from ..corpus.tables import scan_table
from ..io.reading import (
    LONGEST_DOCUMENT,
    FaultyLine,
    check_readable,
    describe_path,
    line_error,
    read_lines,
    suffix_of,
)
from .faults import Fault


class InputFormat(str, Enum):
    """The choices of `annotate --input-format`."""

    auto = "auto"
    text = "text"
    jsonl = "jsonl"
    csv = "csv"
    tsv = "tsv"


# What messages call the file of a document that was typed on the command line
TYPED = "--text"
_SUFFIXES = dict.fromkeys(JSON_SUFFIXES, "jsonl") | {".csv": "csv", ".tsv": "tsv"}


# Also what Windows and Office leave in a folder
_HIDDEN = re.compile(r"\..*|~\$.*|thumbs\.db|desktop\.ini", re.IGNORECASE)


class Record(NamedTuple):
    """A document, in plain values that can be sent to a worker on any system."""

    text: str
    # A table's cells, or a line of JSON. That stays a string, as pickle fails on deep nesting.
    row: dict[str, str] | str
    file: str
    line: int
    # A row of JSON Lines with a title. In a table, a title is more often a review's or a post's.
    is_article: bool = False

    @property
    def size(self) -> int:
        """The number of characters in all its fields."""
        if isinstance(self.row, str):
            return len(self.row)
        return sum(map(len, self.row.values())) or len(self.text)

    def read_fields(self) -> Row:
        """Return the row's fields, which are carried through to the output."""
        return json.loads(self.row) if isinstance(self.row, str) else self.row


def list_files(paths: Iterable[Path]) -> list[Path]:
    """List the files, with each folder replaced by all under it that is not hidden, by name."""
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
    return (bool(_HIDDEN.fullmatch(part)) for part in path.parts)


@dataclass(frozen=True)
class Reader:
    """Reads files as records, by the options of `annotate`."""

    input_format: InputFormat
    column: str
    encoding: str | None
    lang: str | None
    skips_faults: bool = False

    def read(self, path: Path) -> Iterator[Record | Fault]:
        """Yield a record for each line or row of a file that is not blank.

        A faulty row gives a `Fault` if the reader skips faults, and otherwise raises a ValueError.
        """
        file = describe_path(path)
        kind = self.input_format.value
        if kind == "auto":
            kind = _SUFFIXES.get(suffix_of(path), "text")
        for number, row in self._scan(path, kind):
            item: Record | Fault
            try:
                item = self._parse(file, number, row, kind)
            except ValueError as error:
                item = Fault(file, str(error))
                if not self.skips_faults:
                    raise item.as_error() from None
            yield item

    def _scan(self, path: Path, kind: str) -> Iterator[tuple[int, str | Row | ValueError]]:
        """Yield the numbered lines or rows of cells, or the error of one that cannot be read."""
        is_table = kind in ("csv", "tsv")
        lines = read_lines(
            path,
            self.encoding,
            lang=self.lang,
            # A row has room for its other fields and for escapes.
            longest=LONGEST_DOCUMENT if kind == "text" else 8 * LONGEST_DOCUMENT,
            keep_ends=is_table,
            yields_faults=True,
        )
        if is_table:
            delimiters = "\t" if kind == "tsv" else ",;\t"
            return scan_table(path, lines, self.column, delimiters, "See --column.")
        return (
            (number, line.error if isinstance(line, FaultyLine) else line)
            for number, line in lines
            if line.strip()
        )

    def _parse(self, file: str, number: int, row: str | Row | ValueError, kind: str) -> Record:
        if isinstance(row, ValueError):
            raise row
        if not isinstance(row, str):
            return self._record(file, number, row, None)
        if kind == "text":
            return Record(row, {}, file, number)
        return self._record(file, number, parse_row(file, number, row), row)

    def _record(self, file: str, number: int, row: Row, as_json: str | None) -> Record:
        try:
            text = get_text(row, self.column)
        except ValueError as error:
            remedy = "" if self.column in row else " Name the text's field with --column."
            raise line_error(file, number, f"{error}{remedy}") from None
        if len(text) > LONGEST_DOCUMENT:
            problem = f"it has {len(text)} characters, and the limit is {LONGEST_DOCUMENT}."
            raise line_error(file, number, f"{problem} Split it into several rows.")
        return Record(text, as_json or row, file, number, bool(as_json and row.get("title")))
