"""What the default entity models of all languages share."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ..io.storage import get_strings
from ..kernels.entities.chain_proposer import ChainProposer
from ..kernels.entities.recognizer import Recognizer
from ..kernels.text.units import Units
from ..learning.fitting import Recipe, fit_calibration
from ..learning.gold import align
from ..models import MAIN_SOURCE, Candidate, FixedSpan, Sample, ScoredEntity, State
from ..text import repairs
from ..text.dictionary import Hint
from ..text.languages import alphabet_for
from .lexicon import MOST_LABELS, LexiconCounts, load_lexicon
from .proposing import ProposingModel
from .training import MakeEvidence, SpanTrainer, load_chain
from .weighing import choose_entities, weigh_names
from .word_lists import WordLists, read_lists

# As in the kernel: a mention this likely speaks for the others.
_LIKELY = -math.log(0.6)


class SpanCRF(ProposingModel):
    """The base of the default entity models: a conditional random field over a text's units.

    A language's subclass supplies the features, and sets the attributes below.
    """

    language: str
    features: tuple[str, ...]
    by_source: tuple[str, ...]
    learns_words: bool
    learns_repeats: bool
    word_lists: WordLists
    recognizers: bool
    # The table of patterns that a new model gets, if it gets any
    recognizers_name: str
    recipe: Recipe
    _kernel: ChainProposer

    def read_for_training(self, text: str) -> Units:
        """Cut a training text into units, with the repairs that a new model makes."""
        raise NotImplementedError

    @staticmethod
    def repair_layout(text: str) -> list[repairs.Edit]:
        """Return the edits that undo a text's hard wraps, padding and odd characters."""
        raise NotImplementedError

    def propose_with(
        self, text: str, fixed: Sequence[FixedSpan], hints: Sequence[Hint]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Propose as `propose` does, with the user's weighed entries as further evidence."""
        return self._weigh(self.read(text, fixed), hints)

    def _weigh(
        self, units: Units, hints: Sequence[Hint]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        alphabet, kernel = alphabet_for(self.language), self._kernel
        candidates = weigh_names(
            kernel.propose(units)[0],
            [hint for hint in hints if (hint[2] or hint[3]) and units.admits_name(*hint[:2])],
            lambda: kernel.edges(units),
            lambda start, end: kernel.look_up(Units(alphabet, units.text[start:end])),
        )
        return candidates, choose_entities(candidates)

    def read_resources(self) -> State:
        """Return what the features need beside the lexicon, which is saved with the model."""
        return {}

    def evidence(self, resources: State) -> MakeEvidence:
        """Return a function that makes the feature extractor for a lexicon.

        `resources` holds what `read_resources` returned.
        """
        raise NotImplementedError

    def numeric_recognizers(self, state: State) -> Recognizer | None:
        """Return the recognizer of dates and amounts that a state asks for, or None."""
        return None

    def train(self, samples: Sequence[Sample]) -> list[list[Candidate]]:
        """Learn from the samples, and return each one's candidates as if it had been left out.

        Those come from partial models that never saw the sample, and they calibrate the scores.
        """
        labels = sorted({label for sample in samples for _, _, label in sample.entities})
        if len(labels) > MOST_LABELS:
            raise ValueError(f"The examples have {len(labels)} labels. Use {MOST_LABELS} at most.")
        if not self.learns_words:
            samples = [replace(sample, segmented=False) for sample in samples]
        sentences = [align(sample, self.read_for_training(sample.text)) for sample in samples]
        lexicon = LexiconCounts(sentences, labels, read_lists(self.word_lists, self.language))
        resources = self.read_resources()
        trainer = SpanTrainer(sentences, lexicon, labels, self.evidence(resources))
        state = trainer.fit(self.recipe, self.features, self.by_source) | resources

        candidates: list[list[Candidate]] = [[] for _ in samples]
        for chain, indices in trainer.held_out():
            proposer = ChainProposer(labels, chain, None, 1, 0)
            for index in indices:
                candidates[index] = proposer.propose(sentences[index].units)[0]
        calibration = self._calibrate(samples, candidates)
        state |= {"labels": labels, "calibration": calibration, "repairs": repairs.NAME}
        self.set_state(state | {"recognizers": self.recognizers and self.recognizers_name})
        return candidates

    def set_state(self, state: State) -> None:
        """Build the lexicon, the chain and the compiled proposer from a saved state."""
        labels = get_strings(state, "labels")
        chain = load_chain(state, self.evidence(state)(load_lexicon(state)), len(labels))
        recognizers = self.numeric_recognizers(state)
        labels = [*labels, *(recognizers.labels if recognizers else ())]
        is_repairing = repairs.has_repairs(state)
        self._kernel = ChainProposer(labels, chain, recognizers, *state["calibration"])
        self._state, self.labels = state, tuple(sorted(set(labels)))
        alphabet = alphabet_for(self.language)
        self._matching = alphabet.repairing(self.repair_layout) if is_repairing else alphabet

    def _calibrate(self, samples: Sequence[Sample], found: list[list[Candidate]]) -> list[float]:
        """Fit and return the weights that turn held-out scores into true probabilities.

        Only samples of the main source count. The costs in `found` are calibrated in place.
        """
        inputs = [self._inputs(one.text, rows) for one, rows in zip(samples, found, strict=True)]
        used, right = [], []
        for sample, rows, values in zip(samples, found, inputs, strict=True):
            if sample.source == MAIN_SOURCE:
                entities = set(sample.entities)
                for (start, end, label, _), row_values in zip(rows, values, strict=True):
                    if not any(first < end and start < last for first, last in sample.unknown):
                        used.append(row_values)
                        right.append((start, end, label) in entities)
        weights = fit_calibration(used, right, 2 + self.learns_repeats)
        for rows, values in zip(found, inputs, strict=True):
            for row, row_values in zip(rows, values, strict=True):
                log_odds = sum(w * value for w, value in zip(weights, row_values, strict=True))
                row[3] = math.log1p(math.exp(-log_odds))
        return weights

    def _inputs(self, text: str, rows: list[Candidate]) -> list[list[float]]:
        """Return each candidate's inputs to the calibration.

        They are its log-odds, a constant 1 and, with `learns_repeats`, whether the text has
        another, likely mention of it.
        """
        inputs = [[-math.log(math.expm1(row[3])), 1.0] for row in rows]
        if self.learns_repeats:
            likely = defaultdict(set)
            for start, end, label, cost in rows:
                if cost < _LIKELY and end - start > 1:
                    likely[text[start:end], label].add(start)
            for (start, end, label, _), values in zip(rows, inputs, strict=True):
                values.append(bool(likely[text[start:end], label] - {start}))
        return inputs
