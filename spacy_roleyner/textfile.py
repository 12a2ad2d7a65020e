"""The one way to read a text file."""

import codecs
import io
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import cast

STANDARD_INPUT = Path("-")

_REMEDY = "Name its encoding, as in --encoding gb18030 or --encoding big5."
# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# No decoder yields a lone surrogate, so one can flag a bad byte until its line is known.
_BAD_BYTE = "\udcff"
codecs.register_error("roleyner", lambda error: (_BAD_BYTE, cast(UnicodeDecodeError, error).end))


def line_error(path: Path, number: int, problem: str) -> ValueError:
    name = "standard input" if path == STANDARD_INPUT else path
    return ValueError(f"{name}, line {number}: {problem}")


def check_readable(path: Path) -> None:
    if path != STANDARD_INPUT and path.is_dir():
        raise IsADirectoryError(f"{path} is a folder. Name a file in it.")
    if path != STANDARD_INPUT and not path.exists():
        raise FileNotFoundError(f"{path} does not exist. Check the path and the current folder.")


def read_lines(
    path: Path, encoding: str = "utf-8", remedy: str = _REMEDY
) -> Iterator[tuple[int, str]]:
    """Numbered lines without their ends. A byte-order mark overrules `encoding`."""
    try:
        "a".encode(encoding)
    except LookupError:
        raise ValueError(f"'{encoding}' is not an encoding. Try utf-8, gb18030 or big5.") from None
    check_readable(path)
    with nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else path.open("rb") as stream:
        head = cast(io.BufferedReader, stream).peek(4)
        encoding = next((name for mark, name in _MARKS.items() if head.startswith(mark)), encoding)
        lines = io.TextIOWrapper(stream, encoding, errors="roleyner")
        try:
            for number, line in enumerate(lines, 1):
                if _BAD_BYTE in line:
                    raise line_error(path, number, f"this is not {encoding} text. {remedy}")
                # Files that were joined end to end have a mark at the start of each.
                yield number, line.removesuffix("\n").removeprefix("\ufeff")
        finally:
            lines.detach()
