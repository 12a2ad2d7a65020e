"""Add clauses with made-up names to a Chinese corpus: `swap_names.py CORPUS OUTPUT`."""

import sys
from pathlib import Path

from spacy.tokens import DocBin
from spacy.vocab import Vocab

from spacy_roleyner.corpus.name_swaps import with_swapped_names
from spacy_roleyner.pipeline.examples import read_sample, write_samples

if __name__ == "__main__":
    docs = DocBin().from_disk(sys.argv[1]).get_docs(Vocab())
    write_samples(with_swapped_names(list(map(read_sample, docs))), Path(sys.argv[2]))
