"""Folds width and case away, and makes a unit of each Hangul syllable."""

from functools import cache
from itertools import chain

from ..kernels.text.units import Alphabet, Kind
from .alphabets import make_alphabet

_LOOKALIKES = {"·": "•・･‧∙⋅ㆍ", "'": "‘’", '"': "“”", "~": "∼〜"}
_LONE_LETTERS = range(0x3131, 0x3164)
_SYLLABLES = range(0x1100, 0x1160), _LONE_LETTERS, range(0xAC00, 0xD7A4)
# The vowels and final consonants of decomposed syllables
_CONJOINING = range(0x1160, 0x1200)


@cache
def alphabet() -> Alphabet:
    """Return the Korean alphabet, which folds width, case and lookalike punctuation away."""
    folds = {other: usual for usual, others in _LOOKALIKES.items() for other in others}
    # MeCab knows ㅋㅋ, and not its compatibility form.
    folds |= {chr(code): chr(code) for code in _LONE_LETTERS}
    kinds = dict.fromkeys(map(chr, chain(*_SYLLABLES)), Kind.SYLLABLE)
    return make_alphabet(folds, kinds | dict.fromkeys(map(chr, _CONJOINING), Kind.MARK))
