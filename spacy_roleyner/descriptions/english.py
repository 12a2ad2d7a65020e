"""Where the slots of an English pattern lie."""

from collections.abc import Iterator

from .sentence import NOUNS, Sentence, Span

PRONOUNS = frozenset("it its they their he his she her this these".split())
# As a subject, these mean the entry's own.
NAMES = frozenset({"name", "word", "term"})
_BEFORE_NAME = NAMES | {",", "or", "as", "call", "also", "simply"}
_LONGEST_NAME = 8
_FINITE = frozenset({"VBZ", "VBP", "VBD", "MD"})
_RELATIVE = frozenset({"WDT", "WP", "WP$", "WRB"})
_OPENS_ADVERBIAL = frozenset({"ADP", "ADV", "SCONJ", "CCONJ", "VERB", "PART"})
# Nouns that pass the question of what something is on to the noun after "of"
_LIGHT = frozenset("kind type sort form variety species genus class one any member".split())


def main_verb(sentence: Sentence, clue: int) -> tuple[int, int]:
    """Return the token where the subject starts, and that of the main finite verb.

    If no such verb comes before the token `clue`, the second value is `clue`.
    """
    start = 0
    while sentence.pos[start] in _OPENS_ADVERBIAL and "," in sentence.lemmas[start:clue]:
        start = sentence.lemmas.index(",", start) + 1
    relatives = 0
    for i in range(start + 1, clue):
        relatives += sentence.tags[i] in _RELATIVE
        if sentence.tags[i] in _FINITE:
            if not relatives:
                return start, i
            relatives -= 1
    return start, clue


def find_subject(sentence: Sentence, clue: int) -> Span:
    """Return the range of tokens that the clue starting at token `clue` says something about.

    The range is empty if the subject is left out.
    """
    start, verb = main_verb(sentence, clue)
    before = clue - 1
    while before > verb and sentence.pos[before] in ("ADV", "PUNCT", "AUX"):
        before -= 1
    modifies = sentence.tags[before] in _RELATIVE or (
        sentence.pos[before] in NOUNS and sentence.pos[clue] in ("VERB", "AUX")
    )
    if verb < before and modifies and sentence.lemmas[verb] != "be":
        return sentence.phrase_before(before + 1, verb)
    for end in range(start + 1, verb):
        if sentence.lemmas[end] in (",", "or") or sentence.tags[end] in _RELATIVE:
            return start, end
    while verb > start and sentence.pos[verb - 1] in ("ADV", "AUX"):
        verb -= 1
    return start, verb


def other_names(sentence: Sentence, clue: int) -> Iterator[Span]:
    """Yield the ranges of tokens before the verb that may be names of the subject.

    In "In law, a writ, also called a brief, is", they include "writ" and "brief".
    """
    verb = main_verb(sentence, clue)[1]
    if verb < clue:
        return
    while verb and sentence.pos[verb - 1] in ("ADV", "AUX"):
        verb -= 1
    ends = [i for i in range(1, verb) if sentence.lemmas[i] in (",", "or")] + [verb]
    for end in ends:
        for start in range(max(end - _LONGEST_NAME, 0), end):
            before = [lemma.lower() for lemma in sentence.lemmas[:start]]
            before = before[:-1] if before[-1:] in (["a"], ["an"], ["the"]) else before
            # With no comma, only a phrase such as "In Greek myth" can come before it.
            follows_adverbial = end == verb and sentence.pos[0] == "ADP" and start > 1
            if (
                not before
                or before[-1] in _BEFORE_NAME
                or (follows_adverbial and sentence.pos[len(before) - 1] in NOUNS)
            ):
                yield start, end


def is_denied(sentence: Sentence, clue: Span) -> bool:
    """Return whether "not", "never" or "no" is in the clue or the three tokens before it."""
    return not {"not", "never", "no"}.isdisjoint(sentence.lemmas[max(clue[0] - 3, 0) : clue[1]])


def start_of_value(sentence: Sentence, clue: int) -> int:
    """Return the first token of a value that comes before its clue: the subject's start."""
    return main_verb(sentence, clue)[0]


def noun_of_clause(sentence: Sentence, subject: Span) -> Span | None:
    """Return the last noun phrase of a subject that is a clause, as "prevents a cold" is.

    Return None if the subject does not start with a verb.
    """
    return (
        sentence.phrase_before(subject[1], subject[0])
        if sentence.pos[subject[0]] == "VERB"
        else None
    )


def find_genus(sentence: Sentence, value: Span) -> int:
    """Return the token of the head noun of the definition in `value`, or -1 if it has none."""
    start, end = value
    genus = -1
    for i in range(start, end):
        passes = genus >= 0 and sentence.lemmas[genus] in _LIGHT and sentence.lemmas[i] == "of"
        if passes:
            genus = -1
        elif sentence.pos[i] in NOUNS or (i == start and sentence.lemmas[i] in _LIGHT):
            genus = i
        elif sentence.tags[i] == "HYPH" or sentence.tags[i - 1] == "HYPH":
            continue
        elif genus >= 0 and not sentence.is_nominal(i):
            break
        elif sentence.pos[i] in ("ADP", "SCONJ", "AUX"):
            # The tagger takes some nouns for adjectives, as in "a marsupial from".
            return (
                i - 1
                if i > start
                and sentence.tags[i - 1] in ("JJ", "VBG")
                and sentence.pos[start] == "DET"
                else -1
            )
    return genus
