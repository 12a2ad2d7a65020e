"""Joins the user's dictionary, the proposer of names and the decider, on strings alone."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..models import Candidate, Entity, FixedSpan, NerModel, RerankerModel, ScoredEntity
from ..spans.proposing import Proposal, add_user_names, fix_words
from ..text.dictionary import UserDictionary
from .base import ChineseDecider, ChineseProposer


class Analysis(NamedTuple):
    """A text's words, which join up to it, and its entities as `(start, end, label)`."""

    words: list[str]
    entities: list[Entity]


class Reading(NamedTuple):
    """All that a Doc needs of a text: its words, and a proposal whose entities are final."""

    words: list[str]
    # The user's words, as spans that the tokens must respect
    fixed: list[FixedSpan]
    proposal: Proposal


class ChineseEngine:
    """Cuts a text into words and finds its entities. Threads may share one."""

    def __init__(
        self, dictionary: UserDictionary, proposer: NerModel, decider: RerankerModel
    ) -> None:
        self._dictionary, self._proposer, self._decider = dictionary, proposer, decider
        self._compiled: tuple[ChineseProposer, ChineseDecider] | None = None
        is_ours = isinstance(proposer, ChineseProposer) and isinstance(decider, ChineseDecider)
        if is_ours and decider.folds_as(proposer):  # type: ignore[attr-defined]
            self._compiled = proposer, decider  # type: ignore[assignment]

    def analyze(self, text: str) -> Analysis:
        """Find the words and the entities alone, which is faster than `read`."""
        user_words = self._dictionary.find(text)
        if not user_words:
            return Analysis(*self._run(text, (), None))
        words, entities = self._run(text, fix_words(user_words), None)
        return Analysis(words, sorted([*entities, *(word for word in user_words if word[2])]))

    def read(self, text: str) -> Reading:
        """Find the words, the candidates, and the entities with their scores."""
        user_words = self._dictionary.find(text)
        fixed = fix_words(user_words) if user_words else []
        candidates: list[Candidate] = []
        words, entities = self._run(text, fixed, candidates)
        return Reading(words, fixed, add_user_names(user_words, candidates, entities))

    def _run(
        self, text: str, fixed: Sequence[FixedSpan], candidates: list[Candidate] | None
    ) -> tuple[list[str], list[Any]]:
        """Run both models, and return the words and the entities.

        If `candidates` is a list, the candidates are added to it, and each entity has its score as
        a fourth item.
        """
        if self._compiled:
            proposer, decider = self._compiled
            return decider.decide_after(proposer, text, fixed, candidates)
        proposed = self._proposer.propose(text, fixed)[0]
        words, entities = self._decider.decide(text, proposed, fixed)
        if candidates is None:
            return words, [entity[:3] for entity in entities]
        candidates += proposed
        return words, entities


def decide(
    decider: RerankerModel,
    text: str,
    candidates: list[Candidate],
    user_words: Sequence[Sequence[Any]],
    kept: list[FixedSpan],
) -> tuple[list[str], list[FixedSpan], list[ScoredEntity]]:
    """Run the second stage alone, on candidates that were proposed earlier.

    Return the words, the spans that they respect (those `kept` and the user's), and the entities.
    """
    fixed = kept + fix_words(user_words)
    words, entities = decider.decide(text, candidates, fixed)
    names = [(start, end, label, 1.0) for start, end, label in user_words if label]
    return words, fixed, [*names, *entities]
