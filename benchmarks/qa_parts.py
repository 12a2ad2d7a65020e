"""The attribute classifier on MedQuAD, and the definition patterns on WCL."""

import re
from itertools import groupby
from pathlib import Path
from zlib import crc32

import numpy as np
from measures import compare, print_table
from spacy.language import Language
from spacy.training import Example

import spacy_roleyner
from spacy_roleyner.qa.attributes import AttributeClassifier, read_labelled
from spacy_roleyner.qa.question_sets import read_medquad

FOLDS = 5
# A term, a sentence, and the definition in it or None
Case = tuple[str, str, str | None]


def print_attributes() -> None:
    with read_medquad("test").open() as index:
        examples = sorted(read_labelled(index._db), key=lambda one: one.concept)
    rows = []
    for name, share in ("All", 1), ("A twentieth", 20):
        row = [name]
        for alpha in False, True:
            pairs = []
            for k in range(FOLDS):
                numbers = [crc32(one.concept.encode()) for one in examples]
                training = [
                    e
                    for e, n in zip(examples, numbers, strict=True)
                    if n % FOLDS != k and n // FOLDS % share == 0
                ]
                classifier = AttributeClassifier(training, alpha)
                unseen = (e for e, n in zip(examples, numbers, strict=True) if n % FOLDS == k)
                for _, group in groupby(unseen, lambda one: one.concept):
                    gold = list(group)
                    found = classifier.classify([one._replace(attribute=None) for one in gold])
                    pairs += [
                        (one.attribute, label) for one, (label, _) in zip(gold, found, strict=True)
                    ]
            golds, labels = np.array(pairs).T
            scores = [
                2
                * ((golds == a) & (labels == a)).sum()
                / ((golds == a).sum() + (labels == a).sum())
                for a in {*golds}
            ]
            row += [f"{np.mean(scores):.3f}", f"{np.mean(golds == labels):.3f}"]
        rows.append(row)
    header = ["Training concepts", "Macro F1", "Accuracy", "Macro F1 with α", "Accuracy with α"]
    print_table(f"{len(scores)} attributes of unseen concepts", header, rows)


def read_wcl() -> list[Case]:
    cases = []
    for name in "good", "bad":
        lines = (
            Path(f"assets/definitions/wcl/wiki_{name}.txt")
            .read_text("utf-8", "replace")
            .splitlines()
        )
        for text, tagged in zip(lines[::2], lines[1::2], strict=True):
            term = tagged.lstrip("!").partition(":")[0]
            sentence, value = text[1:].strip().replace("TARGET", term), None
            if name == "good":
                words = [
                    one.rpartition("_")[2]
                    for one in tagged.partition("<GENUS>")[2].split()
                    if one[0] != "<"
                ]
                found = re.search(
                    r"\s*".join(map(re.escape, words[:3])).replace("TARGET", re.escape(term)),
                    sentence,
                )
                value = sentence[found.start() :] if words and found else ""
            cases.append((term, sentence, value))
    return cases


def start(nlp: Language, case: Case) -> Example:
    term, sentence, value = case
    doc = nlp.make_doc(sentence)
    doc._.entry_word = term
    reference = doc.copy()
    reference._.descriptions = [{"type": "DEFINITION", "title": term, "value": value}] * bool(value)
    return Example(doc, reference)


def print_definitions() -> None:
    nlp, cases, rows = spacy_roleyner.load("en", exclude=["roleyner_wsd"]), read_wcl(), []
    systems = {
        "Built-in patterns, unfiltered": ({"filter_definitions": False}, False),
        "Built-in patterns": ({}, False),
        "Induced patterns": ({"built_in_patterns": False}, True),
        "Both": ({}, True),
    }
    for name, (config, learns) in systems.items():
        golds, found = [], []
        for k in range(FOLDS):
            pipe = nlp.add_pipe("roleyner_descriptions", config=config)
            if learns:
                training = [
                    start(nlp, one)
                    for one in cases
                    if crc32(one[0].encode()) % FOLDS != k and one[2] != ""
                ]
                pipe.initialize(lambda training=training: training, nlp=nlp)
            for case in (one for one in cases if crc32(one[0].encode()) % FOLDS == k):
                units = nlp(start(nlp, case).predicted)._.descriptions
                golds.append([1] * (case[2] is not None))
                found.append(
                    [1 for one in units if one["type"] == "DEFINITION" and not one["v_title"]]
                )
            nlp.remove_pipe("roleyner_descriptions")
        score = compare(golds, found)
        rows.append(
            [name, *(f"{one:.3f}" for one in (score.precision, score.recall, score.fscore))]
        )
    print_table(
        f"WCL: whether each of {len(cases)} sentences defines its term",
        ["System", "P", "R", "F1"],
        rows,
    )


if __name__ == "__main__":
    print_definitions()
    print_attributes()
