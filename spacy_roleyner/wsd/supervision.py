"""What the default model learns from text that is tagged with senses."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..io.storage import get_integers, nest, pack_integers
from ..kernels.senses.collocations import WINDOWS
from ..kernels.senses.sense_features import LAYOUT, SenseFeatures
from ..learning.fitting import Lattices, Recipe, fit_choices, fit_lattices, in_threads, load_linear
from ..models import State
from .lexicon import Lexicon
from .rows import Rows
from .tables import WEIGHT_NAMES, load_features, prior_features, word_weights
from .terms import Annotated, discourses

_FOLDS = 5
_USAGE_WORDS, _USAGE_REACH, _USAGE_DECAY = 24, 12, 0.85
_FEATURES, _COSINES = LAYOUT["features"], LAYOUT["cosines"]
# As many examples as it takes to move the weights from their untrained values
_STIFFNESS = 100


def untrained_weights() -> NDArray[np.float32]:
    """Return the weights of a model that has seen no tagged corpus, by part of speech.

    Their scale was tuned on SemEval-2007.
    """
    row = np.zeros(_FEATURES + 2, dtype=np.float32)
    row[:_COSINES] = 0.5, -0.4, 0, 1, -1
    # A row of cosines for each vector of a synset, and a column for each context
    row[_COSINES : LAYOUT["mentions"]] = np.tile([0.1, 0.1, 0.1, 0.05, 0], 5)
    row[LAYOUT["mentions"] :] = 0.3
    row[_FEATURES] = 0.8  # Of the collocations
    return np.tile(row, (5, 1))


def untrained_state(lexicon: Lexicon) -> State:
    """Return the supervised part of a state as it is before any tagged text is seen."""
    nothing = np.zeros((0, len(WINDOWS)), dtype=np.uint32)
    none = np.zeros(0, dtype=np.int32)
    empty = Choices(none, none, none, none, none, nothing)
    return (
        Rows.of(np.zeros(lexicon.size, dtype=int), []).save("usages")
        | nest("collocations", _fit_collocations(empty, np.zeros(0), Recipe(1, 0, 1, 0, 0, 0)))
        | {
            "usage_weights": np.zeros(0, dtype=np.uint8),
            "more_counts": pack_integers(np.zeros_like(lexicon.frequencies)),
            "weights": untrained_weights(),
            "weight_names": WEIGHT_NAMES,
        }
    )


@dataclass(frozen=True)
class Choices:
    """Training data, with a row for each sense of each tagged term that has several senses."""

    opens: NDArray[Any]  # Whether it is the term's first row
    right: NDArray[Any]
    parts: NDArray[Any]
    # The same number for one sense throughout a discourse
    mentions: NDArray[Any]
    features: NDArray[Any]
    keys: NDArray[np.uint32]

    def emptied(self) -> "Choices":
        """Return Choices with the same columns and no rows."""
        return Choices(*(getattr(self, field.name)[:0] for field in fields(self)))

    @staticmethod
    def join(all_: Sequence["Choices"], without: str = "") -> "Choices":
        """Concatenate the rows of several Choices, leaving the field `without` empty.

        The features and the keys are large, and no step of learning needs both.
        """
        ends = {field.name: 0 if field.name == without else None for field in fields(Choices)}
        return Choices(
            *(np.concatenate([getattr(one, name)[: ends[name]] for one in all_]) for name in ends)
        )


def learn_from_senses(
    lexicon: Lexicon,
    state: State,
    corpus: Sequence[Annotated],
    examples: Sequence[Annotated],
    recipe: Recipe,
) -> State:
    """Learn from a sense-tagged corpus, and return the parts of the state that change.

    `examples` are WordNet's own sentences. They teach collocations, but nothing of priors.
    """
    senses = [sense for one in corpus for sense in one.senses.values()]
    counts = np.maximum(lexicon.frequencies, np.bincount(senses, minlength=len(lexicon.flags)))
    source, random = load_features(lexicon, state), np.random.RandomState(recipe.seed)
    extra = [_choices(source, one, 0) for one in examples]
    extra = [Choices.join(extra)] if extra else []
    if not corpus:
        joined = Choices.join(extra)
        return nest("collocations", _fit_collocations(joined, np.zeros(len(joined.right)), recipe))

    # A text's features must not know the text itself, or they would be trusted too far.
    folds = []
    for fold in range(min(_FOLDS, len(corpus))):
        others = [one for i, one in enumerate(corpus) if i % _FOLDS != fold]
        source = load_features(lexicon, state | _usages(lexicon, state, others))
        folds.append(
            Choices.join(
                [
                    _choices(
                        source, corpus[i], i, _left_out_priors(lexicon, counts, corpus[i], random)
                    )
                    for i in range(fold, len(corpus), _FOLDS)
                ]
            )
        )
    choices, untrained = Choices.join(folds, "keys"), untrained_weights()[:, :_FEATURES]
    dense = _fit_weights(choices, choices.features, untrained)

    def fit(parts: list[Choices]) -> State:
        scores = [np.einsum("ij,ij->i", one.features, dense[one.parts]) for one in parts]
        joined = Choices.join([*parts, *extra], "features")
        offsets = np.concatenate([*scores, np.zeros(len(joined.right))])[: len(joined.right)]
        return _fit_collocations(joined, offsets, recipe)

    # A single text has no others to learn from, which leaves its collocations without a score.
    rests = [[*folds[:i], *folds[i + 1 :]] or [fold.emptied()] for i, fold in enumerate(folds)]
    final, *partial = in_threads(fit, [folds, *rests])
    collocations = [
        load_linear(weights, WINDOWS, 1).scores(fold.keys)
        for weights, fold in zip(partial, folds, strict=True)
    ]
    evidence = (choices.features * dense[choices.parts])[:, _COSINES:].sum(axis=1)
    groups = np.unique(choices.mentions, return_inverse=True)[1]
    elsewhere = (np.bincount(groups, evidence)[groups] - evidence) / np.bincount(groups)[groups]
    features = np.column_stack(
        [choices.features, np.concatenate(collocations), elsewhere.astype(np.float32)]
    )
    return (
        _usages(lexicon, state, corpus)
        | nest("collocations", final)
        | {
            "more_counts": pack_integers(counts - lexicon.frequencies),
            "weights": _fit_weights(choices, features, untrained_weights()),
            "weight_names": WEIGHT_NAMES,
        }
    )


Priors = Callable[[NDArray[np.int32], NDArray[np.int32]], NDArray[np.float32]]


def _choices(
    source: SenseFeatures, text: Annotated, number: int, priors: Priors | None = None
) -> Choices:
    golds = np.full(len(text.terms.entries), -1)
    golds[list(text.senses)] = list(text.senses.values())
    described = [source.describe(text.terms, *one) for one in discourses(text.terms)]
    owners, senses, features, keys = map(np.concatenate, zip(*described, strict=True))
    tagged = golds[owners] >= 0
    owners, senses, features = owners[tagged], senses[tagged], features[tagged]
    if priors:
        features[:, : LAYOUT["priors"]] = priors(owners, senses)
    opens = np.diff(owners, prepend=-1) > 0
    mentions = senses + (np.int64(number) << 32)
    parts = text.terms.parts[owners]
    return Choices(opens, senses == golds[owners], parts, mentions, features, keys[tagged])


def _left_out_priors(
    lexicon: Lexicon, counts: NDArray[Any], text: Annotated, random: np.random.RandomState
) -> Priors:
    """Return a function that gives the prior features as if `text` had not been counted.

    WordNet's counts and its order of senses come from SemCor, so a text's own are taken out.
    """

    def priors(owners: NDArray[np.int32], senses: NDArray[np.int32]) -> NDArray[np.float32]:
        own = np.bincount(list(text.senses.values()), minlength=len(counts))[senses]
        left, entries = counts[senses] - own, lexicon.entry_of[senses]
        ranks = senses - lexicon.senses.starts[entries]
        # No one knows where a sense would stand that only this text has. Early is likelier.
        guessed = random.rand(len(counts))[senses] ** 2 * np.bincount(owners)[owners] - 0.5
        order = np.lexsort((np.where((own > 0) & (left == 0), guessed, ranks), -left, owners))
        return prior_features(left, ranks[np.argsort(order)])

    return priors


def _usages(lexicon: Lexicon, state: State, corpus: Sequence[Annotated]) -> State:
    """Return a state with the words that weigh most around each synset in the corpus."""
    size = lexicon.size, len(lexicon.entries)
    steps = np.delete(np.arange(-_USAGE_REACH, _USAGE_REACH + 1), _USAGE_REACH)
    cells: list[tuple[Any, Any, Any]] = [(np.zeros(0), np.zeros(0, int), np.zeros(0, int))]
    for text in corpus:
        entries, sentences = text.terms.entries, np.cumsum(text.terms.sentence_starts())
        at = np.array(list(text.senses), dtype=int)[:, None]
        near = np.clip(at + steps, 0, len(entries) - 1)
        kept = (near == at + steps) & (sentences[near] == sentences[at])
        kept &= (entries[near] >= 0) & (entries[near] != entries[at])
        rows, columns = kept.nonzero()
        synsets = lexicon.synset_of[list(text.senses.values())]
        cells.append((_USAGE_DECAY ** np.abs(steps[columns]), synsets[rows], entries[near[kept]]))
    values, rows, columns = map(np.concatenate, zip(*cells, strict=True))
    matrix = sparse.csr_array((values, (rows, columns)), size)
    owners, values = Rows(matrix.indptr, matrix.indices).owners(), matrix.data**0.7
    weights = word_weights(get_integers(state, "word_frequencies", size[1]))
    order = np.lexsort((-values * weights[matrix.indices] ** 2, owners))
    best = np.sort(order[np.arange(len(order)) - matrix.indptr[owners] < _USAGE_WORDS])
    largest = np.zeros(size[0])
    np.maximum.at(largest, owners[best], values[best])
    return Rows.of(np.bincount(owners[best], minlength=size[0]), matrix.indices[best]).save(
        "usages"
    ) | {"usage_weights": np.ceil(8 * values[best] / largest[owners[best]]).astype(np.uint8)}


def _fit_collocations(choices: Choices, scores: NDArray[Any], recipe: Recipe) -> State:
    """Learn the collocations' weights, as additions to the rows' `scores`.

    Each term is a lattice with one step. The keys of `choices` are changed in place.
    """
    keys = choices.keys
    for column in keys.T:
        # Keys that only ever speak against a sense would triple the model.
        column *= np.isin(column, column[choices.right > 0])
    starts = np.append(np.flatnonzero(choices.opens), len(keys))
    lattices = Lattices(
        keys,
        np.column_stack([starts[:-1], starts[1:]]).astype(np.int32),
        np.tile(np.array([0, 1], dtype=np.int32), (len(keys), 1)),
        -scores.astype(np.float32),
        (choices.right == 0).astype(np.float32),
    )
    return fit_lattices(lattices, WINDOWS, recipe)


def _fit_weights(
    choices: Choices, features: NDArray[np.float32], start: NDArray[np.float32]
) -> NDArray[np.float32]:
    """Fit weights by maximum likelihood for all parts of speech, and from there for each."""

    def fit(kept: NDArray[np.bool_], centre: NDArray[np.float32]) -> NDArray[np.float32]:
        if not kept.any():
            return centre
        rows = features[kept], choices.right[kept], choices.opens[kept]
        return fit_choices(*rows, centre, _STIFFNESS, rounds=50)

    shared = fit(np.ones(len(features), dtype=bool), start[0])
    return np.array([fit(choices.parts == part, shared) for part in range(len(start))])
