from ..core.trie import Trie
from .units import Units

def find_entries(entries: Trie, units: Units) -> list[tuple[int, int, int]]:
    """Return every entry in the folded text, ordered by start and end.

    Each is `(start, end, value)`, with offsets in characters. No match cuts a unit, and what a
    repair has hidden may lie inside one.
    """
