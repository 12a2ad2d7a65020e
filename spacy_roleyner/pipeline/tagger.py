"""`roleyner_tagger`: parts of speech."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, ENT_TYPE, IDX, LENGTH, POS, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc

from ..models import Sample, TaggerModel
from .component import Component
from .docs import BEGINS, INSIDE, get_columns, set_columns, text_of
from .scoring import Scorer

_WHITESPACE = "_SP", "SPACE"


class Tagger(Component[TaggerModel]):
    factory = "roleyner_tagger"
    annotation = "tags"

    def __init__(
        self, nlp: Language, name: str, model: TaggerModel, overwrite: bool, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        self._overwrite = overwrite
        self._rows: tuple[int, NDArray[np.uint64]] | None = None

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        columns = get_columns(doc, [IDX, LENGTH, ENT_IOB, ENT_TYPE])
        found = model.tag(text_of(doc), columns[:, :2].copy())
        # An entity of one token has the tag of its label. `doc.ents` would be slower.
        for i in (columns[:, 2] == BEGINS).nonzero()[0].tolist():
            if (i + 1 == len(found) or columns.item(i + 1, 2) != INSIDE) and found[i] >= 0:
                label = self.vocab.strings[columns.item(i, 3)]
                found[i] = model.entity_tags.get(label, found[i])
        rows = self._tag_rows().take(found, axis=0)
        if not self._overwrite and (doc.has_annotation(TAG) or doc.has_annotation(POS)):
            present = get_columns(doc, [TAG, POS])
            rows = np.where(present, present, rows)
        set_columns(doc, [TAG, POS], rows)
        return doc

    def _tag_rows(self) -> NDArray[np.uint64]:
        """The ids of each tag and its UPOS. The last row is for whitespace."""
        if self._rows is None or self._rows[0] != self._revision:
            pairs = [*zip(self._model.labels, self._model.universal, strict=True), _WHITESPACE]
            # They must outlive a memory zone.
            add: Any = self.vocab.strings.add
            rows = [(add(tag, allow_transient=False), IDS[pos]) for tag, pos in pairs]
            self._rows = self._revision, np.array(rows, dtype=np.uint64)
        return self._rows[1]

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not {tag for sample in samples for tag in sample.tags} - {"", _WHITESPACE[0]}:
            return False
        self._model.train(samples)
        return True
