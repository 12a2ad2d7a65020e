"""Joins the user's dictionary, the proposer of names and the decider, on strings alone."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..models import Candidate, Entity, FixedSpan, NerModel, RerankerModel, ScoredEntity
from ..spans.proposing import (
    Proposal,
    add_user_names,
    find_user_words,
    fix_words,
    is_weighed,
    propose_with,
    refuse_weighing,
)
from ..text.dictionary import Hint, Matches, UserDictionary
from .base import ChineseDecider, ChineseProposer
from .default.learned_reranker import LearnedReranker
from .pieces import split_removed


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


_NOTHING = Matches([], [])


class ChineseEngine:
    """Cuts a text into words and finds its entities. Threads may share one."""

    def __init__(
        self, dictionary: UserDictionary, proposer: NerModel, decider: RerankerModel
    ) -> None:
        self._dictionary, self._proposer, self._decider = dictionary, proposer, decider
        self._has_words = bool(dictionary)
        self._compiled: tuple[ChineseProposer, ChineseDecider] | None = None
        is_ours = isinstance(proposer, ChineseProposer) and isinstance(decider, ChineseDecider)
        if is_ours and decider.folds_as(proposer):  # type: ignore[attr-defined]
            self._compiled = proposer, decider  # type: ignore[assignment]

    def with_dictionary_under(self, dictionary: UserDictionary) -> "ChineseEngine":
        """Return an engine that also has these words, where its own do not say otherwise."""
        return ChineseEngine(self._dictionary.over(dictionary), self._proposer, self._decider)

    def analyze(self, text: str) -> Analysis:
        """Find the words and the entities alone, which is faster than `read`."""
        if not self._has_words:
            return Analysis(*self._run(text, (), (), None))
        forced, hints = find_user_words(self._dictionary, self._proposer, text)
        words, entities = self._run(text, fix_words(forced), hints, None)
        return Analysis(words, sorted([*entities, *(word for word in forced if word[2])]))

    def read(self, text: str) -> Reading:
        """Find the words, the candidates, and the entities with their scores."""
        matches, fixed = _NOTHING, []
        if self._has_words:
            matches = find_user_words(self._dictionary, self._proposer, text)
            fixed = fix_words(matches.forced)
        candidates: list[Candidate] = []
        words, entities = self._run(text, fixed, matches.hints, candidates)
        return Reading(words, fixed, add_user_names(matches, candidates, entities))

    def is_word(self, word: str) -> bool:
        """Return whether the user's dictionary, or else the decider, knows this word."""
        entry = self._dictionary.get(word)
        return _knows(self._decider, word) if entry is None else entry.weight != 0

    def _run(
        self,
        text: str,
        fixed: Sequence[FixedSpan],
        hints: Sequence[Hint],
        candidates: list[Candidate] | None,
    ) -> tuple[list[str], list[Any]]:
        """Run both models, and return the words and the entities.

        If `candidates` is a list, the candidates are added to it, and each entity has its score as
        a fourth item.
        """
        if self._compiled and not hints:
            proposer, decider = self._compiled
            return decider.decide_after(proposer, text, fixed, candidates)
        proposed = propose_with(self._proposer, text, fixed, hints)[0]
        words, entities = _decide_with(self._decider, text, proposed, fixed, hints)
        if candidates is None:
            return words, [entity[:3] for entity in entities]
        candidates += proposed
        return words, entities


def decide(
    decider: RerankerModel,
    text: str,
    candidates: list[Candidate],
    matches: Matches,
    kept: list[FixedSpan],
) -> tuple[list[str], list[FixedSpan], list[ScoredEntity]]:
    """Run the second stage alone, on candidates that were proposed earlier.

    Return the words, the spans that they respect (those `kept` and the user's), and the entities.
    """
    fixed = kept + fix_words(matches.forced)
    words, entities = _decide_with(decider, text, candidates, fixed, matches.hints)
    names = [(start, end, label, 1.0) for start, end, label in matches.forced if label]
    return words, fixed, [*names, *entities]


def _decide_with(
    decider: RerankerModel,
    text: str,
    candidates: Sequence[Candidate],
    fixed: Sequence[FixedSpan],
    hints: Sequence[Hint],
) -> tuple[list[str], list[ScoredEntity]]:
    if not is_weighed(hints):
        words, entities = decider.decide(text, candidates, fixed)
    elif isinstance(decider, LearnedReranker):
        words, entities = decider.decide_with(text, candidates, fixed, hints)
    else:
        raise refuse_weighing(decider.name)
    whole = {(start, end) for start, end, _ in fixed}
    hints = [hint for hint in hints if hint[4] == 0 and (hint[0], hint[1]) not in whole]
    return split_removed(words, hints, lambda word: _knows(decider, word)), entities


def _knows(decider: RerankerModel, word: str) -> bool:
    if isinstance(decider, LearnedReranker):
        return decider.knows(word)
    return len(decider.decide(word, (), ())[0]) == 1
