"""The entities of many Docs as one table, with a row an entity.

The header names every field of every input row, so it is known only at the end. Workers write the
cells, which wait in a temporary file until then.
"""

import json
from collections.abc import Iterable, Iterator
from tempfile import TemporaryFile

from spacy.tokens import Doc

from ..corpus.jsonl import Row
from ..pipeline.doc.cache import text_of
from .cells import write_cell
from .inputs import TYPED, Record
from .json_rows import describe_entity
from .rendering import OutputFormat

DELIMITERS = {OutputFormat.csv: ",", OutputFormat.tsv: "\t"}
_SOURCE = "file", "line"
_ENTITY = "text", "label", "start", "end", "score", "date", "time", "amount", "currency", "unit"
# Excel has 16,384 columns.
_MOST_FIELDS = 16_000


def render_entity_rows(doc: Doc, fields: Row, record: Record, delimiter: str) -> str:
    """Return a line of JSON for `assemble_table`: the cells of the source, fields and entities."""
    text, entities = text_of(doc), []
    for entity in map(describe_entity, doc.ents):
        entity |= {"text": text[entity["start"] : entity["end"]], **entity.get("value", {})}
        entities.append(delimiter.join([write_cell(entity.get(name)) for name in _ENTITY]))
    cells = {name: write_cell(value) if entities else "" for name, value in fields.items()}
    file = None if record.file == TYPED else record.file
    source = f"{write_cell(file)}{delimiter}{record.line}"
    return json.dumps([source, cells, entities]) + "\n"


def assemble_table(batches: Iterable[str], delimiter: str) -> Iterator[str]:
    """Yield the header and then the rows, from batches of what `render_entity_rows` returns.

    If a batch fails, the table of those before it comes first, and then the error.
    """
    names: dict[str, str] = {}
    failure = None
    with TemporaryFile("w+", encoding="ascii") as waiting:
        try:
            for batch in batches:
                for line in batch.splitlines(keepends=True):
                    _, cells, entities = json.loads(line)
                    _add_names(names, cells)
                    if entities:
                        waiting.write(line)
        except (ValueError, OSError) as error:
            failure = error
        waiting.seek(0)
        yield delimiter.join([*_SOURCE, *_name_fields(names), *_ENTITY]) + "\n"
        for source, cells, entities in map(json.loads, waiting):
            start = delimiter.join([source, *(cells.get(name, "") for name in names)])
            for entity in entities:
                yield f"{start}{delimiter}{entity}\n"
    if failure:
        raise failure


def _add_names(names: dict[str, str], fields: Iterable[str]) -> None:
    """Record the header cell of each field that is new."""
    new = [name for name in fields if name not in names]
    if len(names) + len(new) > _MOST_FIELDS:
        raise ValueError(
            f"The rows have over {_MOST_FIELDS} different fields, which is too many for a table. "
            "Use --format jsonl."
        )
    names |= {name: write_cell(name) for name in new}


def _name_fields(names: dict[str, str]) -> Iterator[str]:
    """Yield the fields' header cells, with the prefix `input_` on any that is taken."""
    used, own = {*_SOURCE, *_ENTITY}, {*names.values()}
    for name, first in names.items():
        cell = first
        while cell in used or (cell != first and cell in own):
            name = f"input_{name}"
            cell = write_cell(name)
        used.add(cell)
        yield cell
