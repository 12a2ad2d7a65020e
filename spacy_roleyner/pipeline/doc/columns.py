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
    return doc.to_array(attributes)  # type: ignore[return-value]


def set_columns(doc: Doc, attributes: list[Any], rows: Any) -> None:
    doc.from_array(attributes, rows)


def add_for_good(strings: StringStore, string: str) -> int:
    """Add a string whose id is cached, and so must outlive a memory zone."""
    return strings.add(string, allow_transient=False)  # type: ignore[call-arg]


def in_memory_zone(vocab: Vocab) -> bool:
    """Ids from a memory zone must not be cached, as their strings end with it."""
    return vocab.in_memory_zone  # type: ignore[attr-defined]


def extension_key(name: str, start: int | None = None, end: int | None = None) -> Any:
    """Where `user_data` holds an extension's value. Going through `._` takes ten times as long."""
    return "._.", name, start, end
