"""Turns a date into an ISO day, month or year, counting from today where it must."""

import re
from collections.abc import Mapping
from datetime import date, timedelta

from .date_patterns import Parts, date_patterns
from .mentions import Mention
from .numbers import read_digits, read_integer
from .words import Words, any_of

# A year, and its month and day as far as they are known
Fields = tuple[int, ...]
_PARTS = {
    "year": {"year", "years"},
    "month": {"month", "month_name", "months"},
    "day": {"day", "days"},
    "weekday": {"weekday"},
}
# Outside these, a bare number of years is more often a length of time than a year.
_PLAUSIBLE_YEARS = range(201, 2201)


class _NoDateError(ValueError):
    """The text gives no definite date."""


def read_date(mention: Mention, words: Words, today: date | None) -> dict[str, str] | None:
    """Return the day, month or year that a span names, or None if it names no definite one."""
    patterns = date_patterns(words)
    parts = patterns.match(mention.text)
    if parts and (largest := next((one for one in _PARTS if _PARTS[one] & parts.keys()), None)):
        extended = mention.extend_back(patterns.leads[largest])
        # A lead that does not fit, such as a year before 昨天, is a date of its own.
        if longer := patterns.match(extended.text):
            mention, parts = extended, longer
    if not parts or mention.preceded_by(words.dates.unplaced_before):
        return None
    try:
        fields = _DateReader(mention, parts, words, today).read()
        # Of a month or a year, the first day must exist.
        return {"date": date(*(*fields, 1, 1)[:3]).isoformat()[: 1 + 3 * len(fields)]}
    except (ValueError, OverflowError):
        return None


