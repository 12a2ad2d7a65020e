from collections.abc import Iterable, Sequence
from typing import Any

from ..text.units import Units

class Proposer:
    @property
    def labels(self) -> tuple[str, ...]: ...
    def propose(self, units: Units) -> tuple[list[list[Any]], list[tuple[int, int, str, float]]]:
        """Candidates with their costs, and the best that don't overlap with their scores."""

class Decider:
    @property
    def labels(self) -> tuple[str, ...]: ...
    def decide(
        self, units: Units, rows: Iterable[Sequence[Any]]
    ) -> tuple[list[str], list[tuple[int, int, str, float]]]:
        """The words, whitespace included, and the entities with their scores."""

def split_units(units: Units) -> list[str]:
    """Each unit and each run of whitespace."""

def analyze(
    proposer: Proposer, decider: Decider, units: Units, rows: list[list[Any]] | None = None
) -> tuple[list[str], list[Any]]:
    """Both stages, with the GIL released once and no Python values in between.

    Given `rows`, it adds the candidates to them, and each entity ends in its score.
    """
