import json
from collections.abc import Iterator
from enum import Enum
from pathlib import Path
from typing import Annotated

import spacy
from spacy.language import Language
from spacy.tokens import Doc
from typer import Argument, Option

from ..bundled import LANGUAGES, load
from ..pipeline.docs import SENSES
from ..textfile import STANDARD_INPUT, check_readable, line_error, read_lines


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
    output_format: Annotated[
        Format, Option("--format", help="Words with [entities]LABEL, or rows of Doc.to_json.")
    ] = Format.text,
    encoding: Annotated[str, Option(help="For files without a byte-order mark.")] = "utf-8",
) -> None:
    """Print the words of each line, with their entities or senses."""
    if text is not None and files:
        raise ValueError("Give either --text or files, not both.")
    for path in files or ():
        check_readable(path)
    nlp = _load_pipeline(lang, pipeline)
    texts = _read_texts(files or [STANDARD_INPUT], encoding, nlp) if text is None else [text]
    render = _render_json if output_format is Format.jsonl else _render_text
    # One at a time, so that every line before a bad one is printed.
    for doc in nlp.pipe(texts, batch_size=1):
        print(render(doc))


def _load_pipeline(lang: str | None, name: str | None) -> Language:
    if name is None:
        if lang is None:
            raise ValueError(f"Give --lang ({', '.join(LANGUAGES)}) or --pipeline.")
        return load(lang)
    nlp = spacy.load(name)
    if lang not in (None, nlp.lang):
        raise ValueError(f"The pipeline {name} is for '{nlp.lang}', not '{lang}'. Drop --lang.")
    return nlp


def _read_texts(files: list[Path], encoding: str, nlp: Language) -> Iterator[str]:
    for path in files:
        for number, line in read_lines(path, encoding):
            if len(line) > nlp.max_length:
                problem = f"it has {len(line)} characters, and the limit is {nlp.max_length}."
                raise line_error(path, number, f"{problem} Split it into several lines.")
            yield line


def _render_text(doc: Doc) -> str:
    words = [token.text for token in doc]
    for span in doc.spans.get(SENSES, ()):
        words[span.start] = "[" + words[span.start]
        words[span.end - 1] += "]" + (span[0]._.synset or span.kb_id_)
    for span in doc.ents:
        words[span.start] = "[" + words[span.start]
        words[span.end - 1] += "]" + span.label_
    return " ".join(word for word in words if not word.isspace())


def _render_json(doc: Doc) -> str:
    row = doc.to_json()
    for entity, span in zip(row.get("ents", ()), doc.ents, strict=True):
        if span._.entity_score is not None:
            entity["score"] = round(span._.entity_score, 4)
    for sense, span in zip(
        row.get("spans", {}).get(SENSES, ()), doc.spans.get(SENSES, ()), strict=True
    ):
        sense |= {"synset": span[0]._.synset, "relative": span[0]._.relative}
    return json.dumps(row, ensure_ascii=False)
