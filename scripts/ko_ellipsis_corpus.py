"""Join the ellipsis labels to their articles: `ko_ellipsis_corpus.py ASSETS LABELS OUTPUT`.

It writes articles.jsonl, train.jsonl, held-out.jsonl and treebank.spacy. None holds an article of
ellipsis-ko or KorQuAD, or a sentence of GSD's test set.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import srsly
from spacy.tokens import DocBin
from spacy.training.converters import conllu_to_docs

from spacy_roleyner.corpus.conllu import read_sentences
from spacy_roleyner.corpus.wikipedia import read_articles
from spacy_roleyner.ellipsis.articles import drop_qualifier
from spacy_roleyner.io.writing import write_file

ROLES = {"s": "subject", "o": "object", "n": None, "x": None}
TREEBANKS = "ko-gsd-ud-train", "ko_gsd-ud-dev", "ko_kaist-ud-dev", "ko_kaist-ud-test"
# One labelled article in this many is held out.
HELD_OUT = 8
Row = dict[str, Any]


def read_labels(path: Path) -> dict[int, list[Row]]:
    return {
        int(line.split()[0]): [
            {"start": int(start), "end": int(end), "role": ROLES[label]}
            for start, end, label in re.findall(r"(\d+)-(\d+):(\w)", line)
        ]
        for line in path.read_text(encoding="utf-8").splitlines()
    }


def cut(row: Row, start: int) -> Row:
    """From `start` to the end of the last paragraph that has a label."""
    end = (row["text"] + "\n").index("\n", row["predicates"][-1]["end"])
    predicates = [
        one | {"start": one["start"] - start, "end": one["end"] - start}
        for one in row["predicates"]
        if one["start"] >= start
    ]
    return row | {"text": row["text"][start:end], "predicates": predicates}


def with_passages(rows: list[Row]) -> Iterator[Row]:
    """Users also pass text from the middle of an article, so some are given without their lead."""
    for number, row in enumerate(rows):
        yield cut(row, 0)
        lead = re.search(r"다\.\s+", row["text"])
        if number % 3 == 0 and lead and lead.end() <= row["predicates"][-1]["start"]:
            yield cut(row, lead.end())


def main(assets: Path, labels_path: Path, output: Path) -> None:
    scored = list(srsly.read_jsonl(assets / "ellipsis-ko/dev.jsonl"))
    korquad = srsly.read_json(assets / "korquad/KorQuAD_v1.0_dev.json")["data"]
    scored += [{"title": one["title"].replace("_", " ")} for one in korquad]
    titles, labels = {drop_qualifier(row["title"]) for row in scored}, read_labels(labels_path)
    rows = [
        {"id": one.id, "title": one.title, "text": "\n".join(one.paragraphs)}
        for one in read_articles(assets / "kowiki")
        if one.paragraphs and drop_qualifier(one.title) not in titles
    ]
    labelled = [row | {"predicates": labels[row["id"]]} for row in rows if row["id"] in labels]
    parts = {
        "articles": rows,
        "train": with_passages([row for row in labelled if row["id"] % HELD_OUT]),
        "held-out": (cut(row, 0) for row in labelled if not row["id"] % HELD_OUT),
    }
    for name, part in parts.items():
        lines = (json.dumps(row, ensure_ascii=False) + "\n" for row in part)
        write_file(output / f"{name}.jsonl", "".join(lines).encode())
    texts = [(assets / f"ud-korean/{name}.conllu").read_text("utf-8") for name in TREEBANKS]
    docs = (doc for text in texts for doc in conllu_to_docs(text, n_sents=1, no_print=True))
    # The older training file repeats some of today's test sentences.
    test = read_sentences(assets / "ud-korean/ko_gsd-ud-test.conllu")
    seen = {re.sub(r"\W", "", "".join(row.form for row in one.rows)) for one in test}
    docs = (doc for doc in docs if re.sub(r"\W", "", doc.text) not in seen)
    write_file(output / "treebank.spacy", DocBin(docs=docs).to_bytes())


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
