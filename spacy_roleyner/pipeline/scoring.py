"""The scorers of the components."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from spacy.scorer import PRFScore, Scorer
from spacy.tokens import Doc
from spacy.training import Example

from ..models import NUMERIC_LABELS
from .doc.columns import SENSES
from .doc.entities import entity_offsets
from .doc.examples import unknown_stretches


def score_entities(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """Return spaCy's entity scores, comparing character offsets so that tokens don't matter."""
    by_label: dict[str, PRFScore] = defaultdict(PRFScore)
    examples = list(examples)
    labels = {span.label_ for example in examples for span in example.reference.ents}
    # A corpus such as KLUE counts money and percentages as quantities.
    lumped = {"MONEY", "PERCENT"} - labels if "QUANTITY" in labels else set()
    for example in examples:
        unknown = unknown_stretches(example.reference)
        gold = set(entity_offsets(example.reference))
        found = {
            (start, end, "QUANTITY" if label in lumped else label)
            for start, end, label in entity_offsets(example.predicted)
            if not any(first < end and start < last for first, last in unknown)
        }
        for label in {label for _, _, label in gold | found}:
            by_label[label].score_set(
                {one for one in found if one[2] == label}, {one for one in gold if one[2] == label}
            )
    # A corpus that never marks dates or amounts says nothing about the recognizers.
    for label in NUMERIC_LABELS:
        if label in by_label and by_label[label].tp + by_label[label].fn == 0:
            del by_label[label]
    if not by_label:
        return dict.fromkeys(("ents_p", "ents_r", "ents_f", "ents_per_type"))
    total = sum(by_label.values(), PRFScore())
    return {
        "ents_p": total.precision,
        "ents_r": total.recall,
        "ents_f": total.fscore,
        "ents_per_type": {label: by_label[label].to_dict() for label in sorted(by_label)},
    }


def score_tags(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """Return spaCy's scores for tags, UPOS, lemmas and sentence boundaries."""
    examples = list(examples)
    return {
        **Scorer.score_token_attr(examples, "tag"),
        **Scorer.score_token_attr(examples, "pos"),
        **Scorer.score_token_attr(examples, "lemma"),
        **Scorer.score_spans(
            examples, "sents", has_annotation=lambda doc: doc.has_annotation("SENT_START")
        ),
    }


def score_sentences(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """Return spaCy's sentence scores, comparing character offsets so that tokens don't matter."""
    score = PRFScore()
    for example in examples:
        if example.reference.has_annotation("SENT_START"):
            score.score_set(_sentence_edges(example.predicted), _sentence_edges(example.reference))
    if not score.tp + score.fn:
        return dict.fromkeys(("sents_p", "sents_r", "sents_f"))
    return {"sents_p": score.precision, "sents_r": score.recall, "sents_f": score.fscore}


def _sentence_edges(doc: Doc) -> set[tuple[int, int]]:
    """Return each sentence's character offsets, without the whitespace around it."""
    sentences = doc.sents if doc.has_annotation("SENT_START") else [doc[:]]
    words = ([token for token in one if not token.is_space] for one in sentences)
    return {(one[0].idx, one[-1].idx + len(one[-1])) for one in words if one}


def score_senses(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """Return `sense_acc`, the share of the gold spans that got their sense key.

    Other words are not scored, since corpora leave many untagged.
    """
    right = []
    for example in examples:
        found = {
            (s.start_char, s.end_char, s.kb_id) for s in example.predicted.spans.get(SENSES, ())
        }
        golds = example.reference.spans.get(SENSES, ())
        right += [(span.start_char, span.end_char, span.kb_id) in found for span in golds]
    return {"sense_acc": sum(right) / len(right) if right else None}


def found_roles(example: Example) -> list[tuple[str | None, str | None]]:
    """Return the gold and the found role of each predicate that is scored.

    A restoration counts for the predicate that it overlaps.
    """
    found = example.predicted._.ellipses or ()
    pairs = []
    for gold in example.reference._.ellipses or ():
        over = [one for one in found if one["start"] < gold["end"] and gold["start"] < one["end"]]
        pairs.append((gold["role"], over[0]["role"] if over else None))
    return pairs


def score_ellipses(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """Return the precision, recall and F-score of the restored subjects and objects.

    If the gold marks some predicates as neither, only those that it lists are scored.
    """
    examples = [example for example in examples if example.reference._.ellipses is not None]
    pairs = [pair for example in examples for pair in found_roles(example)]
    if not pairs:
        return dict.fromkeys(("ellipsis_p", "ellipsis_r", "ellipsis_f", "ellipsis_per_type"))
    by_role = {}
    for role in "subject", "object":
        right, wanted = pairs.count((role, role)), sum(gold == role for gold, _ in pairs)
        given = [found for _, found in pairs]
        if all(gold for gold, _ in pairs):
            given = [one["role"] for each in examples for one in each.predicted._.ellipses or ()]
        by_role[role] = PRFScore(tp=right, fp=max(given.count(role) - right, 0), fn=wanted - right)
    total = sum(by_role.values(), PRFScore())
    return {
        "ellipsis_p": total.precision,
        "ellipsis_r": total.recall,
        "ellipsis_f": total.fscore,
        "ellipsis_per_type": {role: score.to_dict() for role, score in by_role.items()},
    }
