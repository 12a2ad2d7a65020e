"""Runs the Chinese models on plain strings, without making a Doc."""

from collections.abc import Iterable
from itertools import accumulate
from pathlib import Path
from typing import Any

import numpy as np
import spacy
from spacy.language import Language

from ..models import Entry
from ..text.dictionary_files import check_mode, read_dictionary
from ..zh.engine import Analysis
from ..zh.pieces import inner_words
from .components.reranker import find_stages
from .components.tagger import WHITESPACE, ChineseTaggerPipe


class ChineseAnalyzer:
    """An analyzer that gives Chinese words and entities as plain values, for bulk work.

    Threads may share one. It uses the bundled models, or those of `nlp`'s components, whose
    dictionary it then shares. `dictionary` is a file of the user's words, which `dictionary_mode`
    says to "weigh" or to "force".
    """

    def __init__(
        self,
        nlp: Language | None = None,
        dictionary: str | Path | None = None,
        dictionary_mode: str = "weigh",
    ) -> None:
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
        taggers = [pipe for _, pipe in nlp.pipeline if isinstance(pipe, ChineseTaggerPipe)]
        self._tagger: Any = taggers[-1] if taggers else nlp.create_pipe("roleyner_tagger")
        check_mode(dictionary_mode)
        if dictionary is not None:
            self._ner.update_dictionary(read_dictionary(Path(dictionary), "zh", dictionary_mode))

    def analyze(self, text: str) -> Analysis:
        """Return the text's words, with runs of whitespace among them, and its entities."""
        return self._reranker.get_engine(self._ner).analyze(text)

    def cut(self, text: str) -> list[str]:
        """Return the text's words, which join up to it."""
        return self.analyze(text).words

    def tag(self, text: str) -> list[tuple[str, str]]:
        """Return each of the text's words with its part of speech. Whitespace has `_SP`."""
        (words, entities), model = self.analyze(text), self._tagger.get_model()
        ends = [*accumulate(map(len, words), initial=0)]
        tokens = np.array([ends[:-1], [*map(len, words)]], dtype=np.uint64).T.copy()
        labels = {(start, end): label for start, end, label in entities}
        names, dictionary = (*model.labels, WHITESPACE[0]), self._ner.get_dictionary()
        rows = []
        for word, start, tag in zip(words, ends, model.tag(text, tokens).tolist(), strict=False):
            tag = model.entity_tags.get(labels.get((start, start + len(word))), tag)
            entry = dictionary.get(word) if dictionary else None
            rows.append((word, entry.tag if entry and entry.tag else names[tag]))
        return rows

    def tokenize(self, text: str, search: bool = False) -> list[tuple[str, int, int]]:
        """Return each word with its start and end in the text.

        With `search`, the shorter words inside a long one come before it.
        """
        engine, rows, at = self._reranker.get_engine(self._ner), [], 0
        for word in engine.analyze(text).words:
            inner = inner_words(word, engine.is_word) if search else ()
            rows += [(word[start:end], at + start, at + end) for start, end in inner]
            rows.append((word, at, at + len(word)))
            at += len(word)
        return rows

    def cut_for_search(self, text: str) -> list[str]:
        """Return the text's words, with the shorter words inside each long one before it."""
        return [word for word, _, _ in self.tokenize(text, search=True)]

    def add_words(self, entries: Iterable[Entry], force: bool = True) -> None:
        """Add words and `(word, label)` pairs. Without `force`, the context may overrule them."""
        self._ner.add_words(entries, force)

    def remove_words(self, words: Iterable[str]) -> None:
        """Make sure that none of these words is ever one token."""
        self._ner.remove_words(words)
