"""Reads the lead sentence of an article: what it names, and what it calls that."""

from libc.stdint cimport uint32_t

from .phrases cimport (
    ADNOMINAL, BRACKETED, CASE, COMMA, COPULA, DEFINES, DEMONSTRATIVE, EMBEDDED, LIGHT, LINKS, NOUN,
    OBJECT, PARTICLE, PREDICATE, PRONOUN, VERB, Phrases, is_topic,
)


cdef tuple lead_phrases(Phrases phrases):
    """Find the first sentence that has a topic or a predicate.

    Return its first phrase, its last, and its first topic or -1. With no such sentence, the last is
    -1.
    """
    cdef size_t sentence
    cdef int i, first, last
    cdef uint32_t marks = 0
    for sentence in range(1, phrases.bounds.size()):
        first, last = phrases.bounds[sentence - 1], phrases.bounds[sentence] - 1
        for i in range(first, last):
            if is_topic(&phrases.items[i]):
                return first, last, i
            marks |= phrases.items[i].marks
        if (marks | phrases.items[last].marks) & PREDICATE:
            return first, last, -1
    return 0, -1, -1


cdef int find_class_noun(Phrases phrases, int first, int last) noexcept:
    cdef int i, found = last
    cdef uint32_t marks
    # A later topic starts a clause about something else.
    for i in range(first + 2, last):
        if is_topic(&phrases.items[i]) and phrases.items[i - 1].marks & COPULA:
            found = last = i - 1
            break
    marks = phrases.items[last].marks
    if marks & DEFINES and marks & VERB:
        while found > first and not phrases.items[found].marks & OBJECT:
            found -= 1
    elif marks & PREDICATE and not marks & COPULA:
        for found in range(first + 1, last + 1):
            marks = phrases.items[found].marks
            if marks & COPULA and not marks & EMBEDDED or (
                marks & COMMA and marks & PARTICLE and not marks & (CASE | PREDICATE)
            ):
                break
        else:
            return -1
    while found > first + 1 and phrases.items[found].marks & LIGHT:
        found -= 1
    return found if found > first and phrases.items[found].marks & NOUN else -1


cdef bint precedes_name(Phrases phrases, int i, int first) except -1:
    """Return whether a phrase is a modifier or an adverb, and no part of the name after it."""
    cdef uint32_t marks = phrases.items[i].marks
    if phrases.items[i].end == phrases.items[i + 1].start:
        return False
    if marks & PARTICLE:
        return not marks & CASE
    return marks & ADNOMINAL or marks & LINKS and i == first


def read_lead(Phrases phrases not None):
    """Return what the lead sentence names and defines, as the fields of `articles.Lead`.

    They are the name, the index of its phrase or -1, whether it has a part in brackets, the id of
    its entity label, and the text and the id of the noun that says what kind of thing it is.
    """
    cdef int first, last, topic, noun, start, i
    first, last, topic = lead_phrases(phrases)
    if last < 0:
        return "", -1, False, 0, "", 0
    noun = find_class_noun(phrases, topic if topic >= 0 else first - 1, last)
    noun_text, noun_key = "", 0
    if noun >= 0:
        noun_text = phrases.text[phrases.items[noun].noun_start : phrases.items[noun].noun_end]
        noun_key = phrases.items[noun].noun
    if topic < 0 or phrases.items[topic].marks & PRONOUN:
        return "", -1, False, 0, noun_text, noun_key
    cdef uint32_t marks = 0
    cdef bint quoted = not phrases.text[phrases.items[first].start].isalnum()
    start = first
    for i in range(first, topic + 1):
        marks |= phrases.items[i].marks
        if i < topic and not (quoted or marks & BRACKETED) and precedes_name(phrases, i, first):
            start = i + 1
    if phrases.items[start].marks & DEMONSTRATIVE and start < topic:
        return "", -1, False, 0, noun_text, noun_key
    name = phrases.text[phrases.items[start].start : phrases.items[topic].noun_end]
    return name, topic, marks & BRACKETED != 0, phrases.items[topic].label, noun_text, noun_key
