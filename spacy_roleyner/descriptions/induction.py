"""Induces patterns from tagged sentences, in the three steps of Oh et al., 2.2."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..corpus.jsonl import Row
from .sentence import Sentence, Span

_LONGEST_CLUE = 6
_KOREAN_CLUE = 2
# The words that are left open, so that a clue still matches when they come between its terms
_MODIFIERS = {"ADV": "ADV*", "ADJ": "ADJ*"}
# A token's alternatives, and a pattern's tokens
Item = frozenset[str]
Clue = tuple[Item, ...]


class Tagged(NamedTuple):
    """A training sentence, with its answer type and the token ranges of its title and value."""

    sentence: Sentence
    type: str
    # Empty where the sentence leaves it out
    title: Span
    value: Span


def _item(sentence: Sentence, i: int) -> str:
    lemma = sentence.lemmas[i]
    is_plain = lemma.isalpha() and lemma == lemma.lower()
    return lemma if is_plain or lemma in ",:" else "_"


def initial_pattern(tagged: Tagged, lang: str) -> list[str]:
    """Return the items of a pattern for one tagged sentence, or none if it gives no clue.

    The clue is the words between the slots, or in Korean those after them.
    """
    sentence, _, title, value = tagged
    if lang == "ko" and title[1] <= value[0]:
        end = min(value[1] + _KOREAN_CLUE, len(sentence))
        items = [
            _item(sentence, i) for i in range(value[1], end) if sentence.tags[i][0] not in "ES"
        ]
        return ["Y", *items] if items else []
    if title[1] > value[0]:
        clue = range(value[1], title[0])
        return ["Y", *extend(sentence, clue), "X"] if 0 < len(clue) <= _LONGEST_CLUE else []
    near = range(max(title[1], value[0] - _LONGEST_CLUE), value[0])
    start = next((i for i in near if sentence.pos[i] in ("AUX", "VERB")), near.start)
    if start == value[0]:
        return []
    # "Is" alone would match anything, so the clue takes in the value's first word.
    first = sentence.lemmas[value[0]] if sentence.pos[value[0]] == "DET" else sentence.pos[value[0]]
    shared = [f"Y:{first}"] if sentence.pos[value[0] - 1] in ("AUX", "ADV", "PUNCT") else []
    return ["X", *extend(sentence, range(start, value[0])), *shared, "Y"]


def extend(sentence: Sentence, clue: range) -> list[str]:
    """Return the pattern items for a clue's tokens, leaving room for adverbs and adjectives."""
    items: list[str] = []
    for i in clue:
        item = _MODIFIERS.get(sentence.pos[i]) if len(clue) > 2 and i != clue[0] else None
        items += [item or _item(sentence, i)]
        if sentence.pos[i] == "AUX" and sentence.tags[i].startswith("VB"):
            items.append("ADV*")
    return [item for i, item in enumerate(items) if item[-1] != "*" or item != items[i - 1]]


def generalize(clues: Iterable[Clue]) -> list[Clue]:
    """Merge clues that differ in one word into one clue, which accepts any of those words."""
    found = list(clues)
    for place in range(1, max(map(len, found), default=0)):
        groups: dict[tuple[Clue, Clue], set[str]] = defaultdict(set)
        kept = []
        for clue in found:
            if place < len(clue) and all(
                word.isalpha() and word == word.lower() for word in clue[place]
            ):
                groups[clue[:place], clue[place + 1 :]] |= clue[place]
            else:
                kept.append(clue)
        found = kept + [
            (*left, frozenset(words), *right) for (left, right), words in groups.items()
        ]
    return found


def propose_patterns(tagged: Iterable[Tagged], lang: str) -> list[Row]:
    """Return the distinct patterns that the tagged sentences give, the commonest first."""
    counts = Counter((one.type, " ".join(initial_pattern(one, lang))) for one in tagged)
    return [{"type": kind, "pattern": text} for (kind, text), _ in counts.most_common() if text]


def merge_patterns(rows: list[Row]) -> list[Row]:
    """Return the patterns with those of one type that differ in one word joined, as `a|b`."""
    clues: dict[str, list[Clue]] = defaultdict(list)
    for row in rows:
        clues[row["type"]].append(tuple(frozenset([item]) for item in row["pattern"].split()))
    return [
        {"type": kind, "pattern": " ".join("|".join(sorted(item)) for item in clue)}
        for kind, group in clues.items()
        for clue in generalize(group)
    ]
