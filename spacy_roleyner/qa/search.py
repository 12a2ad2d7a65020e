"""From a question to its answers: analysis, candidates, one ranking, and presentation."""

import math
from dataclasses import replace
from sqlite3 import Connection

from .analysis import Analyzer, restore_entry
from .answers import Answer
from .candidates import Candidate, propose
from .features import describe
from .questions import Question, analyze_question, normalize, split_question
from .ranker import Ranker, bundled_ranker, sigmoid
from .reranker import CANDIDATES, CrossEncoder


class Search:
    """Answers questions from an index with the bundled ranker, and perhaps a re-ranker."""

    def __init__(self, analyzer: Analyzer, reranker: CrossEncoder | None) -> None:
        self.analyzer, self.reranker = analyzer, reranker
        self.ranker: Ranker = bundled_ranker()

    def ask(self, db: Connection, text: str, top: int) -> list[Answer]:
        """Return up to `top` answers to a question as it was typed, the best first.

        For a question in several parts, each part's best answer comes before the others.
        """
        whole = analyze_question(db, self.analyzer, normalize(text))
        answers = self._answer(db, whole, top)
        parts = split_question(whole.text, self.analyzer.lang)
        if len(parts) < 2 or not answers:
            return answers
        # Each part's best answer comes first. A part that names no concept is about the whole's.
        bests = []
        for part in parts:
            question = analyze_question(db, self.analyzer, part)
            if whole.name and not question.concepts.keys() & whole.concepts.keys():
                joined = (
                    f"{whole.name} {part}" if self.analyzer.lang == "ko" else f"{part} {whole.name}"
                )
                question = analyze_question(db, self.analyzer, joined)
            if question.type or question.fact or len(question.attributes) > 1:
                bests += self._answer(db, question, 1)
        found: dict[tuple[str | int, int], Answer] = {}
        # Where only one part asks something, the others are its context.
        for answer in (*bests, *answers) if len(bests) > 1 else answers:
            found.setdefault((answer.document, answer.start), answer)
        return list(found.values())[:top]

    def _answer(self, db: Connection, question: Question, top: int) -> list[Answer]:
        candidates = propose(db, question)
        if not candidates:
            return []
        scores = self.ranker.probabilities(describe(question, candidates))
        ranked = sorted(zip(scores, candidates, strict=True), key=lambda pair: -pair[0])
        ranked = ranked[: max(top, CANDIDATES) if self.reranker else top]
        answers = [_present(db, question, candidate, score) for score, candidate in ranked]
        if self.reranker is None:
            return answers
        passages = []
        for answer, (_, candidate) in zip(answers, ranked, strict=True):
            sentence = answer.sentence
            if candidate.row["restored"]:
                sentence = restore_entry(sentence, answer.title, self.analyzer.lang)
            passages.append(f"{answer.title}: {sentence}")
        logits = self.reranker.logits(question.text, passages)
        answers = [
            # The ranker keeps a say, since it knows the entry's structure and the encoder does not.
            replace(answer, score=sigmoid((logit + math.log(answer.score + 1e-9)) / 2))
            for answer, logit in zip(answers, logits, strict=True)
        ]
        return sorted(answers, key=lambda answer: -answer.score)[:top]


def _present(db: Connection, question: Question, candidate: Candidate, score: float) -> Answer:
    row = candidate.row
    document = db.execute(
        "SELECT id, id_is_number, title, text FROM documents JOIN sources ON document = number "
        "WHERE number = ?",
        [row["document"]],
    ).fetchone()
    query = (
        'SELECT number - ?1, start, "end" FROM sentences '
        "WHERE number BETWEEN ?1 - 1 AND ?1 + 1 AND document = ?2"
    )
    around = {
        step: document["text"][start:end]
        for step, start, end in db.execute(query, [row["number"], row["document"]])
    }
    types = [unit["type"] for unit in candidate.units]
    usual = next((one for one in (question.type, "DEFINITION", *types) if one in types), None)
    return Answer(
        int(document["id"]) if document["id_is_number"] else document["id"],
        document["title"],
        around[0],
        row["start"],
        row["end"],
        usual,
        row["attribute"],
        score,
        around.get(-1, ""),
        around.get(1, ""),
    )
