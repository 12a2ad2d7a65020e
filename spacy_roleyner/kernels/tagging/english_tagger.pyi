from collections.abc import Iterable

from .word_chain import WordChain

def sentence_keys(rows: Iterable[bytes]) -> bytes:
    """The keys of a sentence from those of its words, with a row more at each end."""

def tag_tokens(
    splitter: WordChain, tagger: WordChain, rows: list[bytes | bool], marks: list[int]
) -> tuple[list[int], list[bool]]:
    """Each token's state, or -1 for whitespace, and whether it starts a later sentence.

    The row of whitespace is whether it ends a paragraph. A mark is 1 where a sentence is known to
    start, 0 where that is open, and anything else where none does.
    """
