"""The steps from counts of contexts to word vectors."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse


def mutual_information(counts: sparse.csr_array) -> sparse.csr_array:
    """Turn counts of words (rows) by contexts into positive pointwise mutual information.

    The contexts' counts are smoothed by raising them to the power 0.75.
    """
    cells = counts.tocoo()
    contexts = counts.sum(axis=0) ** 0.75
    expected = counts.sum(axis=1)[cells.row] * contexts[cells.col] / contexts.sum()
    cells.data = np.maximum(np.log(cells.data / expected), 0).astype(np.float32)
    return cells.tocsr()


def randomized_svd(
    matrix: sparse.csr_array, width: int, rounds: int, seed: int
) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
    """Return approximately the first `width` left singular vectors, and their singular values.

    The last few are rough. `rounds` is the number of power iterations.
    """
    basis = np.random.RandomState(seed).randn(matrix.shape[1], width).astype(np.float32)
    for _ in range(rounds):
        basis = np.linalg.qr(matrix.T @ (matrix @ basis))[0]
    left, values, _ = np.linalg.svd(matrix @ basis, full_matrices=False)
    return left, values


def normalize(vectors: NDArray[np.floating]) -> NDArray[np.float32]:
    """Return the rows scaled to length 1. A row of zeros stays zero."""
    return (vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9)).astype(np.float32)
