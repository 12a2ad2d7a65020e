"""The papers' dictionaries, induced here from a corpus and name lists."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ...io.storage import get_mapping
from ...kernels.entities.evidence import Field
from ...models import State
from ...spans.word_lists import WordLists, read_lists
from .trellis import END, NOT, START, UNIQUE, Morpheme, Sentence

Labelled = Sequence[tuple[Sentence, list[str]]]
# Hwang's word classes: entities by themselves, parts of entities, and their neighbours
INDEPENDENT, CONSTITUENT, ADJACENT = "IE", "CE", "AE"
# The fewest occurrences in the role, and the least share of all the word's occurrences
_THRESHOLDS = {INDEPENDENT: (2, 0.3), CONSTITUENT: (3, 0.2), ADJACENT: (3, 0.2)}
_LISTED_SHARE = 0.3


def is_noun(morpheme: Morpheme) -> bool:
    """Return whether a morpheme may enter a dictionary as a noun.

    Foreign words, symbols, noun suffixes and unknown words count as nouns too.
    """
    return morpheme.tag.startswith(("N", "SL", "SH", "SY", "XSN", "UNKNOWN"))


def roles(states: Sequence[str], i: int) -> Iterator[tuple[str, str]]:
    """Yield the `(word class, label)` pairs that morpheme `i` has by its place in the states.

    It is an entity by itself, a constituent of one, or adjacent to one on either side.
    """
    if states[i] != NOT:
        yield INDEPENDENT if states[i][0] == UNIQUE else CONSTITUENT, states[i][2:]
        return
    if i and states[i - 1][0] in (END, UNIQUE):
        yield ADJACENT, states[i - 1][2:]
    if i + 1 < len(states) and states[i + 1][0] in (START, UNIQUE):
        yield ADJACENT, states[i + 1][2:]


def induce_dictionaries(corpus: Labelled, lists: WordLists) -> dict[str, dict[str, str]]:
    """Return, for each word class, the nouns that belong to it and the usual label of each.

    A noun joins a class when it has that role often enough. The lists add independent entities.
    """
    totals: Counter[str] = Counter()
    counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for sentence, states in corpus:
        for i, morpheme in enumerate(sentence):
            totals[morpheme.form] += 1
            for word_class, label in roles(states, i) if is_noun(morpheme) else ():
                counts[word_class, morpheme.form][label] += 1
    dictionaries: dict[str, dict[str, str]] = {word_class: {} for word_class in _THRESHOLDS}
    dictionaries[INDEPENDENT] = _listed_names(corpus, lists, totals)
    for (word_class, form), labels in counts.items():
        (label, count), (fewest, share) = labels.most_common(1)[0], _THRESHOLDS[word_class]
        if count >= max(fewest, share * totals[form]):
            dictionaries[word_class][form] = label
    return dictionaries


def _listed_names(corpus: Labelled, lists: WordLists, totals: Counter[str]) -> dict[str, str]:
    """Return a label for the listed words that are rare in the corpus, or absent from it.

    Each kind of list entry takes the label that its rare words usually have in the corpus.
    """
    kinds = {word: value >> Field.LISTED_TAG for word, value in read_lists(lists, "ko").items()}
    votes: dict[int, Counter[str]] = defaultdict(Counter)
    for sentence, states in corpus:
        for morpheme, state in zip(sentence, states, strict=True):
            if morpheme.form in kinds and totals[morpheme.form] <= 3:
                votes[kinds[morpheme.form]][state[2:]] += 1
    labels = {
        kind: label
        for kind, counts in votes.items()
        for label, count in counts.items()
        if label
        and count >= max(3, _LISTED_SHARE * counts.total())
        and count == max(n for other, n in counts.items() if other)
    }
    return {
        word: labels[kind] for word, kind in kinds.items() if kind in labels and totals[word] <= 3
    }


def get_dictionaries(state: State) -> dict[str, dict[str, str]]:
    """Return the dictionary of each word class from a saved state, checking its types."""
    saved = dict(state["dictionaries"])
    return {word_class: get_mapping(saved, word_class) for word_class in _THRESHOLDS}
