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
    """Return a key that spellings of one name share: no case, accent, space or punctuation.

    The signs + and # stay, as in C++.
    """
    return _NOT_WORD.sub("", unicodedata.normalize("NFKD", name).casefold())


@dataclass(slots=True)
class Sentence:
    """A run of tagged tokens as parallel lists, with their character offsets into `text`.

    Methods take and return token indices. The sentences that patterns see leave out whitespace and
    what stands in round brackets.
    """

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
        """Return the text from token `start` up to token `end`, as the document has it."""
        return self.text[self.starts[start] : self.ends[end - 1]] if start < end else ""

    def content_words(self, start: int, end: int) -> list[str]:
        """Return the lower-case lemmas of the content words from token `start` up to `end`."""
        return [self.lemmas[i].lower() for i in range(start, end) if self.pos[i] in _CONTENT]

    def is_nominal(self, i: int) -> bool:
        """Return whether token `i` can be part of a noun phrase, other than as a determiner."""
        if self.tags[i] in ("HYPH", "POS", "XSN", "XPN"):
            return True
        # A Korean adjective is a predicate.
        return self.pos[i] in _NOMINAL and not self.tags[i].startswith(("VA", "VC"))

    def phrase_before(self, end: int, limit: int = 0) -> Span:
        """Return the last noun phrase between tokens `limit` and `end`, which may be empty."""
        while end > limit and self.pos[end - 1] not in NOUNS | {"PRON", "X"}:
            end -= 1
        start = end - (end > limit)
        while start > limit and self.is_nominal(start - 1):
            start -= 1
        return start, end

    def phrase_after(self, start: int, limit: int) -> Span:
        """Return the noun phrase from token `start`, up to `limit` at most.

        It may be empty. Determiners, punctuation and adverbs before it are skipped.
        """
        while start < limit and self.pos[start] in ("DET", "PUNCT", "ADV"):
            start += 1
        end = start
        while end < limit and self.is_nominal(end):
            end += 1
        return start, end

    def trim(self, start: int, end: int) -> Span:
        """Return the range without punctuation at its edges or Korean particles at its end."""
        while start < end and self.lemmas[start] in ",:;-":
            start += 1
        while start < end and (
            self.lemmas[end - 1] in ",:;.!?" or self.tags[end - 1][:2] in ("JK", "JX")
        ):
            end -= 1
        return start, end
