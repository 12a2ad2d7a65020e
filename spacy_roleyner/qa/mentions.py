"""Finds the concepts that a question names, by the longest match that forgives a small slip."""

import hashlib
import re
from collections.abc import Collection, Iterator
from difflib import SequenceMatcher
from enum import IntEnum
from sqlite3 import Connection
from typing import NamedTuple

from ..descriptions.sentence import Sentence, name_key
from .documents import LONGEST_NAME
from .store import marks
from .terms import stems

_LONGEST_NAME = 14  # In tokens
_MOST_CONCEPTS, _MOST_PHRASES = 8, 20
# A misspelt name has at least this many letters, and this much in common with the right one.
_SHORTEST_MISSPELT, _SIMILAR = 5, 0.82
_MOST_MISSPELT = 120


class NameKind(IntEnum):
    """Where a concept's name comes from: its title, the user's synonyms or WordNet."""

    TITLE = 0
    SYNONYM = 1
    # By WordNet
    GUESSED = 2


_TRUST = {NameKind.TITLE: 1.0, NameKind.SYNONYM: 0.95, NameKind.GUESSED: 0.7}


class Mention(NamedTuple):
    """A range of a question's tokens that names a concept. `kind` is a `NameKind`."""

    concept: str
    # The question's tokens
    start: int
    end: int
    kind: int
    # 1 unless it is misspelt
    similarity: float


def concept_key(title: str) -> str:
    """Return the key that stands for a title in the index, without case or accents.

    Each unit repeats the key, so a very long one is hashed.
    """
    key = "-".join(filter(None, map(name_key, re.split(r"[\s-]+", title)))) or title
    return key if len(key) <= LONGEST_NAME else hashlib.sha256(key.encode()).hexdigest()


def name_keys(name: str) -> tuple[str, str]:
    """Return a name's two look-up keys: as spelled, and stemmed so that a plural finds it."""
    return name_key(name), name_key("".join(one for word in name.split() for one in stems(word)))


class Spans:
    """The stretches of a question that could be a name."""

    def __init__(self, words: Sentence, lang: str) -> None:
        forms = [words.spell(i, i + 1) for i in range(len(words))]
        keys = [name_keys(form) for form in forms]
        self.spelled: dict[tuple[int, int], str] = {}
        self.by_key: dict[str, list[tuple[int, int]]] = {}
        for start in range(len(words)):
            # A Korean name starts a spaced word.
            if not keys[start][0] or (
                lang == "ko"
                and start
                and forms[start - 1].isalnum()
                and words.ends[start - 1] == words.starts[start]
            ):
                continue
            plain = stemmed = ""
            for end in range(start + 1, min(start + _LONGEST_NAME, len(words)) + 1):
                plain, stemmed = (
                    plain + keys[end - 1][0],
                    stemmed + (keys[end - 1][1] or keys[end - 1][0]),
                )
                # C is not the start of C#.
                if keys[end - 1][0] and not words.text.startswith(("#", "++"), words.ends[end - 1]):
                    self.spelled[start, end] = plain
                    for key in {plain, stemmed}:
                        self.by_key.setdefault(key, []).append((start, end))

    def weighty(self, masses: list[float]) -> set[str]:
        """Return the 20 shortest keys of stretches with at least half the question's weight.

        `masses` gives each token's weight.
        """
        half = sum(masses) / 2
        keys = [
            key
            for key, found in self.by_key.items()
            if any(sum(masses[a:b]) >= half for a, b in found)
        ]
        return set(sorted(sorted(keys), key=len)[:_MOST_PHRASES])


def find_mentions(db: Connection, spans: Spans, doubtful: Collection[int]) -> list[Mention]:
    """Return the stretches of a question that match the name of a concept in the index.

    A misspelt stretch also matches, if it covers one of the token indices in `doubtful`.
    """
    keys = list(spans.by_key)
    query = "SELECT name, concept, min(kind) FROM names WHERE name IN ({}) GROUP BY 1, 2"
    found = [
        Mention(concept, start, end, kind, 1.0)
        for name, concept, kind in db.execute(query.format(marks(len(keys))), keys)
        for start, end in spans.by_key[name]
    ]
    exact = {(one.start, one.end) for one in found}
    wanted = [
        (span, key)
        for span, key in spans.spelled.items()
        if len(key) >= _SHORTEST_MISSPELT
        and span not in exact
        and any(span[0] <= i < span[1] for i in doubtful)
    ]
    wanted.sort(key=lambda one: one[0][1] - one[0][0])
    for span, key in wanted[:_MOST_MISSPELT]:
        found += (Mention(concept, *span, kind, ratio) for concept, kind, ratio in _near(db, key))
    return found


def _near(db: Connection, key: str) -> Iterator[tuple[str, int, float]]:
    """Yield the concept, kind and similarity of each name of which `key` may be a misspelling.

    Only names that start or end as it does are compared, since a small slip leaves one half of a
    name as it is.
    """
    half, matcher = (len(key) - 1) // 2, SequenceMatcher(None, "", key, autojunk=False)
    rows = db.execute(
        "SELECT DISTINCT name, concept, kind FROM names WHERE abs(length(name) - ?3) <= ?4 AND "
        "(name BETWEEN ?1 AND ?1 || char(1114111) OR reversed BETWEEN ?2 AND ?2 || char(1114111))",
        [key[:half], key[::-1][:half], len(key), 1 + (len(key) > 11)],
    )
    digits = [letter for letter in key if letter.isdigit()]
    for name, concept, kind in rows:
        matcher.set_seq1(name)
        ratio = matcher.ratio() if matcher.quick_ratio() >= _SIMILAR else 0
        # Two slips at most, and 1945 is no slip for 1946.
        is_near = ratio >= _SIMILAR and (1 - ratio) * len(key) <= 2.1
        if is_near and digits == [one for one in name if one.isdigit()]:
            yield concept, kind, ratio


def rank_mentions(mentions: list[Mention], masses: list[float]) -> dict[str, tuple[float, Mention]]:
    """Return up to 8 concepts, each with a strength of up to 1 and its best mention.

    They are ordered by the weight of the tokens that name them, which `masses` gives, so that the
    longest match wins.
    """
    # A title such as "It" is named only by a question that has nothing else.
    floor = 0.0 if any(masses) else 1.0
    scored = [
        (
            max(sum(masses[one.start : one.end]), floor * one.end)
            * _TRUST[NameKind(one.kind)]
            * one.similarity**3,
            one,
        )
        for one in mentions
    ]
    ranked: dict[str, tuple[float, Mention]] = {}
    scored.sort(key=lambda one: (-one[0], one[1].start - one[1].end, one[1].concept))
    for score, mention in scored:
        if score > 0 and len(ranked) < _MOST_CONCEPTS:
            is_inside = any(
                other.start <= mention.start
                and mention.end <= other.end
                and other[1:3] != mention[1:3]
                for _, other in ranked.values()
            )
            ranked.setdefault(
                mention.concept, (score / scored[0][0] * (0.5 if is_inside else 1), mention)
            )
    return ranked
