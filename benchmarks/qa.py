"""Question answering beside BM25: `qa.py [--reranker]`. Folds of articles are held out."""

import sys
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any
from zlib import crc32

import numpy as np
import srsly
from bm25 import BM25
from measures import print_table

from spacy_roleyner.qa import AnswerIndex
from spacy_roleyner.qa.mentions import concept_key, name_keys
from spacy_roleyner.qa.question_sets import (
    INDEXES,
    TRAINING,
    Query,
    QuestionSet,
    read_korquad,
    read_medquad,
)
from spacy_roleyner.qa.ranker import Ranker
from spacy_roleyner.qa.reranker import CANDIDATES, CrossEncoder
from spacy_roleyner.qa.training import fit, read_training

ENCODER, FOLDS = "cross-encoder/ms-marco-MiniLM-L6-v2", 5
Ask = Callable[[Query], Sequence[Any]]


def fold(query: Query) -> int:
    return crc32(query.group.encode()) % FOLDS


def reciprocal_rank(right: Sequence[bool]) -> float:
    return next((1 / rank for rank, one in enumerate(right[:5], 1) if one), 0)


def ranks(queries: list[Query], ask: Ask) -> np.ndarray:
    rows = (
        [q.accepts(one.document, one.start, one.end) for one in ask(q)]
        for q in queries
        if q.answers
    )
    return np.array([*map(reciprocal_rank, rows)])


def held_out(index: AnswerIndex, rankers: list[Ranker]) -> Ask:
    def ask(query: Query) -> Sequence[Any]:
        index._search.ranker = rankers[fold(query)]
        return index.ask(query.text)

    return ask


def compare(
    questions: QuestionSet, rankers: list[Ranker] | None, encoder: CrossEncoder | None = None
) -> list[Any]:
    with questions.open() as index:
        bm25 = BM25(index, questions.documents, by_line=questions.name in ("wikiqa", "selqa"))

        def peer(query: Query) -> Sequence[Any]:
            hits = bm25.ask(query.text, CANDIDATES)
            if encoder and hits:
                logits = encoder.logits(
                    query.text, [f"{one.title}: {one.sentence}" for one in hits]
                )
                hits = [hits[i] for i in np.argsort(logits)[::-1]]
            return hits

        index._search.reranker = encoder
        ours = ranks(questions.queries, held_out(index, rankers or [index._search.ranker] * FOLDS))
        theirs = ranks(questions.queries, peer)
    return [questions.name, len(ours), *gain(theirs, ours)]


def print_abstaining(questions: QuestionSet, rankers: list[Ranker]) -> None:
    with questions.open() as index:
        ask = held_out(index, rankers)
        firsts = [(query, found[0]) for query in questions.queries if (found := ask(query))]
    rows = []
    for lowest in 0, 0.3, 0.5, 0.7:
        right = [q.accepts(a.document, a.start, a.end) for q, a in firsts if a.score >= lowest]
        rows.append([str(lowest), 100 * len(right) / len(questions.queries), 100 * np.mean(right)])
    print_table("WikiQA, with its unanswerable questions", ["min_score", "Answered", "Right"], rows)


def print_medquad() -> None:
    questions = read_medquad("test")
    with questions.open() as index:
        bm25 = BM25(index, questions.documents, by_line=False)
        systems = {"BM25": bm25.ask, "Ours": index.ask}
        rows = [
            [name, f"{np.mean(ranks(questions.queries, lambda q, ask=ask: ask(q.text, 1))):.3f}"]
            for name, ask in systems.items()
        ]
        print_table(
            f"{len(questions.queries)} lay questions", ["System", "First answer right"], rows
        )
        # A concept has the names of all its rows.
        by_concept = defaultdict(set)
        for row in questions.documents:
            by_concept[concept_key(row["title"])] |= {
                name_keys(one)[1] for one in (row["title"], *row["synonyms"])
            }
        names = {row["id"]: by_concept[concept_key(row["title"])] for row in questions.documents}
        held, rows = set().union(*names.values()), []
        for row in srsly.read_jsonl("assets/medquad/liveqa-questions.jsonl"):
            if wanted := {name_keys(one)[1] for one in row["concepts"]} & held:
                found = [ask(row["question"]) for ask in systems.values()]
                scores = [
                    reciprocal_rank([bool(names[a.document] & wanted) for a in one])
                    for one in found
                ]
                rows.append([row["id"], *scores, found[1][0].title if scores[1] < 1 else ""])
    means = [f"{np.mean([row[i] for row in rows]):.3f}" for i in (1, 2)]
    header = ["Question", *systems, "Our first answer, if it is another concept"]
    print_table("LiveQA, MRR@5 for the concept", header, [*rows, [f"All {len(rows)}", *means, ""]])


def gain(before: np.ndarray, after: np.ndarray) -> list[str]:
    margin = 1.96 * np.std(after - before) / len(after) ** 0.5
    return [
        f"{before.mean():.3f}",
        f"{after.mean():.3f}",
        f"{after.mean() - before.mean():+.3f} ± {margin:.3f}",
    ]


def print_restoring(sets: list[tuple[QuestionSet, list[Ranker] | None]]) -> None:
    rows = []
    for questions, rankers in sets:
        ours, alone = [], []
        with AnswerIndex(INDEXES / f"{questions.name}-unrestored.db", "ko") as plain:
            plain._analyzer.nlp.remove_pipe("roleyner_ellipsis")
            plain.add(questions.documents)
            with questions.open() as restored:
                for index in plain, restored:
                    ours.append(
                        ranks(
                            questions.queries,
                            held_out(index, rankers or [index._search.ranker] * FOLDS),
                        )
                    )
                    bm25 = BM25(index, questions.documents, by_line=False, titles=False)
                    alone.append(ranks(questions.queries, lambda q, bm25=bm25: bm25.ask(q.text)))
        rows += (
            [questions.name, "Ours", *gain(*ours)],
            [questions.name, "BM25 with no titles", *gain(*alone)],
        )
    print_table("Restoring the entry word", ["Set", "System", "Without", "With", "Gain"], rows)


def main() -> None:
    choices, sets = read_training(read() for read in TRAINING), [read() for read in TRAINING[:4]]
    rankers = [fit([one for one in choices if fold(one.query) != k]) for k in range(FOLDS)]
    header = ["Set", "Questions", "BM25", "Ours", "Gain, with its 95% margin"]
    if "--reranker" in sys.argv:
        print_table(
            f"MRR@5 with {ENCODER}", header, [compare(sets[0], rankers, CrossEncoder(ENCODER))]
        )
        return
    korquad = read_korquad()
    print_table("MRR@5", header, [*(compare(one, rankers) for one in sets), compare(korquad, None)])
    print_abstaining(sets[0], rankers)
    print_medquad()
    print_restoring([(sets[3], rankers), (korquad, None)])


if __name__ == "__main__":
    main()
