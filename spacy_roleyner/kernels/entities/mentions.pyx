"""What the rest of a text says of each candidate."""

from libc.stdint cimport uint32_t, uint64_t
from libcpp.algorithm cimport sort

from ..core.hashing cimport mix

# The surest few mentions of a string are enough, and keep a text that repeats it linear.
cdef size_t CONSULTED = 8


cdef inline int sureness(float score) noexcept nogil:
    return (score > 0.2) + (score > 0.6) + (score > 0.95)


cdef int compare_mentions(
    Units units, const vector[Candidate]& candidates, vector[Mention]& mentions
) except -1 nogil:
    """Fill `mentions` with how sure each candidate's string is elsewhere in the text."""
    cdef vector[uint64_t] order
    cdef size_t index, first = 0, at, own
    cdef uint32_t spelling
    cdef int i
    cdef const Candidate* other
    mentions.assign(candidates.size(), Mention(0, 0))
    # Sorting brings equal strings together, the surest first. The low 30 bits are the index.
    for index in range(min(candidates.size(), <size_t>1 << 30)):
        spelling = 1
        for i in range(candidates[index].start, candidates[index].end):
            spelling = mix(spelling, units.items[i].spelling)
        order.push_back(
            <uint64_t>spelling << 32 | <uint64_t>(3 - sureness(candidates[index].score)) << 30 | index
        )
    sort(order.begin(), order.end())
    for index in range(order.size()):
        if order[index] >> 32 != order[first] >> 32:
            first = index
        own = order[index] & 0x3FFFFFFF
        for at in range(first, min(order.size(), first + CONSULTED)):
            if order[at] >> 32 != order[first] >> 32:
                break
            other = &candidates[order[at] & 0x3FFFFFFF]
            if other.start == candidates[own].start:
                continue
            if other.label == candidates[own].label:
                mentions[own].same = max(mentions[own].same, sureness(other.score))
            else:
                mentions[own].other = max(mentions[own].other, sureness(other.score))
    return 0
