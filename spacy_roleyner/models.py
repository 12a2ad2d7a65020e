"""What a component needs from its model. A model registered by a user follows these too."""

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
    """One annotated text."""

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
        return Sample(text, [(i, i + 1) for i in range(len(text))], entities, segmented=False)


# WordNet's parts of speech. A function word has 0.
NOUN, VERB, ADJECTIVE, ADVERB = 1, 2, 3, 4


@dataclass(frozen=True)
class TaggedText:
    """English words without whitespace. Forms and lemmas are in lower case."""

    forms: list[str]
    lemmas: list[str]
    # A byte for each word: its part of speech, and whether it starts a sentence and with a capital
    parts: bytes
    starts: bytes
    capitals: bytes


@dataclass(frozen=True)
class SenseSample:
    text: TaggedText
    # The first word, the word after the last, and a sense key
    senses: list[tuple[int, int, str]]


# Tags raw texts, with the pipes that come before the one in training
ReadTexts: TypeAlias = Callable[[Iterable[str]], Iterator[TaggedText]]
# The first word, the word after the last, the sense key, the synset and the deciding relative
Choice: TypeAlias = tuple[int, int, str, str, str]


class Model(Protocol):
    @property
    def name(self) -> str:
        """The registered name, which is saved with the state and checked on loading."""

    @property
    def labels(self) -> tuple[str, ...]: ...

    def get_state(self) -> State: ...

    def set_state(self, state: State) -> None:
        """Check the state and use it, or raise ValueError and stay as before."""


class NerModel(Model, Protocol):
    def train(self, samples: Sequence[Sample]) -> list[list[Candidate]] | None:
        """Learn, and perhaps return each sample's candidates as if it had been left out."""

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Candidates, and the entities to set if no re-ranker follows."""


class RerankerModel(Model, Protocol):
    def train(self, samples: Sequence[Sample], candidates: Sequence[list[Candidate]]) -> None: ...

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        """Words that join up to the text, and entities on their edges."""


class TaggerModel(Model, Protocol):
    @property
    def universal(self) -> tuple[str, ...]:
        """The UPOS of each label."""

    @property
    def entity_tags(self) -> dict[str, int]:
        """The tag that an entity of one word gets, by its label."""

    def train(self, samples: Sequence[Sample]) -> None: ...

    def tag(self, text: str, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
        """An index into `labels`, or -1 for whitespace. Rows begin with a start and a length."""


class EnglishTaggerModel(Model, Protocol):
    @property
    def pairs(self) -> list[tuple[str, str]]:
        """Each tag with each UPOS that it may have."""

    def train(self, samples: Sequence[Sample]) -> None: ...

    def tag(self, tokens: list[str], marks: list[int]) -> tuple[list[int], list[bool]]:
        """An index into `pairs` for each token, or -1, and whether it starts a later sentence.

        `marks` are spaCy's values of SENT_START, which are 0 where it is not set.
        """

    def lemmatize(self, word: str, tag: str, pos: str) -> str: ...


class SenseModel(Model, Protocol):
    def train(
        self, texts: Iterable[TaggedText] | None, samples: Sequence[SenseSample], read: ReadTexts
    ) -> None:
        """Count raw `texts`, and learn from `samples`. One of the two may be missing."""

    def disambiguate(self, text: TaggedText, multiwords: bool) -> list[Choice]: ...


class CompiledModel:
    """A base for models whose kernels are built from their state, and cannot be pickled."""

    labels: tuple[str, ...] = ()
    _state: State

    def get_state(self) -> State:
        return self._state

    def set_state(self, state: State) -> None:
        raise NotImplementedError

    def __getstate__(self) -> tuple[dict[str, Any], State | None]:
        settings = {name: value for name, value in vars(self).items() if name[0] != "_"}
        return settings, vars(self).get("_state")

    def __setstate__(self, pickled: tuple[dict[str, Any], State | None]) -> None:
        vars(self).update(pickled[0])
        if pickled[1] is not None:
            self.set_state(pickled[1])
