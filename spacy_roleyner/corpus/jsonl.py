"""JSON Lines, with errors that give the file and the line."""

import json
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from ..io.reading import line_error, read_lines

T = TypeVar("T")
Row = dict[str, Any]
JSON_SUFFIXES = ".jsonl", ".ndjson", ".json"
TOO_DEEP = "its JSON is nested too deeply. Flatten it, or drop that field."


def parse_row(path: Path | str, number: int, line: str) -> Row:
    """Read one line as a JSON object. The path and the line's number go into any error."""
    if line.lstrip().startswith("["):
        problem = "this is a JSON array, and no object."
        raise line_error(path, number, f"{problem} Write one {{...}} a line, as jq -c '.[]' does.")
    try:
        row = json.loads(line)
    except RecursionError:
        raise line_error(path, number, TOO_DEEP) from None
    except ValueError as error:
        problem = f"this is not JSON ({str(error).replace('line 1 ', '')[:80]})."
        raise line_error(path, number, f"{problem} Write one object a line.") from None
    if not isinstance(row, dict):
        raise line_error(path, number, "this is JSON, but no object. Write one {...} a line.")
    return row


def read_rows(
    path: Path, parse: Callable[[Row], T], encoding: str | None = None, lang: str | None = None
) -> Iterator[T]:
    """Yield what `parse` makes of each object. A ValueError of its gets the file and the line."""
    for number, line in read_lines(path, encoding, lang=lang):
        if not line.strip():
            continue
        row = parse_row(path, number, line)
        try:
            parsed = parse(row)
        except ValueError as error:
            raise line_error(path, number, str(error)) from None
        yield parsed


def get_text(row: Mapping[str, Any], field: str, default: str | None = None) -> str:
    """Return a field that must be a string. With a default, it may be missing or null."""
    value = row.get(field)
    if value is None and default is not None:
        return default
    if field not in row:
        raise ValueError(f"the field '{field}' is missing. The row has: {', '.join(row)[:200]}.")
    if not isinstance(value, str):
        raise ValueError(f"'{field}' is {value!r:.40}. It must be a string.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise ValueError(f"'{field}' holds half of a surrogate pair. Mend its escapes.") from None
    return value
