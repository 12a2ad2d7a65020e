import numpy as np
from numpy.typing import NDArray

def best_states(
    emissions: NDArray[np.float32], transitions: NDArray[np.float32], beam: float = ...
) -> NDArray[np.int32]:
    """The cheapest states. The last row and column of `transitions` start and end the chain."""
