"""What both HMMs share: morphemes in, a search through states, and entities out."""

import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...kernels.core.lattice import search_graph
from ...models import (
    AN_ENTITY,
    ONE_TOKEN,
    Candidate,
    CompiledModel,
    FixedSpan,
    Sample,
    ScoredEntity,
)
from ...text.korean import alphabet
from ..morphemes import analyze

START, CONTINUE, END, UNIQUE = "SCEU"
# A state is a place and a label, as in S_LOC, or else this.
NOT = "-"


class Morpheme(NamedTuple):
    """One morpheme as the HMMs see it. Its start and its end count characters."""

    start: int
    end: int
    # Folded, with each digit as 0
    form: str
    # With MeCab's class, as in NNP인명
    tag: str
    # As written, but for width
    text: str


Sentence = list[Morpheme]
_DIGITS = str.maketrans("123456789", "0" * 9)


def read_sentences(text: str, fixed: Sequence[FixedSpan] = ()) -> Iterator[Sentence]:
    """Analyze a text with MeCab, and yield each sentence as a list of morphemes."""
    analysis = analyze(text, fixed)
    morphemes = []
    for i, ((start, end), tag) in enumerate(
        zip(analysis.offsets.tolist(), analysis.tags, strict=True)
    ):
        form = alphabet().fold(unicodedata.normalize("NFC", text[start:end])).translate(_DIGITS)
        written = unicodedata.normalize("NFKC", text[start:end])
        morphemes.append(Morpheme(start, end, form, tag + analysis.classes.get(i, ""), written))
    starts, units = [one.start for one in morphemes], analysis.units.offsets()
    for first, last in analysis.units.sentences():
        yield morphemes[
            bisect_left(starts, units[first][0]) : bisect_left(starts, units[last - 1][1])
        ]


def label_sentences(samples: Iterable[Sample]) -> Iterator[tuple[Sentence, list[str]]]:
    """Yield each sentence of the samples, with the gold state of each morpheme.

    An entity takes all the morphemes that it touches. A partly unknown sentence is left out.
    """
    for sample in samples:
        for sentence in read_sentences(sample.text):
            if any(a < sentence[-1].end and sentence[0].start < b for a, b in sample.unknown):
                continue
            states = [NOT] * len(sentence)
            for start, end, label in sample.entities:
                inside = [
                    i for i, one in enumerate(sentence) if one.start < end and start < one.end
                ]
                inside = [i for i in inside if states[i] == NOT]
                places = START + CONTINUE * (len(inside) - 2) + END if inside[1:] else UNIQUE
                for i, place in zip(inside, places, strict=False):
                    states[i] = f"{place}_{label}"
            yield sentence, states


def may_follow(first: str, second: str) -> bool:
    """Return whether state `second` may follow state `first`, as E_LOC may follow S_LOC."""
    if first[0] in (START, CONTINUE):
        return second[0] in (CONTINUE, END) and first[1:] == second[1:]
    return second[0] not in (CONTINUE, END)


def search(
    sources: NDArray[np.int64], targets: NDArray[np.int64], costs: NDArray[np.float64]
) -> tuple[NDArray[np.int64], NDArray[np.float32]]:
    """Find the cheapest path through a trellis whose every step has the same edges.

    `costs` has a row for each step, `sources` ascend, and the path starts and ends in state 0.
    Return each step's edge, and every edge's probability by the forward-backward algorithm.
    """
    costs = costs.copy()
    costs[0, sources != 0] = costs[-1, targets != 0] = np.inf
    steps, edges = np.isfinite(costs).nonzero()
    width = max(sources.max(), targets.max()) + 1
    graph = np.stack([steps * width + sources[edges], (steps + 1) * width + targets[edges]], axis=1)
    path, shares = search_graph(graph.astype(np.int32), costs[steps, edges].astype(np.float32))
    probabilities = np.zeros(costs.shape, dtype=np.float32)
    probabilities[steps, edges] = shares
    return edges[path], probabilities


class MorphemeHMM(CompiledModel):
    """The base of the Korean entity models that give each morpheme a state, such as S_LOC."""

    language = "ko"

    def decode(self, sentence: Sentence) -> tuple[list[str], list[float]]:
        """Return each morpheme's state on the best path, and the probability of that state."""
        raise NotImplementedError

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Return the entities of the best path twice: as candidates with costs, and with scores.

        One that overlaps a fixed entity, or cuts a fixed token, is left out.
        """
        taken = {i for start, end, flags in fixed if flags & AN_ENTITY for i in range(start, end)}
        whole = {
            i for start, end, flags in fixed if flags & ONE_TOKEN for i in range(start + 1, end)
        }
        entities = [
            (start, end, label, score)
            for sentence in read_sentences(text, fixed)
            for start, end, label, score in read_entities(sentence, *self.decode(sentence))
            if taken.isdisjoint(range(start, end)) and whole.isdisjoint((start, end))
        ]
        return [[*one[:3], float(-np.log(max(one[3], 1e-9)))] for one in entities], entities


def read_entities(
    sentence: Sentence, states: Sequence[str], shares: Sequence[float]
) -> Iterator[ScoredEntity]:
    """Yield the entities that a sentence's states spell, with offsets in characters.

    `shares` are the states' probabilities. An entity's score is that of its least sure state.
    """
    first = 0
    for i, state in enumerate(states):
        first = i if state[0] not in (CONTINUE, END) else first
        if state[0] in (END, UNIQUE) and states[first][1:] == state[1:]:
            yield (
                sentence[first].start,
                sentence[i].end,
                state[2:],
                min(*shares[first : i + 1], 1.0),
            )
