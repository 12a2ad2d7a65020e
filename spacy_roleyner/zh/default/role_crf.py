"""The default proposer: a conditional random field that gives each unit a role."""

from ...kernels.automaton import Automaton
from ...kernels.chinese_evidence import WINDOWS, ChineseEvidence
from ...kernels.units import Units
from ...learning import Recipe
from ...spans.crf import SpanCRF
from ...spans.training import MakeEvidence
from ...spans.word_lists import WordLists
from ...storage import State
from ..alphabet import load_alphabet, read_units
from ..numerals import numeric_recognizers
from ..stages import ChineseProposer


class RoleCRF(ChineseProposer, SpanCRF):
    name = "roleyner.RoleCRF.v1"
    features = tuple(WINDOWS)
    by_source = "bigram", "unigram", "name", "word_kind", "lengths"
    learns_words = True
    learns_repeats = False  # The re-ranker does.

    def __init__(self, word_lists: WordLists, recognizers: bool, epochs: int, seed: int) -> None:
        self.word_lists, self.recognizers = word_lists, recognizers
        self.recipe = Recipe(epochs, seed, rate=0.12, dropout=0.2, margin=1, smallest=0.12)

    def read_for_training(self, text: str) -> Units:
        return read_units(text)

    def set_state(self, state: State) -> None:
        alphabet, state = load_alphabet(state)
        super().set_state(state)
        self._alphabet = alphabet

    def evidence(self, resources: State) -> MakeEvidence:
        return ChineseEvidence

    def numeric_recognizers(self) -> Automaton:
        return numeric_recognizers()
