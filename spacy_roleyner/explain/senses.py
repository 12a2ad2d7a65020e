"""The senses that were weighed, each with the relative that spoke most for it."""

import math
from collections import defaultdict
from collections.abc import Iterator

from spacy.tokens import Doc

from ..pipeline.components.wsd import Disambiguator
from ..pipeline.doc.columns import SENSES
from .tables import Cell, Table, plain_row

_MOST_SENSES = 6


def explain_senses(doc: Doc, pipe: Disambiguator) -> Iterator[Table]:
    """Yield a table of each word's likeliest senses, with probabilities and best relatives.

    The Doc must already have been through `pipe`.
    """
    weighed = defaultdict(list)
    for token, synset, relative, score in pipe.explain(doc):
        weighed[token].append((score, synset, relative))
    rows = [plain_row("word", ["sense", "probability", "best relative"])]
    for span in doc.spans[SENSES]:
        first = span[0]
        senses = sorted(weighed[span.start], key=lambda one: -one[0])
        total = sum(math.exp(score - senses[0][0]) for score, _, _ in senses)
        shown = [
            (synset, f"{math.exp(score - senses[0][0]) / total:.2f}", relative)
            for score, synset, relative in senses[:_MOST_SENSES]
        ]
        # A word with one sense has no score, nor has any in the paper's model.
        for place, (synset, share, relative) in enumerate(
            shown or [(first._.synset, "", first._.relative)]
        ):
            style = "won" if synset == first._.synset else "node"
            cells = [
                Cell(synset, 0, 1, style),
                Cell(share, 1, 2),
                Cell(relative.replace("_", " "), 2, 3),
            ]
            rows.append(("" if place else span.text, cells))
    yield Table("Senses. The prior and the collocations count beside the relatives.", rows)
