"""Moves everything on a Doc over to new tokens."""

from collections.abc import Collection

import numpy as np
from spacy.attrs import (
    DEP,
    IDX,
    LEMMA,
    LENGTH,
    MORPH,
    POS,
    SENT_START,
    TAG,
)
from spacy.tokens import Doc, Span, SpanGroup

from ..models import AN_ENTITY, ONE_TOKEN, FixedSpan
from .docs import make_doc

# What belongs to one token, and means nothing for another
_TOKEN_ATTRIBUTES = {
    "tags": TAG,
    "parts of speech": POS,
    "lemmas": LEMMA,
    "morphology": MORPH,
    "parse": DEP,
}
_COLUMNS = [*_TOKEN_ATTRIBUTES.values(), SENT_START]


class Retokenizer:
    def __init__(self, doc: Doc, entities: Collection[Span]) -> None:
        self.doc = doc
        self.entities = entities
        self.rows = doc.to_array(_COLUMNS)
        # spaCy itself starts a sentence at the first token. Most Docs have nothing more.
        self.annotated = np.count_nonzero(self.rows) > 1 or doc.tensor.size > 0

    def fixed_spans(self) -> list[FixedSpan]:
        """The spans that the new tokens must respect for nothing to be lost."""
        doc = self.doc
        fixed = [(span.start_char, span.end_char, AN_ENTITY) for span in self.entities]
        for group in doc.spans.values():
            fixed += [(span.start_char, span.end_char, 0) for span in group]
        if self.annotated:
            starts = doc.to_array(IDX)[self.rows[:, -1] == 1].tolist()
            fixed += [(start, start, 0) for start in starts]
        lengths = None
        for key in doc.user_data:
            if isinstance(key, tuple) and len(key) == 4 and key[0] == "._." and key[2] is not None:
                start, end = key[2:]
                if end is not None:
                    fixed.append((start, end, 0))
                    continue
                lengths = lengths or dict(doc.to_array([IDX, LENGTH]).tolist())
                if start in lengths:
                    fixed.append((start, start + lengths[start], ONE_TOKEN))
        return fixed

    def apply(
        self, text: str, words: list[str], fixed: list[FixedSpan], name: str
    ) -> tuple[Doc, list[Span]]:
        """The Doc with the new tokens, and the entities as spans of it, which are not yet set."""
        old = self.doc
        new = make_doc(old.vocab, text, words, fixed)
        if self.annotated:
            if np.array_equal(old.to_array([IDX, LENGTH]), new.to_array([IDX, LENGTH])):
                return old, list(self.entities)
            self._refuse_token_annotation(name)
            self._copy_sentences(new)
        new.user_data, new.cats, new.sentiment = old.user_data, old.cats, old.sentiment
        new.user_hooks = old.user_hooks
        new.user_span_hooks, new.user_token_hooks = old.user_span_hooks, old.user_token_hooks
        new.has_unknown_spaces = old.has_unknown_spaces
        new._context = old._context  # type: ignore[attr-defined]
        for key, group in old.spans.items():
            spans = [_move(span, new) for span in group]
            new.spans[key] = SpanGroup(new, name=group.name, attrs=group.attrs, spans=spans)
        return new, [_move(span, new) for span in self.entities]

    def _refuse_token_annotation(self, name: str) -> None:
        found = self.rows.any(axis=0)
        lost = [kind for kind, present in zip(_TOKEN_ATTRIBUTES, found, strict=False) if present]
        lost += ["tensor"] if self.doc.tensor.size else []
        if lost:
            raise ValueError(
                f"'{name}' cuts the text into new tokens, which would destroy the "
                f"{' and '.join(lost)} already on this Doc. Put roleyner_ner and '{name}' before "
                "every pipe that annotates tokens."
            )

    def _copy_sentences(self, new: Doc) -> None:
        marks = dict(zip(self.doc.to_array(IDX).tolist(), self.rows[:, -1].tolist(), strict=True))
        column = [marks.get(start, 0) for start in new.to_array(IDX).tolist()]
        new.from_array([SENT_START], np.array(column, dtype=np.uint64))


def _move(span: Span, doc: Doc) -> Span:
    if not len(span):
        at = int(np.searchsorted(doc.to_array(IDX), span.start_char))
        return Span(doc, at, at, span.label, kb_id=span.kb_id, span_id=span.id)
    return doc.char_span(span.start_char, span.end_char, span.label, span.kb_id, span_id=span.id)
