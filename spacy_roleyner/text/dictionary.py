"""A user's own words and names, which overrule the models or are weighed by them."""

import math
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from ..kernels.core.trie import Trie
from ..kernels.text.dictionary import find_entries
from ..kernels.text.units import Alphabet, Units
from ..models import Entity, Entry
from .languages import alphabet_for

# New words are indexed apart until there are this many, so that adding one takes little time.
_MOST_RECENT = 1000
# A list up to this long was chosen for the texts. One ten times as long is a general dictionary.
_CHOSEN = 20_000
_LEAST_TRUST = 0.1


class Word(NamedTuple):
    """What a user says of a word."""

    label: str = ""
    # Its part of speech
    tag: str = ""
    # None forces it, and 0 removes it. Else this is how far it is trusted, where about 1 is fully.
    weight: float | None = None


REMOVED = Word(weight=0)
# The start and the end in characters, and then the fields of a `Word`
Hint: TypeAlias = tuple[int, int, str, str, float | None]


class Matches(NamedTuple):
    """A dictionary's entries in a text."""

    # The longest from left to right, as `(start, end, label)`. A plain word has an empty label.
    forced: list[Entity]
    # Those that are weighed or removed, which may overlap, and the forced ones that have a tag
    hints: list[Hint]


class _Layer:
    """Folded words, with a trie that is built on first use."""

    def __init__(self, words: dict[str, Word]) -> None:
        self.words = words

    @cached_property
    def _index(self) -> tuple[Trie, list[Word]]:
        ordered = sorted(self.words)
        return Trie.from_words(ordered), [*map(self.words.__getitem__, ordered)]

    def find(self, units: Units) -> dict[tuple[int, int], Word]:
        trie, words = self._index
        return {(start, end): words[i] for start, end, i in find_entries(trie, units)}


class UserDictionary:
    """A user's words for one language.

    It never changes, so threads may use one while another is being made. The constructor takes
    words that are folded already, and `with_words` takes them as written.
    """

    def __init__(self, language: str, words: Mapping[str, Word] | None = None) -> None:
        self.language = language
        # The last layer that has a word decides.
        self._layers = [_Layer(dict(words))] if words else []

    def __reduce__(self) -> tuple[Any, ...]:
        return UserDictionary, (self.language, self.words)

    def __bool__(self) -> bool:
        return bool(self._layers)

    @property
    def words(self) -> dict[str, Word]:
        """Every entry, by its folded form."""
        return _merge(self._layers)

    @cached_property
    def labels(self) -> set[str]:
        """The entity labels that the entries have."""
        return {word.label for word in self.words.values()} - {""}

    def get(self, word: str) -> Word | None:
        """Return the entry of a word as it is written, or None."""
        folded = alphabet_for(self.language).fold(word)
        return next((one.words[folded] for one in self._layers[::-1] if folded in one.words), None)

    def with_words(self, words: Mapping[str, Word]) -> "UserDictionary":
        """Return a copy in which these words replace any that fold alike."""
        fold, added = alphabet_for(self.language).fold, dict[str, Word]()
        for word, entry in words.items():
            for form in {word, *(unicodedata.normalize(form, word) for form in ("NFC", "NFD"))}:
                put(added, fold(form), entry)
        if not added:
            return self
        old, recent = self._layers[:1], _merge(self._layers[1:]) | added
        if len(recent) > _MOST_RECENT:
            old, recent = [], _merge(old) | recent
        return self._of([*old, _Layer(recent)])

    def over(self, other: "UserDictionary") -> "UserDictionary":
        """Return the entries of both dictionaries, where this one's win."""
        return self._of(other._layers + self._layers)

    def select(self, text: str) -> "UserDictionary":
        """Return a dictionary of only the entries that occur in a text."""
        alphabet = alphabet_for(self.language)
        units, folded = Units(alphabet, text), alphabet.fold(text)
        found = (one for layer in self._layers for one in layer.find(units).items())
        return UserDictionary(self.language, {folded[a:b]: word for (a, b), word in found})

    def _of(self, layers: list[_Layer]) -> "UserDictionary":
        made = UserDictionary(self.language)
        made._layers = layers
        return made

    def find(self, text: str, alphabet: Alphabet | None = None) -> Matches:
        """Return the entries in a text. No match cuts a number or a Latin word.

        `alphabet` may be the language's with repairs, so that a wrap or the like hides no entry.
        """
        if not self._layers:
            return Matches([], [])
        units = Units(alphabet or alphabet_for(self.language), text)
        found = self._layers[0].find(units)
        for layer in self._layers[1:]:
            found |= layer.find(units)
        matches, taken = Matches([], []), 0
        for start, end in sorted(found, key=lambda span: (span[0], -span[1])):
            word = found[start, end]
            if word.weight is not None:
                matches.hints.append((start, end, *word))
            elif start >= taken:
                taken = end
                matches.forced.append((start, end, word.label))
                matches.hints.extend([(start, end, *word)] if word.tag else [])
        return matches


def _merge(layers: Sequence[_Layer]) -> dict[str, Word]:
    merged: dict[str, Word] = {}
    for layer in layers:
        merged |= layer.words
    return merged


def put(words: dict[str, Word], word: str, entry: Word) -> None:
    """Add an entry. Order never matters: of two for one word, the label that sorts last wins."""
    known = words.setdefault(word, entry)
    if known is not entry:
        words[word] = max(known, entry, key=lambda w: (w.label, w.weight is None, w.weight, w.tag))


def trust_in_list(length: int) -> float:
    """Return the weight of an entry in a list of this many, before its frequency counts."""
    return max(1 - math.log10(max(length / _CHOSEN, 1)), _LEAST_TRUST)


def read_entries(entries: Iterable[Entry], force: bool) -> dict[str, Word]:
    """Check a user's words and `(word, label)` pairs, and return them as a dictionary's entries."""
    if isinstance(entries, str | Mapping):
        raise TypeError(f"Give a list of words or (word, label) pairs, not {entries!r:.40}.")
    pairs, words = [*map(_check_entry, entries)], dict[str, Word]()
    weight = None if force else trust_in_list(len(pairs))
    for word, label in pairs:
        put(words, word, Word(label, "", weight))
    return words


def _check_entry(entry: Any) -> tuple[str, str]:
    match entry:
        case str(word) | [str(word)] | [str(word), None]:
            label = ""
        case [str(word), str(label)] if label.strip():
            pass
        case _:
            raise ValueError(f"The entry {entry!r:.60} is neither a word nor a (word, label) pair.")
    if not word.strip() or "\0" in word:
        raise ValueError(f"The entry {entry!r:.60} is blank or holds a NUL. Remove it.")
    return word.strip(), label.strip()


def save_words(dictionary: UserDictionary) -> dict[str, Any]:
    """Return a dictionary's entries as JSON holds them. A forced one with no tag is its label."""
    return {
        word: [*entry] if entry.tag or entry.weight is not None else entry.label
        for word, entry in sorted(dictionary.words.items())
    }


def load_words(language: str, saved: Mapping[str, Any]) -> UserDictionary:
    """Return the dictionary that `save_words` gave, or raise ValueError if it is damaged."""
    words = {}
    for word, entry in dict(saved).items():
        match entry:
            case str(label):
                words[word] = Word(label)
            case [str(label), str(tag), None | int() | float() as weight] if 0 <= (weight or 0) < 9:
                words[word] = Word(label, tag, weight)
            case _:
                raise ValueError("an entry of the dictionary is damaged")
    return UserDictionary(language, words)
