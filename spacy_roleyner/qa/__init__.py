"""Question answering over an encyclopedia."""

from .answers import Answer, Concept
from .index import AnswerIndex

__all__ = ["Answer", "AnswerIndex", "Concept"]
