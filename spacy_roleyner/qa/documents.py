"""Checks the rows that a user gives to an index, and turns them into documents."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import astuple, dataclass
from typing import Any

from ..corpus.jsonl import get_text
from ..io.reading import LONGEST_DOCUMENT

# Of a title or a section, this many characters are searched. All are kept.
LONGEST_NAME = 500


@dataclass(frozen=True)
class Document:
    """One row of the user's, after its fields have been checked."""

    id: str | int
    title: str
    text: str
    section: str
    synonyms: list[str]
    broader: list[str]
    attribute: str | None

    def digest(self) -> bytes:
        """Return a hash of all the fields, which tells whether a stored document changed."""
        return hashlib.blake2b(json.dumps(astuple(self)).encode(), digest_size=12).digest()


def parse_document(row: Mapping[str, Any]) -> Document:
    """Return a user's row as a Document. Raise ValueError if a field is bad or too long."""
    if not isinstance(row, Mapping):
        raise ValueError(f"{row!r:.40} is no document. Give a dict with an id, a title and a text.")
    given = row.get("id")
    if isinstance(given, float) and given.is_integer():
        given = int(given)  # As a spreadsheet or pandas may write it
    document = Document(
        given if type(given) is int else get_text(row, "id"),
        get_text(row, "title"),
        get_text(row, "text"),
        get_text(row, "section", ""),
        _get_names(row, "synonyms"),
        _get_names(row, "broader"),
        get_text(row, "attribute", "").strip() or None,
    )
    length = max(map(len, (document.text, document.title, document.section)))
    if length > LONGEST_DOCUMENT:
        raise ValueError(
            f"it has {length} characters, and the limit is {LONGEST_DOCUMENT}. Split it into "
            "sections."
        )
    return document


def _get_names(row: Mapping[str, Any], field: str) -> list[str]:
    names = row.get(field) or []
    names = names if isinstance(names, list | tuple) else [names]
    return [name for one in names if (name := get_text({field: one}, field, "").strip())]
