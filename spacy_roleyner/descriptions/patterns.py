"""Descriptive patterns: their notation, and its translation for spaCy's Matcher."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from zlib import crc32

from spacy.parts_of_speech import IDS
from spacy.schemas import validate_token_pattern

from ..corpus.jsonl import Row, read_rows
from ..models import State

TYPES = (
    *("DEFINITION", "FUNCTION", "KIND", "METHOD", "CHARACTER"),
    *("OBJECTIVE", "REASON", "COMPONENT", "PRINCIPLE", "ORIGIN"),
)
SLOTS = "X", "Y"
TokenPattern = dict[str, Any]


@dataclass(frozen=True)
class Pattern:
    """A parsed pattern: the Matcher's tokens for its clue, and where its slots lie.

    The slot X is the title, and Y the value. `before` and `after` name the slots at the clue's two
    ends, if it has any.
    """

    id: str
    type: str
    # The clue: all but the slots at its ends
    tokens: list[TokenPattern]
    before: str | None
    after: str | None
    # The place in `tokens` of each slot inside the clue
    inside: dict[str, int]
    # The places of the tokens that also belong to the Y beside them
    shared: frozenset[int]
    opens_sentence: bool
    # A sentence can match only if it has one of these lemmas or words, where there are any.
    anchors: tuple[str, ...]


def _one_of(values: list[str]) -> Any:
    return values[0] if len(values) == 1 else {"IN": values}


def _parse_token(item: str) -> TokenPattern:
    token: TokenPattern = {}
    if len(item) > 1 and item[-1] in "?*+":
        item, token["OP"] = item[:-1], item[-1]
    for part in item.split("/") if item.strip("/") == item else [item]:
        values = part.split("|")
        if part == "_":
            continue
        if all(re.fullmatch('".+"', value) for value in values):
            token["LOWER"] = _one_of([value[1:-1].lower() for value in values])
        elif all(value in IDS for value in values):
            token["POS"] = _one_of(values)
        elif not all(re.fullmatch(r"[A-Z+$]{2,}", value) for value in values):
            token["LEMMA"] = _one_of(values)
        elif any(value[0] == "+" for value in values):
            # MeCab joins the tags of fused morphemes, as in VV+ETM.
            tags = [re.escape(one) if one[0] != "+" else f"(.*\\+)?{one[1:]}" for one in values]
            token["TAG"] = {"REGEX": f"^({'|'.join(tags)})$"}
        else:
            token["TAG"] = _one_of(values)
    return token


def _anchors(tokens: list[TokenPattern]) -> tuple[str, ...]:
    choices = []
    for token in tokens:
        words = token.get("LEMMA") or token.get("LOWER")
        words = words.get("IN") if isinstance(words, dict) else words and [words]
        if words and token.get("OP", "+") == "+":
            choices.append(tuple(words))
    # Long words are the rare ones.
    return max(choices, key=lambda words: min(map(len, words)), default=())


def parse_pattern(row: Mapping[str, Any]) -> Pattern:
    """Parse a dict of `type`, `pattern` and perhaps `id`. Raise ValueError if it is faulty."""
    if not isinstance(row, Mapping) or row.get("type") not in TYPES:
        raise ValueError(f"The pattern {row!r:.100} needs a type, one of: {', '.join(TYPES)}.")
    given = row.get("pattern")
    items = given.split() if isinstance(given, str) else [*given] if isinstance(given, list) else []
    if items.count("Y") != 1 or items.count("X") > 1:
        raise ValueError(f"The pattern {given!r:.100} must have Y once, and X at most once.")
    opens = items[0] == "^"
    items = items[opens:]
    before = items.pop(0) if items[0] in SLOTS else None
    # A slot there runs to the sentence's start anyway.
    opens = opens and before is None
    after = items.pop() if items and items[-1] in SLOTS else None
    shared = frozenset(i for i, item in enumerate(items) if str(item).startswith("Y:"))
    items = [item[2:] if i in shared else item for i, item in enumerate(items)]
    tokens = [
        {"OP": "+"} if item in SLOTS else _parse_token(item) if isinstance(item, str) else item
        for item in items
    ]
    if problems := validate_token_pattern(tokens):
        raise ValueError(f"The pattern {given!r:.100} is not one for the Matcher: {problems[0]}.")
    tokens = [{key.upper(): value for key, value in token.items()} for token in tokens]
    inside = {slot: items.index(slot) for slot in SLOTS if slot in items}
    name = str(row.get("id") or f"{row['type'].lower()}-{crc32(repr(given).encode()):08x}")
    return Pattern(
        name, row["type"], tokens, before, after, inside, shared, opens, _anchors(tokens)
    )


def built_in_file(lang: str) -> Path:
    """Return the path of a language's built-in patterns."""
    return Path(__file__).with_name(f"{lang}.jsonl")


def read_patterns(path: Path) -> list[Row]:
    """Return the rows of a JSON Lines file of patterns, after checking that each parses."""

    def check(row: Row) -> Row:
        parse_pattern(row)
        return row

    return list(read_rows(path, check))


class PatternSet:
    """The ordered patterns that are the model of `roleyner_descriptions`.

    Of the patterns of one type that match a sentence, the first wins.
    """

    name = "roleyner.Patterns.v1"
    labels = TYPES

    def __init__(self, lang: str, built_in: bool) -> None:
        path = built_in_file(lang)
        self.set_state({"patterns": read_patterns(path) if built_in and path.exists() else []})

    def add(self, rows: Iterable[Mapping[str, Any]]) -> None:
        """Put the patterns that are new before the others. If one is faulty, none is added."""
        new = [row for row in rows if row not in self.rows]
        self.set_state({"patterns": [*new, *self.rows]})

    def get_state(self) -> State:
        """Return the state to save, which is the patterns as they were given."""
        return {"patterns": self.rows}

    def set_state(self, state: State) -> None:
        """Replace the patterns with those of a state. If one is faulty, nothing changes."""
        self.patterns = [parse_pattern(row) for row in state["patterns"]]
        self.rows: list[Row] = [dict(row) for row in state["patterns"]]
