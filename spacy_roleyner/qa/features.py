"""What the ranker knows of a candidate. No feature is a word, so languages share the weights."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from itertools import pairwise

from .analysis import Holds
from .candidates import Candidate
from .questions import Question

# Types that also answer a question of each type, if less well
_KINDRED = {
    "FUNCTION": ("OBJECTIVE", "PRINCIPLE"),
    "OBJECTIVE": ("FUNCTION",),
    "METHOD": ("PRINCIPLE", "COMPONENT"),
    "PRINCIPLE": ("METHOD", "FUNCTION"),
    "REASON": ("PRINCIPLE", "OBJECTIVE", "ORIGIN"),
    "KIND": ("COMPONENT",),
    "COMPONENT": ("KIND",),
}
Features = dict[str, float]


class _Document:
    """What a document's candidates share."""

    def __init__(self, question: Question, candidates: list[Candidate]) -> None:
        row, asked = candidates[0].row, question.weights.keys()
        title = row["title_terms"].split()
        self.concept = question.concepts.get(row["concept"], 0.0)
        self.named = (asked & {*title}) | question.naming.get(row["concept"], set())
        self.section = asked & {*row["section_terms"].split()}
        self.title_share = sum(term in asked for term in title) / max(len(title), 1)
        # A concept that is only a common word of the question is hardly its topic.
        mass = math.fsum(map(question.weights.__getitem__, self.named))
        rarest = max(question.weights.values(), default=0.0)
        self.topic = max(self.concept, self.title_share) * (min(mass / rarest, 1) if rarest else 1)
        self.rest = asked - self.named - question.cues
        self.found = asked & {term for one in candidates for term in one.row["terms"].split()}
        # Among the document's own sentences, a term that few of them have tells most.
        counts = Counter(
            term for one in candidates for term in self.rest & {*one.row["terms"].split()}
        )
        self.telling = {term: 1 / count for term, count in counts.items()}
        self.best_bm25 = max(one.bm25 for one in candidates)
        self.attribute = question.attributes.get(row["attribute"], 0.0) * row["confidence"]


class _Measure:
    """Weighs sets of a question's terms by their inverse document frequencies."""

    def __init__(self, question: Question) -> None:
        self._weights = question.weights
        self.total = self.mass(question.weights) or 1.0

    def mass(self, terms: Iterable[str]) -> float:
        """Return the summed weight of the terms."""
        return math.fsum(map(self._weights.__getitem__, terms))

    def share(self, terms: Iterable[str]) -> float:
        """Return the terms' weight as a share of the whole question's."""
        return self.mass(terms) / self.total

    def part(self, terms: Set[str], of: Set[str]) -> float:
        """Return the share of the weight of `of` that is in `terms`, or 0 if it has none."""
        return self.mass(terms & of) / whole if (whole := self.mass(of)) else 0.0


def describe(question: Question, candidates: list[Candidate]) -> list[Features]:
    """Return the ranker's features, by name, for each of one or more candidates."""
    groups = defaultdict(list)
    for candidate in candidates:
        groups[candidate.row["document"]].append(candidate)
    documents = {number: _Document(question, group) for number, group in groups.items()}
    measure, best_bm25 = _Measure(question), max(one.bm25 for one in candidates) or 1.0
    best_attributes: dict[str, float] = defaultdict(float)
    for number, document in documents.items():
        concept = groups[number][0].row["concept"]
        best_attributes[concept] = max(best_attributes[concept], document.attribute)
    rows = []
    for candidate in candidates:
        document = documents[candidate.row["document"]]
        row = _match_words(question, candidate, document, measure)
        row |= _match_document(question, candidate, document, measure)
        row |= _match_units(question, candidate, document, measure)
        row |= _match_fact(question, candidate)
        row |= {"bm25": candidate.bm25 / best_bm25, "document_bm25": document.best_bm25 / best_bm25}
        if best := best_attributes[candidate.row["concept"]]:
            # The right attribute of another concept is no answer.
            row["attribute"] = math.sqrt(document.attribute) * max(document.concept, document.topic)
            fit = document.attribute / best if document.concept else 0.0
            row["answer_set"] = document.concept * fit
            row["wrong_attribute"] = math.log(max(fit, 1e-3)) / 3 * bool(question.concepts)
            row["answer_set_start"] = row["early"]
            row["answer_set_bm25"] = row["bm25"]
            row["answer_set_concept"] = document.concept**2
        rows.append(row)
    return rows


