"""`roleyner_tagger` for English, and `roleyner.EnglishTokenizer.v1`."""

import re
from array import array
from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import DEP, LEMMA, ORTH, POS, SENT_START, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex
from spacy.vocab import Vocab

from ..en.penn import PENN_TO_UNIVERSAL
from ..kernels.columns import describe_tokens
from ..models import EnglishTaggerModel
from .docs import add_for_good, get_columns, in_memory_zone, set_columns
from .tagger import WHITESPACE, BaseTagger

_WRITTEN = [TAG, POS, LEMMA, SENT_START]
_NO_START = 2**64 - 1  # spaCy's -1
_LONG_RUN = r"[\W_]{16,}"
_LONGEST_CHUNK = 400
_MOST_CACHED = 100_000


def make_tokenizer(nlp: Language) -> Tokenizer:
    """spaCy's takes quadratic time to strip signs one by one, so this strips a long run whole."""
    defaults = nlp.Defaults
    return Tokenizer(
        nlp.vocab,
        rules=defaults.tokenizer_exceptions,
        prefix_search=compile_prefix_regex([_LONG_RUN, *(defaults.prefixes or ())]).search,
        suffix_search=compile_suffix_regex([_LONG_RUN, *(defaults.suffixes or ())]).search,
        infix_finditer=compile_infix_regex(defaults.infixes or ()).finditer,
        token_match=re.compile(rf"\S{{{_LONGEST_CHUNK}}}|{_LONG_RUN}$").match,
        url_match=defaults.url_match,
    )


class _Rows(dict[tuple[str, int], bytes]):
    """The ids of TAG, POS and LEMMA, by a word and the model's state for it."""

    def __init__(self, vocab: Vocab, model: EnglishTaggerModel, revision: int) -> None:
        self.vocab, self._model, self.revision = vocab, model, revision

    def __reduce__(self) -> tuple[Any, ...]:
        return _Rows, (self.vocab, self._model, self.revision)

    def __missing__(self, key: tuple[str, int]) -> bytes:
        (word, state), strings = key, self.vocab.strings
        tag, pos = self._model.pairs[state] if state >= 0 else WHITESPACE
        lemma = self._model.lemmatize(word, tag, pos) if state >= 0 else word
        row = array("Q", [add_for_good(strings, tag), IDS[pos], strings.add(lemma), 0]).tobytes()
        if len(self) < _MOST_CACHED and not in_memory_zone(self.vocab):
            self[key] = row
        return row


class EnglishTagger(BaseTagger[EnglishTaggerModel]):
    languages = ("en",)
    _caches: tuple[dict[int, str], _Rows] | None = None

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        # A sourced pipe meets Docs of another vocab than its own, which need the strings too.
        caches = self._caches
        if not caches or caches[1].revision != self._revision or caches[1].vocab is not doc.vocab:
            caches = self._caches = {}, _Rows(doc.vocab, model, self._revision)
        words, known = caches
        table = get_columns(doc, [ORTH, *_WRITTEN, DEP])
        tokens = describe_tokens(table, 1, words, doc.vocab.strings.__getitem__)
        tags, pos, lemmas, marks, parse = table[:, 1:].T.tolist()
        # A parse settles the sentences.
        parsed = any(parse)
        states, starts = model.tag(tokens, [mark or -1 for mark in marks] if parsed else marks)
        data = bytearray().join(map(known.__getitem__, zip(tokens, states, strict=True)))
        rows = np.frombuffer(data, dtype=np.uint64).reshape(-1, len(_WRITTEN))
        rows[:, 3] = (
            marks if parsed else [m or s or _NO_START for m, s in zip(marks, starts, strict=True)]
        )
        if not self._overwrite and (any(tags) or any(pos) or any(lemmas)):
            self._follow_tags(doc.vocab.strings, tokens, table[:, 1:], rows)
        set_columns(doc, _WRITTEN, rows)
        return doc

    def _follow_tags(
        self,
        strings: StringStore,
        tokens: list[str],
        present: NDArray[np.uint64],
        rows: NDArray[np.uint64],
    ) -> None:
        """Keep what is set. A token's own tag decides the UPOS and the lemma that it lacks."""
        for i in np.flatnonzero((present[:, 0] != 0) & (present[:, 0] != rows[:, 0])).tolist():
            tag = strings[present.item(i, 0)]
            if pos := PENN_TO_UNIVERSAL.get(tag):
                rows[i, 1] = int(IDS[pos])
                rows[i, 2] = strings.add(self._model.lemmatize(tokens[i], tag, pos))
        rows[:, :3] = np.where(present[:, :3], present[:, :3], rows[:, :3])
