"""Where the entry word goes back into the text."""

import numpy as np

from .articles import COLUMN, OBJECT, Clauses
from .base import Restoration

_NAMES = (
    "sentence_start clause_start after_subject topic_mention states_entry describes_entry embedded"
)
_FACTS = np.array([COLUMN[name] for name in _NAMES.split()])


def find_places(clauses: Clauses, restorations: list[Restoration]) -> list[tuple[int, int]]:
    """Return where to insert the entry word, as a character offset and a role.

    There is at most one place in a sentence, and none for a clause whose entry is already stated or
    which modifies it.
    """
    rows = clauses.take(_FACTS, axis=1).tolist()
    best: dict[int, tuple[int, int, int]] = {}
    for clause, role, _, _ in restorations:
        sentence, start, after_subject, topic, stated, describes_entry, embedded = rows[clause]
        if not (stated or describes_entry):
            # A topic opens its sentence, unless another topic has.
            place = max(start, after_subject) if role == OBJECT else start if topic else sentence
            # It serves the whole sentence, so a subject of a full clause comes first.
            choice = embedded, role, place
            best[sentence] = min(best.get(sentence, choice), choice)
    return [(place, role) for _, role, place in best.values()]
