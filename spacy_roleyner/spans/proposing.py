"""The first stage of finding entities: a model's candidates, together with a user's words."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..kernels.entities.candidates import Proposer
from ..kernels.text.units import Units
from ..models import (
    AN_ENTITY,
    ONE_TOKEN,
    Candidate,
    CompiledModel,
    Entity,
    FixedSpan,
    NerModel,
    ScoredEntity,
)


class ProposingModel(CompiledModel):
    """The base of the entity models whose kernel reads the text as units."""

    _kernel: Proposer

    @property
    def kernel(self) -> Proposer:
        """The compiled proposer, which is built from the state."""
        return self._kernel

    def read(self, text: str, fixed: Sequence[FixedSpan] = ()) -> Units:
        """Fold a text and cut it into units, which respect the fixed spans."""
        raise NotImplementedError

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Return the candidates, and the entities to set if no re-ranker follows."""
        return self._kernel.propose(self.read(text, fixed))


class Proposal(NamedTuple):
    """What the first stage finds in a text."""

    # The matches of the user's dictionary. A plain word has an empty label.
    user_words: list[Entity]
    candidates: list[Candidate]
    entities: list[ScoredEntity]


def propose(
    model: NerModel, text: str, user_words: list[Entity], taken: list[FixedSpan]
) -> Proposal:
    """Run a model around the user's words, and around the entities that are `taken` already."""
    if not user_words:
        return Proposal(user_words, *model.propose(text, taken))
    user_words = _yield_to(user_words, taken)
    return add_user_names(user_words, *model.propose(text, taken + fix_words(user_words)))


def fix_words(user_words: Iterable[Sequence[Any]]) -> list[FixedSpan]:
    """Turn the user's words into spans that stay one token, and that hold no other entity."""
    return [(start, end, ONE_TOKEN | AN_ENTITY * bool(label)) for start, end, label in user_words]


def add_user_names(
    user_words: list[Entity], candidates: list[Candidate], entities: list[ScoredEntity]
) -> Proposal:
    """Add the user's words that have labels to a model's results, as certain entities."""
    if names := user_words and [word for word in user_words if word[2]]:
        candidates = sorted([*candidates, *([*name, 0.0] for name in names)])
        entities = [*((*name, 1.0) for name in names), *entities]
    return Proposal(user_words, candidates, entities)


def _yield_to(user_words: list[Entity], entities: list[FixedSpan]) -> list[Entity]:
    """Return the user's words, without the label of any that overlaps an entity already set."""
    if not entities:
        return user_words
    taken = {offset for start, end, _ in entities for offset in range(start, end)}
    return [
        (start, end, label if taken.isdisjoint(range(start, end)) else "")
        for start, end, label in user_words
    ]
