"""The segmentation lexicon, and the names of a corpus that it lists or leaves out."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...io.storage import get_array, get_strings, get_words, pack_words
from ...kernels.core.trie import Trie, code_points
from ...kernels.entities.word_graph import Unlisted, WordGraph
from ...learning.gold import Gold
from ...models import State
from ...values.chinese_v1 import word_recognizers

NO_LABEL = -1
_MOST_LABELS = 127
# Rarer names and numbers stay unlisted, and so teach the models what unlisted ones are like.
_LISTING_COUNT = 2


class Word(NamedTuple):
    """A span of units, with the index of its entity label, or `NO_LABEL` if it is no name."""

    start: int
    end: int
    label: int


class NameCorpus:
    """Training sentences, with a label on each word that is a name by itself."""

    def __init__(self, sentences: Sequence[Gold]) -> None:
        self.sentences = sentences
        self.labels = sorted({label for gold in sentences for _, _, label in gold.entities})
        if len(self.labels) > _MOST_LABELS:
            raise ValueError(
                f"The examples have {len(self.labels)} labels, and the role model takes at most "
                f"{_MOST_LABELS}. Merge some."
            )
        self.entities = [
            [Word(start, end, self.labels.index(label)) for start, end, label in gold.entities]
            for gold in sentences
        ]
        nested_labels = self._labels_by_tag()
        self.words = [
            list(self._label_words(gold, entities, nested_labels))
            for gold, entities in zip(sentences, self.entities, strict=True)
        ]

    def _labels_by_tag(self) -> dict[str, int]:
        """Return the label that words with each tag usually have, which may be `NO_LABEL`.

        Tags such as `ns` mark names, and so reveal the names inside an organization.
        """
        counts: dict[str, Counter[int]] = defaultdict(Counter)
        for gold, entities in zip(self.sentences, self.entities, strict=True):
            labels = {(start, end): label for start, end, label in entities}
            for word, tag in zip(gold.words, gold.tags, strict=True):
                counts[tag][labels.get(word, NO_LABEL)] += 1
        return {tag: labels.most_common(1)[0][0] for tag, labels in counts.items() if tag}

    @staticmethod
    def _label_words(gold: Gold, entities: list[Word], nested: dict[str, int]) -> Iterator[Word]:
        whole = {(start, end): label for start, end, label in entities}
        inside = {unit for start, end, _ in entities for unit in range(start, end)}
        for word, tag in zip(gold.words, gold.tags, strict=True):
            label = nested.get(tag, NO_LABEL) if word[0] in inside else NO_LABEL
            yield Word(*word, whole.get(word, label))

    def names(self, label: int) -> Iterator[str]:
        """Yield the spelling of each mention of a one-word name with this label."""
        for gold, words in zip(self.sentences, self.words, strict=True):
            yield from (gold.spelling[w.start : w.end] for w in words if w.label == label)


def count_lexicon(corpus: NameCorpus) -> State:
    """Count the corpus's words and names, and return the lexicon that `load_graph` reads.

    Rare names and numbers stay unlisted, and so teach the models what unlisted ones are like.
    """
    readings: dict[str, Counter[int]] = defaultdict(Counter)
    compounds: dict[str, Counter[int]] = defaultdict(Counter)
    for gold, words, entities in zip(corpus.sentences, corpus.words, corpus.entities, strict=True):
        for start, end, label in words:
            readings[gold.spelling[start:end]][label] += 1
        for start, end, label in sorted(set(entities).difference(words)):
            compounds[gold.spelling[start:end]][label] += 1

    entries = {}
    unlisted = [1.0] * Unlisted.FIRST_NAME_CLASS
    for spelling, labels in (compounds | readings).items():
        label, count = labels.most_common(1)[0]
        match = word_recognizers().match(spelling)
        if match and match[0] == len(spelling) and (count < _LISTING_COUNT or spelling.isascii()):
            unlisted[match[1]] += count
        elif label == NO_LABEL or count >= _LISTING_COUNT:
            entries[spelling] = (count, label, spelling not in readings)
        elif len(spelling) > 1 and labels[NO_LABEL]:
            entries[spelling] = (labels[NO_LABEL], NO_LABEL, False)
    # Role models need a class for each character, also for one that is never a word.
    for character in {symbol for gold in corpus.sentences for symbol in gold.spelling}:
        if not character.isascii():
            entries.setdefault(character, (0, NO_LABEL, False))

    spellings = sorted(entries)
    columns = np.array([entries[spelling] for spelling in spellings]).reshape(-1, 3)
    return {
        "labels": corpus.labels,
        "words": pack_words(spellings),
        "word_counts": np.concatenate([columns[:, 0], unlisted]).astype(np.uint32),
        "word_labels": columns[:, 1].astype(np.int8),
        "word_compounds": columns[:, 2].astype(np.uint8),
    }


def load_graph(state: State) -> WordGraph:
    """Build the `WordGraph` of a saved lexicon, with unigram costs from its counts."""
    get_strings(state, "labels")
    counts = get_array(state, "word_counts", np.uint32, None) + 0.1
    return WordGraph(
        Trie(code_points(get_words(state, "words"))),
        word_recognizers(),
        get_array(state, "word_labels", np.int8, None),
        get_array(state, "word_compounds", np.uint8, None),
        -np.log(counts / counts.sum()).astype(np.float32),
    )
