"""What an index gives back."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Answer:
    document: str | int
    title: str
    # The document's text[start:end]
    sentence: str
    start: int
    end: int
    # The descriptive answer type, where a pattern found one in the sentence
    type: str | None
    attribute: str | None
    score: float
    # The sentences on either side
    before: str
    after: str


@dataclass(frozen=True)
class Concept:
    title: str
    attributes: list[str]
    broader: list[str]
    narrower: list[str]
    siblings: list[str]
