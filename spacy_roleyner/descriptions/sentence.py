"""A tagged sentence, and the noun phrases in it."""

import re
import unicodedata
from dataclasses import dataclass

Span = tuple[int, int]

NOUNS = frozenset({"NOUN", "PROPN"})
_NOMINAL = NOUNS | {"ADJ", "NUM", "X"}
_CONTENT = _NOMINAL | {"VERB"}
_NOT_WORD = re.compile(r"[^\w+#]|_")


def name_key(name: str) -> str:
    """What two spellings of one name share: no case, accent, space or punctuation."""
    return _NOT_WORD.sub("", unicodedata.normalize("NFKD", name).casefold())


@dataclass(slots=True)
class Sentence:
    """It leaves out whitespace and what stands in round brackets."""

    # That of the whole document
    text: str
    starts: list[int]
    ends: list[int]
    lemmas: list[str]
    pos: list[str]
    tags: list[str]

    def __len__(self) -> int:
        return len(self.starts)

    def spell(self, start: int, end: int) -> str:
        return self.text[self.starts[start] : self.ends[end - 1]] if start < end else ""

    def content_words(self, start: int, end: int) -> list[str]:
        return [self.lemmas[i].lower() for i in range(start, end) if self.pos[i] in _CONTENT]

    def is_nominal(self, i: int) -> bool:
        if self.tags[i] in ("HYPH", "POS", "XSN", "XPN"):
            return True
        # A Korean adjective is a predicate.
        return self.pos[i] in _NOMINAL and not self.tags[i].startswith(("VA", "VC"))

    def phrase_before(self, end: int, limit: int = 0) -> Span:
        """The last noun phrase between `limit` and `end`, which may be empty."""
        while end > limit and self.pos[end - 1] not in NOUNS | {"PRON", "X"}:
            end -= 1
        start = end - (end > limit)
        while start > limit and self.is_nominal(start - 1):
            start -= 1
        return start, end

    def phrase_after(self, start: int, limit: int) -> Span:
        while start < limit and self.pos[start] in ("DET", "PUNCT", "ADV"):
            start += 1
        end = start
        while end < limit and self.is_nominal(end):
            end += 1
        return start, end

    def trim(self, start: int, end: int) -> Span:
        while start < end and self.lemmas[start] in ",:;-":
            start += 1
        while start < end and (
            self.lemmas[end - 1] in ",:;.!?" or self.tags[end - 1][:2] in ("JK", "JX")
        ):
            end -= 1
        return start, end
