"""Reads numbers in Arabic digits, in words or in both, as exact fractions."""

import re
from fractions import Fraction
from functools import cache

from .words import NumberWords, any_of

_ARABIC = re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.[0-9]+)?")
# Places are named in groups of four, so a multiplier from here up may follow a whole number.
_MYRIAD = 10_000


def read_number(text: str, words: NumberWords) -> Fraction | None:
    """Return the number that the whole of a folded text spells, or None if it is not just one."""
    text = _other_numerals(words).sub(lambda found: words.spellings[found[0]], text)
    return _read(text, words, words.bare_first)


def read_integer(text: str, words: NumberWords) -> int | None:
    """Return the whole number that a folded text spells, or None."""
    number = read_number(text, words)
    return int(number) if number is not None and number.denominator == 1 else None


def read_digits(text: str, words: NumberWords) -> str | None:
    """Return in Arabic digits a text such as 二〇二四, or None if it holds anything but digits."""
    digits = "".join(str(words.digits.get(character, character)) for character in text)
    return digits if re.fullmatch("[0-9]+", digits) else None


@cache
def _other_numerals(words: NumberWords) -> re.Pattern[str]:
    return re.compile(any_of(words.spellings))


def _read(text: str, words: NumberWords, bare: str) -> Fraction | None:
    """Read a number that may start with one of the multipliers in `bare`."""
    if _ARABIC.fullmatch(text):
        return Fraction(text.replace(",", ""))
    if text in words.digits:
        return Fraction(words.digits[text])
    largest = max(text, key=lambda character: words.multipliers.get(character, 0), default="")
    scale = words.multipliers.get(largest, 0)
    if scale < _MYRIAD and words.point in text:
        head, _, tail = text.partition(words.point)
        whole, decimals = _read(head, words, bare), read_digits(tail, words)
        if whole is None or whole.denominator > 1 or decimals is None:
            return None
        return whole + Fraction(f"0.{decimals}")
    if not scale or text.count(largest) > 1:
        return None
    head, _, tail = text.partition(largest)
    if not head and largest not in bare:
        return None
    count = _read(head, words, bare) if head else Fraction(1)
    # Tables count in thousands, as in 1,250천, but only with Arabic digits.
    if not count or (scale < _MYRIAD and count >= 10 and not _ARABIC.fullmatch(head)):
        return None
    if not tail:
        return count * scale
    rest = _read_rest(tail, scale, words)
    if rest is None or rest >= scale or count.denominator > 1:
        return None
    return count * scale + rest


def _read_rest(text: str, scale: int, words: NumberWords) -> Fraction | None:
    """Read what follows a multiplier. A zero there stands for the places that are skipped."""
    if words.digits.get(text[0]) == 0:
        return _read(text[1:], words, words.bare_later)
    rest = _read(text, words, words.bare_later)
    if rest and words.has_short_endings and read_digits(text, words) and len(text) == 1:
        return rest * scale / 10
    return rest
