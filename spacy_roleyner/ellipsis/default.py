"""The default: the paper's evidence, with topics, rival subjects and earlier sentences."""

from .articles import OBJECT, SUBJECT, Clauses
from .base import EllipsisModel, Restoration


class ClauseContext(EllipsisModel):
    """The default ellipsis model, one maximum-entropy classifier of each clause in context.

    It restores the likelier of subject and object, if its probability reaches `threshold`.
    """

    def __init__(self, threshold: float, epochs: int, seed: int) -> None:
        super().__init__(epochs, seed)
        if not 0 <= threshold <= 1:
            raise ValueError(f"threshold is {threshold}. Give a probability from 0 to 1.")
        self.threshold = threshold

    def _restore(self, clauses: Clauses) -> list[Restoration]:
        rows = self._default.probabilities(clauses).tolist()
        found = []
        for clause, row in enumerate(rows):
            role = SUBJECT if row[SUBJECT] >= row[OBJECT] else OBJECT
            if row[role] >= self.threshold:
                found.append(Restoration(clause, role, row[role], "context"))
        return found
