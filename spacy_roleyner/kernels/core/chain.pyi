import numpy as np
from numpy.typing import NDArray

def state_probabilities(
    scores: NDArray[np.float32], transitions: NDArray[np.float32]
) -> NDArray[np.float64] | None:
    """None if no path is allowed. The last row and column of `transitions` start and end one."""
