import unicodedata

_PUNCTUATION = str.maketrans("‘’“”‐–—", "''\"\"---", "\u00ad\u200b")


def fold(word: str) -> str:
    """Full-width letters, ligatures and curly quotes become what the treebank and WordNet have."""
    return word if word.isascii() else unicodedata.normalize("NFKC", word).translate(_PUNCTUATION)
