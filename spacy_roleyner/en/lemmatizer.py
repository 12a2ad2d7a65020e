"""Lemmas by WordNet's exception lists and suffix rules."""

from collections import Counter
from pathlib import Path

import numpy as np

from ..corpus.wordnet import PARTS, read_exceptions, read_senses
from ..io.storage import get_array, get_strings, get_words, pack_words
from ..models import State

# A suffix and what replaces it, for each of the Penn Treebank's inflected tags
_PLURAL = ("s", ""), ("es", ""), ("ies", "y"), ("men", "man"), ("ves", "f")
_PAST = ("ed", "e"), ("ed", ""), ("ied", "y")
_COMPARATIVE = ("er", "e"), ("er", ""), ("ier", "y")
_SUPERLATIVE = ("est", "e"), ("est", ""), ("iest", "y")
_RULES = {
    "NNS": ("n", _PLURAL),
    "VBZ": ("v", _PLURAL[:3]),
    "VBD": ("v", _PAST),
    "VBN": ("v", _PAST),
    "VBG": ("v", (("ing", "e"), ("ing", ""), ("ying", "ie"))),
    "JJR": ("a", _COMPARATIVE),
    "JJS": ("a", _SUPERLATIVE),
    "RBR": ("r", _COMPARATIVE),
    "RBS": ("r", _SUPERLATIVE),
}
_BASE_TAGS = {"n": "NN", "v": "VB", "a": "JJ", "r": "RB"}
_HISSING = "s", "x", "z", "ch", "sh", "o"
_VOWELS = "aeiou"


def read_morphology(folder: Path) -> State:
    """Read a Lemmatizer's state from a WordNet folder: lemma counts and irregular forms."""
    counts: Counter[str] = Counter()
    for sense in read_senses(folder):
        if "_" not in (lemma := sense.key.partition("%")[0]):
            counts[sense.synset[0] + lemma] += sense.frequency + 1
    exceptions = {part + form: lemmas for part, form, lemmas in read_exceptions(folder)}
    return {
        "words": pack_words(sorted(counts)),
        "counts": np.array([counts[word] for word in sorted(counts)], dtype=np.int32),
        "exceptions": exceptions,
    }


class Lemmatizer:
    """Finds the lemmas of English words by WordNet's exception lists and suffix rules."""

    def __init__(self, state: State) -> None:
        # A word is keyed by its part of speech and then its lemma.
        words = get_words(state, "words").split("\0")[:-1]
        counts = get_array(state, "counts", np.int32, len(words)).tolist()
        self._counts: dict[str, int] = dict(zip(words, counts, strict=True))
        exceptions = dict(state["exceptions"])
        self._exceptions = {form: get_strings(exceptions, form) for form in exceptions}

    def lemmatize(self, word: str, tag: str) -> str:
        """Return the lemma of a lower-case word that has this Penn Treebank tag.

        Of several lemmas, WordNet's most frequent wins. One that WordNet lacks is guessed.
        """
        if tag not in _RULES:
            return word
        if found := self._known_lemmas(word, tag):
            # A plural such as "troops" may be a commoner entry than its singular.
            found += [word] * (tag == "NNS")
            return max(found, key=lambda lemma: self._counts.get(_RULES[tag][0] + lemma, 0))
        return word if _RULES[tag][0] + word in self._counts else _guess(word, tag)

    def readings(self, word: str) -> dict[str, int]:
        """Return the tags that WordNet allows a word, each with its lemma's frequency."""
        found = {_BASE_TAGS[part]: self._counts.get(part + word, 0) for part in PARTS}
        for tag, (part, _) in _RULES.items():
            for lemma in self._known_lemmas(word, tag):
                found[tag] = max(found.get(tag, 0), self._counts.get(part + lemma, 0))
        return {tag: count for tag, count in found.items() if count}

    def _known_lemmas(self, word: str, tag: str) -> list[str]:
        part, rules = _RULES[tag]
        if lemmas := self._exceptions.get(part + word):
            return lemmas.copy()
        stems = [
            word[: -len(suffix)] + ending
            for suffix, ending in rules
            if word.endswith(suffix) and _fits(word[: -len(suffix)], suffix, ending)
        ]
        return [stem for stem in stems if part + stem in self._counts]


def _fits(stem: str, suffix: str, ending: str) -> bool:
    """Return whether spelling allows `stem + ending` to be the lemma of `stem + suffix`.

    It rules out "hop" for "hoped", and "rat" for "rates".
    """
    if suffix == "es":
        return stem.endswith(_HISSING)
    if suffix == "s":
        return not stem.endswith("s")
    vowels = [letter in _VOWELS for letter in stem]
    is_short = sum(vowels) == 1 and vowels[-2:] == [True, False] and stem[-1] not in "wxy"
    return bool(ending) or not is_short


def _guess(word: str, tag: str) -> str:
    """Guess, from its suffix, the lemma of a word that WordNet lacks."""
    for suffix, ending in reversed(_RULES[tag][1][:3]):
        stem = word[: -len(suffix)]
        if len(stem) > 1 and word.endswith(suffix) and _fits(stem, suffix, ending):
            if suffix[0] in "ei" and not ending and suffix != "es":
                if stem[-1] == stem[-2] and stem[-1] not in "lsfz":
                    return stem[:-1]
                return stem + "e" * stem.endswith(("at", "iz", "is", "v", "c", "u", "l"))
            return stem + ending
    return word
