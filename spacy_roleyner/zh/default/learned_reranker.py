"""The default re-ranker: it proposes words as `RoleCRF` does names, and weighs the two."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from ...io.storage import get_array, get_strings, nest, unnest
from ...kernels.core.linear import FeatureIndex, Linear
from ...kernels.entities.chinese_evidence import ChineseEvidence
from ...kernels.entities.learned_lattice import WINDOWS, LearnedLattice, Wording
from ...kernels.entities.span_chain import SpanChain
from ...kernels.text.units import Units
from ...learning.fitting import Lattices, Recipe, fit_lattices, load_linear
from ...learning.gold import Gold, align
from ...models import (
    MAIN_SOURCE,
    NUMERIC_LABELS,
    PERSON_LABELS,
    Candidate,
    FixedSpan,
    Sample,
    ScoredEntity,
    State,
)
from ...spans.lexicon import LexiconCounts, load_lexicon
from ...spans.training import SpanTrainer, load_chain
from ...spans.weighing import word_weights
from ...spans.word_lists import WordLists, read_lists
from ...text import repairs
from ...text.chinese import load_alphabet
from ...text.dictionary import Hint
from ..base import ChineseDecider
from .role_crf import RoleCRF

# A right or wrong name counts for as much as this many wrong words.
_NAME_WEIGHT = 5


class LearnedReranker(ChineseDecider):
    """The default Chinese re-ranker, which picks the best path through words and names.

    A conditional random field proposes the words, and learned weights correct each node's cost.
    """

    name = "roleyner.LearnedLattice.v1"
    word_features = ("bigram", "unigram", "lengths", "word_kind")
    _kernel: LearnedLattice
    node_features = tuple(WINDOWS)

    def __init__(self, word_lists: WordLists, epochs: int, seed: int) -> None:
        self.word_lists = word_lists
        self.word_recipe = Recipe(epochs, seed, rate=0.1, dropout=0.2, margin=1, smallest=0.12)
        self.node_recipe = Recipe(epochs, seed, rate=0.05, dropout=0.3, margin=0, smallest=0.04)

    def train(self, samples: Sequence[Sample], candidates: Sequence[list[Candidate]]) -> None:
        """Learn to cut words, and to choose between them and each sample's candidates.

        If no sample marks words, keep the present model of words and learn only to choose names.
        """
        keeps_words = not any(sample.segmented for sample in samples)
        alphabet, kept = load_alphabet(self._state if keeps_words else {"repairs": repairs.NAME})
        sentences = [align(sample, Units(alphabet, sample.text)) for sample in samples]
        labels = sorted({label for sample in samples for _, _, label in sample.entities})
        # From words alone it still learns which of the proposer's labels are single words.
        labels = labels or sorted(
            {row[2] for rows in candidates for row in rows} - {*NUMERIC_LABELS}
        )
        segmenters: Iterable[tuple[SpanChain, Sequence[int]]]
        if not keeps_words:
            lexicon = LexiconCounts(sentences, labels, read_lists(self.word_lists, "zh"))
            trainer = SpanTrainer(sentences, lexicon, (), ChineseEvidence)
            words = trainer.fit(self.word_recipe, self.word_features, RoleCRF.by_source)
            del words["listed_costs"]
            segmenters = trainer.held_out()
        else:
            words = unnest(kept, "words")
            segmenters = [(_load_segmenter(words), range(len(samples)))]
        wordings = _count_wordings(sentences, labels)
        lattices = _gather_lattices(sentences, candidates, segmenters, labels, wordings)
        lattices.keys[:, [name not in self.node_features for name in WINDOWS]] = 0
        nodes = fit_lattices(lattices, WINDOWS, self.node_recipe)
        self.set_state(
            {"labels": labels, "wordings": wordings}
            | {key: kept[key] for key in ("folds", "repairs") if key in kept}
            | nest("words", words)
            | nest("nodes", nodes)
        )

    def decide_with(
        self,
        text: str,
        candidates: Sequence[Candidate],
        fixed: Sequence[FixedSpan],
        hints: Sequence[Hint],
    ) -> tuple[list[str], list[ScoredEntity]]:
        """Decide as `decide` does, with the user's weighed words as evidence in the lattice."""
        units = Units(self._alphabet, text, fixed)
        units.add_hints(word_weights(hints))
        return self._kernel.decide(units, candidates)

    def knows(self, word: str) -> bool:
        """Return whether the training corpus or a list of words has this one."""
        return self._kernel.knows(Units(self._alphabet, word))

    def set_state(self, state: State) -> None:
        """Build the alphabet, the model of words and the compiled lattice from a saved state."""
        alphabet, state = load_alphabet(state)
        labels = get_strings(state, "labels")
        self._kernel = LearnedLattice(
            labels,
            _load_segmenter(unnest(state, "words")),
            load_linear(unnest(state, "nodes"), WINDOWS, 1),
            get_array(state, "wordings", np.uint8, len(labels)),
        )
        self._state, self._alphabet, self.labels = state, alphabet, tuple(labels)


