"""Train the answer ranker: `qa_ranker.py OUTPUT`."""

import json
import shutil
import sys
from dataclasses import asdict
from pathlib import Path

from spacy_roleyner.io.writing import write_file
from spacy_roleyner.qa.question_sets import INDEXES, TRAINING
from spacy_roleyner.qa.training import fit, read_training

SOURCES = [
    {"name": "WikiQA, dev set", "license": "Microsoft Research Data License"},
    {"name": "SelQA, dev set", "license": "Apache 2.0"},
    {"name": "Model-written questions on Wikipedia and MedQuAD", "license": "CC BY-SA, CC BY 4.0"},
]


if __name__ == "__main__":
    # An index keeps what an earlier analysis made of its documents.
    shutil.rmtree(INDEXES, ignore_errors=True)
    saved = asdict(fit(read_training(read() for read in TRAINING))) | {"sources": SOURCES}
    write_file(Path(sys.argv[1]), (json.dumps(saved, indent=1) + "\n").encode())
