"""WordNet's own database files: index.sense, data.* and *.exc."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..io.reading import line_error, read_lines

# In the order of the digits in a sense key
PARTS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
_FILES = ["index.sense", *(name for p in PARTS.values() for name in (f"data.{p}", f"{p}.exc"))]
_KEY = re.compile(r"(\S+)%([1-5]):\d\d:\d\d:\S*:(?:\d\d)? (\d{8}) (\d+) (\d+)")
_MARKER = re.compile(r"\((a|p|ip)\)$")
_EXAMPLE = re.compile(r'"([^"]*)"')

# A part of speech and an offset
Address = tuple[str, int]


class Sense(NamedTuple):
    """A line of index.sense: a key, its synset, its rank in its entry and its tagged count."""

    key: str
    synset: Address
    number: int
    frequency: int


class Synset(NamedTuple):
    """A line of a data file, with its gloss parted into a definition and examples."""

    address: Address
    words: list[str]
    # Each is a symbol such as @, and its target
    pointers: list[tuple[str, Address]]
    frames: list[int]
    definition: str
    examples: list[str]


def find_folder(folder: Path) -> Path:
    """Return the folder with WordNet's files: this one or its `dict`. Raise if any is missing."""
    folder = folder / "dict" if (folder / "dict").is_dir() else folder
    if missing := [name for name in _FILES if not (folder / name).is_file()]:
        raise FileNotFoundError(
            f"{folder} is not a WordNet database: it lacks {', '.join(missing[:3])}. Name the "
            "folder that holds index.sense and data.noun, such as WordNet-3.0/dict."
        )
    return folder


def read_senses(folder: Path) -> Iterator[Sense]:
    """Read every sense in a WordNet's index.sense."""
    path = find_folder(folder) / "index.sense"
    for number, line in read_lines(path):
        if match := _KEY.fullmatch(line.strip()):
            address = "nvara"[int(match[2]) - 1], int(match[3])
            yield Sense(line.split()[0], address, int(match[4]), int(match[5]))
        elif line.strip():
            raise line_error(path, number, "this is not a sense key, an offset and two numbers.")


def read_synsets(folder: Path) -> Iterator[Synset]:
    """Read every synset of a WordNet: its nouns, verbs, adjectives and adverbs in turn."""
    for part, name in PARTS.items():
        path = find_folder(folder) / f"data.{name}"
        for number, line in read_lines(path):
            # The licence at the top is indented.
            if line.strip() and not line.startswith("  "):
                try:
                    yield _parse_synset(part, line.rstrip())
                except (ValueError, IndexError):
                    raise line_error(
                        path, number, "this is no synset. Unpack WordNet again."
                    ) from None


def _parse_synset(part: str, line: str) -> Synset:
    head, gloss = line.split("|", 1)
    fields = head.split()
    at = 4 + 2 * int(fields[3], 16)
    end = at + 1 + 4 * int(fields[at])
    return Synset(
        (part, int(fields[0])),
        [_MARKER.sub("", word) for word in fields[4:at:2]],
        [
            (fields[i], (fields[i + 2].replace("s", "a"), int(fields[i + 1])))
            for i in range(at + 1, end, 4)
        ],
        [int(frame) for frame in fields[end + 2 :: 3]],
        gloss.partition('"')[0].strip(" ;:"),
        _EXAMPLE.findall(gloss),
    )


def read_exceptions(folder: Path) -> Iterator[tuple[str, str, list[str]]]:
    """Yield each irregular form as its part of speech, the form and its lemmas."""
    for part, name in PARTS.items():
        for _, line in read_lines(find_folder(folder) / f"{name}.exc"):
            if len(words := line.split()) > 1:
                yield part, words[0], words[1:]
