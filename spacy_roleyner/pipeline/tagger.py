"""`roleyner_tagger`: parts of speech."""

from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, ENT_TYPE, IDX, LENGTH, POS, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..kernels.columns import tag_rows
from ..models import EnglishTaggerModel, Sample, Scorer, TaggerModel
from .component import Component
from .docs import add_for_good, get_columns, set_columns, text_of

WHITESPACE = "_SP", "SPACE"
M = TypeVar("M", bound=TaggerModel | EnglishTaggerModel)
_READ = [IDX, LENGTH, ENT_IOB, ENT_TYPE]
_WRITTEN = [TAG, POS]
_Ids: TypeAlias = tuple[NDArray[np.uint64], dict[int, int]]


class BaseTagger(Component[M]):
    factory = "roleyner_tagger"
    annotation = "tags"

    def __init__(
        self, nlp: Language, name: str, model: M, overwrite: bool, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        self._overwrite = overwrite

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not {tag for sample in samples for tag in sample.tags} - {"", WHITESPACE[0]}:
            return False
        self._model.train(samples)
        return True


class Tagger(BaseTagger[TaggerModel]):
    languages = "zh", "en"  # For the error. English has a class of its own.
    _cached: tuple[int, Vocab, _Ids] | None = None

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        tokens = get_columns(doc, _READ if self._overwrite else _READ + _WRITTEN)
        found = model.tag(text_of(doc), tokens)
        set_columns(doc, _WRITTEN, tag_rows(tokens, found, *self._ids(doc.vocab)))
        return doc

    def _ids(self, vocab: Vocab) -> _Ids:
        """The ids of each tag and its UPOS, whitespace last, and the tag of each entity label."""
        # A sourced pipe meets Docs of another vocab than its own, which need the strings too.
        cached = self._cached
        if cached is None or cached[0] != self._revision or cached[1] is not vocab:
            model, strings = self._model, vocab.strings
            pairs = [*zip(model.labels, model.universal, strict=True), WHITESPACE]
            rows = [(add_for_good(strings, tag), IDS[pos]) for tag, pos in pairs]
            entity_tags = {strings[label]: tag for label, tag in model.entity_tags.items()}
            ids = np.array(rows, dtype=np.uint64), entity_tags
            cached = self._cached = self._revision, vocab, ids
        return cached[2]
