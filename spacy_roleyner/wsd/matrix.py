"""The co-occurrence matrix of WordNet's entries (3.2 in Seo et al.), and vectors made from it."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..learning.vectors import mutual_information, normalize, randomized_svd
from .terms import Terms

# Words that are counted at a time
_BATCH = 500_000
# Beyond this many pairs the rarest are forgotten, which bounds the memory at about 1.5 GB.
MOST_PAIRS = 40_000_000
# A longer run of content words is a list or a table, and is counted in pieces.
_LONGEST_SENTENCE = 64

Counts = tuple[NDArray[np.int64], sparse.csr_array]


def _batches(texts: Iterable[Terms]) -> Iterator[tuple[NDArray[np.int64], NDArray[np.int32]]]:
    """Yield, in batches, the sentence number and the entry of each content word."""
    opens, entries, size = [], [], 0
    for terms in texts:
        known = terms.entries >= 0
        sentences = np.cumsum(terms.sentence_starts())[known]
        places = np.arange(len(sentences)) - np.searchsorted(sentences, sentences)
        opens.append(places % _LONGEST_SENTENCE == 0)
        entries.append(terms.entries[known])
        size += len(places)
        if size >= _BATCH:
            yield np.cumsum(np.concatenate(opens)), np.concatenate(entries)
            opens, entries, size = [], [], 0
    if size:
        yield np.cumsum(np.concatenate(opens)), np.concatenate(entries)


def count_pairs(
    texts: Iterable[Terms], size: int, window: int | None = None, most_pairs: int = MOST_PAIRS
) -> Counts:
    """Count how often each of `size` entries occurs, and each pair within a sentence.

    The pairs come as the upper triangle of a matrix. With a `window`, only that many content words
    on each side count, the nearer for more. Beyond `most_pairs`, the rarest pairs are forgotten.
    """
    frequencies = np.zeros(size, dtype=np.int64)
    pairs = sparse.csr_array((size, size), dtype=np.float32)
    for sentences, entries in _batches(texts):
        frequencies += np.bincount(entries, minlength=size)
        rows, columns, weights = [], [], []
        for step in range(1, (window or _LONGEST_SENTENCE) + 1):
            at = np.flatnonzero(
                (sentences[step:] == sentences[:-step]) & (entries[step:] != entries[:-step])
            )
            rows.append(np.minimum(entries[at], entries[at + step]))
            columns.append(np.maximum(entries[at], entries[at + step]))
            weights.append(np.full(len(at), 1 - (step - 1) / (window or np.inf), np.float32))
        cells = np.concatenate(rows), np.concatenate(columns)
        pairs += sparse.csr_array((np.concatenate(weights), cells), (size, size))
        if pairs.nnz > most_pairs:
            pairs.data[pairs.data <= np.quantile(pairs.data, 0.3)] = 0
            pairs.eliminate_zeros()
    if not pairs.nnz:
        raise ValueError(
            "The raw text is empty, or has no sentence with two words that WordNet knows. Check "
            "its path, and that it is English."
        )
    return frequencies, pairs


def embed(counts: sparse.csr_array, dimensions: int, seed: int) -> NDArray[np.float32]:
    """Reduce each row of counts to a unit vector, by an SVD of the mutual information."""
    matrix = mutual_information(counts)
    matrix.eliminate_zeros()
    left = randomized_svd(matrix, dimensions + 24, 3, seed)[0][:, :dimensions]
    return normalize(np.pad(left, [(0, 0), (0, dimensions - left.shape[1])]))
