"""Compiles regular expressions for the kernels, which cannot call `re` without the GIL."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..kernels.core.automaton import Automaton


class _Fragment(NamedTuple):
    """A part of an expression. `first` and `last` are sets of positions, one bit each."""

    first: int
    last: int
    optional: bool


def _members(positions: int) -> Iterator[int]:
    while positions:
        lowest = positions & -positions
        yield lowest.bit_length() - 1
        positions ^= lowest


class _Positions:
    """Glushkov's construction: one position for each character or class in the expressions."""

    def __init__(self) -> None:
        self.characters: list[str] = []
        self.followers: list[int] = []

    def alternatives(self, rest: list[str]) -> _Fragment:
        """Read branches parted by `|`, up to a closing bracket or the end.

        `rest` is the unread part of the expression, reversed, and is consumed.
        """
        first, last, optional = self.sequence(rest)
        while rest and rest[-1] == "|":
            rest.pop()
            other = self.sequence(rest)
            first, last = first | other.first, last | other.last
            optional = optional or other.optional
        return _Fragment(first, last, optional)

    def sequence(self, rest: list[str]) -> _Fragment:
        whole = _Fragment(0, 0, True)
        while rest and rest[-1] not in "|)":
            part = self.item(rest)
            self.link(whole.last, part.first)
            whole = _Fragment(
                whole.first | (part.first if whole.optional else 0),
                part.last | (whole.last if part.optional else 0),
                whole.optional and part.optional,
            )
        return whole

    def item(self, rest: list[str]) -> _Fragment:
        characters = rest.pop()
        if characters == "(":
            part = self.alternatives(rest)
            rest.pop()
        else:
            if characters == "[":
                characters = "".join(iter(rest.pop, "]"))
            position = 1 << len(self.characters)
            self.characters.append(characters)
            self.followers.append(0)
            part = _Fragment(position, position, False)
        repeat = rest.pop() if rest and rest[-1] in "?*+" else None
        if repeat in ("*", "+"):
            self.link(part.last, part.first)
        return part._replace(optional=part.optional or repeat in ("?", "*"))

    def link(self, sources: int, targets: int) -> None:
        for source in _members(sources):
            self.followers[source] |= targets


def compile_patterns(patterns: Sequence[str]) -> Automaton:
    """Compile regular expressions into one automaton, in which the earlier one wins a tie.

    The syntax is `( | )`, `? * +` and `[...]`, whose characters all stand for themselves.
    """
    positions = _Positions()
    fragments = [positions.alternatives(list(reversed(pattern))) for pattern in patterns]
    readers: dict[str, int] = {}
    for position, characters in enumerate(positions.characters):
        for character in characters:
            readers[character] = readers.get(character, 0) | 1 << position
    # Characters that the same positions read share a column. Column 0 is all the others.
    groups = {group: column for column, group in enumerate(dict.fromkeys([0, *readers.values()]))}
    columns = np.zeros(max(map(ord, readers), default=0) + 1, dtype=np.int16)
    for character, group in readers.items():
        columns[ord(character)] = groups[group]

    start = 0
    for fragment in fragments:
        start |= fragment.first
    # A state is the positions that may come next, and the pattern that has just matched.
    states = [(start, -1)]
    numbers = {states[0]: 0}
    reached = {0: -1}
    moves = []
    for expected, _ in states:
        for read in [expected & group for group in groups]:
            if read not in reached:
                following = 0
                for position in _members(read):
                    following |= positions.followers[position]
                state = following, next((i for i, f in enumerate(fragments) if f.last & read), -1)
                reached[read] = numbers.setdefault(state, len(states))
                if len(numbers) > len(states):
                    states.append(state)
            moves.append(reached[read])
    return Automaton(
        columns,
        np.array(moves, dtype=np.int16).reshape(len(states), -1),
        np.array([pattern for _, pattern in states], dtype=np.int16),
    )
