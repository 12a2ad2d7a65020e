"""A text as the models see it: folded, cut into units and sentences, with whitespace left out."""

cimport cython
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData

from libcpp.algorithm cimport stable_sort

from .atoms cimport Atom, read_atom, read_syllable

cdef enum:
    # Longer stretches are split, so that no model's memory grows with the text.
    LONGEST_SENTENCE = 1024
    LONGEST_TITLE = 32
    TITLE_OPEN = 0x300A
    TITLE_CLOSE = 0x300B
    # The flags of `models.FixedSpan`
    ONE_TOKEN = 1
    AN_ENTITY = 2


@cython.final
cdef class Alphabet:
    """A table of each character's folded form, such as its lower case, and of its `Kind`.

    `table` has an item for each code point: the folded one, with the kind in the top byte.
    `find_repairs` is None, or gives for a text the rows of `(start, end, stand_in)` by which it is
    to be read. A stand-in is a code point, which replaces the whole stretch, or a `Repair`.
    """

    def __cinit__(self, const uint32_t[::1] table not None, find_repairs=None):
        if table.shape[0] != 0x110000:
            raise ValueError("An alphabet needs one row for each code point.")
        self.table, self.find_repairs = table, find_repairs

    def repairing(self, find_repairs):
        """Return an alphabet with the same table, which reads each text with these repairs."""
        return Alphabet(self.table, find_repairs)

    def fold(self, str text not None):
        """Return the text with each character in its folded form. The length stays the same."""
        cdef vector[uint32_t] folded
        cdef Py_UCS4 character
        for character in text:
            folded.push_back(self.table[<uint32_t>character] & CHARACTER)
        return as_text(folded)


cdef inline bint is_emoji(int kind) noexcept nogil:
    return kind == EMOJI or kind == FLAG


cdef bint starts_earlier(const Hint& a, const Hint& b) noexcept nogil:
    return a.start < b.start


cdef str as_text(vector[uint32_t]& characters):
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, characters.data(), characters.size())


