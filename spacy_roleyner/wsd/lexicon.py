"""WordNet as arrays. An entry is a lemma and a part of speech. A sense is an entry's synset."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import groupby
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from ..corpus.wordnet import Sense, Synset, read_senses, read_synsets
from ..io.storage import get_integers, get_strings, get_words, pack_integers, pack_words
from ..kernels.core.trie import Trie, code_points
from ..models import State
from .rows import Rows

# WordNet's symbols for the relations that are kept
POINTERS = {
    "hypernym": "@ @i",
    "hyponym": "~ ~i",
    "antonym": "!",
    "attribute": "=",
    "holonym": "#m #s #p",
    "meronym": "%m %s %p",
    "similar to": "&",
    "also see": "^",
    "participle": "<",
    "pertainym": "\\",
    "cause": ">",
    "entailment": "*",
    "verb group": "$",
    "derivation": "+",
    "domain": ";c ;r ;u",
    "domain member": "-c",
}
RELATIONS = {name: number for number, name in enumerate(POINTERS)}
_KINDS = {symbol: RELATIONS[name] for name, all_ in POINTERS.items() for symbol in all_.split()}
# What follows the % of a sense key: its part of speech and its lexicographer's file
_TAIL = re.compile("[1-5]:[0-9]{2}:")
# Flags of a sense
FIRST_WORD, CAPITALIZED = 1, 2


def read_lexicon(folder: Path) -> tuple[State, list[Synset]]:
    """Read a folder of WordNet's files, and return a Lexicon's state and the synsets."""
    synsets = list(read_synsets(folder))
    numbers = {synset.address: number for number, synset in enumerate(synsets)}
    senses = sorted(read_senses(folder), key=lambda sense: (_entry(sense), sense.number))
    tails = {tail: n for n, tail in enumerate(sorted({s.key.partition("%")[2] for s in senses}))}
    try:
        flags = [_flags(sense, synsets[numbers[sense.synset]]) for sense in senses]
        links = [
            sorted({(_KINDS[kind], numbers[to]) for kind, to in one.pointers if kind in _KINDS})
            for one in synsets
        ]
        if not senses or sum(flag & FIRST_WORD for flag in flags) != len(synsets):
            raise KeyError("a synset has no sense key")
    except KeyError as error:
        raise ValueError(
            f"The files in {folder} do not belong together ({error.args[0]} is not in data.*). "
            "They are cut off, or from different copies of WordNet. Unpack one copy afresh."
        ) from None
    entries = {entry: len(list(group)) for entry, group in groupby(senses, _entry)}
    columns = {
        "sense_counts": entries.values(),
        "synsets": [numbers[sense.synset] for sense in senses],
        "tails": [tails[sense.key.partition("%")[2]] for sense in senses],
        "frequencies": [sense.frequency for sense in senses],
        "flags": flags,
        "link_counts": map(len, links),
        "link_kinds": [kind for row in links for kind, _ in row],
        # Related synsets lie near each other, so distances compress.
        "link_distances": [to - at for at, row in enumerate(links) for _, to in row],
    }
    state = {name: pack_integers(list(values)) for name, values in columns.items()}
    return state | {"entries": pack_words(entries), "tail_names": list(tails)}, synsets


def _entry(sense: Sense) -> str:
    return f"{sense.key.partition('%')[0]}%{sense.synset[0]}"


def _flags(sense: Sense, synset: Synset) -> int:
    lemma = sense.key.partition("%")[0]
    spellings = [word for word in synset.words if word.lower() == lemma]
    if not spellings:
        raise KeyError(sense.key)
    capitalized = all(word[0].isupper() for word in spellings)
    return FIRST_WORD * (spellings[0] == synset.words[0]) | CAPITALIZED * capitalized


class Lexicon:
    """WordNet as arrays, in which entries, senses and synsets are known by their numbers.

    An entry is a lemma with a part of speech, such as "bank%n". A sense is an entry in one of its
    synsets.
    """

    def __init__(self, state: State) -> None:
        text = get_words(state, "entries")
        self.state, self.entries, self.trie = state, text.split("\0")[:-1], Trie(code_points(text))
        self._tail_names = get_strings(state, "tail_names")
        if not all(map(_TAIL.match, self._tail_names)):
            raise ValueError("a sense key is not one of WordNet's")
        counts = get_integers(state, "sense_counts", len(self.entries), 1, 1000)
        link_counts = get_integers(state, "link_counts", None, 0, 2**20)
        self.size, senses, links = len(link_counts), int(counts.sum()), int(link_counts.sum())
        # The senses of each entry, in WordNet's order
        self.senses = Rows.of(counts, np.arange(senses, dtype=np.int32))
        self.entry_of = self.senses.owners()
        self.synset_of = get_integers(state, "synsets", senses, 0, self.size)
        self.frequencies = get_integers(state, "frequencies", senses, 0, 2**30)
        self.flags = get_integers(state, "flags", senses, 0, 4)
        self.tails = get_integers(state, "tails", senses, 0, len(self._tail_names))
        self.link_kinds = get_integers(state, "link_kinds", links, 0, len(RELATIONS))
        distances = get_integers(state, "link_distances", links, -self.size, self.size)
        self.links = Rows.of(link_counts, distances)
        self.links.values[:] += self.links.owners()
        self.links.check(self.size)
        firsts = np.flatnonzero(self.flags & FIRST_WORD)
        self._first_senses = np.zeros(self.size, dtype=np.int32)
        self._first_senses[self.synset_of[firsts]] = firsts

    @cached_property
    def members(self) -> Rows:
        """The numbers of the senses in each synset, with a row for each synset."""
        order = np.argsort(self.synset_of, kind="stable").astype(np.int32)
        return Rows.of(np.bincount(self.synset_of, minlength=self.size), order)

    def lemma(self, entry: int) -> str:
        """Return an entry's lemma, with underscores between the words of a multiword."""
        return self.entries[entry][:-2]

    def key(self, sense: int) -> str:
        """Return a sense's WordNet key, such as "bank%1:17:01::"."""
        return f"{self.lemma(self.entry_of.item(sense))}%{self._tail(sense)}"

    def synset_name(self, synset: int) -> str:
        """Return a synset's name in NLTK, such as "bank.n.01".

        NLTK numbers a satellite adjective among the satellites alone.
        """
        sense = self._first_senses.item(synset)
        entry = self.entry_of.item(sense)
        kind, earlier = self._tail(sense)[0], range(self.senses.starts.item(entry), sense)
        number = 1 + sum(kind != "5" or self._tail(other)[0] == "5" for other in earlier)
        return f"{self.lemma(entry)}.{'nvars'[int(kind) - 1]}.{number:02}"

    def _tail(self, sense: int) -> str:
        return self._tail_names[self.tails.item(sense)]

    def lexicographer_files(self) -> NDArray[np.int32]:
        """Return the broad class of each synset, such as 5 for animals."""
        files = np.array([int(tail[2:4]) for tail in self._tail_names], dtype=np.int32)
        return files[self.tails[self._first_senses]]

    def satellites(self) -> NDArray[np.bool_]:
        """Return, for each synset, whether it is a satellite adjective."""
        kinds = np.array([tail[0] == "5" for tail in self._tail_names])
        return kinds[self.tails[self._first_senses]]

    def fingerprint(self) -> int:
        """Return a checksum of the entries and senses, which tells one WordNet from another."""
        return crc32(self.synset_of.tobytes(), crc32(self.state["entries"].tobytes()))

    def find(self, lemma: str, part: str) -> int:
        """Return the number of the entry with this lemma and part (n, v, a or r), or -1."""
        entry = f"{lemma}%{part}"
        found = self.trie.matches(entry)
        return next((one for start, end, one in found if (start, end) == (0, len(entry))), -1)

    def find_sense(self, key: str) -> int:
        """Return the number of the sense that has this sense key, or -1."""
        lemma, _, tail = key.lower().partition("%")
        part = dict(zip("12345", "nvara", strict=True)).get(tail[:1], "")
        entry = self.find(lemma, part)
        senses = self.senses[entry].tolist() if entry >= 0 else ()
        return next((sense for sense in senses if self._tail(sense) == tail), -1)

    def related(self, synsets: Iterable[int], relations: Sequence[str]) -> set[int]:
        """Return the synsets one link away from `synsets`, by relations named in `POINTERS`."""
        kinds, starts = {RELATIONS[name] for name in relations}, self.links.starts
        return {
            self.links.values.item(link)
            for synset in synsets
            for link in range(starts.item(synset), starts.item(synset + 1))
            if self.link_kinds.item(link) in kinds
        }
