"""The role model, which proposes names (section 3)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...io.storage import get_array, get_strings, get_words
from ...kernels.entities.roles import RoleProposer, RoleTagger
from ...kernels.entities.word_graph import Unlisted, WordGraph
from ...learning.gold import align
from ...models import Sample, State
from ...text.chinese import load_alphabet, read_units
from ..base import ChineseProposer
from .estimates import RoleCounts
from .lexicon import NameCorpus, count_lexicon, load_graph
from .role_corpus import tag_compounds, tag_rough_tokens
from .role_sets import ORGANIZATION, ROLE_SETS, role_sets_for
from .transliteration import count_foreignness, is_transliterated

_MOST_PATHS = 100


class RoleModel(ChineseProposer):
    """The entity model of Zhang et al., which tags rough tokens with their roles in names.

    It tags the `paths` cheapest segmentations, and proposes the runs of roles that match a
    template. `role_sets` names the role sets to use, and None means all.
    """

    name = "roleyner.RoleModel.v1"

    def __init__(self, paths: int, role_sets: Sequence[str] | None) -> None:
        if not 1 <= paths <= _MOST_PATHS:
            raise ValueError(f"paths is {paths}. Set it to a number from 1 to {_MOST_PATHS}.")
        if unknown := set(role_sets or ()).difference(ROLE_SETS):
            raise ValueError(f"There is no role set {min(unknown)!r}. Choose from {[*ROLE_SETS]}.")
        self.paths = paths
        self.role_sets = list(ROLE_SETS if role_sets is None else role_sets)

    def train(self, samples: Sequence[Sample]) -> None:
        """Count the lexicon, and the emission and transition costs of each label's role sets."""
        corpus = NameCorpus([align(sample, read_units(sample.text)) for sample in samples])
        state = count_lexicon(corpus)
        graph = load_graph(state)
        shapes = _shapes(state)
        foreignness = count_foreignness(corpus)
        for label in range(len(corpus.labels)):
            for role_set, counts in _count_roles(corpus, graph, foreignness, label).items():
                state[f"{label}.{role_set}.emissions"] = counts.emission_costs(shapes)
                state[f"{label}.{role_set}.transitions"] = counts.transition_costs()
        mentions = np.bincount(
            [one.label for entities in corpus.entities for one in entities],
            minlength=len(corpus.labels),
        )
        state["label_costs"] = -np.log(mentions / sum(map(len, corpus.words))).astype(np.float32)
        self.set_state(state)

    def set_state(self, state: State) -> None:
        """Build the compiled proposer from a saved state, with the chosen role sets only."""
        alphabet, state = load_alphabet(state)
        labels = get_strings(state, "labels")
        label_costs = get_array(state, "label_costs", np.float32, len(labels))
        word_taggers: list[RoleTagger] = []
        compound_taggers: list[RoleTagger] = []
        for label, name in enumerate(labels):
            for role_set in role_sets_for(name):
                if role_set.name not in self.role_sets:
                    continue
                key = f"{label}.{role_set.name}"
                tagger = RoleTagger(
                    get_array(state, f"{key}.emissions", np.float16, None, None).astype(np.float32),
                    get_array(state, f"{key}.transitions", np.float32, None, None),
                    role_set.split_table(),
                    role_set.compile_templates(),
                    label,
                    label_costs[label],
                )
                (compound_taggers if role_set is ORGANIZATION else word_taggers).append(tagger)
        self._kernel = RoleProposer(
            labels, load_graph(state), word_taggers, compound_taggers, label_costs, self.paths
        )
        self._state, self._alphabet, self.labels = state, alphabet, tuple(labels)


def _shapes(lexicon: State) -> NDArray[np.int64]:
    """Return the number of each word class's group, for smoothing.

    Words are grouped by length, signs form one group, and most other classes stand alone.
    """
    words = get_words(lexicon, "words").split("\0")[:-1]
    shapes = [min(len(word), 3) if word.isalnum() or word in "〇·" else 0 for word in words]
    others = list(range(4, 4 + Unlisted.FIRST_NAME_CLASS + len(lexicon["labels"])))
    # A character that training never saw is most likely part of a name.
    others[Unlisted.OTHER] = 1
    return np.array(shapes + others)


def _count_roles(
    corpus: NameCorpus, graph: WordGraph, foreignness: NDArray[np.float32], label: int
) -> dict[str, RoleCounts]:
    role_sets = role_sets_for(corpus.labels[label])
    counts = {role_set.name: RoleCounts(role_set) for role_set in role_sets}
    for gold, words, entities in zip(corpus.sentences, corpus.words, corpus.entities, strict=True):
        if role_sets == (ORGANIZATION,):
            names = [one for one in entities if one.label == label]
            counts[ORGANIZATION.name].add(tag_compounds(graph, gold.spelling, words, names))
            continue
        # With its label's names unlisted, the segmentation breaks them up as it will new ones.
        tokens = graph.segment(gold.units, without_label=label)
        for transliterated, role_set in enumerate(role_sets):
            names = [
                word
                for word in words
                if word.label == label
                and is_transliterated(gold.spelling[word.start : word.end], foreignness)
                == transliterated
            ]
            counts[role_set.name].add(
                tag_rough_tokens(role_set, graph, gold.spelling, tokens, names)
            )
    return counts
