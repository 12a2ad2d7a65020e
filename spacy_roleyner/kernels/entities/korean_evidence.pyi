from ..core.trie import Trie
from .evidence import Evidence

WINDOWS: dict[str, tuple[int, int]]

class KoreanEvidence(Evidence):
    def __init__(self, lexicon: Trie, clusters: Trie) -> None:
        """A morpheme's value in `clusters` holds three of them, in 6, 8 and 10 bits."""
