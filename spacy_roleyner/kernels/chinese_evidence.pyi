from .evidence import Evidence
from .trie import Trie

WINDOWS: dict[str, tuple[int, int]]

class ChineseEvidence(Evidence):
    def __init__(self, lexicon: Trie) -> None: ...
