import numpy as np
from numpy.typing import NDArray

def best_states(
    emissions: NDArray[np.float32], transitions: NDArray[np.float32], beam: float = ...
) -> NDArray[np.int32]:
    """Return the cheapest sequence of states, given their costs at each position.

    The last row and column of `transitions` start and end the sequence. A state is not extended
    when it trails the best one by more than `beam`.
    """
