"""The first stage of finding entities: a model's candidates, together with a user's words."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..kernels.entities.candidates import Proposer
from ..kernels.text.units import Alphabet, Units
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
from ..text.dictionary import Hint, Matches, UserDictionary


class ProposingModel(CompiledModel):
    """The base of the entity models whose kernel reads the text as units."""

    _kernel: Proposer
    _matching: Alphabet | None = None
    name: str

    @property
    def matching_alphabet(self) -> Alphabet | None:
        """The alphabet in which the user's words are matched, if it is not the language's own."""
        return self._matching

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

    def propose_with(
        self, text: str, fixed: Sequence[FixedSpan], hints: Sequence[Hint]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        """Propose as `propose` does, with the user's weighed entries as further evidence."""
        raise refuse_weighing(self.name)


class Proposal(NamedTuple):
    """What the first stage finds in a text."""

    matches: Matches
    candidates: list[Candidate]
    entities: list[ScoredEntity]


def find_user_words(dictionary: UserDictionary, model: NerModel, text: str) -> Matches:
    """Return a dictionary's entries in a text, whose layout is repaired if the model's is."""
    return dictionary.find(text, getattr(model, "matching_alphabet", None))


def propose(model: NerModel, text: str, matches: Matches, taken: list[FixedSpan]) -> Proposal:
    """Run a model around the user's words, and around the entities that are `taken` already."""
    if not (matches.forced or matches.hints):
        return Proposal(matches, *model.propose(text, taken))
    matches = Matches(_yield_to(matches.forced, taken), matches.hints)
    fixed = taken + fix_words(matches.forced)
    return add_user_names(matches, *propose_with(model, text, fixed, matches.hints))


def propose_with(
    model: NerModel, text: str, fixed: Sequence[FixedSpan], hints: Sequence[Hint]
) -> tuple[list[Candidate], list[ScoredEntity]]:
    """Run a model, with the weighed entries that say something of names as further evidence."""
    if not any(weight and (label or tag) for _, _, label, tag, weight in hints):
        return model.propose(text, fixed)
    if not isinstance(model, ProposingModel):
        raise refuse_weighing(model.name)
    return model.propose_with(text, fixed, hints)


def is_weighed(hints: Sequence[Hint]) -> bool:
    """Return whether any of the entries is weighed, and not forced or removed."""
    return any(hint[4] for hint in hints)


def refuse_weighing(name: str) -> ValueError:
    """Return the error for a model that cannot weigh a dictionary's entries."""
    return ValueError(
        f"The model {name} cannot weigh a dictionary's entries. Use the default models, or force "
        "the entries with dictionary_mode = 'force' or add_words(force=True)."
    )


def fix_words(user_words: Iterable[Sequence[Any]]) -> list[FixedSpan]:
    """Turn the user's words into spans that stay one token, and that hold no other entity."""
    return [(start, end, ONE_TOKEN | AN_ENTITY * bool(label)) for start, end, label in user_words]


def add_user_names(
    matches: Matches, candidates: list[Candidate], entities: list[ScoredEntity]
) -> Proposal:
    """Add the user's words that have labels to a model's results, as certain entities."""
    if names := matches.forced and [word for word in matches.forced if word[2]]:
        candidates = sorted([*candidates, *([*name, 0.0] for name in names)])
        entities = [*((*name, 1.0) for name in names), *entities]
    return Proposal(matches, candidates, entities)


def _yield_to(user_words: list[Entity], entities: list[FixedSpan]) -> list[Entity]:
    """Return the user's words, without the label of any that overlaps an entity already set."""
    if not entities:
        return user_words
    taken = {offset for start, end, _ in entities for offset in range(start, end)}
    return [
        (start, end, label if taken.isdisjoint(range(start, end)) else "")
        for start, end, label in user_words
    ]
