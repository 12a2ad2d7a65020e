"""Results that the tokenizer worked out ahead, which spare the components a second Doc."""

from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

from spacy.tokens import Doc

from ..models import Candidate, Entity, ScoredEntity
from .component import Component
from .docs import CANDIDATES_KEY, exact_span, score_key


@dataclass
class Decided:
    # The components whose work this is, and their revisions at the time
    makers: list[tuple[Component[Any], int]]
    tokens: int
    words: list[Entity]
    candidates: list[Candidate]
    entities: list[ScoredEntity]
    written: bool = False

    def holds_for(self, doc: Doc, component: Component[Any]) -> bool:
        """While the tokens stand, whatever was put on them since fits the result too."""
        return len(doc) == self.tokens and (component, component._revision) in self.makers

    def write(self, doc: Doc) -> Doc:
        doc.set_ents([exact_span(doc, start, end, label) for start, end, label, _ in self.entities])
        for start, end, _, score in self.entities:
            doc.user_data[score_key(start, end)] = score
        doc.user_data[CANDIDATES_KEY] = [row[:] for row in self.candidates]
        self.written = True
        return doc


DECIDED: WeakKeyDictionary[Doc, Decided] = WeakKeyDictionary()
