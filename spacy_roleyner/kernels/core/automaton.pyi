import numpy as np
from numpy.typing import NDArray

class Automaton:
    """A table-driven matcher for several patterns, as `compile_patterns` builds it.

    `moves[state, columns[symbol]]` is the next state, and `accepts[state]` the pattern that has
    matched there. In `moves` and `accepts`, -1 means none.
    """
    @property
    def patterns(self) -> int: ...
    def __init__(
        self, columns: NDArray[np.int16], moves: NDArray[np.int16], accepts: NDArray[np.int16]
    ) -> None: ...
    def match(self, text: str) -> tuple[int, int] | None:
        """Return the length and pattern number of the longest match at the start, or None.

        A match is at most 48 symbols long.
        """
