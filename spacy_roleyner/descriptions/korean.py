"""Where the slots of a Korean pattern lie."""

from .sentence import NOUNS, Sentence, Span

PRONOUNS = frozenset("이 그 그녀 이것 그것 이곳 이들".split())
# As a subject, these mean the entry's own.
NAMES = frozenset("이름 명칭 말 용어 이유 원인 특징 목적".split())
_LIGHT = frozenset("하나 일종 종류 가지 중 가운데 총칭".split())


def _topic(sentence: Sentence, clue: int) -> Span:
    """Return the token where the first topic before the clue ends, and that after its particle.

    Both are 0 if there is no topic.
    """
    for i in range(1, clue):
        if sentence.lemmas[i] in ("은", "는", "란", "이란"):
            end = i - (sentence.lemmas[i - 1] == "이" and sentence.lemmas[i] == "란")
            if end and (sentence.is_nominal(end - 1) or sentence.pos[end - 1] in ("PRON", "PUNCT")):
                return end, i + 1
    return 0, 0


def find_subject(sentence: Sentence, clue: int) -> Span:
    """Return the range of tokens that the clue starting at token `clue` says something about.

    That is the first topic before it. The range is empty if the topic is left out.
    """
    start, end = sentence.phrase_before(_topic(sentence, clue)[0])
    while start > 1 and sentence.tags[start - 1] == "JKG":
        start = sentence.phrase_before(start - 1)[0]
    return start, end


def is_denied(sentence: Sentence, clue: Span) -> bool:
    """Return whether 않, 아니 or 못하 follows the clue before its clause ends."""
    if sentence.tags[clue[1] - 1] == "JX":
        return False  # What follows 이유는 is the value, and may well be negative.
    for i in range(clue[1], len(sentence)):
        if sentence.lemmas[i] in ("않", "아니", "못하"):
            return True
        # The clause ends at any other ending than that of 되지 않는다, or of 되는 것이 아니다.
        if sentence.tags[i].endswith(("EC", "EF")) and sentence.lemmas[i] != "지":
            break
    return False


def start_of_value(sentence: Sentence, clue: int) -> int:
    """Return the first token of a value that comes before its clue: after the topic, or 0."""
    return _topic(sentence, clue)[1]


def noun_of_clause(sentence: Sentence, subject: Span) -> Span | None:
    """Return the noun phrase that a subject such as 감기를 예방하는 is about.

    That is the one before its first subject or object particle. Without one, return None.
    """
    particles = (i for i in range(*subject) if sentence.tags[i] in ("JKS", "JKO"))
    return next((sentence.phrase_before(i, subject[0]) for i in particles), None)


def find_genus(sentence: Sentence, value: Span) -> int:
    """Return the token of the head noun of the definition in `value`, or -1 if it has none."""
    start, end = value
    nouns = [i for i in range(start, end) if sentence.pos[i] in NOUNS]
    genus = next((i for i in reversed(nouns) if sentence.lemmas[i] not in _LIGHT), -1)
    # An amount defines nothing, nor does 때문이다.
    is_amount = sentence.tags[end - 1] in ("SN", "NNBC", "SL", "SY")
    is_bound = sentence.tags[genus] == "NNB" and sentence.lemmas[genus] != "것"
    return -1 if is_amount or is_bound else genus
