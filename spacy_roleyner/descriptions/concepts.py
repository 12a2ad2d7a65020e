"""What the bundled tables know of broader concepts: WordNet in English, lead nouns in Korean."""

from functools import cache, lru_cache
from typing import Protocol

from ..bundled import read_resource
from ..ellipsis.classes import SenseClasses
from ..wsd.lexicon import Lexicon

# They decide what roleyner.Patterns.v1 finds, so saved pipelines need them as they are.
RESOURCES = {"en": "en_wordnet.v1", "ko": "ko_lead_classes.v1"}
# Synsets this near WordNet's root, such as "whole" and "attribute", hold nearly everything.
_GENERAL_DEPTH = 3


class Taxonomy(Protocol):
    """What one language's tables know of which concepts are kinds of which.

    A `genus` is the head noun of a definition, as "pot" is in "a kettle is a pot".
    """

    def is_a(self, name: str, genus: str) -> bool | None:
        """Return whether `name` can be a kind of `genus`, or None if either is not known."""

    def is_general(self, genus: str) -> bool:
        """Return whether a noun is so general that it says little of what something is."""

    def broader(self, name: str, genus: str) -> list[str]:
        """Return the concepts just above a name, in the sense in which it is a `genus`."""

    def synonyms(self, name: str, genus: str) -> list[str]:
        """Return the words for a name, in the sense in which it is a `genus`."""


class WordNet:
    """The English taxonomy, over the bundled WordNet."""

    def __init__(self) -> None:
        self.lexicon = Lexicon(read_resource(RESOURCES["en"]))
        self._files = self.lexicon.lexicographer_files()
        self._ancestors = lru_cache(maxsize=20_000)(self._find_ancestors)

    def synsets(self, name: str, part: str = "n") -> list[int]:
        """Return the numbers of a name's synsets as a `part` (n, v, a or r), commonest first."""
        entry = self.lexicon.find("_".join(name.lower().split()), part)
        return self.lexicon.synset_of[self.lexicon.senses[entry]].tolist() if entry >= 0 else []

    def lemmas(self, synset: int) -> list[str]:
        """Return the words of a synset, with spaces in the multiwords."""
        entries = self.lexicon.entry_of[self.lexicon.members[synset]].tolist()
        return [self.lexicon.lemma(entry).replace("_", " ") for entry in entries]

    def _find_ancestors(self, synset: int) -> frozenset[int]:
        found, level = {synset}, {synset}
        while level := self.lexicon.related(level, ["hypernym"]) - found:
            found |= level
        return frozenset(found)

    def is_a(self, name: str, genus: str) -> bool | None:
        """Return whether `genus` is above `name` or in its broad class. None means unknown."""
        ours, theirs = self.synsets(name), self.synsets(genus)
        if not (ours and theirs):
            return None
        # Paths alone are too strict, so the usual senses may also share a broad class.
        alike = self._files[ours[0]] in self._files[theirs[:2]]
        return alike or any(not self._ancestors(one).isdisjoint(theirs) for one in ours)

    def is_general(self, genus: str) -> bool:
        """Return whether more than one of a noun's senses lies near WordNet's root."""
        depths = [len(self._ancestors(one)) for one in self.synsets(genus)]
        return sum(depth <= _GENERAL_DEPTH for depth in depths) > 1

    def _sense(self, name: str, genus: str) -> list[int]:
        senses, theirs = self.synsets(name), self.synsets(genus)
        fitting = [one for one in senses if not self._ancestors(one).isdisjoint(theirs)]
        return fitting[:1] or (senses[:1] if len(senses) == 1 or not theirs else [])

    def broader(self, name: str, genus: str) -> list[str]:
        """Return the direct hypernyms of a name, in the sense in which it is a `genus`."""
        parents = self.lexicon.related(self._sense(name, genus), ["hypernym"])
        return [self._usual_name(parent) for parent in sorted(parents)]

    def _usual_name(self, synset: int) -> str:
        return self.lexicon.synset_name(synset).rsplit(".", 2)[0].replace("_", " ")

    def synonyms(self, name: str, genus: str) -> list[str]:
        """Return the words for a name, in the sense in which it is a `genus`.

        Only words that often mean it are given: it must be one of their first two senses.
        """
        return [
            lemma
            for sense in self._sense(name, genus)
            for lemma in self.lemmas(sense)
            if sense in self.synsets(lemma)[:2]
        ]


class LeadClasses:
    """The Korean taxonomy, over the sense classes induced from articles' lead sentences."""

    def __init__(self) -> None:
        self._classes = SenseClasses(read_resource(RESOURCES["ko"]))

    def is_a(self, name: str, genus: str) -> bool | None:
        """Return whether the two nouns have one class, or None if either has no class."""
        ours, theirs = self._classes.of_noun(name), self._classes.of_noun(genus)
        return ours == theirs if ours and theirs else None

    def is_general(self, genus: str) -> bool:
        """Return whether the noun is one of a few, such as 것, that could head any definition."""
        return genus in "것 정도 경우 특징 목적 원인 이유".split()

    def broader(self, name: str, genus: str) -> list[str]:
        """Return a list of the class of `genus`, or an empty one. `name` is not used."""
        return [found] if (found := self._classes.of_noun(genus)) else []

    def synonyms(self, name: str, genus: str) -> list[str]:
        """Return an empty list, since the classes hold no synonyms."""
        return []


@cache
def wordnet() -> WordNet:
    """Return the English taxonomy, which is loaded once."""
    return WordNet()


@cache
def taxonomy(lang: str) -> Taxonomy:
    """Return the taxonomy of "en" or "ko", which is loaded once."""
    return wordnet() if lang == "en" else LeadClasses()
