"""Builds the words of a Doc, and the rows of attributes that `Doc.from_array` takes.

On a short text, the same loops in Python or NumPy take longer than the models do. Rows are in
Fortran's order, which spares spaCy a copy.
"""

from libc.stdint cimport uint64_t

import numpy as np

cdef enum:
    # spaCy's codes for IOB
    INSIDE = 1
    OUTSIDE = 2
    BEGINS = 3

    MOST_KNOWN = 100_000

cdef enum Column:
    START
    LENGTH
    IOB
    LABEL

cdef object empty = np.empty, UINT64 = np.dtype(np.uint64)


def attach_spaces(list pieces not None, kept):
    """Turn pieces that join up to a text into the `words` and `spaces` of a Doc.

    As in spaCy, one space after a word is no token, unless its character offset is in `kept`.
    """
    cdef list words = [], spaces = []
    cdef Py_ssize_t end = 0
    cdef bint has_room = False, attaches
    cdef str word
    for word in pieces:
        attaches = has_room and len(word) and word[0] == " " and end not in kept
        end += len(word)
        if attaches and (len(word) == 1 or word.isspace() or not word.strip().isprintable()):
            spaces[len(spaces) - 1], word, has_room = True, word[1:], False
        if word:
            words.append(word)
            spaces.append(False)
            has_room = True
    return words, spaces


cdef Py_ssize_t token_from(const uint64_t[:, ::1] tokens, uint64_t offset) noexcept:
    """Return the index of the first token that starts at or after a character offset."""
    cdef Py_ssize_t low = 0, high = tokens.shape[0], middle
    while low < high:
        middle = (low + high) // 2
        if tokens[middle, <int>START] < offset:
            low = middle + 1
        else:
            high = middle
    return low


cdef int require_columns(const uint64_t[:, ::1] tokens, int count) except -1:
    if tokens.shape[1] < count:
        raise ValueError(f"Expected {count} attributes of each token.")
    return 0


def entity_rows(const uint64_t[:, ::1] tokens not None, entities, add):
    """Return each token's ENT_IOB and ENT_TYPE for entities with offsets in characters.

    `tokens` are rows of IDX, LENGTH and ENT_IOB, and `add` turns a label into its id. Return None
    if a token has an ENT_IOB already, or an entity overlaps another or misses a token's edge.
    """
    require_columns(tokens, IOB + 1)
    result = empty((tokens.shape[0], 2), UINT64, "F")
    cdef uint64_t[::1, :] rows = result
    cdef Py_ssize_t first, last, i
    cdef uint64_t start, end, label
    for i in range(tokens.shape[0]):
        if tokens[i, <int>IOB]:
            return None
        rows[i, 0], rows[i, 1] = OUTSIDE, 0
    for entity in entities:
        start, end, label = entity[0], entity[1], add(entity[2])
        first, last = token_from(tokens, start), token_from(tokens, end) - 1
        if first > last or tokens[first, <int>START] != start:
            return None
        if tokens[last, <int>START] + tokens[last, <int>LENGTH] != end:
            return None
        for i in range(first, last + 1):
            if rows[i, 0] != OUTSIDE:
                return None
            rows[i, 0], rows[i, 1] = INSIDE if i > first else BEGINS, label
    return result


def tag_rows(
    const uint64_t[:, ::1] tokens not None,
    const int[::1] tags not None,
    const uint64_t[:, ::1] table not None,
    dict entity_tags not None,
):
    """Return for each token the row of `table` for its tag. The last row is for the tag -1.

    `tokens` are rows of IDX, LENGTH, ENT_IOB and ENT_TYPE. An entity of one token gets the tag that
    `entity_tags` has for its label. If the table's attributes follow in `tokens`, the values that
    are set there stay.
    """
    cdef Py_ssize_t count = tokens.shape[0], width = table.shape[1], i, j, tag
    cdef bint keeps = tokens.shape[1] == LABEL + 1 + width
    require_columns(tokens, LABEL + 1)
    if tags.shape[0] != count:
        raise ValueError(f"The model gave {tags.shape[0]} tags for {count} tokens.")
    result = empty((count, width), UINT64, "F")
    cdef uint64_t[::1, :] rows = result
    for i in range(count):
        tag = tags[i]
        if tag < 0:
            tag = table.shape[0] - 1
        elif tokens[i, <int>IOB] == BEGINS and (i + 1 == count or tokens[i + 1, <int>IOB] != INSIDE):
            tag = entity_tags.get(tokens[i, <int>LABEL], tag)
        if not 0 <= tag < table.shape[0]:
            raise ValueError(f"The model gave the tag number {tag}, which it has no label for.")
        for j in range(width):
            rows[i, j] = keeps and tokens[i, LABEL + 1 + j] or table[tag, j]
    return result


def describe_tokens(const uint64_t[:, ::1] tokens not None, int columns, dict known not None, describe):
    """Return for each token the result of calling `describe` on its first `columns` values.

    `known` caches up to 100,000 results between calls, by a 60-bit hash of those values.
    """
    require_columns(tokens, columns)
    cdef list found = []
    cdef uint64_t key
    cdef Py_ssize_t i, j
    for i in range(tokens.shape[0]):
        key = 0
        for j in range(columns):
            key = (key ^ key >> 29 ^ tokens[i, j]) * 0x9E3779B97F4A7C15ULL
        number = key >> 4
        value = known.get(number)
        if value is None:
            value = describe(*[tokens[i, j] for j in range(columns)])
            if len(known) < MOST_KNOWN:
                known[number] = value
        found.append(value)
    return found


def add_senses(dict values not None, list choices not None, list offsets not None):
    """Write each chosen word's sense, synset and relative to `values`, a Doc's `user_data`.

    `choices` are `models.Choice` rows, and `offsets` holds the first character of each word.
    """
    cdef Py_ssize_t start, end, i
    for start, end, key, synset, relative in choices:
        if not 0 <= start < end <= len(offsets):
            raise ValueError(f"The model gave a sense to words {start} to {end}, outside the text.")
        for i in range(start, end):
            values["._.", "sense", offsets[i], None] = key
            values["._.", "synset", offsets[i], None] = synset
            values["._.", "relative", offsets[i], None] = relative
