"""The SQLite file: creating it, and opening it for reading or writing."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath
from urllib.parse import quote

from ..io.writing import check_output, replacing
from .formats import APPLICATION_ID, FORMAT_VERSION, SCHEMA, migrate

_WAIT = 60  # Seconds, for another writer's batch


def create(path: Path, lang: str) -> None:
    """Write an empty index, unless another program makes one there meanwhile."""
    check_output(path)
    with suppress(FileExistsError), replacing(path) as draft:
        with closing(sqlite3.connect(draft)) as db, explained(path):
            db.executescript(f"BEGIN; {SCHEMA} COMMIT;")
            with db:
                db.execute("INSERT INTO settings VALUES (?, 0, 0)", [lang])
                migrate(db)
        if path.exists():
            raise FileExistsError


def make_uri(path: PurePath) -> str:
    """Return the `file:` URI by which SQLite opens an absolute path.

    SQLite refuses the host that `as_uri` gives a UNC path, and takes the server in the path.
    """
    return "file://" + "/" * (":" in path.anchor[:2]) + quote(os.fsencode(path.as_posix()), "/:")


def connect(path: Path) -> sqlite3.Connection:
    """Open an existing index, on a connection that gives `Row`s and that any thread may use.

    Raise FileNotFoundError if it is missing, and ValueError if it is no index or its format is too
    new.
    """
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
    """Raise ValueError unless the file is an answer index in a format that can be read.

    It is opened as immutable, since SQLite would otherwise roll back another program's journal.
    """
    owner = version = 0
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{uri}?immutable=1", uri=True)) as db:
        # Or a writer's checkpoint could make the file look cut off.
        db.execute("PRAGMA writable_schema = ON")
        (owner,) = db.execute("PRAGMA application_id").fetchone()
        (version,) = db.execute("PRAGMA user_version").fetchone()
    if owner != APPLICATION_ID:
        raise ValueError(f"{path} is not an answer index, and was left alone. Name another file.")
    if not 1 <= version <= FORMAT_VERSION:
        raise ValueError(
            f"The index {path} has format version {version}, and this spacy-roleyner reads "
            f"versions 1 to {FORMAT_VERSION}. Upgrade spacy-roleyner."
        )


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn SQLite's errors in the block into a ValueError or an OSError that gives a remedy."""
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
    """Run the block in a transaction, which is rolled back if it raises.

    `kind` follows SQL's BEGIN: "IMMEDIATE" takes the write lock at once.
    """
    db.execute(f"BEGIN {kind}")
    with db:
        yield


def start_log(db: sqlite3.Connection) -> None:
    """Switch the index to a write-ahead log, which lets readers work while a writer adds."""
    db.execute("PRAGMA journal_mode = WAL")
    db.execute("PRAGMA synchronous = NORMAL")


def end_log(db: sqlite3.Connection) -> None:
    """End the write-ahead log, unless another connection still has the index open.

    At rest the index is then one plain file, which opens in a read-only folder too.
    """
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
    """Return `count` SQL placeholders joined by commas, such as "?,?,?"."""
    return ",".join("?" * count)
