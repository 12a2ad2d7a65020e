"""A Doc in each of the output formats."""

from enum import Enum
from html import escape
from itertools import filterfalse

import catalogue
from spacy.attrs import IDX, LENGTH
from spacy.tokens import Doc, Span

from ..corpus.jsonl import Row
from ..pipeline.doc.cache import text_of
from ..pipeline.doc.columns import SENSES, extension_key, get_columns
from .json_rows import render_json


class OutputFormat(str, Enum):
    """The choices of `annotate --format`."""

    text = "text"
    jsonl = "jsonl"
    csv = "csv"
    tsv = "tsv"
    conll = "conll"
    docbin = "docbin"
    html = "html"


def _labelled(doc: Doc) -> list[tuple[Span, str]]:
    """Return the entities, and the senses that lie outside them, each with its label."""
    entities, data = [(span, span.label_) for span in doc.ents], doc.user_data
    if SENSES not in doc.spans:
        return entities
    taken = {i for span, _ in entities for i in range(span.start, span.end)}
    senses = [
        (span, data.get(extension_key("synset", span.start_char)) or span.kb_id_)
        for span in doc.spans[SENSES]
        if not taken or taken.isdisjoint(range(span.start, span.end))
    ]
    return sorted(senses + entities, key=lambda one: one[0].start)


def _words(doc: Doc) -> list[str]:
    """Return the tokens' texts, without Token objects, which cost as much as tagging does."""
    text, (starts, lengths) = text_of(doc), get_columns(doc, [IDX, LENGTH]).T.tolist()
    return [text[start : start + length] for start, length in zip(starts, lengths, strict=True)]


def render_text(doc: Doc, fields: Row) -> str:
    """Return a line of words with bracketed labels, or else the restored text."""
    if (restored := doc.user_data.get(extension_key("restored_text"))) is not None:
        return " ".join(restored.splitlines()) + "\n"
    words = _words(doc)
    for span, label in _labelled(doc):
        words[span.start] = "[" + words[span.start]
        words[span.end - 1] += "]" + label
    return " ".join(filterfalse(str.isspace, words)) + "\n"


def render_conll(doc: Doc, fields: Row) -> str:
    """Return the text as a comment, and then a token and its BIO tag a line."""
    tags = ["O"] * len(doc)
    for span, label in _labelled(doc):
        label = " ".join(label.replace("\0", " ").split())
        tags[span.start : span.end] = [f"B-{label}", *[f"I-{label}"] * (len(span) - 1)]
    rows = [
        f"{' '.join(parts)}\t{tag}\n"
        for word, tag in zip(_words(doc), tags, strict=True)
        if (parts := word.split())
    ]
    return f"# text = {' '.join(text_of(doc).split())}\n{''.join(rows)}\n" if rows else ""


def render_entities(text: str, spans: list[tuple[int, int, str]]) -> str:
    """Return displaCy's HTML for a text and its labelled character spans."""
    from spacy import displacy

    # displaCy escapes the text, but not the labels.
    ents = [{"start": start, "end": end, "label": escape(label)} for start, end, label in spans]
    return displacy.render({"text": text, "ents": ents}, style="ent", manual=True, jupyter=False)


def render_html(doc: Doc, fields: Row) -> str:
    """Return a section of the page, with the row's fields and any restored text."""
    text = text_of(doc)
    notes = ", ".join(f"{key}: {value}" for key, value in fields.items() if value != text)
    parts = [f"<p class=note>{escape(notes)}</p>"] * bool(notes)
    parts += [
        render_entities(
            text, [(one.start_char, one.end_char, label) for one, label in _labelled(doc)]
        )
    ]
    if doc._.restored_text not in (None, text):
        parts += [f"<p class=restored>{escape(doc._.restored_text)}</p>"]
    return f"<section>{''.join(parts)}</section>\n"


RENDERERS = catalogue.create("spacy_roleyner", "renderers")
RENDERERS.register("text", func=render_text)
RENDERERS.register("jsonl", func=render_json)
RENDERERS.register("conll", func=render_conll)
RENDERERS.register("html", func=render_html)

PAGE_START = """<!DOCTYPE html>
<html><head><meta charset="utf-8"><title>spacy-roleyner</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 16px/1.5 system-ui, sans-serif; margin: 2em; color: #222; background: #fff }
section { margin-bottom: 1em; padding-bottom: 1em; border-bottom: 1px solid #ddd; overflow-x: auto }
h2 { font-size: 1em }
.note { color: #666; font-size: 0.85em }
.restored { white-space: pre-wrap }
table { border-spacing: 3px }
th, td { padding: 0.2em 0.6em; text-align: left; white-space: nowrap }
th { color: #666; font-weight: normal }
td.node { text-align: center; border-radius: 0.35em; background: #eee }
td.won { background: #bfe8c6; font-weight: bold }
</style></head><body>
"""
PAGE_END = "</body></html>\n"
