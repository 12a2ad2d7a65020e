"""Moves everything on a Doc over to new tokens."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from spacy.attrs import DEP, IDX, LEMMA, LENGTH, MORPH, NORM, ORTH, POS, SENT_START, TAG
from spacy.tokens import Doc, Span, SpanGroup

from ...models import AN_ENTITY, ONE_TOKEN, FixedSpan
from .building import make_doc
from .columns import get_columns, set_columns
from .entities import exact_span

# What belongs to one token, and means nothing for another
_ANNOTATION = {"tags": TAG, "UPOS": POS, "lemmas": LEMMA, "morphology": MORPH, "parse": DEP}
_COLUMNS = [*_ANNOTATION.values(), SENT_START]
_LEMMA = _COLUMNS.index(LEMMA)


class Retokenizer:
    """Plans and makes a Doc with other tokens, on which nothing of the old one is lost.

    `entities` are those to keep, and `dropped` are keys of `user_data` to leave behind.
    """

    def __init__(self, doc: Doc, entities: Collection[Span], dropped: Collection[Any] = ()) -> None:
        self._dropped = dropped
        self.doc = doc
        self.entities = entities
        table = get_columns(doc, [IDX, LENGTH, ORTH, NORM, *_COLUMNS])
        self.tokens, self.rows = table[:, :2].tolist(), table[:, 4:]
        # spaCy itself starts a sentence at the first token. Most Docs have nothing more.
        self.annotated = np.count_nonzero(self.rows) > 1 or doc.tensor.size > 0
        self.norms = _custom_norms(doc, table[:, :4].tolist())
        # The spans that the new tokens must respect for nothing to be lost
        self.fixed = list(self._fixed_spans())

    def _fixed_spans(self) -> Iterator[FixedSpan]:
        doc = self.doc
        yield from ((span.start_char, span.end_char, AN_ENTITY) for span in self.entities)
        for group in doc.spans.values():
            yield from ((span.start_char, span.end_char, 0) for span in group)
        if self.annotated:
            yield from ((i, i, 0) for i, mark in self._sentence_marks().items() if mark == 1)
        token_starts = set(self.norms)
        # spaCy keys an extension's value by the characters of its token or span.
        for key in (key for key in doc.user_data if key not in self._dropped):
            if isinstance(key, tuple) and len(key) == 4 and key[0] == "._." and key[2] is not None:
                if key[3] is None:
                    token_starts.add(key[2])
                else:
                    yield key[2], key[3], 0
        if token_starts:
            for start, length in self.tokens:
                if start in token_starts:
                    yield start, start + length, ONE_TOKEN

    def harmless(self, words: Sequence[Sequence[Any]]) -> Sequence[Sequence[Any]]:
        """Return those of the character spans whose edges cut no token that must stay whole."""
        if not words:
            return words
        whole = [(start, end) for start, end, flags in self.fixed if flags == ONE_TOKEN]
        inside = {offset for start, end in whole for offset in range(start + 1, end)}
        return [word for word in words if inside.isdisjoint(word[:2])]

    def split(
        self, text: str, spans: Sequence[Sequence[Any]], words: Sequence[Sequence[Any]], name: str
    ) -> tuple[Doc, list[Span]]:
        """Cut the tokens at the edges of `spans`, and join those inside each of `words`.

        Both hold character offsets. Return the Doc and its entities, as `apply` does.
        """
        edges = {0, len(text), *(at for a, length in self.tokens for at in (a, a + length))}
        words = self.harmless(words)
        edges -= {offset for start, end, _ in words for offset in range(start + 1, end)}
        edges |= {edge for one in (*self.harmless(spans), *words, *self.fixed) for edge in one[:2]}
        pieces = [text[start:end] for start, end in pairwise(sorted(edges))]
        return self.apply(text, pieces, self.fixed, name, inherit=True)

    def apply(
        self, text: str, words: list[str], fixed: list[FixedSpan], name: str, inherit: bool = False
    ) -> tuple[Doc, list[Span]]:
        """Return a Doc whose tokens are `words`, and the kept entities as spans of it.

        The entities are not yet set. Raise ValueError, naming the component `name`, if annotation
        on the tokens would be lost. With `inherit`, new tokens take the tags of the old ones, so
        only a parse or a tensor is refused.
        """
        old = self.doc
        for key in self._dropped:
            old.user_data.pop(key, None)
        new = make_doc(old.vocab, text, words, fixed)
        if self.annotated:
            tokens = get_columns(new, [IDX, LENGTH, ORTH]).tolist()
            if [token[:2] for token in tokens] == self.tokens:
                return old, list(self.entities)
            self._refuse_token_annotation(name, ["parse"] if inherit else _ANNOTATION)
            self._inherit(new, tokens)
        if self.norms:
            norms = [self.norms.get(start, 0) for start in new.to_array(IDX).tolist()]
            set_columns(new, [NORM], np.array(norms, dtype=np.uint64))
        new.user_data, new.cats, new.sentiment = old.user_data, old.cats, old.sentiment
        new.user_hooks = old.user_hooks
        new.user_span_hooks, new.user_token_hooks = old.user_span_hooks, old.user_token_hooks
        new.has_unknown_spaces = old.has_unknown_spaces
        new._context = old._context
        for key, group in old.spans.items():
            spans = [_move(span, new) for span in group]
            new.spans[key] = SpanGroup(new, name=group.name, attrs=group.attrs, spans=spans)
        return new, [_move(span, new) for span in self.entities]

    def _sentence_marks(self) -> dict[int, int]:
        return {
            start: mark
            for (start, _), mark in zip(self.tokens, self.rows[:, -1].tolist(), strict=True)
            if mark
        }

    def _inherit(self, new: Doc, tokens: list[list[int]]) -> None:
        """Give each new token the tags of the old token in which it starts.

        If the old token had a lemma, a token with other edges gets its own text as its lemma.
        """
        starts = [start for start, _ in self.tokens]
        sources = [bisect_right(starts, start) - 1 for start, _, _ in tokens]
        rows = self.rows[sources]
        for i, (source, token) in enumerate(zip(sources, tokens, strict=True)):
            if self.tokens[source] != token[:2]:
                rows[i, _LEMMA] = rows[i, _LEMMA] and token[2]
                rows[i, -1] *= starts[source] == token[0]
        present = np.flatnonzero(rows.any(axis=0)).tolist()
        if present:
            set_columns(new, [_COLUMNS[i] for i in present], rows[:, present])

    def _refuse_token_annotation(self, name: str, kinds: Collection[str]) -> None:
        columns = zip(_ANNOTATION, self.rows.T, strict=False)
        lost = [kind for kind, column in columns if kind in kinds and column.any()]
        lost += ["tensor"] if self.doc.tensor.size else []
        if lost:
            raise ValueError(
                f"'{name}' cuts the text into new tokens, which would destroy the "
                f"{' and '.join(lost)} already on this Doc. Put it, with roleyner_ner, before "
                "every pipe that annotates tokens."
            )


def _custom_norms(doc: Doc, rows: list[list[int]]) -> dict[int, int]:
    """Return the norms that were set on tokens and not on their lexemes, by first character."""
    return {
        start: norm
        for start, _, orth, norm in rows
        if norm != orth and norm != doc.vocab[orth].norm
    }


def _move(span: Span, doc: Doc) -> Span:
    if not len(span):
        at = int(np.searchsorted(doc.to_array(IDX), span.start_char))
        return Span(doc, at, at, span.label, kb_id=span.kb_id, span_id=span.id)
    return exact_span(
        doc, span.start_char, span.end_char, span.label, kb_id=span.kb_id, span_id=span.id
    )