class _DateReader:
    """Works out one date from its parts. Every method raises ValueError if there is none."""

    def __init__(self, mention: Mention, parts: Parts, words: Words, today: date | None) -> None:
        self.mention, self.parts, self.words, self._today = mention, parts, words, today
        self.table, self.patterns = words.dates, date_patterns(words)

    @property
    def today(self) -> date:
        if self._today is None:
            raise _NoDateError
        return self._today

    def read(self) -> Fields:
        parts = self.parts
        if "direction" in parts:
            return self._count_from_today()
        if "days" in parts:
            return _fields(self.today + timedelta(self.table.relative_days[parts["days"]]))
        if parts.keys() - {"weeks", "nearest"} == {"weekday"}:
            return self._find_weekday()
        self._refuse_duration()
        month = self._read_month()
        day = self._integer("day") if "day" in parts else None
        rest = tuple(one for one in (month, day) if one is not None)
        if _PARTS["year"] & parts.keys():
            if "months" in parts or (month is None and day is not None):
                raise _NoDateError
            fields = self._read_year(month), *rest
        elif "months" in parts:
            fields = *_add_months(self.today, self.table.relative_months[parts["months"]]), *rest
        else:
            fields = self._fill_in(rest, has_month=month is not None)
        if "year" not in parts:
            self._check_weekday(fields)
        return fields

    def _integer(self, part: str) -> int:
        number = read_integer(self.parts[part], self.words.numbers)
        if number is None:
            raise _NoDateError
        return number

    def _read_month(self) -> int | None:
        if "month_name" in self.parts:
            return self.table.month_names[self.parts["month_name"]]
        return self._integer("month") if "month" in self.parts else None

    def _read_year(self, month: int | None) -> int:
        parts = self.parts
        if "years" in parts:
            return self.today.year + self.table.relative_years[parts["years"]]
        digits = read_digits(parts["year"], self.words.numbers)
        if "era" in parts:
            is_first = re.fullmatch(self.table.first_year, parts["year"])
            count = 1 if is_first else int(digits) if digits else self._integer("year")
            if not count:
                raise _NoDateError
            return self.table.eras[parts["era"]] + count
        year = int(digits) if digits else self._integer("year")
        if month is None:
            is_round = year % (10 if year < 1000 else 100) == 0
            is_count = year < 1000 or not digits or self.mention.followed_by(self.table.age_after)
            if year not in _PLAUSIBLE_YEARS or (is_round and is_count):
                raise _NoDateError
        # 2011-12 is as often a season that spans two years.
        is_season = parts.get("mark") in ("-", "/", "—") and month == (year + 1) % 100
        is_too_early = year < (_PLAUSIBLE_YEARS.start if digits else 1000)
        if is_too_early or (is_season and "day" not in parts):
            raise _NoDateError
        return year

    def _refuse_duration(self) -> None:
        """Refuse a bare day, month or short year that the context shows to be a length of time."""
        given = self.parts.keys() - {"nearest"}
        is_short = given == {"day"} or (given == {"year"} and len(self.parts["year"]) < 4)
        if (is_short or given == {"month"}) and self.mention.preceded_by(
            self.table.duration_before
        ):
            raise _NoDateError
        if is_short and self.mention.followed_by(self.table.duration_after):
            raise _NoDateError

    def _fill_in(self, rest: Fields, has_month: bool) -> Fields:
        """Return the date that has no year, or no month either, as seen from today."""
        if not rest:
            raise _NoDateError
        if "nearest" in self.parts:
            return self._find_nearest(rest, has_month)
        self._refuse_other_year()
        if has_month:
            fields = self.today.year, *rest
        else:
            self._refuse_other(self.patterns.months, self.today.month, self.table.relative_months)
            fields = self.today.year, self.today.month, *rest
        self._refuse_end_of_range()
        return fields

    def _find_nearest(self, rest: Fields, has_month: bool) -> Fields:
        direction, today = self.table.nearest[self.parts["nearest"]], self.today
        # Leap days may be eight years apart.
        for steps in range(0, 9 * direction, direction):
            fields = (*((today.year + steps,) if has_month else _add_months(today, steps)), *rest)
            now = _fields(today)[: len(fields)]
            if (fields > now if direction > 0 else fields < now) and _exists(fields):
                return fields
        raise _NoDateError

    def _find_weekday(self) -> Fields:
        parts, table = self.parts, self.table
        days = table.weekdays[parts["weekday"]] - self.today.weekday()
        if "nearest" in parts:
            days = days % 7 or 7 if table.nearest[parts["nearest"]] > 0 else days % 7 - 7
        elif "weeks" in parts:
            days += 7 * table.relative_weeks[parts["weeks"]]
        else:
            # After a date, or a word for a week that was cut off, it is not this week's.
            dated = f"[0-9] ?(?:{table.day}|\\.)? ?[(,]?|{any_of(table.relative_weeks)}"
            if self.mention.preceded_by(dated):
                raise _NoDateError
            self._refuse_other_year()
            self._refuse_end_of_range()
        return _fields(self.today + timedelta(days))

    def _count_from_today(self) -> Fields:
        parts, table = self.parts, self.table
        if "day_count" in parts:
            count, step = table.day_counts[parts["day_count"]], "day"
        else:
            count, step = self._integer("count"), table.steps[parts["step"]]
        # 2020年前 is "before 2020", and 五千年前 is no exact year.
        if count >= 1000 or self.mention.preceded_by(self.words.amounts.vague_before):
            raise _NoDateError
        self._refuse_other_year()
        self._refuse_end_of_range()
        count *= table.directions[parts["direction"]]
        if step == "day":
            return _fields(self.today + timedelta(count))
        return _add_months(self.today, count) if step == "month" else (self.today.year + count,)

    def _check_weekday(self, fields: Fields) -> None:
        """Refuse a date whose year was filled in, if it falls on another weekday than it says."""
        found = self.mention.followed_by(self.patterns.bracketed_weekday)
        name = self.parts.get("weekday") or self.parts.get("bracketed") or (found and found[1])
        if name and len(fields) == 3:
            weekday = {**self.table.weekdays, **self.table.short_weekdays}[name]
            if date(*fields).weekday() != weekday:
                raise _NoDateError

    def _refuse_end_of_range(self) -> None:
        """Refuse the far end of a range, since what it leaves out comes from the near end."""
        table = self.table
        end = f"{self.words.numbers.pattern} ?(?:{table.month}|{table.day}|\\.)?(?:\\(\\w\\))?"
        if self.mention.preceded_by(
            f"(?:{end}|{any_of(table.weekdays)}) ?(?:{self.words.range_mark})"
        ):
            raise _NoDateError

    def _refuse_other_year(self) -> None:
        self._refuse_other(self.patterns.years, self.today.year, self.table.relative_years)

    def _refuse_other(self, pattern: re.Pattern[str], now: int, words: Mapping[str, int]) -> None:
        """Refuse the date if the last year or month that its sentence named is not today's."""
        for found in list(pattern.finditer(self.mention.before))[-1:]:
            if found["relative"]:
                is_now = words[found["relative"].replace(" ", "")] == 0
            else:
                text, numbers = found["number"] or "", self.words.numbers
                is_now = now == read_integer(read_digits(text, numbers) or text, numbers)
            if not is_now:
                raise _NoDateError


def _fields(day: date) -> Fields:
    return day.year, day.month, day.day


def _add_months(day: date, months: int) -> Fields:
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return year, month + 1


def _exists(fields: Fields) -> bool:
    try:
        date(*(*fields, 1, 1)[:3])
    except ValueError:
        return False
    return True
