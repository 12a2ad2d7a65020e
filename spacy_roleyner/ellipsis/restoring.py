"""Where the entry word goes back into the text."""

import numpy as np

from .articles import COLUMN, OBJECT, Clauses
from .base import Restoration

_NAMES = (
    "sentence_start clause_start after_subject topic_mention states_entry describes_entry embedded"
)
_FACTS = np.array([COLUMN[name] for name in _NAMES.split()])


def find_places(clauses: Clauses, restorations: list[Restoration]) -> list[tuple[int, int]]:
    """An offset and a role, for each sentence that needs the word."""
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
