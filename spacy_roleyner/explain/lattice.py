"""The roles, the candidates and the winning path."""

import math
from collections import Counter
from collections.abc import Iterator

from spacy.tokens import Doc

from ..models import Candidate
from ..pipeline.docs import entity_offsets
from .tables import Cell, Table

_WIDTH = 12  # Characters, after which a table ends at the next edge that nothing crosses


def find_roles(length: int, candidates: list[Candidate]) -> list[str]:
    """Each character's likeliest place in a name, summed over the candidates that cover it."""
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


def explain_lattice(doc: Doc) -> Iterator[Table]:
    text, candidates = doc.text, [list(one) for one in doc._.entity_candidates]
    entities, roles = entity_offsets(doc), find_roles(len(text), candidates)
    labels, places = zip(*(role.rpartition(" ")[::2] for role in roles), strict=True)
    words = [(token.idx, token.idx + len(token), token.text) for token in doc if not token.is_space]
    crossed = {
        i for start, end, *_ in (*candidates, *entities, *words) for i in range(start + 1, end)
    }
    start = 0
    for end in range(1, len(text) + 1):
        if end < len(text) and (end - start < _WIDTH or end in crossed):
            continue
        rows = [
            (name, [Cell(one, i, i + 1) for i, one in enumerate(values[start:end])])
            for name, values in [("text", text), ("role", labels), ("", places)]
        ]
        lanes: list[list[Cell]] = []
        inside = (one for one in candidates if start <= one[0] < end)
        for first, last, label, cost in sorted(inside, key=lambda one: one[3]):
            style = "won" if (first, last, label) in entities else "node"
            cell = Cell(f"{label} {cost:.2f}", first - start, last - start, style)
            free = (
                lane
                for lane in lanes
                if all(o.end <= cell.start or cell.end <= o.start for o in lane)
            )
            if (lane := next(free, None)) is None:
                lanes.append(lane := [])
            lane.append(cell)
        rows += [
            ("" if i else "candidates", sorted(lane, key=lambda cell: cell.start))
            for i, lane in enumerate(lanes)
        ]
        path = [Cell(word, a - start, b - start, "won") for a, b, word in words if start <= a < end]
        yield Table(
            f"Lattice from character {start}. A cost is -log(probability).", [*rows, ("path", path)]
        )
        start = end
