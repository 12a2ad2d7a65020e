"""Scores, timings and tables, for every benchmark."""

import gc
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any

from spacy.language import Language
from spacy.scorer import PRFScore

from spacy_roleyner.models import Entity, Sample
from spacy_roleyner.pipeline.doc.entities import entity_offsets
from spacy_roleyner.pipeline.doc.examples import make_examples

Rows = Iterable[Iterable[Any]]


def print_table(title: str, header: Sequence[str], rows: Rows) -> None:
    print(f"\n{title}\n\n| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for row in rows:
        cells = [f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in row]
        print(f"| {' | '.join(cells)} |", flush=True)


def compare(golds: Rows, found: Rows) -> PRFScore:
    score = PRFScore()
    for gold, predicted in zip(golds, found, strict=True):
        score.score_set(set(predicted), set(gold))
    return score


def score_labels(
    samples: Sequence[Sample], found: Iterable[Iterable[Entity]], labels: Collection[str]
) -> PRFScore:
    return compare(
        ([one for one in sample.entities if one[2] in labels] for sample in samples),
        ([one for one in row if one[2] in labels] for row in found),
    )


def entity_f1s(
    samples: Sequence[Sample], found: Sequence[list[Entity]], labels: Sequence[str]
) -> list[float]:
    """Micro F1, and then each label's."""
    groups = [labels, *([label] for label in labels)]
    return [100 * score_labels(samples, found, group).fscore for group in groups]


def find_entities(nlp: Language, samples: Iterable[Sample]) -> list[list[Entity]]:
    return [entity_offsets(doc) for doc in nlp.pipe(sample.text for sample in samples)]


def train(nlp: Language, samples: Iterable[Sample]) -> float:
    """Train as a user would, and return the seconds that `initialize` took."""
    examples = list(make_examples(nlp, samples))
    start = time.perf_counter()
    nlp.initialize(lambda: examples)
    return time.perf_counter() - start


def print_calibration(nlp: Language, samples: Sequence[Sample], labels: Collection[str]) -> None:
    pairs = [
        (span._.entity_score, (span.start_char, span.end_char, span.label_) in sample.entities)
        for sample in samples
        for span in nlp(sample.text).ents
        if span.label_ in labels
    ]
    rows = []
    for low, high in [(0, 0.55), (0.55, 0.65), (0.65, 0.75), (0.75, 0.85), (0.85, 0.95), (0.95, 2)]:
        if inside := [pair for pair in pairs if low <= pair[0] < high]:
            means = [100.0 * statistics.mean(column) for column in zip(*inside, strict=True)]
            rows.append([f"{low} to {min(high, 1)}", len(inside), *means])
    title = f"Calibration of {' + '.join(nlp.pipe_names)}"
    print_table(title, ["Score", "Entities", "Mean score, %", "Right, %"], rows)


Runner = Callable[[list[str]], Any]


def each(function: Callable[[str], Any]) -> Runner:
    def run(texts: list[str]) -> None:
        for text in texts:
            function(text)

    return run


def piped(nlp: Language) -> Runner:
    return lambda texts: sum(1 for _ in nlp.pipe(texts))


def time_runs(
    runners: Mapping[str, Runner], texts: list[str], rounds: int
) -> dict[str, list[float]]:
    """They take turns, so that a busy machine slows them alike. The first round only warms up."""
    seconds: dict[str, list[float]] = {name: [] for name in runners}
    gc.freeze()  # Or a system that allocates would pay for collecting among the peers' tables.
    for _ in range(rounds + 1):
        for name, run in runners.items():
            start = time.perf_counter()
            run(texts)
            seconds[name].append(time.perf_counter() - start)
    return {name: times[1:] for name, times in seconds.items()}


def speed_ratio(seconds: Mapping[str, list[float]], name: str, peer: str) -> str:
    ratios = [theirs / ours for ours, theirs in zip(seconds[name], seconds[peer], strict=True)]
    return f"{statistics.median(ratios):.3g}"


_STARTUP = """
import sys, time, spacy
texts = sys.stdin.buffer.read().decode().splitlines()
start = time.perf_counter()
{setup}
run(texts[0])
print(time.perf_counter() - start)
for text in texts:
    run(text)
print(next(line.split()[1] for line in open("/proc/self/status") if "VmHWM" in line))
"""


def print_startup(setups: Mapping[str, str], texts: list[str]) -> None:
    """Each setup is code that defines `run`, for a new process on Linux. The first is the peer."""
    rows = []
    for name, setup in setups.items():
        command = [sys.executable, "-c", _STARTUP.format(setup=setup)]
        runs = [subprocess.check_output(command, input="\n".join(texts).encode()) for _ in range(3)]
        seconds, kilobytes = min(tuple(map(float, run.split())) for run in runs)
        rows.append((name, seconds, kilobytes / 1024))
    print_table(
        "A new process, after importing spaCy",
        ["System", "Time to the first result", "Peak memory"],
        (
            [name, f"{s / rows[0][1]:.2f} ({s:.2f} s)", f"{mb / rows[0][2]:.2f} ({mb:.0f} MB)"]
            for name, s, mb in rows
        ),
    )
