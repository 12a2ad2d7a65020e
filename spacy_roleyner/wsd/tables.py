"""What the default model's kernels need, built from WordNet and from the saved state."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..corpus.wordnet import Synset
from ..kernels.collocations import FRAME_GROUPS
from ..kernels.relatives import Relatives
from ..kernels.sense_features import SenseFeatures
from ..storage import State, get_array, get_integers, pack_integers
from .lexicon import RELATIONS, Lexicon
from .rows import Rows
from .terms import Terms

# A word that makes up this share of the raw text has half the weight of a rare one.
_COMMON = 5e-4


def describe_synsets(
    synsets: Sequence[Synset], definitions: Sequence[Terms], examples: Sequence[list[Terms]]
) -> State:
    """The entries in each synset's gloss, as a set, and a bit for each group of its verb frames."""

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
    return (_COMMON / (_COMMON + frequencies / max(frequencies.sum(), 1))).astype(np.float32)


def sense_shares(lexicon: Lexicon) -> NDArray[np.float32]:
    """How often each entry has each of its senses (Eq. 7 in Seo et al.)."""
    smoothed = lexicon.frequencies + 0.5
    return (smoothed / np.bincount(lexicon.entry_of, smoothed)[lexicon.entry_of]).astype(np.float32)


def load_relatives(lexicon: Lexicon, state: State) -> Relatives:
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


def load_features(lexicon: Lexicon, state: State) -> SenseFeatures:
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
    return np.stack([np.log(counts + 0.5), np.log(ranks + 1), counts == 0], 1).astype(np.float32)
