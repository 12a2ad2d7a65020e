"""Turns a time of day into hours and minutes on the 24-hour clock."""

import re
from functools import cache

from .date_patterns import date_patterns
from .mentions import Mention
from .numbers import read_digits, read_integer
from .words import LATIN_DAY_PARTS, Words, any_of


def read_time(mention: Mention, words: Words) -> dict[str, str] | None:
    """Return the time of day that a span names, or None. The span may start with a date."""
    table = words.times
    clock = split_off_time(mention.text, words)[1]
    if clock in table.named_times:
        return {"time": table.named_times[clock]}
    found = next(filter(None, (shape.fullmatch(clock) for shape in _shapes(words))), None)
    if not found or mention.followed_by(table.unfinished_after):
        return None
    parts = {key: one for key, one in found.groupdict().items() if one}
    day_part = parts.get("part") or parts.get("late_part") or _day_part_outside(mention, words)
    hour, minute, second = (
        _read_field(parts, name, words) for name in ("hour", "minute", "second")
    )
    if hour is None or minute is None or second is None or minute > 59 or second > 59:
        return None
    if day_part:
        hour = _place_hour(hour, *table.day_parts[day_part])
    elif hour <= 12 and _ends_range_in_day_part(mention, words):
        return None
    if hour is None or (hour, minute, second) > (24, 0, 0):
        return None
    if "early" in parts:
        hour, minute = divmod((60 * hour - minute) % (24 * 60), 60)
    return {"time": f"{hour:02}:{minute:02}" + (f":{second:02}" if "second" in parts else "")}


def split_off_time(text: str, words: Words) -> tuple[str, str]:
    """Return the date with which a text starts, and the time that follows it.

    If it is not a date and a time, return an empty date and the whole text.
    """
    shapes, dates = _shapes(words), date_patterns(words)
    if not any(shape.fullmatch(text) for shape in shapes):
        for cut in range(1, len(text)):
            day, clock = text[:cut], text[cut:].lstrip("t,")
            # The space in 2024-06-11 4:30 is gone, so a day that runs into an hour has two digits.
            if text[cut - 1 : cut + 1].isdigit() and not day[-2:].isdigit():
                continue
            is_time = clock in words.times.named_times or any(s.fullmatch(clock) for s in shapes)
            if is_time and dates.match(day):
                return day, clock
    return "", text


def _day_part_outside(mention: Mention, words: Words) -> str | None:
    """Return the word for a part of the day that stands next to the span, if one does."""
    part = f"(?<![a-z])({any_of(words.times.day_parts)})"
    found = mention.preceded_by(words.times.earlier_day_part.format(part=part))
    found = found or mention.followed_by(f"({any_of(LATIN_DAY_PARTS)})(?![a-z])")
    return found[1] if found else None


def _read_field(parts: dict[str, str], name: str, words: Words) -> int | None:
    text = parts.get(name, "0")
    if text in words.times.named_minutes:
        return words.times.named_minutes[text]
    digits = read_digits(text, words.numbers)
    if digits and len(digits) > 2:
        return None
    # 三点五 is a decimal, while 三点零五 and 三点五分 are times.
    if name == "minute" and digits and len(digits) == 1 and "bare" in parts:
        return None
    return int(digits) if digits and digits[0] == "0" else read_integer(text, words.numbers)


def _place_hour(hour: int, first: int, last: int) -> int | None:
    """Return the hour on the 24-hour clock that lies in a part of the day, if one does."""
    readings = [hour, hour + 24, *([hour + 12, hour - 12] if hour <= 12 else [])]
    return next((one % 24 for one in readings if first <= one <= last), None)


def _ends_range_in_day_part(mention: Mention, words: Words) -> bool:
    """Whether the span ends a range such as 下午2点到4点, whose part of the day it leaves out."""
    table = words.times
    start = f"{any_of(table.day_parts)} ?{words.numbers.pattern}[\\w: ]{{0,6}}"
    return bool(mention.preceded_by(f"{start}(?:{words.range_mark}|{table.onwards})"))


@cache
def _shapes(words: Words) -> list[re.Pattern[str]]:
    table, number = words.times, words.numbers.small_pattern
    part = f"(?P<part>{any_of(table.day_parts)})?"
    late_part = f"(?P<late_part>{any_of(LATIN_DAY_PARTS)})"
    hour = f"(?P<hour>{number})(?:{table.hour})"
    minute = f"(?P<minute>{any_of(table.named_minutes)}|{number})"
    second = f"(?:(?P<second>{number})(?:{table.second}))?"
    minutes = f"(?P<early>{minute}(?:{table.minute})?)"
    shapes = [
        f"{part}(?P<hour>[0-9]{{1,2}}):(?P<minute>[0-9]{{2}})(?::(?P<second>[0-9]{{2}}))?"
        f"(?:{table.hour}|{table.minute}|{late_part})?",
        f"(?P<hour>[0-9]{{1,2}}){late_part}",
        f"{part}{hour}(?:{minute}(?:{table.minute}){second})?",
        f"{part}{hour}(?P<bare>{minute})",
        *(part + one.format(hour=hour, minutes=minutes) for one in table.to_the_hour),
    ]
    return [re.compile(shape) for shape in shapes]
