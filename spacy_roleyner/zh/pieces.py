"""Cuts words further: those that the user has removed, and long ones for a search index."""

from collections.abc import Callable, Iterator, Sequence

from ..kernels.text.units import Units
from ..text.chinese import alphabet
from ..text.dictionary import Hint

IsWord = Callable[[str], bool]
# The lengths of the words that a search index also gets, as in jieba
_SEARCHED = 2, 3


def split_removed(words: list[str], hints: Sequence[Hint], is_word: IsWord) -> list[str]:
    """Return the words, with each that the hints remove cut into the fewest known pieces."""
    removed = {(start, end) for start, end, _, _, weight in hints if weight == 0}
    if not removed:
        return words
    result, start = [], 0
    for word in words:
        if (start, start + len(word)) in removed:
            result += _split(word, start, removed, is_word)
        else:
            result.append(word)
        start += len(word)
    return result


def _split(word: str, offset: int, removed: set[tuple[int, int]], is_word: IsWord) -> list[str]:
    edges = _find_edges(word)
    # For each edge, the best pieces up to it. Of equally many, even ones are best.
    best: dict[int, list[str]] = {0: []}
    for i, end in enumerate(edges[1:]):
        options = [
            [*best[start], word[start:end]]
            for start in edges[: i + 1]
            if start == edges[i]
            or ((offset + start, offset + end) not in removed and is_word(word[start:end]))
        ]
        best[end] = min(options, key=lambda one: (len(one), max(map(len, one)), len(one[-1])))
    return best[len(word)]


def inner_words(word: str, is_word: IsWord) -> Iterator[tuple[int, int]]:
    """Yield the start and end of each known word of two or three units inside a longer one."""
    edges = _find_edges(word) if len(word) > _SEARCHED[0] else []
    for length in _SEARCHED:
        if len(edges) - 1 > length:
            spans = zip(edges, edges[length:], strict=False)
            yield from ((start, end) for start, end in spans if is_word(word[start:end]))


def _find_edges(word: str) -> list[int]:
    """Return where a word may be cut, with its two ends. That is never in a number or the like."""
    spans = Units(alphabet(), word).offsets()
    return sorted({0, len(word), *(edge for span in spans for edge in span)})
