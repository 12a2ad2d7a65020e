"""Parts of speech for Chinese words."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ...io.storage import get_mapping, get_strings
from ...kernels.tagging.word_tagger import WINDOWS, tag_words, word_keys
from ...kernels.text.units import Units
from ...learning.fitting import Recipe
from ...learning.tags import fit_tags, get_universal, load_tags, usual_values
from ...models import CompiledModel, Sample, State
from ...text import repairs
from ...text.chinese import load_alphabet, repairing_alphabet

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


def universal_tag(tag: str) -> str:
    """Return the UPOS of one of Peking University's tags, or of jieba's finer ones, or else X."""
    return next(filter(None, map(_PKU_TO_UNIVERSAL.get, (tag, tag[:2], tag[:1]))), "X")


class ChineseTagger(CompiledModel):
    """A part-of-speech tagger for Chinese words: a conditional random field over a sentence."""

    name = "roleyner.ChineseTagger.v1"

    def __init__(self, epochs: int, seed: int) -> None:
        self.recipe = Recipe(epochs, seed, rate=0.15, dropout=0.2, margin=1, smallest=0.3)
        self.universal: tuple[str, ...] = ()
        self.entity_tags: dict[str, int] = {}

    def tag(self, text: str, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
        """Return each token's tag as an index into `labels`, or -1 for whitespace.

        Each row of `tokens` begins with a token's start and length, in characters.
        """
        return tag_words(self._chain, Units(self._alphabet, text), tokens)

    def train(self, samples: Sequence[Sample]) -> None:
        """Learn the samples' tags, each tag's usual UPOS, and the tags of one-word entities."""
        labels = sorted({tag for sample in samples for tag in sample.tags} - {"", "_SP"})
        state = fit_tags(_sentences(samples, labels), len(labels), WINDOWS, self.recipe)
        universal = usual_values(
            (tag, pos) for one in samples for tag, pos in zip(one.tags, one.pos, strict=False)
        )
        self.set_state(
            state
            | {
                "labels": labels,
                "repairs": repairs.NAME,
                "universal": [universal.get(t) or _PKU_TO_UNIVERSAL.get(t, "X") for t in labels],
                "entity_tags": usual_values(_entity_tags(samples), share=0.9),
            }
        )

    def set_state(self, state: State) -> None:
        """Build the compiled tagger and its tables of tags from a saved state."""
        alphabet, state = load_alphabet(state)
        labels = get_strings(state, "labels")
        universal = get_universal(state, len(labels))
        entity_tags = {
            label: labels.index(tag) for label, tag in get_mapping(state, "entity_tags").items()
        }
        self._chain = load_tags(state, len(labels), WINDOWS)
        self._state, self._alphabet, self.labels = state, alphabet, tuple(labels)
        self.universal, self.entity_tags = tuple(universal), entity_tags


def _sentences(
    samples: Sequence[Sample], labels: Sequence[str]
) -> Iterator[tuple[bytes, list[int]]]:
    numbers = {label: number for number, label in enumerate(labels)}
    for sample in (sample for sample in samples if sample.tags):
        tokens = np.array([(start, end - start) for start, end in sample.words], dtype=np.uint64)
        for indices, rows in word_keys(Units(repairing_alphabet(), sample.text), tokens):
            yield rows, [numbers.get(sample.tags[i], len(labels)) for i in indices]


def _entity_tags(samples: Sequence[Sample]) -> Iterable[tuple[str, str]]:
    """Yield each entity's label and its tag, which is empty unless the entity is one word."""
    for sample in samples:
        tags = dict(zip(sample.words, sample.tags, strict=False))
        yield from ((label, tags.get((start, end), "")) for start, end, label in sample.entities)