def _load_segmenter(state: State) -> SpanChain:
    return load_chain(state, ChineseEvidence(load_lexicon(state)), 0)


def _count_wordings(sentences: Sequence[Gold], labels: Sequence[str]) -> NDArray[np.uint8]:
    one_word: dict[str, list[bool]] = {label: [] for label in labels}
    for gold in (gold for gold in sentences if gold.segmented):
        words = set(gold.words)
        for start, end, label in gold.entities:
            one_word[label].append((start, end) in words)
    shares = [np.mean(one_word[label] or [label in PERSON_LABELS]) for label in labels]
    wordings = [Wording.ANY_NUMBER, Wording.MOSTLY_ONE, Wording.ALWAYS_ONE]
    return np.array(wordings, dtype=np.uint8)[np.digitize(shares, [0.8, 0.99])]


def _gather_lattices(
    sentences: Sequence[Gold],
    candidates: Sequence[list[Candidate]],
    segmenters: Iterable[tuple[SpanChain, Sequence[int]]],
    labels: Sequence[str],
    wordings: NDArray[np.uint8],
) -> Lattices:
    """Return the training lattices: the stretches where words and names compete.

    Only the main source's sentences are used. Each node has its loss against the gold.
    """
    no_keys = FeatureIndex([np.zeros(0, np.uint32)] * len(WINDOWS), [*WINDOWS.values()], 1)
    untrained = Linear(no_keys, np.zeros(0, np.int8), 1)
    keys = bytearray()
    spans: list[tuple[int, int]] = []
    rows: list[tuple[int, int, float, int]] = []
    for segmenter, indices in segmenters:
        lattice = LearnedLattice(labels, segmenter, untrained, wordings)
        for index in (index for index in indices if sentences[index].source == MAIN_SOURCE):
            gold = sentences[index]
            words, entities = set(gold.words), set(gold.entities)
            unknown = {unit for start, end in gold.unknown for unit in range(start, end)}
            for nodes, node_keys in lattice.regions(gold.units, candidates[index]):
                if unknown and any(unknown.intersection(range(*node[:2])) for node in nodes):
                    continue
                keys += node_keys
                spans.append((len(rows), len(rows) + len(nodes)))
                for start, end, label, cost in nodes:
                    if label is None:
                        loss = int(gold.segmented and (start, end) not in words)
                    else:
                        loss = -_NAME_WEIGHT if (start, end, label) in entities else _NAME_WEIGHT
                    rows.append((start, end, cost, loss))
    columns = np.array(rows).reshape(-1, 4)
    return Lattices(
        np.frombuffer(keys, dtype=np.uint32).reshape(-1, len(WINDOWS)),
        np.array(spans, dtype=np.int32).reshape(-1, 2),
        columns[:, :2].astype(np.int32),
        columns[:, 2].astype(np.float32),
        columns[:, 3].astype(np.float32),
    )
