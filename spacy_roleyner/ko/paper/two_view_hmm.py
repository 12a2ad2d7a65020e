"""Chung et al.: an HMM whose four context models are each read forwards and backwards."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate, product

import numpy as np
from numpy.typing import NDArray

from ...io.storage import get_array, get_strings
from ...models import Sample, State
from ...spans.word_lists import WordLists
from .dictionaries import Labelled, get_dictionaries, induce_dictionaries
from .features import features
from .kneser_ney import Ids, KneserNey, count_rows
from .trellis import NOT, MorphemeHMM, Sentence, label_sentences, may_follow, search

FORWARD, BACKWARD, BOTH = "forward", "backward", "both"
# For each context model of Table 3, the row of `_observe` that it emits
_EMITTED = {"morpheme": 0, "feature": 1, "pos": 2, "root": 0}
# The first two symbols
_EDGE, _UNSEEN = "<edge>", "<unseen>"


class TwoViewHMM(MorphemeHMM):
    """The entity model of Chung et al.: an HMM that reads forwards, backwards or both ways.

    `weights` mixes the context models "morpheme", "feature", "pos" and "root".
    """

    name = "roleyner.TwoViewHMM.v1"

    def __init__(self, weights: Mapping[str, float], view: str, word_lists: WordLists) -> None:
        if view not in (FORWARD, BACKWARD, BOTH):
            raise ValueError(f"view is {view!r}. Choose from: {FORWARD}, {BACKWARD}, {BOTH}.")
        if min(weights.values()) < 0 or not sum(weights.values()):
            raise ValueError(
                f"The weights are {dict(weights)}. Use no negative one, and at least one positive."
            )
        self.weights = {model: weight for model, weight in weights.items() if weight}
        self.view, self.word_lists = view, word_lists

    def train(self, samples: Sequence[Sample]) -> None:
        """Induce the dictionaries from the samples, and count the tables of both views."""
        corpus = list(label_sentences(samples))
        self._dictionaries = induce_dictionaries(corpus, self.word_lists)
        counts = Counter(one.form for sentence, _ in corpus for one in sentence)
        symbols = {one for sentence, _ in corpus for row in self._spell(sentence) for one in row}
        labels = sorted({label for sample in samples for _, _, label in sample.entities})
        self._read_names(labels, [_EDGE, _UNSEEN, *sorted(symbols)])
        state = {
            "labels": labels,
            "symbols": list(self._symbols),
            "dictionaries": self._dictionaries,
        }
        rare = {form for form, count in counts.items() if count == 1}
        for view in (FORWARD, BACKWARD):
            state |= self.count(corpus, view, rare)
        self.set_state(state)

    def count(self, corpus: Labelled, view: str, rare: set[str]) -> State:
        """Count a corpus in one direction, and return the tables under their keys in the state.

        The forms in `rare` are counted as unseen ones too. The model itself does not change.
        """
        rows: dict[str, list[Ids]] = {model: [] for model in _EMITTED}
        step = 1 if view == FORWARD else -1
        for sentence, names in corpus:
            states = np.array([0, *map(self._states.index, names), 0])[::step]
            seen, masked = self._observe(sentence[::step]), self._observe(sentence[::step], rare)
            for model, row in _EMITTED.items():
                usual, other = (
                    np.stack([_context(one, model), states[:-1], states[1:], one[row, 1:]], axis=1)
                    for one in (seen, masked)
                )
                rows[model] += [usual, other[(usual != other).any(axis=1)]]
        return {f"{view}.{m}": count_rows(np.concatenate(rows[m]), self._sizes) for m in _EMITTED}

    def set_state(self, state: State) -> None:
        """Smooth the saved counts into transition and emission tables for both views."""
        labels, symbols = get_strings(state, "labels"), get_strings(state, "symbols")
        states, size = 4 * len(labels) + 1, len(set(symbols))
        tables = {}
        for view, model in product((FORWARD, BACKWARD), self.weights):
            rows = get_array(state, f"{view}.{model}", np.int32, None, 5)
            tables[view, model] = (
                KneserNey(rows[:, [0, 1, 2, 4]], (size, states, states)),
                KneserNey(rows[:, [0, 2, 3, 4]], (size, states, size)),
            )
        self._dictionaries = get_dictionaries(state)
        self._read_names(labels, symbols)
        self._tables, self._state, self.labels = tables, state, tuple(labels)

    def _read_names(self, labels: Sequence[str], symbols: Sequence[str]) -> None:
        self._states = [NOT, *(f"{place}_{label}" for label in labels for place in "SCEU")]
        self._symbols = {symbol: number for number, symbol in enumerate(dict.fromkeys(symbols))}
        self._sizes = len(self._symbols), len(self._states), len(self._states), len(self._symbols)
        self._edges = np.nonzero([[may_follow(a, b) for b in self._states] for a in self._states])

    def _spell(self, sentence: Sentence) -> list[list[str]]:
        """Return four rows of symbols for a sentence, with one symbol in each for a morpheme.

        They are the forms, the features, the tags, and what stands for each form when it is unseen.
        """
        kinds = ["+".join([one.tag, *features(one, self._dictionaries)]) for one in sentence]
        return [
            [one.form for one in sentence],
            [f"<{kind}>" for kind in kinds],
            [f"<{one.tag}>" for one in sentence],
            [
                f"<{kind} {min(len(one.form), 4)}>"
                for kind, one in zip(kinds, sentence, strict=True)
            ],
        ]

    def _observe(self, sentence: Sentence, unseen: frozenset[str] | set[str] = frozenset()) -> Ids:
        """Return rows of symbol numbers: the forms, features, tags and the latest root.

        Each row has the edge symbol at both ends. Forms in `unseen` are read as if they were new.
        """
        number = self._symbols.get
        forms, kinds, tags, stand_ins = self._spell(sentence)
        known = [
            (form not in unseen and number(form)) or number(stand_in, 1)
            for form, stand_in in zip(forms, stand_ins, strict=True)
        ]
        roots = [0 if one.tag[0] in "JEX" else n for one, n in zip(sentence, known, strict=True)]
        rows = [
            known,
            [number(kind) or number(tag, 1) for kind, tag in zip(kinds, tags, strict=True)],
            [number(tag, 1) for tag in tags],
            [*accumulate(roots, _newer)],
        ]
        return np.array([[0, *row, 0] for row in rows])

    def costs(self, sentence: Sentence, view: str) -> NDArray[np.float64]:
        """Return one view's cost for each step (row) and each pair of states (column).

        A cost is the negative log of Table 4's probabilities, interpolated over the context models.
        """
        step = 1 if view == FORWARD else -1
        observed, states = self._observe(sentence[::step]), np.arange(len(self._states))
        sources, targets = self._edges[::step]
        transitions, emissions = np.zeros(1), np.zeros(1)
        for model, weight in self.weights.items():
            transition, emission = self._tables[view, model]
            context, symbols = (
                _context(observed, model)[:, None],
                observed[_EMITTED[model], 1:, None],
            )
            transitions = transitions + weight * transition(context, sources, targets)
            likelihoods = emission(context, states, symbols)
            # Each model emits symbols of its own, so only the ratios between states compare.
            emissions = emissions + weight * likelihoods / likelihoods.sum(axis=1, keepdims=True)
        return -np.log(transitions * emissions[:, targets])[::step]

    def decode(self, sentence: Sentence, view: str | None = None) -> tuple[list[str], list[float]]:
        """Return each morpheme's state on the best path, and the probability of that state.

        `view` overrides the model's own. With both views, their costs are averaged.
        """
        view = view or self.view
        views = (FORWARD, BACKWARD) if view == BOTH else (view,)
        sources, targets = self._edges
        path, shares = search(
            sources, targets, np.mean([self.costs(sentence, v) for v in views], 0)
        )
        states = targets[path[:-1]]
        sureness = (shares[:-1] * (targets == states[:, None])).sum(axis=1)
        return [self._states[state] for state in states], sureness.tolist()


def _newer(latest: int, root: int) -> int:
    return root or latest


def _context(observed: Ids, model: str) -> Ids:
    return observed[list(_EMITTED).index(model), :-1]
