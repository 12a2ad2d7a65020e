"""Learning and loading a chain of tags over words, for any language."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from spacy.parts_of_speech import IDS

from ..io.storage import get_array, get_strings
from ..kernels.tagging.word_chain import WordChain
from ..models import State
from .fitting import Chains, Features, Recipe, Windows, fit_chains, load_linear

_MOST_TAGS = 1000


def count_states(tags: int) -> int:
    """Return the number of states for so many tags: the kernels need a multiple of four."""
    return tags + -tags % 4


def fit_tags(
    sentences: Iterable[tuple[bytes, Sequence[int]]], tags: int, windows: Windows, recipe: Recipe
) -> State:
    """Train a tagger with `tags` tags, and return its state.

    A sentence is the bytes of its feature keys, with one more row at each end, and its words' tag
    numbers. The number `tags` itself marks a word whose tag is unknown.
    """
    if tags > _MOST_TAGS:
        raise ValueError(f"The examples have {tags} tags. Use {_MOST_TAGS} at most.")
    keys, spans, states = bytearray(), [], count_states(tags)
    golds: list[int] = []
    for rows, numbers in sentences:
        keys += rows
        spans.append((len(golds) + 1, len(golds) + 1 + len(numbers)))
        golds += [0, *numbers, 0]
    allowed = np.vstack([np.eye(tags, states), np.arange(states) < tags])
    real = np.append(allowed[-1], 1) > 0
    chains = Chains(
        np.frombuffer(keys, dtype=np.uint32).reshape(-1, len(windows)),
        np.array(spans, dtype=np.int32).reshape(-1, 2),
        np.array(golds, dtype=np.int16),
        allowed.astype(np.uint8),
        np.where(np.outer(real, real), 0, -np.inf).astype(np.float32),
    )
    return fit_chains(Features(chains.keys, windows, states), chains, recipe, len(windows))


def load_tags(state: State, tags: int, windows: Windows) -> WordChain:
    """Build the tagger from a state that `fit_tags` gave, for keys with the columns `windows`."""
    states = count_states(tags)
    transitions = get_array(state, "transitions", np.float32, states + 1, states + 1)
    real = [*range(tags), states]
    return WordChain(load_linear(state, windows, states), -transitions[np.ix_(real, real)])


def get_universal(state: State, tags: int) -> list[str]:
    """Return the saved UPOS of each tag. Raise ValueError if one is missing or unknown."""
    universal = get_strings(state, "universal")
    if len(universal) != tags or not IDS.keys() >= {*universal}:
        raise ValueError("a tag has no universal part of speech")
    return universal


def usual_values(pairs: Iterable[tuple[str, str]], share: float = 0) -> dict[str, str]:
    """Return each key's commonest value, where that makes up at least `share` of its values.

    Empty values are not counted.
    """
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, value in pairs:
        if value:
            counts[key][value] += 1
    best = {key: values.most_common(1)[0] for key, values in counts.items()}
    return {key: value for key, (value, n) in best.items() if n >= share * counts[key].total()}
