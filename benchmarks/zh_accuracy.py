"""The bundled Chinese pipeline, and the default models trained on other data."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from measures import entity_f1s, find_entities, print_calibration, print_table, train
from peers import train_crf
from spacy.language import Language
from spacy.tokens import Doc
from zh_corpora import LABELS, msra, peoples_daily, pipeline, uner, word_f1

import spacy_roleyner
from spacy_roleyner.models import Sample

# Labels that are no names, as patterns over a letter for each word's tag. A title is the nouns
# before a person.
_LETTERS = {"nr": "P", "t": "t", "i": "i"} | dict.fromkeys(["n", "ns", "nt", "j", "vn", "b"], "n")
_OWN_LABELS = re.compile("(?P<TITLE>n+(?=P))|(?P<WHEN>t+)|(?P<IDIOM>i)")


def scores(nlp: Language, samples: list[Sample]) -> list[Any]:
    cuts = ([token.text for token in nlp(sample.text)] for sample in samples)
    has_words = samples[0].segmented and "roleyner_reranker" in nlp.pipe_names
    words = word_f1(samples, cuts) if has_words else ""
    return [*entity_f1s(samples, find_entities(nlp, samples), LABELS), words]


def tag_accuracy(nlp: Language, samples: list[Sample]) -> float:
    right = 0
    for sample in samples:
        words = [sample.text[start:end] for start, end in sample.words]
        doc = nlp.get_pipe("roleyner_tagger")(Doc(nlp.vocab, words, [False] * len(words)))
        right += sum(token.tag_ == tag for token, tag in zip(doc, sample.tags, strict=True))
    return 100 * right / sum(len(sample.tags) for sample in samples)


def with_own_labels(sample: Sample) -> Sample:
    letters = "".join(_LETTERS.get(tag, "-") for tag in sample.tags)
    entities = [
        (sample.words[match.start()][0], sample.words[match.end() - 1][1], str(match.lastgroup))
        for match in _OWN_LABELS.finditer(letters)
    ]
    characters = [(i, i + 1) for i in range(len(sample.text))]
    return replace(sample, words=characters, tags=[], entities=entities, segmented=False)


def retrained(dev: list[Sample]) -> Iterator[list[Any]]:
    nlp = pipeline({"word_lists": False}, {"word_lists": False})
    train(nlp, peoples_daily(1, 25))
    yield ["Days 1 to 25 alone, no word list", "Days 26 to 28", *scores(nlp, dev)]
    nlp = pipeline({})
    train(nlp, msra("train"))
    yield [
        "MSRA alone, `roleyner_ner` with the word lists",
        "MSRA test",
        *scores(nlp, msra("test")),
    ]


def small_corpora(dev: list[Sample]) -> Iterator[list[Any]]:
    relabelled = [list(map(with_own_labels, one)) for one in (peoples_daily(1, 25)[:4000], dev)]
    corpora = {"msra-4000": (msra("train")[:4000], msra("test")), "own-4000": relabelled}
    for name, (training, test) in corpora.items():
        labels = sorted({label for one in training for _, _, label in one.entities})
        nlp, crf = pipeline({}), train_crf(name, training)
        seconds = train(nlp, training)
        found = find_entities(nlp, test), [crf(one.text) for one in test]
        yield [", ".join(labels), *(entity_f1s(test, one, labels)[0] for one in found), seconds]


def main() -> None:
    nlp, dev = spacy_roleyner.load("zh"), peoples_daily(26, 28)
    print(f"Tag accuracy on gold words: {tag_accuracy(nlp, dev):.1f}")
    print_calibration(nlp, dev, LABELS)
    print_calibration(pipeline({}), dev, LABELS)
    rows = [
        ["Bundled", "Days 26 to 28", *scores(nlp, dev)],
        ["Bundled, `roleyner_ner` alone", "Days 26 to 28", *scores(pipeline({}), dev)],
        ["Bundled", "UNER dev", *scores(nlp, uner("dev"))],
        *retrained(dev),
    ]
    print_table("F1", ["Model", "Scored on", "Entities", *LABELS, "Words"], rows)
    header = ["Labels", "`roleyner_ner`", "python-crfsuite", "Our training, s"]
    print_table("F1 from 4,000 texts with no word edges", header, small_corpora(dev))


if __name__ == "__main__":
    main()
