"""The two stages of an analysis: a proposer finds candidates and a decider picks the path.

This is where their compiled forms meet Python values and character offsets.
"""

cimport cython
from cpython.unicode cimport PyUnicode_Substring
from libc.math cimport expf, isfinite
from libcpp.algorithm cimport stable_sort

from ..core.machine cimport Turns
from ..text.units cimport APART, CUT, JOIN, admits_name

# A candidate below this score is no entity unless a lattice picks it. F1 peaks a little under
# one half, since a miss and a false alarm cost about the same and precision runs ahead of recall.
cdef float LOWEST_SCORE = 0.4
cdef Turns turns


cdef bint starts_earlier(const Candidate& a, const Candidate& b) noexcept nogil:
    return a.start < b.start


cdef bint ranks_higher(const Candidate& a, const Candidate& b) noexcept nogil:
    return a.end - a.start > b.end - b.start if a.score == b.score else a.score > b.score


cdef void sort_by_start(vector[Candidate]& candidates, size_t first) noexcept nogil:
    cdef size_t i
    for i in range(first + 1, candidates.size()):
        if candidates[i].start < candidates[i - 1].start:
            stable_sort(candidates.begin() + first, candidates.end(), &starts_earlier)
            return


cdef int keep_best(
    Units units, const vector[Candidate]& candidates, int first_label, vector[Candidate]& entities
) except -1 nogil:
    """Add the likely candidates to `entities`, best first, unless they overlap one there.

    Only labels numbered `first_label` or higher are considered.
    """
    cdef vector[Candidate] ranked
    cdef vector[uint8_t] taken
    cdef Candidate one
    cdef size_t index
    cdef int i
    for index in range(candidates.size()):
        if candidates[index].label >= first_label and candidates[index].score >= LOWEST_SCORE:
            ranked.push_back(candidates[index])
    if ranked.empty():
        return 0
    stable_sort(ranked.begin(), ranked.end(), &ranks_higher)
    taken.resize(units.count)
    for one in entities:
        for i in range(one.start, one.end):
            taken[i] = True
    for one in ranked:
        for i in range(one.start, one.end):
            if taken[i]:
                break
        else:
            for i in range(one.start, one.end):
                taken[i] = True
            entities.push_back(one)
    sort_by_start(entities, 0)
    return 0


cdef list scored_rows(Units units, vector[Candidate]& entities, labels):
    cdef Candidate one
    return [
        (units.items[one.start].start, units.items[one.end - 1].end, labels[one.label], one.score)
        for one in entities
    ]


cdef list cost_rows(Units units, vector[Candidate]& candidates, labels):
    cdef Candidate one
    return [
        [units.items[one.start].start, units.items[one.end - 1].end, labels[one.label], one.cost]
        for one in candidates
    ]


cdef list cut_words(Units units, const uint8_t* cuts):
    """Return the words that `cuts` marks and the runs of whitespace, which join up to the text."""
    cdef list words = []
    cdef int i, at, start = 0, end = 0, following
    cdef bint fixed = not units.marks.empty()
    for i in range(units.count + 1):
        following = units.items[i].start
        if units.items[i].marks & JOIN:
            pass
        elif cuts[i] == HELD:
            pass
        elif cuts[i] or units.items[i].marks & (CUT | APART) or i == 0 or i == units.count:
            if start < end:
                words.append(PyUnicode_Substring(units.text, start, end))
            start = end
            if fixed:
                for at in range(end + 1, following):
                    if units.marks[at] & CUT:
                        words.append(PyUnicode_Substring(units.text, start, at))
                        start = at
            if start < following:
                words.append(PyUnicode_Substring(units.text, start, following))
            start = following
        end = units.items[i].end
    return words


cdef class Proposer:
    """The base of the compiled first stages, which find candidate entities in a text."""

    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil:
        raise NotImplementedError

    def propose(self, Units units not None):
        """Return all candidates, and the likely ones that don't overlap, as entities.

        A candidate is `[start, end, label, cost]` and an entity `(start, end, label, score)`.
        Offsets count characters, and scores run from 0 to 1.
        """
        cdef vector[Candidate] candidates, entities
        with nogil:
            units.scan()
            self.find(units, candidates)
            keep_best(units, candidates, 0, entities)
        return cost_rows(units, candidates, self.labels), scored_rows(units, entities, self.labels)


