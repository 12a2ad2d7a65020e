"""A user's own words and names, which overrule the models."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from ..io.reading import line_error, read_lines
from ..kernels.core.trie import Trie
from ..kernels.text.dictionary import find_entries
from ..kernels.text.units import Alphabet, Units
from ..models import Entity, Entry
from .languages import alphabet_for

_JIEBA_LABELS = {"nr": "PERSON", "nrfg": "PERSON", "nrt": "PERSON", "ns": "LOC", "nt": "ORG"}
_SPACED_TAG = re.compile(r"[a-z]+|[A-Z][A-Z_0-9]*|[A-Z]g")
_TABBED_TAG = re.compile(r"[^\W\d][\w-]*")
# A Latin phrase has spaces in it, but one after an ideograph can only start a bad field.
_STRAY_FIELD = re.compile(r"[\u3400-\u9fff]\s")


class UserDictionary:
    """A user's words and their entity labels, for one language.

    It never changes, so threads may use one while another is being made. The constructor takes
    words that are folded already, and `with_entries` takes them as written.
    """

    def __init__(self, language: str, entries: Mapping[str, str] | None = None) -> None:
        self.language = language
        # Folded words and their labels, which are empty for plain words
        self.entries = dict(sorted((entries or {}).items()))
        self.labels = set(self.entries.values()) - {""}
        if not all(isinstance(label, str) for label in self.labels):
            raise ValueError("a label in the dictionary is not a string")

    def __reduce__(self) -> tuple[Any, ...]:
        return UserDictionary, (self.language, self.entries)

    def with_entries(self, entries: Iterable[Entry]) -> "UserDictionary":
        """Return a copy that also has these words or `(word, label)` pairs.

        New entries replace old ones. Their own order never matters: of two labels for one word, the
        one that sorts last wins.
        """
        if isinstance(entries, str | Mapping):
            raise TypeError(f"Give a list of words or (word, label) pairs, not {entries!r:.40}.")
        fold = alphabet_for(self.language).fold
        added: dict[str, str] = {}
        for word, label in map(_check_entry, entries):
            for form in {word, *(unicodedata.normalize(form, word) for form in ("NFC", "NFD"))}:
                folded = fold(form)
                added[folded] = max(added.get(folded, ""), label)
        return UserDictionary(self.language, self.entries | added)

    @cached_property
    def _index(self) -> tuple[Alphabet, Trie, list[str]]:
        return (
            alphabet_for(self.language),
            Trie.from_words(self.entries),
            list(self.entries.values()),
        )

    def find(self, text: str) -> list[Entity]:
        """Return the longest entries from left to right, as `(start, end, label)` in characters.

        A plain word has an empty label. No match cuts a number or a Latin word.
        """
        if not self.entries:
            return []
        alphabet, trie, labels = self._index
        return [(a, b, labels[i]) for a, b, i in find_entries(trie, Units(alphabet, text))]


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


def _split_line(line: str) -> tuple[str, str, str]:
    """Split a dictionary line into its word, frequency and tag. A missing field is empty.

    The fields are taken off from the right, which keeps the time linear.
    """
    separator, tags = ("\t", _TABBED_TAG) if "\t" in line else (None, _SPACED_TAG)
    fields = []
    for fits in tags.fullmatch, str.isdecimal:
        *rest, last = line.rsplit(separator, 1)
        field = last.strip() if rest and fits(last.strip()) else ""
        line = rest[0].rstrip() if field else line
        fields.append(field)
    return line, fields[1], fields[0]


def read_dictionary(path: Path, lang: str | None = None) -> Iterator[Entry]:
    """Yield the entries of a file of `word [frequency] [tag or LABEL]` lines, as jieba's are.

    jieba's tags for names become labels, and other parts of speech are ignored. A word whose
    frequency is 0 is left out.
    """
    for number, line in read_lines(path, remedy="Save the dictionary as UTF-8.", lang=lang):
        if not (line := line.strip()):
            continue
        word, frequency, tag = _split_line(line)
        if "\t" in word or "\0" in line or ("\t" not in line and _STRAY_FIELD.search(word)):
            raise line_error(
                path,
                number,
                f"{line[:60]!r} is not `word [frequency] [tag or LABEL]`. The frequency is a whole "
                "number. Put tabs between the fields if the word has spaces in it.",
            )
        is_part_of_speech = not tag or re.fullmatch("[a-z]+|[A-Z]g", tag)
        label = _JIEBA_LABELS.get(tag) if is_part_of_speech else tag
        # To jieba, a frequency of 0 says that this is no word.
        if not frequency or any(map(int, frequency)):
            yield (word, label) if label else word
