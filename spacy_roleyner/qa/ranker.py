"""The linear ranker, and the probability that it gives an answer."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ..bundled import FOLDER
from .features import Features

BUNDLED = FOLDER / "ranker.json"


@dataclass(frozen=True)
class Ranker:
    weights: dict[str, float]
    # For each of `evidence`
    calibration: list[float]

    def scores(self, rows: Sequence[Features]) -> list[float]:
        weight = self.weights.get
        return [sum([weight(name, 0) * value for name, value in row.items()]) for row in rows]

    def probabilities(self, rows: Sequence[Features]) -> list[float]:
        """They are in the order of the scores."""
        return [
            sigmoid(sum(a * b for a, b in zip(self.calibration, row, strict=True)))
            for row in evidence(rows, self.scores(rows))
        ]


def sigmoid(logit: float) -> float:
    return 1 / (1 + math.exp(min(-logit, 500)))


def evidence(rows: Sequence[Features], scores: list[float]) -> list[list[float]]:
    """A candidate's share among the others, and how well the best one meets the question."""
    best = max(scores)
    total = best + math.log(sum(math.exp(score - best) for score in scores))
    top = rows[scores.index(best)]
    return [
        [score - total, best / 10, top["with_heading"], top["document"], 1.0] for score in scores
    ]


@cache
def bundled_ranker() -> Ranker:
    saved = json.loads(BUNDLED.read_text(encoding="utf-8"))
    return Ranker(saved["weights"], saved["calibration"])
