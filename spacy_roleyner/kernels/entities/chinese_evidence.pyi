from ..core.trie import Trie
from .evidence import Evidence

WINDOWS: dict[str, tuple[int, int]]

class ChineseEvidence(Evidence):
    """Extracts the features of Chinese units, from their neighbours and from a lexicon.

    The lexicon's values are packed as `Field` says.
    """
    def __init__(self, lexicon: Trie) -> None: ...