def _match_words(
    question: Question, candidate: Candidate, document: _Document, measure: _Measure
) -> Features:
    row, asked = candidate.row, question.weights.keys()
    terms = row["terms"].split()
    found = asked & {*terms}
    about = found | document.named if row["restored"] else found
    known = found | document.named | document.section
    missing, joined = asked - known, row["terms"].replace(" ", "")
    # A compound that was cut otherwise, or another form of the word
    partly = {
        one for one in missing if len(one) > 1 and one[: max(2, -(-2 * len(one) // 3))] in joined
    }
    pairs = {*pairwise(term for term in question.terms if term not in question.cues)}
    rest_found = found & document.rest
    places = [i for i, term in enumerate(terms) if term in found]
    close = {
        terms[i] for a, b in pairwise(places) if b - a <= 3 and terms[a] != terms[b] for i in (a, b)
    }
    return {
        "sentence": measure.share(about),
        "with_heading": measure.share(known),
        "all_found": not missing - question.cues,
        "count": math.log1p(len(found)),
        "rest": measure.part(found, document.rest),
        "rest_share": measure.share(rest_found),
        "rest_count": len(rest_found) / max(len(document.rest), 1),
        "rest_any": bool(rest_found),
        "rest_of_concept": document.concept * measure.part(found, document.rest),
        "rest_of_document": measure.part(found, document.rest & document.found),
        "telling": math.fsum(map(document.telling.__getitem__, rest_found))
        / max(len(document.rest), 1),
        "fact_and_rest": bool(row["holds"] & question.fact) * measure.part(found, document.rest),
        "cue": bool(found & question.cues),
        "partly": measure.share(partly),
        "similar": sum(
            measure.share([one]) * max(question.similar[one].get(term, 0) for term in ["", *terms])
            for one in sorted(missing & question.similar.keys())
        ),
        "before": measure.share(missing & {*row["before"].split()}),
        "pairs": len(pairs & {*pairwise(terms)}) / max(len(pairs), 1),
        "close": measure.share(close),
        "entry_subject": bool(
            document.named and (row["restored"] or document.named & {*terms[:3]})
        ),
        "entry_named": measure.part(about, document.named),
        "length": math.log(len(terms) + 1) / 2,
        "too_short": len({*terms} - asked) < 2,
    }


def _match_document(
    question: Question, candidate: Candidate, document: _Document, measure: _Measure
) -> Features:
    row = candidate.row
    place, on_topic = row["place"], document.topic
    # Once its title is matched, little of the question is left.
    general = (1 - measure.share(document.rest)) * on_topic
    is_plain = question.type in (None, "DEFINITION")
    return {
        "concept": document.concept,
        "topic": on_topic,
        "near_concept": row["concept"] in question.near and not document.concept,
        "title": measure.share(document.named),
        "title_share": document.title_share,
        "section": measure.share(document.section - document.named),
        "document": measure.share(document.found | document.named | document.section),
        "heading": not place,
        "first": place == 1,
        "early": 1 / math.sqrt(place) if place else 0.0,
        "first_of_topic": (place == 1) * general * is_plain,
        "early_of_topic": on_topic / math.sqrt(place) if place else 0.0,
        "first_defines": (place == 1)
        * on_topic
        * (question.type == "DEFINITION" and not question.inverted),
        "first_of_fact": (place == 1) * bool(question.fact),
        "first_of_place": (place == 1) * (question.fact == Holds.PLACE),
        "first_for_want": (place == 1) * on_topic * (not document.rest & document.found),
        "first_unasked": (place == 1) * (not is_plain),
        "inverted_first": question.inverted * (place == 1),
        "inverted_named": question.inverted * on_topic,
    }


def _match_units(
    question: Question, candidate: Candidate, document: _Document, measure: _Measure
) -> Features:
    features: Features = {}
    on_topic = document.topic
    for unit in candidate.units:
        subject = (
            on_topic if unit["v_title"] is None else float(unit["subject"] in question.phrases)
        )
        is_definition = unit["type"] == "DEFINITION"
        if question.inverted:
            if is_definition:
                clue = question.weights.keys() & {*unit["clue_word"].split()}
                features["inverted_clue"] = measure.share(clue)
        elif unit["type"] == question.type:
            name = "definition" if is_definition else "type"
            features[name], features[f"{name}_of_subject"] = 1.0, subject
            features[f"{name}_is_all"] = subject * (not document.rest)
            words = {*unit["determin_word"].split()}
            features["determined"] = measure.part(words, document.rest)
        elif unit["type"] in _KINDRED.get(question.type or "", ()):
            features["kindred_type"] = subject
        elif is_definition:
            features["unasked_definition"] = subject
    return features


def _match_fact(question: Question, candidate: Candidate) -> Features:
    if not question.fact:
        return {}
    row = candidate.row
    is_name = question.fact in (Holds.PERSON, Holds.PLACE)
    new_names = {*row["names"].split()} - question.weights.keys()
    if is_name:
        return {"name": bool(row["holds"] & question.fact), "new_name": min(len(new_names), 4) / 4}
    return {"amount": bool(row["holds"] & question.fact)}
