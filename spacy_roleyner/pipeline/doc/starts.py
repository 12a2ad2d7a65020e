"""Turns the splitter's character offsets into a Doc's column of sentence starts."""

from array import array
from bisect import bisect_left

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, IDX, SENT_START
from spacy.tokens import Doc

from ...kernels.clauses.stops import mark_starts, may_split
from ...models import State
from ...text.sentences import find_breaks, find_sentence_starts
from .cache import get_cache, text_of
from .columns import get_columns

NO_START = 2**64 - 1  # spaCy's -1
# What a component saves to say that it follows the splitter. Those of release 0.1 lack it.
SPLITTER: State = {"sentences": 1}

_COLUMNS = [IDX, ENT_IOB, SENT_START]
# The column of a Doc of one sentence, by its length. These are read-only, since Docs share them.
_ONE_SENTENCE = [
    np.frombuffer(array("Q", [1, *[NO_START] * count][:count]).tobytes(), np.uint64)[:, None]
    for count in range(128)
]


def follows_splitter(extras: State) -> bool:
    """Return whether a component that saved these extras follows the sentence splitter."""
    version = extras.get("sentences")
    if version not in (None, SPLITTER["sentences"]):
        raise ValueError(f"its sentence rules have the unknown version {version!r:.20}")
    return version is not None


def find_starts(doc: Doc, lang: str) -> NDArray[np.uint64]:
    """Return a column of SENT_START: each token's own value, or else the splitter's.

    The splitter starts no sentence inside an entity.
    """
    cache = get_cache(doc)
    text, count = cache.text, cache.tokens
    starts = find_sentence_starts(text, lang) if may_split(text) else []
    if starts or count >= len(_ONE_SENTENCE) or doc.has_annotation(SENT_START):
        return mark_starts(text, get_columns(doc, _COLUMNS), starts)
    return _ONE_SENTENCE[count]


def rule_on_starts(doc: Doc, words: list[str], offsets: list[int], own: list[int]) -> list[int]:
    """Return an English Doc's `own` values of SENT_START, filled in where the rules are sure.

    The others stay 0, for a learned splitter to decide. `words` and `offsets` are the tokens' texts
    and first characters.
    """
    if all(own):
        return own
    _, sure, held = find_breaks(text_of(doc), "en")
    if not (sure or held):
        return own
    marks = [0] * len(own)
    for start, end in held:
        first, last = bisect_left(offsets, start), bisect_left(offsets, end)
        marks[first:last] = [NO_START] * (last - first)
    for start in sure:
        i = bisect_left(offsets, start)
        is_set = own[i - 1] == 1 and words[i - 1].isspace()
        if i < len(offsets) and offsets[i] == start and not is_set:
            marks[i] = 1
    if any(own[1:]):
        return [mine or ruled for mine, ruled in zip(own, marks, strict=True)]
    return own[:1] + marks[1:]
