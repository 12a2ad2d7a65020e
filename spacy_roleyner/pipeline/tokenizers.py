from collections.abc import Iterable
from typing import Any

from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from .docs import make_doc


class CharacterTokenizer(DummyTokenizer):
    """A token for each character, but numbers, Latin words, addresses and emoji stay whole.

    spaCy's own character tokenizer is slower, and takes more than linear time.
    """

    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def __call__(self, text: str) -> Doc:
        from ..zh.alphabet import split_characters

        return make_doc(self.vocab, text, split_characters(text))

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)
