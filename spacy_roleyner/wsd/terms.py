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
    text: TaggedText
    # The first word of each term, and then the number of words
    starts: NDArray[np.int32]
    # -1 for a function word, and for a word that WordNet lacks
    entries: NDArray[np.int32]
    parts: NDArray[np.uint8]

    def sentence_starts(self) -> NDArray[np.uint8]:
        return np.frombuffer(self.text.starts, dtype=np.uint8)[self.starts[:-1]]


@dataclass(frozen=True)
class Annotated:
    terms: Terms
    # By the number of the term
    senses: dict[int, int]


def possible_multiwords(lexicon: Lexicon, text: TaggedText) -> Iterator[Multiword]:
    """Those whose part of speech fits the tags of their words."""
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
    def __init__(self, lexicon: Lexicon, literal: Container[int]) -> None:
        """`literal` entries, such as "go to", are mostly just their words."""
        self.lexicon, self._literal = lexicon, literal

    def terms(self, text: TaggedText, multiwords: bool = True) -> Terms:
        return _make_terms(self.lexicon, text, self._multiwords(text) if multiwords else [])

    def _span(self, start: int, end: int, entry: int) -> Multiword:
        return start, end, entry, " nvar".index(self.lexicon.entries[entry][-1])

    def annotate(self, samples: Sequence[SenseSample]) -> list[Annotated]:
        """The tagged words keep their edges and entries, whatever the tagger made of them."""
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
        """The longest from left to right."""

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
    """Even stretches of a long text, which bound the memory and the reach of a topic."""
    count = len(terms.entries)
    pieces = max(1, -(-count // _LONGEST_DISCOURSE))
    return pairwise(count * i // pieces for i in range(pieces + 1))


def _known_senses(lexicon: Lexicon, sample: SenseSample) -> list[tuple[int, int, int]]:
    """Those that WordNet has. Of any that overlap, the first."""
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
