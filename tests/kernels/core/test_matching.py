"""The trie and the automaton, against `str` and `re`."""

import random
import re

import numpy as np
import pytest

from spacy_roleyner.kernels.core.trie import Trie, code_points
from spacy_roleyner.text.automata import compile_patterns


@pytest.mark.parametrize("seed", range(20))
def test_trie_finds_every_occurrence(seed):
    rng = random.Random(seed)
    symbols = "aA林𠮷"  # The first two are equal modulo 32.
    entries = ["".join(rng.choices(symbols, k=rng.randint(1, 4))) for _ in range(25)]
    text = "".join(rng.choices(symbols + "\0", k=60))
    assert Trie.from_words(entries).matches(text) == [
        (start, end, entries.index(text[start:end]))
        for start in range(len(text))
        for end in range(start + 1, len(text) + 1)
        if text[start:end] in entries
    ]


def test_trie_values_replace_numbers_and_a_negative_one_drops_the_entry():
    trie = Trie(code_points("a\0ab\0b\0"), np.int32([7, -1, 9]))
    assert trie.matches("ab") == [(0, 1, 7), (1, 2, 9)]


def test_empty_trie():
    assert Trie.from_words([]).matches("林") == []


def random_pattern(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "林", "[ab]"])
    left, right = random_pattern(rng, depth - 1), random_pattern(rng, depth - 1)
    return f"({left}{rng.choice(['', '', '|'])}{right}){rng.choice(['', '', '?', '*', '+'])}"


@pytest.mark.parametrize("seed", range(20))
def test_automaton_finds_the_longest_match_of_the_earliest_pattern(seed):
    rng = random.Random(seed)
    patterns = [random_pattern(rng, 2) for _ in range(3)]
    automaton = compile_patterns(patterns)
    for _ in range(40):
        text = "".join(rng.choices("ab林𠮷", k=6))
        matches = (
            (end, number)
            for end in range(len(text), 0, -1)
            for number, pattern in enumerate(patterns)
            if re.fullmatch(pattern, text[:end])
        )
        assert automaton.match(text) == next(matches, None)
