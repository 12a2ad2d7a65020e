"""The particle that follows a restored word. In Korean it depends on the word's last sound."""

import re
import unicodedata

from .articles import OBJECT, SUBJECT

_JAPANESE = {SUBJECT: "は", OBJECT: "を"}
# After a vowel, after a consonant, and as it is written when the reading is not known
_KOREAN = {SUBJECT: ("는", "은", "은(는)"), OBJECT: ("를", "을", "을(를)")}

# The first pattern that matches the end of a word says whether it is read with a final consonant.
_ENDINGS = [
    (r"[1-9]0{12,15}", False),  # 조
    (r"[013678]|#|[んン]", True),
    (r"[2459+%ぁ-ー]", False),
    (r"\b(?:X*(?:III|VI{1,3})|X+I)", True),  # Roman numerals
    (r"[LMNR]|(?<![A-Za-z])[lmnr]", True),  # Letters that are spelled out: 엘, 엠, 엔, 알
    (r"[A-Z]", False),
    (r"[lmn]e?|ng|ck|ook|mb", True),
    (r"(?<![aeiou])[aeiou](?:[bckpt]|pp|tt)", True),  # A short vowel: 웹, 인터넷
    (r"[a-z]", False),
]
_PATTERNS = [(re.compile(f"(?:{pattern})$"), closed) for pattern, closed in _ENDINGS]
_SILENT = re.compile(r"[^\w+#%]|[_\u0300-\u036f]")


def ends_in_consonant(word: str) -> bool | None:
    """Return whether a word, as it is read in Korean, ends in a consonant.

    Return None where the reading is not known, as for a Chinese character.
    """
    # Decomposing parts a syllable from its last consonant, and a letter from its accent.
    sounds = unicodedata.normalize("NFKD", word[-40:]).replace(",", "")
    while sounds and _SILENT.match(sounds[-1]):
        sounds = sounds[:-1]
    if "\u1100" <= sounds[-1:] <= "\u11ff":
        return not "\u1161" <= sounds[-1] <= "\u11a7"
    return next((closed for pattern, closed in _PATTERNS if pattern.search(sounds)), None)


def with_particle(word: str, role: int, lang: str) -> str:
    """Return the word with the topic particle for `SUBJECT`, or the object one for `OBJECT`.

    In Korean a space follows it.
    """
    if lang == "ja":
        return word + _JAPANESE[role]
    closed = ends_in_consonant(word)
    return word + _KOREAN[role][2 if closed is None else closed] + " "
