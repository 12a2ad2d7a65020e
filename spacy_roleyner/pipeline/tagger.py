"""`roleyner_tagger`: parts of speech."""

import numpy as np
from spacy.attrs import IDX, LENGTH, POS, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc

from ..models import Sample, TaggerModel
from .component import Component
from .docs import get_columns, set_columns, text_of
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

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        found = model.tag(text_of(doc), get_columns(doc, [IDX, LENGTH]))
        for span in doc.ents:
            if len(span) == 1 and span.label_ in model.entity_tags and found[span.start] >= 0:
                found[span.start] = model.entity_tags[span.label_]
        # The last row is for whitespace. Tags are added each time, as a memory zone forgets them.
        table = np.zeros((len(model.labels) + 1, 2), dtype=np.uint64)
        for index in set(found.tolist()):
            tag, pos = (model.labels[index], model.universal[index]) if index >= 0 else _WHITESPACE
            table[index] = self.vocab.strings.add(tag), IDS[pos]
        rows = table[found]
        if not self._overwrite:
            present = get_columns(doc, [TAG, POS])
            rows = np.where(present, present, rows)
        set_columns(doc, [TAG, POS], rows)
        return doc

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not {tag for sample in samples for tag in sample.tags} - {"", _WHITESPACE[0]}:
            return False
        self._model.train(samples)
        return True
