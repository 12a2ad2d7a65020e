"""English words that mean much the same, by vectors that were counted on Wikipedia."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from ..bundled import read_resource
from ..io.storage import get_words
from ..learning.vectors import normalize
from .terms import stems

# The ranker learned its weights on these.
RESOURCE = "en_word_vectors.v1"
_NEIGHBOURS = 60


@cache
def word_vectors() -> tuple[list[str], NDArray[np.float32]]:
    """Return the bundled English lemmas, and a unit vector for each.

    A lemma has a row for each of its parts of speech.
    """
    state = read_resource(RESOURCE)
    return get_words(state, "lemmas").split("\0")[:-1], normalize(
        state["vectors"].astype(np.float32)
    )


@cache
def _rows() -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, lemma in enumerate(word_vectors()[0]):
        rows.setdefault(lemma, []).append(row)
    return rows


@lru_cache(maxsize=5000)
def similar_terms(lemma: str) -> dict[str, float]:
    """Return the stems of the 60 words nearest to an English lemma, with their cosines.

    The result is empty if the lemma has no vector.
    """
    if lemma not in _rows():
        return {}
    lemmas, vectors = word_vectors()
    cosines = vectors @ normalize(vectors[_rows()[lemma]].sum(axis=0, keepdims=True))[0]
    nearest = np.argpartition(-cosines, _NEIGHBOURS)[:_NEIGHBOURS]
    nearest = nearest[cosines[nearest].argsort()].tolist()
    return {stem: cosines.item(row) for row in nearest for stem in stems(lemmas[row])}
