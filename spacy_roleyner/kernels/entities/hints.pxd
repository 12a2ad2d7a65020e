# Looks up a user's weighed words among the hints of a text's units.

from libcpp.vector cimport vector

from ..text.units cimport Hint, Units


cdef inline size_t first_hint(Units units, int start) noexcept nogil:
    """Return the index of the first hint that starts at or after a unit."""
    cdef size_t low = 0, high = units.hints.size(), middle
    while low < high:
        middle = (low + high) // 2
        if units.hints[middle].start < start:
            low = middle + 1
        else:
            high = middle
    return low


cdef inline float hint_weight(Units units, int start, int end) noexcept nogil:
    """Return the weight of the hint that has exactly these units, or 0."""
    cdef size_t at = first_hint(units, start)
    while at < units.hints.size() and units.hints[at].start == start:
        if units.hints[at].end == end:
            return units.hints[at].weight
        at += 1
    return 0


cdef inline float weight_inside(
    Units units, int start, int end, vector[float]& sums
) except -1 nogil:
    """Return the most that hints can gain inside a stretch without overlapping."""
    cdef size_t at = first_hint(units, start)
    cdef Hint hint
    cdef int i
    sums.assign(end - start + 1, 0)
    for i in range(start, end):
        sums[i + 1 - start] = max(sums[i + 1 - start], sums[i - start])
        while at < units.hints.size() and units.hints[at].start == i:
            hint, at = units.hints[at], at + 1
            if hint.end <= end:
                sums[hint.end - start] = max(sums[hint.end - start], sums[i - start] + hint.gain)
    return sums[end - start]
