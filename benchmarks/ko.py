"""The Korean models and their peers, trained on KLUE and scored on its dev set and on KMOU."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import mecab_ko
import spacy
from measures import (
    each,
    entity_f1s,
    find_entities,
    piped,
    print_calibration,
    print_startup,
    print_table,
    speed_ratio,
    time_runs,
    train,
)
from peers import character_features, train_crf, train_spacy_ner
from spacy.language import Language

import spacy_roleyner
from spacy_roleyner.corpus.kmou import read_kmou
from spacy_roleyner.ko.morphemes import analyze
from spacy_roleyner.models import Entity, Sample
from spacy_roleyner.pipeline.doc.examples import read_samples

LABELS = "PERSON", "LOC", "ORG", "DATE", "TIME", "QUANTITY"
KMOU = {"PER": "PERSON", "MNY": "MONEY", "PNT": "PERCENT", "NOH": "QUANTITY"}
CHUNG = {
    "M/F": {"feature": 0, "view": "forward"},
    "M/B": {"feature": 0, "view": "backward"},
    "MF/F": {"view": "forward"},
    "MF/B": {"view": "backward"},
    "MF/FB": {"view": "both"},
}
Find = Callable[[list[Sample]], list[list[Entity]]]


def pipeline(model: str | None = None, **settings: Any) -> Language:
    tokenizer = {"@tokenizers": "roleyner.KoreanTokenizer.v2"}
    nlp = spacy.blank("ko", config={"nlp": {"tokenizer": tokenizer}})
    if model:
        nlp.add_pipe("roleyner_ner", config={"model": {"@misc": model, **settings}})
    return nlp


def mecab_features(text: str) -> list[list[str]]:
    """Characters, and each one's morpheme, tag, name class, place and neighbouring morphemes."""
    rows, analysis = character_features(text), analyze(text)
    spans = analysis.offsets.tolist()
    forms = ["^", *(text[start:end] for start, end in spans), "$"]
    tags = ["^", *(tag + analysis.classes.get(i, "") for i, tag in enumerate(analysis.tags)), "$"]
    for n, (start, end) in enumerate(spans, 1):
        for i in range(start, end):
            place = f"{i == start:d}{i == end - 1:d}"
            rows[i] += [f"m{k}{place}{forms[n + k]}" for k in (-1, 0, 1)]
            rows[i] += [f"t{k}{place}{tags[n + k]}" for k in (-1, 0, 1)]
    return rows


def read_kmou_corpus() -> list[Sample]:
    return [
        replace(one, entities=[(a, b, KMOU.get(label, label)) for a, b, label in one.entities])
        for path in sorted(Path("assets/kmou-ner").glob("*.txt"))
        for one in read_kmou(path)
    ]


def hmms(training: list[Sample]) -> Iterator[tuple[str, Language]]:
    hwang, chung = pipeline("roleyner.WordClassHMM.v1"), pipeline("roleyner.TwoViewHMM.v1")
    train(hwang, training)
    yield "Hwang", hwang
    train(chung, training)
    for name, settings in CHUNG.items():
        variant = pipeline("roleyner.TwoViewHMM.v1", **settings)
        yield f"Chung, {name}", variant.from_bytes(chung.to_bytes())


def klue_scores(dev: list[Sample], found: list[list[Entity]]) -> list[float]:
    lumped = [[(a, b, one if one in LABELS else "QUANTITY") for a, b, one in row] for row in found]
    micro, *labels = entity_f1s(dev, lumped, LABELS)
    return [micro, sum(labels) / len(labels), *labels]


def print_amounts(kmou: list[Sample], found: list[list[Entity]]) -> None:
    labels = "MONEY", "PERCENT", "QUANTITY"
    print_table("F1 on KMOU's amounts", labels, [entity_f1s(kmou, found, labels)[1:]])


def main() -> None:
    training, dev = (read_samples(Path(f"corpus/ko/{name}.spacy")) for name in ("klue", "dev"))
    nlp, crf = spacy_roleyner.load("ko"), train_crf("klue", training, mecab_features)
    cnn = train_spacy_ner("ko-ner", pipeline(), training, epochs=5)
    systems = {"Bundled": nlp, **dict(hmms(training)), "spaCy's ner": cnn}
    found = {name: find_entities(one, dev) for name, one in systems.items()}
    found["python-crfsuite"] = [crf(sample.text) for sample in dev]
    rows = ([name, *klue_scores(dev, entities)] for name, entities in found.items())
    print_table("F1 on KLUE dev", ["System", "Micro", "Macro", *LABELS], rows)
    print_calibration(nlp, dev, LABELS[:-1])

    kmou = read_kmou_corpus()
    found = {"Bundled": find_entities(nlp, kmou), "python-crfsuite": [crf(s.text) for s in kmou]}
    rows = ([name, *entity_f1s(kmou, entities, LABELS[:3])] for name, entities in found.items())
    print_table("F1 on KMOU", ["System", "Micro", *LABELS[:3]], rows)
    print_amounts(kmou, found["Bundled"])

    runners = {"MeCab": each(mecab_ko.Tagger().parse), "python-crfsuite": each(crf)}
    runners |= {name: piped(systems[name]) for name in ("Bundled", "Hwang", "Chung, MF/FB")}
    texts = [sample.text for sample in dev[::5]]
    seconds = time_runs(runners | {"spaCy's ner": piped(cnn)}, texts, 5)
    rows = ([name, speed_ratio(seconds, name, "MeCab")] for name in seconds)
    print_table("One core", ["System", "Times MeCab's parse"], rows)
    setups = {
        "MeCab": "import mecab_ko; run = mecab_ko.Tagger().parse",
        'load("ko")': "import spacy_roleyner; run = spacy_roleyner.load('ko')",
    }
    print_startup(setups, texts)


if __name__ == "__main__":
    main()
