"""What `roleyner_ner` leaves on a Doc for the re-ranker.

It is in `user_data` and not in the cache, as it must survive copies of the Doc and other processes.
"""

from collections.abc import Sequence
from typing import Any, TypedDict

from spacy.tokens import Doc

from ...models import Candidate
from .columns import extension_key

CANDIDATES_KEY = extension_key("entity_candidates")
_PROVENANCE_KEY = extension_key("_roleyner_note")


class Provenance(TypedDict):
    """Where a Doc's candidates come from."""

    # The proposer's registered name, since each has its own scale of costs
    model: str | None
    # The entities that it set, which the re-ranker may replace. Rows begin with start, end, label.
    entities: Sequence[Sequence[Any]]
    # The matches of the user's dictionary
    words: Sequence[Sequence[Any]]


_USERS_OWN = Provenance(model=None, entities=(), words=())


def set_candidates(doc: Doc, candidates: list[Candidate], provenance: Provenance | None) -> None:
    """Write `doc._.entity_candidates`, and their provenance if a re-ranker may follow."""
    doc.user_data[CANDIDATES_KEY] = candidates
    if provenance is not None:
        doc.user_data[_PROVENANCE_KEY] = provenance


def get_provenance(doc: Doc) -> Provenance:
    """Return the candidates' provenance, which is empty if the user wrote them."""
    return doc.user_data.get(_PROVENANCE_KEY, _USERS_OWN)


def drop_provenance(doc: Doc) -> None:
    """Remove the provenance, once the re-ranker has used it."""
    doc.user_data.pop(_PROVENANCE_KEY, None)
