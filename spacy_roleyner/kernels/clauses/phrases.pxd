cimport cython
from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

# What a token is. A phrase has the marks of its tokens.
cpdef enum Mark:
    STARTS_PHRASE = 1 << 0
    STARTS_SENTENCE = 1 << 1
    STARTS_PARAGRAPH = 1 << 2
    IGNORED = 1 << 3  # Signs, and whatever stands in round brackets
    COMMA = 1 << 4
    STOP = 1 << 5
    OPENS = 1 << 6
    CLOSES = 1 << 7
    NOUN = 1 << 8
    VERB = 1 << 9
    ADJECTIVE = 1 << 10
    COPULA = 1 << 11
    AUXILIARY = 1 << 12
    PARTICLE = 1 << 13
    ENDING = 1 << 14
    TOPIC = 1 << 15
    SUBJECT = 1 << 16
    OBJECT = 1 << 17
    GENITIVE = 1 << 18
    COORDINATE = 1 << 19
    ADNOMINAL = 1 << 20
    NOMINAL = 1 << 21
    ADVERBIAL = 1 << 22  # A predicate that is only an adverb or a postposition: 크게, 에 대한
    PRONOUN = 1 << 23
    DEMONSTRATIVE = 1 << 24
    LIGHT = 1 << 25  # A word with little meaning of its own: 하나, 일종, 수, 있다
    DEFINES = 1 << 26  # 말한다, 가리킨다
    TAKES_COMPLEMENT = 1 << 27  # 되다, 아니다
    LINKS = 1 << 28  # 그러나, 또한
    BRACKETED = 1 << 29  # Followed by round brackets
    CLOSES_CLAUSE = 1 << 30  # A noun that works as a conjunction: 후, 때문

cdef enum:
    PREDICATE = VERB | ADJECTIVE | COPULA
    EMBEDDED = ADNOMINAL | NOMINAL | ADVERBIAL
    CASE = TOPIC | SUBJECT | OBJECT | GENITIVE | COORDINATE
    # Columns of the tokens
    START = 0
    LENGTH = 1
    FORM = 2
    LEMMA = 3
    TAG = 4
    LABEL = 5
    COLUMNS = 6

cdef struct Phrase:
    uint32_t marks
    int start
    int noun_start
    int noun_end  # Before any particle, copula or bracket
    int end  # Before any auxiliary or sign
    int last_token
    int head  # -1 for none
    uint32_t noun, label, verb, tag, auxiliary, particle, ending, ending_tag


@cython.final
cdef class Phrases:
    cdef readonly str text
    cdef vector[Phrase] items
    # The first phrase of each sentence, and then their number
    cdef vector[int] bounds
    cdef int token_count

    cdef void attach_sentence(self, int first, int last) noexcept


cdef inline bint is_topic(Phrase* phrase) noexcept:
    return phrase.marks & TOPIC and phrase.marks & NOUN and not phrase.marks & PREDICATE
