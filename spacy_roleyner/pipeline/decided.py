"""Results that the tokenizer worked out ahead, which spare the components a second Doc."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import chain
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from spacy.attrs import ENT_IOB, ENT_TYPE, IDX
from spacy.tokens import Doc

from ..models import Candidate, Entity, ScoredEntity
from .component import Component
from .docs import BEGINS, CANDIDATES_KEY, INSIDE, OUTSIDE, score_key, set_columns


@dataclass
class Decided:
    # The components whose work this is, and their revisions at the time
    makers: list[tuple[Component[Any], int]]
    tokens: int
    words: list[Entity]
    candidates: list[Candidate]
    entities: list[ScoredEntity]
    # The candidates' values once they are on the Doc, which shows if anyone changes them
    written: list[Any] | None = None

    def holds_for(self, doc: Doc, component: Component[Any]) -> bool:
        """While the tokens stand, whatever was put on them since fits the result too."""
        return len(doc) == self.tokens and (component, component._revision) in self.makers

    def has_written(self, candidates: list[Candidate]) -> bool:
        return candidates is self.candidates and self.written == [*chain(*candidates)]

    def write(self, doc: Doc) -> Doc:
        # Making Spans and calling `set_ents` is slower.
        rows = np.zeros((self.tokens, 2), dtype=np.uint64)
        rows[:, 0] = OUTSIDE
        starts = doc.to_array(IDX).tolist() if self.entities else []
        for start, end, label, score in self.entities:
            first, last = bisect_left(starts, start), bisect_left(starts, end)
            label_id = doc.vocab.strings.add(label)
            for i in range(first, last):
                rows[i, 0], rows[i, 1] = INSIDE if i > first else BEGINS, label_id
            doc.user_data[score_key(start, end)] = score
        set_columns(doc, [ENT_IOB, ENT_TYPE], rows)
        doc.user_data[CANDIDATES_KEY] = self.candidates
        self.written = [*chain(*self.candidates)]
        return doc


DECIDED: WeakKeyDictionary[Doc, Decided] = WeakKeyDictionary()
