"""Tells a hyphen that only breaks a word across lines from one that belongs to the word."""

import re
from functools import cache

from spacy.lang.en.stop_words import STOP_WORDS

from ..bundled import bundled_state
from ..io.storage import unnest
from .lemmatizer import Lemmatizer

_LETTER = "A-Za-z\u00c0-\u024f"
_BREAK = re.compile(
    rf"[-\u2010\u00ad](?<=[{_LETTER}]{{2}}.)[ \t]*(?:\r\n?|\n)[ \t]*(?=[{_LETTER}]{{2}})"
)
_HEAD = re.compile(f"[{_LETTER}]+$")
_TAIL = re.compile(f"[{_LETTER}]+")
_LONGEST = 30
# A hyphen before these is left hanging, as in "pre- and post-war".
_CONJUNCTIONS = frozenset(["and", "or"])


def find_hyphenations(text: str) -> list[tuple[int, int]]:
    """Return the ranges of characters to leave out, so that no word is broken across lines.

    A range is a line break with the spaces around it. It includes the hyphen before it in
    earth-quake, but not in well-known.
    """
    if "\n" not in text and "\r" not in text:
        return []
    cuts = []
    for found in _BREAK.finditer(text):
        start, end = found.span()
        head = _HEAD.findall(text, max(start - _LONGEST, 0), start)[0]
        tail = _TAIL.findall(text, end, end + _LONGEST)[0]
        if text[start] == "\u00ad" or _is_one_word(head, tail):
            cuts.append((start, end))
        elif tail not in _CONJUNCTIONS:
            cuts.append((start + 1, end))
    return cuts


def _is_one_word(head: str, tail: str) -> bool:
    """Whether two parts make a known word, or else are not both words by themselves."""
    if tail[0].isupper() != (head.isupper() and tail.isupper()):
        return False
    if _is_known(head + tail):
        return True
    return (
        tail.islower() and tail not in _CONJUNCTIONS and not (_is_known(head) and _is_known(tail))
    )


def _is_known(word: str) -> bool:
    return word.lower() in STOP_WORDS or bool(_load_lemmatizer().readings(word.lower()))


@cache
def _load_lemmatizer() -> Lemmatizer:
    return Lemmatizer(unnest(bundled_state("en", "roleyner_tagger"), "morphology"))
