"""A Doc as a line of JSON: the row of `Doc.to_json`, with scores, senses and the user's fields.

`Doc.to_json` and the encoder would take twice as long as the Chinese pipeline does, so the tokens
are written straight from their attributes' array.
"""

import json
from functools import lru_cache
from typing import Any

from spacy.attrs import DEP, HEAD, IDX, LEMMA, LENGTH, MORPH, POS, TAG
from spacy.morphology import Morphology
from spacy.tokens import Doc, Span

from ..corpus.jsonl import Row
from ..pipeline.doc.cache import text_of
from ..pipeline.doc.columns import SENSES, extension_key, get_columns
from ..pipeline.doc.entities import score_key

_encode = json.JSONEncoder(ensure_ascii=False).encode
_quote = lru_cache(maxsize=50_000)(_encode)
_ATTRIBUTES = {"tag": TAG, "pos": POS, "morph": MORPH, "lemma": LEMMA, "dep": DEP}
_VALUED = frozenset({"DATE", "TIME", "MONEY", "PERCENT", "QUANTITY"})
_RESTORATION = "entry_word", "entry_class", "ellipses", "restored_text"


def render_json(doc: Doc, fields: Row) -> str:
    """Return a Doc and the user's fields as one line of JSON."""
    row = _describe(doc)
    written = {}
    for key, value in fields.items():
        # A field of the user's that has one of our names is not lost.
        if key == "tokens" or (key in row and row[key] != value):
            while key in fields:
                key = f"input_{key}"
        written[key] = value
    return f'{_encode(written | row)[:-1]}, "tokens": [{_write_tokens(doc)}]}}\n'


def _describe(doc: Doc) -> Row:
    row: Row = {"text": text_of(doc)}
    if doc.has_annotation("ENT_IOB"):
        row["ents"] = [describe_entity(span) for span in doc.ents]
    if doc.has_annotation("SENT_START"):
        row["sents"] = [{"start": one.start_char, "end": one.end_char} for one in doc.sents]
    if doc.cats:
        row["cats"] = {label: float(score) for label, score in doc.cats.items()}
    if doc.spans:
        row["spans"] = {
            key: [_describe_span(span, doc.user_data, key == SENSES) for span in group]
            for key, group in doc.spans.items()
        }
    data = doc.user_data
    if data.get(extension_key("ellipses")) is not None:
        row |= {name: data.get(extension_key(name)) for name in _RESTORATION}
    if (units := data.get(extension_key("descriptions"))) is not None:
        row["descriptions"] = units
    return row


def describe_entity(span: Span) -> Row:
    """Return an entity's offsets and label, with its `score` and its `value` if it has them."""
    start, end, label = span.start_char, span.end_char, span.label_
    entity: Row = {"start": start, "end": end, "label": label}
    if (score := span.doc.user_data.get(score_key(start, end))) is not None:
        entity["score"] = round(score, 4)
    if label in _VALUED and (value := span._.entity_value) is not None:
        entity["value"] = value
    return entity


def _describe_span(span: Span, data: dict[Any, Any], is_sense: bool) -> Row:
    start = span.start_char
    row = {"start": start, "end": span.end_char, "label": span.label_, "kb_id": span.kb_id_}
    for name in ("synset", "relative") if is_sense else ():
        row[name] = data.get(extension_key(name, start))
    return row


def _write_tokens(doc: Doc) -> str:
    table = get_columns(doc, [IDX, LENGTH, HEAD, *_ATTRIBUTES.values()])
    starts, lengths, heads, *columns = table.T
    edges = zip(starts.tolist(), (starts + lengths).tolist(), strict=True)
    parts = [[f'{{"id": {i}, "start": {a}, "end": {b}' for i, (a, b) in enumerate(edges)]]
    for name, column in zip(_ATTRIBUTES, columns, strict=True):
        if any(ids := column.tolist()):
            values = {one: doc.vocab.strings[one] for one in set(ids)}
            if name == "morph":
                values[doc.vocab.strings[Morphology.EMPTY_MORPH]] = ""
            cells = {one: f', "{name}": {_quote(text)}' for one, text in values.items()}
            parts.append([*map(cells.__getitem__, ids)])
            if name == "dep":
                steps = heads.view("i8").tolist()
                parts.append([f', "head": {i + step}' for i, step in enumerate(steps)])
    return "}, ".join(map("".join, zip(*parts, strict=True))) + "}" * bool(len(doc))
