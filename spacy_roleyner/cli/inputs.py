"""The documents that `annotate` reads."""

from collections.abc import Iterator
from enum import Enum
from pathlib import Path

from ..corpus.jsonl import Row, get_text, read_rows
from ..textfile import line_error, read_lines


class InputFormat(str, Enum):
    auto = "auto"
    text = "text"
    jsonl = "jsonl"


def read_records(
    paths: list[Path], input_format: InputFormat, encoding: str, longest: int
) -> Iterator[Row]:
    """Rows with a text. `auto` goes by each file's suffix."""

    def check(row: Row) -> Row:
        get_text(row, "title", "")
        if (length := len(get_text(row, "text"))) > longest:
            raise ValueError(
                f"it has {length} characters, and the limit is {longest}. Split it into several "
                "lines."
            )
        return row

    for path in paths:
        is_json = path.suffix.lower() in (".json", ".jsonl", ".ndjson")
        if input_format is InputFormat.jsonl or (input_format is InputFormat.auto and is_json):
            yield from read_rows(path, check, encoding)
            continue
        for number, line in read_lines(path, encoding):
            try:
                row = check({"text": line})
            except ValueError as error:
                raise line_error(path, number, str(error)) from None
            yield row
