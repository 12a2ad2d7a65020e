"""The work on one batch, which is the same in this process, in another, and on a cluster."""

import gc
import threading
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc, DocBin

from ..bundled import LANGUAGES, load
from ..corpus.jsonl import TOO_DEEP, Row, get_text
from ..io.reading import line_error
from ..pipeline.doc.building import is_overgrown
from .inputs import Record
from .rendering import RENDERERS, OutputFormat

_ELLIPSIS = "roleyner_ellipsis"
_lock = threading.Lock()


def load_pipeline(lang: str | None, name: str | None) -> Language:
    """Load the pipeline that `--pipeline` names, or else the bundled one of `--lang`."""
    if name is None:
        if lang is None:
            raise ValueError(f"Give --lang ({', '.join(LANGUAGES)}) or --pipeline.")
        return load(lang)
    try:
        nlp = spacy.load(name)
    except ValueError as error:
        raise ValueError(f"The pipeline {name} cannot be loaded: {error}") from None
    if lang not in (None, nlp.lang):
        raise ValueError(f"The pipeline {name} is for '{nlp.lang}', not '{lang}'. Drop --lang.")
    return nlp


def pipeline_files(name: str | None) -> list[Path]:
    """List the files of a pipeline that is saved in a folder, which no output may replace."""
    return list(Path(name).rglob("*")) if name and Path(name).is_dir() else []


class Result(NamedTuple):
    """What a batch gave, and the message of the error that ended it early, if one did."""

    # Of the records before any that failed: text, or the bytes of a DocBin
    output: str | bytes
    documents: int
    error: str | None


@dataclass(frozen=True)
class Job:
    """Annotates and renders batches. It is small, so that it can be sent with each of them."""

    lang: str | None
    pipeline: str | None
    output_format: OutputFormat
    # None restores the articles.
    restore: bool | None
    # Tells one run from the next, as a cluster's workers outlive both.
    run: str = ""

    def __call__(self, batch: list[Record]) -> Result:
        """Annotate the records, with a pipeline that each process loads once."""
        with _lock:
            if is_overgrown(_annotator(self).nlp.vocab, _annotator(self).words_at_load):
                _annotator.cache_clear()
                gc.collect()
            annotator = _annotator(self)
        outputs, error = [], None
        for record, doc in zip(batch, annotator.nlp.pipe(one.text for one in batch), strict=True):
            try:
                fields = record.read_fields()
                outputs.append(
                    self._render(annotator.restore(doc, fields, record.is_article), fields)
                )
            except (ValueError, RecursionError) as problem:
                reason = TOO_DEEP if isinstance(problem, RecursionError) else str(problem)
                error = str(line_error(record.file, record.line, reason))
                break
        if self.output_format is not OutputFormat.docbin:
            return Result("".join(outputs), len(outputs), error)
        return Result(DocBin(docs=outputs, store_user_data=True).to_bytes(), len(outputs), error)

    def _render(self, doc: Doc, fields: Row) -> Any:
        """The Doc's text in the output format, or for a DocBin the Doc with its fields."""
        if self.output_format is not OutputFormat.docbin:
            return RENDERERS.get(self.output_format.value)(doc, fields)
        if fields:
            doc.user_data["fields"] = _storable(fields)
        return doc


def _storable(fields: Row) -> Row:
    try:
        srsly.msgpack_dumps(fields)
    except (OverflowError, ValueError) as error:
        raise ValueError(
            f"a DocBin cannot hold its fields ({error}). Use --format jsonl."
        ) from None
    return fields


class _Annotator:
    def __init__(self, job: Job) -> None:
        self.nlp = nlp = load_pipeline(job.lang, job.pipeline)
        self.words_at_load = len(nlp.vocab)
        own = [name for name in nlp.pipe_names if nlp.pipe_factories[name] == _ELLIPSIS]
        self._always, self._restorer = job.restore, None
        if own and job.restore is not False:
            # It needs each row's title, and so runs apart, with whatever follows it.
            self._always = True
            later = nlp.pipe_names[nlp.pipe_names.index(own[0]) :]
            self._restorer = [nlp.remove_pipe(name)[1] for name in later]
        elif own:
            nlp.remove_pipe(own[0])
        elif job.restore or (job.restore is None and nlp.lang == "ko"):
            self._restorer = [nlp.create_pipe(_ELLIPSIS)]

    def restore(self, doc: Doc, fields: Row, is_article: bool) -> Doc:
        if self._restorer and (self._always or is_article):
            doc._.entry_word = get_text(fields, "title", "") or None
            doc._.entry_class = get_text(fields, "entry_class", "") or None
            for pipe in self._restorer:
                doc = pipe(doc)
        return doc


_annotator = lru_cache(maxsize=1)(_Annotator)
