"""Cuts units into morphemes with MeCab.

MeCab reads one symbol a unit and one sentence at a time. So it never sees a NUL, odd whitespace or
decomposed Hangul, never cuts a number or an address, and takes linear time.
"""

from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData, PyUnicode_Substring
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from .units cimport (
    SIGN, SYLLABLE, WALL, Morpheme, PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ, Units,
)

import numpy as np

cdef enum:
    # Fields of a line of mecab-ko-dic
    TAG = 0
    NAME_CLASS = 1
    FORM = 4
    PARTS = 7

cdef object empty = np.empty, UINT64 = np.dtype(np.uint64)


cdef inline bint is_sign(Units units, int unit) noexcept:
    return SIGN <= units.items[unit].kind < SYLLABLE


cdef bint has_gap(Units units, Morpheme morpheme) noexcept:
    """Whether a repair has hidden something between two syllables of a morpheme."""
    cdef int i
    for i in range(morpheme.start + 1, morpheme.end):
        if units.items[i].kind == SYLLABLE and units.items[i - 1].end < units.items[i].start:
            return True
    return False


cdef str spell_sentence(Units units, int start, int end):
    cdef vector[uint32_t] symbols
    cdef uint32_t symbol
    cdef int i
    for i in range(start, end):
        symbol = units.symbols[i]
        # MeCab would make one token of a run of different signs. Emoji have walls around them.
        if i > start and (
            units.items[i].spaced
            or (units.items[i].marks & WALL and (is_sign(units, i) or is_sign(units, i - 1)))
            or (is_sign(units, i) and is_sign(units, i - 1) and symbol != units.symbols[i - 1])
        ):
            symbols.push_back(c" ")
        symbols.push_back(0xFFFD if 0xD800 <= symbol < 0xE000 else symbol)
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, symbols.data(), symbols.size())


cdef struct Text:
    const void* data
    int width
    Py_ssize_t length


cdef inline uint32_t char_at(Text text, Py_ssize_t at) noexcept:
    return PyUnicode_READ(text.width, text.data, at)


cdef inline Py_ssize_t find(Text text, Py_ssize_t at, uint32_t wanted) noexcept:
    """Return the next position of a character from `at` on, or that of the end of the line."""
    while at < text.length and char_at(text, at) != wanted and char_at(text, at) != c"\n":
        at += 1
    return at


cdef inline uint32_t hash_text(Text text, Py_ssize_t start, Py_ssize_t end) noexcept:
    cdef uint32_t state = 7
    cdef Py_ssize_t i
    for i in range(start, end):
        state = mix(state, char_at(text, i))
    return state


def add_morphemes(Units units not None, parse):
    """Run MeCab's `parse` on each sentence, and store the morphemes in `units`.

    Return each morpheme's tag, and two dicts by morpheme number: the stems of those that are
    inflected, and the classes of those that MeCab has one for, such as names.
    """
    cdef list tags = []
    cdef dict stems = {}, classes = {}
    cdef str lines
    cdef Text text
    cdef size_t sentence
    cdef int unit, end, field
    cdef Py_ssize_t at, tab
    cdef Py_ssize_t[PARTS + 2] starts
    cdef Morpheme morpheme
    units.scan()
    units.morphemes.clear()
    for sentence in range(1, units.bounds.size()):
        unit, end, at = units.bounds[sentence - 1], units.bounds[sentence], 0
        lines = parse(spell_sentence(units, unit, end))
        text = Text(PyUnicode_DATA(lines), PyUnicode_KIND(lines), len(lines))
        while unit < end:
            tab = find(text, at, c"\t")
            starts[0] = tab + 1
            for field in range(PARTS + 1):
                starts[field + 1] = find(text, starts[field], c",") + 1
            if not (0 < tab - at <= end - unit and starts[PARTS + 1] <= len(lines)):
                units.morphemes.clear()
                raise ValueError("MeCab's output does not fit the text. Reinstall mecab-ko-dic.")
            morpheme.start, morpheme.end = unit, unit + tab - at
            morpheme.tag = hash_text(text, starts[TAG], starts[NAME_CLASS + 1])
            morpheme.family = char_at(text, tab + 1) << 8 | char_at(text, tab + 2)
            if char_at(text, starts[NAME_CLASS]) != c"*":
                classes[len(tags)] = lines[starts[NAME_CLASS] : starts[NAME_CLASS + 1] - 1]
            if char_at(text, starts[FORM]) == c"I":
                stems[len(tags)] = lines[starts[PARTS] : find(text, starts[PARTS], c"/")]
            elif not units.edits.empty() and has_gap(units, morpheme):
                stems[len(tags)] = lines[at:tab]
            tags.append(lines[starts[TAG] : starts[TAG + 1] - 1])
            units.morphemes.push_back(morpheme)
            unit, at = morpheme.end, find(text, starts[PARTS], c"\n") + 1
    return tags, stems, classes


def morpheme_offsets(Units units not None):
    """Return a row for each morpheme, with its start and its end in characters."""
    result = np.empty((units.morphemes.size(), 2), np.uint64)
    cdef uint64_t[:, ::1] offsets = result
    cdef Py_ssize_t i
    for i in range(offsets.shape[0]):
        offsets[i, 0] = units.items[units.morphemes[i].start].start
        offsets[i, 1] = units.items[units.morphemes[i].end - 1].end
    return result


def morpheme_tokens(Units units not None, list tags not None, dict stems not None, word_ids, tag_ids):
    """Return the word ids and spaces of a Doc of morphemes, and its rows of TAG, POS and LEMMA.

    `tags` and `stems` come from `add_morphemes`. `word_ids` gives a string's id, and `tag_ids` the
    TAG and POS of each tag, including "_SP" for whitespace.
    """
    if <size_t>len(tags) != units.morphemes.size():
        raise ValueError("Expected a tag for each morpheme.")
    cdef list ids = [], spaces = []
    cdef vector[uint64_t] values
    cdef Py_ssize_t number, i
    cdef int start, end = 0
    values.reserve(3 * len(tags) + 3)
    for number in range(len(tags) + 1):
        start = units.length
        if number < len(tags):
            start = units.items[units.morphemes[number].start].start
        # As in spaCy, one space after a word is no token.
        if number and end < start and units.text[end] == " ":
            spaces[len(spaces) - 1], end = True, end + 1
        if end < start:
            ids.append(word_ids[PyUnicode_Substring(units.text, end, start)])
            spaces.append(False)
            add_row(values, tag_ids["_SP"], ids[len(ids) - 1])
        if number < len(tags):
            end, stem = units.items[units.morphemes[number].end - 1].end, stems.get(number)
            ids.append(word_ids[PyUnicode_Substring(units.text, start, end)])
            spaces.append(False)
            add_row(values, tag_ids[tags[number]], word_ids[stem] if stem else ids[len(ids) - 1])
    result = empty((len(ids), 3), UINT64, "F")
    cdef uint64_t[::1, :] rows = result
    for i in range(<Py_ssize_t>values.size()):
        rows[i // 3, i % 3] = values[i]
    return ids, spaces, result


cdef int add_row(vector[uint64_t]& values, tuple tag, uint64_t lemma) except -1:
    tag_id, pos = tag
    values.push_back(tag_id)
    values.push_back(pos)
    values.push_back(lemma)
    return 0
