import numpy as np
from numpy.typing import NDArray

from ..core.trie import Trie

def find_words(
    trie: Trie, forms: list[str], lemmas: list[str], parts: NDArray[np.uint8]
) -> NDArray[np.int32]:
    """The entry of each word's lemma, or else of its form, or -1. Parts 1 to 4 are n, v, a, r.

    A word that WordNet has only under another part of speech gets that entry, and that part.
    """

def find_multiwords(
    trie: Trie, forms: list[str], lemmas: list[str], starts: bytes
) -> list[tuple[int, int, int, int, int]]:
    """Every run of words in a sentence that spells an entry, by its first word.

    A row is the start, the end, the entry, its part, and the word read as its lemma or -1.
    """
