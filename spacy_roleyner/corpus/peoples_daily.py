"""Peking University's tagged People's Daily: a paragraph a line, as `word/tag` and `[...]tag`."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..io.reading import line_error, read_lines
from ..models import Entity, Sample

LABELS = {"nr": "PERSON", "ns": "LOC", "nt": "ORG"}

_LINE_ID = re.compile(r"\d{6}(\d\d)-\d+-\d+-\d+(?:/m)?")
_TOKEN = re.compile(r"(\[*)(.+?)/([A-Za-z]+)((?:\]/?[A-Za-z]+)*)")
# Surnames of two characters. With any other such word, the next `nr` word is another person.
_DOUBLE_SURNAMES = re.compile(
    "欧阳|司马|诸葛|上官|司徒|皇甫|夏侯|令狐|南宫|东方|公孙|慕容|尉迟|长孙|宇文|"
    "端木|呼延|淳于|闻人|澹台|申屠|钟离|独孤|轩辕|西门|司空|赫连|濮阳|万俟|太史"
)


def read_peoples_daily(
    path: Path, first_day: int = 1, last_day: int = 31, encoding: str | None = "gb18030"
) -> Iterator[Sample]:
    """Read the paragraphs of these days. Lines without an id have no day, and are always read."""
    for number, line in read_lines(path, encoding):
        tokens = line.split()
        if tokens and (line_id := _LINE_ID.fullmatch(tokens[0])):
            tokens = tokens[1:] if first_day <= int(line_id[1]) <= last_day else []
        if tokens:
            try:
                yield parse_tokens(tokens)
            except ValueError as error:
                raise line_error(path, number, str(error)) from None


def _is_surname(word: str) -> bool:
    return len(word) == 1 or bool(_DOUBLE_SURNAMES.fullmatch(word))


def parse_tokens(tokens: list[str]) -> Sample:
    """Make a sample of one paragraph's `word/tag` items, joining surnames to given names."""
    words: list[str] = []
    tags: list[str] = []
    brackets: list[Entity] = []
    opened: list[int] = []
    position = 0
    awaits_given_name = False
    for token in tokens:
        if not (match := _TOKEN.fullmatch(token)):
            raise ValueError(f"'{token}' is not word/tag. Add the tag, or check the encoding.")
        openings, word, tag, closings = match.groups()
        if awaits_given_name and tag == "nr" and not openings:
            words[-1] += word
            awaits_given_name = False
        else:
            words.append(word)
            tags.append(tag)
            awaits_given_name = tag == "nr" and _is_surname(word)
        opened += [position] * len(openings)
        position += len(word)
        for closing in closings.split("]")[1:]:
            if not opened:
                raise ValueError(f"'{token}' closes a bracket that was never opened.")
            brackets.append((opened.pop(), position, closing.lstrip("/")))
            awaits_given_name = False
    if opened:
        raise ValueError("a bracket is opened and never closed. End its last word with ]tag.")

    spans = []
    position = 0
    for word in words:
        spans.append((position, position + len(word)))
        position += len(word)
    named = [*brackets, *((*span, tag) for span, tag in zip(spans, tags, strict=True))]
    entities: list[Entity] = []
    for start, end, tag in sorted(named, key=lambda one: (one[0], -one[1])):
        if tag in LABELS and (not entities or entities[-1][1] <= start):
            entities.append((start, end, LABELS[tag]))
    return Sample("".join(words), spans, entities, tags)