cdef list read_candidates(Units units, rows, tuple known, vector[Candidate]& candidates):
    """Check rows of `[start, end, label, cost]`, and add them to `candidates` in units.

    Return the labels that their numbers refer to: the `known` ones and then any others.
    """
    cdef list labels = list(known)
    cdef int start = 0, end = 0, first, last
    cdef float cost = 0
    units.scan()
    for row in rows:
        try:
            start, end, label, cost = row
            valid = 0 <= start < end <= units.length and isfinite(cost) and isinstance(label, str)
        except (TypeError, ValueError, OverflowError):
            valid = False
        if not valid:
            raise ValueError(
                f"The entity candidate {row!r} is not [start_char, end_char, label, cost] with a "
                f"finite cost and offsets inside this text of {units.length} characters."
            )
        first, last = units.starting_at(start), units.ending_at(end)
        # One that cuts a number or a Latin word lies on no path.
        if first < last and units.items[first].start == start and admits_name(units, first, last):
            if label not in labels:
                labels.append(label)
            candidates.push_back(
                Candidate(first, last, labels.index(label), cost, expf(-max(cost, 0)))
            )
    sort_by_start(candidates, 0)
    return labels


cdef class Decider:
    """The base of the compiled second stages, which choose words and entities together."""

    cdef int choose(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        vector[Candidate]& entities,
    ) except -1 nogil:
        raise NotImplementedError

    def decide(self, Units units not None, rows):
        """Return the words, whitespace included, and the entities with their scores.

        `rows` are the candidates, as `[start, end, label, cost]`. Offsets count characters.
        """
        cdef vector[Candidate] candidates, entities
        cdef vector[uint8_t] cuts
        labels = read_candidates(units, rows, self.labels, candidates)
        with nogil:
            cuts.resize(units.count + 1)
            self.choose(units, candidates, cuts.data(), entities)
        return cut_words(units, cuts.data()), scored_rows(units, entities, labels)


def split_units(Units units not None):
    """Return the text of each unit and each run of whitespace. A fixed token stays whole."""
    cdef vector[uint8_t] cuts
    with nogil:
        units.scan()
        cuts.assign(units.count + 1, True)
    return cut_words(units, cuts.data())


def analyze(
    Proposer proposer not None, Decider decider not None, Units units not None, list rows=None
):
    """Run both stages, and return the words and the entities as `(start, end, label)`.

    The GIL is released once, and no Python values are made in between. If `rows` is a list, the
    candidates are added to it, and each entity has its score as a fourth item.
    """
    cdef vector[Candidate] candidates, entities
    cdef vector[uint8_t] cuts
    cdef vector[int] renumbered
    cdef size_t i
    cdef Candidate one
    cdef tuple labels = proposer.labels
    # Models that were trained together number their labels alike.
    if labels[: len(decider.labels)] != decider.labels:
        labels = tuple(dict.fromkeys(decider.labels + labels))
        for label in proposer.labels:
            renumbered.push_back(labels.index(label))
    if proposer.lexicon is decider.lexicon:
        units.kept_for = <void*>proposer.lexicon
    try:
        with nogil:
            turns.leave()
            units.scan()
            candidates.reserve(64)
            entities.reserve(16)
            proposer.find(units, candidates)
            for i in range(0 if renumbered.empty() else candidates.size()):
                candidates[i].label = renumbered[candidates[i].label]
            cuts.resize(units.count + 1)
            decider.choose(units, candidates, cuts.data(), entities)
            turns.wait()
    finally:
        units.kept_for = NULL
        units.kept_keys.clear()
    if rows is not None:
        rows += cost_rows(units, candidates, labels)
        return cut_words(units, cuts.data()), scored_rows(units, entities, labels)
    return cut_words(units, cuts.data()), [
        (units.items[one.start].start, units.items[one.end - 1].end, labels[one.label])
        for one in entities
    ]
