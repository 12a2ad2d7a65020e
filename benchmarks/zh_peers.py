"""Accuracy and speed on days 26 to 28 beside other tools, those that learn trained on days 1 to 25.

The first run trains the peers, which takes most of an hour.
"""

import contextlib
import io
import logging
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import jieba.posseg
import rjieba
import spacy_pkuseg
from measures import (
    each,
    entity_f1s,
    find_entities,
    piped,
    print_startup,
    print_table,
    speed_ratio,
    time_runs,
    train,
)
from peers import FOLDER, train_crf, train_spacy_ner
from zh_corpora import LABELS, paper_pipeline, peoples_daily, pipeline, word_f1

import spacy_roleyner
from spacy_roleyner.models import Entity, Sample

_JIEBA_LABELS = {"nr": "PERSON", "nrfg": "PERSON", "nrt": "PERSON", "ns": "LOC", "nt": "ORG"}


def tagged_entities(pairs: Iterable[tuple[str, str]]) -> list[Entity]:
    entities, start = [], 0
    for word, tag in pairs:
        if tag in _JIEBA_LABELS:
            entities.append((start, start + len(word), _JIEBA_LABELS[tag]))
        start += len(word)
    return entities


def train_pkuseg(samples: list[Sample]) -> Callable[[str], list[str]]:
    """Five passes. It insists on a test file, and gets the first training lines."""
    path = FOLDER / "pkuseg"
    if not (path / "weights.npz").exists():
        path.mkdir(parents=True, exist_ok=True)
        lines = [" ".join(one.text[start:end] for start, end in one.words) for one in samples]
        for name, part in [("train", lines), ("test", lines[:50])]:
            (path / name).write_text("\n".join(part), encoding="utf-8")
        with contextlib.redirect_stdout(io.StringIO()):
            spacy_pkuseg.train(str(path / "train"), str(path / "test"), str(path), train_iter=5)
    return spacy_pkuseg.pkuseg(str(path)).cut


def print_threads(analyze: Callable[[str], Any], paragraphs: list[str]) -> None:
    documents = ["\n".join(paragraphs[i : i + 10]) for i in range(0, len(paragraphs), 10)]
    rows = []
    with ThreadPoolExecutor(2) as executor:
        for name, texts in [("A paragraph", paragraphs), ("Ten paragraphs", documents)]:
            runners = {
                "one": each(analyze),
                "two": lambda texts: list(executor.map(each(analyze), [texts[::2], texts[1::2]])),
            }
            rows.append([name, speed_ratio(time_runs(runners, texts, 21), "two", "one")])
    print_table("Two threads on one ChineseAnalyzer", ["Each text", "Times one thread"], rows)


def main() -> None:
    jieba.setLogLevel(logging.WARNING)
    training, dev = peoples_daily(1, 25), peoples_daily(26, 28)
    texts = [sample.text for sample in dev]
    pkuseg, crf = train_pkuseg(training), train_crf("peoples-daily", training)
    cnn = train_spacy_ner("zh-ner", pipeline(), training, epochs=5)
    nlp, analyzer = spacy_roleyner.load("zh"), spacy_roleyner.ChineseAnalyzer()
    paper = paper_pipeline()
    train(paper, training)
    paper.to_disk(FOLDER / "zh-paper")

    def entities(find: Callable[[str], list[Entity]]) -> float:
        return entity_f1s(dev, list(map(find, texts)), LABELS)[0]

    def both(piper: Any) -> list[float]:
        cuts = ([token.text for token in doc] for doc in piper.pipe(texts))
        return [entity_f1s(dev, find_entities(piper, dev), LABELS)[0], word_f1(dev, cuts)]

    def tagged(tag: Callable[[str], Any]) -> list[float]:
        cuts = ([word for word, _ in tag(text)] for text in texts)
        return [entities(lambda text: tagged_entities(tag(text))), word_f1(dev, cuts)]

    analyzed = [
        entities(lambda t: analyzer.analyze(t).entities),
        word_f1(dev, map(analyzer.cut, texts)),
    ]
    systems = {
        "ChineseAnalyzer.analyze": (each(analyzer.analyze), analyzed),
        "rjieba.tag": (each(rjieba.tag), tagged(rjieba.tag)),
        'load("zh").pipe': (piped(nlp), both(nlp)),
        "The paper's model, nlp.pipe": (piped(paper), both(paper)),
        "jieba.posseg": (each(jieba.posseg.lcut), tagged(jieba.posseg.lcut)),
        "python-crfsuite": (each(crf), [entities(crf), ""]),
        "spacy-pkuseg": (each(pkuseg), ["", word_f1(dev, map(pkuseg, texts))]),
        "spaCy's ner": (piped(cnn), [both(cnn)[0], ""]),
    }
    seconds = time_runs({name: run for name, (run, _) in systems.items()}, texts, 5)
    print_table(
        "One core",
        ["System", "Entity F1", "Word F1", "Times jieba.posseg", "Times rjieba.tag"],
        (
            [name, *f1s, *(speed_ratio(seconds, name, p) for p in ("jieba.posseg", "rjieba.tag"))]
            for name, (_, f1s) in systems.items()
        ),
    )
    print_threads(analyzer.analyze, texts)
    setups = {
        "jieba.posseg": "import jieba.posseg; jieba.setLogLevel(30); run = jieba.posseg.lcut",
        'load("zh")': "import spacy_roleyner; run = spacy_roleyner.load('zh')",
        "The paper's model": f"run = spacy.load({str(FOLDER / 'zh-paper')!r})",
    }
    print_startup(setups, texts)


if __name__ == "__main__":
    main()
