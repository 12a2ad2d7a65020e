import json
from collections.abc import Callable
from enum import Enum
from pathlib import Path
from typing import Annotated

import spacy
from spacy.language import Language
from spacy.tokens import Doc
from typer import Argument, Option

from ..bundled import LANGUAGES, load
from ..corpus.jsonl import Row
from ..pipeline.docs import SENSES
from ..textfile import STANDARD_INPUT, check_readable
from .inputs import InputFormat, read_records


class Format(str, Enum):
    text = "text"
    jsonl = "jsonl"


def annotate(
    files: Annotated[
        list[Path] | None, Argument(help="Files with one document a line, or standard input.")
    ] = None,
    lang: Annotated[
        str | None, Option(help=f"Use the bundled pipeline for: {', '.join(LANGUAGES)}.")
    ] = None,
    pipeline: Annotated[str | None, Option(help="Use this installed or saved pipeline.")] = None,
    text: Annotated[str | None, Option(help="Annotate this string instead of files.")] = None,
    input_format: Annotated[
        InputFormat, Option(help="Lines of text, or JSON Lines with a text and perhaps a title.")
    ] = InputFormat.auto,
    restore: Annotated[
        bool | None,
        Option(help="Put omitted Korean entry words back. By default, where a row has a title."),
    ] = None,
    output_format: Annotated[
        Format, Option("--format", help="Words with [entities]LABEL, or rows of Doc.to_json.")
    ] = Format.text,
    encoding: Annotated[str, Option(help="For files without a byte-order mark.")] = "utf-8",
) -> None:
    """Print the words of each line, with their entities or senses, or restore articles."""
    if text is not None and files:
        raise ValueError("Give either --text or files, not both.")
    for path in files or ():
        check_readable(path)
    nlp = _load_pipeline(lang, pipeline)
    records = read_records(files or [STANDARD_INPUT], input_format, encoding, nlp.max_length)
    if restore is None and "roleyner_ellipsis" in nlp.pipe_factories.values():
        restore = True
    restorer = _get_restorer(nlp, restore)
    render = _render_json if output_format is Format.jsonl else _render_text
    # One at a time, so that every line before a bad one is printed.
    for record in records if text is None else [{"text": text}]:
        doc = nlp(record["text"])
        if restorer and (restore or (restore is None and record.get("title"))):
            doc._.entry_word, doc._.entry_class = record.get("title"), record.get("entry_class")
            doc = restorer(doc)
        print(render(doc, record))


def _get_restorer(nlp: Language, restore: bool | None) -> Callable[[Doc], Doc] | None:
    """It is taken out of the pipeline, since only some rows may need it."""
    factory = "roleyner_ellipsis"
    name = next((name for name, one in nlp.pipe_factories.items() if one == factory), None)
    if name is not None:
        return nlp.remove_pipe(name)[1]
    return nlp.create_pipe(factory) if restore or nlp.lang == "ko" else None


def _load_pipeline(lang: str | None, name: str | None) -> Language:
    if name is None:
        if lang is None:
            raise ValueError(f"Give --lang ({', '.join(LANGUAGES)}) or --pipeline.")
        return load(lang)
    nlp = spacy.load(name)
    if lang not in (None, nlp.lang):
        raise ValueError(f"The pipeline {name} is for '{nlp.lang}', not '{lang}'. Drop --lang.")
    return nlp


def _render_text(doc: Doc, record: Row) -> str:
    if doc._.restored_text is not None:
        return " ".join(doc._.restored_text.splitlines())
    words = [token.text for token in doc]
    for span in doc.spans.get(SENSES, ()):
        words[span.start] = "[" + words[span.start]
        words[span.end - 1] += "]" + (span[0]._.synset or span.kb_id_)
    for span in doc.ents:
        words[span.start] = "[" + words[span.start]
        words[span.end - 1] += "]" + span.label_
    return " ".join(word for word in words if not word.isspace())


def _render_json(doc: Doc, record: Row) -> str:
    row = record | doc.to_json()
    if doc._.ellipses is not None:
        names = "entry_word", "entry_class", "ellipses", "restored_text"
        row |= {name: doc._.get(name) for name in names}
    for entity, span in zip(row.get("ents", ()), doc.ents, strict=True):
        if span._.entity_score is not None:
            entity["score"] = round(span._.entity_score, 4)
    for sense, span in zip(
        row.get("spans", {}).get(SENSES, ()), doc.spans.get(SENSES, ()), strict=True
    ):
        sense |= {"synset": span[0]._.synset, "relative": span[0]._.relative}
    return json.dumps(row, ensure_ascii=False)
