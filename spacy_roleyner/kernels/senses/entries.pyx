"""Finds WordNet's entries in a tagged text. The trie holds each as `lemma%p`, in lower case."""

from libc.stdint cimport uint8_t, uint32_t

from ..core.trie cimport ABSENT, ROOT, Cursor, Trie, descend

import numpy as np

cdef const char* PARTS = " nvar"
cdef int VERB = 2


cdef inline bint follow(Trie trie, Cursor* cursor, str word) noexcept:
    cdef Py_UCS4 character
    for character in word:
        if not descend(trie, cursor, c"_" if character == " " else <uint32_t>character):
            return False
    return True


cdef inline int finish(Trie trie, Cursor cursor, int part) noexcept:
    if descend(trie, &cursor, c"%") and descend(trie, &cursor, PARTS[part]):
        return trie.slots[cursor.node].entry
    return ABSENT


cdef inline int look_up(Trie trie, str word, int part) noexcept:
    cdef Cursor cursor = Cursor(ROOT, 0)
    return finish(trie, cursor, part) if follow(trie, &cursor, word) else ABSENT


cdef class Search:
    """The state of `find_multiwords`, as it follows the trie from the word at `first`."""

    cdef Trie trie
    cdef list forms, lemmas, found
    cdef const uint8_t[::1] starts
    cdef int first

    cdef int read_word(self, Cursor cursor, int i, int inflected) except -1:
        """Extend a match by word `i`, as it is written and, if allowed, as its lemma.

        Only one word may be read as its lemma. `inflected` is the one that was so far, or -1.
        """
        cdef Cursor other = cursor
        if follow(self.trie, &cursor, self.forms[i]):
            self.go_on(cursor, i + 1, inflected)
        if inflected < 0 and self.lemmas[i] != self.forms[i]:
            if follow(self.trie, &other, self.lemmas[i]):
                self.go_on(other, i + 1, i)
        return 0

    cdef int go_on(self, Cursor cursor, int i, int inflected) except -1:
        cdef int part, entry, after
        cdef Cursor joined
        if i > self.first + 1:
            for part in range(1, 5):
                entry = finish(self.trie, cursor, part)
                if entry != ABSENT:
                    self.found.append((self.first, i, entry, part, inflected))
        if i == len(self.forms) or self.starts[i]:
            return 0
        # WordNet and writers disagree on hyphens, so each stands for a space too.
        after = i + (self.forms[i] == "-" and i + 1 < len(self.forms))
        joined = cursor
        if descend(self.trie, &joined, c"_"):
            self.read_word(joined, after, inflected)
        joined = cursor
        if descend(self.trie, &joined, c"-"):
            self.read_word(joined, after, inflected)
        if (<str>self.forms[i]).startswith("'"):
            self.read_word(cursor, i, inflected)
        return 0


def find_words(Trie trie not None, list forms not None, list lemmas not None, uint8_t[::1] parts):
    """Return the WordNet entry of each word, by its lemma or its form, or -1 if it has none.

    Parts 1 to 4 are noun, verb, adjective and adverb. A word that WordNet has only under another
    part of speech gets that entry, and its item in `parts` is changed to match.
    """
    if not len(forms) == len(lemmas) == parts.shape[0]:
        raise ValueError("Expected a lemma and a part of speech for each word.")
    result = np.empty(len(forms), np.int32)
    cdef int[::1] entries = result
    cdef Py_ssize_t i
    cdef int part, other
    for i in range(len(forms)):
        entries[i] = ABSENT
        part = parts[i]
        if 0 < part < 5:
            # The adverb "later" and the adjective "best" have senses that their lemmas lack.
            first, second = (forms[i], lemmas[i]) if part > VERB else (lemmas[i], forms[i])
            entries[i] = look_up(trie, first, part)
            if entries[i] == ABSENT:
                entries[i] = look_up(trie, second, part)
            for other in range(1, 5 if entries[i] == ABSENT else 0):
                entries[i] = look_up(trie, lemmas[i] if other == VERB else forms[i], other)
                if entries[i] != ABSENT:
                    parts[i] = other
                    break
    return result


def find_multiwords(
    Trie trie not None, list forms not None, list lemmas not None, const uint8_t[::1] starts
):
    """Return every run of several words in a sentence that spells an entry, ordered by start.

    `starts` marks the words that start a sentence. A row is the first word, the word after the
    last, the entry, its part of speech, and the word that was read as its lemma or -1.
    """
    if not len(forms) == len(lemmas) == starts.shape[0]:
        raise ValueError("Expected a lemma and a sentence mark for each word.")
    cdef Search search = Search()
    search.trie, search.forms, search.lemmas, search.starts = trie, forms, lemmas, starts
    search.found = []
    for search.first in range(len(forms) - 1):
        search.read_word(Cursor(ROOT, 0), search.first, -1)
    return search.found
