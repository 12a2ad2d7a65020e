"""Folds typographic variants of English words to their plain spelling."""

import unicodedata

_PUNCTUATION = str.maketrans("‘’“”‐–—", "''\"\"---", "\u00ad\u200b")


def fold(word: str) -> str:
    """Replace full-width letters, ligatures, curly quotes and dashes with plain characters.

    Those are what the treebank and WordNet have.
    """
    return word if word.isascii() else unicodedata.normalize("NFKC", word).translate(_PUNCTUATION)
