"""Scans a line for the stops that may end a sentence, and pairs its quotation marks and brackets.

Most stops are plain, and are settled here. The rules of `text/sentences.py` judge the others.
"""

from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

import numpy as np

cdef enum:
    DEEPEST = 8  # The most marks that stay open at once
    LONGEST_ABBREVIATION = 6
    INSIDE = 1  # spaCy's code for IOB

cdef enum Column:
    START
    IOB
    MARK

cdef struct Pair:
    Py_ssize_t opener, closer

cdef object empty = np.empty, UINT64 = np.dtype(np.uint64)


cdef inline Py_UCS4 letter_at(str line, Py_ssize_t i) noexcept:
    """Return the character at `i`, or a space beyond the line's ends."""
    if 0 <= i < len(line):
        return line[i]
    return " "


cdef inline bint is_stop(Py_UCS4 letter) noexcept:
    return letter in ".!?。！？…．｡‼⁇⁈⁉"


cdef inline bint is_line_break(Py_UCS4 letter) noexcept:
    return letter in "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"


cdef inline bint is_closer(Py_UCS4 letter) noexcept:
    return letter in "”’」』»〞\"'＂》〉>)）]］】〕〗"


cdef inline bint is_latin(Py_UCS4 letter) noexcept:
    return letter < 128 and letter.isalnum()


cdef inline bint is_hangul(Py_UCS4 letter) noexcept:
    return 0xAC00 <= <int>letter <= 0xD7A3


cdef inline Py_UCS4 closer_of(Py_UCS4 letter) noexcept:
    """Return the mark that closes an opening one, or 0 for any other character."""
    if letter in "\"'＂":
        return letter
    if letter in "“‘「『〝《〈(（【〔〖":
        return <int>letter + 1
    if letter in "<[［":
        return <int>letter + 2
    return 0xBB if letter == "«" else 0


cdef inline bint closes(Py_UCS4 mark, Py_UCS4 opener) noexcept:
    # People mix the two widths of a bracket, and straight with curly quotation marks.
    return (
        mark == closer_of(opener)
        or (opener in "(（" and mark in ")）")
        or (opener in "[［" and mark in "]］")
        or (opener in "“\"" and mark in "”\"")
    )


cdef bint is_no_mark(str line, Py_ssize_t i) noexcept:
    """Whether this is an apostrophe, or part of a year as in '21, a smiley or a comparison."""
    cdef Py_UCS4 mark = line[i], before = letter_at(line, i - 1), after = letter_at(line, i + 1)
    if mark in "'‘’":
        if after.isdigit() and letter_at(line, i + 2).isdigit():
            return letter_at(line, i + 3) in ".년s "
        return is_latin(before) and is_latin(after)
    if mark in "()":
        return not after.isalnum() and (
            before in ":;" or (before == "-" and letter_at(line, i - 2) in ":;")
        )
    if mark == "<":
        return after in " =-" or after.isdigit()
    return mark == ">" and before in " =-"


cdef bint faces_right(str line, Py_ssize_t i) noexcept:
    """Whether a straight quotation mark stands between a space and a word that it opens."""
    cdef Py_UCS4 first = letter_at(line, i + 1), second = letter_at(line, i + 2)
    if not (line[i] in "\"'" and letter_at(line, i - 1).isspace() and first.isalnum()):
        return False
    # Korean reports often have a stray space before the closing mark and its particle.
    return not ((first in "고며" and second == " ") or (first in "라이" and second in "고며라"))


cdef bint faces_left(str line, Py_ssize_t i) noexcept:
    """Whether a straight quotation mark clings to what is before it, as in dogs' tails."""
    cdef Py_UCS4 before = letter_at(line, i - 1)
    if line[i] not in "\"'" or before.isspace():
        return False
    return is_latin(before) or letter_at(line, i + 1).isspace()


