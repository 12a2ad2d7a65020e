import numpy as np
from numpy.typing import NDArray

from ..core.trie import Trie

def find_words(
    trie: Trie, forms: list[str], lemmas: list[str], parts: NDArray[np.uint8]
) -> NDArray[np.int32]:
    """Return the WordNet entry of each word, by its lemma or its form, or -1 if it has none.

    Parts 1 to 4 are noun, verb, adjective and adverb. A word that WordNet has only under another
    part of speech gets that entry, and its item in `parts` is changed to match.
    """

def find_multiwords(
    trie: Trie, forms: list[str], lemmas: list[str], starts: bytes
) -> list[tuple[int, int, int, int, int]]:
    """Return every run of several words in a sentence that spells an entry, ordered by start.

    `starts` marks the words that start a sentence. A row is the first word, the word after the
    last, the entry, its part of speech, and the word that was read as its lemma or -1.
    """
