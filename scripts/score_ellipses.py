"""Score roleyner_ellipsis on JSON Lines: `score_ellipses.py PIPELINE ARTICLES METRICS`.

`spacy benchmark accuracy` reads only .spacy files, and would not pass the titles on.
"""

import json
import sys
from pathlib import Path

import spacy

from spacy_roleyner.io.writing import write_file
from spacy_roleyner.pipeline.registry import make_articles_reader


def main(pipeline: Path, articles: Path, output: Path) -> None:
    nlp = spacy.load(pipeline)
    scores = nlp.evaluate(list(make_articles_reader(articles)(nlp)))
    report = json.dumps(
        {key: scores[key] for key in scores if key.startswith("ellipsis")}, indent=2
    )
    write_file(output, report.encode())
    print(report)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
