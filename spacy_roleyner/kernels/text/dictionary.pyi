from ..core.trie import Trie
from .units import Units

def find_entries(entries: Trie, units: Units) -> list[tuple[int, int, int]]:
    """Return the longest entries in the folded text from left to right, without overlaps.

    Each is `(start, end, value)`, with offsets in characters. No match cuts a unit.
    """
