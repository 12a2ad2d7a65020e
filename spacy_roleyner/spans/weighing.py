"""Weighs what a user's dictionary says of names against what the model reads in the context."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from ..kernels.entities.evidence import Field
from ..models import Candidate, ScoredEntity
from ..text.dictionary import Hint

# All are in log-odds, for an entry that is fully trusted.
_FOR_NAME = 4.0
# A name that the model does not see has these odds where its edges are sure.
_UNSEEN_NAME = 4.0
_PER_CHARACTER = 1.0
# The odds are this much lower for what the corpus has only as an ordinary word, or for no trust.
_ORDINARY = 2.5
_UNTRUSTED = 9.0
_FOR_LONGER_NAME = 2.0
_AGAINST_NAME = 9.0
_FOR_WORD = 3.0

_SUREST = 9.0
# As in the kernels
_LOWEST_CANDIDATE, _LOWEST_ENTITY = -5.3, 0.4


def weigh_names(
    candidates: list[Candidate],
    hints: Sequence[Hint],
    find_edges: Callable[[], NDArray[np.float32]],
    look_up: Callable[[int, int], int],
) -> list[Candidate]:
    """Return the candidates with the evidence of weighed entries added, and any that it raises.

    `find_edges` gives the chance of a word's edge at each offset, and `look_up` the lexicon's
    fields for a span. An entry with a label speaks for that name, and for a longer one that it
    starts or ends. It speaks against other labels, as does the tag of a common word.
    """
    said = {(a, b): (label, weight) for a, b, label, tag, weight in hints if weight and label + tag}
    starting = {(a, label): weight for (a, _), (label, weight) in said.items()}
    ending = {(b, label): weight for (_, b), (label, weight) in said.items()}
    odds = {}
    for start, end, label, cost in candidates:
        own, weight = said.get((start, end), (None, 0))
        if own is None:
            weight = max(starting.get((start, label), 0), ending.get((end, label), 0))
        change = _FOR_LONGER_NAME if own is None else _FOR_NAME if own == label else -_AGAINST_NAME
        odds[start, end, label] = _log_odds(cost) + change * weight
    names = [(*span, label, weight) for span, (label, weight) in said.items() if label]
    edges = find_edges().tolist() if names else []
    for start, end, label, weight in names:
        own_odds = _UNSEEN_NAME + _PER_CHARACTER * min(end - start - 2, 3) * weight
        own_odds -= _UNTRUSTED * max(1 - weight, 0) + _ORDINARY * _is_ordinary(look_up(start, end))
        own_odds += math.log(max(edges[start] * edges[end], 1e-9))
        odds[start, end, label] = max(odds.get((start, end, label), -_SUREST), own_odds)
    return [
        [*span, math.log1p(math.exp(-min(value, _SUREST)))]
        for span, value in sorted(odds.items())
        if value > _LOWEST_CANDIDATE
    ]


def _log_odds(cost: float) -> float:
    return min(-math.log(math.expm1(max(cost, 1e-6))), _SUREST)


def _is_ordinary(fields: int) -> bool:
    """Whether the corpus has the word several times, and almost never as a name."""
    return fields >= 0 and fields >> Field.SEEN_COUNT & 3 > 1 and fields >> Field.NAME_SHARE & 7 < 2


def choose_entities(candidates: list[Candidate]) -> list[ScoredEntity]:
    """Return the likely candidates, the best first, that overlap no better one."""
    taken: set[int] = set()
    entities = []
    for start, end, label, cost in sorted(candidates, key=lambda row: (row[3], row[0] - row[1])):
        if math.exp(-cost) >= _LOWEST_ENTITY and taken.isdisjoint(range(start, end)):
            taken.update(range(start, end))
            entities.append((start, end, label, math.exp(-cost)))
    return sorted(entities)


def word_weights(hints: Sequence[Hint]) -> list[tuple[int, int, float]]:
    """Return what each weighed entry gains as a word. A long one outweighs its parts together."""
    return [
        (start, end, _FOR_WORD * weight * (end - start - 1))
        for start, end, _, _, weight in hints
        if weight and end - start > 1
    ]
