"""Adds and removes whole documents. The caller holds a transaction."""

import json
from sqlite3 import Connection

from ..ellipsis.articles import drop_qualifier
from .analysis import Analyzed
from .documents import Document
from .mentions import NameKind, concept_key, name_keys
from .store import marks
from .terms import stems

_INDEXED = "number, heading, body FROM indexed WHERE number BETWEEN ? AND ?"


def is_stored(db: Connection, document: Document) -> bool:
    """Return whether the index already has this document, with every field unchanged."""
    row = db.execute("SELECT digest FROM documents WHERE id = ?", [str(document.id)]).fetchone()
    return row is not None and row["digest"] == document.digest()


def remove_document(db: Connection, document_id: str | int) -> bool:
    """Delete a document and all that was indexed from it. Return whether it was there."""
    query = "SELECT number, first, last FROM documents WHERE id = ?"
    row = db.execute(query, [str(document_id)]).fetchone()
    if row is None:
        return False
    number, *span = row
    db.execute(
        f"INSERT INTO search (search, rowid, heading, body) SELECT 'delete', {_INDEXED}", span
    )
    db.execute("DELETE FROM sentences WHERE number BETWEEN ? AND ?", span)
    db.execute("DELETE FROM units WHERE sentence BETWEEN ? AND ?", span)
    for table in "sources", "names", "links":
        db.execute(f"DELETE FROM {table} WHERE document = ?", [number])
    db.execute("DELETE FROM documents WHERE number = ?", [number])
    _count(db, span[0] - span[1] - 1)
    return True


def _count(db: Connection, sentences: int) -> None:
    db.execute("UPDATE settings SET sentences = sentences + ?, labels_stale = 1", [sentences])


def add_document(db: Connection, analyzed: Analyzed) -> None:
    """Store a document with its sentences, units, names and links to broader concepts.

    It replaces any document that has its id.
    """
    document, concept = analyzed.document, concept_key(analyzed.document.title)
    remove_document(db, document.id)
    first = db.execute("SELECT coalesce(max(number), 0) + 1 FROM sentences").fetchone()[0]
    last = first + len(analyzed.sentences) - 1
    row = (
        *(None, str(document.id), isinstance(document.id, int), document.digest(), concept),
        *(document.title, " ".join(analyzed.title_terms), " ".join(analyzed.section_terms)),
        *(document.attribute, document.attribute is not None, 1.0, first, last),
    )
    number = db.execute(f"INSERT INTO documents VALUES ({marks(len(row))})", row).lastrowid
    lists = json.dumps(document.synonyms), json.dumps(document.broader)
    source = number, " ".join(analyzed.opening), document.section, *lists, document.text
    db.execute(f"INSERT INTO sources VALUES ({marks(len(source))})", source)
    _add_sentences(db, analyzed, number, first)
    db.execute(f"INSERT INTO search (rowid, heading, body) SELECT {_INDEXED}", [first, last])
    names = {
        NameKind.TITLE: [document.title, drop_qualifier(document.title)],
        NameKind.SYNONYM: document.synonyms,
        NameKind.GUESSED: analyzed.synonyms,
    }
    db.executemany(
        "INSERT OR IGNORE INTO names VALUES (?, ?, ?, ?, ?)",
        (
            (number, key, key[::-1], kind, concept)
            for kind, spellings in names.items()
            for spelling in spellings
            for key in name_keys(spelling)
        ),
    )
    db.executemany(
        "INSERT OR IGNORE INTO links VALUES (?, ?, ?, ?)",
        (
            (number, key, label, concept)
            for label in (*document.broader, *analyzed.broader)
            if (key := name_keys(label)[-1]) not in name_keys(document.title)
        ),
    )
    _count(db, len(analyzed.sentences))


def _add_sentences(db: Connection, analyzed: Analyzed, document: int | None, first: int) -> None:
    rows, units, place = [], [], 0
    concept = concept_key(analyzed.document.title)
    for number, one in enumerate(analyzed.sentences, first):
        # Headings and captions have no place among the sentences.
        place += one.complete
        terms, names = " ".join(one.terms), " ".join(one.names)
        rows.append(
            (
                number,
                document,
                one.start,
                one.end,
                place * one.complete,
                terms,
                names,
                one.holds,
                one.restored,
            )
        )
        for unit in one.units:
            subject = name_keys(unit["v_title"])[-1] if unit["v_title"] else concept
            words = (_join_stems(unit[field]) for field in ("determin_word", "clue_word"))
            fields = unit["v_title"], unit["value"], unit["pattern_id"], *words
            units.append((number, unit["type"], subject, *fields))
    db.executemany(f"INSERT INTO sentences VALUES ({marks(9)})", rows)
    db.executemany(f"INSERT INTO units VALUES ({marks(8)})", units)


def _join_stems(words: list[str]) -> str:
    return " ".join(stem for word in words for stem in stems(word))
