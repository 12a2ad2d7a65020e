"""Runs the Chinese models on plain strings, without making a Doc."""

from collections.abc import Iterable

import spacy
from spacy.language import Language

from ..models import Entry
from ..zh.engine import Analysis
from .components.reranker import find_stages


class ChineseAnalyzer:
    """An analyzer that gives Chinese words and entities as plain values, for bulk work.

    Threads may share one. It uses the bundled models, or those of `nlp`'s roleyner_ner and
    roleyner_reranker.
    """

    def __init__(self, nlp: Language | None = None) -> None:
        if nlp is None:
            nlp = spacy.blank("zh")
            nlp.add_pipe("roleyner_ner")
            nlp.add_pipe("roleyner_reranker")
        if not isinstance(nlp, Language):
            raise TypeError(f"Expected a pipeline such as spacy.load returns, but got {nlp!r:.40}.")
        if not (stages := find_stages(nlp.pipeline)):
            raise ValueError(
                "ChineseAnalyzer needs a pipeline with roleyner_ner and roleyner_reranker, and "
                f"this one has {nlp.pipe_names}. Add them with nlp.add_pipe."
            )
        self._ner, self._reranker = stages

    def analyze(self, text: str) -> Analysis:
        """Return the text's words, with runs of whitespace among them, and its entities."""
        return self._reranker.get_engine(self._ner).analyze(text)

    def cut(self, text: str) -> list[str]:
        """Return the text's words, which join up to it."""
        return self.analyze(text).words

    def add_words(self, entries: Iterable[Entry]) -> None:
        """Add words that are never cut, and `(word, label)` pairs that are always entities."""
        self._ner.add_words(entries)
