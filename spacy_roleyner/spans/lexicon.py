"""What word lists and the training corpus say of each word, packed into a trie's values."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array, get_words, pack_words
from ..kernels.core.trie import Trie, code_points
from ..kernels.entities.evidence import Field
from ..learning.gold import Gold
from ..models import State
from .word_lists import LONGEST_ENTRY, NO_WORD, Listed, word_costs

FOLDS = 10
MOST_LABELS = 2 ** (31 - Field.NAME_LABEL) - 1
# The corpus's own words come first, as it is their standard that must be learned.
_LIST_PENALTY = 2

# Components that were trained together have equal lexicons, and so can share their features.
_loaded: WeakValueDictionary[bytes, Trie] = WeakValueDictionary()


def assign_folds(sentences: Sequence[Gold]) -> list[int]:
    """Return the number of each sentence's fold, from 0 to `FOLDS - 1`.

    Each kind of text (its source, and whether it marks words) is cut into consecutive runs, since
    neighbouring texts share their names.
    """
    kinds = [(gold.source, gold.segmented) for gold in sentences]
    sizes = Counter(kinds)
    seen = dict.fromkeys(sizes, 0)
    folds = []
    for kind in kinds:
        folds.append(seen[kind] * FOLDS // sizes[kind])
        seen[kind] += 1
    return folds


class LexiconCounts:
    """Counts a corpus by fold, so that a sentence can be described by the other folds alone.

    A learner that saw every training word listed would trust the lexicon far too much.
    """

    def __init__(self, sentences: Sequence[Gold], labels: Sequence[str], listed: Listed) -> None:
        self.folds = assign_folds(sentences)
        words: Counter[tuple[int, str]] = Counter()
        names: Counter[tuple[int, str, int]] = Counter()
        for gold, fold in zip(sentences, self.folds, strict=True):
            if gold.segmented:
                words.update((fold, gold.spelling[start:end]) for start, end in gold.words)
            names.update(
                (fold, gold.spelling[start:end], labels.index(label))
                for start, end, label in gold.entities
                if end - start <= LONGEST_ENTRY
            )
        distinct_names = sorted({name for _, name, _ in names})
        self.spellings = sorted({*listed, *distinct_names, *(word for _, word in words)})
        self.symbols = code_points("".join([one + "\0" for one in self.spellings]))
        self.listed = np.array([listed.get(one, NO_WORD) for one in self.spellings], dtype=np.int64)
        entries = {spelling: entry for entry, spelling in enumerate(self.spellings)}
        self.word_counts = np.zeros((FOLDS, len(entries)), dtype=np.int32)
        for (fold, word), count in words.items():
            self.word_counts[fold, entries[word]] = count

        self.name_entries = np.array([entries[name] for name in distinct_names], dtype=np.int64)
        numbers = {name: number for number, name in enumerate(distinct_names)}
        self.name_counts = np.zeros((FOLDS, len(numbers), max(len(labels), 1)), dtype=np.int32)
        for (fold, name, label), count in names.items():
            self.name_counts[fold, numbers[name], label] = count
        # How often a name's characters occur, as a name or not
        self.string_counts = np.zeros((FOLDS, len(numbers)), dtype=np.int32)
        trie = Trie.from_words(distinct_names)
        for gold, fold in zip(sentences, self.folds, strict=True):
            np.add.at(self.string_counts[fold], [one[2] for one in trie.matches(gold.spelling)], 1)

    def values(self, without_fold: int | None = None) -> NDArray[np.int32]:
        """Return what is known of each of `spellings`, packed into the bits that `Field` names.

        The counts of `without_fold` are left out. A spelling of which nothing is known gets -1.
        """
        others = np.arange(FOLDS) != without_fold
        words = self.word_counts[others].sum(axis=0, dtype=np.int64)
        listed_costs = np.minimum((self.listed & NO_WORD) + _LIST_PENALTY, NO_WORD)
        values = self.listed & ~NO_WORD | np.where(words > 0, word_costs(words), listed_costs)
        values |= np.digitize(words, [1, 3, 20]) << Field.SEEN_COUNT
        names = self.name_counts[others].sum(axis=0)
        mentions, strings = names.max(axis=1), self.string_counts[others].sum(axis=0)
        share = np.digitize(mentions / (strings + 0.5), [0.05, 0.25, 0.5, 0.7, 0.9]) + 1
        named = share << Field.NAME_SHARE | (names.argmax(axis=1) + 1) << Field.NAME_LABEL
        values[self.name_entries] |= np.where(mentions > 0, named, 0)
        return np.where(values == NO_WORD, -1, values).astype(np.int32)

    def trie(self, without_fold: int) -> Trie:
        """Build the lexicon from the word lists and the counts of all folds but one."""
        return Trie(self.symbols, self.values(without_fold))

    def state(self) -> State:
        """Return the lexicon of all folds, in the form that `load_lexicon` reads."""
        return {
            "words": pack_words(self.spellings),
            "word_values": self.values(),
            # Lets a later training use the lists without this corpus's counts.
            "listed_costs": (self.listed & NO_WORD).astype(np.uint8),
        }


def load_lexicon(state: State) -> Trie:
    """Return the trie of a model's saved lexicon. Models with equal lexicons share one trie."""
    words, values = get_words(state, "words"), get_array(state, "word_values", np.int32, None)
    digest = hashlib.sha256(state["words"].tobytes() + values.tobytes()).digest()
    trie = _loaded.get(digest)
    if trie is None:
        trie = _loaded[digest] = Trie(code_points(words), values)
    return trie
