"""The sentences that BM25, the units and the answer sets propose."""

from collections import defaultdict
from dataclasses import dataclass
from sqlite3 import Connection, Row

from .questions import Question
from .store import marks

_BY_BM25, _BY_UNITS, _MOST_DOCUMENTS, _MOST_TERMS = 50, 12, 24, 32
# A document of the best concept that is no longer than this is proposed whole.
_SHORT = 30


@dataclass(slots=True)
class Candidate:
    """A sentence that may answer a question, with its BM25 score and its descriptive units."""

    # A sentence, with its document's fields and the terms of the sentence before it
    row: Row
    bm25: float
    units: list[Row]


def propose(db: Connection, question: Question) -> list[Candidate]:
    """Return the sentences that BM25, units or answer sets suggest, in the index's order."""
    bm25 = _search(db, question)
    numbers = sorted({*bm25, *_from_units(db, question), *_from_answer_sets(db, question)})
    listed, units = marks(len(numbers)), defaultdict(list)
    for unit in db.execute(f"SELECT * FROM units WHERE sentence IN ({listed})", numbers):
        units[unit["sentence"]].append(unit)
    rows = db.execute(
        "SELECT s.*, d.concept, d.title_terms, d.section_terms, d.attribute, d.confidence, "
        "coalesce(b.terms, '') AS before FROM sentences s "
        "JOIN documents d ON d.number = s.document "
        "LEFT JOIN sentences b ON b.number = s.number - 1 AND b.document = s.document "
        f"WHERE s.number IN ({listed}) ORDER BY s.number",
        numbers,
    )
    return [Candidate(row, bm25.get(row["number"], 0.0), units[row["number"]]) for row in rows]


def _search(db: Connection, question: Question) -> dict[int, float]:
    # Terms hold only letters and digits, and quotes keep NEAR and OR plain words.
    weight = question.weights.__getitem__
    terms = sorted(filter(weight, question.weights), key=weight)[-_MOST_TERMS:]
    terms += question.compounds[:_MOST_TERMS]
    query = f"SELECT rowid, -rank FROM search(?) ORDER BY rank LIMIT {_BY_BM25}"
    wanted = " OR ".join(f'"{term}"' for term in terms)
    return dict(map(tuple, db.execute(query, [wanted]))) if terms else {}


def _from_units(db: Connection, question: Question) -> list[int]:
    query = f"SELECT sentence FROM units WHERE subject = ? AND type = ? LIMIT {_BY_UNITS}"
    subjects = [*question.concepts][:2] + sorted(question.phrases) if question.type else []
    return [one for subject in subjects for (one,) in db.execute(query, [subject, question.type])]


def _from_answer_sets(db: Connection, question: Question) -> list[int]:
    """Return the numbers of the opening sentences of the named and nearby concepts' documents.

    A concept's documents with the likeliest attributes come first.
    """
    query = "SELECT first, last, attribute FROM documents WHERE concept = ? LIMIT 200"
    numbers: list[int] = []
    for rank, concept in enumerate([*question.concepts, *question.near[:6]]):
        rows = db.execute(query, [concept]).fetchall()
        rows.sort(key=lambda row: -question.attributes.get(row["attribute"], 0))
        is_named = concept in question.concepts
        for place, (first, last, _) in enumerate(
            rows[: _MOST_DOCUMENTS if rank < 3 and is_named else 1]
        ):
            length = _SHORT if rank == place == 0 else 3
            numbers += range(first, min(last + 1, first + length))
    return numbers
