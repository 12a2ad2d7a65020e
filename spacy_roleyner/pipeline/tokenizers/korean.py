"""`roleyner.KoreanTokenizer.v1`."""

from typing import Any

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...ko.morphemes import mecab
from ..doc.morphemes import MorphemeDocs
from .base import Tokenizer


class KoreanTokenizer(Tokenizer):
    """Gives MeCab's morphemes, with their tags, UPOS and lemmas."""

    def __init__(self, vocab: Vocab) -> None:
        super().__init__(vocab)
        self._docs = MorphemeDocs(vocab)
        mecab()  # Fails now, if it is not installed.

    def __reduce__(self) -> tuple[Any, ...]:
        return KoreanTokenizer, (self.vocab,)

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text's morphemes."""
        return self._docs.make(text)
