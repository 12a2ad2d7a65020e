"""Smoothed estimates of a role model's probabilities (E6 and E7), as costs."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from .role_corpus import Tagged
from .role_sets import CONTEXT, RoleSet

_UNSEEN_TRANSITION = 0.01


class RoleCounts:
    """The roles and word classes of a corpus for one role set, from which costs are estimated."""

    def __init__(self, role_set: RoleSet) -> None:
        self.index = {role: i for i, role in enumerate(role_set.roles)}
        self.edge = len(self.index)
        self.classes: list[int] = []
        self.roles = [self.edge]

    def add(self, sentence: Iterable[Tagged]) -> None:
        """Record one sentence, given as each token's word class and role."""
        for word_class, role in sentence:
            self.classes.append(word_class)
            self.roles.append(self.index[role])
        self.roles.append(self.edge)

    def transition_costs(self) -> NDArray[np.float32]:
        """Return the negative log probability of each role (column) after each role (row).

        The last row and column stand for the edges of a sentence.
        """
        counts = np.full((self.edge + 1, self.edge + 1), _UNSEEN_TRANSITION)
        np.add.at(counts, (self.roles[:-1], self.roles[1:]), 1)
        return -np.log(counts / counts.sum(axis=1, keepdims=True)).astype(np.float32)

    def emission_costs(self, shapes: NDArray[np.int64]) -> NDArray[np.float16]:
        """Return the negative log probability of each word class (row) given each role (column).

        `shapes` puts each class in a group, such as the words of one length. Smoothing is
        Witten-Bell's, and a role's unseen tokens have the shapes that its seen ones have. So a word
        of three characters, or a comma, can never be a surname.
        """
        roles = np.array(self.roles)
        counts = np.zeros((len(shapes), self.edge))
        np.add.at(counts, (self.classes, roles[roles != self.edge]), 1)
        shape_shares = np.zeros((shapes.max() + 1, self.edge))
        np.add.at(shape_shares, shapes, counts > 0)
        # Anything can stand beside a name or far from it.
        shape_shares[:, : len(CONTEXT)] += 1
        kinds = shape_shares.sum(axis=0)
        # A token that is new in a role is more often a rare one than its raw frequency suggests.
        weights = np.sqrt(counts.sum(axis=1) + 0.5)
        weights /= np.bincount(shapes, weights)[shapes]
        smoothed = counts + weights[:, None] * shape_shares[shapes]
        with np.errstate(divide="ignore"):
            return -np.log(smoothed / np.maximum(counts.sum(axis=0) + kinds, 1)).astype(np.float16)
