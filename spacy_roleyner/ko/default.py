"""The default Korean model: both papers' evidence in one log-linear model over syllables."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..bundled import bundled_state
from ..corpus.word_lists import read_word_list
from ..io.storage import get_array, get_words, pack_words
from ..kernels.core.trie import Trie, code_points
from ..kernels.entities.korean_evidence import WINDOWS, KoreanEvidence
from ..kernels.text.units import Units
from ..learning.fitting import Recipe
from ..models import Candidate, FixedSpan, ScoredEntity, State
from ..spans.crf import SpanCRF
from ..spans.training import MakeEvidence
from ..spans.word_lists import WordLists
from ..text.dictionary import Hint
from ..text.repairs import has_repairs
from ..values import get_recognizers
from ..values import korean as amounts
from .morphemes import analyze, repair_layout
from .near_misses import add_near_misses


class SyllableCRF(SpanCRF):
    """The default Korean entity model: a conditional random field over syllables.

    `clusters` is True for the bundled word clusters, False for none, or the path of a file.
    """

    name = "roleyner.SyllableCRF.v1"
    language = "ko"
    recognizers_name = amounts.NAME
    repair_layout = staticmethod(repair_layout)
    features = by_source = tuple(WINDOWS)
    learns_words = False
    learns_repeats = True

    def __init__(
        self, word_lists: WordLists, clusters: bool | str, recognizers: bool, epochs: int, seed: int
    ) -> None:
        self.word_lists, self.clusters, self.recognizers = word_lists, clusters, recognizers
        self.recipe = Recipe(epochs, seed, rate=0.08, dropout=0.3, margin=2, smallest=0.1)

    def read(self, text: str, fixed: Sequence[FixedSpan] = ()) -> Units:
        """Cut a text into units that respect the fixed spans, and add MeCab's morphemes."""
        return analyze(text, fixed, self.is_repairing).units

    def read_for_training(self, text: str) -> Units:
        """Cut a training text into units and morphemes, with the repairs that a new model makes."""
        return analyze(text, (), True).units

    def read_resources(self) -> State:
        """Return the word clusters that `clusters` asks for, to be saved with the model."""
        if self.clusters is True:
            state = bundled_state("ko")
            return {key: state[key] for key in ("cluster_words", "clusters")}
        rows = sorted(read_word_list(Path(self.clusters))) if self.clusters else []
        return {
            "cluster_words": pack_words(row.word for row in rows),
            "clusters": np.array([row.frequency for row in rows], dtype=np.int32),
        }

    def evidence(self, resources: State) -> MakeEvidence:
        """Return a function that makes the Korean feature extractor for a lexicon."""
        words = code_points(get_words(resources, "cluster_words"))
        clusters = Trie(words, get_array(resources, "clusters", np.int32, None))
        return lambda lexicon: KoreanEvidence(lexicon, clusters)

    def set_state(self, state: State) -> None:
        """Build the compiled proposer from a saved state, and load its patterns for amounts."""
        relabel = get_recognizers(state, self.language)
        super().set_state(state)
        self._relabel, self.is_repairing = relabel, has_repairs(state)
        if state["recognizers"] == amounts.NAME:
            self.labels = tuple(
                sorted({*self.labels, *(rule.label or "" for rule in amounts.RULES)})
            )
        elif relabel and "QUANTITY" in self.labels:
            self.labels = tuple(sorted({*self.labels, *amounts.LABELS}))

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Return the candidates, and the entities, which include well-supported near misses.

        If the model has recognizers, their rules then correct its dates and amounts.
        """
        units = self.read(text, fixed)
        return self._finish(units, *self._kernel.propose(units))

    def propose_with(
        self, text: str, fixed: Sequence[FixedSpan], hints: Sequence[Hint]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Propose as `propose` does, with the user's weighed entries as further evidence."""
        units = self.read(text, fixed)
        return self._finish(units, *self._weigh(units, hints))

    def _finish(
        self, units: Units, candidates: list[Candidate], entities: list[ScoredEntity]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        entities = add_near_misses(units.text, candidates, entities)
        if self._relabel:
            self._relabel(units, candidates, entities)
        return candidates, entities