@cython.final
cdef class Units:
    """A text that is folded by an alphabet, and cut into sentences and units.

    A unit is a character with its combining marks, or a whole number, Latin word, address or emoji
    sequence. Whitespace belongs to no unit. `fixed` holds `models.FixedSpan` rows, whose edges no
    unit crosses.
    """

    def __cinit__(self, Alphabet alphabet not None, text, fixed=()):
        if not isinstance(text, str):
            raise TypeError(f"Expected a str, but got {type(text).__name__}: {text!r:.40}.")
        if len(text) > 2**30:
            raise ValueError(f"A text of {len(text)} characters is too long. Split it first.")
        self.alphabet, self.length = alphabet, len(text)
        self.text = text if type(text) is str else str.__str__(text)
        self.data, self.width = PyUnicode_DATA(self.text), PyUnicode_KIND(self.text)
        cdef int start, end, what, i
        for start, end, what in fixed:
            if not 0 <= start <= end <= self.length:
                raise ValueError(f"The span {start} to {end} lies outside the text.")
            self.marks.resize(self.length + 1)
            self.marks[start] |= CUT
            self.marks[end] |= CUT
            if what & ONE_TOKEN:
                for i in range(start + 1, end):
                    self.marks[i] |= JOIN
            if what & AN_ENTITY:
                for i in range(start, end):
                    self.marks[i] |= TAKEN
        for i in range(<int>self.marks.size()):
            if self.marks[i] & CUT:
                self.marks[i] &= ~JOIN
        if alphabet.find_repairs is None:
            return
        for start, end, what in alphabet.find_repairs(self.text):
            if not (0 <= start < end <= self.length and SEAL <= what < 0x110000):
                raise ValueError(f"The repair from {start} to {end} does not fit the text.")
            self.edits.push_back(Edit(start, end, what))

    @property
    def is_repaired(self):
        """Whether the alphabet found anything to repair in the text."""
        return not self.edits.empty()

    cdef int scan(self) except -1 nogil:
        """Fold the text and cut it into units and sentences, unless that is done already.

        The constructor leaves this work out so that callers can do it without the GIL.
        """
        if self.scanned:
            return 0
        self.folded.resize(self.length + 1)
        cdef uint32_t* folded = self.folded.data()
        cdef const uint32_t* table = &self.alphabet.table[0]
        cdef uint32_t character
        cdef int i
        for i in range(self.length):
            character = PyUnicode_READ(self.width, self.data, i)
            folded[i] = table[character] | (WIDE if character > 127 else 0)
        if self.edits.empty():
            self.cut(folded, <uint8_t*>NULL if self.marks.empty() else self.marks.data(), self.length)
        else:
            self.cut_repaired()
        self.split_sentences()
        self.scanned = True
        return 0

    cdef int cut_repaired(self) except -1 nogil:
        """Cut a copy that has the edits made, and give its units their places in the text."""
        cdef vector[uint32_t] folded
        cdef vector[uint8_t] marks, edges = self.marks
        cdef vector[int] origins
        cdef Edit edit
        cdef int i, carried = 0
        edges.resize(self.length + 1)
        for edit in self.edits:
            if edit.stand_in == SEAL:
                edges[edit.start] |= 0 if edges[edit.start] & JOIN else CUT | WALL
                edges[edit.end] |= 0 if edges[edit.end] & JOIN else CUT | WALL
                continue
            for i in range(edit.start, edit.end):
                self.folded[i] = self.folded[i] & CHARACTER | <uint32_t>HIDDEN << KIND_SHIFT
            if edit.stand_in >= 0:
                self.folded[edit.start] = self.alphabet.table[edit.stand_in]
            elif edit.stand_in == BRIDGE:
                edges[edit.end] |= APART
        for i in range(self.length + 1):
            if self.folded[i] >> KIND_SHIFT == HIDDEN:
                carried |= edges[i] & (CUT | WALL)
                continue
            folded.push_back(self.folded[i])
            marks.push_back(edges[i] & ~JOIN | carried if carried else edges[i])
            origins.push_back(i)
            carried = 0
        self.cut(folded.data(), marks.data(), folded.size() - 1)
        for i in range(self.count):
            self.items[i].start = origins[self.items[i].start]
            self.items[i].end = origins[self.items[i].end - 1] + 1
        self.items[self.count].start = self.items[self.count].end = self.length
        return 0

    cdef int cut(self, const uint32_t* folded, const uint8_t* fixed, int length) except -1 nogil:
        """Make the units of folded characters, which respect their `fixed` marks if there are any."""
        self.items.resize(length + 1)
        self.symbols.resize(length + 1)
        cdef Unit* items = self.items.data()
        cdef int i, start = 0, count = 0, limit = 0 if fixed else length, kind
        cdef uint8_t marks = 0, seen = 0, spaced
        cdef uint32_t spelling
        cdef Atom atom
        while start < length:
            kind = folded[start] >> KIND_SHIFT
            if kind >= SPACE:
                start, marks = start + 1, CUT if count else 0
                continue
            spaced = marks
            if marks and kind <= NUMERAL and items[count - 1].kind <= NUMERAL:
                marks |= WALL
            # No corpus shows that an emoji is a word by itself.
            if count and (is_emoji(kind) or is_emoji(items[count - 1].kind)):
                marks |= CUT | WALL
            if fixed:
                marks = (0 if fixed[start] & JOIN else marks) | fixed[start]
                if count == 0:
                    marks &= ~JOIN
                while limit <= start or (limit < length and not fixed[limit] & CUT):
                    limit += 1
            spelling = folded[start] & CHARACTER
            atom = Atom(start + 1, spelling)
            if kind == SYLLABLE:
                atom = read_syllable(folded, start, limit)
                spelling = atom.symbol
            elif DIGIT <= kind <= UPPER or kind == FLAG or folded[start + 1] >> KIND_SHIFT == MARK:
                atom = read_atom(folded, start, limit)
                for i in range(start + 1, atom.end):
                    if folded[i] >> KIND_SHIFT != MARK:
                        spelling = mix(spelling * 31, folded[i] & CHARACTER)
            items[count] = Unit(start, atom.end, spelling, kind, marks, spaced)
            self.symbols[count] = atom.symbol
            seen |= marks
            start, count, marks = atom.end, count + 1, 0
        items[count] = Unit(length, length, 0, SPACE, 0, 0)
        self.symbols.resize(count)
        self.count, self.constrained = count, seen != 0
        return 0

    cdef int split_sentences(self) except -1 nogil:
        cdef Unit* items = self.items.data()
        cdef int i, at, start = 0, pause = 0, title_end = 0
        cdef bint stopped = False, split
        self.bounds.assign(1, 0)
        for i in range(self.count):
            split = stopped and items[i].kind != STOP and items[i].kind != CLOSER
            if items[i].marks & CUT and i:
                for at in range(items[i - 1].end, items[i].start):
                    split |= self.folded[at] >> KIND_SHIFT == NEWLINE
            if split:
                stopped, title_end = False, 0
            elif i - start >= LONGEST_SENTENCE:
                if pause > start:
                    start = pause
                    self.bounds.push_back(start)
                else:
                    split = True
            if split and not items[i].marks & JOIN:
                start = i
                self.bounds.push_back(start)
            if items[i].kind == SYLLABLE:
                if items[i + 1].marks == CUT and i + 1 - start < LONGEST_SENTENCE:
                    pause = i + 1
            elif items[i].kind >= SIGN:
                if not items[i + 1].marks & JOIN:
                    pause = i + 1 if i + 1 - start < LONGEST_SENTENCE else pause
                if self.symbols[i] == TITLE_OPEN:
                    title_end = i + LONGEST_TITLE
                elif self.symbols[i] == TITLE_CLOSE:
                    title_end = 0
                elif items[i].kind == STOP and i >= title_end:
                    stopped = True
                elif self.symbols[i] == c"." and i and items[i - 1].kind == SYLLABLE:
                    stopped = True
        if self.count:
            self.bounds.push_back(self.count)
        return 0

    cdef int starting_at(self, int offset) noexcept nogil:
        """Return the index of the first unit that starts at or after a character offset."""
        cdef int low = 0, high = self.count, middle
        while low < high:
            middle = (low + high) // 2
            if self.items[middle].start < offset:
                low = middle + 1
            else:
                high = middle
        return low

    cdef int ending_at(self, int offset) noexcept nogil:
        """Return the index after the unit that ends exactly at a character offset, or -1."""
        cdef int edge = self.starting_at(offset)
        return edge if edge and self.items[edge - 1].end == offset else -1

    def __len__(self):
        """Return the number of units."""
        self.scan()
        return self.count

    def add_hints(self, rows):
        """Take a user's weighed words, as `(start, end, weight)` in characters, for a decider.

        Any that cuts a unit, or a fixed span, is left out.
        """
        self.scan()
        cdef int start, end, first, last
        cdef float weight
        for start, end, weight in rows:
            first, last = self.starting_at(start), self.ending_at(end)
            if first < last and self.items[first].start == start:
                if admits(self, first, last, 0, TAKEN) and not self.is_cut_inside(first, last):
                    self.hints.push_back(Hint(first, last, weight, 0))
        stable_sort(self.hints.begin(), self.hints.end(), &starts_earlier)

    cdef bint is_cut_inside(self, int first, int last) noexcept:
        cdef int i
        if self.marks.empty():
            return False
        for i in range(self.items[first].start + 1, self.items[last - 1].end):
            if self.marks[i] & CUT:
                return True
        return False

    def spell(self):
        """Return a string with one symbol for each unit.

        That is its folded character or, for a number, Latin word or address, a code for its shape.
        """
        self.scan()
        return as_text(self.symbols)

    def offsets(self):
        """Return the `(start, end)` of each unit, in characters."""
        self.scan()
        cdef int i
        return [(self.items[i].start, self.items[i].end) for i in range(self.count)]

    def sentences(self):
        """Return the `(start, end)` of each sentence, in units."""
        self.scan()
        cdef size_t i
        return [(self.bounds[i - 1], self.bounds[i]) for i in range(1, self.bounds.size())]

    def admits_name(self, int start, int end):
        """Return whether a span of characters is whole units, and nothing bars a name there."""
        self.scan()
        cdef int first = self.starting_at(start), last = self.ending_at(end)
        if first >= last or self.items[first].start != start:
            return False
        return admits(self, first, last, WALL, TAKEN)

    def locate(self, int start, int end):
        """Convert a span from characters to units. Return None if it holds no unit or cuts one."""
        self.scan()
        cdef int first = self.starting_at(start), last = self.starting_at(end)
        if first >= last or self.items[last - 1].end > end:
            return None
        return None if first and self.items[first - 1].end > start else (first, last)
