"""Describes each predicate's clause as a row of facts."""

from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from .phrases cimport (
    ADJECTIVE, ADNOMINAL, ADVERBIAL, CASE, COMMA, COPULA, DEFINES, DEMONSTRATIVE, EMBEDDED,
    GENITIVE, LIGHT, LINKS, NOUN, OBJECT, PARTICLE, PREDICATE, PRONOUN, STARTS_PARAGRAPH, SUBJECT,
    TOPIC, Phrase, Phrases, is_topic,
)

import numpy as np

# What a noun is to the entry. Up to SAME_KIND, it surely means the entry.
cpdef enum Mention:
    NO_MENTION, LEAD_TOPIC, TITLE, SHORT_TITLE, A_PRONOUN, SAME_KIND, POINTED_AT, CLASS_NOUN,
    POSSESSED, UNRELATED

# A gap, an age or a depth is a bucket. A word, a tag or a particle is a hash. 0 means none.
cdef struct Clause:
    uint32_t nothing
    # For restoring the text
    uint32_t start, end, sentence_start, clause_start, after_subject, states_entry, describes_entry
    uint32_t embedded
    # The article
    uint32_t entry_class, entry_noun, sentence, paragraph
    # The predicate, and the noun of a copula
    uint32_t verb, verb_tag, shape, auxiliary, ending, ending_tag, own_noun, own_mention
    # Its arguments
    uint32_t has_subject, own_subject, subject_class, subject_noun, subject_gap
    uint32_t has_object, own_object, object_class, object_noun
    uint32_t particles, obliques, word_before, particle_before
    # The last topic before it, and the subject of the last clause that had one
    uint32_t topic_mention, topic_noun, topic_class, topic_particle, topic_gap
    uint32_t first_topic, later_topic, rival, rival_class, rival_noun, rival_ending, entry_case
    # Earlier sentences
    uint32_t old_topic, old_topic_class, old_topic_age, entry_age
    # The predicates around it
    uint32_t last_verb, last_ending, next_shape, predicates_left, main_verb, main_subject
    # What it modifies
    uint32_t depth, head_word, head_shape, head_particle, head_mention, head_class, head_gap
    uint32_t head_subject, governor, word_after, shape_after
    # Left for the lexicon and the deciders to fill
    uint32_t fits_subject, fits_object, matches_subject, matches_object
    uint32_t transitivity, entry_share, class_fit, acceptable

cdef Clause blank
FACTS = tuple(<dict>blank)

cdef enum:
    SHAPES = PREDICATE | EMBEDDED | COMMA | CASE | PARTICLE | DEFINES

cdef struct Note:
    # What is known of a phrase, and of a predicate's arguments. Phrases are -1 where there is none.
    uint32_t mention, noun_class, particles, obliques
    int subject, object, depth, later_topic, next_predicate, predicates_left

cdef struct Discourse:
    # The last topic or main subject of an earlier sentence, and when the entry was last one
    uint32_t mention, noun_class
    int sentence, entry_sentence

cdef object zeros = np.zeros, UINT32 = np.dtype(np.uint32)


cdef inline uint32_t bucket(int count) noexcept:
    return count if count < 4 else 4 if count < 7 else 5


cdef inline bint means_entry(uint32_t mention) noexcept:
    return NO_MENTION < mention <= SAME_KIND


cdef uint32_t find_mention(
    Phrases phrases, int i, int first, str entry, str names, uint32_t entry_noun, bint same_class
) except? 0:
    cdef Phrase* phrase = &phrases.items[i]
    cdef uint32_t before = phrases.items[i - 1].marks if i > first else 0
    if phrase.marks & PRONOUN:
        return A_PRONOUN
    if entry:
        if phrases.text.endswith(entry, 0, phrase.noun_end) and (
            phrase.noun_end - len(entry) <= phrase.noun_start
        ) and (len(entry) > 1 or phrase.noun_end - phrase.start == 1):
            return TITLE
        if phrase.marks & (TOPIC | SUBJECT) and 1 < phrase.noun_end - phrase.start < len(names):
            if not before & (NOUN | ADNOMINAL) or before & PARTICLE and not before & GENITIVE:
                if phrases.text[phrase.start : phrase.noun_end] in names:
                    return SHORT_TITLE
    if before & DEMONSTRATIVE:
        return SAME_KIND if phrase.noun == entry_noun or same_class else POINTED_AT
    if phrase.noun == entry_noun:
        return CLASS_NOUN
    return POSSESSED if before & GENITIVE else UNRELATED


