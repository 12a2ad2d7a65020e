"""What lists from outside the training corpus say of each word."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..bundled import bundled_state
from ..corpus.word_lists import ListedWord, read_names, read_word_list
from ..io.storage import get_words
from ..kernels.entities.evidence import Field
from ..kernels.text.units import Alphabet, Units
from ..text.languages import alphabet_for

# For each spelling, the fields of a lexicon entry that lists fill
Listed: TypeAlias = dict[str, int]
# The bundled lists, none, or files: "words" have frequencies and tags, and other keys are names.
WordLists: TypeAlias = bool | Mapping[str, Sequence[str]]

NO_WORD = 2**Field.LISTED_COUNT - 1  # The cost of an entry that rough segmentation must not use
LONGEST_ENTRY = 24
_MOST_LISTS = Field.NAME_SHARE - Field.LISTS
_MOST_TAGS = 2 ** (Field.LISTS - Field.LISTED_TAG) - 1
_CORPUS_FIELDS = (3 << Field.SEEN_COUNT) | (-1 << Field.NAME_SHARE) | NO_WORD


def word_costs(counts: NDArray[np.int64]) -> NDArray[np.int64]:
    """Turn counts into costs: negative log frequencies in half nats, of at most `NO_WORD`.

    The total is taken as at least a million words, so that the costs from a small corpus are
    comparable with those from lists.
    """
    with np.errstate(divide="ignore"):
        costs = np.rint(-2 * np.log(counts / max(counts.sum(), 1_000_000)))
    return np.minimum(costs, NO_WORD).astype(np.int64)


def read_lists(lists: WordLists, language: str) -> Listed:
    """Read word and name lists, and return each folded spelling's packed lexicon fields.

    `lists` is True for the bundled model's lists, False for none, or the files of each kind.
    """
    if isinstance(lists, bool):
        return _read_bundled(language) if lists else {}
    alphabet = alphabet_for(language)
    kinds = sorted(kind for kind in lists if kind != "words")
    if len(kinds) > _MOST_LISTS:
        raise ValueError(f"word_lists has {len(kinds)} kinds of name. Use {_MOST_LISTS} at most.")
    paths = map(Path, lists.get("words", ()))
    words = (one for path in paths for one in read_word_list(path, language))
    listed = _describe(words, alphabet)
    for bit, kind in enumerate(kinds, Field.LISTS):
        for name in {name for path in lists[kind] for name in read_names(Path(path), language)}:
            spelling = Units(alphabet, name).spell()
            listed[spelling] = listed.get(spelling, NO_WORD) | 1 << bit
    return {one: value for one, value in listed.items() if 0 < len(one) <= LONGEST_ENTRY}


def _describe(words: Iterable[ListedWord], alphabet: Alphabet) -> Listed:
    # Of words that fold alike, the most frequent stays.
    rows = {
        Units(alphabet, one.word).spell(): one for one in sorted(words, key=lambda w: w.frequency)
    }
    frequent = Counter(one.tag for one in rows.values()).most_common(_MOST_TAGS - 1)
    tags = {tag: number for number, (tag, _) in enumerate(frequent, 1)}
    counts = np.array([max(one.frequency, 1) for one in rows.values()], dtype=np.int64)
    values = word_costs(counts) | np.digitize(counts, [4, 30, 500]) << Field.LISTED_COUNT
    return {
        spelling: value | tags.get(one.tag, _MOST_TAGS) << Field.LISTED_TAG
        for (spelling, one), value in zip(rows.items(), values.tolist(), strict=True)
    }


def _read_bundled(language: str) -> Listed:
    """Return the bundled model's lexicon, less everything that it learned from a corpus."""
    state = bundled_state(language)
    values = state["word_values"] & ~_CORPUS_FIELDS | state["listed_costs"]
    spellings = get_words(state, "words").split("\0")
    return {one: v for one, v in zip(spellings, values.tolist(), strict=False) if v != NO_WORD}
