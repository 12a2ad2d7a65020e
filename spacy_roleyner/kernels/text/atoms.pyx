"""Recognizers for what is never cut: numbers, Latin words, addresses and emoji sequences.

Each number, word or address gets a symbol for its shape. The symbols are ASCII digits and letters,
which cannot stand for themselves, as they only ever occur inside such an atom.
"""

from libc.string cimport strchr, strstr

from .units cimport CHARACTER, DIGIT, EMOJI, FLAG, KIND_SHIFT, LOWER, MARK, UPPER, WIDE

SHORT_NUMBER, THREE_DIGITS, FOUR_DIGITS, LONG_NUMBER, SERIAL_NUMBER, DECIMAL, RATIO = "1345908"
LETTER, LOWER_WORD, TITLE_WORD, UPPER_WORD, CODE, URL, EMAIL, MEASURE = "lwTUcuem"

cdef enum:
    ZERO_WIDTH_JOINER = 0x200D
    MIDDLE_DOT = 0xB7
    # RFC 5321's limit. It also keeps the search for an @ linear.
    LONGEST_MAILBOX = 64

cdef struct Window:
    const uint32_t* folded
    int limit


cdef inline uint32_t char_at(Window text, int i) noexcept nogil:
    return text.folded[i] & CHARACTER if i < text.limit else 0


cdef inline int kind_at(Window text, int i) noexcept nogil:
    return <int>(text.folded[i] >> KIND_SHIFT) if i < text.limit else -1


cdef inline bint is_alphanumeric(Window text, int i) noexcept nogil:
    return DIGIT <= kind_at(text, i) <= UPPER


cdef inline bint is_one_of(Window text, int i, const char* choices) noexcept nogil:
    cdef uint32_t character = char_at(text, i)
    return 0 < character < 128 and strchr(choices, character) != NULL


cdef inline bint is_ascii_or(Window text, int i, const char* choices) noexcept nogil:
    return (is_alphanumeric(text, i) and char_at(text, i) < 128) or is_one_of(text, i, choices)


cdef inline int skip_digits(Window text, int i) noexcept nogil:
    while kind_at(text, i) == DIGIT:
        i += 1
    return i


cdef Atom read_number(Window text, int start) noexcept nogil:
    cdef int end = skip_digits(text, start), digits = end - start
    cdef uint32_t symbol = c"1" if digits <= 2 else c"0" + min(digits, 5) if digits <= 10 else c"9"
    while digits <= 3 and char_at(text, end) == c"," and skip_digits(text, end + 1) == end + 4:
        end, symbol = end + 4, c"5"
    while kind_at(text, end + 1) == DIGIT:
        if char_at(text, end) == c":":
            symbol = c"8"
        elif char_at(text, end) == c"." or char_at(text, end) == MIDDLE_DOT:
            symbol = c"0"
        else:
            break
        end = skip_digits(text, end + 1)
    return Atom(end, symbol)


cdef bint is_measure(Window text, int start, int end) noexcept nogil:
    cdef char[6] word = [c" ", 0, 0, 0, 0, 0]
    cdef int i
    if end - start > 3:
        return False
    for i in range(start, end):
        word[1 + i - start] = min(char_at(text, i), 127)
    word[1 + end - start] = c" "
    return strstr(" nm mm cm dm m km mg g kg ml kw kwh ", word) != NULL


cdef Atom read_word(Window text, int start) noexcept nogil:
    cdef int end = start, lower = 0, upper = 0, digits = 0, kind
    while True:
        kind = kind_at(text, end)
        if not (
            is_alphanumeric(text, end)
            or kind == MARK
            or (is_one_of(text, end, "'-_&.") and is_alphanumeric(text, end + 1))
        ):
            break
        lower += kind == LOWER
        upper += kind == UPPER
        digits += kind == DIGIT
        end += 1
    if digits:
        return Atom(end, c"c")
    if not upper and is_measure(text, start, end):
        return Atom(end, c"m")
    if lower + upper == 1:
        return Atom(end, c"l")
    return Atom(end, c"w" if not upper else c"T" if lower else c"U")


cdef int email_end(Window text, int start) noexcept nogil:
    cdef int end = start, dots = 0
    while end - start < LONGEST_MAILBOX and is_ascii_or(text, end, "._%+-"):
        end += 1
    if char_at(text, end) != c"@" or not is_ascii_or(text, end + 1, ""):
        return start
    end += 1
    while is_ascii_or(text, end, "") or (
        is_one_of(text, end, ".-") and is_ascii_or(text, end + 1, "-")
    ):
        dots += char_at(text, end) == c"."
        end += 1
    return end if dots else start


cdef int url_end(Window text, int start) noexcept nogil:
    cdef int end = start, depth = 0
    while end - start < 8 and is_ascii_or(text, end, ""):
        end += 1
    cdef bint has_scheme = (
        char_at(text, end) == c":" and char_at(text, end + 1) == c"/" == char_at(text, end + 2)
    )
    if not has_scheme:
        while end - start < 256 and is_ascii_or(text, end, ".-"):
            depth += char_at(text, end) == c"."
            end += 1
        # Without a scheme, only a path after a host name tells a URL from a word.
        if not (depth and char_at(text, end) == c"/" and kind_at(text, end - 1) == LOWER):
            return start
        depth = 0
    # A change of width ends it, so a Chinese comma does and an ASCII one does not.
    while is_ascii_or(text, end, "-._~:/?#@!$&*+,;=%|()[]'"):
        depth += is_one_of(text, end, "([") - is_one_of(text, end, ")]")
        if depth < 0 or (text.folded[start] ^ text.folded[end]) & WIDE:
            break
        end += 1
    while is_one_of(text, end - 1, ".,;:!?'(["):
        end -= 1
    return end


cdef Atom read_syllable(const uint32_t* folded, int start, int limit) noexcept nogil:
    """Return the Hangul syllable at `start`, with its letters composed as in NFC."""
    cdef Window text = Window(folded, limit)
    cdef Atom atom = Atom(start + 1, char_at(text, start))
    cdef uint32_t letter
    while kind_at(text, atom.end) == MARK:
        letter, atom.end = char_at(text, atom.end), atom.end + 1
        if 0x1100 <= atom.symbol <= 0x1112 and 0x1161 <= letter <= 0x1175:
            atom.symbol = 0xAC00 + 28 * (21 * (atom.symbol - 0x1100) + letter - 0x1161)
        elif atom.symbol >= 0xAC00 and (atom.symbol - 0xAC00) % 28 == 0:
            atom.symbol += letter - 0x11A7 if 0x11A8 <= letter <= 0x11C2 else 0
    return atom


cdef Atom read_atom(const uint32_t* folded, int start, int limit) noexcept nogil:
    """Return the atom at `start`, which has at least one character and none from `limit` on."""
    cdef Window text = Window(folded, limit)
    cdef Atom atom = Atom(start + 1, char_at(text, start))
    cdef int kind = kind_at(text, start), end
    if is_alphanumeric(text, start):
        atom = read_number(text, start) if kind == DIGIT else read_word(text, start)
        end = email_end(text, start)
        if end > start:
            atom = Atom(end, c"e")
        elif kind != DIGIT:
            end = url_end(text, start)
            if end > atom.end:
                atom = Atom(end, c"u")
    elif kind == FLAG and kind_at(text, atom.end) == FLAG:
        atom.end += 1
    while kind_at(text, atom.end) == MARK or (
        char_at(text, atom.end - 1) == ZERO_WIDTH_JOINER
        and kind == EMOJI == kind_at(text, atom.end)
    ):
        atom.end += 1
    return atom
