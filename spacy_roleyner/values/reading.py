"""Reads the value of a date, time or amount from its text and the text around it."""

import re
from datetime import date
from typing import Any

from . import chinese_words, korean_words
from .amounts import read_money, read_percentage, read_quantity
from .dates import read_date
from .mentions import Mention, make_mention
from .times import read_time, split_off_time
from .words import Words

# How many characters on either side can change a value
CONTEXT_BEFORE, CONTEXT_AFTER = 200, 24
_WORDS = {"zh": chinese_words.WORDS, "ko": korean_words.WORDS}
_AMOUNT_READERS = {"MONEY": read_money, "PERCENT": read_percentage, "QUANTITY": read_quantity}


def can_read(label: str, language: str) -> bool:
    """Return whether spans with this label have values in this language."""
    return language in _WORDS and (label in ("DATE", "TIME") or label in _AMOUNT_READERS)


def read_value(
    text: str,
    label: str,
    language: str,
    before: str = "",
    after: str = "",
    today: date | None = None,
) -> dict[str, Any] | None:
    """Return the value of a span's text as a plain dict, or None if it has no definite one.

    `before` and `after` are the text on either side. `today` is the day from which relative dates
    are counted, and without it they have no value.
    """
    if not can_read(label, language):
        return None
    words = _WORDS[language]
    mention = make_mention(text, before[-CONTEXT_BEFORE:], after[:CONTEXT_AFTER], words)
    if mention is None or _is_cut_from_a_number(mention):
        return None
    mention = _trim(mention, words)
    if re.fullmatch(words.idioms, mention.text) and not mention.preceded_by(words.idiom_breaker):
        return None
    if label == "TIME":
        return read_time(mention, words)
    if label == "DATE":
        day = split_off_time(mention.text, words)[0]
        return read_date(mention.narrow(0, len(day)) if day else mention, words, today)
    return _AMOUNT_READERS[label](mention, words)


def _trim(mention: Mention, words: Words) -> Mention:
    """Move the hedges and particles at a span's edges into its context."""
    found = re.fullmatch(f"(?:{words.opening}){{0,2}}(.+?)(?:{words.closing}){{0,2}}", mention.text)
    return mention.narrow(*found.span(1)) if found else mention


def _is_cut_from_a_number(mention: Mention) -> bool:
    """Whether the digits at either edge of the span run on outside it."""
    return bool(
        (mention.text[0].isdigit() and re.search(r"[0-9][.:]?$", mention.before[-2:]))
        or (mention.text[-1].isdigit() and re.match(r"[.:]?[0-9]", mention.after))
    )
