"""`roleyner.KoreanTokenizer.v2`, and v1, which makes no repairs."""

from typing import Any

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...ko.morphemes import mecab
from ..doc.morphemes import MorphemeDocs
from .base import Tokenizer


class KoreanTokenizer(Tokenizer):
    """Gives MeCab's morphemes, with their tags, UPOS and lemmas."""

    def __init__(self, vocab: Vocab, is_repairing: bool = False) -> None:
        super().__init__(vocab)
        self._docs, self._is_repairing = MorphemeDocs(vocab, is_repairing), is_repairing
        mecab()  # Fails now, if it is not installed.

    def __reduce__(self) -> tuple[Any, ...]:
        return KoreanTokenizer, (self.vocab, self._is_repairing)

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text's morphemes."""
        return self._docs.make(text)
