"""A tagged text as WordNet sees it: words and multiwords, each with its entry."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..kernels.senses.entries import find_multiwords, find_words
from ..models import ADJECTIVE, NOUN, VERB, SenseSample, TaggedText
from .lexicon import Lexicon

Multiword = tuple[int, int, int, int]  # Its start, end, entry and part

_LONGEST_DISCOURSE = 4096
# SemCor itself has a few keys of older versions.
_FEWEST_KNOWN = 0.9


@dataclass(frozen=True)
class Terms:
    """A text divided into terms: words and multiwords, each with its entry and its part."""

    text: TaggedText
    # The first word of each term, and then the number of words
    starts: NDArray[np.int32]
    # -1 for a function word, and for a word that WordNet lacks
    entries: NDArray[np.int32]
    parts: NDArray[np.uint8]

    def sentence_starts(self) -> NDArray[np.uint8]:
        """Return 1 for each term that starts a sentence, and 0 for each other term."""
        return np.frombuffer(self.text.starts, dtype=np.uint8)[self.starts[:-1]]


@dataclass(frozen=True)
class Annotated:
    """A text's terms, with the number of the right sense for those that are tagged."""

    terms: Terms
    # By the number of the term
    senses: dict[int, int]


def possible_multiwords(lexicon: Lexicon, text: TaggedText) -> Iterator[Multiword]:
    """Yield WordNet's multiwords in the text whose part of speech fits their words' tags.

    Each is a start and an end in words, an entry and a part of speech. They may overlap.
    """
    found = find_multiwords(lexicon.trie, text.forms, text.lemmas, text.starts)
    for start, end, entry, part, inflected in found:
        first, last = text.parts[start], text.parts[end - 1]
        if part == VERB:
            fits = first == VERB and inflected in (-1, start)
        elif part == NOUN:
            fits = last == NOUN or (first == NOUN and last == ADJECTIVE)
            fits &= inflected < 0 or text.parts[inflected] == NOUN
        else:
            fits = inflected < 0
        if fits:
            yield start, end, entry, part


class TermReader:
    """A reader that divides tagged texts into terms, and looks each up in WordNet."""

    def __init__(self, lexicon: Lexicon, literal: Container[int]) -> None:
        """Take the lexicon, and the `literal` entries that are mostly just their words.

        Such an entry, as "go to" is, counts as a multiword only when it is hyphenated.
        """
        self.lexicon, self._literal = lexicon, literal

    def terms(self, text: TaggedText, multiwords: bool = True) -> Terms:
        """Return the text's terms. Without `multiwords`, each word is a term of its own."""
        return _make_terms(self.lexicon, text, self._multiwords(text) if multiwords else [])

    def _span(self, start: int, end: int, entry: int) -> Multiword:
        return start, end, entry, " nvar".index(self.lexicon.entries[entry][-1])

    def annotate(self, samples: Sequence[SenseSample]) -> list[Annotated]:
        """Return the terms and the right senses of each sample that has a known sense.

        The tagged words keep their edges and entries, whatever the tagger made of them. Raise
        ValueError if this WordNet has under 90% of the sense keys.
        """
        lexicon, found = self.lexicon, []
        known = [_known_senses(lexicon, sample) for sample in samples]
        given = sum(len(sample.senses) for sample in samples)
        if sum(map(len, known)) < _FEWEST_KNOWN * given:
            raise ValueError(
                f"This WordNet has only {sum(map(len, known))} of the {given} sense keys in the "
                "examples. Name the version that they were tagged with in the setting `wordnet`."
            )
        for sample, senses in zip(samples, known, strict=True):
            taken = {i for start, end, _ in senses for i in range(start, end)}
            spans = [m for m in self._multiwords(sample.text) if taken.isdisjoint(range(*m[:2]))]
            spans += [self._span(a, b, lexicon.entry_of.item(sense)) for a, b, sense in senses]
            terms = _make_terms(lexicon, sample.text, spans)
            places = np.searchsorted(terms.starts, [start for start, _, _ in senses]).tolist()
            if senses:
                found.append(
                    Annotated(terms, {at: one[2] for at, one in zip(places, senses, strict=True)})
                )
        return found

    def _multiwords(self, text: TaggedText) -> list[Multiword]:
        """Choose multiwords that do not overlap, taking the longest from left to right."""

        def rank(one: Multiword) -> tuple[int, ...]:
            start, end, entry, part = one
            # "Up to date" is an adjective before a noun, and otherwise what it mostly is.
            modifies = part == ADJECTIVE and text.parts[end : end + 1] == bytes([NOUN])
            usual = self.lexicon.frequencies.item(self.lexicon.senses.starts.item(entry))
            return start, -end, not modifies, part > VERB, -usual

        meant = [
            one
            for one in possible_multiwords(self.lexicon, text)
            if one[2] not in self._literal or text.forms[one[0] + 1] == "-"
        ]
        chosen: list[Multiword] = []
        for one in sorted(meant, key=rank) if len(meant) > 1 else meant:
            if not chosen or chosen[-1][1] <= one[0]:
                chosen.append(one)
        return chosen


def discourses(terms: Terms) -> Iterable[tuple[int, int]]:
    """Return even ranges of at most 4,096 terms, which cover the text.

    They bound the memory, and the reach of a topic.
    """
    count = len(terms.entries)
    pieces = max(1, -(-count // _LONGEST_DISCOURSE))
    return pairwise(count * i // pieces for i in range(pieces + 1))


def _known_senses(lexicon: Lexicon, sample: SenseSample) -> list[tuple[int, int, int]]:
    """Return the start, end and sense number of each tagged span whose key WordNet has.

    Of spans that overlap, the first is kept.
    """
    found: list[tuple[int, int, int]] = []
    for start, end, key in sorted(sample.senses):
        if (sense := lexicon.find_sense(key)) >= 0 and (not found or found[-1][1] <= start):
            found.append((start, end, sense))
    return found


def _make_terms(lexicon: Lexicon, text: TaggedText, multiwords: list[Multiword]) -> Terms:
    parts = np.frombuffer(bytearray(text.parts), dtype=np.uint8)
    entries = find_words(lexicon.trie, text.forms, text.lemmas, parts)
    if not multiwords:
        return Terms(text, np.arange(len(entries) + 1, dtype=np.int32), entries, parts)
    kept = np.ones(len(entries) + 1, dtype=bool)
    for start, end, entry, part in multiwords:
        entries[start], parts[start], kept[start + 1 : end] = entry, part, False
    starts = kept.nonzero()[0].astype(np.int32)
    return Terms(text, starts, entries[starts[:-1]], parts[starts[:-1]])
