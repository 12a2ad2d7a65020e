"""The readers of annotated corpora, by the names that `--input-format` takes."""

from collections.abc import Iterator
from pathlib import Path

import catalogue

from ..io.reading import suffix_of
from ..models import Sample
from .columns import read_columns
from .conllu import read_conllu
from .jsonl import JSON_SUFFIXES
from .kmou import read_kmou
from .offsets import read_offsets

_READERS = catalogue.create("spacy_roleyner", "corpus_formats")
_READERS.register("columns", func=read_columns)
_READERS.register("conllu", func=lambda path, encoding, lang: read_conllu(path, encoding))
_READERS.register("jsonl", func=read_offsets)
_READERS.register("kmou", func=lambda path, encoding, lang: read_kmou(path, encoding))
_BY_SUFFIX = dict.fromkeys(JSON_SUFFIXES, "jsonl") | {".conllu": "conllu"}


def read_corpus(
    path: Path, name: str = "auto", encoding: str | None = None, lang: str | None = None
) -> Iterator[Sample]:
    """Read a corpus in the named format. "auto" goes by the suffix, and falls back on columns."""
    if name == "auto":
        name = _BY_SUFFIX.get(suffix_of(path), "columns")
    samples: Iterator[Sample] = _READERS.get(name)(path, encoding, lang)
    return samples
