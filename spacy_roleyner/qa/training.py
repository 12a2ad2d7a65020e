"""Trains the answer ranker on sets of questions whose right sentences are known."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from sqlite3 import Connection
from typing import NamedTuple

import numpy as np

from ..learning.fitting import fit_calibration, fit_choices
from . import store
from .analysis import Analyzer
from .candidates import propose
from .features import Features, describe
from .question_sets import Query, QuestionSet
from .questions import analyze_question, normalize
from .ranker import Ranker, evidence

STIFFNESS = 0.5
# WikiQA's are the only questions that people really typed, and they are few.
COPIES = {"wikiqa": 3}
FOREIGN = 150


class Choice(NamedTuple):
    """One training question, with each candidate's features and whether it is right.

    `source` is the name of the question's set.
    """

    source: str
    query: Query
    rows: list[Features]
    right: list[bool]


def read_choices(questions: QuestionSet, db: Connection, analyzer: Analyzer) -> Iterator[Choice]:
    """Yield a Choice for each of the set's questions that has candidates in the index."""
    ids = dict(map(tuple, db.execute("SELECT number, id FROM documents")))
    for query in questions.queries:
        question = analyze_question(db, analyzer, normalize(query.text))
        if candidates := propose(db, question):
            spans = [(ids[c.row["document"]], c.row["start"], c.row["end"]) for c in candidates]
            right = [query.accepts(*span) for span in spans]
            yield Choice(questions.name, query, describe(question, candidates), right)


def keep_best(choice: Choice, ranker: Ranker) -> Choice:
    """Return the choice with its wrong candidates and only the best-scoring right one.

    Only the first answer counts, so many right sentences must not outvote one wrong one.
    """
    scores = ranker.scores(choice.rows)
    best = max(range(len(scores)), key=lambda i: (choice.right[i], scores[i]))
    kept = [i for i, right in enumerate(choice.right) if i == best or not right]
    return choice._replace(
        rows=[choice.rows[i] for i in kept], right=[choice.right[i] for i in kept]
    )


def fit_weights(choices: list[Choice]) -> dict[str, float]:
    """Learn each feature's weight from the questions that have a right candidate."""
    useful = [one for one in choices if any(one.right) for _ in range(COPIES.get(one.source, 1))]
    names = sorted({name for one in useful for row in one.rows for name in row})
    inputs = [[row.get(name, 0) for name in names] for one in useful for row in one.rows]
    found = fit_choices(
        np.array(inputs, dtype=np.float32),
        np.concatenate([one.right for one in useful]),
        np.concatenate([np.arange(len(one.rows)) == 0 for one in useful]),
        np.zeros(len(names), dtype=np.float32),
        STIFFNESS,
        rounds=300,
    )
    return {name: round(weight, 3) for name, weight in zip(names, found.tolist(), strict=True)}


def fit(choices: list[Choice]) -> Ranker:
    """Train a ranker, and calibrate it on the three best candidates of each question.

    The weights are learned twice, the second time with only the best right candidate of each
    question.
    """
    first = Ranker(fit_weights(choices), [])
    weights = fit_weights([keep_best(one, first) for one in choices])
    rows, right = [], []
    for one in choices:
        scores = Ranker(weights, []).scores(one.rows)
        described = evidence(one.rows, scores)
        for best in np.argsort(scores)[-3:]:
            rows.append(described[best])
            right.append(one.right[best])
    return Ranker(weights, fit_calibration(rows, right, len(rows[0])))


def read_training(sets: Iterable[QuestionSet]) -> list[Choice]:
    """Index each set if need be, and return the choices of all their questions.

    Some questions are also put to the next set's index, as examples of having no answer.
    """
    choices: list[Choice] = []
    last = None
    for questions in sets:
        questions.open().close()
        analyzer = Analyzer(questions.lang)
        with closing(store.connect(questions.index_path)) as db:
            choices += read_choices(questions, db, analyzer)
            # Another set's questions have no answer here, and teach the scores to say so.
            if last and last.lang == questions.lang and questions.name != "medquad":
                foreign = [replace(one, answers=[]) for one in last.queries[:FOREIGN]]
                for one in read_choices(replace(questions, queries=foreign), db, analyzer):
                    # A small index has few candidates, of which one is still the best.
                    choices += one, one._replace(rows=one.rows[:2], right=one.right[:2])
        last = questions
    return choices
