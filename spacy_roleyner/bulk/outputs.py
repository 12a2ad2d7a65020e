"""Writes results, under a name that says so until they are complete."""

import gzip
import io
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import count
from pathlib import Path
from typing import TextIO

from spacy.tokens import DocBin

from ..corpus.jsonl import JSON_SUFFIXES
from ..textfile import suffix_of
from .rendering import PAGE_END, PAGE_START, OutputFormat

# A file in a folder of DocBins takes in this many bytes of batches.
_SHARD = 4_000_000
_BY_SUFFIX = {
    **dict.fromkeys(JSON_SUFFIXES, OutputFormat.jsonl),
    **dict.fromkeys((".conll", ".bio"), OutputFormat.conll),
    **dict.fromkeys((".html", ".htm"), OutputFormat.html),
    ".spacy": OutputFormat.docbin,
}


def format_of(path: Path | None) -> OutputFormat:
    suffix = suffix_of(path) if path else ""
    if suffix in (".csv", ".tsv", ".xlsx", ".parquet"):
        raise ValueError(
            f"{path} cannot be written as a table. Name it *.jsonl, which keeps every column, or "
            "give a --format."
        )
    return _BY_SUFFIX.get(suffix, OutputFormat.text)


def check_output(path: Path | None, output_format: OutputFormat, inputs: list[Path]) -> None:
    if path is None:
        if output_format is OutputFormat.docbin:
            raise ValueError(
                "--format docbin needs --output: a file named *.spacy, or a new folder."
            )
    elif output_format is OutputFormat.docbin and _is_packed(path):
        raise ValueError(f"A DocBin is compressed already. Drop the .gz from {path}.")
    elif not path.parent.is_dir():
        raise FileNotFoundError(f"The folder {path.parent} does not exist. Create it first.")
    elif path.is_dir() or (path.exists() and _is_folder(path, output_format)):
        raise IsADirectoryError(
            f"{path} exists, and is a folder or should be one. Name a new --output."
        )
    elif path.exists() and any(one.exists() and path.samefile(one) for one in inputs):
        raise ValueError(f"{path} is also an input. Name another --output.")


def _is_folder(path: Path, output_format: OutputFormat) -> bool:
    return output_format is OutputFormat.docbin and suffix_of(path) != ".spacy"


def _is_packed(path: Path) -> bool:
    return path.suffix.lower() == ".gz"


@contextmanager
def unfinished(path: Path) -> Iterator[Path]:
    """The path to write to. It replaces `path` at the end, or is removed after a failure."""
    if path.exists() and not path.is_file():
        yield path  # A device or a named pipe
        return
    partial = path.resolve().with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield partial
        partial.replace(path.resolve())
    finally:
        shutil.rmtree(partial) if partial.is_dir() else partial.unlink(missing_ok=True)


@contextmanager
def _open_text(path: Path) -> Iterator[TextIO]:
    with unfinished(path) as partial, partial.open("wb") as file:
        # With no name or time in its header, equal results give equal files.
        stream = gzip.GzipFile("", "wb", 6, file, mtime=0) if _is_packed(path) else file
        with io.TextIOWrapper(stream, "utf-8", "backslashreplace", "\n") as text:
            yield text


def write_texts(texts: Iterable[str], path: Path | None, is_page: bool) -> None:
    with _open_text(path) if path else nullcontext(sys.stdout) as file:
        file.write(PAGE_START * is_page)
        for text in texts:
            file.write(text)
            file.flush()
        file.write(PAGE_END * is_page)
        file.flush()


def write_docs(batches: Iterable[bytes], path: Path) -> None:
    """One DocBin is built in memory. A folder of them is not, and spaCy reads either."""
    is_folder, numbers = _is_folder(path, OutputFormat.docbin), count()
    with unfinished(path) as partial:
        if is_folder:
            partial.mkdir()
        docs, size = DocBin(store_user_data=True), 0
        for batch in batches:
            if is_folder and size > _SHARD:
                docs.to_disk(partial / f"{next(numbers):06}.spacy")
                docs, size = DocBin(store_user_data=True), 0
            docs.merge(DocBin(store_user_data=True).from_bytes(batch))
            size += len(batch)
        docs.to_disk(partial / f"{next(numbers):06}.spacy" if is_folder else partial)
