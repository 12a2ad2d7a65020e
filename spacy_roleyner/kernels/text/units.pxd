cimport cython
from libc.stdint cimport uint8_t, uint32_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix

cdef extern from "Python.h":
    void* PyUnicode_DATA(object text)
    int PyUnicode_KIND(object text)
    uint32_t PyUnicode_READ(int kind, const void* data, Py_ssize_t index) nogil

cpdef enum Kind:
    # Of characters and of units
    IDEOGRAPH  # Also anything not listed below
    NUMERAL  # An ideograph that spells a number
    DIGIT
    LOWER
    UPPER
    SIGN  # Punctuation and symbols
    STOP  # Ends a sentence
    CLOSER  # Stays with the sentence that it follows
    FLAG  # Half of a flag emoji
    MARK  # Combines with the character before it
    EMOJI
    SYLLABLE  # Of Hangul, in an alphabet for Korean
    # Of characters that belong to no unit
    SPACE
    NEWLINE
    HIDDEN  # By a repair

cpdef enum Repair:
    # What to do with a stretch of text, other than to read another character in its place
    HIDE = -1
    BRIDGE = -2  # Hide it, but let no token cross it
    SEAL = -3  # Let no word or name cross its edges

cdef enum:
    # Marks on a character or a unit. The first three speak of the edge before it.
    CUT = 1
    JOIN = 2
    WALL = 4  # No name crosses it
    TAKEN = 8  # Inside a fixed entity
    APART = 16  # The models see no edge before it, but a token starts here

    KIND_SHIFT = 24
    WIDE = 0x800000  # The character was not ASCII before folding
    CHARACTER = 0x1FFFFF

cdef struct Unit:
    int start
    int end
    uint32_t spelling  # A hash of the folded characters
    uint8_t kind
    uint8_t marks
    uint8_t spaced  # Whether whitespace comes before it

cdef struct Edit:
    int start
    int end
    int stand_in  # A character, or a negative `Repair`

cdef struct Hint:
    int start  # In units
    int end
    float weight
    float gain  # What is left of the weight once a decider has counted the cost of its edges

cdef struct Morpheme:
    int start  # In units
    int end
    uint32_t tag  # A hash of MeCab's tag and class
    int family  # The tag's first two letters, a byte each


@cython.final
cdef class Alphabet:
    cdef const uint32_t[::1] table
    cdef readonly object find_repairs


@cython.final
cdef class Units:
    cdef readonly str text
    cdef Alphabet alphabet
    cdef const void* data
    cdef int width
    cdef int length
    cdef bint scanned
    cdef bint constrained  # Whether any unit has a mark
    cdef vector[uint8_t] marks  # By character. Empty when nothing is fixed.
    cdef vector[Edit] edits
    cdef vector[Hint] hints  # The user's weighed words, by start
    cdef vector[uint32_t] folded  # By character, with the kind in the top byte
    cdef int count
    cdef vector[Unit] items  # Ends with one empty unit, so that every edge has marks
    cdef vector[uint32_t] symbols
    cdef vector[int] bounds  # The unit that starts each sentence, and then `count`
    cdef vector[Morpheme] morphemes  # For Korean
    # Features that the first stage leaves for the second, when both have the lexicon `kept_for`
    cdef void* kept_for
    cdef vector[uint32_t] kept_keys

    cdef int scan(self) except -1 nogil
    cdef int cut(self, const uint32_t* folded, const uint8_t* fixed, int length) except -1 nogil
    cdef int cut_repaired(self) except -1 nogil
    cdef int split_sentences(self) except -1 nogil
    cdef bint is_cut_inside(self, int first, int last) noexcept
    cdef int starting_at(self, int offset) noexcept nogil
    cdef int ending_at(self, int offset) noexcept nogil


cdef inline bint admits(Units units, int start, int end, int inner, int anywhere) noexcept nogil:
    if not units.constrained:
        return True
    if (units.items[start].marks | units.items[end].marks) & JOIN:
        return False
    cdef int i
    for i in range(start + 1, end):
        if units.items[i].marks & (inner | anywhere):
            return False
    return not units.items[start].marks & anywhere


cdef inline bint admits_word(Units units, int start, int end) noexcept nogil:
    return admits(units, start, end, CUT, 0)


cdef inline bint admits_name(Units units, int start, int end) noexcept nogil:
    return admits(units, start, end, WALL, TAKEN)


cdef inline uint32_t hash_symbols(Units units, int start, int end) noexcept nogil:
    cdef uint32_t state = 7
    cdef int i
    for i in range(start, end):
        state = mix(state, units.symbols[i])
    return state
