"""Lists of words and names from outside the training corpus."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..textfile import line_error, read_lines, suffix_of


class ListedWord(NamedTuple):
    word: str
    frequency: int = 0
    tag: str = ""


def read_word_list(path: Path) -> Iterator[ListedWord]:
    """Lines of `word [frequency [tag]]`."""
    for number, line in read_lines(path):
        match line.split():
            case []:
                pass
            case [word]:
                yield ListedWord(word)
            case [word, frequency, *tag] if frequency.isdecimal() and len(tag) < 2:
                yield ListedWord(word, int(frequency), *tag)
            case _:
                raise line_error(path, number, f"'{line[:60]}' is not `word [frequency [tag]]`.")


def read_names(path: Path) -> list[str]:
    """The first field of each line, or the column `name` of a `.csv` file."""
    lines = (line for _, line in read_lines(path) if line.strip())
    if suffix_of(path) != ".csv":
        return [line.split()[0] for line in lines]
    rows = csv.DictReader(lines)
    if "name" not in (rows.fieldnames or ()):
        raise line_error(path, 1, "there is no column called 'name'. Add a header that has one.")
    return [row["name"] for row in rows if row["name"]]
