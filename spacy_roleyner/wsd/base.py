"""What the sense models share: WordNet, and the way from words to senses."""

from collections.abc import Sequence
from pathlib import Path

from ..bundled import bundled_state
from ..corpus.wordnet import Synset
from ..io.storage import get_integers, nest, pack_integers, unnest
from ..models import Choice, CompiledModel, SenseSample, State, TaggedText
from .lexicon import Lexicon, read_lexicon
from .literal import literal_entries
from .terms import TermReader, Terms


class WordNetModel(CompiledModel):
    """The base of the sense models, which finds a text's terms and names their senses."""

    name: str
    language = "en"
    wordnet: str | None

    def choose(self, terms: Terms) -> list[tuple[int, int, int]]:
        """Choose a sense for each term that WordNet has.

        Return the numbers of the term, of its sense, and of the entry of the relative that decided.
        """
        raise NotImplementedError

    def _weigh(self, terms: Terms) -> list[tuple[int, int, int, float]]:
        """Return rows as `choose` does, but for every sense that was scored, with its score."""
        return []

    def explain(self, text: TaggedText, multiwords: bool) -> list[tuple[int, str, str, float]]:
        """List each sense that was weighed: its first word, synset, best relative and score."""
        terms, entries = self._reader.terms(text, multiwords), self._reader.lexicon.entries
        return [
            (terms.starts.item(term), self._names[sense][1], entries[relative][:-2], score)
            for term, sense, relative, score in self._weigh(terms)
        ]

    def _load(self, lexicon: Lexicon, state: State) -> None:
        raise NotImplementedError

    def disambiguate(self, text: TaggedText, multiwords: bool) -> list[Choice]:
        """Choose a sense for each word that WordNet has, and for multiwords if asked.

        A choice has the first word's index, the index after the last, the sense key, the synset's
        name and the relative that decided.
        """
        terms = self._reader.terms(text, multiwords)
        starts, names, lemmas = terms.starts.tolist(), self._names, self._reader.lexicon.entries
        return [
            (starts[term], starts[term + 1], *names[sense], lemmas[relative][:-2])
            for term, sense, relative in self.choose(terms)
        ]

    def set_state(self, state: State) -> None:
        """Load a saved state. Raise ValueError if it does not fit the WordNet saved in it."""
        reader = _load_reader(state)
        if state["fingerprint"] != reader.lexicon.fingerprint():
            raise ValueError("it was built on another WordNet than the one saved with it")
        self._load(reader.lexicon, state)
        self._state, self._reader, self._names = state, reader, _Names(reader.lexicon)

    def _start(self, samples: Sequence[SenseSample]) -> tuple[TermReader, State, list[Synset]]:
        """Return the term reader, the state and the synsets that training starts from.

        The synsets are there only if WordNet's files were read.
        """
        synsets: list[Synset] = []
        if self.wordnet is None:
            state = bundled_state("en", "roleyner_wsd")
            return _load_reader(state), state, synsets
        tables, synsets = read_lexicon(Path(self.wordnet))
        lexicon = Lexicon(tables)
        literal = literal_entries(lexicon, samples)
        state = nest("wordnet", tables)
        state |= {"literal": pack_integers(sorted(literal)), "fingerprint": lexicon.fingerprint()}
        return TermReader(lexicon, literal), state, synsets


class _Names(dict[int, tuple[str, str]]):
    """The key and the synset's name of each sense."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def __missing__(self, sense: int) -> tuple[str, str]:
        synset = self._lexicon.synset_name(self._lexicon.synset_of.item(sense))
        return self.setdefault(sense, (self._lexicon.key(sense), synset))


def _load_reader(state: State) -> TermReader:
    lexicon = Lexicon(unnest(state, "wordnet"))
    return TermReader(lexicon, set(get_integers(state, "literal", None).tolist()))
