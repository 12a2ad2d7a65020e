"""English words that mean much the same, by the vectors of the bundled model of word senses."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from ..bundled import bundled_state
from ..embedding import normalize
from ..storage import get_integers, get_words
from .terms import stems

_NEIGHBOURS = 60


@cache
def word_vectors() -> tuple[list[str], NDArray[np.float32]]:
    """A lemma has a row for each of its parts of speech."""
    state = bundled_state("en", "roleyner_wsd")
    entries = get_words(state, "wordnet/entries").split("\0")
    lemmas = [entries[one][:-2] for one in get_integers(state, "vector_entries", None).tolist()]
    kept = [i for i, lemma in enumerate(lemmas) if lemma.isalpha()]
    return [lemmas[i] for i in kept], normalize(state["vectors"][1:][kept].astype(np.float32))


@cache
def _rows() -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, lemma in enumerate(word_vectors()[0]):
        rows.setdefault(lemma, []).append(row)
    return rows


@lru_cache(maxsize=5000)
def similar_terms(lemma: str) -> dict[str, float]:
    """With their cosines."""
    if lemma not in _rows():
        return {}
    lemmas, vectors = word_vectors()
    cosines = vectors @ normalize(vectors[_rows()[lemma]].sum(axis=0, keepdims=True))[0]
    nearest = np.argpartition(-cosines, _NEIGHBOURS)[:_NEIGHBOURS]
    nearest = nearest[cosines[nearest].argsort()].tolist()
    return {stem: cosines.item(row) for row in nearest for stem in stems(lemmas[row])}