cdef void note_arguments(Phrase* phrases, Note* notes, int first, int last) noexcept:
    cdef int i, head, topic = -1, predicate = -1, left = 0
    cdef uint32_t marks
    for i in range(last, first - 1, -1):
        head, marks = phrases[i].head, phrases[i].marks
        notes[i].later_topic, notes[i].next_predicate = topic, predicate
        notes[i].predicates_left = left
        notes[i].depth = 0 if head < 0 else notes[head].depth + 1
        topic = i if is_topic(phrases + i) else topic
        if marks & PREDICATE:
            predicate, left = i, left + 1
        if head < 0 or marks & (TOPIC | GENITIVE) or not phrases[head].marks & PREDICATE:
            continue
        if marks & SUBJECT:
            notes[head].subject = max(notes[head].subject, i)
        elif marks & OBJECT:
            notes[head].object = max(notes[head].object, i)
        elif marks & PARTICLE and not marks & CASE:
            # Sums, since the order of arguments is free
            notes[head].particles += phrases[i].particle
            notes[head].obliques += mix(phrases[i].particle, notes[i].noun_class)


cdef void describe_clause(Clause* row, Phrase* phrases, Note* notes, int i, int first) noexcept:
    cdef Phrase* phrase = phrases + i
    cdef Note* note = notes + i
    row.start, row.end = phrase.start, phrase.end
    row.verb, row.verb_tag = phrase.verb, phrase.tag
    row.shape, row.auxiliary = phrase.marks & SHAPES, phrase.auxiliary
    row.ending, row.ending_tag = mix(phrase.ending, phrase.particle), phrase.ending_tag
    row.embedded = phrase.marks & EMBEDDED != 0
    row.particles, row.obliques = note.particles, note.obliques
    if phrase.marks & COPULA:
        row.own_noun, row.own_mention = phrase.noun, note.mention
    if note.subject >= 0:
        row.has_subject, row.own_subject = 1, notes[note.subject].mention
        row.subject_class = notes[note.subject].noun_class
        row.subject_noun = phrases[note.subject].noun
        row.subject_gap = bucket(i - note.subject)
        row.after_subject = phrases[note.subject + 1].start
    if note.object >= 0:
        row.has_object, row.own_object = 1, notes[note.object].mention
        row.object_class = notes[note.object].noun_class
        row.object_noun = phrases[note.object].noun
    if i > first:
        row.word_before = word_of(phrase - 1)
        row.particle_before = mix(phrases[i - 1].particle, phrases[i - 1].marks & SHAPES)


cdef inline uint32_t word_of(Phrase* phrase) noexcept:
    return phrase.verb if phrase.marks & PREDICATE and not phrase.marks & COPULA else phrase.noun


cdef void describe_head(Clause* row, Phrase* phrases, Note* notes, int i, int last) noexcept:
    cdef Note* note = notes + i
    cdef int head = phrases[i].head
    row.depth, row.predicates_left = bucket(note.depth), bucket(note.predicates_left)
    row.main_verb = phrases[last].verb
    if notes[last].subject >= 0:
        row.main_subject = 2 * notes[notes[last].subject].mention + (notes[last].subject > i)
    if note.later_topic >= 0:
        row.later_topic = notes[note.later_topic].mention
    if note.next_predicate >= 0:
        row.next_shape = phrases[note.next_predicate].marks & SHAPES
    if head < 0:
        return
    row.word_after, row.shape_after = word_of(phrases + i + 1), phrases[i + 1].marks & SHAPES
    row.head_word, row.head_particle = word_of(phrases + head), phrases[head].particle
    row.head_shape = mix(phrases[head].marks & SHAPES, head == last)
    row.head_mention, row.head_class = notes[head].mention, notes[head].noun_class
    row.head_gap = 2 * bucket(head - i) + (0 <= note.next_predicate < head)
    if notes[head].subject >= 0:
        row.head_subject = 1 + (notes[head].subject > i)
    if phrases[head].head >= 0:
        row.governor = word_of(phrases + phrases[head].head)
    # Such a clause comes before the entry or its class noun, so the entry cannot go into it.
    row.describes_entry = phrases[i].marks & ADNOMINAL and (
        notes[head].mention <= CLASS_NOUN or phrases[head].marks & COPULA
    ) or not phrases[i].marks & EMBEDDED and phrases[head].marks & ADNOMINAL


cdef inline bint is_quoted(Phrase* phrase) noexcept:
    """Return whether a predicate is bound to the next, so that nothing can go between them.

    The two predicates of 들나리라고 한다 are an example.
    """
    cdef uint32_t following = phrase[1].marks
    return following & PREDICATE and not phrase.marks & COMMA and (
        phrase.marks & COPULA or following & LIGHT and not following & NOUN
    )


