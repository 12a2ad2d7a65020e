"""The types and protocols through which a component talks to its model.

A model registered by a user follows these protocols too.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

# What a model saves. Values are arrays, or anything that JSON holds.
State: TypeAlias = dict[str, Any]
# All offsets count characters.
Entity: TypeAlias = tuple[int, int, str]
ScoredEntity: TypeAlias = tuple[int, int, str, float]
# [start, end, label, cost]: a list, as that is what survives JSON.
Candidate: TypeAlias = list[Any]
# A span that is already settled, with flags that say how. Its two edges always stay.
FixedSpan: TypeAlias = tuple[int, int, int]
ONE_TOKEN = 1
AN_ENTITY = 2
# What a component scores examples with
Scorer: TypeAlias = Callable[..., dict[str, Any]]

# A user's word, or a word and its label
Entry: TypeAlias = str | Sequence[str]

# The source of the corpus whose guidelines a model follows
MAIN_SOURCE = ""

# The labels that models treat in a way of their own
PERSON_LABELS = ("PERSON", "PER")
PLACE_LABELS = ("LOC", "GPE", "LOCATION")
NUMERIC_LABELS = ("DATE", "TIME", "MONEY", "PERCENT", "QUANTITY")


@dataclass(frozen=True)
class Sample:
    """One annotated text for training. All its offsets count characters."""

    text: str
    words: list[tuple[int, int]]
    entities: list[Entity]
    tags: list[str] = field(default_factory=list)
    # False when the words are only characters, as in a corpus that marks entities alone.
    segmented: bool = True
    # Stretches where it is not known whether there is an entity.
    unknown: list[tuple[int, int]] = field(default_factory=list)
    # The corpus, where several with different guidelines are mixed.
    source: str = MAIN_SOURCE
    pos: list[str] = field(default_factory=list)
    lemmas: list[str] = field(default_factory=list)
    sentence_starts: list[int] = field(default_factory=list)

    @staticmethod
    def without_words(text: str, entities: list[Entity]) -> "Sample":
        """Make a sample that marks entities alone, with each character standing in for a word."""
        return Sample(text, [(i, i + 1) for i in range(len(text))], entities, segmented=False)


# WordNet's parts of speech. A function word has 0.
NOUN, VERB, ADJECTIVE, ADVERB = 1, 2, 3, 4


@dataclass(frozen=True)
class TaggedText:
    """An English text's words, without whitespace, and what the tagger says of each.

    Forms and lemmas are in lower case.
    """

    forms: list[str]
    lemmas: list[str]
    # A byte for each word: its part of speech, and whether it starts a sentence and with a capital
    parts: bytes
    starts: bytes
    capitals: bytes


@dataclass(frozen=True)
class SenseSample:
    """A tagged English text with the gold WordNet senses of its words, for training."""

    text: TaggedText
    # The first word, the word after the last, and a sense key
    senses: list[tuple[int, int, str]]


# Tags raw texts, with the pipes that come before the one in training
ReadTexts: TypeAlias = Callable[[Iterable[str]], Iterator[TaggedText]]
# The first word, the word after the last, the sense key, the synset and the deciding relative
Choice: TypeAlias = tuple[int, int, str, str, str]


class Model(Protocol):
    """What every component needs from its model: a name, labels, and a state to save."""

    @property
    def name(self) -> str:
        """The registered name, which is saved with the state and checked on loading."""

    @property
    def labels(self) -> tuple[str, ...]:
        """The labels or tags that the model can assign."""

    def get_state(self) -> State:
        """Return all that must be saved to restore the trained model."""

    def set_state(self, state: State) -> None:
        """Check the state and use it, or raise ValueError and stay as before."""


class NerModel(Model, Protocol):
    """A model for `roleyner_ner`, which proposes the entities of a text."""

    def train(self, samples: Sequence[Sample]) -> list[list[Candidate]] | None:
        """Learn from the samples.

        Return each sample's candidates as if it had been left out of training, for a re-ranker to
        learn from, or None if the model cannot give those.
        """

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Return the candidates, and the entities to set if no re-ranker follows.

        Both respect the `fixed` spans. Candidates may overlap, and a lower cost is better.
        """


class RerankerModel(Model, Protocol):
    """A model for `roleyner_reranker`, which decides a text's words and entities together."""

    def train(self, samples: Sequence[Sample], candidates: Sequence[list[Candidate]]) -> None:
        """Learn from the samples, and from the candidates that were proposed for each."""

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        """Return words that join up to the text, and scored entities that lie on their edges."""


class TaggerModel(Model, Protocol):
    """A model that gives a part of speech to each word of a Chinese text."""

    @property
    def universal(self) -> tuple[str, ...]:
        """The universal part of speech (UPOS) of each tag in `labels`."""

    @property
    def entity_tags(self) -> dict[str, int]:
        """For an entity label, the index in `labels` of the tag that its one-word entities get."""

    def train(self, samples: Sequence[Sample]) -> None:
        """Learn from the samples' words and tags."""

    def tag(self, text: str, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
        """Return each token's tag as an index into `labels`, or -1 for whitespace.

        Each row of `tokens` begins with a token's start and length, in characters.
        """


class EnglishTaggerModel(Model, Protocol):
    """A model that finds the sentences, parts of speech and lemmas of English tokens."""

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """Every `(tag, UPOS)` pair that the model may assign."""

    def train(self, samples: Sequence[Sample]) -> None:
        """Learn from the samples' tags, lemmas and sentence starts."""

    def tag(self, tokens: list[str], marks: list[int]) -> tuple[list[int], list[bool]]:
        """Return each token's index into `pairs`, and whether it starts a later sentence.

        Whitespace has the index -1, and the text's first sentence is not marked. `marks` are
        spaCy's values of SENT_START, which are 0 where it is not set.
        """

    def lemmatize(self, word: str, tag: str, pos: str) -> str:
        """Return the lemma of a word, given its tag and its UPOS."""


class SenseModel(Model, Protocol):
    """A model for `roleyner_wsd`, which chooses the WordNet senses of English words."""

    def train(
        self, texts: Iterable[TaggedText] | None, samples: Sequence[SenseSample], read: ReadTexts
    ) -> None:
        """Count the unannotated `texts`, and learn from `samples`. One of the two may be missing.

        `read` tags any further text that the model needs, such as WordNet's definitions.
        """

    def disambiguate(self, text: TaggedText, multiwords: bool) -> list[Choice]:
        """Choose a sense for each word that WordNet has.

        With `multiwords`, a run of words that is one entry of WordNet gets one sense.
        """


class CompiledModel:
    """A base for models whose compiled kernels are built from their state.

    Kernels cannot be pickled, so a pickle holds the public attributes and the state.
    """

    labels: tuple[str, ...] = ()
    _state: State

    def get_state(self) -> State:
        """Return the state that the model was built from, without copying it."""
        return self._state

    def set_state(self, state: State) -> None:
        """Build the kernels from a state and keep it, or raise ValueError and stay as before."""
        raise NotImplementedError

    def __getstate__(self) -> tuple[dict[str, Any], State | None]:
        settings = {name: value for name, value in vars(self).items() if name[0] != "_"}
        return settings, vars(self).get("_state")

    def __setstate__(self, pickled: tuple[dict[str, Any], State | None]) -> None:
        vars(self).update(pickled[0])
        if pickled[1] is not None:
            self.set_state(pickled[1])
