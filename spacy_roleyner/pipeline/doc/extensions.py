"""Registers the extensions, when the package is imported."""

import warnings
from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from spacy.tokens import Doc, Span, Token

_REFERENCE_DATE: Any = "._.", "reference_date", None, None


def _parse_date(value: object) -> date:
    """Return the day of a date, a datetime or an ISO string, or raise an error that says why."""
    # pandas' NaT is a datetime that names no day, and is not equal to itself.
    if isinstance(value, date) and value == value:
        return date(value.year, value.month, value.day)
    message = (
        f"doc._.reference_date cannot be {value!r:.60}. Give a datetime.date, an ISO date such as "
        "'2024-05-15', or None."
    )
    if not isinstance(value, str):
        raise TypeError(message)
    try:
        # Python 3.10 does not know the Z of UTC.
        return datetime.fromisoformat(value.replace("Z", "+00:00")).date()
    except ValueError:
        raise ValueError(message) from None


def _get_reference_date(doc: Doc) -> str | None:
    return doc.user_data.get(_REFERENCE_DATE)


def _set_reference_date(doc: Doc, value: object) -> None:
    if value is None:
        doc.user_data.pop(_REFERENCE_DATE, None)
    else:
        # A date object could not be saved in a DocBin or sent to another process.
        doc.user_data[_REFERENCE_DATE] = _parse_date(value).isoformat()


def _get_entity_value(span: Span) -> dict[str, Any] | None:
    # Imported on first use, so that values cost nothing unless they are read
    from .values import read_span

    # Through `._`, in case other code registered the extension and stores it in its own way
    today = span.doc._.reference_date
    return read_span(span, None if today is None else _parse_date(today))


# The extensions that are worked out or checked. The others just hold what is written to them.
_ACCESSORS: dict[str, dict[str, Any]] = {
    "reference_date": {"getter": _get_reference_date, "setter": _set_reference_date},
    "entity_value": {"getter": _get_entity_value},
}
_NAMES: dict[Any, list[str]] = {
    Doc: [
        "descriptions",
        "entity_candidates",
        "entry_word",
        "entry_class",
        "ellipses",
        "restored_text",
        "reference_date",
    ],
    Span: ["entity_score", "entity_value"],
    Token: ["sense", "synset", "relative"],
}
# Those that other code registered first, spelled as in a factory's `assigns`
_foreign: set[str] = set()
for _owner, _names in _NAMES.items():
    for _name in _names:
        if _owner.has_extension(_name):
            _foreign.add(f"{_owner.__name__.lower()}._.{_name}")
        else:
            _owner.set_extension(_name, **_ACCESSORS.get(_name, {"default": None}))


def warn_of_foreign_extensions(component: str, assigns: Iterable[str]) -> None:
    """Warn if a component is going to write to an extension that other code registered."""
    if shared := _foreign.intersection(assigns):
        warnings.warn(
            f"'{component}' writes {', '.join(sorted(shared))}, which other code has registered "
            "too. One's values will replace the other's, so give the other another name.",
            stacklevel=2,
        )
