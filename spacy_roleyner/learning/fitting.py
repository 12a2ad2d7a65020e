"""Trains, shrinks and loads the linear models of `kernels.core.linear`."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array, get_integers, pack_integers
from ..kernels.core.linear import FeatureIndex, Learner, Linear
from ..kernels.core.training import train_chains, train_lattices
from ..models import State

T = TypeVar("T")
R = TypeVar("R")
# Each feature by its name, in the order of the columns, with the positions that it scores
Windows = Mapping[str, tuple[int, int]]

# Each thread holds a model's full weights.
_MOST_THREADS = 4
# The step between the 8-bit weights that are saved
_SCALE = 1 / 32
# From this many rows on, a feature that occurs once costs more memory than it is worth.
_LARGE_CORPUS = 1_000_000


@dataclass(frozen=True)
class Recipe:
    """The settings for training a linear model by AdaGrad, and for pruning its weights."""

    epochs: int
    seed: int
    rate: float
    dropout: float
    # How far a chain's gold state should lead the others
    margin: float
    # A feature goes if none of its weights reaches this, and a weight if it is under a third of it.
    smallest: float

    def __post_init__(self) -> None:
        if self.epochs < 1 or not 0 <= self.seed < 2**32:
            raise ValueError(
                f"epochs is {self.epochs} and seed is {self.seed}. Use at least 1 epoch, and a "
                "seed from 0 to 4294967295."
            )


@dataclass(frozen=True)
class Chains:
    """Training sequences for a conditional random field, as `train_chains` takes them."""

    keys: NDArray[np.uint32]
    spans: NDArray[np.int32]
    golds: NDArray[np.int16]
    allowed: NDArray[np.uint8]
    # 0 where a transition is possible, and minus infinity elsewhere
    transitions: NDArray[np.float32]


@dataclass(frozen=True)
class Lattices:
    """Training lattices with a row for each node, as `train_lattices` takes them."""

    keys: NDArray[np.uint32]
    spans: NDArray[np.int32]
    edges: NDArray[np.int32]
    costs: NDArray[np.float32]
    losses: NDArray[np.float32]


class Features:
    """The hashed keys of the training data that get weights, and the index that finds them.

    `windows` describes the columns of `keys`, and `width` is the number of scores at a position. In
    a large corpus, a key that occurs once gets no weights.
    """

    def __init__(self, keys: NDArray[np.uint32], windows: Windows, width: int) -> None:
        self.windows, self.width = windows, width
        self.vocabularies = []
        for column in keys.T:
            found, counts = np.unique(column[column != 0], return_counts=True)
            self.vocabularies.append(found[counts > (len(keys) >= _LARGE_CORPUS)])
        self.index = FeatureIndex(self.vocabularies, [*windows.values()], width)

    def shrink(self, weights: NDArray[np.float32], smallest: float, columns: int) -> State:
        """Prune trained weights, round them to 8 bits, and return them as a model's state.

        The model reads only the first `columns` columns. `smallest` is as in `Recipe`.
        """
        kept_keys, kept_weights, start = [], [], 0
        named = [*self.windows.items()][:columns]
        for keys, (_, (first, last)) in zip(self.vocabularies, named, strict=False):
            length = (last - first + 1) * self.width
            blocks = weights[start : start + len(keys) * length].reshape(-1, length)
            start += blocks.size
            keep = np.abs(blocks).max(axis=1) >= smallest
            blocks = blocks[keep].ravel()
            blocks[np.abs(blocks) < smallest / 3] = 0
            kept_keys.append(keys[keep])
            kept_weights.append(np.clip(np.rint(blocks / _SCALE), -127, 127).astype(np.int8))
        # Gaps between sorted keys compress where the keys themselves would not.
        gaps = np.diff(np.concatenate([[0], *kept_keys]))
        return {
            "features": [[name, *window] for name, window in named],
            "key_counts": np.array([len(keys) for keys in kept_keys], dtype=np.uint32),
            "key_gaps": pack_integers(gaps),
            "weights": np.concatenate(kept_weights),
            "scale": _SCALE,
        }


def get_windows(state: State) -> dict[str, tuple[int, int]]:
    """Return the features that a linear model was saved with, in the order of its weights.

    Each name maps to the first and last relative position that the feature scores.
    """
    windows = {}
    for row in state["features"]:
        match row:
            case [str(name), int(first), int(last)] if name not in windows and first <= last:
                windows[name] = first, last
            case _:
                raise ValueError(f"the feature {row!r:.40} is not a new name and a window")
    return windows


def load_linear(state: State, windows: Windows, width: int) -> Linear:
    """Load a model for keys whose columns are `windows`, matching its features by their names.

    A feature that is newer than the model gets no weights, and so changes nothing.
    """
    saved = get_windows(state)
    if unknown := sorted(saved.keys() - windows.keys()):
        raise ValueError(f"it uses the feature {unknown[0]!r:.40}, so it may need an upgrade")
    counts = get_array(state, "key_counts", np.uint32, len(saved)).astype(np.int64)
    gaps = get_integers(state, "key_gaps", int(counts.sum()))
    keys = np.cumsum(gaps.view(np.uint32), dtype=np.uint32)
    vocabularies = dict(zip(saved, np.split(keys, np.cumsum(counts[:-1])), strict=True))
    index = FeatureIndex(
        [vocabularies.get(name, keys[:0]) for name in windows],
        [saved.get(name, window) for name, window in windows.items()],
        width,
    )
    weights = get_array(state, "weights", np.int8, None)
    if (order := [name for name in windows if name in saved]) != [*saved]:
        sizes = counts * np.array([last - first + 1 for first, last in saved.values()], int) * width
        blocks = dict(zip(saved, np.split(weights, np.cumsum(sizes[:-1])), strict=True))
        weights = np.concatenate([blocks[name] for name in order])
    return Linear(index, weights, state["scale"])


def _epochs(recipe: Recipe, spans: NDArray[np.int32]) -> Iterable[NDArray[np.int32]]:
    random = np.random.RandomState(recipe.seed)  # Its stream is the same in every NumPy.
    return (spans[random.permutation(len(spans))] for _ in range(recipe.epochs) if len(spans))


def fit_chains(features: Features, chains: Chains, recipe: Recipe, columns: int) -> State:
    """Train a conditional random field, and return its pruned weights and its transitions.

    Only the features of the first `columns` columns are kept in that state.
    """
    learner = Learner(features.index, recipe.rate, recipe.dropout, recipe.seed)
    transitions = np.stack([chains.transitions, np.zeros_like(chains.transitions)])
    margins = np.where(chains.allowed, 0, recipe.margin).astype(np.float32)
    for spans in _epochs(recipe, chains.spans):
        train_chains(
            learner, transitions, chains.keys, spans, chains.golds, chains.allowed, margins
        )
    state = features.shrink(learner.weights, recipe.smallest, columns)
    return state | {"transitions": transitions[0]}


def fit_lattices(lattices: Lattices, windows: Windows, recipe: Recipe) -> State:
    """Train weights that correct the costs of lattice nodes, and return them as a state."""
    keys = lattices.keys
    features = Features(keys, windows, 1)
    learner = Learner(features.index, recipe.rate, recipe.dropout, recipe.seed)
    for spans in _epochs(recipe, lattices.spans):
        train_lattices(learner, keys, spans, lattices.edges, lattices.costs, lattices.losses)
    return features.shrink(learner.weights, recipe.smallest, keys.shape[1])


def fit_choices(
    inputs: NDArray[np.float32],
    right: NDArray[np.bool_],
    opens: NDArray[np.bool_],
    centre: NDArray[np.float32],
    stiffness: float,
    rounds: int,
) -> NDArray[np.float32]:
    """Fit weights for real-valued features that make a right row likeliest in each group.

    `opens` marks each group's first row. A Gaussian prior of the given `stiffness` holds the
    weights near `centre`. L-BFGS runs for at most `rounds` iterations.
    """
    from scipy import optimize

    starts, owners = np.flatnonzero(opens), np.cumsum(opens) - 1

    def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        scores = inputs @ weights.astype(np.float32)
        shares = np.exp(scores - np.maximum.reduceat(scores, starts)[owners])
        shares /= np.add.reduceat(shares, starts)[owners]
        wanted = (shares + 1e-30) * right
        found, moved = np.add.reduceat(wanted, starts), weights - centre
        value = stiffness * moved @ moved / 2 - np.log(found).sum(dtype=float)
        gradient = (shares - wanted / found[owners]) @ inputs + stiffness * moved
        return value / len(starts), gradient / len(starts)

    best = optimize.minimize(loss, centre, jac=True, method="L-BFGS-B", options={"maxiter": rounds})
    return best.x.astype(np.float32)


def fit_calibration(
    rows: Sequence[Sequence[float]], right: Sequence[bool], size: int
) -> list[float]:
    """Return `size` weights that turn a row into the log-odds of its being right.

    This is logistic regression by Newton's method. Each row starts with uncalibrated log-odds. A
    prior holds their weight near 1 and the others near 0, so that a few examples change little.
    """
    inputs = np.array(rows, dtype=float).reshape(-1, size)
    prior, strength = np.eye(size)[0], 20.0
    line = prior / 2
    for _ in range(50):
        predicted = 1 / (1 + np.exp(-inputs @ line))
        gradient = inputs.T @ (predicted - right) + strength * (line - prior)
        curvature = (inputs.T * predicted * (1 - predicted)) @ inputs + strength * np.eye(size)
        line -= np.clip(np.linalg.solve(curvature, gradient), -0.2, 0.2)
    line[0] = np.clip(line[0], 0.1, 4)
    return [round(weight, 4) for weight in np.clip(line, -8, 8).tolist()]


def in_threads(function: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """Call a function on each item in a few threads, and return the results in order.

    This suits jobs that spend their time in kernels, without the GIL. Each job must have its own
    seed, so that the order in which they run doesn't matter.
    """
    with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)) as executor:
        return list(executor.map(function, items))
