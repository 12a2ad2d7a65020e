"""The linear ranker, and the probability that it gives an answer."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ..bundled import FOLDER
from .features import Features

BUNDLED = FOLDER / "resources" / "answer_ranker.v1.json"


@dataclass(frozen=True)
class Ranker:
    """A linear model that scores candidates, with a calibration that gives probabilities."""

    weights: dict[str, float]
    # For each of `evidence`
    calibration: list[float]

    def scores(self, rows: Sequence[Features]) -> list[float]:
        """Return each candidate's weighted sum of features. An unknown feature counts as 0."""
        weight = self.weights.get
        return [sum([weight(name, 0) * value for name, value in row.items()]) for row in rows]

    def probabilities(self, rows: Sequence[Features]) -> list[float]:
        """Return the probability that each of one question's candidates answers it.

        They rank the candidates as `scores` does.
        """
        return [
            sigmoid(sum(a * b for a, b in zip(self.calibration, row, strict=True)))
            for row in evidence(rows, self.scores(rows))
        ]


def sigmoid(logit: float) -> float:
    """Return the probability that these log-odds stand for, without overflowing."""
    return 1 / (1 + math.exp(min(-logit, 500)))


def evidence(rows: Sequence[Features], scores: list[float]) -> list[list[float]]:
    """Return the calibration's inputs for each candidate.

    They are the log of its share among all the candidates, three measures of how well the best one
    meets the question, and a constant.
    """
    best = max(scores)
    total = best + math.log(sum(math.exp(score - best) for score in scores))
    top = rows[scores.index(best)]
    return [
        [score - total, best / 10, top["with_heading"], top["document"], 1.0] for score in scores
    ]


@cache
def bundled_ranker() -> Ranker:
    """Return the ranker that ships with the package, which is read once."""
    saved = json.loads(BUNDLED.read_text(encoding="utf-8"))
    return Ranker(saved["weights"], saved["calibration"])
