"""The engine that finds dates and amounts, for which each language has a table of rules."""

from collections.abc import Sequence
from typing import NamedTuple

from ..kernels.entities.recognizer import CLOCK, DOTTED_DATE, Recognizer
from ..kernels.text import atoms
from ..kernels.text.units import Alphabet
from ..text.automata import compile_patterns

# Patterns for the numbers that all languages write in digits
SHORT, YEAR = atoms.SHORT_NUMBER, atoms.FOUR_DIGITS
INTEGER = f"[{SHORT}{atoms.THREE_DIGITS}{YEAR}{atoms.LONG_NUMBER}{atoms.SERIAL_NUMBER}]"
ARABIC = f"({INTEGER}|{atoms.DECIMAL})"
FULL_DATE = f"({DOTTED_DATE}|{YEAR}(-{SHORT}-|/{SHORT}/|.{SHORT}.){SHORT})"
TO = "[-—–~]"
CLOCK_TIME = f"{CLOCK}({TO}{CLOCK})?"


class Rule(NamedTuple):
    """A pattern over the symbols of `Units.spell`, and the label of what it matches.

    What a rule with no label matches is passed over. The longest match wins, and then the earlier
    rule.
    """

    label: str | None
    pattern: str
    # How many units at the start and at the end of a match are only its context
    before: int = 0
    after: int = 0
    # Whether it holds even where the model reads a name, or sees no edge of a word
    is_sure: bool = False


def compile_rules(rules: Sequence[Rule], alphabet: Alphabet) -> Recognizer:
    """Compile a table of rules, for texts that are folded by this alphabet."""
    # The symbols of shapes are ASCII, and some are capitals.
    patterns = [
        "".join(one if one.isascii() else alphabet.fold(one) for one in rule.pattern)
        for rule in rules
    ]
    return Recognizer(compile_patterns(patterns), [(one.label, *one[2:]) for one in rules])
