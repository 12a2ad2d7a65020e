"""The sentences of a tagged English or Korean Doc, as the index and its patterns see them."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from spacy.attrs import IDX, LEMMA, LENGTH, POS, SENT_START, TAG
from spacy.parts_of_speech import NAMES
from spacy.tokens import Doc

from ...descriptions.sentence import Sentence
from .cache import text_of
from .columns import get_columns

_LONGEST = 200  # In tokens
_STOPS = frozenset(".!?。…")
_CLOSERS = frozenset("\"')]”’")
# A run of spaces this wide parts the items of a list.
_WIDE = 3


class Tokens(NamedTuple):
    """All of a Doc's tokens, and each sentence's range of tokens, with an exclusive end."""

    words: Sentence
    bounds: list[tuple[int, int]]


def read_tokens(doc: Doc) -> Tokens:
    """Read a tagged Doc's tokens into plain lists, and divide them into sentences."""
    text, strings = text_of(doc), doc.vocab.strings
    columns = get_columns(doc, [IDX, LENGTH, LEMMA, POS, TAG, SENT_START]).T.tolist()
    starts, lengths, lemmas, pos, tags, marks = columns
    names = {key: strings[key] for key in {*lemmas, *tags}}
    if not text.isascii():
        names = {key: unicodedata.normalize("NFC", name) for key, name in names.items()}
    ends = [start + length for start, length in zip(starts, lengths, strict=True)]
    spelled = [[*map(names.__getitem__, column)] for column in (lemmas, tags)]
    words = Sentence(text, starts, ends, spelled[0], [NAMES[one] for one in pos], spelled[1])
    return Tokens(words, list(_split(words, marks if doc.has_annotation("SENT_START") else None)))


def _split(words: Sentence, marks: list[int] | None) -> Iterator[tuple[int, int]]:
    """Yield each sentence's range of tokens.

    A line break ends a sentence, unless the line is only wrapped. So does a stop, if `marks`, the
    Doc's sentence starts, agree or are None.
    """
    text, first, last, stopped = words.text, -1, -1, False
    for i, start in enumerate(words.starts):
        letter = text[start]
        if letter.isspace():
            continue
        gap = text[words.ends[last] : start] if first >= 0 else ""
        if len(gap) > _WIDE or gap.strip(" "):
            lines = len((gap + " ").splitlines()) - 1
            wrapped = lines == 1 and letter.islower() and not stopped
            breaks = not wrapped and (lines > 0 or (len(gap) > _WIDE and not letter.islower()))
        else:
            breaks = False
        if stopped and gap and (marks is None or 1 in marks[last + 1 : i + 1]):
            breaks = True
        if first >= 0 and (breaks or i - first >= _LONGEST):
            yield first, last + 1
            first = -1
        first, last = i if first < 0 else first, i
        stopped = text[words.ends[i] - 1] in _STOPS or (stopped and letter in _CLOSERS)
    if first >= 0:
        yield first, last + 1


def main_tokens(words: Sentence, first: int, last: int) -> list[int]:
    """Return the indices in `range(first, last)`, less whitespace and round-bracketed text."""
    kept: list[int] = []
    opened: list[int] = []
    for i in range(first, last):
        letter = words.text[words.starts[i]]
        if letter == ")" and opened:
            del kept[opened.pop() :]
        elif not letter.isspace():
            if letter == "(":
                opened.append(len(kept))
            kept.append(i)
    return kept


def select(words: Sentence, tokens: list[int]) -> Sentence:
    """Return a Sentence of only the tokens at these indices, which are in rising order."""
    columns = words.starts, words.ends, words.lemmas, words.pos, words.tags
    if tokens and tokens[-1] - tokens[0] + 1 == len(tokens):
        return Sentence(words.text, *(column[tokens[0] : tokens[-1] + 1] for column in columns))  # type: ignore[arg-type]
    return Sentence(words.text, *([column[i] for i in tokens] for column in columns))  # type: ignore[arg-type]
