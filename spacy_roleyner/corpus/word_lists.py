"""Lists of words and names from outside the training corpus."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..io.reading import line_error, read_lines, suffix_of
from .tables import read_table

_REMEDY = "Save the list as UTF-8."


class ListedWord(NamedTuple):
    """A line of a word list."""

    word: str
    frequency: int = 0
    tag: str = ""


def read_word_list(path: Path, lang: str | None = None) -> Iterator[ListedWord]:
    """Read lines of `word [frequency [tag]]`."""
    for number, line in read_lines(path, remedy=_REMEDY, lang=lang):
        match line.split():
            case []:
                pass
            case [word]:
                yield ListedWord(word)
            case [word, frequency, *tag] if frequency.isdecimal() and len(tag) < 2:
                yield ListedWord(word, int(frequency), *tag)
            case _:
                raise line_error(path, number, f"'{line[:60]}' is not `word [frequency [tag]]`.")


def read_names(path: Path, lang: str | None = None) -> list[str]:
    """Read the first field of each line, or the column `name` of a `.csv` file."""
    lines = read_lines(path, remedy=_REMEDY, lang=lang, keep_ends=True)
    if suffix_of(path) != ".csv":
        return [line.split()[0] for _, line in lines if line.strip()]
    return [name for _, row in read_table(path, lines, "name") if (name := row["name"].strip())]
