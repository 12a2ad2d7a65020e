"""How `roleyner annotate` scales: with workers, with its input, and in memory. It needs Linux."""

import statistics
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

from measures import print_table

from spacy_roleyner.bulk.inputs import Record
from spacy_roleyner.bulk.job import Job
from spacy_roleyner.bulk.rendering import OutputFormat
from spacy_roleyner.corpus.peoples_daily import read_peoples_daily
from spacy_roleyner.corpus.wikipedia import read_articles

CHARACTERS = {"zh": "林", "ko": "와", "en": "a"}
_IMPORT = """
import time, spacy
start = time.perf_counter()
import spacy_roleyner_factories
print(time.perf_counter() - start)
"""
# A child starts with its parent's peak, so a small process stands between.
_PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def read_text(lang: str) -> str:
    if lang == "zh":
        samples = read_peoples_daily(Path("assets/peoples-daily/199801.txt"))
        return "\n".join(one.text for one in samples) * 3
    articles = islice(read_articles(Path(f"assets/{lang}wiki")), 2500)
    return "\n".join(line for one in articles for line in one.paragraphs)[:5_000_000]


def run_command(lang: str, text: str, workers: int) -> tuple[float, float]:
    """Its seconds, start-up included, and its largest process's peak in MB."""
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(text, file=file, flush=True)
        options = ["--lang", lang, "--workers", str(workers), "--format", "jsonl", file.name]
        command = [sys.executable, "-m", "spacy_roleyner", "annotate", *options]
        start = time.perf_counter()
        kilobytes = subprocess.check_output([sys.executable, "-c", _PEAK, *command])
    return time.perf_counter() - start, int(kilobytes) / 1024


def growth(job: Job, text: str, length: int = 200_000) -> str:
    """The time for one document, over the mean for its tenths: the same text, taken in turns."""

    def seconds(size: int) -> float:
        start = time.perf_counter()
        for at in range(0, length, size):
            job([Record(text[at : at + size], {}, "", 1)])
        return time.perf_counter() - start

    seconds(length)  # Warms the vocabulary.
    return (
        f"{statistics.median(10 * seconds(length) / seconds(length // 10) for _ in range(7)):.1f}"
    )


def main() -> None:
    rows, texts = [], {lang: read_text(lang) for lang in CHARACTERS}
    for lang, text in texts.items():
        tenth, one, two = (
            run_command(lang, text[: len(text) // part], n) for part, n in [(10, 1), (1, 1), (1, 2)]
        )
        rows.append(
            [lang, f"{one[0] / two[0]:.2f}", one[0] / tenth[0], f"{tenth[1]:.0f}, {one[1]:.0f}"]
        )
    print_table(
        "Five million characters",
        ["Language", "Two workers", "Time over a tenth's", "Peak MB"],
        rows,
    )
    rows = []
    for lang, text in texts.items():
        job, endless = (
            Job(lang, None, OutputFormat.jsonl, lang == "ko"),
            "".join(filter(str.isalpha, text)),
        )
        kinds = text.replace("\n", " "), endless, CHARACTERS[lang] * 200_000, "$" * 200_000
        rows.append([lang, *(growth(job, one) for one in kinds)])
    header = ["Language", "Prose", "No spaces or stops", "One letter", "One sign"]
    print_table("The time for a line ten times as long", header, rows)
    runs = [float(subprocess.check_output([sys.executable, "-c", _IMPORT])) for _ in range(5)]
    print(f"\nThe plugin adds {1000 * statistics.median(runs):.0f} ms to spaCy's start.")


if __name__ == "__main__":
    main()
