"""The work on one batch, which is the same in this process, in another, and on a cluster."""

import gc
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import repeat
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
from .dictionaries import add_dictionary
from .entity_table import DELIMITERS, render_entity_rows
from .faults import Fault
from .inputs import Record
from .reference_dates import find_reference_date
from .rendering import RENDERERS, OutputFormat

_ELLIPSIS = "roleyner_ellipsis"
# The formats from which the values of dates can be read
_DATED = OutputFormat.jsonl, OutputFormat.docbin, *DELIMITERS
# What is wrong with the machine, and would be with any row
_NOT_A_ROWS_FAULT = OSError, ImportError, MemoryError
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


def find_language(lang: str | None, name: str | None) -> str:
    """Return the language of the pipeline that `load_pipeline` gives."""
    return str(load_pipeline(lang, name).lang)


def pipeline_files(name: str | None) -> list[Path]:
    """List the files of a pipeline that is saved in a folder, which no output may replace."""
    return list(Path(name).rglob("*")) if name and Path(name).is_dir() else []


class Result(NamedTuple):
    """What a batch gave. Unless the job skips faults, it covers the rows up to the first one."""

    # Text, or the bytes of a DocBin
    output: str | bytes
    # The number of good rows from each of the batch's files, in their order
    documents: dict[str, int]
    faults: list[Fault]


@dataclass(frozen=True)
class Job:
    """Annotates and renders batches. It holds no model, and is sent with each of them."""

    lang: str | None
    pipeline: str | None
    output_format: OutputFormat
    # None restores the articles.
    restore: bool | None
    # Tells one run from the next, as a cluster's workers outlive both.
    run: str = ""
    # The field that holds the text, which a table of entities leaves out
    column: str = "text"
    skips_faults: bool = False
    # In ISO form, for the rows that have none of their own
    reference_date: str | None = None
    # From `pack_dictionary`. It may be large, and `run` tells jobs apart without it.
    dictionary: bytes = field(default=b"", compare=False, repr=False)

    def __call__(self, batch: Sequence[Record | Fault]) -> Result:
        """Annotate the records, with a pipeline that each process loads once."""
        with _lock:
            if is_overgrown(_annotator(self).nlp.vocab, _annotator(self).words_at_load):
                _annotator.cache_clear()
                gc.collect()
            annotator = _annotator(self)
        docs = _pipe(annotator.nlp, [one.text for one in batch if isinstance(one, Record)])
        outputs, faults, documents = [], [], dict[str, int]()
        for item in batch:
            made = self._finish(annotator, item, next(docs)) if isinstance(item, Record) else item
            documents.setdefault(item.file, 0)
            if not isinstance(made, Fault):
                outputs.append(made)
                documents[item.file] += 1
                continue
            faults.append(made)
            if not self.skips_faults:
                break
        if self.output_format is not OutputFormat.docbin:
            return Result("".join(outputs), documents, faults)
        return Result(DocBin(docs=outputs, store_user_data=True).to_bytes(), documents, faults)

    def _finish(self, annotator: "_Annotator", record: Record, doc: Doc | None) -> Any:
        """Return a record's output or its `Fault`. With no Doc, the pipeline runs on it alone."""
        try:
            fields = record.read_fields()
            doc = annotator.nlp(record.text) if doc is None else doc
            doc = annotator.restore(doc, fields, record.is_article)
            if self.output_format in _DATED and (
                day := find_reference_date(fields, self.reference_date)
            ):
                doc._.reference_date = day
            return self._render(doc, fields, record)
        except _NOT_A_ROWS_FAULT:
            raise
        except RecursionError:
            reason = TOO_DEEP
        except ValueError as error:
            reason = str(error)
        except Exception as error:  # A user's component may raise anything.
            reason = f"the pipeline failed on it, with {error!r:.200}."
        return Fault(record.file, str(line_error(record.file, record.line, reason)))

    def _render(self, doc: Doc, fields: Row, record: Record) -> Any:
        """The Doc's text in the output format, or for a DocBin the Doc with its fields."""
        if delimiter := DELIMITERS.get(self.output_format):
            others = {name: value for name, value in fields.items() if name != self.column}
            return render_entity_rows(doc, others, record, delimiter)
        if self.output_format is not OutputFormat.docbin:
            return RENDERERS.get(self.output_format.value)(doc, fields)
        if fields:
            doc.user_data["fields"] = _storable(fields)
        return doc


def _pipe(nlp: Language, texts: list[str]) -> Iterator[Doc | None]:
    """Return the texts' Docs, or only None if the pipeline fails or drops one.

    Components work on many texts at once, so an error does not tell which text caused it.
    """
    with suppress(Exception):
        if len(docs := list(nlp.pipe(texts))) == len(texts):
            return iter(docs)
    return repeat(None)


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
        if job.dictionary:
            add_dictionary(nlp, job.dictionary)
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
