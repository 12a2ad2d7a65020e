import numpy as np
from numpy.typing import NDArray

def state_probabilities(
    scores: NDArray[np.float32], transitions: NDArray[np.float32]
) -> NDArray[np.float64] | None:
    """Return the probability of each state at each position, or None if no path is allowed.

    `scores` (positions by states) and `transitions` are log weights. The last row and column of
    `transitions` start and end the chain. The number of states must be a multiple of 4.
    """
