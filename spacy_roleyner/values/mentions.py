"""Folds a span and its context, so that the readers see one spelling of each."""

import re
import unicodedata
from dataclasses import dataclass, replace

from .words import Words

# No value takes more characters than this. The limit also bounds the work of every pattern.
_LONGEST = 64
# A Hangul syllable may be stored as three letters.
_LONGEST_DECOMPOSED = 3 * _LONGEST
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff]")
_SIGNS = {"−": "-", "‐": "-", "‑": "-", "–": "-", "〜": "~", "∼": "~", "∶": ":", "٪": "%"}
_SENTENCE_END = re.compile(r"[。!?]|(?<=[^\W\da-z])\.")


@dataclass(frozen=True)
class Mention:
    """A span's folded text, without spaces, and the folded text of its sentence on either side."""

    text: str
    # The same characters as `text`, not folded
    written: str
    before: str
    after: str

    def narrow(self, start: int, end: int) -> "Mention":
        """Return the mention of a part of the text. The rest joins the context."""
        before, after = self.before + self.text[:start], self.text[end:] + self.after
        return Mention(self.text[start:end], self.written[start:end], before, after)

    def extend_back(self, pattern: str) -> "Mention":
        """Return the mention with what the pattern matches just before it, if anything."""
        if not (found := self.preceded_by(pattern)):
            return self
        lead = found[0].replace(" ", "")
        before = self.before[: found.start()]
        return replace(self, text=lead + self.text, written=lead + self.written, before=before)

    def preceded_by(self, pattern: str) -> re.Match[str] | None:
        """Match the pattern at the end of the text before the span, which a space may follow."""
        return re.compile(f"(?:{pattern}) ?$").search(self.before, max(0, len(self.before) - 24))

    def followed_by(self, pattern: str) -> re.Match[str] | None:
        """Match the pattern at the start of the text after the span, or after a space there."""
        return re.match(f" ?(?:{pattern})", self.after)


def make_mention(text: str, before: str, after: str, words: Words) -> Mention | None:
    """Fold a span and its context. Return None if the span is empty, or too long for a value."""
    written = "".join(_INVISIBLE.sub("", text).split())
    if len(written) > _LONGEST_DECOMPOSED:
        return None
    written = unicodedata.normalize("NFC", written)
    if not 0 < len(written) <= _LONGEST:
        return None
    before, after = (_fold(_tidy(side), words) for side in (before, after))
    return Mention(_fold(written, words), written, _SENTENCE_END.split(before)[-1], after)


def _tidy(context: str) -> str:
    return unicodedata.normalize("NFC", re.sub(r"\s+", " ", _INVISIBLE.sub("", context)))


def _fold(text: str, words: Words) -> str:
    return words.fold("".join(map(_fold_character, text)))


def _fold_character(character: str) -> str:
    # A raised or circled digit is no part of the number beside it.
    if unicodedata.category(character) == "No":
        return character
    folded = unicodedata.normalize("NFKC", character).lower()
    return _SIGNS.get(folded, folded) if len(folded) == 1 else character
