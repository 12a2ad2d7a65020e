"""Hwang et al.: one trigram HMM gives each morpheme a word class, and another finds the edges."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from ...io.storage import get_array, get_strings, nest, unnest
from ...models import Sample, State
from ...spans.word_lists import WordLists
from .dictionaries import (
    CONSTITUENT,
    INDEPENDENT,
    get_dictionaries,
    induce_dictionaries,
    is_noun,
    roles,
)
from .kneser_ney import KneserNey, count_rows
from .trellis import NOT, Morpheme, MorphemeHMM, Sentence, label_sentences, may_follow, search

# A morpheme as an HMM sees it: its form, and what is known of it even when that form is new
Observation = tuple[str, str]
Dictionaries = dict[str, dict[str, str]]

# The most states that one morpheme may have
_CHOICES = 6
# A form seen this often or less stands for the new ones.
_RARE = 2
# Not infinite, as the choices of two neighbours may leave no proper way through.
_IMPROPER = 30


class TrigramHMM:
    """A trigram hidden Markov model, built from the tables that `count` returns.

    Its states are strings whose last part, after a space, is a place and a label, or `NOT`.
    """

    @staticmethod
    def count(sequences: Iterable[tuple[list[Observation], list[str]]]) -> State:
        """Count the trigrams and emissions of `(observations, states)` pairs, for saving."""
        sequences = list(sequences)
        states = [f"<edge> {NOT}", *sorted({state for _, row in sequences for state in row})]
        numbers = {state: number for number, state in enumerate(states)}
        forms = Counter(form for row, _ in sequences for form, _ in row)
        emissions: dict[str, Counter[int]] = defaultdict(Counter)
        trigrams: list[tuple[int, int, int]] = []
        for observations, names in sequences:
            row = [0, 0, *(numbers[name] for name in names), 0]
            trigrams += zip(row, row[1:], row[2:], strict=False)
            for (form, kind), state in zip(observations, row[2:], strict=False):
                emissions[f"form {form}"][state] += 1
                # A kind of common words alone still needs some states.
                emissions[f"kind {kind}"][state] += 100 if forms[form] <= _RARE else 1
        return {
            "states": states,
            "trigrams": count_rows(np.array(trigrams), [len(states)] * 3),
            "emissions": {key: sorted(counts.items()) for key, counts in emissions.items()},
        }

    def __init__(self, state: State) -> None:
        self.states = get_strings(state, "states")
        trigrams = get_array(state, "trigrams", np.int32, None, 4)
        self.transition = KneserNey(trigrams, [len(self.states)] * 3)
        self.priors = np.bincount(trigrams[:, 2], trigrams[:, 3], len(self.states)) + 1
        self.emissions = {key: dict(rows) for key, rows in dict(state["emissions"]).items()}
        rows = [row for counts in self.emissions.values() for row in counts.items()]
        if not rows or not all(0 <= number < len(self.states) and n > 0 for number, n in rows):
            raise ValueError("an emission has no count, or names a state that does not exist")
        places = [name.rpartition(" ")[2] or NOT for name in self.states]
        self.proper = np.array([[may_follow(a, b) for b in places] for a in places])

    def choices(self, form: str, kind: str) -> list[tuple[int, float]]:
        """Return a morpheme's likeliest states, by number, each with its emission weight.

        The weight is in proportion to the paper's b, which is P(state | form) / P(state).
        """
        similar = self.emissions.get(f"kind {kind}", {})
        total = sum(similar.values())
        counts = Counter({state: count / total for state, count in similar.items()})
        counts.update(self.emissions.get(f"form {form}", {}))
        rows = counts.most_common(_CHOICES) or [(0, 1)]
        return [(state, count / self.priors[state]) for state, count in rows]

    def decode(self, observations: Sequence[Observation]) -> tuple[list[str], list[float]]:
        """Return each observation's state on the best path, and the probability of that state."""
        # A vertex of the trellis is a pair of choices, and an edge is three.
        states = np.zeros((len(observations) + 4, _CHOICES), dtype=np.int64)
        likelihoods = np.zeros(states.shape)
        likelihoods[[0, 1, -2, -1], 0] = 1
        for i, observation in enumerate(observations, 2):
            for j, (state, likelihood) in enumerate(self.choices(*observation)):
                states[i, j], likelihoods[i, j] = state, likelihood
        a, b, c = states[:-2, :, None, None], states[1:-1, None, :, None], states[2:, None, None]
        weights = self.transition(a, b, c)
        weights[-1] = 1  # The second edge state at the end only closes the trellis.
        live = likelihoods > 0
        weights *= (
            live[:-2, :, None, None] * live[1:-1, None, :, None] * likelihoods[2:, None, None]
        )
        with np.errstate(divide="ignore"):
            costs = _IMPROPER * ~self.proper[b, c] - np.log(weights)
        edges = np.arange(_CHOICES**3)
        path, shares = search(edges // _CHOICES, edges % _CHOICES**2, costs.reshape(len(costs), -1))
        steps, chosen = np.arange(len(observations)), path[:-2] % _CHOICES
        sureness = shares.reshape(len(costs), -1, _CHOICES).sum(axis=1)[steps, chosen]
        return [self.states[state] for state in states[steps + 2, chosen]], sureness.tolist()


class WordClassHMM(MorphemeHMM):
    """The entity model of Hwang et al.: one HMM classes morphemes, and another finds entities."""

    name = "roleyner.WordClassHMM.v1"

    def __init__(self, word_lists: WordLists) -> None:
        self.word_lists = word_lists

    def train(self, samples: Sequence[Sample]) -> None:
        """Induce the dictionaries from the samples, and count the tables of both HMMs."""
        corpus = list(label_sentences(samples))
        dictionaries = induce_dictionaries(corpus, self.word_lists)
        classifying, detecting = [], []
        for sentence, states in corpus:
            classes = [_gold_class(one, states, i, dictionaries) for i, one in enumerate(sentence)]
            classifying.append(
                (_observe(sentence, dictionaries), [f"{one} {NOT}" for one in classes])
            )
            detected = [f"{one} {state}" for one, state in zip(classes, states, strict=True)]
            detecting.append((_observe_classes(sentence, classes), detected))
        self.set_state(
            {
                "labels": sorted({label for sample in samples for _, _, label in sample.entities}),
                "dictionaries": dictionaries,
                **nest("classifier", TrigramHMM.count(classifying)),
                **nest("detector", TrigramHMM.count(detecting)),
            }
        )

    def set_state(self, state: State) -> None:
        """Build both HMMs and the dictionaries from a saved state."""
        labels, dictionaries = get_strings(state, "labels"), get_dictionaries(state)
        phases = [TrigramHMM(unnest(state, phase)) for phase in ("classifier", "detector")]
        self._classifier, self._detector = phases
        self._dictionaries, self._state, self.labels = dictionaries, state, tuple(labels)

    def decode(self, sentence: Sentence) -> tuple[list[str], list[float]]:
        """Return each morpheme's entity state, and the product of both HMMs' probabilities."""
        states, sureness = self._classifier.decode(_observe(sentence, self._dictionaries))
        classes = [state.rpartition(" ")[0] for state in states]
        states, shares = self._detector.decode(_observe_classes(sentence, classes))
        return [state.rpartition(" ")[2] for state in states], np.multiply(
            sureness, shares
        ).tolist()


def _gold_class(morpheme: Morpheme, states: list[str], i: int, dictionaries: Dictionaries) -> str:
    """Return a morpheme's gold class, such as IE_LOC or AE_PERSON, or else its part of speech."""
    for word_class, label in roles(states, i) if is_noun(morpheme) else ():
        if word_class == INDEPENDENT or morpheme.form in dictionaries[word_class]:
            return f"{word_class}_{label}"
        if word_class == CONSTITUENT:
            return f"{INDEPENDENT}_{dictionaries[INDEPENDENT].get(morpheme.form, label)}"
    return morpheme.tag.partition("+")[0]


def _observe(sentence: Sentence, dictionaries: Dictionaries) -> list[Observation]:
    observations = []
    for one in sentence:
        kind = one.tag.partition("+")[0], len(one.form[:4]), dictionaries[INDEPENDENT].get(one.form)
        observations.append((f"{one.form} {one.tag}", " ".join(map(str, kind))))
    return observations


def _observe_classes(sentence: Sentence, classes: Sequence[str]) -> list[Observation]:
    return [(f"{one.form} {kind}", kind) for one, kind in zip(sentence, classes, strict=True)]
