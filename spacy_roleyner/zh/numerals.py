"""Patterns for numbers, times and amounts, over the symbols of `Units.spell`."""

from functools import cache

from ..automata import compile_patterns
from ..kernels import atoms
from ..kernels.automaton import Automaton
from .alphabet import NUMERALS

_INTEGER = (
    f"[{atoms.SHORT_NUMBER}{atoms.THREE_DIGITS}{atoms.FOUR_DIGITS}{atoms.LONG_NUMBER}"
    f"{atoms.SERIAL_NUMBER}]"
)
_ARABIC = f"({_INTEGER}|{atoms.DECIMAL})"
_DIGIT = "[〇零一二三四五六七八九]"
_CHINESE = f"[{NUMERALS}]+([点·]{_DIGIT}+[万亿]*)?"
_NUMBER = f"({_ARABIC}[百千万亿]*|{_CHINESE})"
_SMALL = f"({atoms.SHORT_NUMBER}|[二三四五]?十{_DIGIT}?|廿{_DIGIT}?|[零]?{_DIGIT}|两)"
_YEAR = f"({atoms.FOUR_DIGITS}|{_DIGIT}{_DIGIT}{_DIGIT}{_DIGIT})"
_LATIN = (
    f"[{atoms.LETTER}{atoms.LOWER_WORD}{atoms.TITLE_WORD}{atoms.UPPER_WORD}{atoms.CODE}"
    f"{atoms.URL}{atoms.EMAIL}]"
)


@cache
def word_recognizers() -> Automaton:
    """Single words of the classes TIME, QUANTITY and STRING, in the order of `Unlisted`."""
    return compile_patterns(
        [
            f"{_YEAR}年|{_SMALL}(月份?|[日时]|点钟)",
            f"第?{_NUMBER}[%‰]?|{_CHINESE}分之{_NUMBER}|{atoms.RATIO}|{_INTEGER}/{_INTEGER}",
            _LATIN,
        ]
    )
