"""The default model: relatives weighed as vectors, beside the prior and the collocations."""

from collections.abc import Iterable, Sequence

from ..bundled import bundled_state
from ..io.storage import unnest
from ..kernels.senses.collocations import WINDOWS
from ..kernels.senses.sense_scorer import SenseScorer
from ..learning.fitting import Recipe, load_linear
from ..models import ReadTexts, SenseSample, State, TaggedText
from .base import WordNetModel
from .lexicon import Lexicon
from .tables import describe_synsets, load_features, load_weights
from .terms import Annotated, Terms, discourses


class RelativeVectors(WordNetModel):
    """The default sense model, which learns from text tagged with senses.

    It scores a sense by its relatives' vectors, its frequency and its collocations.
    """

    name = "roleyner.RelativeVectors.v1"

    def __init__(self, wordnet: str | None, epochs: int, seed: int) -> None:
        self.wordnet = wordnet
        self.recipe = Recipe(epochs, seed, rate=0.1, dropout=0.3, margin=0, smallest=0.07)

    def choose(self, terms: Terms) -> list[tuple[int, int, int]]:
        """Return each known term's number, its best sense and that sense's best relative.

        A long text is read in pieces, each of which is one discourse.
        """
        return [row for one in discourses(terms) for row in self._scorer.choose(terms, *one)]

    def _weigh(self, terms: Terms) -> list[tuple[int, int, int, float]]:
        weighed: list[tuple[int, int, int, float]] = []
        for first, end in discourses(terms):
            self._scorer.choose(terms, first, end, weighed)
        return weighed

    def train(
        self, texts: Iterable[TaggedText] | None, samples: Sequence[SenseSample], read: ReadTexts
    ) -> None:
        """Learn word vectors from raw `texts`, and weights from the sense-tagged `samples`.

        Without texts, the bundled vectors stay. Without samples, so do the weights, if the bundled
        WordNet is used. `read` tags the glosses of another WordNet.
        """
        from .supervision import learn_from_senses, untrained_state
        from .vectors import learn_vectors

        reader, state, synsets = self._start(samples)
        lexicon, examples = reader.lexicon, []
        if synsets and texts is None:
            bundled = bundled_state("en", "roleyner_wsd")
            if bundled["fingerprint"] != state["fingerprint"]:
                raise ValueError(
                    f"The bundled vectors were built on WordNet 3.0, and {self.wordnet} is another "
                    "WordNet. Count them again: set `texts` in the component's [initialize] block."
                )
            state |= {
                key: bundled[key] for key in ("vectors", "vector_entries", "word_frequencies")
            }
        if synsets:
            definitions = [*map(reader.terms, read(one.definition for one in synsets))]
            sentences = map(reader.terms, read(text for one in synsets for text in one.examples))
            grouped = [[next(sentences) for _ in one.examples] for one in synsets]
            state |= describe_synsets(synsets, definitions, grouped) | untrained_state(lexicon)
            examples = [*_find_targets(lexicon, grouped)]
        if texts is not None:
            state |= learn_vectors(lexicon, state, map(reader.terms, texts), self.recipe.seed)
        if (corpus := reader.annotate(samples)) or examples:
            state |= learn_from_senses(lexicon, state, corpus, examples, self.recipe)
        self.set_state(state)

    def _load(self, lexicon: Lexicon, state: State) -> None:
        self._scorer = SenseScorer(
            load_features(lexicon, state),
            load_weights(state),
            load_linear(unnest(state, "collocations"), WINDOWS, 1),
        )


def _find_targets(lexicon: Lexicon, examples: Sequence[list[Terms]]) -> Iterable[Annotated]:
    """Yield each example sentence that has a word of its synset, with the first one tagged."""
    for synset, sentences in enumerate(examples):
        senses = {lexicon.entry_of.item(one): one for one in lexicon.members[synset].tolist()}
        for terms in sentences:
            found = [(i, senses[e]) for i, e in enumerate(terms.entries.tolist()) if e in senses]
            if found:
                yield Annotated(terms, dict(found[:1]))
