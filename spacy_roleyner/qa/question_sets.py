"""The question sets, and their indexes, for training and scoring the answer ranker.

The paths are those of the project's workflows, relative to the current folder.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import srsly

from ..corpus.wikipedia import read_articles
from .index import AnswerIndex

ASSETS, LABELS, INDEXES = Path("assets"), Path("labels"), Path("training/qa")
# The model-written questions were asked of each article's start, among this many other articles.
LENGTHS, OTHERS = {"en": 2600, "ko": 1300}, 800
Row = dict[str, Any]


@dataclass
class Query:
    """A question with the sentences that are known to answer it."""

    text: str
    # Each right sentence: its document's id and its offsets
    answers: list[tuple[str, int, int]]
    # Questions on one article stay in one fold.
    group: str

    def accepts(self, document: str, start: int, end: int) -> bool:
        """Return whether the sentence at these character offsets is a right answer.

        Sentences may be cut differently, so it need only share more than half of the shorter with a
        known answer.
        """
        return any(
            document == own
            and 2 * (min(end, last) - max(start, first)) > min(end - start, last - first)
            for own, first, last in self.answers
        )


@dataclass
class QuestionSet:
    """A named set of documents, and the questions that are asked of them."""

    name: str
    lang: str
    documents: list[Row]
    queries: list[Query] = field(default_factory=list)

    @property
    def index_path(self) -> Path:
        """The file of the set's index."""
        return INDEXES / f"{self.name}.db"

    def open(self, **settings: Any) -> AnswerIndex:
        """Open the set's index, creating it and adding the documents that it lacks.

        `settings` go to `AnswerIndex`. A second run finds the documents there, and adds nothing.
        """
        INDEXES.mkdir(parents=True, exist_ok=True)
        index = AnswerIndex(self.index_path, self.lang, **settings)
        index.add(self.documents)
        return index


def read_sentence_set(name: str) -> QuestionSet:
    """Read an English set whose answers are sentences, such as WikiQA, from `assets/<name>`."""
    found = QuestionSet(name, "en", list(srsly.read_jsonl(ASSETS / name / "documents.jsonl")))
    documents = {row["id"]: row for row in found.documents}
    for row in srsly.read_jsonl(ASSETS / name / "questions.jsonl"):
        answers, group = [], row["id"]
        for answer in row["answers"]:
            document = documents[answer["document"]]
            start, group = document["text"].index(answer["sentence"]), document["title"]
            answers.append((document["id"], start, start + len(answer["sentence"])))
        found.queries.append(Query(row["question"], answers, group))
    return found


def read_korquad() -> QuestionSet:
    """Read KorQuAD's dev set, with a document for each paragraph."""
    found = QuestionSet("korquad", "ko", [])
    for article in json.loads((ASSETS / "korquad/KorQuAD_v1.0_dev.json").read_text("utf-8"))[
        "data"
    ]:
        title = article["title"].replace("_", " ")
        for paragraph in article["paragraphs"]:
            number = str(len(found.documents))
            found.documents.append({"id": number, "title": title, "text": paragraph["context"]})
            for row in paragraph["qas"]:
                spans = [(one["answer_start"], len(one["text"])) for one in row["answers"]]
                answers = [(number, start, start + length) for start, length in spans]
                found.queries.append(Query(row["question"], answers, title))
    return found


def read_wikipedia(lang: str) -> Iterator[Row]:
    """Yield a row to index for each Wikipedia article in `assets/<lang>wiki` that has text."""
    for one in read_articles(ASSETS / f"{lang}wiki"):
        if one.paragraphs:
            yield {"id": str(one.id), "title": one.title, "text": "\n".join(one.paragraphs)}


def read_descriptive(lang: str) -> QuestionSet:
    """Read the model-written questions, with the starts of their own and other articles."""
    found = QuestionSet(f"descriptive-{lang}", lang, [])
    for row in srsly.read_jsonl(LABELS / f"questions-{lang}.jsonl"):
        article = str(row["article"])
        answers = [(article, start, end) for start, end in row["sentences"]]
        found.queries.append(Query(row["question"], answers, article))
    asked = {query.group for query in found.queries}
    for number, row in enumerate(read_wikipedia(lang)):
        if row["id"] in asked or number < OTHERS:
            text = row["text"][: LENGTHS[lang]]
            found.documents.append(row | {"text": text[: text.rfind(".") + 1]})
    return found


def read_medquad(split: str) -> QuestionSet:
    """Read MedQuAD's documents, and the questions of one split.

    The rows of every concept that is asked about, in either split, lose their attribute.
    """
    rows = list(srsly.read_jsonl(ASSETS / "medquad/documents.jsonl"))
    questions = list(srsly.read_jsonl(LABELS / "questions-medquad.jsonl"))
    asked = {one["concept"].lower() for one in questions}
    kept = [row | {"attribute": None} if row["title"].lower() in asked else row for row in rows]
    found = QuestionSet("medquad", "en", kept)
    right: dict[tuple[str, str], list[tuple[str, int, int]]] = {}
    for row in rows:
        key = row["title"].lower(), row["attribute"]
        right.setdefault(key, []).append((row["id"], 0, len(row["text"])))
    for one in questions:
        if one["split"] == split:
            answers = right[one["concept"].lower(), one["attribute"]]
            found.queries.append(Query(one["question"], answers, one["concept"]))
    return found


TRAINING: list[Callable[[], QuestionSet]] = [
    lambda: read_sentence_set("wikiqa"),
    lambda: read_sentence_set("selqa"),
    lambda: read_descriptive("en"),
    lambda: read_descriptive("ko"),
    lambda: read_medquad("train"),
]
