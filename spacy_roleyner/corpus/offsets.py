"""JSON Lines of texts and their entities' character offsets."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..models import Entity, Sample
from .jsonl import Row, get_text, read_rows

# As spaCy's examples, `Doc.to_json`, Prodigy and doccano call the list
_FIELDS = "entities", "ents", "spans", "label", "labels"


def _parse_entity(entity: Any, text: str) -> Entity:
    fields = (
        [entity.get(key) for key in ("start", "end", "label")]
        if isinstance(entity, dict)
        else entity
    )
    match fields:
        case [int(start), int(end), str(label)] if (
            0 <= start < end <= len(text)
            and text[start:end].strip()
            and label.isprintable()
            and label.strip()
        ):
            # Selections often take in a space.
            words = text[start:end]
            return end - len(words.lstrip()), start + len(words.rstrip()), label.strip()
    raise ValueError(
        f"the entity {entity!r:.60} is not usable. Write [start, end, label], with a printable "
        f"label and offsets that count characters, of which this text has {len(text)}."
    )


def _parse(row: Row) -> Sample:
    text = get_text(row, "text")
    entities = next((row[field] for field in _FIELDS if isinstance(row.get(field), list)), None)
    if entities is None:
        raise ValueError("the list 'entities' is missing. Write [] for a text that has none.")
    return Sample.without_words(text, [_parse_entity(one, text) for one in entities])


def read_offsets(
    path: Path, encoding: str | None = None, lang: str | None = None
) -> Iterator[Sample]:
    """Read rows of a `text` and a list of entities, under any name that common tools give it."""
    return read_rows(path, _parse, encoding, lang)
