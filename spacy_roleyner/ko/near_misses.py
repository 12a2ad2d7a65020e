"""Accepts names that score a little too low, where other candidates support them."""

import math
from collections import defaultdict

from ..models import NUMERIC_LABELS, Candidate, ScoredEntity

_DEAREST = -math.log(0.2)
_SURELY_A_NAME = 0.6


def add_near_misses(
    text: str, candidates: list[Candidate], entities: list[ScoredEntity]
) -> list[ScoredEntity]:
    """Return the entities together with the names that just missed, but have other support.

    Such a candidate has a probability over 0.2. Either the same name is an entity elsewhere in the
    text, or its span is likely a name and only its label is in doubt.
    """
    likely = [row for row in candidates if row[3] < _DEAREST]
    if len(likely) == len(entities):
        return entities
    taken = {i for start, end, _, _ in entities for i in range(start, end)}
    likely = [row for row in likely if row[0] not in taken and row[2] not in NUMERIC_LABELS]
    if not likely:
        return entities
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for start, end, _, cost in candidates:
        totals[start, end] += math.exp(-cost)
    found = {(text[start:end], label) for start, end, label, _ in entities if end - start > 1}
    added = []
    for start, end, label, cost in sorted(likely, key=lambda row: row[3]):
        supported = (text[start:end], label) in found or totals[start, end] >= _SURELY_A_NAME
        if supported and taken.isdisjoint(range(start, end)):
            taken.update(range(start, end))
            added.append((start, end, label, math.exp(-cost)))
    return sorted(entities + added)
