from collections.abc import Callable, Iterable
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

class Kind(IntEnum):
    """What sort of character or unit something is, such as a digit or a stop."""

    IDEOGRAPH = ...
    NUMERAL = ...
    DIGIT = ...
    LOWER = ...
    UPPER = ...
    SIGN = ...
    STOP = ...
    CLOSER = ...
    FLAG = ...
    MARK = ...
    EMOJI = ...
    SYLLABLE = ...
    SPACE = ...
    NEWLINE = ...
    HIDDEN = ...

class Repair(IntEnum):
    """What to do with a stretch of text: hide it, hide it but cut there, or wall it in."""

    HIDE = ...
    BRIDGE = ...
    SEAL = ...

_FindRepairs = Callable[[str], Iterable[tuple[int, int, int]]]

class Alphabet:
    """A table of each character's folded form, such as its lower case, and of its `Kind`.

    `table` has an item for each code point: the folded one, with the kind in the top byte.
    `find_repairs` is None, or gives for a text the rows of `(start, end, stand_in)` by which it is
    to be read. A stand-in is a code point, which replaces the whole stretch, or a `Repair`.
    """
    def __init__(
        self, table: NDArray[np.uint32], find_repairs: _FindRepairs | None = None
    ) -> None: ...
    @property
    def find_repairs(self) -> _FindRepairs | None: ...
    def repairing(self, find_repairs: _FindRepairs) -> Alphabet:
        """Return an alphabet with the same table, which reads each text with these repairs."""
    def fold(self, text: str) -> str:
        """Return the text with each character in its folded form. The length stays the same."""

class Units:
    """A text that is folded by an alphabet, and cut into sentences and units.

    A unit is a character with its combining marks, or a whole number, Latin word, address or emoji
    sequence. Whitespace belongs to no unit. `fixed` holds `models.FixedSpan` rows, whose edges no
    unit crosses.
    """
    @property
    def text(self) -> str: ...
    def __init__(
        self, alphabet: Alphabet, text: str, fixed: Iterable[tuple[int, int, int]] = ()
    ) -> None: ...
    @property
    def is_repaired(self) -> bool:
        """Whether the alphabet found anything to repair in the text."""
    def __len__(self) -> int: ...
    def add_hints(self, rows: Iterable[tuple[int, int, float]]) -> None:
        """Take a user's weighed words, as `(start, end, weight)` in characters, for a decider.

        Any that cuts a unit, or a fixed span, is left out.
        """
    def spell(self) -> str:
        """Return a string with one symbol for each unit.

        That is its folded character or, for a number, Latin word or address, a code for its shape.
        """

    def offsets(self) -> list[tuple[int, int]]:
        """Return the `(start, end)` of each unit, in characters."""

    def sentences(self) -> list[tuple[int, int]]:
        """Return the `(start, end)` of each sentence, in units."""

    def admits_name(self, start: int, end: int) -> bool:
        """Return whether a span of characters is whole units, and nothing bars a name there."""
    def locate(self, start: int, end: int) -> tuple[int, int] | None:
        """Convert a span from characters to units. Return None if it holds no unit or cuts one."""
