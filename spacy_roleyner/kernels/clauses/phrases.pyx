"""Groups tokens into phrases, and attaches each phrase to its head.

A phrase is a content word with its particles, endings and auxiliaries: a spaced word in Korean,
a bunsetsu in Japanese. Heads come last in both languages.
"""

cimport cython
from libc.stdint cimport int64_t, uint64_t

from ..core.hashing cimport mix

import numpy as np

cdef enum:
    LONGEST_BRACKET = 200  # In tokens. One that stays open for longer is a slip.

cdef object zeros = np.zeros, UINT32 = np.dtype(np.uint32)


cdef int check_tokens(str text, const uint64_t[:, :] tokens) except -1:
    cdef Py_ssize_t i
    cdef uint64_t start, end = 0, length = len(text)
    if tokens.shape[1] != COLUMNS or length >= 2**31:
        raise ValueError(f"Expected {COLUMNS} columns for each token, and a shorter text.")
    for i in range(tokens.shape[0]):
        start = tokens[i, START]
        if not (end <= start < length and 0 < tokens[i, LENGTH] <= length - start):
            raise ValueError("The tokens do not fit the text.")
        end = start + tokens[i, LENGTH]
    return 0


cdef inline bint follows_predicate(uint32_t* marks, Py_ssize_t i) noexcept:
    return i > 0 and marks[i - 1] & (ENDING | AUXILIARY) or (
        i > 1 and marks[i - 1] & PARTICLE and marks[i - 2] & (ENDING | AUXILIARY)
    )


cdef uint32_t join_light_verb(uint32_t* marks, Py_ssize_t i) noexcept:
    """Return AUXILIARY if the light verb at `i` continues the predicate before it, or else 0.

    So 할 수 있다 and 하기도 한다 are one predicate each. In the first, 수 is marked as an auxiliary
    too.
    """
    cdef Py_ssize_t j = i - 1 - (i > 0 and marks[i - 1] & PARTICLE != 0)
    if j > 0 and marks[j] & LIGHT and marks[j] & NOUN and marks[j - 1] & ADNOMINAL:
        marks[j] = marks[i - 1] = AUXILIARY
        return AUXILIARY
    return AUXILIARY if 0 <= j < i - 1 and marks[j] & NOMINAL and marks[i - 1] & TOPIC else 0


def mark_morphemes(
    str text not None,
    const uint64_t[:, :] tokens not None,
    dict tags,
    dict lemmas,
    dict particles,
    const uint64_t[:] starts=None,
):
    """Return the `Mark` flags of each Korean token, or None if one's tag is not in `tags`.

    `tokens` are rows as `Phrases` takes them, and `tags` maps a tag's id to its marks. `lemmas`
    maps a lemma to two sets of marks: a token that has any of the first gets the second.
    `particles` gives the marks of the forms that follow a sign. `starts` is 1 for each token that
    starts a sentence. Without it, one starts after a line break, and after a stop and a space.
    """
    check_tokens(text, tokens)
    cdef bint guesses = starts is None
    if not guesses and starts.shape[0] != tokens.shape[0]:
        raise ValueError("Expected a sentence mark for each token.")
    result = zeros(tokens.shape[0], UINT32)
    cdef uint32_t[::1] marks = result
    cdef uint32_t mark, last = 0, pending = STARTS_PHRASE | STARTS_SENTENCE | STARTS_PARAGRAPH
    cdef Py_ssize_t i, j, start, end = 0
    cdef vector[Py_ssize_t] opened
    for i in range(tokens.shape[0]):
        found = tags.get(tokens[i, TAG])
        if found is None:
            return None
        mark, start = found, tokens[i, START]
        if start > end or text[start].isspace():
            pending |= STARTS_PHRASE
            if guesses and last & STOP and opened.empty():
                pending |= STARTS_SENTENCE
        if not guesses and starts[i] == 1:
            pending |= STARTS_PHRASE | STARTS_SENTENCE
        end = start + tokens[i, LENGTH]
        if text[start].isspace():
            marks[i] = IGNORED
            if len((text[start:end] + " ").splitlines()) > 1:
                pending |= STARTS_PARAGRAPH | (STARTS_SENTENCE if guesses else 0)
                opened.clear()
            continue
        if not pending & STARTS_SENTENCE:
            pending &= ~STARTS_PARAGRAPH
        rule = lemmas.get(tokens[i, LEMMA])
        if rule is not None and mark & <uint32_t>(<tuple>rule)[0]:
            mark |= <uint32_t>(<tuple>rule)[1]
        # MeCab cannot see the noun behind a bracket or a quotation mark, and misreads its particle.
        if last & IGNORED and not (pending or last & (COMMA | OPENS) or mark & COPULA):
            mark = particles.get(tokens[i, FORM], mark)
        if mark & ADNOMINAL and (mark | last) & COPULA and text[end - 1] == "란":
            mark = PARTICLE | TOPIC
            if last & COPULA:
                marks[i - 1] = marks[i - 1] & ~COPULA | IGNORED
        elif mark & LIGHT and mark & PREDICATE and not pending & STARTS_SENTENCE:
            mark |= join_light_verb(&marks[0], i)
        elif mark & CLOSES_CLAUSE and last & ADNOMINAL and not pending & STARTS_SENTENCE:
            mark, pending = ENDING | CLOSES_CLAUSE, 0
        elif mark & NOUN and last & ENDING and not last & CLOSES_CLAUSE:
            pending |= STARTS_PHRASE
        if mark & OPENS:
            opened.push_back(i)
        elif mark & CLOSES and not opened.empty():
            if i - opened.back() <= LONGEST_BRACKET:
                for j in range(opened.back(), i):
                    marks[j] = IGNORED | marks[j] & (STARTS_SENTENCE | STARTS_PARAGRAPH)
                mark, pending = mark | BRACKETED, 0
            opened.pop_back()
        if mark & AUXILIARY and not pending & STARTS_SENTENCE and follows_predicate(&marks[0], i):
            pending = 0
        # A quotation may end with a stop, and only what follows the quotation mark tells.
        last = mark | (last & STOP if mark & IGNORED and not mark & COMMA and not pending else 0)
        marks[i], pending = mark | pending, 0
    return result


