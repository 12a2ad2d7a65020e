"""A deterministic finite automaton, for patterns that must be matched without the GIL."""

cimport cython

import numpy as np

from .trie import code_points


@cython.final
cdef class Automaton:
    """A table-driven matcher for several patterns, as `compile_patterns` builds it.

    `moves[state, columns[symbol]]` is the next state, and `accepts[state]` the pattern that has
    matched there. In `moves` and `accepts`, -1 means none.
    """

    def __cinit__(self, columns not None, moves not None, accepts not None):
        self.columns, self.moves, self.accepts = columns, moves, accepts
        if not (
            len(moves) == len(accepts) > 0
            and np.all((0 <= columns) & (columns < moves.shape[1]))
            and np.all(moves < len(moves))
            and accepts.min() >= ABSENT
        ):
            raise ValueError("The automaton's tables do not fit each other.")
        self.patterns = accepts.max() + 1

    def match(self, str text):
        """Return the length and pattern number of the longest match at the start, or None.

        A match is at most 48 symbols long.
        """
        cdef const uint32_t[::1] symbols = code_points(text + "\0")
        cdef Match found = longest_match(self, &symbols[0], 0, len(text))
        return None if found.entry == ABSENT else (found.end, found.entry)
