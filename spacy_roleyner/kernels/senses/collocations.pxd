from libc.stdint cimport uint8_t, uint32_t

cdef enum:
    COLUMNS = 40

cdef struct Term:
    int entry  # Or -1
    int sentence
    uint32_t form
    uint32_t word  # The entry, or else the form
    uint32_t category  # The part of speech of a content word, or else the word
    uint8_t part  # 0 for a function word and for be, have and do
    uint8_t ending
    uint8_t kind  # The lexicographer's file of the usual sense, from 1
    bint is_nominal
    bint is_be
    bint is_capitalized

cpdef enum Clue:
    BEFORE
    AFTER
    TWO_BEFORE
    TWO_AFTER
    CATEGORY_BEFORE
    CATEGORY_AFTER
    FORM
    NOUN_AFTER
    NOUN_BEFORE
    VERB_BEFORE
    VERB_AFTER
    KIND_AFTER
    KIND_BEFORE
    COMPLEMENT
    CLUES

cdef struct Traits:
    # What a sense shares with others, so that they learn together
    int sense
    int synset
    int parent
    int file
    int frames

cdef Term read_term(str form, str lemma, int entry, int part, int kind, bint capital) except *
cdef void read_clues(const Term* terms, int count, int at, uint32_t* clues) noexcept nogil
cdef void sense_keys(Traits traits, const uint32_t* clues, uint32_t* keys) noexcept nogil
