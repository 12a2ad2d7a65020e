"""The default proposer: a conditional random field that gives each unit a role."""

from ...kernels.entities.chinese_evidence import WINDOWS, ChineseEvidence
from ...kernels.entities.recognizer import Recognizer
from ...kernels.text.units import Units
from ...learning.fitting import Recipe
from ...models import State
from ...spans.crf import SpanCRF
from ...spans.training import MakeEvidence
from ...spans.word_lists import WordLists
from ...text.chinese import load_alphabet, repair_layout, repairing_alphabet
from ...values import chinese, get_recognizers
from ..base import ChineseProposer


class RoleCRF(ChineseProposer, SpanCRF):
    """The default Chinese entity model: a conditional random field over characters' roles.

    A role is first, middle, last or alone, in a word or in a name of each label.
    """

    name = "roleyner.RoleCRF.v1"
    recognizers_name = chinese.NAME
    repair_layout = staticmethod(repair_layout)
    features = tuple(WINDOWS)
    by_source = "bigram", "unigram", "name", "word_kind", "lengths"
    learns_words = True
    learns_repeats = False  # The re-ranker weighs repeated mentions instead.

    def __init__(self, word_lists: WordLists, recognizers: bool, epochs: int, seed: int) -> None:
        self.word_lists, self.recognizers = word_lists, recognizers
        self.recipe = Recipe(epochs, seed, rate=0.12, dropout=0.2, margin=1, smallest=0.12)

    def read_for_training(self, text: str) -> Units:
        """Cut a text into units by the bundled fold table, which every new model learns in."""
        return Units(repairing_alphabet(), text)

    def set_state(self, state: State) -> None:
        """Build the compiled proposer and the model's own alphabet from a saved state."""
        alphabet, state = load_alphabet(state)
        super().set_state(state)
        self._alphabet = alphabet

    def evidence(self, resources: State) -> MakeEvidence:
        """Return the class that extracts Chinese features, which needs only a lexicon."""
        return ChineseEvidence

    def numeric_recognizers(self, state: State) -> Recognizer | None:
        """Return the recognizer of dates and amounts that a state names, or None."""
        make = get_recognizers(state, self.language)
        return make() if make else None
