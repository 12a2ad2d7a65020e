from collections.abc import Sequence

from ..core.automaton import Automaton
from ..text.units import Units

DOTTED_DATE: str
CLOCK: str
END: str

class Recognizer:
    """An automaton, and what a match of each of its patterns means.

    A row of `rules` is a label or None, how many units at the start and at the end of a match are
    only its context, and whether it overrules a model. A match with no label is passed over.
    `labels` lists those that occur.
    """
    @property
    def labels(self) -> tuple[str, ...]: ...
    def __init__(
        self, automaton: Automaton, rules: Sequence[tuple[str | None, int, int, bool]]
    ) -> None: ...
    def find(self, units: Units) -> list[tuple[int, int, str]]:
        """Return the longest matches from left to right, as `(start, end, label)` in characters."""
