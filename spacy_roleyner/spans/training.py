"""Trains a `SpanChain`, whole and in folds."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array
from ..kernels.core.trie import Trie
from ..kernels.entities.evidence import Evidence
from ..kernels.entities.span_chain import Place, SpanChain
from ..learning.fitting import Chains, Features, Recipe, fit_chains, in_threads, load_linear
from ..learning.gold import Gold
from ..models import MAIN_SOURCE, State
from .lexicon import LexiconCounts

MakeEvidence: TypeAlias = Callable[[Trie], Evidence]

# The folds that each partial model leaves out. What it makes of them is what new text will get.
_HELD_OUT = ((0, 3, 6, 9), (1, 4, 7), (2, 5, 8))


def _span_states(group: int, length: int) -> list[int]:
    places = [Place.FIRST, *[Place.MIDDLE] * (length - 2), Place.LAST]
    return [Place.PLACES * group + place for place in (places if length > 1 else [Place.ALONE])]


def _possible_transitions(states: int) -> NDArray[np.float32]:
    """Return a matrix with 0 where one state may follow another, and minus infinity elsewhere.

    The extra last state, for the sentence's edges, counts as a word by itself.
    """
    groups, places = np.divmod([*range(states), Place.ALONE], Place.PLACES)
    closes = np.isin(places, [Place.LAST, Place.ALONE])
    opens = np.isin(places, [Place.FIRST, Place.ALONE])
    continues = np.outer(~closes, ~opens) & (groups[:, None] == groups)
    return np.where(np.outer(closes, opens) | continues, 0, -np.inf).astype(np.float32)


class SpanTrainer:
    """Trains the weights of a `SpanChain`, on all sentences and with some folds left out.

    Given labels, it learns names among words. Given none, it learns words alone.
    """

    def __init__(
        self,
        sentences: Sequence[Gold],
        lexicon: LexiconCounts,
        labels: Sequence[str],
        evidence: MakeEvidence,
    ) -> None:
        self.evidence, self.windows = evidence, evidence(Trie.from_words([])).windows
        self.sentences, self.lexicon, self.labels = sentences, lexicon, labels
        self.states = Place.PLACES * (len(labels) + 1)
        self.knows_words = any(gold.segmented for gold in sentences)
        self.parts: list[State] = []

    def fit(self, recipe: Recipe, features: Collection[str], by_source: Sequence[str]) -> State:
        """Train on all sentences with the named `features`, and return that model's state.

        For `held_out`, it also trains a partial model without each group of folds. A corpus with
        other guidelines has a second copy of the features `by_source`. Those take up the difference
        in training, and are then dropped.
        """
        chains, span_folds = self._chains(by_source)
        names = [*self.windows, *by_source][: chains.keys.shape[1]]
        chains.keys[:, [name not in features for name in names]] = 0
        copies = {f"{name} by source": self.windows[name] for name in names[len(self.windows) :]}
        index = Features(chains.keys, self.windows | copies, self.states)

        def fit_without(folds: tuple[int, ...]) -> State:
            kept = replace(chains, spans=chains.spans[~np.isin(span_folds, folds)])
            return fit_chains(index, kept, recipe, len(self.windows)) | {
                "knows_words": self.knows_words
            }

        whole, *self.parts = in_threads(fit_without, [(), *_HELD_OUT])
        return whole | self.lexicon.state()

    def held_out(self) -> Iterator[tuple[SpanChain, list[int]]]:
        """Yield for each fold a chain that never saw it, and the indices of its sentences.

        The chain has neither counted nor learned those sentences. Call `fit` first.
        """
        for part, folds in zip(self.parts, _HELD_OUT, strict=True):
            for fold in folds:
                if indices := [i for i, one in enumerate(self.lexicon.folds) if one == fold]:
                    yield (
                        load_chain(part, self.evidence(self.lexicon.trie(fold)), len(self.labels)),
                        indices,
                    )

    def _chains(self, by_source: Sequence[str]) -> tuple[Chains, list[int]]:
        used = {i: gold for i, gold in enumerate(self.sentences) if self.labels or gold.segmented}
        # The first gets no copies. It is the main source, unless that marks nothing to learn here.
        sources = sorted(
            {gold.source for gold in used.values()}, key=lambda one: (one != MAIN_SOURCE, one)
        )
        copied = [list(self.windows).index(name) for name in by_source if len(sources) > 1]
        size = sum(len(gold.spelling) + 2 * len(gold.units.sentences()) for gold in used.values())
        keys = np.zeros((size, len(self.windows) + len(copied)), dtype=np.uint32)
        golds = np.zeros(size, dtype=np.int16)
        spans, span_folds, row = [], [], 0
        for fold in sorted(set(self.lexicon.folds)):
            evidence = self.evidence(self.lexicon.trie(without_fold=fold))
            for gold in (gold for i, gold in used.items() if self.lexicon.folds[i] == fold):
                own = evidence.keys(gold.units)
                keys[row : row + len(own), : len(self.windows)] = own
                if source := sources.index(gold.source):
                    salted = own[:, copied] * np.uint32(2 * source + 1)
                    keys[row : row + len(own), len(self.windows) :] = salted
                states = self._gold_states(gold)
                for start, end in gold.units.sentences():
                    spans.append((row + 1, row + 1 + end - start))
                    span_folds.append(fold)
                    golds[slice(*spans[-1])] = states[start:end]
                    row += end - start + 2
        # After the states themselves come two partial golds: any ordinary word, and anything.
        ordinary = np.arange(self.states) < Place.PLACES
        allowed = np.vstack([np.eye(self.states), ordinary, np.ones(self.states)])
        chains = Chains(
            keys,
            np.array(spans, dtype=np.int32).reshape(-1, 2),
            golds,
            allowed.astype(np.uint8),
            _possible_transitions(self.states),
        )
        return chains, span_folds

    def _gold_states(self, gold: Gold) -> list[int]:
        any_word, anything = self.states, self.states + 1
        states = [any_word if self.knows_words else int(Place.ALONE)] * len(gold.spelling)
        spans = [(start, end, 0) for start, end in gold.words if gold.segmented]
        unknown = []
        if self.labels:
            spans += [(start, end, self.labels.index(one) + 1) for start, end, one in gold.entities]
            unknown += gold.unknown
        breaks = {start for start, _ in gold.units.sentences()}
        for start, end, group in spans:
            states[start:end] = _span_states(group, end - start)
            if not breaks.isdisjoint(range(start + 1, end)):
                unknown.append((start, end))
        for start, end in unknown:
            states[start:end] = [anything] * (end - start)
        return states


def load_chain(state: State, evidence: Evidence, labels: int) -> SpanChain:
    """Build a `SpanChain` from saved weights. `labels` is the number of its entity labels."""
    states = Place.PLACES * (labels + 1)
    return SpanChain(
        evidence,
        load_linear(state, evidence.windows, states),
        get_array(state, "transitions", np.float32, states + 1, states + 1),
        state["knows_words"],
    )