cdef int add_mark(
    str line, Py_ssize_t i, int reach, vector[Py_ssize_t]& opened, vector[Pair]& pairs
) except -1:
    """Let the mark at `i` close the nearest of `opened` that it fits, or else open a pair."""
    cdef Py_UCS4 mark = line[i]
    while not opened.empty() and (i - opened[0] > reach or opened.size() > DEEPEST):
        opened.erase(opened.begin())
    cdef Py_ssize_t depth = <Py_ssize_t>opened.size() - 1
    while depth >= 0 and not closes(mark, line[opened[depth]]):
        depth -= 1
    if depth >= 0 and not faces_right(line, i):
        while not pairs.empty() and pairs.back().opener > opened[depth]:
            pairs.pop_back()
        pairs.push_back(Pair(opened[depth], i))
        opened.resize(depth)
    elif closer_of(mark) and not faces_left(line, i):
        if mark in "“‘「『«〝\"'":
            # A quotation does not nest in one of its own kind, so that one was never closed.
            for depth in range(<Py_ssize_t>opened.size() - 1, -1, -1):
                if line[opened[depth]] == mark:
                    opened.erase(opened.begin() + depth)
        opened.push_back(i)
    return 0


cdef bint joins_words(str line, Py_ssize_t start, Py_ssize_t end) noexcept:
    """Whether a stop is the period of 3.5 or a.m, or an ellipsis with no space, as in headlines."""
    cdef Py_UCS4 after = letter_at(line, end)
    if line[start] == "…" and line[end - 1] == "…":
        return after.isalnum() or closer_of(after) != 0
    return end == start + 1 and line[start] == "." and is_latin(after) and (
        is_latin(letter_at(line, start - 1))
    )


cdef Py_ssize_t after_plain_stop(str line, Py_ssize_t i, frozenset abbreviations) except -1:
    """Return where the next sentence starts if the stop at `i` leaves no doubt, and otherwise 0."""
    cdef Py_ssize_t first = i, following = i + 1
    while following < len(line) and line[following] == " ":
        following += 1
    cdef Py_UCS4 stop = line[i], letter = letter_at(line, following)
    if stop in "。！？":
        return following if i and letter.isalnum() and not 0x3130 <= <int>letter < 0x3190 else 0
    if stop not in ".!?" or following == i + 1:
        return 0
    if stop == "." and letter_at(line, i - 1) == "다" and is_hangul(letter_at(line, i - 2)):
        # 라고 and its like go on with the sentence.
        if letter == "이":
            return 0 if letter_at(line, following + 1) in "라란" else following
        return following if is_hangul(letter) and letter not in "라란고며면" else 0
    if not letter.isupper():
        return 0
    while i - first <= LONGEST_ABBREVIATION and 97 <= <int>letter_at(line, first - 1) <= 122:
        first -= 1
    if stop == "." and i - first > LONGEST_ABBREVIATION:
        return following
    if i - first < 2 or letter_at(line, first - 1) != " " or line[first:i] in abbreviations:
        return 0
    return following


cdef bint ends_speech(str line, Py_ssize_t opener, Py_ssize_t stop, Py_ssize_t end) noexcept:
    """Whether a stop closes a Chinese quotation that was introduced, and an ideograph follows."""
    return (
        line[stop] in "。！？"
        and letter_at(line, opener) in "“「"
        and letter_at(line, opener - 1) in "：，"
        and 0x4E00 <= <int>letter_at(line, end) < 0xA000
    )


def may_split(str text not None):
    """Return whether a stop or a line break comes before the last character, at little cost."""
    cdef Py_ssize_t i
    for i in range(len(text) - 1):
        if is_stop(text[i]) or is_line_break(text[i]):
            return True
    return False


def has_line_break(str text not None):
    """Return whether the text has any of the characters at which `str.splitlines` splits."""
    cdef Py_UCS4 letter
    for letter in text:
        if is_line_break(letter):
            return True
    return False


