from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..text.units import Units
from .candidates import Proposer
from .recognizer import Recognizer
from .span_chain import SpanChain

class ChainProposer(Proposer):
    """Proposes the spans that a `SpanChain` finds likely, and the matches of `recognizers`.

    `labels` are the chain's and then the recognizers'. The chain's log-odds are calibrated by
    `slope` and `intercept`, and `repeat` is added to those of a name that has another, likely
    mention in the text.
    """
    def __init__(
        self,
        labels: Iterable[str],
        chain: SpanChain,
        recognizers: Recognizer | None,
        slope: float,
        intercept: float,
        repeat: float = 0,
    ) -> None: ...
    def edges(self, units: Units) -> NDArray[np.float32]:
        """Return for each character offset the chance that a word or a name has an edge there."""
    def look_up(self, word: Units) -> int:
        """Return the lexicon's packed fields for a word, or -1 if it has none."""
