"""Interpolated, modified Kneser-Ney smoothing (Chen and Goodman)."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Ids: TypeAlias = NDArray[np.int64]


def count_rows(rows: NDArray[np.integer], sizes: Sequence[int]) -> NDArray[np.int32]:
    """Return the distinct rows, each followed by its count. Column i is below `sizes[i]`."""
    keys, counts = np.unique(np.ravel_multi_index(tuple(rows.T), sizes), return_counts=True)
    return np.stack([*np.unravel_index(keys, sizes), counts], axis=1).astype(np.int32)


def _discounts(counts: Ids) -> NDArray[np.float64]:
    """Return each n-gram's discount, by whether it was seen once, twice or more often."""
    n = np.bincount(np.minimum(counts, 5), minlength=6)[1:5] + 1
    ranks = np.arange(1, 4)
    discounts = ranks - (ranks + 1) * n[0] / (n[0] + 2 * n[1]) * n[1:] / n[:-1]
    return np.clip(discounts, 0.1, ranks - 0.05)[np.minimum(counts, 3) - 1]


class _Table:
    def __init__(self, keys: Ids, values: NDArray[np.float64], default: float) -> None:
        self.keys = np.append(keys, np.iinfo(np.int64).max)
        self.values, self.default = np.append(values, default), default

    def __getitem__(self, keys: Ids) -> NDArray[np.float64]:
        places = np.searchsorted(self.keys, keys)
        return np.where(self.keys[places] == keys, self.values[places], self.default)


class KneserNey:
    """A smoothed n-gram model: the probability of a row's last column given the others.

    `counted` holds rows as `count_rows` gives them, and `sizes` the number of values of each
    column. Backing off drops the first column.
    """

    def __init__(self, counted: NDArray[np.int32], sizes: Sequence[int]) -> None:
        if not len(counted) or counted[:, -1].min() < 1:
            raise ValueError("a table of counts is empty, or has a count under 1")
        self.sizes = sizes
        self.levels: list[tuple[_Table, _Table]] = []
        keys, rows = np.unique(
            np.ravel_multi_index(tuple(counted.T[:-1]), sizes), return_inverse=True
        )
        counts = np.bincount(rows, counted[:, -1]).astype(np.int64)
        for dropped in range(1, len(sizes) + 1):
            contexts, members = np.unique(keys // sizes[-1], return_inverse=True)
            discounts, totals = _discounts(counts), np.bincount(members, counts)
            kept = _Table(keys, (counts - discounts) / totals[members], 0)
            self.levels.insert(
                0, (kept, _Table(contexts, np.bincount(members, discounts) / totals, 1))
            )
            keys, counts = np.unique(keys % int(np.prod(sizes[dropped:])), return_counts=True)

    def __call__(self, *columns: Ids) -> NDArray[np.float64]:
        """Return the probability of the last column given the others, broadcasting them all."""
        result = np.array(1 / self.sizes[-1])
        context, radix = np.array(0), 1
        for order, (kept, passed_on) in enumerate(self.levels):
            if order:
                context, radix = (
                    context + columns[-1 - order] * radix,
                    radix * self.sizes[-1 - order],
                )
            result = kept[context * self.sizes[-1] + columns[-1]] + passed_on[context] * result
        return result
