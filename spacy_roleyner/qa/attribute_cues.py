"""From a question's words to an attribute. Attributes are the user's own, so the cues are learned
from each one's name, its WordNet relatives, and the words and units of its rows."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from sqlite3 import Connection

import numpy as np

from ..descriptions.concepts import wordnet
from ..descriptions.patterns import TYPES
from ..wsd.matrix import normalize
from .attributes import Example, shared_words
from .store import marks
from .terms import STOP_WORDS, stems

W = dict(name=6.0, relative=2.0, rows=0.5, first=0.5, type=1.0, vector=6.0, floor=0.1, mix=0.5)
Cues = Iterator[tuple[str, str, float]]


def learn_cues(
    db: Connection, examples: Sequence[Example], names: dict[str, list[str]], lang: str
) -> None:
    """`names` gives the lemmas of each attribute's name."""
    weights: dict[tuple[str, str], float] = defaultdict(float)
    rows = list(_from_rows(examples))
    cues = [*rows, *_from_names(names)]
    if lang == "en" and names:
        cues += [*_from_relatives(names), *_from_vectors(names, rows)]
    for term, attribute, weight in cues:
        weights[term, attribute] += weight
    db.execute("DELETE FROM attribute_cues")
    db.executemany(
        "INSERT INTO attribute_cues VALUES (?, ?, ?)", [(*key, one) for key, one in weights.items()]
    )


def _from_names(names: dict[str, list[str]]) -> Cues:
    for attribute, lemmas in names.items():
        # Every question has the empty term, so that every attribute has a row.
        yield "", attribute, 0.0
        for stem in {stem for lemma in lemmas for stem in stems(lemma)}:
            yield stem, attribute, W["name"] / math.sqrt(len(lemmas))


def _from_rows(examples: Sequence[Example]) -> Cues:
    """How much more often an attribute's rows have a word or a unit than the others' do."""
    known, sizes = shared_words(examples), Counter(one.attribute for one in examples)
    for source in "rows", "first", "type":
        counts: dict[str, Counter[str | None]] = defaultdict(Counter)
        for one in examples:
            words = [word for word in one.words if word in known]
            items = {
                "rows": words,
                "first": _with_pairs(words[:8]),
                "type": [r for r in one.rules if r in TYPES],
            }[source]
            for item in set(items):
                counts[item][one.attribute] += 1
        for item, by_attribute in sorted(counts.items()):
            rates = {one: count / (sizes[one] + 2) for one, count in by_attribute.items()}
            usual = sum(rates.values()) / len(sizes)
            for attribute, rate in rates.items():
                weight = math.log((rate + 0.02) / (usual + 0.02))
                if weight > 0.2:
                    yield item, str(attribute), W[source] * weight


def _with_pairs(words: list[str]) -> list[str]:
    return [*words, *map(" ".join, pairwise(words))]


def _from_relatives(names: dict[str, list[str]]) -> Cues:
    network = wordnet()
    for attribute, lemmas in names.items():
        found: dict[str, float] = {}
        for lemma in lemmas:
            own = [one for part in "nva" for one in network.synsets(lemma, part)[:3]]
            derived = network.lexicon.related(own, ["derivation", "attribute", "similar to"])
            others = network.lexicon.related([*own, *derived], ["hypernym", "hyponym"])
            for weight, synsets in (0.3, others), (0.8, derived), (1.0, own):
                for word in (word for synset in synsets for word in network.lemmas(synset)):
                    if word not in STOP_WORDS and len(stems(word)) <= 2:
                        term = " ".join(stems(word))
                        found[term] = max(found.get(term, 0), weight)
        yield from ((term, attribute, W["relative"] * weight) for term, weight in found.items())


def _from_vectors(names: dict[str, list[str]], rows: list[tuple[str, str, float]]) -> Cues:
    """Words that keep the same company as an attribute's name and its rows' words."""
    terms, vectors = wordnet().word_vectors()
    places = defaultdict(list)
    for place, term in enumerate(terms):
        places[" ".join(stems(term))].append(place)
    numbers = {term: number for number, term in enumerate(places)}
    table = normalize(np.array([vectors[found].sum(axis=0) for found in places.values()]))
    attributes = {attribute: number for number, attribute in enumerate(names)}
    by_name, by_rows = np.zeros((2, len(names), table.shape[1]), dtype=np.float32)
    for centres, cues in (by_name, _from_names(names)), (by_rows, iter(rows)):
        for term, attribute, weight in cues:
            if term in numbers and attribute in attributes:
                centres[attributes[attribute]] += weight**2 * table[numbers[term]]
    centres = W["mix"] * normalize(by_name) + (1 - W["mix"]) * normalize(by_rows)
    closeness = table @ normalize(centres - centres.mean(axis=0)).T - W["floor"]
    listed, named = list(numbers), list(attributes)
    for term, attribute in np.argwhere(closeness > 0.02).tolist():
        if listed[term] not in STOP_WORDS:
            yield listed[term], named[attribute], W["vector"] * closeness.item(term, attribute)


def guess_attributes(db: Connection, words: list[str], answer_type: str | None) -> dict[str, float]:
    terms = sorted({"", answer_type or "", *_with_pairs(words)})
    query = f"SELECT attribute, sum(weight) FROM attribute_cues WHERE term IN ({marks(len(terms))}) GROUP BY 1"
    scores = dict(map(tuple, db.execute(query, terms)))
    best = max(scores.values(), default=0)
    odds = {attribute: math.exp((score - best) / 2) for attribute, score in scores.items()}
    return {attribute: one / sum(odds.values()) for attribute, one in odds.items()}
