"""Phrases from a Japanese parse in the style of Universal Dependencies, such as GiNZA's."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..kernels.clauses.phrases import Mark

_PARTICLES = {
    "は": Mark.TOPIC,
    "も": Mark.TOPIC,
    "が": Mark.SUBJECT,
    "を": Mark.OBJECT,
    "の": Mark.GENITIVE,
    "と": Mark.COORDINATE,
    "や": Mark.COORDINATE,
}
_WORDS = {
    **dict.fromkeys("これ それ 彼 彼女".split(), Mark.PRONOUN),
    **dict.fromkeys("この その 同 本".split(), Mark.DEMONSTRATIVE),
    **dict.fromkeys("一つ ひとつ 一種 総称 こと".split(), Mark.LIGHT),
    **dict.fromkeys("指す いう 言う".split(), Mark.DEFINES),
}
_FUNCTION_WORDS = {"aux", "case", "cop", "fixed", "mark"}


class Word(NamedTuple):
    """A token of a Japanese parse, with its UPOS and its dependency relation."""

    lemma: str
    pos: str
    relation: str
    starts_sentence: bool


def mark_words(words: Iterable[Word]) -> Iterator[int]:
    """Yield each word's `Mark` flags, which say what part it plays in its phrase."""
    ended, predicate, embedded = True, False, Mark(0)
    for lemma, pos, relation, starts_sentence in words:
        if pos in ("PUNCT", "SPACE"):
            marks = Mark.IGNORED | (Mark.COMMA if lemma in ("、", ",", "，") else 0)
        elif relation not in _FUNCTION_WORDS:
            marks = Mark.STARTS_PHRASE if ended else Mark(0)
            marks |= {"VERB": Mark.VERB, "ADJ": Mark.ADJECTIVE}.get(pos, Mark.NOUN)
            ended, predicate = relation not in ("compound", "nummod"), not marks & Mark.NOUN
            if not ended:
                marks, predicate = marks & Mark.STARTS_PHRASE | Mark.NOUN, False
            embedded = Mark.ADNOMINAL if relation in ("acl", "amod") else Mark(0)
            marks |= _WORDS.get(lemma, 0) | (Mark.ENDING | embedded if predicate else 0)
            marks |= Mark.LINKS if relation == "cc" else 0
        elif predicate:
            is_voice = pos in ("AUX", "VERB") and lemma not in ("する", "た", "だ", "ある")
            marks = Mark.ENDING | embedded | (Mark.AUXILIARY if is_voice else 0)
        elif pos == "AUX":
            marks = (Mark.VERB if lemma == "する" else Mark.COPULA) | Mark.ENDING | embedded
            predicate = ended = True
        else:
            marks, ended = Mark.PARTICLE | _PARTICLES.get(lemma, 0), True
        yield int(marks | (Mark.STARTS_SENTENCE | Mark.STARTS_PHRASE if starts_sentence else 0))
