"""The features of each word of an English sentence."""

import re
from array import array
from collections.abc import Sequence
from typing import cast
from zlib import crc32

from ..kernels.tagging.english_tagger import sentence_keys
from .folding import fold
from .lemmatizer import Lemmatizer

# The positions that each column scores, relative to its own
WINDOWS = {
    "neighbour": (-2, 2),
    "readings": (-1, 1),
    "shape": (-1, 1),
    "likeliest": (-2, 2),
    "ending": (-1, 1),
    "word": (0, 0),
    "shares": (0, 0),
    "last_letter": (0, 0),
    "last_two": (0, 0),
    "last_four": (0, 0),
    "beginning": (0, 0),
    "word_pair": (0, 1),
    "readings_pair": (0, 1),
    "shape_pair": (0, 1),
}
# The kernel makes the others, by pairing the first three with those of the next word.
_OWN = [name for name in WINDOWS if not name.endswith("_pair")]
_PARAGRAPH_BREAK = re.compile(r"(?:\r\n|\r(?!\n)|\n)[^\r\n]*[\r\n]|[\f\u2029]")
_REPEATS = re.compile(r"(.)\1{2,}")
_DIGITS = re.compile(r"\d")
_CACHED_WORDS = 50_000
# Only the ends of a longer token are read.
_LONGEST = 40


class WordFeatures(dict[str, bytes | bool]):
    """A cache from each word to its feature keys, except those of pairs of words.

    A whitespace token maps instead to whether it ends a paragraph.
    """

    def __init__(self, lemmatizer: Lemmatizer) -> None:
        self._lemmatizer = lemmatizer

    def __missing__(self, word: str) -> bytes | bool:
        row = bool(_PARAGRAPH_BREAK.search(word)) if word.isspace() else self._make_row(word)
        if len(self) < _CACHED_WORDS and len(word) <= _LONGEST:
            self[word] = row
        return row

    def of_sentence(self, words: Sequence[str]) -> bytes:
        """Return the packed keys of all the words and their pairs. None may be whitespace."""
        return sentence_keys(cast(bytes, self[word]) for word in words)

    def _make_row(self, word: str) -> bytes:
        word = fold(word if len(word) <= _LONGEST else word[:20] + word[-20:])
        lower = _DIGITS.sub("0", word.lower())
        shape = "".join(["X" if c.isupper() else "x" if c.isalpha() else c for c in word])
        shape = _REPEATS.sub(r"\1\1", _DIGITS.sub("0", shape))[:8]
        readings = self._lemmatizer.readings(lower) or self._lemmatizer.readings(
            lower.rpartition("-")[2]
        )
        most = max(readings.values(), default=0)
        likely = [tag for tag, count in readings.items() if count * 4 >= most]
        values = {
            "neighbour": lower,
            "readings": f"{[*readings]}{word[:1].isupper()}",
            "shape": shape,
            "likeliest": f"{likely}{min(most.bit_length(), 6) // 2}",
            "ending": lower[-3:],
            "word": word,
            "shares": f"{[(tag, round(4 * n / most)) for tag, n in readings.items()]}{most > 8}",
            "last_letter": lower[-1:] + shape[:2],
            "last_two": lower[-2:],
            "last_four": lower[-4:],
            "beginning": lower[:3],
        }
        keys = [crc32(values[name].encode("utf-8", "replace")) for name in _OWN]
        return array("I", keys).tobytes()
