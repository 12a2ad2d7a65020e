"""What hard wraps cost, and what a weighed dictionary does."""

import re
import textwrap
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from measures import compare, print_table, score_labels
from zh_corpora import LABELS, msra, peoples_daily, word_f1

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer
from spacy_roleyner.models import Entity, Sample
from spacy_roleyner.pipeline.doc.entities import entity_offsets
from spacy_roleyner.pipeline.doc.examples import read_samples

WIDTH = 28
AMOUNTS = {"MONEY": "QUANTITY", "PERCENT": "QUANTITY"}


def anywhere(text: str) -> str:
    return "\n".join(text[i : i + WIDTH] for i in range(0, len(text), WIDTH))


def at_spaces(text: str) -> str:
    return textwrap.fill(text, WIDTH, break_on_hyphens=False)


def without_spaces(text: str, entities: list[Entity], labels: set[str]) -> list[Entity]:
    """Offsets that count no whitespace, so that a text and its wrapped form agree."""
    rows = ((a, b, AMOUNTS.get(label, label)) for a, b, label in entities)
    return [
        (len(re.sub(r"\s", "", text[:a])), len(re.sub(r"\s", "", text[:b])), label)
        for a, b, label in rows
        if label in labels
    ]


def wrapped_f1(lang: str, samples: list[Sample], wrap: Callable[[str], str]) -> float:
    labels = {label for one in samples for _, _, label in one.entities}
    docs = spacy_roleyner.load(lang).pipe(wrap(one.text) for one in samples)
    found = (without_spaces(doc.text, entity_offsets(doc), labels) for doc in docs)
    golds = (without_spaces(one.text, one.entities, labels) for one in samples)
    return 100 * compare(golds, found).fscore


def scores(analyzer: ChineseAnalyzer, samples: list[Sample]) -> list[Any]:
    results = [analyzer.analyze(one.text) for one in samples]
    entities = 100 * score_labels(samples, [one.entities for one in results], LABELS).fscore
    return [
        entities,
        word_f1(samples, [one.words for one in results]) if samples[0].segmented else "",
    ]


def dictionaries(news: list[Sample]) -> Iterator[list[Any]]:
    yield ["None", "People's Daily", *scores(ChineseAnalyzer(), news)]
    general = ChineseAnalyzer(dictionary="assets/gazetteers-zh/jieba/dict.txt")
    yield ["jieba's `dict.txt`", "People's Daily", *scores(general, news)]
    start = time.perf_counter()
    general.add_words(["云鹤糕"])
    general.cut("云鹤糕")
    added = time.perf_counter() - start
    test, own = msra("test"), ChineseAnalyzer()
    yield ["None", "MSRA test", *scores(own, test)]
    own.add_words({(one.text[a:b], label) for one in test for a, b, label in one.entities}, False)
    yield ["That set's own names", "MSRA test", *scores(own, test)]
    print(f"\nAdding a word to jieba's, and then cutting: {1000 * added:.1f} ms")


def main() -> None:
    news, klue = peoples_daily(26, 28), read_samples(Path("corpus/ko/dev.spacy"))
    rows = [
        ["People's Daily", *(f"{wrapped_f1('zh', news, one):.2f}" for one in (str, anywhere)), ""],
        ["KLUE dev", *(f"{wrapped_f1('ko', klue, one):.2f}" for one in (str, anywhere, at_spaces))],
    ]
    print_table("Entity F1", ["Text", "Unwrapped", "Wrapped anywhere", "Wrapped at spaces"], rows)
    print_table("Weighed", ["Dictionary", "Scored on", "Entities", "Words"], dictionaries(news))


if __name__ == "__main__":
    main()
