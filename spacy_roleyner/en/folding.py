"""Folds typographic variants of English words to their plain spelling."""

import re
import unicodedata

_PUNCTUATION = str.maketrans("‘’“”‐–—", "''\"\"---", "\u00ad\u200b")
_HYPHENATION = re.compile(r"(?<=\w)[-\u2010\u00ad][ \t]*[\r\n]\s*(?=\w)")


def rejoin(word: str) -> str:
    """Return a token that is hyphenated across lines without that hyphen and line break."""
    return word if word.isprintable() else _HYPHENATION.sub("", word)


def fold(word: str) -> str:
    """Replace full-width letters, ligatures, curly quotes and dashes with plain characters.

    Those are what the treebank and WordNet have. A word that is broken across lines is rejoined.
    """
    word = rejoin(word)
    return word if word.isascii() else unicodedata.normalize("NFKC", word).translate(_PUNCTUATION)
