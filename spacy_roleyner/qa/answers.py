"""What an index gives back."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Answer:
    """A sentence that answers a question, with where it stands and its score from 0 to 1.

    `document` is the id of the row that it comes from, and `start` and `end` count characters.
    """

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
    """A concept's title, its attributes, and the concepts above, below and beside it."""

    title: str
    attributes: list[str]
    broader: list[str]
    narrower: list[str]
    siblings: list[str]
