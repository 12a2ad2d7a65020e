from ..core.trie import Trie
from .evidence import Evidence

WINDOWS: dict[str, tuple[int, int]]

class KoreanEvidence(Evidence):
    """Extracts the features of Korean syllables, from units that have their morphemes.

    The lexicon's values are packed as `Field` says. A morpheme's value in `clusters` holds its
    coarse, middle and fine cluster, in 6, 8 and 10 bits.
    """
    def __init__(self, lexicon: Trie, clusters: Trie) -> None: ...
