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
_WORDS_KEY = extension_key("_roleyner_words")


class Provenance(TypedDict):
    """Where a Doc's candidates come from."""

    # The proposer's registered name, since each has its own scale of costs
    model: str | None
    # The entities that it set, which the re-ranker may replace. Rows begin with start, end, label.
    entities: Sequence[Sequence[Any]]
    # The two parts of the `Matches` of the user's dictionary
    words: Sequence[Any]
    hints: Sequence[Any]


_USERS_OWN = Provenance(model=None, entities=(), words=(), hints=())


def set_candidates(doc: Doc, candidates: list[Candidate], provenance: Provenance | None) -> None:
    """Write `doc._.entity_candidates`, and their provenance if a re-ranker may follow."""
    doc.user_data[CANDIDATES_KEY] = candidates
    if provenance is not None:
        doc.user_data[_PROVENANCE_KEY] = provenance


def get_provenance(doc: Doc) -> Provenance:
    """Return the candidates' provenance, which is empty if the user wrote them."""
    # The first release stored no hints.
    provenance: Provenance = _USERS_OWN | doc.user_data.get(_PROVENANCE_KEY, {})
    return provenance


def get_hints(doc: Doc) -> Sequence[Any]:
    """Return the provenance's hints alone, which is faster."""
    hints: Sequence[Any] = doc.user_data.get(_PROVENANCE_KEY, _USERS_OWN).get("hints", ())
    return hints


def drop_provenance(doc: Doc) -> None:
    """Remove the provenance, once the re-ranker has used it."""
    doc.user_data.pop(_PROVENANCE_KEY, None)
    doc.user_data.pop(_WORDS_KEY, None)


def set_tokenizers_words(doc: Doc, words: dict[str, Any]) -> None:
    """Keep the entries of the tokenizer's own dictionary that occur in the Doc, as they are saved.

    The components keep to them, if they have to read the text again.
    """
    doc.user_data[_WORDS_KEY] = words


def get_tokenizers_words(doc: Doc) -> dict[str, Any] | None:
    """Return what `set_tokenizers_words` kept, or None."""
    words: dict[str, Any] | None = doc.user_data.get(_WORDS_KEY)
    return words
