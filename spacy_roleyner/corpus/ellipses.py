"""Articles as JSON Lines, perhaps with the role of the entry word at their predicates."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from .jsonl import Row, get_text, read_rows


class LabelledArticle(NamedTuple):
    """An article, with its labelled predicates if it has any."""

    title: str
    text: str
    # Dicts of start, end and role
    predicates: list[dict[str, Any]] | None


def check_predicates(predicates: Any, length: int) -> None:
    """Raise a ValueError unless each predicate has a role and offsets within `length`."""
    for one in predicates if isinstance(predicates, list | tuple) else [None]:
        if not (
            isinstance(one, dict)
            and type(one.get("start")) is type(one.get("end")) is int
            and 0 <= one["start"] < one["end"] <= length
            and one.get("role", "") in (None, "subject", "object")
        ):
            raise ValueError(
                f"the predicate {one!r:.80} is not usable. List objects with a start and an end "
                "inside the text, and a role that is 'subject', 'object' or null."
            )


def _parse(row: Row) -> LabelledArticle:
    text, predicates = get_text(row, "text"), row.get("predicates")
    if predicates is not None:
        check_predicates(predicates, len(text))
    return LabelledArticle(get_text(row, "title", ""), text, predicates)


def read_labelled_articles(path: Path, encoding: str | None = None) -> Iterator[LabelledArticle]:
    """Read JSON Lines of `text`, and perhaps `title` and `predicates`."""
    return read_rows(path, _parse, encoding)
