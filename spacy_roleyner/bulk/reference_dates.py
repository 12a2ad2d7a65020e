"""The day against which a row's dates are read, from an option or from the row's own field."""

import re
import unicodedata
from contextlib import suppress
from datetime import date

from ..corpus.jsonl import Row

_FIELD = "reference_date"
# As people spell it in a header
_SPELLINGS = re.compile(r"reference[ _-]?date", re.IGNORECASE)
# Spreadsheets save an ISO date in their own way. With the year first, there is only one reading.
_DATES = (
    re.compile(r"(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[.日일]?(?:[T ].*\d:\d\d.*)?"),
    re.compile(r"(\d{4})(\d\d)(\d\d)(?:T\d.*)?"),
)
_LONGEST = 60


def parse_date(value: object, name: str) -> str:
    """Return a date that starts with its year in ISO form, without any time of day.

    Anything else raises a ValueError, which calls the value by `name`.
    """
    text = unicodedata.normalize("NFKC", str(value)).strip()
    for pattern in _DATES:
        if len(text) <= _LONGEST and (found := pattern.fullmatch(text)):
            with suppress(ValueError):
                return date(*map(int, found.groups())).isoformat()
    raise ValueError(f"{name} is {value!r:.40}. It must be a date such as 2024-06-30.")


def find_reference_date(fields: Row, default: str | None) -> str | None:
    """Return a row's own reference date in ISO form, or `default` if it has none.

    A field that is no date raises ValueError if there is a default. Without one nobody has asked
    for dates, so the field may mean something else, and is passed over.
    """
    name = _FIELD if _FIELD in fields else next(filter(_SPELLINGS.fullmatch, fields), _FIELD)
    value = fields.get(name)
    if value is None or not str(value).strip():
        return default
    try:
        return parse_date(value, f"'{name}'")
    except ValueError:
        if default:
            raise
        return None
