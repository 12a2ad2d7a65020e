"""Finds dates and amounts by a language's table of patterns."""

cimport cython

from ..text.units cimport CHARACTER, DIGIT, HIDDEN, KIND_SHIFT, Unit, admits_name

# Patterns tell these from other decimals and ratios, though the models do not.
DOTTED_DATE, CLOCK = "DK"
# It follows the last unit of a sentence.
END = "\n"


cdef int read_fields(Units units, Unit unit, int* values, int* digits) noexcept nogil:
    """Read up to three numbers that signs part, and return how many there are in all."""
    cdef int count = 0, i
    cdef uint32_t character
    values[0] = values[1] = values[2] = digits[0] = digits[1] = digits[2] = 0
    for i in range(unit.start, min(unit.end, unit.start + 16)):
        character = units.folded[i]
        if character >> KIND_SHIFT == DIGIT:
            if count < 3 and digits[count] < 5:
                values[count] = 10 * values[count] + min((character & CHARACTER) - c"0", 9)
                digits[count] += 1
        elif character >> KIND_SHIFT != HIDDEN:
            count += 1
    return count + 1


cdef int read_shapes(Units units, int start, int end, vector[uint32_t]& shapes) except -1 nogil:
    """Fill `shapes` with the symbols of some units as patterns see them, and then with `END`."""
    cdef int[3] values, digits
    cdef int i, count
    shapes.assign(units.symbols.data() + start, units.symbols.data() + end)
    shapes.push_back(c"\n")
    for i in range(end - start):
        if shapes[i] != c"0" and shapes[i] != c"8":
            continue
        count = read_fields(units, units.items[start + i], values, digits)
        if shapes[i] == c"0":
            if count == 3 and 1000 <= values[0] < 2200 and 0 < values[1] < 13 and 0 < values[2] < 32:
                shapes[i] = c"D"
        elif digits[0] < 3 and values[0] <= 24 and digits[1] == 2 and values[1] < 60:
            if count == 2 or (count == 3 and digits[2] == 2 and values[2] < 60):
                shapes[i] = c"K"
    return 0


@cython.final
cdef class Recognizer:
    """An automaton, and what a match of each of its patterns means.

    A row of `rules` is a label or None, how many units at the start and at the end of a match are
    only its context, and whether it overrules a model. A match with no label is passed over.
    `labels` lists those that occur.
    """

    def __cinit__(self, Automaton automaton not None, rules):
        self.automaton = automaton
        self.labels = tuple(dict.fromkeys([rule[0] for rule in rules if rule[0]]))
        for label, before, after, is_sure in rules:
            if before < 0 or after < 0:
                raise ValueError("A rule's context cannot be negative.")
            number = self.labels.index(label) if label else ABSENT
            self.rules.push_back(Rule(number, before, after, is_sure))
        if <size_t>automaton.patterns > self.rules.size():
            raise ValueError("Expected a rule for each pattern.")

    def find(self, Units units not None):
        """Return the longest matches from left to right, as `(start, end, label)` in characters."""
        cdef vector[uint32_t] shapes
        cdef Recognized found
        cdef size_t sentence
        cdef int first, at, start, end
        cdef list rows = []
        units.scan()
        for sentence in range(1, units.bounds.size()):
            first, at = units.bounds[sentence - 1], 0
            read_shapes(units, first, units.bounds[sentence], shapes)
            while at < <int>shapes.size() - 1:
                found = self.match(shapes.data(), at, shapes.size())
                start, end = first + found.start, min(first + found.end, units.bounds[sentence])
                if found.label != ABSENT and start < end and admits_name(units, start, end):
                    rows.append(
                        (units.items[start].start, units.items[end - 1].end, self.labels[found.label])
                    )
                at = max(at + 1, found.end)
        return rows
