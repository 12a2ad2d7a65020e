import numpy as np
from numpy.typing import NDArray

class Automaton:
    @property
    def patterns(self) -> int: ...
    def __init__(
        self, columns: NDArray[np.int16], moves: NDArray[np.int16], accepts: NDArray[np.int16]
    ) -> None:
        """`moves[state, columns[symbol]]` is the next state. In all three, -1 means none."""

    def match(self, text: str) -> tuple[int, int] | None:
        """The length and the pattern of the longest match at the start of the text."""
