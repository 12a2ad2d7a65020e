"""What the default model's kernels need, built from WordNet and from the saved state."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..corpus.wordnet import Synset
from ..io.storage import get_array, get_integers, get_strings, pack_integers
from ..kernels.senses.collocations import FRAME_GROUPS
from ..kernels.senses.relatives import Relatives
from ..kernels.senses.sense_features import NAMES, SenseFeatures
from ..models import State
from .lexicon import RELATIONS, Lexicon
from .rows import Rows
from .terms import Terms

# A word that makes up this share of the raw text has half the weight of a rare one.
_COMMON = 5e-4
# The columns of the weights: the real-valued features, and the two scores that join them
WEIGHT_NAMES = [*NAMES, "collocations", "other_mentions"]


def describe_synsets(
    synsets: Sequence[Synset], definitions: Sequence[Terms], examples: Sequence[list[Terms]]
) -> State:
    """Return a state with the entries in each synset's gloss, and with its verb frames.

    The entries of the definition are one set, and those of the examples another. The frames have a
    bit for each group.
    """

    def bag(texts: Sequence[Terms]) -> list[int]:
        return sorted({entry for terms in texts for entry in terms.entries.tolist()} - {-1})

    frames = [
        sum(
            any(frame in group for frame in one.frames) << i for i, group in enumerate(FRAME_GROUPS)
        )
        for one in synsets
    ]
    return (
        Rows.from_lists([bag([terms]) for terms in definitions]).save("definitions")
        | Rows.from_lists([bag(texts) for texts in examples]).save("examples")
        | {"frames": pack_integers(frames)}
    )


def word_weights(frequencies: NDArray[Any]) -> NDArray[np.float32]:
    """Return a weight of up to 1 for each word, which is lower the more frequent it is."""
    return (_COMMON / (_COMMON + frequencies / max(frequencies.sum(), 1))).astype(np.float32)


def sense_shares(lexicon: Lexicon) -> NDArray[np.float32]:
    """Return each sense's smoothed share of its entry's occurrences (Eq. 7 in Seo et al.)."""
    smoothed = lexicon.frequencies + 0.5
    return (smoothed / np.bincount(lexicon.entry_of, smoothed)[lexicon.entry_of]).astype(np.float32)


def load_relatives(lexicon: Lexicon, state: State) -> Relatives:
    """Build the kernel that holds the word vectors and each synset's weighted relatives."""
    size, entries, members = lexicon.size, len(lexicon.entries), lexicon.members
    vectors = get_array(state, "vectors", np.int8, None, None)
    rows = np.zeros(entries, dtype=np.int32)
    rows[get_integers(state, "vector_entries", len(vectors) - 1, 0, entries)] = range(
        1, len(vectors)
    )
    definitions, examples, usages = (
        Rows.load(state, name, size, entries) for name in ("definitions", "examples", "usages")
    )
    # Links of one kind share their weight, or a hundred hyponyms would drown the one hypernym.
    kinds = lexicon.links.owners() * len(RELATIONS) + lexicon.link_kinds
    weighted = [
        (
            Rows(members.starts, lexicon.entry_of[members.values]),
            sense_shares(lexicon)[members.values] ** 0.5,
        ),
        (definitions, np.ones_like(definitions.values)),
        (examples, np.ones_like(examples.values)),
        (usages, get_array(state, "usage_weights", np.uint8, len(usages.values))),
        (lexicon.links, np.bincount(kinds)[kinds] ** -0.5),
    ]
    return Relatives(
        vectors,
        rows,
        word_weights(get_integers(state, "word_frequencies", entries, 0)),
        [(bags.starts, bags.values, weights.astype(np.float32)) for bags, weights in weighted],
    )


def load_weights(state: State) -> NDArray[np.float32]:
    """Return the saved weights, with a row for each part of speech.

    The columns are matched to `WEIGHT_NAMES` by name, and a feature that the state lacks gets
    zeros.
    """
    names = get_strings(state, "weight_names")
    saved = get_array(state, "weights", np.float32, None, len(names))
    if unknown := sorted(set(names).difference(WEIGHT_NAMES)):
        raise ValueError(f"it uses the feature {unknown[0]!r:.40}, so it may need an upgrade")
    weights = np.zeros((len(saved), len(WEIGHT_NAMES)), dtype=np.float32)
    weights[:, [*map(WEIGHT_NAMES.index, names)]] = saved
    return weights


def load_features(lexicon: Lexicon, state: State) -> SenseFeatures:
    """Build the kernel that computes the features of each sense of a term in its context."""
    senses = len(lexicon.entry_of)
    counts = lexicon.frequencies + get_integers(state, "more_counts", senses, 0, 2**30)
    return SenseFeatures(
        load_relatives(lexicon, state),
        lexicon.senses.starts,
        _sense_traits(lexicon, state),
        prior_features(counts, np.arange(senses) - lexicon.senses.starts[lexicon.entry_of]),
    )


def _sense_traits(lexicon: Lexicon, state: State) -> NDArray[np.int32]:
    parents, owners = np.arange(lexicon.size, dtype=np.int32), lexicon.links.owners()
    upward = lexicon.link_kinds == RELATIONS["hypernym"]
    # A satellite adjective has one such link, to its head.
    upward |= (lexicon.link_kinds == RELATIONS["similar to"]) & lexicon.satellites()[owners]
    parents[owners[upward]] = lexicon.links.values[upward]
    synsets, frames = lexicon.synset_of, get_integers(state, "frames", lexicon.size)
    files = lexicon.lexicographer_files()
    return np.stack([synsets, parents[synsets], frames[synsets], files[synsets], lexicon.flags], 1)


def prior_features(counts: NDArray[Any], ranks: NDArray[Any]) -> NDArray[np.float32]:
    """Return each sense's log count, its log rank in its entry, and whether it is unseen."""
    return np.stack([np.log(counts + 0.5), np.log(ranks + 1), counts == 0], 1).astype(np.float32)
