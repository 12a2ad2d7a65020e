from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

# Rows of start, end, class and cost. A path is a list of indices into them.
_Nodes: TypeAlias = Sequence[tuple[int, int, int, float]]

class Bigrams:
    """The cost of each word class after each other, with backoff.

    `costs` has one value for each row of `pairs`. An unseen pair costs its first class's backoff
    plus its second's unigram cost.
    """
    @property
    def size(self) -> int: ...
    def __init__(
        self,
        pairs: NDArray[np.int32],
        costs: NDArray[np.float32],
        backoffs: NDArray[np.float32],
        unigrams: NDArray[np.float32],
    ) -> None: ...

def search_graph(
    edges: NDArray[np.int32], costs: NDArray[np.float32]
) -> tuple[list[int], NDArray[np.float32]]:
    """Return the edges of the cheapest path, and each edge's share of all paths.

    Paths lead from vertex 0 to the last, and weigh exp(-cost). `edges` are `(source, target)` rows
    that lead forwards, ordered by source.
    """

def shortest_paths(nodes: _Nodes, length: int, count: int) -> list[list[int]]:
    """Return up to `count` paths from position 0 to `length`, the cheapest first.

    `nodes` are `(start, end, class, cost)` rows, and a path is a list of indices into them.
    """

def best_bigram_path(nodes: _Nodes, length: int, bigrams: Bigrams) -> list[int]:
    """Return the cheapest path from 0 to `length`, adding the bigram costs of its classes.

    `nodes` are `(start, end, class, cost)` rows, and the path is a list of indices into them.
    """

def probabilities(nodes: _Nodes, length: int) -> list[float]:
    """Return each node's share of all paths from 0 to `length`, where a path weighs exp(-cost).

    `nodes` are `(start, end, class, cost)` rows.
    """
