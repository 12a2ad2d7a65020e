from collections.abc import Iterable

from ..core.automaton import Automaton
from .candidates import Proposer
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
        recognizers: Automaton | None,
        slope: float,
        intercept: float,
        repeat: float = 0,
    ) -> None: ...
