"""Parts of speech for Chinese words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from ...kernels.word_tagger import WINDOWS, WordTagger, word_keys
from ...learning import Chains, Features, Recipe, fit_chains, load_linear
from ...models import CompiledModel, Sample
from ...storage import State, get_array, get_strings
from ..alphabet import read_units

# For a corpus with Peking University's tags and no UPOS of its own
_UNIVERSAL = {
    "ADJ": "a Ag b Bg z",
    "ADP": "p f",
    "ADV": "d Dg ad vd",
    "CCONJ": "c",
    "INTJ": "e o",
    "NOUN": "n Ng an vn s t Tg q",
    "NUM": "m Mg",
    "PART": "u y Yg h k",
    "PRON": "r Rg",
    "PROPN": "nr ns nt nz j",
    "PUNCT": "w",
    "VERB": "v Vg i l",
}
_PKU_TO_UNIVERSAL = {tag: pos for pos, tags in _UNIVERSAL.items() for tag in tags.split()}
_MOST_TAGS = 1000


class ChineseTagger(CompiledModel):
    name = "roleyner.ChineseTagger.v1"

    def __init__(self, epochs: int, seed: int) -> None:
        self.recipe = Recipe(epochs, seed, rate=0.15, dropout=0.2, margin=1, smallest=0.3)
        self.universal: tuple[str, ...] = ()
        self.entity_tags: dict[str, int] = {}

    def tag(self, text: str, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
        return self._kernel.tag(read_units(text), tokens)

    def train(self, samples: Sequence[Sample]) -> None:
        labels = sorted({tag for sample in samples for tag in sample.tags} - {"", "_SP"})
        if len(labels) > _MOST_TAGS:
            raise ValueError(f"The examples have {len(labels)} tags. Use {_MOST_TAGS} at most.")
        chains = _gather_chains(samples, labels)
        features = Features(chains.keys, list(WINDOWS.values()), len(chains.transitions) - 1)
        universal = _usual(
            (tag, pos) for one in samples for tag, pos in zip(one.tags, one.pos, strict=False)
        )
        self.set_state(
            fit_chains(features, chains, self.recipe, len(WINDOWS))
            | {
                "labels": labels,
                "universal": [universal.get(t) or _PKU_TO_UNIVERSAL.get(t, "X") for t in labels],
                "entity_tags": _usual(_entity_tags(samples), share=0.9),
            }
        )

    def set_state(self, state: State) -> None:
        labels, universal = get_strings(state, "labels"), get_strings(state, "universal")
        states = _states(len(labels))
        transitions = get_array(state, "transitions", np.float32, states + 1, states + 1)
        real = [*range(len(labels)), states]
        entity_tags = {
            label: labels.index(tag) for label, tag in dict(state["entity_tags"]).items()
        }
        if len(universal) != len(labels):
            raise ValueError("the tags and their parts of speech differ in number")
        self._kernel = WordTagger(
            load_linear(state, list(WINDOWS.values()), states), -transitions[np.ix_(real, real)]
        )
        self._state, self.labels = state, tuple(labels)
        self.universal, self.entity_tags = tuple(universal), entity_tags


def _states(tags: int) -> int:
    """Chains have their states in fours."""
    return tags + -tags % 4


def _gather_chains(samples: Sequence[Sample], labels: Sequence[str]) -> Chains:
    numbers = {label: number for number, label in enumerate(labels)}
    states = _states(len(labels))
    keys = bytearray()
    spans = []
    golds: list[int] = []
    for sample in (sample for sample in samples if sample.tags):
        tokens = np.array([(start, end - start) for start, end in sample.words], dtype=np.uint64)
        for indices, rows in word_keys(read_units(sample.text), tokens):
            keys += rows
            spans.append((len(golds) + 1, len(golds) + 1 + len(indices)))
            golds += [0, *(numbers.get(sample.tags[i], len(labels)) for i in indices), 0]
    # The last gold, for a word without a tag, allows any.
    allowed = np.vstack([np.eye(len(labels), states), np.arange(states) < len(labels)])
    real = np.append(allowed[-1], 1) > 0
    return Chains(
        np.frombuffer(keys, dtype=np.uint32).reshape(-1, len(WINDOWS)),
        np.array(spans, dtype=np.int32).reshape(-1, 2),
        np.array(golds, dtype=np.int16),
        allowed.astype(np.uint8),
        np.where(np.outer(real, real), 0, -np.inf).astype(np.float32),
    )


def _entity_tags(samples: Sequence[Sample]) -> Iterable[tuple[str, str]]:
    """The label and the tag of each entity of one word."""
    for sample in samples:
        tags = dict(zip(sample.words, sample.tags, strict=False))
        yield from ((label, tags.get((start, end), "")) for start, end, label in sample.entities)


def _usual(pairs: Iterable[tuple[str, str]], share: float = 0) -> dict[str, str]:
    """The commonest value for each key, where it has at least that share."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, value in pairs:
        if value:
            counts[key][value] += 1
    best = {key: values.most_common(1)[0] for key, values in counts.items()}
    return {key: value for key, (value, n) in best.items() if n >= share * counts[key].total()}
