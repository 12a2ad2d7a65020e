"""Leaves out each feature in turn. It trains on days 1 to 22 and scores days 23 to 25.

UNER's training set is learned too, but for its last 960 sentences, which are scored.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from measures import entity_f1s, print_table
from zh_corpora import LABELS, msra, peoples_daily, uner, word_f1

from spacy_roleyner.models import Sample
from spacy_roleyner.text.dictionary import UserDictionary
from spacy_roleyner.zh.default.learned_reranker import LearnedReranker
from spacy_roleyner.zh.default.role_crf import RoleCRF
from spacy_roleyner.zh.engine import ChineseEngine
from spacy_roleyner.zh.name_swaps import with_swapped_names


def ablate(training: list[Sample], tests: list[list[Sample]]) -> Iterator[list[Any]]:
    def score_proposer(proposer: RoleCRF) -> list[float]:
        found = [[[e[:3] for e in proposer.propose(s.text, ())[1]] for s in test] for test in tests]
        return [entity_f1s(*pair, LABELS)[0] for pair in zip(tests, found, strict=True)]

    whole = RoleCRF(word_lists=True, recognizers=False, epochs=8, seed=0)
    candidates = whole.train(training)
    yield ["`roleyner_ner`", *score_proposer(whole), ""]
    for feature in RoleCRF.features:
        proposer = RoleCRF(word_lists=True, recognizers=False, epochs=8, seed=0)
        proposer.features = tuple(one for one in RoleCRF.features if one != feature)
        proposer.train(training)
        yield [f"without {feature}", *score_proposer(proposer), ""]
    # The bundled model learns from MSRA too, so the features that add least are tried again.
    extended = training + [replace(one, source="msra") for one in msra("train")]
    for feature in ("spelling", "name", ""):
        proposer = RoleCRF(word_lists=True, recognizers=False, epochs=8, seed=0)
        proposer.features = tuple(one for one in RoleCRF.features if one != feature)
        proposer.train(extended)
        yield ["with MSRA" + (feature and f", without {feature}"), *score_proposer(proposer), ""]
    proposer.train(list(with_swapped_names(training)))
    yield ["with made-up names", *score_proposer(proposer), ""]

    cases = [("node_features", "")]
    for group in ("node_features", "word_features"):
        cases += [(group, feature) for feature in getattr(LearnedReranker, group)]
    for kind, feature in cases:
        reranker = LearnedReranker(word_lists=True, epochs=8, seed=0)
        setattr(reranker, kind, tuple(one for one in getattr(reranker, kind) if one != feature))
        reranker.train(training, candidates)
        engine = ChineseEngine(UserDictionary("zh"), whole, reranker)
        results = [[engine.analyze(s.text) for s in test] for test in tests]
        found = [[entities for _, entities in rows] for rows in results]
        yield [
            f"without {feature}" if feature else "With the re-ranker",
            *(entity_f1s(*pair, LABELS)[0] for pair in zip(tests, found, strict=True)),
            word_f1(tests[0], [words for words, _ in results[0]]),
        ]


def main() -> None:
    wiki = uner("train")
    rows = ablate(peoples_daily(1, 22) + wiki[:-960], [peoples_daily(23, 25), wiki[-960:]])
    cells = ([f"{c:.2f}" if isinstance(c, float) else c for c in row] for row in rows)
    print_table("F1", ["Model", "News entities", "Wikipedia entities", "News words"], cells)


if __name__ == "__main__":
    main()
