"""The features of each syllable of a Korean sentence, from its morpheme and its spaced word."""

cimport cython
from libc.stdint cimport uint8_t, uint32_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from ..core.machine cimport scratch
from ..core.trie cimport ABSENT, Match, Trie
from ..text.units cimport SIGN, SYLLABLE, Morpheme, Units
from .evidence cimport EDGE, LISTED_TAG, NAME_SHARE, Evidence, describe, place

cdef struct Keys:
    # A field for each feature. Its name is what a model saves the weights under.
    uint32_t bigram
    uint32_t unigram
    uint32_t spaced
    uint32_t trigram
    uint32_t tag
    uint32_t morpheme
    uint32_t before
    uint32_t after
    uint32_t tags
    uint32_t root_before
    uint32_t root_after
    uint32_t stem_start
    uint32_t stem_end
    uint32_t particle
    uint32_t head
    uint32_t listed
    uint32_t known
    uint32_t coarse
    uint32_t fine
    uint32_t cluster_before
    uint32_t cluster_after
    uint32_t cluster_stem

cdef Keys blank
# The positions that each feature scores, relative to its own
WINDOWS = dict.fromkeys(<dict>blank, (0, 0)) | {
    "bigram": (-1, 2),
    "unigram": (-2, 2),
    "spaced": (-1, 1),
    "trigram": (-1, 1),
    "tag": (-2, 2),
    "morpheme": (-1, 1),
    "listed": (-1, 1),
    "known": (-1, 1),
    "coarse": (-1, 1),
}

cdef struct Token:
    int start
    int end
    uint32_t identity
    uint32_t tag
    int family
    int cluster
    # Other tokens, by number
    int word_start  # The first of its spaced word. Punctuation parts words too.
    int stem_end  # The first after the word's stem, which is all but its particles and endings
    int word_end
    int root_before  # The nearest content morphemes in other words
    int root_after
    int head  # The last noun of its compound

cdef struct Workspace:
    vector[Token] tokens  # With two blanks at each end
    vector[Match] matches
    vector[Match] listed  # By unit: the longest entry there
    vector[Match] known
    vector[uint8_t] edges  # Of morphemes


cdef inline bint follows_space(Units units, int unit) noexcept nogil:
    return unit == 0 or unit == units.count or units.items[unit].spaced


cdef inline uint32_t spelling(Units units, int start, int end) noexcept nogil:
    cdef uint32_t state = 7
    cdef int i
    for i in range(start, end):
        state = mix(state, units.items[i].spelling)
    return state


cdef inline bint is_sign(Units units, Token& token) noexcept nogil:
    return SIGN <= units.items[token.start].kind < SYLLABLE


cdef inline bint is_tagged(Token& token, const char* letters) noexcept nogil:
    return token.family == letters[0] << 8 | letters[1]


cdef inline bint is_affix(Token& token) noexcept nogil:
    """Return whether a morpheme is a particle, an ending or the copula."""
    return token.family >> 8 == c"J" or token.family >> 8 == c"E" or is_tagged(token, "VC")


cdef inline bint is_noun(Token& token) noexcept nogil:
    return is_tagged(token, "NN") or is_tagged(token, "SL")


cdef int read_tokens(
    Units units, Trie clusters, int start, int end, vector[Token]& tokens
) except -1 nogil:
    cdef size_t low = 0, high = units.morphemes.size(), middle
    cdef Token token = Token(start, start, EDGE, EDGE, 0, ABSENT, 0, 0, 0, 0, 0, 0)
    cdef Morpheme morpheme
    while low < high:
        middle = (low + high) // 2
        if units.morphemes[middle].start < start:
            low = middle + 1
        else:
            high = middle
    tokens.assign(2, token)
    while low < units.morphemes.size() and units.morphemes[low].start < end:
        morpheme, low = units.morphemes[low], low + 1
        token.start, token.end = morpheme.start, morpheme.end
        token.tag, token.family = morpheme.tag, morpheme.family
        token.identity = spelling(units, token.start, token.end)
        token.cluster = clusters.find(&units.symbols[token.start], token.end - token.start)
        tokens.push_back(token)
    token = tokens[0]
    token.start = token.end = end
    tokens.resize(tokens.size() + 2, token)
    return 0


cdef void link_tokens(Units units, Token* tokens, int last) noexcept nogil:
    cdef int first = 2, end, stem_end, i, root = 0, head = 0
    while first < last:
        end = first + 1
        while end < last and not (
            follows_space(units, tokens[end].start)
            or is_sign(units, tokens[end])
            or is_sign(units, tokens[first])
        ):
            end += 1
        stem_end = end
        while stem_end - 1 > first and is_affix(tokens[stem_end - 1]):
            stem_end -= 1
        for i in range(first, end):
            tokens[i].word_start, tokens[i].stem_end, tokens[i].word_end = first, stem_end, end
            tokens[i].root_before = root
        root, first = root if is_sign(units, tokens[first]) else stem_end - 1, end
    root = 0
    for i in range(last - 1, 1, -1):
        head = (head or i) if is_noun(tokens[i]) else 0
        tokens[i].root_after, tokens[i].head = root, head
        if i == tokens[i].word_start and not is_sign(units, tokens[i]):
            root = i


