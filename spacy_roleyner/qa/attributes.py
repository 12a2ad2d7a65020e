"""Attribute-based classification (Oh et al., AnyQ, 3): labels the rows that have no attribute."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from sqlite3 import Connection
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from ..learning.classifier import Classifier, fit_classifier
from ..learning.fitting import Recipe
from .analysis import Holds

_RECIPE = Recipe(epochs=8, seed=0, rate=0.1, dropout=0.3, margin=0, smallest=0.03)
# Each word has one of these columns by its hash, and the first word to reach a column keeps it.
_BAG, _PHRASES, _RULES = 160, 24, 12
_COLUMNS = _BAG + _PHRASES + _RULES
_MOST_ROWS, _MOST_ATTRIBUTES = 20_000, 200
# Concepts are α-related if their attributes overlap this much.
_ALPHA = 0.5
_MOST_GROUPS, _FEWEST_CONCEPTS = 12, 5
_BALANCE = 0.5
_UPDATES = 3000  # At least, so that a few rows are learned well


class Example(NamedTuple):
    """One document as the attribute classifier sees it.

    `number` is its number in the index, `attribute` is None unless the user gave one, and `words`
    are the stems of its opening.
    """

    number: int
    concept: str
    attribute: str | None
    words: list[str]
    # What the pattern rules found: its section's terms, its first units' types and any number
    rules: list[str]


def read_examples(db: Connection, where: str, order: str = "concept") -> Iterator[Example]:
    """Yield the documents that meet the SQL condition `where`, sorted by the SQL `order`."""
    rows = db.execute(
        "SELECT number, concept, CASE WHEN labelled THEN attribute END, opening, section_terms, "
        "(SELECT group_concat(DISTINCT type) FROM units WHERE sentence BETWEEN first "
        "AND min(first + 2, last) AND v_title IS NULL), "
        f"(SELECT max(holds & {Holds.NUMBER:d}) FROM sentences "
        "WHERE number BETWEEN first AND min(first + 1, last)) "
        f"FROM documents JOIN sources ON document = number WHERE {where} ORDER BY {order}"
    )
    for number, concept, attribute, opening, section, types, has_number in rows:
        rules = [*section.split(), *(types or "").split(","), "NUMBER" * bool(has_number)]
        yield Example(number, concept, attribute, opening.split(), [*filter(None, rules)])


def read_labelled(db: Connection) -> list[Example]:
    """Return the documents whose attribute the user gave, to learn from.

    To bound the memory, only the 200 commonest attributes are kept, and a large index is sampled by
    concept down to about 20,000 rows or fewer.
    """
    count = db.execute("SELECT count(*) FROM documents WHERE labelled").fetchone()[0]
    step = count // _MOST_ROWS + 1
    rows = [
        one
        for one in read_examples(db, "labelled", "id")
        if crc32(one.concept.encode()) % step == 0
    ]
    kept = dict(Counter(one.attribute for one in rows).most_common(_MOST_ATTRIBUTES))
    return [one for one in rows if one.attribute in kept]


def shared_words(examples: Sequence[Example]) -> set[str]:
    """Return the words that several concepts use, or all words if there are under 4 concepts.

    A word that only one concept uses says nothing of attributes.
    """
    concepts = Counter(
        word for word, _ in {(w, one.concept) for one in examples for w in one.words}
    )
    fewest = 1 + (len({one.concept for one in examples}) > 3)
    return {word for word, count in concepts.items() if count >= fewest}


def alpha_groups(examples: Sequence[Example]) -> list[list[Example]]:
    """Group the rows of α-related concepts, which have much the same attributes.

    Return the 12 largest groups, of those that have at least 5 concepts.
    """
    attributes = defaultdict(set)
    for one in examples:
        attributes[one.concept].add(one.attribute)
    leaders: dict[frozenset[str | None], frozenset[str | None]] = {}
    chosen: list[frozenset[str | None]] = []
    for own, _ in Counter(map(frozenset, attributes.values())).most_common():
        best = max(chosen, key=lambda other: len(own & other) / len(own | other), default=own)
        if not chosen or len(own & best) < _ALPHA * len(own | best):
            best = own
            chosen.append(own)
        leaders[own] = best
    groups = defaultdict(list)
    for one in examples:
        groups[leaders[frozenset(attributes[one.concept])]].append(one)
    large = [
        rows for rows in groups.values() if len({one.concept for one in rows}) >= _FEWEST_CONCEPTS
    ]
    return sorted(large, key=len, reverse=True)[:_MOST_GROUPS]


class AttributeClassifier:
    """A maximum-entropy classifier of a document's attribute, trained as it is made.

    With `alpha`, each group of α-related concepts also gets a classifier of its own.
    """

    def __init__(self, examples: Sequence[Example], alpha: bool = True) -> None:
        self.attributes = sorted({str(one.attribute) for one in examples})
        self._words = shared_words(examples)
        self._general, self._prior = self._fit(examples)
        self._groups = [self._fit(group) for group in alpha_groups(examples)] if alpha else []

    def _fit(self, examples: Sequence[Example]) -> tuple[Classifier, NDArray[Any]]:
        """Train a classifier, and return it with the smoothed count of each attribute."""
        golds = [self.attributes.index(str(one.attribute)) for one in examples]
        copies, count = -(-_UPDATES // (_RECIPE.epochs * len(golds))), len(self.attributes)
        keys = np.tile(self._keys(examples), (copies, 1))
        state = fit_classifier(keys, [*map(str, range(_COLUMNS))], golds * copies, count, _RECIPE)
        return Classifier(state, count), np.bincount(golds, minlength=count) + 0.1

    def _keys(self, examples: Sequence[Example]) -> NDArray[np.uint32]:
        keys = np.zeros((len(examples), _COLUMNS), dtype=np.uint32)
        for row, example in zip(keys, examples, strict=True):
            words = [word for word in example.words if word in self._words]
            phrases = [*words[:6], *map(" ".join, pairwise(["^", *words[:12]]))]
            bags = (words, 0, _BAG), (phrases, _BAG, _PHRASES), (example.rules, -_RULES, _RULES)
            for items, start, size in bags:
                for key in reversed([crc32(item.encode()) for item in items]):
                    row[start + key % size] = key
        return keys

    def classify(self, rows: Sequence[Example]) -> list[tuple[str, float]]:
        """Return the likeliest attribute of each row, and its probability.

        Give all the rows of one concept, since their attributes together say which group it is in.
        """
        keys = self._keys(rows)
        found = self._general.probabilities(keys)
        for row, example in zip(found, rows, strict=True):
            if example.attribute in self.attributes:
                row[:] = np.array(self.attributes) == example.attribute
        if self._groups:
            usual = self._prior / self._prior.sum()
            fits = [
                np.log(found @ (counts / counts.sum() / usual)).sum() + np.log(counts.sum())
                for _, counts in self._groups
            ]
            shares = np.exp(fits - max(fits))
            theirs = sum(
                share * group.probabilities(keys)
                for share, (group, _) in zip(shares / shares.sum(), self._groups, strict=True)
            )
            found = (found + theirs) / 2
        # Or the commonest attribute would take every row that is in doubt.
        found = found / self._prior**_BALANCE
        found /= found.sum(axis=1, keepdims=True)
        return [(self.attributes[row.argmax()], float(row.max())) for row in found]


def label_documents(db: Connection, examples: Sequence[Example]) -> None:
    """Store a guessed attribute and its confidence for each document that was given none.

    The classifier learns from `examples`. If there are none, earlier guesses are cleared.
    """
    if not examples:
        db.execute(
            "UPDATE documents SET attribute = NULL WHERE NOT labelled AND attribute NOT NULL"
        )
    elif db.execute("SELECT 1 FROM documents WHERE NOT labelled").fetchone():
        classifier = AttributeClassifier(examples)
        wanted = read_examples(db, "concept IN (SELECT concept FROM documents WHERE NOT labelled)")
        for _, group in groupby(wanted, lambda one: one.concept):
            rows = list(group)
            db.executemany(
                "UPDATE documents SET attribute = ?, confidence = ? "
                "WHERE number = ? AND NOT labelled",
                [
                    (*found, row.number)
                    for row, found in zip(rows, classifier.classify(rows), strict=True)
                ],
            )
