"""The shapes of a date, built from a language's words. Their groups name the date's parts."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from .words import NEVER, Words, any_of

Parts = dict[str, str]
_NUMERIC = (
    r"(?P<year>[0-9]{4})(?P<mark>[-./·—])(?P<month>[0-9]{1,2})(?:(?P=mark)(?P<day>[0-9]{1,2}))?",
    r"(?P<year>(?:19|20)[0-9]{2})(?:(?P<month>[0-9]{2})(?P<day>[0-9]{2}))?",
    r"(?P<month>[0-9]{1,2})[./](?P<day>[0-9]{1,2})",
    r"(?P<month>0[0-9])-(?P<day>[0-9]{2})",
)


@dataclass(frozen=True)
class DatePatterns:
    """The patterns of a language's dates, and of what their context may say about them."""

    shapes: list[re.Pattern[str]]
    # For a span that starts at each part of a date, the larger parts that may stand before it
    leads: dict[str, str]
    bracketed_weekday: str
    # The years and months that a sentence speaks of
    years: re.Pattern[str]
    months: re.Pattern[str]

    def match(self, text: str) -> Parts | None:
        """Return the parts of the date that is the whole of the text, or None if it is no date."""
        for shape in self.shapes:
            found = shape.fullmatch(text)
            if found and (parts := {key: one for key, one in found.groupdict().items() if one}):
                return parts
        return None


@cache
def date_patterns(words: Words) -> DatePatterns:
    """Return the patterns for a language's table."""
    table, number = words.dates, words.numbers.pattern
    small = words.numbers.small_pattern
    eras, nearest = any_of(table.eras), any_of(table.nearest)
    years, months = any_of(table.relative_years), any_of(table.relative_months)
    weeks, weekdays = any_of(table.relative_weeks), any_of(table.weekdays)
    bracketed = f"\\((?P<bracketed>{weekdays}|{any_of(table.short_weekdays)})\\)"
    weekday = f"(?:,?(?P<weekday>{weekdays})|{bracketed})?"
    year = (
        f"(?P<era>{eras})?(?P<year>{number}|{table.first_year})(?:{table.year})|(?P<years>{years})"
    )
    month = f"(?P<month>{small})(?:{table.month})|(?P<month_name>{any_of(table.month_names)})"
    # Only a month before it lets a day go without its word.
    day = f"(?P<day>{small})(?:{table.day}|(?(month)|{NEVER}))"
    steps = f"(?P<count>{number})(?P<step>{any_of(table.steps)})"
    numeric_end = f"\\.|(?(day){table.day}|{table.month})"
    shapes = [
        f"(?P<days>{any_of(table.relative_days)}){weekday}",
        f"(?:(?P<nearest>{nearest})|(?P<weeks>{weeks}))?(?P<weekday>{weekdays})",
        f"(?:{steps}|(?P<day_count>{any_of(table.day_counts)}))"
        f"(?P<direction>{any_of(table.directions)})",
        *(f"(?P<nearest>{nearest})?{one}(?:{numeric_end})?{weekday}" for one in _NUMERIC),
        f"(?P<era>{eras})(?P<year>[0-9]+)[-./](?P<month>[0-9]+)[-./](?P<day>[0-9]+)",
        f"(?P<nearest>{nearest})?(?:{year})?(?:{month}|(?P<months>{months}))?(?:{day})?{weekday}",
    ]
    # In the context, a number or a word may start anywhere, so these patterns ask for more.
    near_years, near_months = _longer(table.relative_years), _longer(table.relative_months)
    short = f"(?<![0-9])[0-9]{{1,2}}|{table.month_numeral}"
    long = f"(?<![0-9])[0-9]{{3,4}}|{any_of(words.numbers.digits)}{{4}}"
    lead_year = f"(?:{eras} ?)?(?:{number}|{table.first_year}) ?(?:{table.year})|{near_years}"
    lead_nearest = f"(?<!\\w){nearest}"
    lead_month = f"(?:{short}) ?(?:{table.month})|{near_months}"
    return DatePatterns(
        [re.compile(shape) for shape in shapes],
        leads={
            "year": eras,
            "month": f"{lead_year}|{lead_nearest}",
            "day": f"(?:(?:{lead_year}|{lead_nearest}) ?)?(?:{lead_month})|{lead_nearest}",
            "weekday": f"{_longer(table.relative_weeks)}|{lead_nearest}",
        },
        bracketed_weekday=f"\\.? ?{bracketed}",
        years=re.compile(
            f"(?:(?P<number>{long})(?: ?(?:{table.year})|[-./] ?(?:[0-9]{{1,2}}[-./]|$))"
            f"|{table.other_year}|{eras}|(?P<relative>{near_years}))(?! ?(?:{table.compared}))"
        ),
        months=re.compile(
            f"(?:(?P<number>{short}) ?(?:{table.month})|{table.other_month}"
            f"|(?P<relative>{near_months}))(?! ?(?:{table.compared}))"
        ),
    )


def _longer(words: Iterable[str]) -> str:
    """Return a pattern for the words of several characters, which may have spaces inside."""
    longer = sorted((word for word in words if len(word) > 1), key=len, reverse=True)
    return f"(?:{'|'.join(map(' ?'.join, longer))})"
