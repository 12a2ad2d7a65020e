"""The concept network: what lies above, below and beside a concept."""

from collections.abc import Collection
from sqlite3 import Connection

from .answers import Concept
from .mentions import NameKind
from .store import marks

_MOST_LISTED = 20


def _broader(db: Connection, concept: str) -> dict[str, str]:
    query = (
        "SELECT broader, label FROM documents d JOIN links ON document = d.number "
        "WHERE d.concept = ? ORDER BY d.number"
    )
    return dict(map(tuple, db.execute(query, [concept])))


def under(db: Connection, keys: Collection[str]) -> list[str]:
    """Return the keys of the concepts just below those that have these name keys."""
    query = f"SELECT DISTINCT concept FROM links WHERE broader = ? LIMIT {_MOST_LISTED}"
    return [*{concept: None for key in keys for (concept,) in db.execute(query, [key])}]


def _names(db: Connection, concept: str) -> list[str]:
    query = (
        "SELECT DISTINCT name FROM documents d JOIN names ON document = d.number "
        "WHERE d.concept = ?"
    )
    return [name for (name,) in db.execute(query, [concept])]


def above(db: Connection, concept: str) -> list[str]:
    """Return the keys of the concepts just above this one that have documents."""
    keys = list(_broader(db, concept))
    query = f"SELECT DISTINCT concept FROM names WHERE name IN ({marks(len(keys))}) AND kind != ?"
    return [one for (one,) in db.execute(query, [*keys, NameKind.GUESSED])]


def near_concepts(db: Connection, concept: str) -> list[str]:
    """Return the keys of the concepts just above this one, and then of those just below."""
    return above(db, concept) + under(db, _names(db, concept))


def widen(db: Connection, concept: str, attribute: str) -> str:
    """Return the concept whose documents give `attribute` for this one.

    That is the concept itself, unless it lacks the attribute and one just above has it.
    """
    query = "SELECT 1 FROM documents WHERE concept = ? AND attribute = ?"
    concepts = concept, *above(db, concept)
    return next(
        (one for one in concepts if db.execute(query, [one, attribute]).fetchone()), concept
    )


def _titles(db: Connection, concepts: list[str]) -> list[str]:
    query = "SELECT title FROM documents WHERE concept = ? LIMIT 1"
    return [db.execute(query, [one]).fetchone()[0] for one in concepts[:_MOST_LISTED]]


def describe_class(db: Connection, key: str) -> Concept | None:
    """Return the Concept for a name that has no document and is only above other concepts.

    `key` is the stemmed name key. Return None if no concept lies below it.
    """
    row = db.execute("SELECT label FROM links WHERE broader = ?", [key]).fetchone()
    return Concept(row["label"], [], [], _titles(db, under(db, [key])), []) if row else None


def describe_concept(db: Connection, concept: str) -> Concept:
    """Return the title, attributes and neighbours of the indexed concept with this key."""
    query = "SELECT DISTINCT attribute FROM documents WHERE concept = ? AND attribute NOT NULL"
    broader = _broader(db, concept)
    return Concept(
        _titles(db, [concept])[0],
        [attribute for (attribute,) in db.execute(query, [concept])],
        list(broader.values()),
        _titles(db, [one for one in under(db, _names(db, concept)) if one != concept]),
        _titles(db, [one for one in under(db, broader) if one != concept]),
    )
