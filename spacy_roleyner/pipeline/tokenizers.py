"""The Chinese tokenizers."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..models import Candidate, Entry
from .analyzer import ChineseAnalyzer
from .component import Component
from .decided import Decided
from .docs import Tokenizer
from .ner import EntityProposer, fix_words, with_names
from .reranker import Reranker


class PipelineTokenizer(Tokenizer):
    """Characters, or the final words where roleyner_ner and roleyner_reranker come next.

    Making a Doc takes as long as either model, so this saves one. Numbers, Latin words, addresses
    and emoji stay whole. spaCy's own character tokenizer takes more than linear time.
    """

    def __init__(self, nlp: Language) -> None:
        from ..zh.alphabet import split_characters
        from ..zh.stages import run_stages

        super().__init__(nlp.vocab)
        self._nlp, self._split, self._run_stages = nlp, split_characters, run_stages

    def __call__(self, text: str) -> Doc:
        # `nlp.pipeline` builds an error message on each call, which takes 3% of our time.
        pipes = self._nlp.pipeline if self._nlp._disabled else self._nlp._components
        if len(pipes) > 1 and isinstance(ner := pipes[0][1], EntityProposer) and ner._trained:
            reranker = pipes[1][1]
            if isinstance(reranker, Reranker) and reranker._proposer == ner._model.name:
                return self._decide(text, ner, reranker)
        return self._make_doc(text, self._split(text))

    def _decide(self, text: str, ner: EntityProposer, reranker: Reranker) -> Doc:
        makers: list[tuple[Component[Any], int]]
        makers = [(ner, ner._revision), (reranker, reranker._revision)]
        user_words = ner._require_dictionary().find(text)
        fixed = fix_words(user_words)
        candidates: list[Candidate] = []
        words, entities = self._run_stages(ner._model, reranker._model, text, fixed, candidates)
        decided = Decided(makers, user_words, *with_names(user_words, candidates, entities))
        return self._make_doc(text, words, fixed, decided)


class ChineseTokenizer(Tokenizer):
    """The re-ranker's words. It saves its models, so that pipes trained on its tokens keep them."""

    def __init__(self, vocab: Vocab, dictionary: str | None) -> None:
        super().__init__(vocab)
        inner = spacy.blank("zh")
        inner.add_pipe("roleyner_ner", config={"dictionary": dictionary})
        inner.add_pipe("roleyner_reranker")
        self._analyzer = ChineseAnalyzer(inner)
        self._parts: list[Component[Any]] = [self._analyzer._ner, self._analyzer._reranker]

    def __call__(self, text: str) -> Doc:
        return self._make_doc(text, self._analyzer.cut(text))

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
