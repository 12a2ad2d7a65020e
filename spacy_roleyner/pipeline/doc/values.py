"""Reads the value of a span of a Doc, for `span._.entity_value`."""

from datetime import date
from typing import Any

from spacy.tokens import Span

from ...values.reading import CONTEXT_AFTER, CONTEXT_BEFORE, can_read, read_value


def read_span(span: Span, today: date | None) -> dict[str, Any] | None:
    """Return the value of a date, time or amount, or None if it has no definite one.

    `today` is the day from which relative dates are counted.
    """
    doc = span.doc
    if not can_read(span.label_, doc.lang_):
        return None
    # The context comes from tokens, since `doc.text` takes time in the length of the Doc.
    before, start = "", span.start
    while start > 0 and len(before) < CONTEXT_BEFORE:
        start -= 1
        before = doc[start].text_with_ws + before
    text = span.text
    after, end = span.text_with_ws[len(text) :], span.end
    while end < len(doc) and len(after) < CONTEXT_AFTER:
        after += doc[end].text_with_ws
        end += 1
    return read_value(text, span.label_, doc.lang_, before, after, today)
