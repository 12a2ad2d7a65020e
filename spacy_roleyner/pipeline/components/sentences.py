"""`roleyner_sentences`: sentence starts, by rules."""

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import SENT_START
from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc

from ...models import Scorer
from ...text.sentence_tables import TABLES
from ..doc.columns import set_columns
from ..doc.starts import find_starts

_WRITTEN = [SENT_START]


class SentenceSplitter(Pipe):
    """Sets the sentence starts of any tokens. Those that are already set stay, as does a parse."""

    # It has no labels for a pipeline's meta to list.
    hide_labels = True

    def __init__(self, nlp: Language, name: str, scorer: Scorer | None) -> None:
        if nlp.lang not in TABLES:
            raise ValueError(
                f"roleyner_sentences does not support the language '{nlp.lang}'. Add it to a "
                f"pipeline for one of: {', '.join(TABLES)}."
            )
        self.name, self.scorer, self._lang = name, scorer, str(nlp.lang)

    def __call__(self, doc: Doc) -> Doc:
        """Set the Doc's sentence starts, and return it."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> NDArray[np.uint64]:
        """Return a row for each token with its SENT_START, which is 1 where a sentence starts."""
        return find_starts(doc, self._lang)

    def set_annotations(self, doc: Doc, starts: NDArray[np.uint64]) -> Doc:
        """Write the rows that `find` gave to the Doc, and return it."""
        set_columns(doc, _WRITTEN, starts)
        return doc
