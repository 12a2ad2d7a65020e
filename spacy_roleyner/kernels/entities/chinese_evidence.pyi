from ..core.trie import Trie
from .evidence import Evidence

WINDOWS: dict[str, tuple[int, int]]

class ChineseEvidence(Evidence):
    def __init__(self, lexicon: Trie) -> None: ...
