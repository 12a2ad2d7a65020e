from ..core.trie import Trie
from .units import Units

def find_entries(entries: Trie, units: Units) -> list[tuple[int, int, int]]:
    """The longest folded entries from left to right, as characters. None cuts a unit."""
