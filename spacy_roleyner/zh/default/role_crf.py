"""The default proposer: a conditional random field that gives each unit a role."""

import math
from collections.abc import Sequence

from ...kernels.chain_proposer import ChainProposer
from ...kernels.evidence import WINDOWS
from ...learning import Recipe, fit_calibration
from ...models import NUMERIC_LABELS, Candidate, Sample
from ...storage import State, get_strings
from ..gold import align
from ..numerals import numeric_recognizers
from ..stages import ProposingModel
from .lexicon import MOST_LABELS, LexiconCounts, load_lexicon
from .span_training import SpanTrainer, load_chain
from .word_lists import WordLists, read_lists


class RoleCRF(ProposingModel):
    name = "roleyner.RoleCRF.v1"
    features = tuple(WINDOWS)

    def __init__(self, word_lists: WordLists, recognizers: bool, epochs: int, seed: int) -> None:
        self.word_lists, self.recognizers = word_lists, recognizers
        self.recipe = Recipe(epochs, seed, rate=0.12, dropout=0.2, margin=1, smallest=0.12)

    def train(self, samples: Sequence[Sample]) -> list[list[Candidate]]:
        labels = sorted({label for sample in samples for _, _, label in sample.entities})
        if len(labels) > MOST_LABELS:
            raise ValueError(f"The examples have {len(labels)} labels. Use {MOST_LABELS} at most.")
        sentences = [align(sample) for sample in samples]
        lexicon = LexiconCounts(sentences, labels, read_lists(self.word_lists))
        trainer = SpanTrainer(sentences, lexicon, labels)
        state = trainer.fit(self.recipe, self.features)

        candidates: list[list[Candidate]] = [[] for _ in samples]
        for chain, indices in trainer.held_out():
            proposer = ChainProposer(labels, chain, None, 1, 0)
            for index in indices:
                candidates[index] = proposer.propose(sentences[index].units)[0]
        calibration = _calibrate(samples, candidates)
        self.set_state(
            state | {"labels": labels, "calibration": calibration, "recognizers": self.recognizers}
        )
        return candidates

    def set_state(self, state: State) -> None:
        labels = get_strings(state, "labels")
        chain = load_chain(state, load_lexicon(state), len(labels))
        recognizers = numeric_recognizers() if state["recognizers"] else None
        labels = [*labels, *(NUMERIC_LABELS if recognizers else ())]
        self._kernel = ChainProposer(labels, chain, recognizers, *state["calibration"])
        self._state, self.labels = state, tuple(sorted(set(labels)))


def _calibrate(samples: Sequence[Sample], candidates: list[list[Candidate]]) -> list[float]:
    """Fit the line that makes held-out scores true of the main source, and apply it to them."""
    main_source = min(sample.source for sample in samples)
    inputs, right = [], []
    for sample, rows in zip(samples, candidates, strict=True):
        if sample.source == main_source:
            entities = set(sample.entities)
            for start, end, label, cost in rows:
                if not any(first < end and start < last for first, last in sample.unknown):
                    inputs.append(_log_odds(cost))
                    right.append((start, end, label) in entities)
    slope, intercept = fit_calibration(inputs, right)
    for row in (row for rows in candidates for row in rows):
        row[3] = math.log1p(math.exp(-slope * _log_odds(row[3]) - intercept))
    return [slope, intercept]


def _log_odds(cost: float) -> float:
    return -math.log(math.expm1(cost))
