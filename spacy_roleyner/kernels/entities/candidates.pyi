from collections.abc import Iterable, Sequence
from typing import Any

from ..text.units import Units

class Proposer:
    """The base of the compiled first stages, which find candidate entities in a text."""
    @property
    def labels(self) -> tuple[str, ...]: ...
    def propose(self, units: Units) -> tuple[list[list[Any]], list[tuple[int, int, str, float]]]:
        """Return all candidates, and the likely ones that don't overlap, as entities.

        A candidate is `[start, end, label, cost]` and an entity `(start, end, label, score)`.
        Offsets count characters, and scores run from 0 to 1.
        """

class Decider:
    """The base of the compiled second stages, which choose words and entities together."""
    @property
    def labels(self) -> tuple[str, ...]: ...
    def decide(
        self, units: Units, rows: Iterable[Sequence[Any]]
    ) -> tuple[list[str], list[tuple[int, int, str, float]]]:
        """Return the words, whitespace included, and the entities with their scores.

        `rows` are the candidates, as `[start, end, label, cost]`. Offsets count characters.
        """

def split_units(units: Units) -> list[str]:
    """Return the text of each unit and each run of whitespace. A fixed token stays whole."""

def analyze(
    proposer: Proposer, decider: Decider, units: Units, rows: list[list[Any]] | None = None
) -> tuple[list[str], list[Any]]:
    """Run both stages, and return the words and the entities as `(start, end, label)`.

    The GIL is released once, and no Python values are made in between. If `rows` is a list, the
    candidates are added to it, and each entity has its score as a fourth item.
    """
