"""The SQLite file: its format, and opening it for reading or writing."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath
from urllib.parse import quote

from ..outfile import check_output, replacing

FORMAT_VERSION = 1
_APPLICATION_ID = 0x524F4C45  # "ROLE"
_WAIT = 60  # Seconds, for another writer's batch

_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE settings (lang TEXT NOT NULL, sentences INTEGER, labels_stale INTEGER);
CREATE TABLE documents (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, id_is_number INTEGER, digest BLOB,
    concept TEXT NOT NULL, title TEXT, title_terms TEXT, section_terms TEXT,
    attribute TEXT, labelled INTEGER, confidence REAL, first INTEGER, last INTEGER
);
CREATE INDEX documents_by_concept ON documents (concept);
-- All that the user gave, so that a later format can be rebuilt from this one
CREATE TABLE sources (
    document INTEGER PRIMARY KEY, opening TEXT, section TEXT, synonyms TEXT, broader TEXT, text TEXT
);
CREATE TABLE sentences (
    number INTEGER PRIMARY KEY, document INTEGER, start INTEGER, "end" INTEGER, place INTEGER,
    terms TEXT, names TEXT, holds INTEGER, restored INTEGER
);
CREATE TABLE units (
    sentence INTEGER, type TEXT, subject TEXT, v_title TEXT, value TEXT, pattern_id TEXT,
    determin_word TEXT, clue_word TEXT, PRIMARY KEY (sentence, type)
) WITHOUT ROWID;
CREATE INDEX units_by_subject ON units (subject, type);
CREATE TABLE names (document INTEGER, name TEXT, reversed TEXT, kind INTEGER, concept TEXT,
    PRIMARY KEY (document, name)) WITHOUT ROWID;
CREATE INDEX names_by_name ON names (name, concept, kind);
CREATE INDEX names_by_reversed ON names (reversed);
CREATE TABLE links (document INTEGER, broader TEXT, label TEXT, concept TEXT,
    PRIMARY KEY (document, broader)) WITHOUT ROWID;
CREATE INDEX links_by_broader ON links (broader, concept);
CREATE TABLE attribute_cues (term TEXT, attribute TEXT, weight REAL,
    PRIMARY KEY (term, attribute)) WITHOUT ROWID;
CREATE VIEW indexed AS SELECT s.number, d.title_terms || ' ' || d.section_terms AS heading,
    s.terms || CASE WHEN s.restored THEN ' ' || d.title_terms ELSE '' END AS body
    FROM sentences s JOIN documents d ON d.number = s.document;
CREATE VIRTUAL TABLE search USING fts5(heading, body, content='', tokenize='ascii');
CREATE VIRTUAL TABLE vocabulary USING fts5vocab(search, col);
"""


def create(path: Path, lang: str) -> None:
    """Write an empty index, unless another program makes one there meanwhile."""
    check_output(path)
    with suppress(FileExistsError), replacing(path) as draft:
        with closing(sqlite3.connect(draft)) as db, explained(path):
            db.executescript(f"BEGIN; {_SCHEMA} COMMIT;")
            with db:
                db.execute("INSERT INTO settings VALUES (?, 0, 0)", [lang])
        if path.exists():
            raise FileExistsError


def make_uri(path: PurePath) -> str:
    """SQLite refuses the host that `as_uri` gives a UNC path, and takes the server in the path."""
    return "file://" + "/" * (":" in path.anchor[:2]) + quote(os.fsencode(path.as_posix()), "/:")


def connect(path: Path) -> sqlite3.Connection:
    if not path.exists():
        raise FileNotFoundError(
            f"There is no index at {path}. Check the path, or build one with `roleyner index`."
        )
    uri = make_uri(path.resolve())
    _check_format(path, uri)
    access = "immutable=1" if _is_stuck_in_log(path.resolve()) else "mode=rw"
    with explained(path):
        db = sqlite3.connect(
            f"{uri}?{access}",
            timeout=_WAIT,
            uri=True,
            isolation_level=None,
            check_same_thread=False,
        )
    db.row_factory = sqlite3.Row
    return db


def _is_stuck_in_log(path: Path) -> bool:
    """Whether an index was left in WAL mode, with no log, in a folder where none can be made."""
    if os.access(path.parent, os.W_OK) or Path(f"{path}-wal").exists():
        return False
    with suppress(sqlite3.Error), closing(sqlite3.connect(make_uri(path), uri=True)) as db:
        db.execute("PRAGMA schema_version")
        return False
    return True


def _check_format(path: Path, uri: str) -> None:
    """As immutable, since SQLite would otherwise roll back another program's journal."""
    owner = version = 0
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{uri}?immutable=1", uri=True)) as db:
        # Or a writer's checkpoint could make the file look cut off.
        db.execute("PRAGMA writable_schema = ON")
        (owner,) = db.execute("PRAGMA application_id").fetchone()
        (version,) = db.execute("PRAGMA user_version").fetchone()
    if owner != _APPLICATION_ID:
        raise ValueError(f"{path} is not an answer index, and was left alone. Name another file.")
    if version != FORMAT_VERSION:
        raise ValueError(
            f"The index {path} has format version {version}, and this spacy-roleyner reads "
            f"version {FORMAT_VERSION}. Upgrade spacy-roleyner."
        )


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.ProgrammingError:
        raise ValueError(f"The index {path} is closed. Open it again.") from None
    except sqlite3.OperationalError as error:
        raise OSError(
            f"Cannot use the index {path}: {error}. Check its permissions, the free space, and "
            "that no other program is writing to it."
        ) from None
    except sqlite3.DatabaseError as error:
        raise ValueError(f"The index {path} is damaged ({error}). Build it again.") from None


@contextmanager
def transaction(db: sqlite3.Connection, kind: str = "") -> Iterator[None]:
    db.execute(f"BEGIN {kind}")
    with db:
        yield


def start_log(db: sqlite3.Connection) -> None:
    """A write-ahead log lets readers work while a writer adds."""
    db.execute("PRAGMA journal_mode = WAL")
    db.execute("PRAGMA synchronous = NORMAL")


def end_log(db: sqlite3.Connection) -> None:
    """At rest the index is one plain file, which opens in a read-only folder too."""
    db.execute("PRAGMA busy_timeout = 0")
    # This fails while another program has it open.
    with suppress(sqlite3.OperationalError):
        db.execute("SELECT lang FROM settings").fetchall()
        db.execute("PRAGMA journal_mode = DELETE")
    db.execute(f"PRAGMA busy_timeout = {_WAIT * 1000}")


def close(db: sqlite3.Connection) -> None:
    """Close a connection. Whichever is the last to go ends a log that a writer could not end."""
    with suppress(sqlite3.Error):
        end_log(db)
    db.close()


def marks(count: int) -> str:
    return ",".join("?" * count)
