"""The values of dates and amounts, against the model-labelled spans in `labels/`."""

import hashlib
import time
from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

import srsly
from measures import print_table

import spacy_roleyner
from spacy_roleyner.values.reading import read_value

TODAY = date(2024, 5, 15)
Row = dict[str, Any]


def read_rows(language: str) -> list[Row]:
    """Return the labelled spans whose lines are at hand, each with its line as `text`."""
    rows, lines = list(srsly.read_jsonl(f"labels/values-{language}.jsonl")), {}
    wanted = {row["sha1"] for row in rows}
    for name in {row["file"] for row in rows}:
        path = Path(f"assets/raw-{language}", Path(name).name)
        for line in path.read_bytes().splitlines() if path.exists() else ():
            if (digest := hashlib.sha1(line).hexdigest()[:16]) in wanted:
                lines[digest] = line.decode()
    return [row | {"text": lines[row["sha1"]]} for row in rows if row["sha1"] in lines]


def read_gold_span(row: Row, language: str) -> list[Row]:
    text, start, end = row["text"], row["start"], row["end"]
    value = read_value(text[start:end], row["label"], language, text[:start], text[end:], TODAY)
    return [value] if value else []


def read_entities(row: Row, nlp: Any) -> list[Row]:
    """Return the values of all the entities that overlap the labelled span."""
    doc = nlp(row["text"])
    doc._.reference_date = TODAY
    near = [one for one in doc.ents if one.start_char < row["end"] and row["start"] < one.end_char]
    return [value for one in near if (value := one._.entity_value)]


def score(rows: Sequence[Row], found: Sequence[list[Row]]) -> list[str]:
    pairs = [(row["value"], values) for row, values in zip(rows, found, strict=True)]
    right = [value == gold for gold, values in pairs for value in values]
    reached = [gold in values for gold, values in pairs if gold]
    return [f"{100 * sum(one) / len(one):.1f} ({sum(one)}/{len(one)})" for one in (right, reached)]


def main() -> None:
    table = []
    for language in ("zh", "ko"):
        rows, nlp = read_rows(language), spacy_roleyner.load(language)
        if not rows:
            raise SystemExit(f"No labelled line is in assets/raw-{language}: see assets/README.md.")
        found = [read_gold_span(row, language) for row in rows]
        table.append([language, len(rows), "Labelled spans", *score(rows, found)])
        found = [read_entities(row, nlp) for row in rows]
        table.append([language, len(rows), "Entities of load()", *score(rows, found)])
        missed = Counter(
            row["label"]
            for row, values in zip(rows, found, strict=True)
            if row["value"] and not values
        )
        print(f"{language}: values for which the entities give none: {dict(missed.most_common())}")
        start = time.process_time()
        for row in rows:
            read_gold_span(row, language)
        print(f"{language}: {1e6 * (time.process_time() - start) / len(rows):.0f} µs a span")
    header = "Language", "Spans", "Read from", "Given values that are right", "Values reached"
    print_table("Values, in percent", header, table)


if __name__ == "__main__":
    main()
