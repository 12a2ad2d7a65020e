"""Question analysis: the concept, the answer type, the attribute and the restricting words."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from sqlite3 import Connection
from typing import TypeVar

from ..descriptions.sentence import Sentence, name_key
from . import question_patterns as patterns
from .analysis import Analyzer
from .attribute_cues import guess_attributes
from .network import Mention, NameKind, Spans, find_mentions, near_concepts, under
from .store import marks
from .terms import stems

T = TypeVar("T")
_LONGEST = 1000  # Characters
_MOST_TOKENS, _MOST_PARTS, _MOST_CONCEPTS = 120, 4, 8
_TRUST = {NameKind.TITLE: 1.0, NameKind.SYNONYM: 0.95, NameKind.GUESSED: 0.7}


@dataclass
class Question:
    text: str
    type: str | None
    inverted: bool
    # One of `Holds`, or 0
    fact: int
    terms: list[str]
    # Each term's inverse document frequency
    weights: dict[str, float]
    # The terms that only say what is asked
    cues: set[str]
    # The concepts that it names, the best first, with 1 for the longest exact match
    concepts: dict[str, float]
    # The terms that name each of them
    naming: dict[str, set[str]]
    # The best one, as it was typed
    name: str
    near: list[str]
    # Its longer stretches' keys, which may be the subject of a unit in another entry
    phrases: set[str]
    attributes: dict[str, float]

    @property
    def is_bare(self) -> bool:
        return bool(self.name) and name_key(self.name) == name_key(self.text)

    @property
    def restricting(self) -> set[str]:
        """The paper's determining words."""
        named = next(iter(self.naming.values()), set())
        return self.weights.keys() - named - self.cues


def normalize(question: str) -> str:
    text = unicodedata.normalize("NFKC", question[:_LONGEST].encode(errors="replace").decode())
    return " ".join(text.replace("’", "'").replace("\0", " ").lower().split())


def split_question(text: str, lang: str) -> list[str]:
    parts = []
    for part in re.split(patterns.PARTS[lang], text)[:_MOST_PARTS]:
        pair = re.match(patterns.PAIR[lang], part)
        aspects = ("first", "second") if pair else ()
        parts += [pair["head"] + pair[one] + pair["tail"] for one in aspects if pair] or [part]
    return [part for part in parts if re.search(r"\w", part)]


def _first_match(
    table: Iterable[tuple[T, str]], text: str
) -> tuple[T | None, list[tuple[int, int]]]:
    for value, pattern in table:
        if found := re.search(pattern, text):
            return value, [found.span(group + 1) for group in range(len(found.groups()))]
    return None, []


def analyze_question(db: Connection, analyzer: Analyzer, text: str) -> Question:
    """`text` is normalized."""
    lang, words = analyzer.lang, analyzer.read_words(text)
    if len(words) > _MOST_TOKENS:
        return analyze_question(db, analyzer, text[: words.ends[_MOST_TOKENS - 2]])
    inverted, cues = _first_match(((True, one) for one in patterns.INVERTED[lang]), text)
    fact, fact_cues = _first_match(patterns.FACTS[lang], text)
    kind, type_cues = ("DEFINITION", []) if inverted else _first_match(patterns.TYPES[lang], text)
    cues += fact_cues + type_cues
    by_token = [analyzer.terms(words, i, i + 1) for i in range(len(words))]
    counts = _count_sentences(db, {term for terms in by_token for term in terms})
    is_cue = [
        any(a < end and start < b for a, b in cues)
        for start, end in zip(words.starts, words.ends, strict=True)
    ]
    total = db.execute("SELECT sentences FROM settings").fetchone()[0] + 1
    weights = {term: math.log(1 + total / (count + 0.5)) for term, count in counts.items()}

    spans = Spans(words, lang)
    unknown = [
        i
        for i, terms in enumerate(by_token)
        if not is_cue[i] and any(not counts[one] for one in terms)
    ]
    masses = [
        0.2 * sum(map(weights.__getitem__, terms)) if cue else sum(map(weights.__getitem__, terms))
        for terms, cue in zip(by_token, is_cue, strict=True)
    ]
    ranked = _rank_mentions(find_mentions(db, spans, unknown), masses)
    if not ranked and lang == "ko":
        # MeCab cuts a misspelt name into words that it knows.
        nouns = [i for i, terms in enumerate(by_token) if terms and not is_cue[i]]
        ranked = _rank_mentions(find_mentions(db, spans, nouns[:4]), masses)
    terms = [term for one in by_token for term in one]
    naming = {}
    for concept, (_, mention) in ranked.items():
        naming[concept] = {term for one in by_token[mention.start : mention.end] for term in one}
    best = next(iter(ranked), None)
    named = range(ranked[best][1].start, ranked[best][1].end) if best else range(0)
    phrases = {
        key
        for key, found in spans.by_key.items()
        if any(sum(masses[a:b]) >= 0.5 * sum(masses) for a, b in found)
    }
    phrases = set(sorted(phrases, key=len)[:20])
    question = Question(
        text,
        kind,
        bool(inverted),
        int(fact or 0),
        terms,
        weights,
        {term for one, cue in zip(by_token, is_cue, strict=True) if cue for term in one},
        {concept: strength for concept, (strength, _) in ranked.items()},
        naming,
        words.spell(named.start, named.stop),
        near_concepts(db, best) if best else under(db, phrases),
        phrases,
        {},
    )
    if kind == "DEFINITION" and not inverted and question.restricting and best:
        # "What is the capital of Peru?" asks for no definition.
        question.type = None
    elif not (kind or fact or question.restricting) and best:
        question.type = "DEFINITION"
    question.attributes = guess_attributes(db, list(_stems_outside(words, named)), question.type)
    return question


def _stems_outside(words: Sentence, named: range) -> Iterator[str]:
    return (stem for i, lemma in enumerate(words.lemmas) if i not in named for stem in stems(lemma))


def _count_sentences(db: Connection, terms: set[str]) -> dict[str, int]:
    """A term that only headings have counts once."""
    counts = dict.fromkeys(sorted(terms), 0)
    query = f"SELECT term, col, doc FROM vocabulary WHERE term IN ({marks(len(terms))})"
    for term, column, count in db.execute(query, list(terms)):
        counts[term] += count if column == "body" else 1
    return counts


def _rank_mentions(
    mentions: list[Mention], masses: list[float]
) -> dict[str, tuple[float, Mention]]:
    """By the weight of the words that name them, so that the longest match wins."""
    # A title such as "It" is named only by a question that has nothing else.
    floor = 0.0 if any(masses) else 1.0
    scored = [
        (
            max(sum(masses[one.start : one.end]), floor * one.end)
            * _TRUST[NameKind(one.kind)]
            * one.similarity**3,
            one,
        )
        for one in mentions
    ]
    ranked: dict[str, tuple[float, Mention]] = {}
    scored.sort(key=lambda one: (-one[0], one[1].start - one[1].end, one[1].concept))
    for score, mention in scored:
        if score > 0 and len(ranked) < _MOST_CONCEPTS:
            is_inside = any(
                other.start <= mention.start
                and mention.end <= other.end
                and other[1:3] != mention[1:3]
                for _, other in ranked.values()
            )
            ranked.setdefault(
                mention.concept, (score / scored[0][0] * (0.5 if is_inside else 1), mention)
            )
    return ranked