cdef inline void add_token(Phrase* phrase, uint32_t mark, const uint64_t* token) noexcept:
    cdef int end = token[START] + token[LENGTH]
    if phrase.marks & PREDICATE and (mark | phrase.marks) & (AUXILIARY | CLOSES_CLAUSE):
        if not phrase.auxiliary and mark & AUXILIARY:
            phrase.auxiliary = token[LEMMA]
        mark &= ~(PREDICATE | NOUN | LIGHT | DEFINES | TAKES_COMPLEMENT)
    else:
        phrase.end = end
        if mark & PREDICATE or mark & AUXILIARY:
            mark = mark & ~AUXILIARY if mark & PREDICATE else mark & ~AUXILIARY | VERB
            if not phrase.marks & PREDICATE:
                # 설립 and 되 make one verb, but every copula is the same.
                phrase.verb = mix(0 if mark & COPULA else phrase.noun, token[LEMMA])
                phrase.tag = token[TAG]
            phrase.marks &= ~(CASE | PARTICLE | CLOSES_CLAUSE)
        elif mark & NOUN and not phrase.marks & PREDICATE:
            phrase.marks &= ~(CASE | PARTICLE | LIGHT | PRONOUN | DEMONSTRATIVE)
            phrase.noun, phrase.particle = token[LEMMA], 0
            phrase.noun_start, phrase.noun_end, phrase.label = token[START], end, token[LABEL]
        elif not mark & (PARTICLE | ENDING | PREDICATE) and not phrase.marks & PREDICATE:
            phrase.noun, phrase.noun_end = phrase.noun or token[LEMMA], end
    if mark & ENDING:
        phrase.marks &= ~(ADNOMINAL | NOMINAL | CASE | PARTICLE)
        phrase.ending, phrase.ending_tag, phrase.particle = token[FORM], token[TAG], 0
    elif mark & PARTICLE:
        # 에는 and 으로도 are no topics that could be a subject.
        if phrase.particle and not phrase.marks & CASE and not mark & (GENITIVE | SUBJECT | OBJECT):
            mark &= ~CASE
        phrase.marks &= ~CASE
        phrase.particle = mix(phrase.particle, mark & CASE & ~TOPIC or token[LEMMA])
    phrase.marks = phrase.marks & ~COMMA | mark


