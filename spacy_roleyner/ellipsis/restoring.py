"""Where the entry word goes back into the text."""

from .articles import COLUMN, OBJECT, Clauses
from .base import Restoration

_FACTS = slice(COLUMN["sentence_start"], COLUMN["embedded"] + 1)


def find_places(clauses: Clauses, restorations: list[Restoration]) -> list[tuple[int, int]]:
    """An offset and a role, for each sentence that needs the word."""
    rows = clauses[:, _FACTS].tolist()
    best: dict[int, tuple[int, int, int]] = {}
    for clause, role, _, _ in restorations:
        sentence, start, after_subject, stated, describes_entry, embedded = rows[clause]
        if not (stated or describes_entry):
            # A topic serves the whole sentence, so a subject of a full clause comes first.
            choice = embedded, role, max(start, after_subject) if role == OBJECT else start
            best[sentence] = min(best.get(sentence, choice), choice)
    return [(place, role) for _, role, place in best.values()]
