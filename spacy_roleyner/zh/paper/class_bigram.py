"""The class-based bigram model, which picks among words and names (section 4)."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ...io.storage import get_array, get_strings
from ...kernels.core.lattice import Bigrams
from ...kernels.entities.class_lattice import ClassLattice
from ...kernels.entities.word_graph import Unlisted
from ...learning.gold import align
from ...models import Candidate, Sample, State
from ...text.chinese import load_alphabet, read_units
from ..base import ChineseDecider
from .lexicon import NO_LABEL, NameCorpus, Word, count_lexicon, load_graph
from .role_sets import ORGANIZATION, role_sets_for
from .transliteration import count_foreignness, is_transliterated

_DISCOUNT = 0.9


class ClassBigram(ChineseDecider):
    """The re-ranker of Zhang et al., which picks the likeliest sequence of word classes.

    Each listed word is a class of its own, and unlisted names have classes by their label.
    """

    name = "roleyner.ClassBigram.v1"

    def train(self, samples: Sequence[Sample], candidates: Sequence[list[Candidate]]) -> None:
        """Count the words and the class bigrams of the samples.

        The model is generative, so it counts the gold corpus and has no use for `candidates`.
        """
        corpus = NameCorpus([align(sample, read_units(sample.text)) for sample in samples])
        state = count_lexicon(corpus)
        state["foreignness"] = count_foreignness(corpus)
        classes = np.fromiter(_class_corpus(corpus, state), dtype=np.int64)
        pairs, counts = np.unique(classes[:-1] << 32 | classes[1:], return_counts=True)
        state["pairs"] = np.stack([pairs >> 32, pairs & 0xFFFFFFFF], axis=1).astype(np.int32)
        state["pair_counts"] = counts.astype(np.uint32)
        self.set_state(state)

    def set_state(self, state: State) -> None:
        """Smooth the saved bigram counts, and build the compiled lattice from them."""
        alphabet, state = load_alphabet(state)
        labels = get_strings(state, "labels")
        graph = load_graph(state)
        pairs = get_array(state, "pairs", np.int32, None, 2)
        counts = get_array(state, "pair_counts", np.uint32, len(pairs))
        classes = _edge_class(graph.size, labels) + 1
        if not len(pairs) or pairs.min() < 0 or pairs.max() >= classes or counts.min() < 1:
            raise ValueError("a bigram has no count, or names a class that does not exist")
        self._kernel = ClassLattice(
            labels,
            graph,
            _smooth(pairs, counts, state["word_counts"], classes),
            _compound_labels(labels),
            get_array(state, "foreignness", np.float32, None),
        )
        self._state, self._alphabet, self.labels = state, alphabet, tuple(labels)


def _edge_class(words: int, labels: Sequence[str]) -> int:
    """Return the class of a sentence's edges, which is the paper's BEG and END.

    One class does for both, as BEG is only ever first in a bigram and END only second.
    """
    return words + Unlisted.FIRST_NAME_CLASS + 2 * len(labels)


def _compound_labels(labels: Sequence[str]) -> NDArray[np.uint8]:
    return np.array([ORGANIZATION in role_sets_for(label) for label in labels], dtype=np.uint8)


def _class_corpus(corpus: NameCorpus, state: State) -> Iterator[int]:
    """Yield the corpus as word classes (Figure 5b), with the edge class around every sentence."""
    graph = load_graph(state)
    edge = _edge_class(graph.size, corpus.labels)
    compound_labels = _compound_labels(corpus.labels)
    word_labels = state["word_labels"].tolist()

    def classify(spelling: str, label: int) -> int:
        word = graph.classify(spelling)
        if label == NO_LABEL or (word < graph.size and word_labels[word] == label):
            return word
        foreign = not compound_labels[label] and is_transliterated(spelling, state["foreignness"])
        return graph.size + Unlisted.FIRST_NAME_CLASS + 2 * label + foreign

    yield edge
    for gold, words, entities in zip(corpus.sentences, corpus.words, corpus.entities, strict=True):
        ends = {end for _, end in gold.units.sentences()}
        nodes: dict[int, Word] = {one.start: one for one in (*words, *entities)}
        position = 0
        for start, end, label in sorted(nodes.values()):
            if start >= position:
                position = end
                yield classify(gold.spelling[start:end], label)
                if end in ends:
                    yield edge


def _smooth(
    pairs: NDArray[np.int32], counts: NDArray[np.uint32], words: NDArray[np.uint32], classes: int
) -> Bigrams:
    """Turn counts of class pairs into bigram costs, by interpolated Kneser-Ney smoothing."""
    first, second = pairs.T
    totals = np.bincount(first, counts, classes)
    followers = np.bincount(first, minlength=classes)
    backoffs = np.where(totals > 0, _DISCOUNT * followers / np.maximum(totals, 1), 1)
    unigrams = np.bincount(second, minlength=classes) + 0.05
    # A word that was only seen inside organizations has no bigram, but is still a word.
    unigrams[: len(words)] = np.maximum(unigrams[: len(words)], words > 0)
    unigrams /= unigrams.sum()
    seen = (counts - _DISCOUNT) / totals[first] + backoffs[first] * unigrams[second]
    return Bigrams(pairs, *(-np.log(p).astype(np.float32) for p in (seen, backoffs, unigrams)))
