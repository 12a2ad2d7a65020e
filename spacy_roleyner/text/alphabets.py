"""Folds width and case away, and tells the kernels what kind each character is."""

import re
import unicodedata
from collections.abc import Mapping
from itertools import chain

import numpy as np

from ..kernels.text.units import Alphabet, Kind

# Every block that is not ideographs, private or unassigned, but for some historic scripts.
_DESCRIBED = (
    range(0x3400),
    range(0xA000, 0xAC00),
    range(0xF900, 0x10000),
    range(0x1D400, 0x1D800),
    range(0x1F000, 0x1FB00),
    range(0x2F800, 0x2FA20),
    range(0xE0000, 0xE01F0),
)
_EMOJI = re.compile("[\u2300-\u23ff\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]")
_HANGUL = slice(0xAC00, 0xD7A4)
_KINDS = {
    Kind.STOP: "。!?",
    Kind.CLOSER: "”’)]】》〉\"'",
    Kind.NEWLINE: "\n\r\v\f\x85\u2028\u2029",
    Kind.FLAG: "".join(map(chr, range(0x1F1E6, 0x1F200))),
    # The joiners, skin tones and the tags of regional flags
    Kind.MARK: "".join(
        map(chr, [0x200C, 0x200D, *range(0x1F3FB, 0x1F400), *range(0xE0020, 0xE0080)])
    ),
    Kind.IDEOGRAPH: "々〆",
}


def _kind(character: str) -> Kind:
    category = unicodedata.category(character)
    if category[0] == "Z" or category in ("Cc", "Cf"):
        return Kind.SPACE
    if category[0] == "L" and not "\u3400" <= character <= "\u9fff" and character < "\U00020000":
        return Kind.UPPER if character.isupper() else Kind.LOWER
    if category in ("So", "Cn") and _EMOJI.match(character):
        return Kind.EMOJI
    kinds = {"L": Kind.IDEOGRAPH, "M": Kind.MARK}
    return Kind.DIGIT if category == "Nd" else kinds.get(category[0], Kind.SIGN)


def make_alphabet(folds: Mapping[str, str], own_kinds: Mapping[str, Kind]) -> Alphabet:
    """Build the table that gives every character its folded form and its kind.

    All languages fold width and case away. A language's own `folds`, from a character to its usual
    form, and its `own_kinds` come on top of those that all share.
    """
    kinds = {character: kind for kind, characters in _KINDS.items() for character in characters}
    kinds |= own_kinds
    rows = {}
    for character in chain(map(chr, chain(*_DESCRIBED)), folds, kinds):
        folded = character
        # Circled and raised digits are not numbers, so they keep their forms.
        if not unicodedata.decomposition(character).startswith(("<circle>", "<super>", "<sub>")):
            folded = unicodedata.normalize("NFKC", character)
        folded = folded if len(folded) == 1 else character
        folded = folds.get(folded, folds.get(character, folded))
        kind = kinds[folded] if folded in kinds else _kind(folded)
        rows[ord(character)] = ord(folded.lower()[0]) | kind << 24
    table = np.arange(0x110000, dtype=np.uint32)
    table[_HANGUL] |= np.uint32(Kind.LOWER << 24)
    table[list(rows)] = list(rows.values())
    return Alphabet(table)
