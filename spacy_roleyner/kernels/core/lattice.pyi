from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

# Rows of start, end, class and cost. A path is a list of indices into them.
_Nodes: TypeAlias = Sequence[tuple[int, int, int, float]]

class Bigrams:
    @property
    def size(self) -> int: ...
    def __init__(
        self,
        pairs: NDArray[np.int32],
        costs: NDArray[np.float32],
        backoffs: NDArray[np.float32],
        unigrams: NDArray[np.float32],
    ) -> None:
        """An unseen pair costs its first class's backoff plus its second's unigram cost."""

def search_graph(
    edges: NDArray[np.int32], costs: NDArray[np.float32]
) -> tuple[list[int], NDArray[np.float32]]:
    """The cheapest path from vertex 0 to the last, and each edge's share of all paths."""

def shortest_paths(nodes: _Nodes, length: int, count: int) -> list[list[int]]: ...
def best_bigram_path(nodes: _Nodes, length: int, bigrams: Bigrams) -> list[int]: ...
def probabilities(nodes: _Nodes, length: int) -> list[float]: ...
