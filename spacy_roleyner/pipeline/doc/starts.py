"""Turns the splitter's character offsets into a Doc's column of sentence starts."""

from bisect import bisect_left

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, IDX, SENT_START
from spacy.tokens import Doc

from ...models import State
from ...text.sentences import find_breaks, find_sentence_starts
from .cache import text_of
from .columns import get_columns

NO_START = 2**64 - 1  # spaCy's -1
# What a component saves to say that it follows the splitter. Those of release 0.1 lack it.
SPLITTER: State = {"sentences": 1}

_INSIDE = 1  # spaCy's code for IOB
_COLUMNS = [IDX, ENT_IOB, SENT_START]
_ONE_SENTENCE = np.array([1] + [NO_START] * 1023, dtype=np.uint64)


def follows_splitter(extras: State) -> bool:
    """Return whether a component that saved these extras follows the sentence splitter."""
    version = extras.get("sentences")
    if version not in (None, SPLITTER["sentences"]):
        raise ValueError(f"its sentence rules have the unknown version {version!r:.20}")
    return version is not None


def find_starts(doc: Doc, lang: str) -> NDArray[np.uint64]:
    """Return each token's SENT_START: the Doc's own value, and the splitter's where it has none.

    The splitter starts no sentence inside an entity.
    """
    count = len(doc)
    if count <= len(_ONE_SENTENCE):
        marks = _ONE_SENTENCE[:count].copy()
    else:
        marks = np.full(count, NO_START, dtype=np.uint64)
        marks[0] = 1
    has_own = doc.has_annotation(SENT_START)
    if has_own:
        own = get_columns(doc, SENT_START)
        if own.all():
            return own
    text = text_of(doc)
    if starts := find_sentence_starts(text, lang):
        offsets, iob, present = get_columns(doc, _COLUMNS).T.tolist()
        for start in starts:
            # Another tokenizer's token may hold the stop and the next word. The start then waits
            # for the next token only if the rest of this one is no word.
            i = bisect_left(offsets, start)
            if i == count or (offsets[i] > start and _has_word(text[start : offsets[i]])):
                continue
            # Other pipes put the start on the whitespace before a sentence.
            is_set = present[i - 1] == 1 and text[offsets[i - 1]].isspace()
            if iob[i] != _INSIDE and not is_set and not text[offsets[i]].isspace():
                marks[i] = 1
    return np.where(own, own, marks) if has_own else marks


def rule_on_starts(doc: Doc, words: list[str], own: list[int]) -> list[int]:
    """Return an English Doc's `own` values of SENT_START, filled in where the rules are sure.

    The others stay 0, for a learned splitter to decide. `words` are the tokens' texts.
    """
    if all(own):
        return own
    _, sure, held = find_breaks(text_of(doc), "en")
    if not (sure or held):
        return own
    offsets, marks = get_columns(doc, IDX).tolist(), [0] * len(own)
    for start, end in held:
        first, last = bisect_left(offsets, start), bisect_left(offsets, end)
        marks[first:last] = [NO_START] * (last - first)
    for start in sure:
        i = bisect_left(offsets, start)
        is_set = own[i - 1] == 1 and words[i - 1].isspace()
        if i < len(offsets) and offsets[i] == start and not is_set:
            marks[i] = 1
    return [mine or ruled for mine, ruled in zip(own, marks, strict=True)]


def _has_word(text: str) -> bool:
    return any(map(str.isalnum, text))
