"""Seo, Rim and Jang's relative selection, and the two methods that they compare it with."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..io.storage import get_integers, pack_integers
from ..models import ReadTexts, SenseSample, State, TaggedText
from .base import WordNetModel
from .lexicon import Lexicon
from .matrix import count_pairs
from .rows import Rows
from .tables import sense_shares
from .terms import Terms

# Table 1. A path of relations leads from a sense's synset to others, whose words are relatives.
# Every sense has its synonyms, and a path includes each of its beginnings.
_UP, _DOWN = "hypernym", "hyponym"
RELATIVE_TYPES = {
    "n": [
        [_UP] * 3,
        [_DOWN] * 3,
        ["antonym"],
        ["attribute"],
        ["holonym"],
        ["meronym"],
        [_UP, _DOWN],
    ],
    "a": [["antonym"], ["similar to"], ["also see"], ["attribute"], ["participle"], ["pertainym"]],
    "v": [
        [_UP] * 2,
        [_DOWN] * 2,
        ["also see"],
        ["antonym"],
        ["cause"],
        ["entailment"],
        ["verb group"],
    ],
    "r": [["antonym"], ["pertainym"]],
}
METHODS = "selection", "all_relatives", "unambiguous_relatives"
# A word is a dimension of the vectors that are compared if it occurs more often than this (3.1).
_RAREST_DIMENSION = 10
# The paper does not say what an unseen pair gets. Each relative is taken to have occurred this
# many more times, among words as frequent as they are anywhere.
_SMOOTHING = 1000.0
_LONGEST_CONTEXT = 64


class _Candidates(NamedTuple):
    """A row for each relative of each sense of an entry."""

    senses: NDArray[np.int32]
    relatives: NDArray[np.int32]
    log_weights: NDArray[np.float64]


class RelativeSelection(WordNetModel):
    """The sense model of Seo, Rim and Jang: the relative that best fits the sentence wins.

    `method` is `selection`, or one of the two methods that the paper compares it with.
    """

    name = "roleyner.RelativeSelection.v1"

    def __init__(self, wordnet: str | None, method: str) -> None:
        if method not in METHODS:
            raise ValueError(f"method is {method!r}. Choose from: {', '.join(METHODS)}.")
        self.wordnet, self.method = wordnet, method

    def train(
        self, texts: Iterable[TaggedText] | None, samples: Sequence[SenseSample], read: ReadTexts
    ) -> None:
        """Count the co-occurrence matrix from raw `texts`, which must be given.

        `samples` only tell which multiwords are literal, and only if `wordnet` is set. `read` is
        not used.
        """
        if texts is None:
            raise ValueError(
                f"{self.name} counts its matrix from raw text, and has none. In the component's "
                "[initialize] block, set `texts` to a reader such as roleyner.Texts.v1."
            )
        reader, state, _ = self._start(samples)
        frequencies, pairs = count_pairs(map(reader.terms, texts), len(reader.lexicon.entries))
        shared = ("wordnet/", "literal", "fingerprint")
        self.set_state(
            {key: value for key, value in state.items() if key.startswith(shared)}
            | Rows(pairs.indptr, pairs.indices).save("pairs")
            | {
                "pair_frequencies": pack_integers(pairs.data),
                "frequencies": pack_integers(frequencies),
            }
        )

    def _load(self, lexicon: Lexicon, state: State) -> None:
        size = len(lexicon.entries)
        pairs = Rows.load(state, "pairs", size, size)
        counts = get_integers(state, "pair_frequencies", len(pairs.values), 1).astype(np.float32)
        frequencies = get_integers(state, "frequencies", size, 0).astype(float)
        upper = sparse.csr_array((counts, pairs.values, pairs.starts), (size, size))
        self._matrix, self._frequencies = (upper + upper.T).tocsr(), frequencies
        self._totals = self._matrix @ (frequencies > _RAREST_DIMENSION).astype(np.float32)
        # How often a word is in a sentence with any one other
        self._background = self._matrix.sum(axis=1, dtype=float) / max(frequencies.sum(), 1)
        self._lexicon, self._log_priors = lexicon, np.log(sense_shares(lexicon))
        self._candidates = lru_cache(20_000)(self._find_candidates)

    def choose(self, terms: Terms) -> list[tuple[int, int, int]]:
        """Return each known term's number, its sense and the relative that selected it.

        The context is the term's sentence, in pieces of at most 64 content words.
        """
        chosen = []
        edges = {0, *np.flatnonzero(terms.sentence_starts()).tolist(), len(terms.entries)}
        for start, end in pairwise(sorted(edges)):
            known = start + np.flatnonzero(terms.entries[start:end] >= 0)
            for piece in np.split(known, range(_LONGEST_CONTEXT, len(known), _LONGEST_CONTEXT)):
                entries = terms.entries[piece]
                context = entries[self._background[entries] > 0]
                together = self._matrix[context]
                for term, entry in zip(piece.tolist(), entries.tolist(), strict=True):
                    chosen.append((term, *self._select(entry, context, together)))
        return chosen

    def _select(
        self, entry: int, context: NDArray[np.int32], together: sparse.csr_array
    ) -> tuple[int, int]:
        senses, relatives, log_weights = self._candidates(entry)
        if not len(senses):
            return self._lexicon.senses.starts.item(entry), entry
        pairs = together[:, relatives].toarray()[context != entry]
        background = self._background[context[context != entry], None]

        def log_joint(
            pairs: NDArray[np.float64], counts: NDArray[np.float64]
        ) -> NDArray[np.float64]:
            """Return log P(C|r) + log P(r), by Eq. 3 to 6, less a constant."""
            shares = (pairs + _SMOOTHING * background) / (counts + _SMOOTHING)
            return np.log(shares).sum(axis=0) + np.log(counts)

        counts = self._frequencies[relatives]
        scores = log_joint(pairs, counts) + self._log_priors[senses] + log_weights  # Eq. 2
        if self.method != "selection":  # Eq. 11: a sense pools its relatives.
            firsts = np.flatnonzero(np.diff(senses, prepend=-1))
            pooled = log_joint(
                np.add.reduceat(pairs, firsts, axis=1), np.add.reduceat(counts, firsts)
            )
            best = senses[firsts[np.argmax(pooled + self._log_priors[senses[firsts]])]]
            scores[senses != best] = -np.inf
        row = np.argmax(scores)
        return senses.item(row), relatives.item(row)

    def _find_candidates(self, entry: int) -> _Candidates:
        lexicon = self._lexicon
        rows = [
            (s, one) for s in lexicon.senses[entry].tolist() for one in relatives_of(lexicon, s)
        ]
        senses, relatives = np.array(rows, dtype=np.int32).reshape(-1, 2).T
        kept = self._frequencies[relatives] > 0
        if self.method == "unambiguous_relatives":
            kept &= lexicon.senses.starts[relatives + 1] - lexicon.senses.starts[relatives] == 1
        senses, relatives = senses[kept], relatives[kept]
        if self.method != "selection":
            return _Candidates(senses, relatives, np.zeros(len(senses)))
        return _Candidates(senses, relatives, -np.log(self._divergences(entry, relatives)))

    def _divergences(self, entry: int, relatives: NDArray[np.int32]) -> NDArray[np.float64]:
        """Return the total divergence to the mean between the entry and each relative.

        It needs only the words that both occur with.
        """
        own = self._matrix[[entry]].toarray()[0] * (self._frequencies > _RAREST_DIMENSION)
        cells = self._matrix[relatives].tocoo()
        shared = own[cells.col] > 0
        rows = cells.row[shared]
        p = own[cells.col[shared]] / float(own.sum() or 1)
        q = cells.data[shared] / self._totals[relatives[rows]].astype(float)
        parts = p * np.log(p / (p + q)) + q * np.log(q / (p + q))
        return np.maximum(2 * np.log(2) + np.bincount(rows, parts, len(relatives)), 1e-6)


def relatives_of(lexicon: Lexicon, sense: int) -> list[int]:
    """Return the entries that the paper's Table 1 relates to a sense, except its own."""
    entry, own = lexicon.entry_of.item(sense), lexicon.synset_of.item(sense)
    synsets = {own}
    for path in RELATIVE_TYPES[lexicon.entries[entry][-1]]:
        reached = {own}
        for relation in path:
            reached = lexicon.related(reached, [relation])
            synsets |= reached
    senses = np.concatenate([lexicon.members[synset] for synset in synsets])
    return sorted(set(lexicon.entry_of[senses].tolist()) - {entry})
