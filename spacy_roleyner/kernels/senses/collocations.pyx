"""The features that pair a sense with the words right around it."""

from ..core.hashing cimport mix

cdef enum:
    NOUN = 1
    VERB = 2
    PERSON = 19  # The kind of noun.person
    NO_KIND = 99
    EDGE = 1

cpdef enum Trait:
    SENSE
    SYNSET
    PARENT
    FILE
    FRAMES  # And up: one for each of `FRAME_GROUPS`

# Groups of WordNet's verb frames, and the clue that bears on each
FRAME_GROUPS = {
    (1, 2, 3, 4, 12, 13, 22, 23, 27): COMPLEMENT,  # No object
    (8, 9, 10, 11, 15, 16, 17, 18, 19, 20, 21, 31): COMPLEMENT,  # An object
    (4, 12, 13, 22, 27): COMPLEMENT,  # A preposition
    (26, 29, 34): COMPLEMENT,  # A clause
    (24, 25, 28, 32): COMPLEMENT,  # An infinitive
    (5, 6, 7): COMPLEMENT,  # An adjective
    (1, 3, 4, 6, 10, 11, 12): KIND_BEFORE,  # A thing as the subject
    (9, 10, 17, 18, 20, 24, 25, 30): KIND_AFTER,  # A person as the object
    (8, 11, 16, 19, 21): KIND_AFTER,  # A thing as the object
}
_CLUES = {
    SENSE: [
        BEFORE, AFTER, TWO_BEFORE, TWO_AFTER, CATEGORY_BEFORE, CATEGORY_AFTER, FORM, NOUN_AFTER,
        VERB_BEFORE, KIND_AFTER, KIND_BEFORE,
    ],
    SYNSET: [BEFORE, AFTER, NOUN_AFTER, CATEGORY_AFTER],
    PARENT: [BEFORE, AFTER, NOUN_AFTER, VERB_BEFORE, KIND_AFTER, CATEGORY_AFTER],
    FILE: [
        BEFORE, AFTER, TWO_AFTER, CATEGORY_BEFORE, NOUN_AFTER, NOUN_BEFORE, VERB_BEFORE,
        VERB_AFTER, KIND_AFTER, KIND_BEFORE,
    ],
} | {FRAMES + i: [clue] for i, clue in enumerate(FRAME_GROUPS.values())}
_TRAITS = [Trait(i).name for i in range(FRAMES)] + [f"frames{i}" for i in range(len(FRAME_GROUPS))]
# Each feature is named for its trait and its clue, as in "sense/before".
WINDOWS = {
    f"{_TRAITS[trait]}/{Clue(clue).name}".lower(): (0, 0)
    for trait, clues in _CLUES.items()
    for clue in clues
}

cdef int[COLUMNS] TRAIT_OF = [trait for trait, clues in _CLUES.items() for _ in clues]
cdef int[COLUMNS] CLUE_OF = [clue for clues in _CLUES.values() for clue in clues]
cdef frozenset PERSONS = frozenset("i you he she we they me him her us them who".split())


cdef inline uint32_t hash_word(str word) noexcept:
    cdef uint32_t state = 7
    cdef Py_UCS4 character
    for character in word:
        if "0" <= character <= "9":
            return 5
        state = mix(state, character)
    return state


cdef Term read_term(str form, str lemma, int entry, int part, int kind, bint capital) except *:
    cdef Term term
    cdef Py_UCS4 last = form[len(form) - 1] if form else " "
    term.entry, term.form, term.is_capitalized = entry, hash_word(form), capital
    term.word = entry + 10 if entry >= 0 else term.form
    term.is_be = lemma == "be"
    term.part, term.kind, term.ending = part, kind if entry >= 0 else NO_KIND, 0
    # Corpora differ on whether these are verbs, so their lemmas stand for them.
    if term.is_be or lemma == "have" or lemma == "do":
        term.part, term.word = 0, hash_word(lemma)
    term.category = term.part + 10 if term.part else term.word
    if form != lemma:
        term.ending = 1 if last == "g" else 3 if last == "s" else 2
    term.is_nominal = term.part == NOUN or form == "it"
    if (part == NOUN and entry < 0 and capital) or (not part and form in PERSONS):
        term.kind, term.is_nominal = PERSON, True
    return term