def scan_line(str line not None, int reach, frozenset abbreviations not None):
    """Return the starts after plain stops, the doubtful stops, and the outermost pairs of marks.

    A doubtful stop is its start, its end, the end of the closing marks after it, and the offset of
    the mark that they close or -1. A pair is the offsets of its two marks, which are at most
    `reach` apart. Stops inside a pair, between joined words and at the line's end are left out. A
    period after one of the lower-case `abbreviations` is never plain.
    """
    cdef vector[Py_ssize_t] opened, stops
    cdef vector[Pair] pairs
    cdef Py_ssize_t i, start, end = 0, closed, opener, limit, following, length = len(line)
    cdef size_t nearest = 0
    cdef Py_UCS4 letter
    cdef list plain = [], doubtful = []
    for i in range(length):
        letter = line[i]
        if 0x3040 <= <int>letter < 0xFF00 or 97 <= <int>letter <= 122:
            continue
        if is_stop(letter):
            stops.push_back(i)
        elif (closer_of(letter) or is_closer(letter)) and not is_no_mark(line, i):
            add_mark(line, i, reach, opened, pairs)
    for start in stops:
        if start < end:
            continue
        end = start + 1
        while is_stop(letter_at(line, end)):
            end += 1
        # An ellipsis may be spaced.
        while letter_at(line, end) == " " and letter_at(line, end + 1) == ".":
            if letter_at(line, end + 2).isalnum():
                break
            end += 2
        while nearest < pairs.size() and pairs[nearest].closer < start:
            nearest += 1
        opener, closed, limit = -1, end, pairs[nearest].opener if nearest < pairs.size() else length
        if limit < start:
            while closed < pairs[nearest].closer and (
                line[closed].isspace() or is_closer(line[closed])
            ):
                closed += 1
            if closed < pairs[nearest].closer:
                continue
            opener, closed = limit, closed + 1
            limit = pairs[nearest + 1].opener if nearest + 1 < pairs.size() else length
        while closed < limit and is_closer(line[closed]):
            closed += 1
        if closed >= length or joins_words(line, start, closed):
            continue
        if closed == start + 1:
            following = after_plain_stop(line, start, abbreviations)
        else:
            following = closed if ends_speech(line, opener, start, closed) else 0
        if following:
            plain.append(following)
        else:
            doubtful.append((start, end, closed, opener))
    return plain, doubtful, [(pair.opener, pair.closer) for pair in pairs]


def mark_starts(str text not None, const uint64_t[:, :] tokens not None, list starts not None):
    """Return a column of SENT_START, for sentences that start at the rising offsets `starts`.

    `tokens` are rows of IDX, ENT_IOB and SENT_START. A value that is set there stays. No sentence
    starts inside an entity, on whitespace, or after whitespace that starts one already.
    """
    cdef Py_ssize_t count = tokens.shape[0], i = 0, start
    if tokens.shape[1] != MARK + 1:
        raise ValueError(f"Expected {MARK + 1} attributes of each token.")
    result = empty((count, 1), UINT64)
    cdef uint64_t[:, ::1] marks = result
    for i in range(count):
        if tokens[i, <int>START] >= <uint64_t>len(text):
            raise ValueError("The tokens do not fit the text.")
        marks[i, 0] = tokens[i, <int>MARK] or (<uint64_t>-1 if i else 1)
    i = 0
    for start in starts:
        while i < count and <Py_ssize_t>tokens[i, <int>START] < start:
            i += 1
        if not 0 < i < count or tokens[i, <int>MARK] or tokens[i, <int>IOB] == INSIDE:
            continue
        # Another tokenizer's token may hold the stop and what follows. The start then moves to the
        # next token, unless that would leave a word behind.
        while start < <Py_ssize_t>tokens[i, <int>START] and not letter_at(text, start).isalnum():
            start += 1
        if start < <Py_ssize_t>tokens[i, <int>START] or letter_at(text, start).isspace():
            continue
        if not (tokens[i - 1, <int>MARK] == 1 and text[tokens[i - 1, <int>START]].isspace()):
            marks[i, 0] = 1
    return result