@cython.final
cdef class Phrases:
    """The phrases of a text, grouped from its tokens by their `Mark` flags.

    A row of `tokens` is a start and a length in characters, and the ids of the form, lemma, tag and
    entity label. No phrase has a head until `attach` or `follow` is called.
    """

    def __cinit__(
        self,
        str text not None,
        const uint64_t[:, :] tokens not None,
        const uint32_t[::1] marks not None,
    ):
        check_tokens(text, tokens)
        if marks.shape[0] != tokens.shape[0]:
            raise ValueError("Expected marks for each token.")
        cdef uint64_t[COLUMNS] token
        cdef uint32_t pending = STARTS_PHRASE | STARTS_SENTENCE, mark
        cdef int i, column, start = -1
        cdef Phrase* phrase = NULL
        self.text, self.token_count = text, tokens.shape[0]
        for i in range(self.token_count):
            mark = marks[i]
            pending |= mark & (STARTS_PHRASE | STARTS_SENTENCE | STARTS_PARAGRAPH)
            # An opening quotation mark belongs to the phrase that follows it.
            if pending and (start < 0 or mark & STARTS_PHRASE) and not mark & COMMA:
                start = -1 if text[tokens[i, START]].isspace() else tokens[i, START]
            if mark & IGNORED:
                if phrase:
                    phrase.marks |= mark & (COMMA | BRACKETED)
                continue
            if pending:
                if pending & STARTS_SENTENCE:
                    self.bounds.push_back(self.items.size())
                self.items.resize(self.items.size() + 1)
                phrase = &self.items.back()
                phrase.start = tokens[i, START] if start < 0 else start
                phrase.noun_start = phrase.noun_end = tokens[i, START]
                phrase.marks, phrase.head, pending, start = pending, -1, 0, -1
            for column in range(COLUMNS):
                token[column] = tokens[i, column]
            add_token(phrase, mark, token)
            phrase.last_token = i
        self.bounds.push_back(self.items.size())

    def attach(self):
        """Guess the head of each phrase from particles and endings. A sentence's last has none."""
        cdef size_t sentence
        for sentence in range(1, self.bounds.size()):
            self.attach_sentence(self.bounds[sentence - 1], self.bounds[sentence] - 1)

    cdef void attach_sentence(self, int first, int last) noexcept:
        # The nearest of each kind to the right
        cdef int noun = last, predicate = last, full = last, verb = last, main = last, i
        cdef Phrase* phrase
        cdef Phrase* following
        cdef uint32_t marks
        for i in range(last - 1, first - 1, -1):
            phrase, following = &self.items[i], &self.items[i + 1]
            marks = following.marks
            if marks & COPULA or marks & NOUN and not marks & (PREDICATE | GENITIVE) and (
                marks & (PARTICLE | COMMA)
            ):
                noun = i + 1
            if marks & PREDICATE:
                if marks & ADVERBIAL and marks & VERB and not (
                    phrase.marks & (PARTICLE | NOMINAL) and not phrase.marks & (TOPIC | SUBJECT)
                ):
                    # 통해 and 대한 are full verbs unless they follow their own noun.
                    following.marks = marks = marks & ~ADVERBIAL
                predicate = i + 1
                verb = i + 1 if marks & VERB else verb
                full = full if marks & ADVERBIAL else i + 1
                main = main if marks & (ADVERBIAL | ADNOMINAL | NOMINAL) else i + 1
                if marks & TAKES_COMPLEMENT and phrase.marks & SUBJECT:
                    phrase.marks &= ~SUBJECT
            marks = phrase.marks
            if marks & TOPIC:
                phrase.head = main
            elif marks & SUBJECT:
                # In 탁서온이 큰 집을 샀다 the adjective has its own noun, but not in 키가 큰 사람.
                phrase.head = full
                if self.items[full].marks & ADNOMINAL and self.items[full].marks & ADJECTIVE:
                    if phrase.label or marks & PRONOUN or full > i + 2:
                        phrase.head = min(verb, main)
            elif marks & OBJECT:
                phrase.head = predicate if predicate == i + 1 else min(verb, main)
            elif marks & (ADNOMINAL | GENITIVE):
                phrase.head = noun
            elif marks & PREDICATE and not marks & (NOMINAL | ADVERBIAL):
                phrase.head = full if full <= i + 2 and not marks & COMMA else main
            elif marks & NOUN and not marks & (PARTICLE | PREDICATE) or marks & COORDINATE:
                phrase.head = i + 1
            else:
                phrase.head = main if marks & (COMMA | LINKS) else predicate
                if phrase.head > i + 1 and self.items[phrase.head].marks & ADJECTIVE:
                    phrase.head = min(verb, main)

    def follow(self, const int64_t[::1] heads not None, const uint32_t[::1] cases not None):
        """Overrule the guessed heads with a dependency parse, where it points to the right.

        `heads` holds the index of each token's head. `cases` holds its SUBJECT or OBJECT mark,
        which goes to a phrase that has no case of its own.
        """
        if heads.shape[0] != self.token_count or cases.shape[0] != self.token_count:
            raise ValueError("Expected a head and a case for each token.")
        cdef vector[int] owners
        cdef int i, token, first = 0, head, last
        cdef size_t sentence
        for i in range(<int>self.items.size()):
            owners.resize(self.items[i].last_token + 1, i)
        for sentence in range(1, self.bounds.size()):
            last = self.bounds[sentence] - 1
            for i in range(self.bounds[sentence - 1], last + 1):
                for token in range(first, self.items[i].last_token + 1):
                    head = owners[heads[token]] if 0 <= heads[token] < <int>owners.size() else -1
                    # A link to the left, as in a list, says nothing of a head-final clause.
                    if i < head <= last and not self.items[i].marks & GENITIVE:
                        self.items[i].head = head
                        if not self.items[i].marks & (CASE | PREDICATE):
                            self.items[i].marks |= cases[token] & (SUBJECT | OBJECT)
                first = self.items[i].last_token + 1

    def links(self):
        """Return each phrase's start and end in characters, its marks, and its head or -1."""
        return [(one.start, one.end, one.marks, one.head) for one in self.items]
