"""Records which models analyzed an index's documents, and tells when they have changed."""

import warnings
from functools import cache
from importlib.metadata import version
from sqlite3 import Connection
from zlib import crc32

from ..bundled import find_weights, resource_file
from ..descriptions.concepts import RESOURCES
from ..descriptions.patterns import built_in_file
from .formats import read_built_with
from .vectors import RESOURCE as VECTORS

_PACKAGE = "spacy-roleyner"
_FACTORIES = {"en": ["roleyner_tagger"], "ko": ["roleyner_ner", "roleyner_ellipsis"]}


@cache
def list_builders(lang: str) -> dict[str, str]:
    """Return the package's version, and a checksum of each bundled file that indexing uses."""
    files = {"patterns": built_in_file(lang), "concepts": resource_file(RESOURCES[lang])}
    files |= {"vectors": resource_file(VECTORS)} if lang == "en" else {}
    files |= {one: found.file for one in _FACTORIES[lang] if (found := find_weights(lang, one))}
    checksums = {name: f"{crc32(path.read_bytes()):08x}" for name, path in files.items()}
    return {_PACKAGE: version(_PACKAGE), **checksums}


def record_builders(db: Connection, lang: str) -> None:
    """Record in the index that the installed models are adding documents.

    Warn the first time that they add to an index that other versions of them built.
    """
    recorded, current = read_built_with(db), list_builders(lang)
    new = [row for row in current.items() if row not in recorded]
    if recorded and (changed := sorted({name for name, _ in new} - {_PACKAGE})):
        warnings.warn(
            f"This index was built with another version of: {', '.join(changed)}. It still works, "
            "but index all its documents into a new file to have them analyzed alike.",
            stacklevel=2,
        )
    db.executemany("INSERT INTO built_with VALUES (?, ?)", new)
