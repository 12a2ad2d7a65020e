"""The concept network: finding the concepts that a question names, and their neighbours."""

from collections.abc import Collection, Iterator
from difflib import SequenceMatcher
from enum import IntEnum
from sqlite3 import Connection
from typing import NamedTuple

from ..descriptions.sentence import Sentence, name_key
from .answers import Concept
from .store import marks
from .terms import stems

_LONGEST_NAME = 14  # In tokens
_MOST_LISTED = 20
# A misspelt name has at least this many letters, and this much in common with the right one.
_SHORTEST_MISSPELT, _SIMILAR = 5, 0.82
_MOST_MISSPELT = 120


class NameKind(IntEnum):
    TITLE = 0
    SYNONYM = 1
    # By WordNet
    GUESSED = 2


class Mention(NamedTuple):
    concept: str
    # The question's tokens
    start: int
    end: int
    kind: int
    # 1 unless it is misspelt
    similarity: float


def concept_key(title: str) -> str:
    return " ".join(title.casefold().split())


def name_keys(name: str) -> tuple[str, str]:
    """As it is spelled, and stemmed, so that a plural finds it."""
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
                plain, stemmed = plain + keys[end - 1][0], stemmed + keys[end - 1][1]
                if keys[end - 1][0]:
                    self.spelled[start, end] = plain
                    for key in {plain, stemmed}:
                        self.by_key.setdefault(key, []).append((start, end))


def find_mentions(db: Connection, spans: Spans, doubtful: Collection[int]) -> list[Mention]:
    """Exact matches, and near ones that take in a `doubtful` token."""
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
    """A small slip leaves the first or the last half of a name as it is."""
    half, matcher = (len(key) - 1) // 2, SequenceMatcher(None, "", key, autojunk=False)
    rows = db.execute(
        "SELECT DISTINCT name, concept, kind FROM names WHERE abs(length(name) - ?3) <= ?4 AND "
        "(name BETWEEN ?1 AND ?1 || char(1114111) OR reversed BETWEEN ?2 AND ?2 || char(1114111))",
        [key[:half], key[::-1][:half], len(key), 1 + (len(key) > 11)],
    )
    digits = [letter for letter in key if letter.isdigit()]
    for name, concept, kind in rows:
        matcher.set_seq1(name)
        if matcher.quick_ratio() >= _SIMILAR and (ratio := matcher.ratio()) >= _SIMILAR:
            # 1945 is no slip for 1946.
            if (1 - ratio) * len(key) <= 2.1 and digits == [one for one in name if one.isdigit()]:
                yield concept, kind, ratio


def _broader(db: Connection, concept: str) -> dict[str, str]:
    query = (
        "SELECT broader, label FROM documents d JOIN links ON document = d.number "
        "WHERE d.concept = ? ORDER BY d.number"
    )
    return dict(map(tuple, db.execute(query, [concept])))


def under(db: Connection, keys: Collection[str]) -> list[str]:
    """The concepts just below those with these names."""
    query = f"SELECT DISTINCT concept FROM links WHERE broader = ? LIMIT {_MOST_LISTED}"
    return [*{concept: None for key in keys for (concept,) in db.execute(query, [key])}]


def _names(db: Connection, concept: str) -> list[str]:
    query = "SELECT DISTINCT name FROM documents d JOIN names ON document = d.number WHERE d.concept = ?"
    return [name for (name,) in db.execute(query, [concept])]


def near_concepts(db: Connection, concept: str) -> list[str]:
    """One step up, and then one step down."""
    keys = list(_broader(db, concept))
    query = f"SELECT DISTINCT concept FROM names WHERE name IN ({marks(len(keys))}) AND kind < 2"
    return [one for (one,) in db.execute(query, keys)] + under(db, _names(db, concept))


def describe_concept(db: Connection, concept: str) -> Concept:
    def titles(concepts: list[str]) -> list[str]:
        query = "SELECT title FROM documents WHERE concept = ? LIMIT 1"
        return [db.execute(query, [one]).fetchone()[0] for one in concepts[:_MOST_LISTED]]

    query = "SELECT DISTINCT attribute FROM documents WHERE concept = ? AND attribute NOT NULL"
    broader = _broader(db, concept)
    return Concept(
        titles([concept])[0],
        [attribute for (attribute,) in db.execute(query, [concept])],
        list(broader.values()),
        titles([one for one in under(db, _names(db, concept)) if one != concept]),
        titles([one for one in under(db, broader) if one != concept]),
    )
