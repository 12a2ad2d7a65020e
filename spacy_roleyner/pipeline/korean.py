"""`roleyner.KoreanTokenizer.v1`."""

import numpy as np
from spacy.attrs import IDX, LEMMA, LENGTH, ORTH, POS, TAG
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from .docs import Tokenizer, get_columns, make_doc, set_columns


class KoreanTokenizer(Tokenizer):
    """MeCab's morphemes, with their tags, UPOS and lemmas."""

    def __init__(self, vocab: Vocab) -> None:
        from ..ko.morphemes import mecab

        super().__init__(vocab)
        mecab()  # Fails now, if it is not installed.

    def __call__(self, text: str) -> Doc:
        from ..kernels.morphemes import split_morphemes
        from ..ko.morphemes import analyze, universal_tag

        analysis = analyze(text)
        doc = make_doc(self.vocab, text, split_morphemes(analysis.units))
        # Strings are added each time, as a memory zone forgets them.
        add = self.vocab.strings.add
        rows = get_columns(doc, [IDX, IDX, ORTH])
        morphemes = np.searchsorted(rows[:, 0], analysis.offsets[:, 0])
        if len(morphemes) < len(doc):
            rows[:, 0], rows[:, 1] = add("_SP"), IDS["SPACE"]
        rows[morphemes, 0] = [add(tag) for tag in analysis.tags]
        rows[morphemes, 1] = [IDS[universal_tag(tag)] for tag in analysis.tags]
        for number, stem in analysis.stems.items():
            rows[morphemes[number], 2] = add(stem)
        set_columns(doc, [TAG, POS, LEMMA], rows)
        return doc


def has_morphemes(doc: Doc, text: str) -> bool:
    """Whether the tokens are this tokenizer's. Nothing else tells, once a Doc has been copied."""
    from ..ko.morphemes import analyze

    tokens = get_columns(doc, [IDX, LENGTH]).cumsum(axis=1).tolist()
    morphemes = analyze(text).offsets.tolist()
    return doc.has_annotation("TAG") and {*map(tuple, morphemes)} <= {*map(tuple, tokens)}
