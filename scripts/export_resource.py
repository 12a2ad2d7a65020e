"""Copy tables of a trained model into a resource: `export_resource.py KIND PIPELINE OUTPUT`.

Descriptions and question answering read resources, so that retraining a model leaves them as they
are. A resource never changes, so bundle a better one under the next version in its name.
"""

import sys
from collections.abc import Callable
from pathlib import Path

from spacy_roleyner.io.storage import (
    MODEL_FILE,
    get_integers,
    get_words,
    pack,
    pack_words,
    unnest,
    unpack,
)
from spacy_roleyner.io.writing import write_file
from spacy_roleyner.models import State


def select_vectors(state: State) -> State:
    """The vectors of the lemmas that are plain words. One has a row for each part of speech."""
    entries = get_words(state, "wordnet/entries").split("\0")
    lemmas = [entries[one][:-2] for one in get_integers(state, "vector_entries", None).tolist()]
    kept = [i for i, lemma in enumerate(lemmas) if lemma.isalpha()]
    return {"lemmas": pack_words(lemmas[i] for i in kept), "vectors": state["vectors"][1:][kept]}


KINDS: dict[str, tuple[str, Callable[[State], State]]] = {
    "wordnet": ("roleyner_wsd", lambda state: unnest(state, "wordnet")),
    "vectors": ("roleyner_wsd", select_vectors),
    "classes": ("roleyner_ellipsis", lambda state: unnest(state, "classes")),
}


def main(kind: str, pipeline: Path, output: Path) -> None:
    """Write the tables of this kind as an archive."""
    factory, select = KINDS[kind]
    state = unnest(unpack((pipeline / factory / MODEL_FILE).read_bytes()), "model")
    write_file(output, pack(select(state)))


if __name__ == "__main__":
    main(sys.argv[1], *map(Path, sys.argv[2:]))
