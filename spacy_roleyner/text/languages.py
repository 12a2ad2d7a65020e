"""Finds a language's alphabet by its code."""

import catalogue

from ..kernels.text.units import Alphabet
from . import chinese, korean

_ALPHABETS = catalogue.create("spacy_roleyner", "alphabets")
_ALPHABETS.register("zh", func=chinese.alphabet)
_ALPHABETS.register("ko", func=korean.alphabet)


def alphabet_for(language: str) -> Alphabet:
    """Return the alphabet that new models of a language, "zh" or "ko", learn in."""
    alphabet: Alphabet = _ALPHABETS.get(language)()
    return alphabet
