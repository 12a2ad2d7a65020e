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
from .starts import find_starts

_LONGEST = 200  # In tokens
_STOPS = frozenset(".!?。…")
_CLOSERS = frozenset("\"')]”’")
# A run of spaces this wide parts the items of a list.
_WIDE = 3


class Tokens(NamedTuple):
    """All of a Doc's tokens, and each sentence's range of tokens, with an exclusive end."""

    words: Sentence
    bounds: list[tuple[int, int]]


def read_words(doc: Doc) -> Sentence:
    """Read a tagged Doc's tokens into plain lists."""
    text, strings = text_of(doc), doc.vocab.strings
    starts, lengths, lemmas, pos, tags = get_columns(doc, [IDX, LENGTH, LEMMA, POS, TAG]).T.tolist()
    names = {key: strings[key] for key in {*lemmas, *tags}}
    if not text.isascii():
        names = {key: unicodedata.normalize("NFC", name) for key, name in names.items()}
    ends = [start + length for start, length in zip(starts, lengths, strict=True)]
    spelled = [[*map(names.__getitem__, column)] for column in (lemmas, tags)]
    return Sentence(text, starts, ends, spelled[0], [NAMES[one] for one in pos], spelled[1])


def read_tokens(doc: Doc, lang: str, splitter: bool = True) -> Tokens:
    """Read a tagged Doc's tokens, and divide them into its sentences, or else the splitter's.

    Without `splitter` they are divided as in release 0.1.
    """
    words = read_words(doc)
    marks = find_starts(doc, lang)[:, 0].tolist() if splitter else _mark_stops_and_lines(doc, words)
    return Tokens(words, list(_divide(words, marks)))


def _divide(words: Sentence, marks: list[int]) -> Iterator[tuple[int, int]]:
    """Yield each sentence's range of tokens, without the whitespace around it.

    `marks` is 1 where a sentence starts. A wide gap on a line and a great length also end one.
    """
    text, first, last, is_due = words.text, -1, -1, False
    for i, start in enumerate(words.starts):
        is_due = is_due or marks[i] == 1
        if text[start].isspace():
            continue
        if first >= 0:
            if start - words.ends[last] > _WIDE and not text[start].islower():
                is_due = is_due or not _count_breaks(text[words.ends[last] : start])
            if is_due or i - first >= _LONGEST:
                yield first, last + 1
                first = -1
        first, last, is_due = i if first < 0 else first, i, False
    if first >= 0:
        yield first, last + 1


def _count_breaks(gap: str) -> int:
    return len((gap + " ").splitlines()) - 1


def _mark_stops_and_lines(doc: Doc, words: Sentence) -> list[int]:
    """Return 1 for each token that started a sentence in release 0.1, and otherwise 0.

    That is after a line break, unless the text goes on in lower case, and after a stop and a space,
    unless the Doc's own starts disagree.
    """
    own = get_columns(doc, SENT_START).tolist() if doc.has_annotation("SENT_START") else None
    text, marks, last, stopped = words.text, [0] * len(words), -1, False
    for i, start in enumerate(words.starts):
        letter = text[start]
        if letter.isspace():
            continue
        if gap := text[words.ends[last] : start] if last >= 0 else "":
            is_stop = stopped and (own is None or 1 in own[last + 1 : i + 1])
            marks[i] = is_stop or _count_breaks(gap) > (letter.islower() and not stopped)
        last = i
        stopped = text[words.ends[i] - 1] in _STOPS or (stopped and letter in _CLOSERS)
    return marks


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
