"""The table that tells the readers of values how a language writes numbers, dates and amounts.

Words and patterns are written as folded text is: in lower case, half width and simplified script.
A pattern of a span's own text has no spaces. One of its context has a single space for each gap.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

Meaning = TypeVar("Meaning")
# The pattern that matches nothing, for what a language lacks
NEVER = "(?!)"


def any_of(words: Iterable[str]) -> str:
    """Return a pattern that matches any of the words, and prefers the longer."""
    return f"(?:{'|'.join(map(re.escape, sorted(words, key=len, reverse=True))) or NEVER})"


def by_word(groups: Mapping[str, Meaning]) -> dict[str, Meaning]:
    """Return the meaning of each word, given that of each string of words between spaces."""
    return {word: meaning for words, meaning in groups.items() for word in words.split()}


@dataclass(frozen=True, eq=False)
class NumberWords:
    """The characters that numbers are written with, beside Arabic digits."""

    digits: Mapping[str, int]
    multipliers: Mapping[str, int]
    # Other numerals, each with its spelling in those digits and multipliers
    spellings: Mapping[str, str]
    point: str
    # The multipliers that need no digit before them at the start of a number, and further on
    bare_first: str
    bare_later: str
    # Whether a last digit counts in the next lower place, so that 三万五 is 35,000
    has_short_endings: bool

    @cached_property
    def pattern(self) -> str:
        """A pattern for a run of numerals, which may or may not be a well-formed number."""
        return f"(?:[0-9]|{self._numeral})+"

    @cached_property
    def small_pattern(self) -> str:
        """A pattern for a day, an hour or the like: two Arabic digits, or a few words, at most."""
        # As few as will do, since Korean's word for "day" is also its numeral one.
        return f"(?:[0-9]{{1,2}}|{self._numeral}{{1,4}}?)"

    @property
    def _numeral(self) -> str:
        return any_of([*self.digits, *self.multipliers, *self.spellings])


@dataclass(frozen=True, eq=False)
class DateWords:
    """The words of dates. A relative word maps to its distance from today, in its own unit."""

    # Patterns for what follows the number of a year, a month and a day
    year: str
    month: str
    day: str
    # The year before each era's first
    eras: Mapping[str, int]
    # Patterns for the word for an era's first year, and for a month's number in words
    first_year: str
    month_numeral: str
    month_names: Mapping[str, int]
    relative_years: Mapping[str, int]
    relative_months: Mapping[str, int]
    relative_weeks: Mapping[str, int]
    relative_days: Mapping[str, int]
    # Monday is 0. The short names are those that stand in brackets after a date.
    weekdays: Mapping[str, int]
    short_weekdays: Mapping[str, int]
    # Words that ask for the nearest such date before today (-1), or after it (1)
    nearest: Mapping[str, int]
    # For "three days ago": the units, as "year", "month" or "day", and the directions
    steps: Mapping[str, str]
    directions: Mapping[str, int]
    day_counts: Mapping[str, int]
    # Patterns for words that speak of some year or month other than by its distance from today
    other_year: str
    other_month: str
    # A pattern for what follows a year or month that is named only to be compared with
    compared: str
    # A pattern for what, just before a date, puts it in another calendar or makes it recur
    unplaced_before: str
    # Patterns for the context that makes a bare number of days or years a duration
    duration_before: str
    duration_after: str
    # A pattern for the text after a round number such as 2000 that makes it a number of years
    age_after: str


@dataclass(frozen=True, eq=False)
class TimeWords:
    """The words of times of day."""

    # Patterns for what follows the number of the hour, the minutes and the seconds
    hour: str
    minute: str
    second: str
    # The first and last hour of each part of the day. Those after midnight count on from 24.
    day_parts: Mapping[str, tuple[int, int]]
    # A pattern for such a word before the span, in which {part} stands for the word
    earlier_day_part: str
    named_times: Mapping[str, str]
    named_minutes: Mapping[str, int]
    # Patterns for "ten to three", in which {hour} and {minutes} stand for those parts
    to_the_hour: tuple[str, ...]
    # A pattern for words such as "from", which may stand between the two ends of a range
    onwards: str
    # A pattern for the text after an hour that shows it to be a duration, or only part of a time
    unfinished_after: str


@dataclass(frozen=True, eq=False)
class AmountWords:
    """The words of money, percentages and quantities."""

    minus: tuple[str, ...]
    half: str
    # ISO 4217 codes
    currencies: Mapping[str, str]
    # Words such as "dollar", which yield to a named currency, with what they mean alone
    generic_currencies: Mapping[str, str | None]
    # How many of each small coin make one of the currency, and the currency that it implies
    coins: Mapping[str, tuple[int, str | None]]
    # Patterns of a share, with the group `number`, each with its factor and its unit
    shares: Mapping[str, tuple[int, str]]
    # A pattern for the units of percentage points
    points: str
    # The units that speech puts in place of the decimal point, as in 一米八
    decimal_units: tuple[str, ...]
    # The units that may follow a number in words. After Arabic digits, others may too.
    units: frozenset[str]
    # A pattern for what follows a number and is no unit: ranks, lengths of time and vague words
    not_units: str
    # Patterns for the context that makes an amount vague, or a rank
    vague_before: str
    vague_after: str
    # A pattern for verbs after which "5 to 80" is a change by 5 that ends at 80, and no range
    change: str


@dataclass(frozen=True, eq=False)
class Words:
    """A language's whole table."""

    numbers: NumberWords
    dates: DateWords
    times: TimeWords
    amounts: AmountWords
    # Folds the script, one character for one
    fold: Callable[[str], str]
    # Patterns for the hedges and particles at a span's edges, which leave its value as it is
    opening: str
    closing: str
    # A pattern for what joins the ends of a range
    range_mark: str
    # A pattern for whole spans that look like a value and are more often ordinary words
    idioms: str
    # A pattern for what, just before such a span, shows that it is a value after all
    idiom_breaker: str


# Signs and codes, which every language writes alike
CURRENCY_SIGNS = by_word(
    {
        "us$ u$": "USD",
        "hk$": "HKD",
        "nt$ ntd": "TWD",
        "mop$": "MOP",
        "s$ sg$": "SGD",
        "a$ au$": "AUD",
        "ca$": "CAD",
        "nz$": "NZD",
        "r$": "BRL",
        "rmb cn¥": "CNY",
        "jp¥": "JPY",
        "€": "EUR",
        "£": "GBP",
        "₩": "KRW",
        "₹": "INR",
        "₽": "RUB",
        "฿": "THB",
        "₫": "VND",
    }
) | {
    code.lower(): code
    for code in (
        "AED AUD BRL CAD CHF CNY DKK EUR GBP HKD IDR INR JPY KRW MOP MXN MYR NOK NZD PHP RUB SAR "
        "SEK SGD THB TWD USD VND ZAR"
    ).split()
}
LATIN_DAY_PARTS = by_word({"am a.m.": (0, 11), "pm p.m.": (12, 23)})
