"""Lists of numbers, stored flat."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..io.storage import get_integers, pack_integers
from ..models import State


@dataclass(frozen=True)
class Rows:
    """Lists of numbers, one after another. Row `i` runs from `starts[i]` to `starts[i + 1]`."""

    starts: NDArray[np.int32]
    values: NDArray[np.int32]

    @staticmethod
    def of(counts: ArrayLike, values: ArrayLike) -> "Rows":
        """Make Rows from the length of each row and all the values in order."""
        starts = np.append(0, np.cumsum(counts)).astype(np.int32)
        return Rows(starts, np.ascontiguousarray(values, dtype=np.int32))

    @staticmethod
    def from_lists(rows: Sequence[Sequence[int]]) -> "Rows":
        """Make Rows from a list of numbers for each row."""
        return Rows.of([len(row) for row in rows], np.fromiter(chain(*rows), np.int32))

    @staticmethod
    def load(state: State, name: str, rows: int, limit: int) -> "Rows":
        """Read what `save` stored as `name`, checking for `rows` rows of values below `limit`."""
        counts = get_integers(state, f"{name}_counts", rows, 0, 2**20)
        return Rows.of(counts, get_integers(state, name, int(counts.sum()), 0, limit))

    def save(self, name: str) -> State:
        """Return a state that holds the rows under the keys `name` and `<name>_counts`."""
        return {f"{name}_counts": pack_integers(self.counts()), name: pack_integers(self.values)}

    def __getitem__(self, row: int) -> NDArray[np.int32]:
        return self.values[self.starts[row] : self.starts[row + 1]]

    def counts(self) -> NDArray[np.int32]:
        """Return the length of each row."""
        return np.diff(self.starts)

    def owners(self) -> NDArray[np.int32]:
        """Return, for each value, the number of the row that it is in."""
        return np.repeat(np.arange(len(self.starts) - 1, dtype=np.int32), self.counts())

    def check(self, limit: int) -> None:
        """Raise ValueError unless every value is at least 0 and below `limit`."""
        if len(self.values) and not 0 <= self.values.min() <= self.values.max() < limit:
            raise ValueError("a table of WordNet points outside itself")
