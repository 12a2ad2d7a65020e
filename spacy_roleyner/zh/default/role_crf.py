"""The default proposer: a conditional random field that gives each unit a role."""

from ...kernels.core.automaton import Automaton
from ...kernels.entities.chinese_evidence import WINDOWS, ChineseEvidence
from ...kernels.text.units import Units
from ...learning.fitting import Recipe
from ...models import State
from ...spans.crf import SpanCRF
from ...spans.training import MakeEvidence
from ...spans.word_lists import WordLists
from ...text.chinese import load_alphabet, read_units
from ...values import chinese, get_recognizers
from ..base import ChineseProposer


class RoleCRF(ChineseProposer, SpanCRF):
    name = "roleyner.RoleCRF.v1"
    recognizers_name = chinese.NAME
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

    def numeric_recognizers(self, state: State) -> Automaton | None:
        make = get_recognizers(state, self.language)
        return make() if make else None
