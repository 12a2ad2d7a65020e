"""The one way to read a text file."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import chain
from pathlib import Path
from typing import cast

from .detection import SAMPLE, guess_encoding, marked_encoding

STANDARD_INPUT = Path("-")
# In characters. It is spaCy's own limit.
LONGEST_DOCUMENT = 1_000_000
# So that a file with no line ends is refused before it fills the memory
_LONGEST_LINE = 50_000_000
_REMEDY = (
    "Name its encoding, as in --encoding gb18030, big5, cp949 or cp1252. That holds for every file "
    "of the run, so give this one a run of its own if the others differ."
)
_BINARY = re.compile(
    rb"(?P<zip>PK\x03\x04)|(?P<Office>\xd0\xcf\x11\xe0\xa1\xb1)|(?P<PDF>%PDF-\d)|(?P<Parquet>PAR1\x15)|"
    rb"(?P<bzip2>BZh\d1AY)|(?P<xz>\xfd7zXZ)|(?P<Zstandard>\x28\xb5\x2f\xfd)|(?P<RAR>Rar!\x1a)|"
    rb"(?P<PNG>\x89PNG\r)|(?P<JPEG>\xff\xd8\xff)"
)
# No decoder yields a lone surrogate, so one can flag a bad byte until its line is known.
_BAD_BYTE = "\udcff"
codecs.register_error("roleyner", lambda error: (_BAD_BYTE, cast(UnicodeDecodeError, error).end))


class FaultyLine(str):
    """What could be read of a line that is too long or has bad bytes. `error` says which."""

    error: ValueError

    def __new__(cls, text: str, error: ValueError) -> "FaultyLine":
        """Make a line that carries its error."""
        line = super().__new__(cls, text)
        line.error = error
        return line


def describe_path(path: Path | str) -> str:
    """Return a path as messages spell it."""
    return "standard input" if path == STANDARD_INPUT else str(path)


def suffix_of(path: Path) -> str:
    """Return a file's suffix in lower case, passing over a final .gz."""
    return Path(path.name.lower().removesuffix(".gz")).suffix


def line_error(path: Path | str, number: int, problem: str) -> ValueError:
    """Return an error that names the file and the line where a problem is."""
    return ValueError(f"{describe_path(path)}, line {number}: {problem}")


def check_readable(path: Path) -> None:
    """Raise an error unless the path is a file, or is `-` while standard input is open."""
    if path == STANDARD_INPUT and sys.stdin is None:
        raise OSError("Standard input is closed. Name a file instead.")
    if path != STANDARD_INPUT and path.is_dir():
        raise IsADirectoryError(f"{path} is a folder. Name a file in it.")
    if path != STANDARD_INPUT and not path.exists():
        raise FileNotFoundError(f"{path} does not exist. Check the path and the current folder.")


def read_lines(
    path: Path,
    encoding: str | None = None,
    remedy: str = _REMEDY,
    *,
    lang: str | None = None,
    longest: int = _LONGEST_LINE,
    keep_ends: bool = False,
    yields_faults: bool = False,
) -> Iterator[tuple[int, str]]:
    """Yield the numbered lines of a plain or gzipped file, without their ends unless `keep_ends`.

    A byte-order mark overrules `encoding`. With neither it is detected, and `lang` settles a tie.
    With `yields_faults`, a fault that harms no other line gives a `FaultyLine` and raises nothing.
    """
    try:
        "a".encode(encoding or "ascii")
    except LookupError:
        raise ValueError(f"'{encoding}' is not an encoding. Try utf-8, gb18030 or big5.") from None
    check_readable(path)
    decoder = _Decoder(encoding, lang)
    number, pieces, length = 1, list[str](), 0
    undecodable: ValueError | None = None

    def join() -> str:
        # Files that were joined end to end have a mark at the start of each.
        line = "".join(pieces).removeprefix("\ufeff")
        return FaultyLine(line, undecodable) if undecodable else line

    for text in decoder.decode(_read_chunks(path)):
        for piece in io.StringIO(text, newline=""):
            content = piece.rstrip("\r\n")
            if _BAD_BYTE in piece:
                undecodable = line_error(path, number, f"{decoder.problem} {remedy}")
                if not (yields_faults and decoder.recovers):
                    raise undecodable
            if length <= longest:
                pieces.append(piece if keep_ends else content)
                length += len(content)
                if length > longest:
                    problem = f"it has more than {longest} characters, which is the limit."
                    error = line_error(path, number, f"{problem} Split it into several lines.")
                    if not yields_faults:
                        raise error
                    # The line's end may be far off, so this does not wait for it.
                    yield number, FaultyLine("…", error)
            if len(content) < len(piece):
                if length <= longest:
                    yield number, join()
                number, pieces, length, undecodable = number + 1, [], 0, None
    if length <= longest and (last := join()):
        yield number, last


