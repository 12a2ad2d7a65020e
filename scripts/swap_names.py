"""Add sentences with made-up names to a corpus: `swap_names.py LANGUAGE CORPUS OUTPUT`."""

import sys
from importlib import import_module
from pathlib import Path

from spacy_roleyner.pipeline.doc.examples import read_samples, write_samples

if __name__ == "__main__":
    language, corpus, output = sys.argv[1:]
    extend = import_module(f"spacy_roleyner.{language}.name_swaps").with_swapped_names
    write_samples(extend(read_samples(Path(corpus))), Path(output))
