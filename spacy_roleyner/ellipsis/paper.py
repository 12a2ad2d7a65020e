"""The three deciders of Lim, Lee and Jang, and their combination."""

from collections.abc import Sequence

from .articles import COLUMN, NEITHER, OBJECT, SUBJECT, Clauses
from .base import EllipsisModel, Restoration

SENSE_CLASS, CASE_FRAMES, MAXENT = DECIDERS = "sense_class", "case_frames", "maxent"


def match_frames(clause: dict[str, int], exactly: bool) -> int:
    """Return the missing role that a case frame lets the entry fill, or `NEITHER` (3.1).

    `clause` has the facts by name. Induced frames are noisy, so one that matches `exactly` must be
    common and have another argument.
    """
    if exactly and not (clause["obliques"] or clause["has_subject"] or clause["has_object"]):
        return NEITHER
    for role, slot in (SUBJECT, "subject"), (OBJECT, "object"):
        found = clause[f"matches_{slot}"] > 1 if exactly else clause[f"fits_{slot}"]
        if found and not clause[f"has_{slot}"]:
            return role
    return NEITHER


class HybridDecider(EllipsisModel):
    """The ellipsis model of Lim, Lee and Jang, which combines up to three `deciders`.

    `sense_class` restores a missing subject if that was right at least `precision` of the time for
    the entry's class. `maxent` vetoes it when the probability of neither role is over
    `negative_threshold`, and confirms a partial match of `case_frames` whose probability is over
    `positive_threshold`.
    """

    def __init__(
        self,
        deciders: Sequence[str],
        precision: float,
        negative_threshold: float,
        positive_threshold: float,
        epochs: int,
        seed: int,
    ) -> None:
        super().__init__(epochs, seed)
        if not deciders or not {*deciders} <= {*DECIDERS}:
            raise ValueError(f"deciders is {deciders}. Choose some of: {', '.join(DECIDERS)}.")
        shares = precision, negative_threshold, positive_threshold
        if not all(0 <= share <= 1 for share in shares):
            raise ValueError(f"precision and the thresholds are {shares}. Each is from 0 to 1.")
        self.deciders = frozenset(deciders)
        self.precision, self.negative_threshold, self.positive_threshold = shares

    def _restore(self, clauses: Clauses) -> list[Restoration]:
        precision = float(self._precisions[clauses[0, COLUMN["entry_class"]]])
        clauses[:, COLUMN["acceptable"]] = precision >= self.precision
        rows = self._paper.probabilities(clauses).tolist()
        found = []
        for number, (facts, scores) in enumerate(zip(clauses.tolist(), rows, strict=True)):
            role, decider = self._combine(dict(zip(COLUMN, facts, strict=True)), scores)
            if role != NEITHER:
                found.append(Restoration(number, role, scores[role], decider))
        return found

    def _combine(self, clause: dict[str, int], scores: list[float]) -> tuple[int, str]:
        """Return a clause's role and the decider that settled it, as in section 3.4.

        The maximum-entropy model vetoes a sense class, and confirms a partial match.
        """
        checked = MAXENT in self.deciders
        if self.deciders == {MAXENT}:
            return scores.index(max(scores)), MAXENT
        if SENSE_CLASS in self.deciders and clause["acceptable"] and not clause["has_subject"]:
            vetoed = checked and scores[NEITHER] > self.negative_threshold
            return (NEITHER, MAXENT) if vetoed else (SUBJECT, SENSE_CLASS)
        role = max(SUBJECT, OBJECT, key=scores.__getitem__)
        if CASE_FRAMES in self.deciders:
            if exact := match_frames(clause, exactly=True):
                return exact, CASE_FRAMES
            role = match_frames(clause, exactly=False)
        if not checked:
            return role if CASE_FRAMES in self.deciders else NEITHER, CASE_FRAMES
        return role if scores[role] > self.positive_threshold else NEITHER, MAXENT
