"""The time and memory to index Wikipedia, and the time of a question. It needs Linux."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from bm25 import BM25
from measures import print_table

from spacy_roleyner.qa import AnswerIndex
from spacy_roleyner.qa.question_sets import read_descriptive, read_korquad, read_wikipedia


def build(folder: Path, lang: str, step: int) -> tuple[Path, list[float]]:
    """By the real command, on every `step`th article."""
    source, index, words = folder / "articles.jsonl", folder / f"{lang}-{step}.db", 0
    with source.open("w", encoding="utf-8") as file:
        for number, row in enumerate(read_wikipedia(lang)):
            if number % step == 0:
                words += len(row["text"].split())
                print(json.dumps(row), file=file)
    command = [
        sys.executable,
        "-m",
        "spacy_roleyner",
        "index",
        source,
        "--lang",
        lang,
        "--output",
        index,
    ]
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    if status:
        sys.exit("Indexing failed.")
    seconds = usage.ru_utime + usage.ru_stime
    return index, [words / 1e6, seconds, usage.ru_maxrss / 1024, index.stat().st_size / 1e6]


def print_questions(path: Path) -> None:
    rows = []
    with AnswerIndex(path) as index:
        systems = BM25(index, read_wikipedia("ko"), by_line=False), index
        for questions in read_descriptive("ko"), read_korquad():
            seconds: list[list[float]] = [[], []]
            for query in questions.queries[:: len(questions.queries) // 300]:
                for system, times in zip(systems, seconds, strict=True):
                    start = time.perf_counter()
                    system.ask(query.text)
                    times.append(time.perf_counter() - start)
            theirs, ours = map(statistics.median, seconds)
            rows.append([questions.name, 1000 * theirs, 1000 * ours, f"{ours / theirs:.2f}"])
    print_table(
        "The median question on all of kowiki", ["Set", "BM25, ms", "Ours, ms", "Ratio"], rows
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        parts = {"A tenth of enwiki": ("en", 10), "enwiki": ("en", 1), "kowiki": ("ko", 1)}
        built = {name: build(Path(folder), *part) for name, part in parts.items()}
        rows = ([name, *costs] for name, (_, costs) in built.items())
        print_table(
            "Indexing", ["Text", "Million words", "CPU seconds", "Peak MB", "File MB"], rows
        )
        print_questions(built["kowiki"][0])


if __name__ == "__main__":
    main()
