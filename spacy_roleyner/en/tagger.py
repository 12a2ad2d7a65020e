"""Sentence starts, tags and lemmas for English words."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..bundled import bundled_state
from ..io.storage import get_mapping, get_strings, nest, unnest
from ..kernels.tagging.english_tagger import tag_tokens
from ..learning.fitting import Recipe
from ..learning.tags import fit_tags, get_universal, load_tags, usual_values
from ..models import CompiledModel, Sample, State
from .features import WINDOWS, WordFeatures
from .folding import fold, rejoin
from .lemmatizer import Lemmatizer, read_morphology
from .penn import PENN_TO_UNIVERSAL

# A tag with a UPOS this much rarer than its usual one is most likely a slip.
_RAREST_SHARE = 0.002
# The lemmas of these come from the examples, as WordNet has no function words.
_CLOSED = {"AUX", "PRON", "DET", "PART"}


class EnglishTagger(CompiledModel):
    """The model that finds English sentence starts, tags and lemmas.

    Each state of its chain is a Penn Treebank tag together with a UPOS, as listed in `pairs`.
    """

    name = "roleyner.EnglishTagger.v1"
    language = "en"

    def __init__(self, wordnet: str | None, epochs: int, seed: int) -> None:
        self.wordnet = wordnet
        self.recipe = Recipe(epochs, seed, rate=0.15, dropout=0.3, margin=1, smallest=0.25)
        self.pairs: list[tuple[str, str]] = []

    def tag(self, tokens: list[str], marks: list[int]) -> tuple[list[int], list[bool]]:
        """Return each token's index into `pairs`, and whether it starts a later sentence.

        Whitespace gets -1. `marks` are spaCy's values of SENT_START, which are 0 where it is not
        set.
        """
        rows = [*map(self._features.__getitem__, tokens)]
        return tag_tokens(self._splitter, self._tagger, rows, marks)

    def lemmatize(self, word: str, tag: str, pos: str) -> str:
        """Return a word's lemma, given its tag and UPOS. Names keep their capitals."""
        word = rejoin(word)
        if tag == "NNPS":
            singular = self._lemmatizer.lemmatize(word.lower(), "NNS")
            return word[: len(singular)] if word.lower().startswith(singular) else singular.title()
        if pos in ("PROPN", "PUNCT", "SYM", "NUM", "X"):
            return word
        lower = fold(word).lower()
        return (
            self._irregular.get(f"{tag} {lower}") or self._lemmatizer.lemmatize(lower, tag) or word
        )

    def train(self, samples: Sequence[Sample]) -> None:
        """Learn tags, sentence starts and the lemmas of function words from tagged samples.

        If each sample is one sentence and `wordnet` is unset, the bundled sentence splitter is
        kept.
        """
        if self.wordnet is None:
            morphology = unnest(bundled_state("en", "roleyner_tagger"), "morphology")
        else:
            morphology = read_morphology(Path(self.wordnet))
        features = WordFeatures(Lemmatizer(morphology))
        texts = [_Text(sample) for sample in samples if sample.tags]
        pairs = _common_pairs(texts)
        numbers = {pair: number for number, pair in enumerate(pairs)}
        sentences = [
            (
                features.of_sentence(text.words[a:b]),
                [numbers.get(pair, len(pairs)) for pair in text.pairs[a:b]],
            )
            for text in texts
            for a, b in pairwise([*text.starts, len(text.words)])
        ]
        paragraphs = [
            (
                features.of_sentence(text.words),
                np.isin(range(len(text.words)), text.starts).tolist(),
            )
            for text in texts
        ]
        tagger = fit_tags(sentences, len(pairs), WINDOWS, self.recipe)
        splitter = fit_tags(paragraphs, 2, WINDOWS, self.recipe)
        if all(len(text.starts) == 1 for text in texts) and self.wordnet is None:
            # Single sentences cannot show where one ends.
            splitter = unnest(bundled_state("en", "roleyner_tagger"), "splitter")
        self.set_state(
            nest("tagger", tagger)
            | nest("splitter", splitter)
            | nest("morphology", morphology)
            | {
                "tags": [tag for tag, _ in pairs],
                "universal": [pos for _, pos in pairs],
                "irregular": _irregular_lemmas(texts),
            }
        )

    def set_state(self, state: State) -> None:
        """Build the tagger, the sentence splitter and the lemmatizer from a saved state."""
        tags = get_strings(state, "tags")
        pairs = list(zip(tags, get_universal(state, len(tags)), strict=True))
        lemmatizer = Lemmatizer(unnest(state, "morphology"))
        irregular = get_mapping(state, "irregular")
        self._tagger, self._splitter = (
            load_tags(unnest(state, "tagger"), len(pairs), WINDOWS),
            load_tags(unnest(state, "splitter"), 2, WINDOWS),
        )
        self._lemmatizer, self._features = lemmatizer, WordFeatures(lemmatizer)
        self._irregular = irregular
        self._state, self.pairs = state, pairs
        self.labels = tuple(sorted({tag for tag, _ in pairs}))


class _Text:
    """A sample's words, tags, lemmas and sentence starts, without its whitespace tokens."""

    def __init__(self, sample: Sample) -> None:
        kept = [i for i, (a, b) in enumerate(sample.words) if not sample.text[a:b].isspace()]
        self.words = [sample.text[slice(*sample.words[i])] for i in kept]
        self.pairs = [(sample.tags[i], sample.pos[i] if sample.pos else "") for i in kept]
        self.lemmas = [sample.lemmas[i] if sample.lemmas else "" for i in kept]
        firsts = np.searchsorted([sample.words[i][0] for i in kept], [0, *sample.sentence_starts])
        self.starts = sorted({*firsts.tolist()} - {len(kept)})
        self.pairs = [(tag, pos or PENN_TO_UNIVERSAL.get(tag, "X")) for tag, pos in self.pairs]


def _common_pairs(texts: Sequence[_Text]) -> list[tuple[str, str]]:
    counts = Counter(pair for text in texts for pair in text.pairs if pair[0])
    tags = Counter(tag for text in texts for tag, _ in text.pairs)
    return sorted(pair for pair, n in counts.items() if n >= _RAREST_SHARE * tags[pair[0]])


def _irregular_lemmas(texts: Sequence[_Text]) -> dict[str, str]:
    found = usual_values(
        (f"{tag} {fold(word).lower()}", lemma)
        for text in texts
        for word, (tag, pos), lemma in zip(text.words, text.pairs, text.lemmas, strict=True)
        if pos in _CLOSED
    )
    return {key: lemma for key, lemma in found.items() if key.partition(" ")[2] != lemma}
