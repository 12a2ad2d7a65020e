"""From a question's words to an attribute.

Attributes are the user's own, so their cues are learned: from each one's name, the name's WordNet
relatives, and the words and units of its rows.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, pairwise
from sqlite3 import Connection

import numpy as np

from ..descriptions.concepts import wordnet
from ..learning.vectors import normalize
from .attributes import Example, shared_words
from .store import marks
from .terms import STOP_WORDS, stems
from .vectors import word_vectors

# The weight of each source, from the training half of the lay questions
_NAME, _RELATIVE, _VECTOR, _WORD, _PAIR, _RULE = 4.0, 0.5, 11.0, 1.4, 0.8, 1.3
# An attribute's rates are drawn towards those of all rows, as if by this many more rows.
_SMOOTHING = 5
_UNRELATED = 0.1  # A cosine
# A term, an attribute and a weight
Cue = tuple[str, str, float]


def learn_cues(
    db: Connection, examples: Sequence[Example], names: dict[str, list[str]], lang: str
) -> None:
    """Learn how much each term speaks for each attribute, and rewrite `attribute_cues`.

    `names` gives the lemmas of each attribute's name.
    """
    known = shared_words(examples)

    def words(example: Example) -> list[str]:
        return [word for word in example.words if word in known]

    sources: list[tuple[float, Iterable[Cue]]] = [
        (_NAME, _from_names(names)),
        (_WORD, _from_rows(examples, lambda one: words(one)[:30], 0.02, lowest=0.1)),
        (_PAIR, _from_rows(examples, lambda one: _pairs(words(one)), 0.01, lowest=0.1)),
        # The pattern rules serve questions too, and their absence counts against an attribute.
        (_RULE, _from_rows(examples, lambda one: filter(str.isupper, one.rules), 0.02, lowest=-9)),
    ]
    if lang == "en" and names:
        relatives = list(_from_relatives(names))
        near = _from_vectors(list(names), chain(relatives, _from_names(names)))
        sources += (_RELATIVE, relatives), (_VECTOR, near)
    weights: dict[tuple[str, str], float] = defaultdict(float)
    for trust, cues in sources:
        for term, attribute, weight in cues:
            weights[term, attribute] += trust * weight
    db.execute("DELETE FROM attribute_cues")
    rows = ((*key, weight) for key, weight in weights.items())
    db.executemany("INSERT INTO attribute_cues VALUES (?, ?, ?)", rows)


def _pairs(words: list[str]) -> Iterator[str]:
    return map(" ".join, pairwise(words))


def _from_names(names: dict[str, list[str]]) -> Iterator[Cue]:
    for attribute, lemmas in names.items():
        # Every question has the empty term, so that every attribute gets a score.
        yield "", attribute, 0.0
        for stem in {stem for lemma in lemmas for stem in stems(lemma)}:
            yield stem, attribute, 1 / math.sqrt(len(lemmas))


def _from_rows(
    examples: Sequence[Example],
    read: Callable[[Example], Iterable[str]],
    rare: float,
    lowest: float,
) -> Iterator[Cue]:
    """Yield cues for the terms that `read` finds in the rows.

    A weight is the log of how much more often an attribute's rows have the term than those of the
    average attribute. `rare` is added to both rates, and only weights over `lowest` are kept.
    """
    sizes = Counter(str(one.attribute) for one in examples)
    counts = Counter((term, str(one.attribute)) for one in examples for term in set(read(one)))
    totals: Counter[str] = Counter()
    for (term, _), count in counts.items():
        totals[term] += count
    for term, total in totals.items():
        if total > 1:
            extra = _SMOOTHING * total / len(examples)
            rates = [(counts[term, one] + extra) / (n + _SMOOTHING) for one, n in sizes.items()]
            usual = sum(rates) / len(rates)
            for attribute, rate in zip(sizes, rates, strict=True):
                if (weight := math.log((rate + rare) / (usual + rare))) > lowest:
                    yield term, attribute, weight


def _from_relatives(names: dict[str, list[str]]) -> Iterator[Cue]:
    network = wordnet()
    for attribute, lemmas in names.items():
        own = [
            one for lemma in lemmas for part in "nva" for one in network.synsets(lemma, part)[:3]
        ]
        derived = network.lexicon.related(own, ["derivation", "attribute", "similar to"])
        others = network.lexicon.related([*own, *derived], ["hypernym", "hyponym"])
        found = {
            " ".join(stems(word)): weight
            for weight, synsets in [(0.3, others), (0.8, derived), (1.0, own)]
            for synset in synsets
            for word in network.lemmas(synset)
            if word not in STOP_WORDS and len(stems(word)) <= 2
        }
        yield from ((term, attribute, weight) for term, weight in found.items())


def _from_vectors(attributes: list[str], cues: Iterable[Cue]) -> Iterator[Cue]:
    """Yield cues for the words whose vectors lie near those of an attribute's `cues`."""
    lemmas, vectors = word_vectors()
    places = defaultdict(list)
    for place, lemma in enumerate(lemmas):
        if lemma not in STOP_WORDS:
            places[" ".join(stems(lemma))].append(place)
    terms = list(places)
    numbers = {term: number for number, term in enumerate(terms)}
    table = normalize(np.array([vectors[found].sum(axis=0) for found in places.values()]))
    centres = np.zeros((len(attributes), table.shape[1]), dtype=np.float32)
    for term, attribute, weight in cues:
        if term in numbers:
            centres[attributes.index(attribute)] += weight**3 * table[numbers[term]]
    centres = normalize(centres)
    closeness = table @ normalize(centres - centres.mean(axis=0)).T - _UNRELATED
    for row, column in np.argwhere(closeness > 0.02).tolist():
        yield terms[row], attributes[column], closeness.item(row, column)


def guess_attributes(db: Connection, words: list[str], rules: list[str]) -> dict[str, float]:
    """Return the probability that a question asks for each attribute.

    `words` are its stems in order, and `rules` are what its patterns found, such as the answer
    type.
    """
    terms = sorted({"", *rules, *words, *_pairs(words)})
    query = "SELECT attribute, sum(weight) FROM attribute_cues WHERE term IN ({}) GROUP BY 1"
    scores = dict(map(tuple, db.execute(query.format(marks(len(terms))), terms)))
    best = max(scores.values(), default=0)
    odds = {attribute: math.exp(score - best) for attribute, score in scores.items()}
    total = sum(odds.values())
    return {attribute: one / total for attribute, one in odds.items()}
