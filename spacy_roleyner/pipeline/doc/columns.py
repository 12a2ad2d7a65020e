"""Reads and writes a Doc's attributes as arrays, and its extensions as keys of `user_data`."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy.strings import StringStore
from spacy.tokens import Doc
from spacy.vocab import Vocab

SENSES = "senses"  # The group of spans


# spaCy's stubs give `to_array`, `from_array` and `user_data` the wrong types.
def get_columns(doc: Doc, attributes: Any) -> NDArray[np.uint64]:
    """Return an array with a row for each token and a column for each of the attributes."""
    return doc.to_array(attributes)  # type: ignore[return-value]


def set_columns(doc: Doc, attributes: list[Any], rows: Any) -> None:
    """Set the attributes on the Doc's tokens from an array with a row for each token."""
    doc.from_array(attributes, rows)


def add_for_good(strings: StringStore, string: str) -> int:
    """Add a string so that it outlives any memory zone, and return an id safe to cache."""
    return strings.add(string, allow_transient=False)  # type: ignore[call-arg]


def in_memory_zone(vocab: Vocab) -> bool:
    """Return whether the vocab is inside one of spaCy's memory zones.

    Ids from a memory zone must not be cached, as their strings end with it.
    """
    return vocab.in_memory_zone  # type: ignore[attr-defined]


def extension_key(name: str, start: int | None = None, end: int | None = None) -> Any:
    """Return the key under which `doc.user_data` holds an extension's value.

    A token's key takes its first character as `start`, and a span's takes both character offsets.
    Going through `._` takes ten times as long.
    """
    return "._.", name, start, end