def _read_chunks(path: Path) -> Iterator[bytes]:
    with nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else path.open("rb") as file:
        is_packed = cast(io.BufferedReader, file).peek(2).startswith(b"\x1f\x8b")
        stream = cast(io.BufferedIOBase, gzip.GzipFile(fileobj=file) if is_packed else file)
        try:
            # Unlike `read`, this does not wait for more than a pipe has.
            chunk = stream.read1(SAMPLE)
            if found := _BINARY.match(chunk):
                kind = "zip, .xlsx or .docx" if found["zip"] else found.lastgroup
                raise ValueError(
                    f"{describe_path(path)} is in the format {kind}, and is not text. Unpack it, "
                    "save it as text or CSV, or leave it out."
                )
            while chunk:
                yield chunk
                chunk = stream.read1(SAMPLE)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise ValueError(
                f"{describe_path(path)} is a damaged or cut-off gzip file ({error}). Copy it again."
            ) from None


class _Decoder:
    def __init__(self, encoding: str | None, lang: str | None) -> None:
        self._encoding, self._lang = encoding, lang
        # What is wrong, once a bad byte has been met
        self.problem = ""
        # Whether the lines after a bad byte can be trusted
        self.recovers = False

    def decode(self, chunks: Iterator[bytes]) -> Iterator[str]:
        """Yield the text in pieces that never part a carriage return from its line feed."""
        ends = io.IncrementalNewlineDecoder(None, translate=False)
        yield from map(ends.decode, self._decode(chunks))
        yield ends.decode("", final=True)

    def _decode(self, chunks: Iterator[bytes]) -> Iterator[str]:
        head = next(chunks, b"")
        encoding = marked_encoding(head, self._encoding, self._lang)
        # ASCII reads the same in all that are detected, so the choice waits for another byte.
        while encoding is None and head.isascii():
            yield head.decode()
            if not (head := next(chunks, b"")):
                return
        if encoding is None:
            head, possible = guess_encoding(head, chunks, self._lang)
            encoding = possible[0] if len(possible) == 1 else "ascii"
            if len(possible) != 1:
                choices = f": it could be {' or '.join(possible)}" if possible else ""
                self.problem = f"this is not UTF-8, and its encoding is in doubt{choices}."
        self.recovers = not self.problem and _has_separate_lines(encoding)
        self.problem = self.problem or f"this is not {encoding} text."
        decoder = codecs.getincrementaldecoder(encoding)("roleyner")
        try:
            yield from map(decoder.decode, chain([head], chunks))
            yield decoder.decode(b"", final=True)
        except UnicodeError:  # Some codecs raise it past their error handler.
            self.recovers = False
            yield _BAD_BYTE


def _has_separate_lines(encoding: str) -> bool:
    """Whether each line decodes by itself. In UTF-16, a lost byte garbles all that follows."""
    has_state = codecs.lookup(encoding).name.startswith(("iso2022", "hz", "utf-7"))
    return not has_state and "a\n".encode(encoding).endswith(b"a\n")
