"""Tables of a Doc's roles, entity candidates and winning path."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

from spacy.tokens import Doc

from ..models import Candidate
from ..pipeline.doc.entities import entity_offsets
from .tables import Cell, Table

_WIDTH = 12  # Characters, after which a table ends at the next edge that nothing crosses


def find_roles(length: int, candidates: list[Candidate]) -> list[str]:
    """Return each character's likeliest label and place in a name, such as "PERSON first".

    Probabilities are summed over the candidates that cover it. A character that is likelier to be
    in no name gets "-".
    """
    odds = [Counter[str]() for _ in range(length)]
    for start, end, label, cost in candidates:
        for i in range(start, end):
            place = (
                "alone" if end - start == 1 else {start: "first", end - 1: "last"}.get(i, "middle")
            )
            odds[i][f"{label} {place}"] += math.exp(-cost)  # type: ignore[assignment]
    best = [one.most_common(1)[0] if one else ("", 0) for one in odds]
    return [
        role if share > 1 - one.total() else "-"
        for one, (role, share) in zip(odds, best, strict=True)
    ]


def _between(rows: Sequence[Any], start: int, end: int) -> Sequence[Any]:
    """Return the rows whose first value is in `range(start, end)`. They must be sorted by it."""
    first, last = (bisect_left(rows, at, key=itemgetter(0)) for at in (start, end))
    return rows[first:last]


def _fill_lanes(cells: list[Cell]) -> list[list[Cell]]:
    """Put each cell into the first lane that has room for it."""
    lanes: list[tuple[list[Cell], set[int]]] = []
    for cell in cells:
        columns = range(cell.start, cell.end)
        if (lane := next((one for one in lanes if one[1].isdisjoint(columns)), None)) is None:
            lanes.append(lane := ([], set()))
        lane[0].append(cell)
        lane[1].update(columns)
    return [sorted(lane, key=lambda cell: cell.start) for lane, _ in lanes]


def explain_lattice(doc: Doc) -> Iterator[Table]:
    """Yield tables of the roles, the candidates and the chosen words, a stretch at a time.

    The Doc must have been through `roleyner_ner`, and must not be empty.
    """
    text, candidates = doc.text, [list(one) for one in doc._.entity_candidates]
    entities, roles = set(entity_offsets(doc)), find_roles(len(text), candidates)
    labels, places = zip(*(role.rpartition(" ")[::2] for role in roles), strict=True)
    words = [(token.idx, token.idx + len(token), token.text) for token in doc if not token.is_space]
    crossed = {
        i for start, end, *_ in (*candidates, *entities, *words) for i in range(start + 1, end)
    }
    candidates.sort(key=itemgetter(0))
    start = 0
    for end in range(1, len(text) + 1):
        if end < len(text) and (end - start < _WIDTH or end in crossed):
            continue
        rows = [
            (name, [Cell(one, i, i + 1) for i, one in enumerate(values[start:end])])
            for name, values in [("text", text), ("role", labels), ("", places)]
        ]
        cells = [
            Cell(
                f"{label} {cost:.2f}",
                first - start,
                last - start,
                "won" if (first, last, label) in entities else "node",
            )
            for first, last, label, cost in sorted(
                _between(candidates, start, end), key=itemgetter(3)
            )
        ]
        rows += [("" if i else "candidates", lane) for i, lane in enumerate(_fill_lanes(cells))]
        path = [
            Cell(word, a - start, b - start, "won") for a, b, word in _between(words, start, end)
        ]
        yield Table(
            f"Lattice from character {start}. A cost is -log(probability).", [*rows, ("path", path)]
        )
        start = end