cdef int find_names(Units units, Trie lexicon, int start, int end, Workspace& work) except -1 nogil:
    cdef Match match, none = Match(0, 0, 0)
    cdef int i, length
    lexicon.scan(units.symbols.data(), start, end, work.matches)
    work.listed.assign(end - start, none)
    work.known.assign(end - start, none)
    for match in work.matches:
        length = match.end - match.start
        for i in range(match.start - start, match.end - start):
            if match.entry >> NAME_SHARE and length > work.known[i].end - work.known[i].start:
                work.known[i] = match
            if length > 1 and match.entry >> LISTED_TAG & (1 << NAME_SHARE - LISTED_TAG) - 1:
                if length > work.listed[i].end - work.listed[i].start:
                    work.listed[i] = match
                    work.listed[i].entry &= (1 << NAME_SHARE) - 1
    return 0


cdef inline uint32_t describe_name(
    Units units, const uint8_t* edges, Match name, int field, int unit
) noexcept nogil:
    """Return the key of a lexicon match as seen from one unit, or 0 if there is no match.

    Beyond what `describe` hashes, it tells whether the match starts a spaced word, and whether it
    starts and ends on the edges of morphemes.
    """
    if not name.end:
        return 0
    cdef int fit = follows_space(units, name.start) + 2 * edges[name.start] + 4 * edges[name.end]
    return mix(describe(name, field, unit), fit)


cdef inline uint32_t cluster_key(int cluster, int shift, int bits, int where) noexcept nogil:
    return 0 if cluster == ABSENT else 1 + where + 4 * (cluster >> shift & (1 << bits) - 1)


@cython.final
cdef class KoreanEvidence(Evidence):
    """Extracts the features of Korean syllables, from units that have their morphemes.

    The lexicon's values are packed as `Field` says. A morpheme's value in `clusters` holds its
    coarse, middle and fine cluster, in 6, 8 and 10 bits.
    """

    cdef Trie clusters

    def __cinit__(self, Trie lexicon not None, Trie clusters not None):
        self.lexicon, self.clusters = lexicon, clusters
        self.columns, self.windows = len(WINDOWS), WINDOWS

    cdef int extract(self, Units units, int start, int end, uint32_t* keys) except -1 nogil:
        cdef Workspace* work = scratch[Workspace]()
        cdef const uint32_t* symbols = units.symbols.data()
        cdef Keys* rows = <Keys*>keys + 1 - start
        cdef Keys* row
        cdef uint32_t before, after
        cdef int i, last, gaps
        read_tokens(units, self.clusters, start, end, work.tokens)
        last = work.tokens.size() - 2
        link_tokens(units, work.tokens.data(), last)
        work.edges.assign(end - start + 1, False)
        cdef uint8_t* edges = work.edges.data() - start
        edges[end] = True
        for i in range(2, last):
            edges[work.tokens[i].start] = True
            self.describe_token(units, work.tokens.data(), i, rows)
        find_names(units, self.lexicon, start, end, work[0])
        rows[start - 1].unigram = rows[end].unigram = mix(1, EDGE)
        for i in range(start, end):
            row = rows + i
            gaps = (i == start or follows_space(units, i))
            gaps += 2 * (i + 1 == end or follows_space(units, i + 1))
            before = symbols[i - 1] if i > start else EDGE
            after = symbols[i + 1] if i + 1 < end else EDGE
            row.unigram = mix(1, symbols[i])
            row.spaced = mix(row.unigram, gaps)
            row.bigram = mix(row.unigram, 4 * after + (gaps & 2))
            row.trigram = mix(row.bigram, 4 * before + (gaps & 1))
            row.tag = mix(row.tag, gaps)
            row.listed = describe_name(units, edges, work.listed[i - start], LISTED_TAG, i)
            row.known = describe_name(units, edges, work.known[i - start], NAME_SHARE, i)
        return 0

    cdef void describe_token(
        self, Units units, Token* tokens, int index, Keys* rows
    ) noexcept nogil:
        cdef Token* own = tokens + index
        cdef Token* before = own - 1
        cdef Token* after = own + 1
        cdef int stem_start = tokens[own.word_start].start, stem_end = tokens[own.stem_end - 1].end
        cdef int word_end = tokens[own.word_end - 1].end, length = min(own.end - own.start, 4)
        cdef uint32_t particle = spelling(units, stem_end, word_end)
        cdef int stem_cluster = own.cluster
        if own.start < stem_end and own.stem_end - own.word_start > 1:
            stem_cluster = self.clusters.find(&units.symbols[stem_start], stem_end - stem_start)
        cdef int i, where, in_stem
        cdef Keys* row
        for i in range(own.start, own.end):
            row, where = rows + i, place(own.start, own.end, i)
            in_stem = place(stem_start, stem_end, i) if i < stem_end else 4
            row.tag = mix(own.tag, 4 * length + where)
            row.morpheme = mix(own.identity, where)
            row.before = mix(before.identity, where & 1)
            row.after = mix(after.identity, where & 2)
            row.tags = mix(mix(before.tag, row.tag), after.tag)
            row.root_before = mix(tokens[own.root_before].identity, in_stem == 4)
            row.root_after = mix(tokens[own.root_after].identity, in_stem == 4)
            if i < stem_end:
                row.cluster_stem = cluster_key(stem_cluster, 6, 8, in_stem)
            row.stem_start = mix(
                mix(1, units.symbols[stem_start]),
                8 * min(i - stem_start, 4) + min(stem_end - stem_start, 5),
            )
            row.stem_end = mix(mix(1, units.symbols[stem_end - 1]), in_stem)
            row.particle = mix(particle, in_stem)
            if own.head:
                row.head = mix(tokens[own.head].identity, min(own.head - index, 2))
            row.coarse = cluster_key(own.cluster, 0, 6, where)
            row.fine = cluster_key(own.cluster, 14, 10, where)
            row.cluster_before = cluster_key(before.cluster, 6, 8, where & 1)
            row.cluster_after = cluster_key(after.cluster, 6, 8, where & 2)
