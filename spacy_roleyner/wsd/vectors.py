"""Word vectors from the co-occurrence matrix."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..io.storage import pack_integers
from ..learning.vectors import normalize
from ..models import State
from .lexicon import Lexicon
from .matrix import count_pairs, embed
from .rows import Rows
from .tables import load_relatives, sense_shares, word_weights
from .terms import Terms

_WINDOW = 5
_WORDS, _CONTEXTS, _DIMENSIONS = 48_000, 25_000, 192
_GLOSS_WEIGHT = 0.6
# Rounding to a third of a standard deviation adds 1% of noise, and compresses to under 4 bits.
_STEPS = 3


def learn_vectors(lexicon: Lexicon, state: State, texts: Iterable[Terms], seed: int) -> State:
    """Learn vectors for the commonest entries from raw texts and WordNet's glosses.

    Return the parts of the state that hold the vectors, their entries and the word frequencies.
    """
    entries = len(lexicon.entries)
    frequencies, pairs = count_pairs(texts, entries, _WINDOW)
    # The glosses count as text too, so that a small corpus leaves no common word without a vector.
    synonyms = Rows(lexicon.members.starts, lexicon.entry_of[lexicon.members.values])
    bags = [Rows.load(state, name, lexicon.size, entries) for name in ("definitions", "examples")]
    glosses = sum(
        (_as_matrix(rows, entries) for rows in bags), _as_matrix(synonyms, entries)
    ).sign()
    frequencies += glosses.sum(axis=0).astype(np.int64)
    pairs += _GLOSS_WEIGHT * sparse.triu(glosses.T @ glosses, 1)
    order = np.argsort(-frequencies, kind="stable")
    kept = np.sort(order[:_WORDS])
    vectors = embed((pairs + pairs.T).tocsr()[kept][:, order[:_CONTEXTS]], _DIMENSIONS, seed)
    mass = (frequencies * word_weights(frequencies))[kept]
    vectors = normalize(vectors - np.average(vectors, axis=0, weights=mass))
    found = {"vector_entries": pack_integers(kept), "word_frequencies": pack_integers(frequencies)}

    # Each word then moves towards its senses, as WordNet describes them.
    synsets = load_relatives(lexicon, state | found | _round(vectors)).synset_vectors()
    cells = lexicon.entry_of, lexicon.synset_of
    shares = sparse.csr_array((sense_shares(lexicon), cells), (entries, lexicon.size))
    described = shares[kept] @ normalize(synsets)
    return found | _round(normalize(vectors + normalize(described - 0.7 * described.mean(axis=0))))


def _as_matrix(rows: Rows, columns: int) -> sparse.csr_array:
    ones = np.ones(len(rows.values), dtype=np.float32)
    return sparse.csr_array((ones, rows.values, rows.starts), (len(rows.starts) - 1, columns))


def _round(vectors: NDArray[np.float32]) -> State:
    steps = np.rint(vectors * _STEPS * _DIMENSIONS**0.5).astype(np.int8)
    return {"vectors": np.pad(steps, [(1, 0), (0, 0)])}
