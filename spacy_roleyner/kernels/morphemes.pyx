"""Cuts units into morphemes with MeCab.

MeCab reads one symbol a unit and one sentence at a time. So it never sees a NUL, odd whitespace or
decomposed Hangul, never cuts a number or an address, and takes linear time.
"""

from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.stdint cimport uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from .stages cimport cut_words
from .units cimport SIGN, SYLLABLE, WALL, Morpheme, Units, mix

import numpy as np

cdef enum:
    # Fields of a line of mecab-ko-dic
    TAG = 0
    NAME_CLASS = 1
    FORM = 4
    PARTS = 7


cdef inline bint is_sign(Units units, int unit) noexcept:
    return SIGN <= units.items[unit].kind < SYLLABLE


cdef str spell_sentence(Units units, int start, int end):
    cdef vector[uint32_t] symbols
    cdef uint32_t symbol
    cdef int i
    for i in range(start, end):
        symbol = units.symbols[i]
        # MeCab would make one token of a run of different signs. Emoji have walls around them.
        if i > start and (
            units.items[i - 1].end < units.items[i].start
            or units.items[i].marks & WALL
            or (is_sign(units, i) and is_sign(units, i - 1) and symbol != units.symbols[i - 1])
        ):
            symbols.push_back(c" ")
        symbols.push_back(0xFFFD if 0xD800 <= symbol < 0xE000 else symbol)
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, symbols.data(), symbols.size())


cdef inline Py_ssize_t find(str text, Py_ssize_t at, Py_UCS4 wanted) noexcept:
    """The position of a character, or of the end of the line."""
    cdef Py_UCS4 character
    while at < len(text):
        character = text[at]
        if character == wanted or character == "\n":
            break
        at += 1
    return at


cdef inline uint32_t hash_text(str text, Py_ssize_t start, Py_ssize_t end) noexcept:
    cdef uint32_t state = 7
    cdef Py_ssize_t i
    for i in range(start, end):
        state = mix(state, <Py_UCS4>text[i])
    return state


def add_morphemes(Units units not None, parse):
    cdef list tags = []
    cdef dict stems = {}, classes = {}
    cdef str lines
    cdef size_t sentence
    cdef int unit, end, field
    cdef Py_ssize_t at, tab, i
    cdef Py_ssize_t[PARTS + 2] starts
    cdef Morpheme morpheme
    units.scan()
    units.morphemes.clear()
    for sentence in range(1, units.bounds.size()):
        unit, end, at = units.bounds[sentence - 1], units.bounds[sentence], 0
        lines = parse(spell_sentence(units, unit, end))
        while unit < end:
            tab = find(lines, at, "\t")
            starts[0] = tab + 1
            for field in range(PARTS + 1):
                starts[field + 1] = find(lines, starts[field], ",") + 1
            if not (0 < tab - at <= end - unit and starts[PARTS + 1] <= len(lines)):
                units.morphemes.clear()
                raise ValueError("MeCab's output does not fit the text. Reinstall mecab-ko-dic.")
            morpheme.start, morpheme.end = unit, unit + tab - at
            morpheme.tag = hash_text(lines, starts[TAG], starts[NAME_CLASS + 1])
            morpheme.family = ord(lines[starts[TAG]]) << 8 | ord(lines[starts[TAG] + 1])
            if lines[starts[NAME_CLASS]] != "*":
                classes[len(tags)] = lines[starts[NAME_CLASS] : starts[NAME_CLASS + 1] - 1]
            if lines[starts[FORM]] == "I":
                stems[len(tags)] = lines[starts[PARTS] : find(lines, starts[PARTS], "/")]
            tags.append(lines[starts[TAG] : starts[TAG + 1] - 1])
            units.morphemes.push_back(morpheme)
            unit, at = morpheme.end, find(lines, starts[PARTS], "\n") + 1
    result = np.empty((len(tags), 2), dtype=np.uint64)
    cdef uint64_t[:, ::1] offsets = result
    for i in range(offsets.shape[0]):
        offsets[i, 0] = units.items[units.morphemes[i].start].start
        offsets[i, 1] = units.items[units.morphemes[i].end - 1].end
    return result, tags, stems, classes


def split_morphemes(Units units not None):
    cdef vector[uint8_t] cuts
    cdef Morpheme morpheme
    units.scan()
    cuts.resize(units.count + 1)
    for morpheme in units.morphemes:
        cuts[morpheme.start] = True
    return cut_words(units, cuts.data())
