"""Corpora whose words are tagged with WordNet's sense keys."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..io.reading import check_readable, line_error, read_lines

_ELEMENT = re.compile(r"<(?:wf|punc)([^>]*)>([^<]+)</(?:wf|punc)>")
_ATTRIBUTE = re.compile(r"(\w+)=(\S+)")
_STRUCTURE = re.compile(r"</?(contextfile|context|p|s)\b[^>]*>")
_PIECES = re.compile(
    r"(?<=[^\W\d])-(?=[^\W\d])|(?<=\w)'s$|(?:(?!(?<=[^\W\d])-[^\W\d]|(?<=\w)'s$)[^_\s])+"
)
_QUOTES = {"``": '"', "''": '"', "`": "'"}


@dataclass
class SenseText:
    """The words of one text, where its sentences start, and the senses that were tagged."""

    words: list[str] = field(default_factory=list)
    sentence_starts: list[int] = field(default_factory=list)
    # The first word, the word after the last, and a sense key
    senses: list[tuple[int, int, str]] = field(default_factory=list)


def read_semcor(folder: Path) -> Iterator[SenseText]:
    """Read every file named br-* under a folder, cutting multiwords and compounds into words."""
    paths = sorted(path for path in folder.rglob("br-*") if path.is_file())
    if not paths:
        check_readable(folder / "brown1" / "tagfiles" / "br-a01")
    for path in paths:
        text = SenseText()
        for number, line in read_lines(path):
            line = line.strip()
            if element := _ELEMENT.fullmatch(line):
                _add_word(text, dict(_ATTRIBUTE.findall(element[1])), element[2])
            elif line.startswith("<s "):
                text.sentence_starts.append(len(text.words))
            elif line and not _STRUCTURE.fullmatch(line):
                raise line_error(path, number, "this is not one of SemCor's elements.")
        yield text


def _add_word(text: SenseText, attributes: dict[str, str], written: str) -> None:
    start = len(text.words)
    text.words += _PIECES.findall(_QUOTES.get(written, written))
    # With `rdf`, the sense is that of another word, such as "person" for a name.
    if {"lemma", "lexsn"} <= attributes.keys() and "rdf" not in attributes and text.words[start:]:
        key = f"{attributes['lemma']}%{attributes['lexsn'].partition(';')[0]}"
        key = re.sub(r"\(\w+\)", "", key)  # WordNet 3.0's keys have no markers such as (a).
        text.senses.append((start, len(text.words), key))