cdef inline const Term* neighbour(const Term* terms, int count, int at, int step) noexcept nogil:
    cdef int other = at + step
    return terms + other if 0 <= other < count and terms[other].sentence == terms[at].sentence else NULL


cdef const Term* nearest(
    const Term* terms, int count, int at, int direction, int reach, bint verb
) noexcept nogil:
    """Return the nearest verb, or if `verb` is false the nearest noun or pronoun, or NULL.

    It looks up to `reach` terms from `at`, within the sentence. Going forward, it takes the last
    noun of a compound.
    """
    cdef const Term* term
    cdef const Term* following
    cdef int step
    for step in range(1, reach + 1):
        term = neighbour(terms, count, at, direction * step)
        if term == NULL or (verb and term.part == VERB):
            return term
        if not verb and term.is_nominal:
            following = neighbour(terms, count, at, step + 1) if direction > 0 else NULL
            if following == NULL or not term.part == following.part == NOUN:
                return term
    return NULL


cdef inline uint32_t word(const Term* term) noexcept nogil:
    return EDGE if term == NULL else term.word


cdef inline uint32_t category(const Term* term) noexcept nogil:
    return EDGE if term == NULL else term.category


cdef void read_clues(const Term* terms, int count, int at, uint32_t* clues) noexcept nogil:
    cdef const Term* before = neighbour(terms, count, at, -1)
    cdef const Term* after = neighbour(terms, count, at, 1)
    cdef const Term* noun_after = nearest(terms, count, at, 1, 5, False)
    cdef const Term* noun_before = nearest(terms, count, at, -1, 4, False)
    cdef int ending = terms[at].ending
    clues[<int>BEFORE], clues[<int>AFTER] = word(before), word(after)
    clues[<int>TWO_BEFORE] = mix(mix(1, category(neighbour(terms, count, at, -2))), category(before))
    clues[<int>TWO_AFTER] = mix(mix(1, category(after)), category(neighbour(terms, count, at, 2)))
    clues[<int>CATEGORY_BEFORE] = mix(mix(1, category(before)), ending)
    clues[<int>CATEGORY_AFTER] = category(after)
    clues[<int>FORM] = 1 + 2 * ending + terms[at].is_capitalized
    clues[<int>NOUN_AFTER], clues[<int>NOUN_BEFORE] = word(noun_after), word(noun_before)
    clues[<int>VERB_BEFORE] = word(nearest(terms, count, at, -1, 5, True))
    clues[<int>VERB_AFTER] = word(nearest(terms, count, at, 1, 3, True))
    clues[<int>KIND_AFTER] = 0 if noun_after == NULL else noun_after.kind
    clues[<int>KIND_BEFORE] = 0 if noun_before == NULL else noun_before.kind
    # A passive has its object before it.
    clues[<int>COMPLEMENT] = mix(mix(1, category(after)), ending if before and before.is_be else 0)


cdef void sense_keys(Traits traits, const uint32_t* clues, uint32_t* keys) noexcept nogil:
    cdef uint32_t[FRAMES] own
    cdef uint32_t state
    cdef int column, trait
    own[<int>SENSE], own[<int>SYNSET] = mix(1, traits.sense), mix(2, traits.synset)
    own[<int>PARENT], own[<int>FILE] = mix(3, traits.parent), mix(4, traits.file)
    for column in range(COLUMNS):
        trait = TRAIT_OF[column]
        state = own[trait] if trait < FRAMES else 0x10001U << (traits.frames >> trait - FRAMES & 1)
        keys[column] = mix(state, clues[CLUE_OF[column]]) if trait < FRAMES or traits.frames else 0
