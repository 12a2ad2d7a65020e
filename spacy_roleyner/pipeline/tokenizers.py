from collections.abc import Iterable
from pathlib import Path
from typing import Any

import spacy
import srsly
from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from ..models import Entry
from .analyzer import ChineseAnalyzer
from .component import Component
from .docs import make_doc


class _Tokenizer(DummyTokenizer):
    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)


class CharacterTokenizer(_Tokenizer):
    """A token for each character, but numbers, Latin words, addresses and emoji stay whole.

    spaCy's own character tokenizer is slower, and takes more than linear time.
    """

    def __call__(self, text: str) -> Doc:
        from ..zh.alphabet import split_characters

        return make_doc(self.vocab, text, split_characters(text))


class ChineseTokenizer(_Tokenizer):
    """The re-ranker's words. It saves its models, so that pipes trained on its tokens keep them."""

    def __init__(self, vocab: Vocab, dictionary: str | None) -> None:
        super().__init__(vocab)
        inner = spacy.blank("zh")
        inner.add_pipe("roleyner_ner", config={"dictionary": dictionary})
        inner.add_pipe("roleyner_reranker")
        self._analyzer = ChineseAnalyzer(inner)
        self._parts: list[Component[Any]] = [self._analyzer._ner, self._analyzer._reranker]

    def __call__(self, text: str) -> Doc:
        return make_doc(self.vocab, text, self._analyzer.cut(text))

    def add_words(self, entries: Iterable[Entry]) -> None:
        self._analyzer.add_words(entries)

    def to_bytes(self, **kwargs: Any) -> bytes:
        return srsly.msgpack_dumps([part.to_bytes() for part in self._parts])

    def from_bytes(self, data: bytes, **kwargs: Any) -> "ChineseTokenizer":
        for part, saved in zip(self._parts, srsly.msgpack_loads(data), strict=True):
            part.from_bytes(saved)
        return self

    def to_disk(self, path: str | Path, **kwargs: Any) -> None:
        for part in self._parts:
            part.to_disk(Path(path) / part.name)

    def from_disk(self, path: str | Path, **kwargs: Any) -> "ChineseTokenizer":
        for part in self._parts:
            part.from_disk(Path(path) / part.name)
        return self
