from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from spacy.scorer import PRFScore
from spacy.scorer import Scorer as SpacyScorer
from spacy.training import Example

from ..models import NUMERIC_LABELS
from .docs import SENSES, entity_offsets
from .examples import unknown_stretches

Scorer: TypeAlias = Callable[..., dict[str, Any]]


def score_entities(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """spaCy's entity scores, on character offsets, so that they don't depend on the tokens."""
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
    examples = list(examples)
    return {
        **SpacyScorer.score_token_attr(examples, "tag"),
        **SpacyScorer.score_token_attr(examples, "pos"),
        **SpacyScorer.score_token_attr(examples, "lemma"),
        **SpacyScorer.score_spans(
            examples, "sents", has_annotation=lambda doc: doc.has_annotation("SENT_START")
        ),
    }


def score_senses(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """The share of the gold spans that got their key. Corpora leave many words untagged."""
    right = []
    for example in examples:
        found = {
            (s.start_char, s.end_char, s.kb_id) for s in example.predicted.spans.get(SENSES, ())
        }
        golds = example.reference.spans.get(SENSES, ())
        right += [(span.start_char, span.end_char, span.kb_id) in found for span in golds]
    return {"sense_acc": sum(right) / len(right) if right else None}
