"""Reads and writes a Doc's entities and their scores."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from spacy.attrs import ENT_IOB, ENT_TYPE, IDX, LENGTH
from spacy.tokens import Doc, Span

from ...kernels.text.columns import entity_rows
from ...models import Entity, ScoredEntity
from .columns import extension_key, get_columns, set_columns

OUTSIDE, BEGINS = 2, 3  # spaCy's codes for IOB
_TOKENS = [IDX, LENGTH, ENT_IOB]


def exact_span(doc: Doc, start: int, end: int, label: int | str, **ids: Any) -> Span:
    """Return the Span between two character offsets. Raise ValueError if one cuts a token."""
    span = doc.char_span(start, end, label, **ids)
    if span is None:
        raise ValueError(f"The span from character {start} to {end} ends inside a word.")
    return span


def entity_offsets(doc: Doc) -> list[Entity]:
    """Return the start, end and label of each of the Doc's entities, in characters."""
    return [(span.start_char, span.end_char, span.label_) for span in doc.ents]


def settled_entities(doc: Doc) -> list[Span]:
    """Return the Doc's entities, and an unlabelled span for each token blocked from being one."""
    marks = doc.to_array(ENT_IOB).tolist()
    if BEGINS not in marks:
        return []
    entities = {span.start: span for span in doc.ents}
    return [entities.get(i) or doc[i : i + 1] for i, mark in enumerate(marks) if mark == BEGINS]


def score_key(start: int, end: int) -> Any:
    """Return the `user_data` key of the score of the entity at these character offsets."""
    return extension_key("entity_score", start, end)


def write_entities(doc: Doc, entities: Sequence[ScoredEntity]) -> bool:
    """Write the entities and their scores to the Doc, which is faster than making Spans.

    Return False, and write nothing, if another pipe has marked entities or one misses a token edge.
    """
    rows = entity_rows(get_columns(doc, _TOKENS), entities, doc.vocab.strings.add)
    if rows is None:
        return False
    set_columns(doc, [ENT_IOB, ENT_TYPE], rows)
    for start, end, _, score in entities:
        doc.user_data[score_key(start, end)] = score
    return True


def set_entities(
    doc: Doc, kept: Collection[Span], found: Iterable[tuple[Span, float]]
) -> list[Span]:
    """Set the Doc's entities to `kept`, plus each of `found` that overlaps no earlier one.

    Write the scores of the spans that were added from `found`, and return those spans.
    """
    taken = {i for span in kept for i in range(span.start, span.end)}
    added = []
    for span, score in found:
        tokens = range(span.start, span.end)
        if tokens and taken.isdisjoint(tokens):
            taken.update(tokens)
            added.append(span)
            doc.user_data[score_key(span.start_char, span.end_char)] = score
    doc.set_ents([*kept, *added], blocked=[span for span in kept if not span.label])
    return added
