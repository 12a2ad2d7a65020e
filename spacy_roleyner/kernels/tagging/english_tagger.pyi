from collections.abc import Iterable

from .word_chain import WordChain

def sentence_keys(rows: Iterable[bytes]) -> bytes:
    """Return the bytes of a sentence's feature keys, given those of each word's own keys.

    It adds the keys that pair a word with the next, and one more row at each end.
    """

def tag_tokens(
    splitter: WordChain, tagger: WordChain, rows: list[bytes | bool], marks: list[int]
) -> tuple[list[int], list[bool]]:
    """Return each token's state, or -1 for whitespace, and whether it starts a later sentence.

    A word's item in `rows` is the bytes of its keys, and that of whitespace is whether it ends a
    paragraph. A mark is 1 where a sentence is known to start, 0 where `splitter` is to decide, and
    anything else where none starts.
    """
