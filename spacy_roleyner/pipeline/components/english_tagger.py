"""`roleyner_tagger` for English."""

from array import array
from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import DEP, IDX, LEMMA, ORTH, POS, SENT_START, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...en.penn import PENN_TO_UNIVERSAL
from ...kernels.text.columns import describe_tokens
from ...models import EnglishTaggerModel, Sample, State
from ..doc.columns import add_for_good, get_columns, in_memory_zone
from ..doc.starts import NO_START, SPLITTER, follows_splitter, rule_on_starts
from .tagger import WHITESPACE, TaggerPipe

_WRITTEN = [TAG, POS, LEMMA, SENT_START]
_MOST_CACHED = 100_000


class _Rows(dict[tuple[str, int], bytes]):
    """The ids of TAG, POS and LEMMA, by a word and the model's state for it."""

    def __init__(self, vocab: Vocab, model: EnglishTaggerModel, revision: object) -> None:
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


class EnglishTaggerPipe(TaggerPipe[EnglishTaggerModel]):
    """Sets tags, UPOS, lemmas and sentence starts on English tokens."""

    columns = _WRITTEN
    languages = ("en",)
    _caches: tuple[dict[int, str], _Rows] | None = None
    # False once it has loaded what release 0.1 saved, whose results must not change
    _follows_splitter = True

    def find(self, doc: Doc) -> NDArray[np.uint64]:
        """Return a row of TAG, POS, LEMMA and SENT_START for each token."""
        model = self.get_model()
        # A sourced pipe meets Docs of another vocab than its own, which need the strings too.
        caches = self._caches
        if (
            not caches
            or caches[1].revision is not self.revision
            or caches[1].vocab is not doc.vocab
        ):
            caches = self._caches = {}, _Rows(doc.vocab, model, self.revision)
        words, known = caches
        table = get_columns(doc, [ORTH, *_WRITTEN, DEP, IDX])
        tokens = describe_tokens(table, 1, words, doc.vocab.strings.__getitem__)
        tags, pos, lemmas, marks, parse, offsets = table[:, 1:].T.tolist()
        # A parse settles the sentences.
        parsed = any(parse)
        if self._follows_splitter and not parsed:
            marks = rule_on_starts(doc, tokens, offsets, marks)
        states, starts = model.tag(tokens, [mark or -1 for mark in marks] if parsed else marks)
        data = bytearray().join(map(known.__getitem__, zip(tokens, states, strict=True)))
        rows = np.frombuffer(data, dtype=np.uint64).reshape(-1, len(_WRITTEN))
        rows[:, 3] = (
            marks if parsed else [m or s or NO_START for m, s in zip(marks, starts, strict=True)]
        )
        if not self._overwrite and (any(tags) or any(pos) or any(lemmas)):
            self._follow_tags(doc.vocab.strings, tokens, table[:, 1:], rows)
        return rows

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        has_learned = super()._learn(samples, nlp)
        self._follows_splitter |= has_learned
        return has_learned

    def _get_extras(self) -> State:
        return SPLITTER if self._follows_splitter else {}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._follows_splitter = follows_splitter(extras) or bundled

    def _follow_tags(
        self,
        strings: StringStore,
        tokens: list[str],
        present: NDArray[np.uint64],
        rows: NDArray[np.uint64],
    ) -> None:
        """Change `rows` to keep the values that are already set on the tokens.

        Where a token has a tag of its own, that tag decides the UPOS and the lemma that it lacks.
        """
        for i in np.flatnonzero((present[:, 0] != 0) & (present[:, 0] != rows[:, 0])).tolist():
            tag = strings[present.item(i, 0)]
            if pos := PENN_TO_UNIVERSAL.get(tag):
                rows[i, 1] = int(IDS[pos])
                rows[i, 2] = strings.add(self._model.lemmatize(tokens[i], tag, pos))
        rows[:, :3] = np.where(present[:, :3], present[:, :3], rows[:, :3])
