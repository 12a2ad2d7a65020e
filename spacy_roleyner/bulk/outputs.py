"""Writes the results of `annotate`, as text or as DocBins."""

import gzip
import io
import math
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from pathlib import Path
from typing import TextIO

from spacy.tokens import DocBin

from ..corpus.jsonl import JSON_SUFFIXES
from ..io.reading import suffix_of
from ..io.terminal import escape_controls
from ..io.writing import open_output, replacing, write_file
from .entity_table import DELIMITERS, assemble_table
from .rendering import PAGE_END, PAGE_START, OutputFormat

# A file in a folder of DocBins takes in this many bytes of batches.
_SHARD = 4_000_000
_COMPRESSION = 4
_BY_SUFFIX = {
    **dict.fromkeys(JSON_SUFFIXES, OutputFormat.jsonl),
    **dict.fromkeys((".conll", ".bio"), OutputFormat.conll),
    **dict.fromkeys((".html", ".htm"), OutputFormat.html),
    ".csv": OutputFormat.csv,
    ".tsv": OutputFormat.tsv,
    ".spacy": OutputFormat.docbin,
}


def format_of(path: Path | None) -> OutputFormat:
    """Return the format that an output's suffix stands for. It is text where there is none."""
    suffix = suffix_of(path) if path else ""
    if suffix in (".xlsx", ".parquet"):
        raise ValueError(
            f"{path} cannot be written in that format. Name it *.csv for a row an entity, or "
            "*.jsonl for a row a document."
        )
    return _BY_SUFFIX.get(suffix, OutputFormat.text)


def check_format(path: Path | None, output_format: OutputFormat) -> None:
    """Raise an error if the format cannot be written to this path."""
    if path is None:
        if output_format is OutputFormat.docbin:
            raise ValueError(
                "--format docbin needs --output: a file named *.spacy, or a new folder."
            )
    elif output_format is OutputFormat.docbin and _is_packed(path):
        raise ValueError(f"A DocBin is compressed already. Drop the .gz from {path}.")
    elif path.is_dir() or (path.exists() and _is_folder(path, output_format)):
        raise IsADirectoryError(
            f"{path} exists, and is a folder or should be one. Name a new --output."
        )


def _is_folder(path: Path, output_format: OutputFormat) -> bool:
    return output_format is OutputFormat.docbin and suffix_of(path) != ".spacy"


def _is_packed(path: Path) -> bool:
    return path.suffix.lower() == ".gz"


@contextmanager
def _open_text(path: Path) -> Iterator[TextIO]:
    with open_output(path) as file:
        # With no name or time in its header, equal results give equal files.
        stream = gzip.GzipFile("", "wb", 6, file, mtime=0) if _is_packed(path) else file
        with io.TextIOWrapper(stream, "utf-8", "backslashreplace", "\n") as text:
            yield text


def write_texts(texts: Iterable[str], path: Path | None, is_page: bool) -> None:
    """Write each text as it comes, to a file or to standard output, perhaps as one HTML page."""
    with _open_text(path) if path else nullcontext(sys.stdout) as file:
        file.write(PAGE_START * is_page)
        for text in map(escape_controls, texts) if file.isatty() else texts:
            file.write(text)
            file.flush()
        file.write(PAGE_END * is_page)
        file.flush()


def write_table(batches: Iterable[str], path: Path | None, output_format: OutputFormat) -> None:
    """Write the batches' entities as one table, to a file or to standard output."""
    lines = assemble_table(batches, DELIMITERS[output_format])
    # Without a byte-order mark, Excel reads a file in the system's legacy encoding.
    write_texts(chain(["\ufeff"] if path else [], lines), path, is_page=False)


def write_docs(batches: Iterable[bytes], path: Path) -> None:
    """Join serialized DocBins into one file, or into a folder of them.

    One file is built in memory. A folder is not, and spaCy reads either.
    """
    if not _is_folder(path, OutputFormat.docbin):
        write_file(path, next(_merge(batches, math.inf)))
        return
    with replacing(path, folder=True) as folder:
        for number, shard in enumerate(_merge(batches, _SHARD)):
            write_file(folder / f"{number:06}.spacy", shard)


def _merge(batches: Iterable[bytes], most: float) -> Iterator[bytes]:
    """Join the batches into DocBins, each of which ends once it has taken in `most` bytes."""
    docs, size = DocBin(store_user_data=True), 0
    for batch in batches:
        if size > most:
            yield docs.to_bytes()
            docs, size = DocBin(store_user_data=True), 0
        added = DocBin(store_user_data=True).from_bytes(batch)
        docs.merge(added)
        # Users' fields may compress to nothing, so they also count as they are in memory.
        size += len(batch) + sum(len(one or b"") for one in added.user_data) // _COMPRESSION
    yield docs.to_bytes()
