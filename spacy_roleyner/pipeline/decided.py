"""Results that the tokenizer worked out ahead, which spare the components a second Doc."""

from dataclasses import dataclass
from itertools import chain
from typing import Any

from spacy.tokens import Doc

from ..models import Candidate, Entity, ScoredEntity
from .component import Component
from .docs import CANDIDATES_KEY, get_tokens, write_entities


@dataclass(slots=True)
class Decided:
    # The components whose work this is, and their revisions at the time
    makers: list[tuple[Component[Any], int]]
    words: list[Entity]
    candidates: list[Candidate]
    entities: list[ScoredEntity]
    # The candidates' values once they are on the Doc, which shows if anyone changes them
    written: list[Any] | None = None

    def holds_for(self, component: Component[Any]) -> bool:
        """While the tokens stand, whatever was put on them since fits the result too."""
        return (component, component._revision) in self.makers

    def has_written(self, candidates: list[Candidate]) -> bool:
        return candidates is self.candidates and self.written == [*chain(*candidates)]

    def write(self, doc: Doc) -> bool:
        """Unless another pipe has set entities."""
        if not write_entities(doc, get_tokens(doc), self.entities):
            return False
        doc.user_data[CANDIDATES_KEY] = self.candidates
        self.written = [*chain(*self.candidates)]
        return True