cdef Clause* describe_sentence(
    Clause* row, Phrase* phrases, Note* notes, int first, int last, int sentence, Discourse* past
) noexcept:
    cdef int i, topic = -1, first_topic = -1, rival = -1, predicate = -1, clauses = 0, start = first
    cdef int opening = first + (first < last and phrases[first].marks & LINKS != 0)
    cdef uint32_t entry_case = 0
    cdef bint stated = False
    cdef Discourse before = past[0]
    for i in range(first, last + 1):
        if means_entry(notes[i].mention) and phrases[i].marks & (TOPIC | SUBJECT) or (
            notes[i].mention == TITLE and not phrases[i].marks & GENITIVE
        ):
            stated = True
    for i in range(first, last + 1):
        if i == start < last and phrases[i].marks & LINKS:
            start += 1
        if phrases[i].marks & PREDICATE:
            describe_clause(row, phrases, notes, i, first)
            describe_head(row, phrases, notes, i, last)
            row.sentence, row.sentence_start = bucket(sentence), phrases[opening].start
            row.paragraph = phrases[first].marks & STARTS_PARAGRAPH
            row.clause_start = phrases[min(start, i)].start
            row.states_entry, row.entry_case = stated, entry_case
            row.old_topic, row.old_topic_class = before.mention, before.noun_class
            row.old_topic_age = bucket(sentence - before.sentence)
            row.entry_age = bucket(sentence - before.entry_sentence)
            if topic >= 0:
                row.topic_mention, row.topic_noun = notes[topic].mention, phrases[topic].noun
                row.topic_class, row.topic_gap = notes[topic].noun_class, bucket(clauses)
                row.topic_particle = phrases[topic].particle
                row.first_topic = notes[first_topic].mention
            if rival >= 0:
                row.rival = 2 * notes[rival].mention + (rival > topic)
                row.rival_class, row.rival_noun = notes[rival].noun_class, phrases[rival].noun
                row.rival_ending = phrases[phrases[rival].head].ending
            if predicate >= 0:
                row.last_verb, row.last_ending = phrases[predicate].verb, phrases[predicate].ending
            row += 1
            if phrases[i].marks & ADVERBIAL and not phrases[i].marks & (ADNOMINAL | ADJECTIVE):
                start = i + 1
            if not phrases[i].marks & EMBEDDED:
                predicate, clauses = i, clauses + 1
                start = start if i < last and is_quoted(phrases + i) else i + 1
                if notes[i].subject >= 0:
                    rival = notes[i].subject
                    if topic < 0 or means_entry(notes[rival].mention):
                        remember(past, notes + rival, sentence)
        elif is_topic(phrases + i):
            if topic < 0:
                first_topic = i
                remember(past, notes + i, sentence)
            topic, clauses = i, 0
        if means_entry(notes[i].mention):
            entry_case = phrases[i].marks & (CASE | PARTICLE | NOUN)
    return row


cdef inline void remember(Discourse* past, Note* note, int sentence) noexcept:
    past.mention, past.noun_class, past.sentence = note.mention, note.noun_class, sentence
    if means_entry(note.mention):
        past.entry_sentence = sentence


def describe(
    Phrases phrases not None,
    str entry not None,
    str names not None,
    uint32_t entry_class,
    uint32_t entry_noun,
    int topic,
    dict classes not None,
):
    """Return a row of facts for each predicate of an article, with the columns of `FACTS`.

    `entry` is the word that the article is about, and `names` holds all that it is called.
    `entry_class` is its class, and `entry_noun` the id of the noun that the lead defines it by.
    `topic` is the phrase that names the entry in the lead, or -1 in a passage that has no lead.
    `classes` gives the class of a noun or of an entity label.
    """
    cdef int count = phrases.items.size(), predicates = 0, i, first, last
    cdef int sentences = phrases.bounds.size(), sentence, number = 0 if topic >= 0 else 4
    cdef bint same_class
    cdef vector[Note] notes = vector[Note](count)
    cdef Phrase* items = phrases.items.data()
    for sentence in range(1, sentences):
        first, last = phrases.bounds[sentence - 1], phrases.bounds[sentence] - 1
        for i in range(first, last + 1):
            notes[i].subject = notes[i].object = -1
            notes[i].mention = UNRELATED
            predicates += items[i].marks & PREDICATE != 0
            if items[i].marks & NOUN and items[i].marks & (PARTICLE | COPULA | COMMA | CASE):
                notes[i].noun_class = classes.get(items[i].label) or classes.get(items[i].noun, 0)
                same_class = 0 < entry_class == notes[i].noun_class
                notes[i].mention = LEAD_TOPIC if i == topic else find_mention(
                    phrases, i, first, entry, names, entry_noun, same_class
                )
                if means_entry(notes[i].mention):
                    notes[i].noun_class = entry_class
        note_arguments(items, notes.data(), first, last)
    result = zeros((predicates, len(FACTS)), UINT32)
    if not predicates:
        return result
    cdef uint32_t[:, ::1] facts = result
    cdef Clause* rows = <Clause*>&facts[0, 0]
    cdef Clause* row = rows
    cdef Discourse past = Discourse(NO_MENTION, 0, -9, -9)
    for sentence in range(1, sentences):
        first, last = phrases.bounds[sentence - 1], phrases.bounds[sentence] - 1
        row = describe_sentence(row, items, notes.data(), first, last, number, &past)
        number += last >= topic
    for i in range(predicates):
        rows[i].entry_class, rows[i].entry_noun = entry_class, entry_noun
    return result
