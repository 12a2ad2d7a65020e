"""Question analysis: the concept, the answer type, the attribute and the restricting words."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from sqlite3 import Connection
from typing import NamedTuple, TypeVar

from ..descriptions.sentence import Sentence, name_key
from . import question_patterns as patterns
from .analysis import Analyzer, Holds
from .attribute_cues import guess_attributes
from .mentions import Spans, find_mentions, rank_mentions
from .network import near_concepts, under, widen
from .store import marks
from .terms import stems
from .vectors import similar_terms

T = TypeVar("T")
_LONGEST = 1000  # Characters
_CUE = 0.2  # Of its weight is left to a word that says what is asked
_SURE = 0.9  # The probability of an attribute
_MOST_TOKENS, _MOST_PARTS = 120, 4


@dataclass
class Question:
    """An analyzed question: what it asks for, which concepts it names, and its terms.

    `type` is the descriptive answer type, and `inverted` says that it gives a description and asks
    for the name. `attributes` has the probability that it asks for each attribute.
    """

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
    # Other terms for each, with how close they are
    similar: dict[str, dict[str, float]]
    compounds: list[str]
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
        """Whether the question is only the name of a concept."""
        return bool(self.name) and name_key(self.name) == name_key(self.text)


def normalize(question: str) -> str:
    """Return a question's first 1,000 characters in NFKC and lower case, with single spaces."""
    if not isinstance(question, str):
        raise ValueError(f"The question is {question!r:.40}. Give a string.")
    text = unicodedata.normalize("NFKC", question[:_LONGEST].encode(errors="replace").decode())
    return " ".join(text.replace("’", "'").replace("\0", " ").lower().split())


def split_question(text: str, lang: str) -> list[str]:
    """Split a normalized question into the questions that it joins, or return it alone.

    "The causes and symptoms of flu" gives one part for each of the two aspects.
    """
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


class _Token(NamedTuple):
    lemma: str
    terms: list[str]
    is_cue: bool


def analyze_question(db: Connection, analyzer: Analyzer, text: str) -> Question:
    """Work out what a question asks for, and which of the index's concepts it names.

    `text` must have been through `normalize`. Only its first 120 tokens are read.
    """
    lang, words = analyzer.lang, analyzer.read_words(text)
    if len(words) > _MOST_TOKENS:
        return analyze_question(db, analyzer, text[: words.ends[_MOST_TOKENS - 2]])
    inverted, cues = _first_match(((True, one) for one in patterns.INVERTED[lang]), text)
    fact, fact_cues = _first_match(patterns.FACTS[lang], text)
    kind, type_cues = ("DEFINITION", []) if inverted else _first_match(patterns.TYPES[lang], text)
    cues += fact_cues + type_cues
    fillers = [found.span() for found in re.finditer(patterns.FILLERS[lang], text)]
    tokens = [
        _Token(
            lemma,
            [] if _touches(words, i, fillers) else analyzer.terms(words, i, i + 1),
            _touches(words, i, cues),
        )
        for i, lemma in enumerate(words.lemmas)
    ]
    terms = [term for token in tokens for term in token.terms]
    counts = _count_sentences(db, {*terms})
    total = db.execute("SELECT sentences FROM settings").fetchone()[0] + 1
    weights = {term: math.log(1 + total / (count + 0.5)) for term, count in counts.items()}
    cue_terms = {term for token in tokens if token.is_cue for term in token.terms}
    weights |= {term: _CUE * weights[term] for term in cue_terms}
    masses = [sum(map(weights.__getitem__, token.terms)) for token in tokens]

    spans, plain = (
        Spans(words, lang),
        [i for i, one in enumerate(tokens) if one.terms and not one.is_cue],
    )
    unknown = [i for i in plain if not all(counts[term] for term in tokens[i].terms)]
    ranked = rank_mentions(find_mentions(db, spans, unknown), masses)
    if not ranked and lang == "ko":
        # MeCab cuts a misspelt name into words that it knows.
        ranked = rank_mentions(find_mentions(db, spans, plain[:4]), masses)
    naming = {
        concept: {term for token in tokens[one.start : one.end] for term in token.terms}
        for concept, (_, one) in ranked.items()
    }
    best = next((mention for _, mention in ranked.values()), None)
    start, end = (best.start, best.end) if best else (0, 0)
    outside = tokens[:start] + tokens[end:]
    is_restricted = any(token.terms and not token.is_cue for token in outside)
    is_only_name = not outside
    if best and not inverted and (is_only_name or kind in (None, "DEFINITION")):
        # "What is the capital of Peru?" asks for no definition, and "Peru" does.
        kind = None if is_restricted or fact else "DEFINITION"
    if best and kind and not is_restricted:
        # The type now says all that those words do.
        weights |= dict.fromkeys(cue_terms - naming[best.concept], 0.0)
    rules = [kind or "", "NUMBER" * (fact == Holds.NUMBER)]
    asked = [token.lemma for token in outside]
    for pattern, names in patterns.ASPECTS[lang].items():
        asked += names.split() if pattern == kind or re.search(pattern, text) else []
    phrases = spans.weighty(masses)
    question = Question(
        text=text,
        type=kind,
        inverted=bool(inverted),
        fact=int(fact or 0),
        terms=terms,
        weights=weights,
        cues=cue_terms,
        similar={
            token.terms[0]: similar_terms(token.lemma)
            for token in outside
            if token.terms and lang == "en"
        },
        compounds=list(_recut(words, terms, counts)) if lang == "ko" else [],
        concepts={concept: strength for concept, (strength, _) in ranked.items()},
        naming=naming,
        name=words.spell(start, end),
        near=near_concepts(db, best.concept) if best else under(db, phrases),
        phrases=phrases,
        attributes=guess_attributes(db, [stem for one in asked for stem in stems(one)], rules),
    )
    _inherit(db, question)
    return question


def _touches(words: Sentence, i: int, spans: list[tuple[int, int]]) -> bool:
    return any(start < words.ends[i] and words.starts[i] < end for start, end in spans)


def _inherit(db: Connection, question: Question) -> None:
    sure = [attribute for attribute, one in question.attributes.items() if one >= _SURE]
    for concept, attribute in zip(list(question.concepts), sure, strict=False):
        if (wider := widen(db, concept, attribute)) != concept:
            others = {
                one: strength / 2 for one, strength in question.concepts.items() if one != wider
            }
            question.concepts = {wider: 1.0} | others
            question.naming[wider] = question.naming[concept]


def _recut(words: Sentence, terms: list[str], counts: dict[str, int]) -> Iterator[str]:
    """Yield other cuts of a Korean question's compounds: nouns joined, and rare terms split.

    MeCab may cut a compound one way in a question and another in a text.
    """
    for i in range(1, len(words)):
        if words.ends[i - 1] == words.starts[i] and words.is_nominal(i - 1) and words.is_nominal(i):
            yield from stems(words.spell(i - 1, i + 1))
    for term in terms:
        if len(term) > 3 and counts[term] < 3:
            yield from (
                part for cut in range(2, len(term) - 1) for part in (term[:cut], term[cut:])
            )


def _count_sentences(db: Connection, terms: set[str]) -> dict[str, int]:
    """Return how many sentences have each term. All the headings with it count as one more."""
    counts = dict.fromkeys(sorted(terms), 0)
    query = f"SELECT term, col, doc FROM vocabulary WHERE term IN ({marks(len(terms))})"
    for term, column, count in db.execute(query, list(terms)):
        counts[term] += count if column == "body" else 1
    return counts
