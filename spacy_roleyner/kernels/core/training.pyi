import numpy as np
from numpy.typing import NDArray

from .linear import Learner

def train_chains(
    learner: Learner,
    transitions: NDArray[np.float32],
    keys: NDArray[np.uint32],
    spans: NDArray[np.int32],
    golds: NDArray[np.int16],
    allowed: NDArray[np.uint8],
    margins: NDArray[np.float32],
) -> None:
    """Train on each chain once, changing the learner and `transitions` in place.

    Each span of rows is a chain, whose keys include the row before it and the row after. A
    position's gold is a row of `allowed`, which may allow several states, and of `margins`, by
    which the gold must beat each state. `transitions` holds the scores and their AdaGrad sums.
    """

def train_lattices(
    learner: Learner,
    keys: NDArray[np.uint32],
    spans: NDArray[np.int32],
    edges: NDArray[np.int32],
    costs: NDArray[np.float32],
    losses: NDArray[np.float32],
) -> None:
    """Train on each lattice once, changing the learner in place.

    Each span of rows is a lattice's nodes, ordered by start. A node has its keys, its start and end
    in `edges`, a cost that its score is taken from, and a loss. The paths of least loss are the
    gold.
    """
