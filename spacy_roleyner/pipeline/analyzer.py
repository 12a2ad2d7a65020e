"""The Chinese models without a Doc."""

from collections.abc import Iterable
from typing import NamedTuple

import spacy
from spacy.language import Language

from ..models import Entity, Entry
from .ner import EntityProposer, fix_words
from .reranker import Reranker


class Analysis(NamedTuple):
    words: list[str]
    entities: list[Entity]


class ChineseAnalyzer:
    """Words and entities as plain values, for bulk work. Threads may share one.

    It uses the bundled models, or those of `nlp`'s roleyner_ner and roleyner_reranker.
    """

    def __init__(self, nlp: Language | None = None) -> None:
        from ..zh.stages import run_stages

        if nlp is None:
            nlp = spacy.blank("zh")
            nlp.add_pipe("roleyner_ner")
            nlp.add_pipe("roleyner_reranker")
        if not isinstance(nlp, Language):
            raise TypeError(f"Expected a pipeline such as spacy.load returns, but got {nlp!r:.40}.")
        pipes = {type(pipe): pipe for _, pipe in nlp.pipeline}
        ner, reranker = pipes.get(EntityProposer), pipes.get(Reranker)
        if not (isinstance(ner, EntityProposer) and isinstance(reranker, Reranker)):
            raise ValueError(
                "ChineseAnalyzer needs a pipeline with roleyner_ner and roleyner_reranker, and "
                f"this one has {nlp.pipe_names}. Add them with nlp.add_pipe."
            )
        self._ner, self._reranker, self._run_stages = ner, reranker, run_stages

    def analyze(self, text: str) -> Analysis:
        """`words` join up to the text, so runs of whitespace are among them."""
        proposer, decider = self._ner._require_model(), self._reranker._require_model()
        self._reranker._check_proposer(proposer.name)
        user_words = self._ner._require_dictionary().find(text)
        if not user_words:
            return Analysis(*self._run_stages(proposer, decider, text, ()))
        words, entities = self._run_stages(proposer, decider, text, fix_words(user_words))
        return Analysis(words, sorted([*entities, *(word for word in user_words if word[2])]))

    def cut(self, text: str) -> list[str]:
        return self.analyze(text).words

    def add_words(self, entries: Iterable[Entry]) -> None:
        """As `add_words` of roleyner_ner, whose dictionary this is."""
        self._ner.add_words(entries)
