"""What the Chinese and Korean tokenizers share."""

from collections.abc import Iterable
from typing import Any

from spacy.scorer import Scorer
from spacy.training import Example
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab


class Tokenizer(DummyTokenizer):
    """A tokenizer that saves nothing by default, and that `nlp.evaluate` can score."""

    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """Return spaCy's scores for the tokens' edges."""
        return Scorer.score_tokenization(examples)
