"""`roleyner_tagger`: parts of speech."""

from typing import ClassVar, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, ENT_TYPE, IDX, LENGTH, POS, TAG
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...kernels.text.columns import tag_rows
from ...models import EnglishTaggerModel, Sample, Scorer, TaggerModel
from ..doc.cache import text_of
from ..doc.columns import add_for_good, get_columns, set_columns
from .base import SampleLearner

WHITESPACE = "_SP", "SPACE"
M = TypeVar("M", bound=TaggerModel | EnglishTaggerModel)
_READ = [IDX, LENGTH, ENT_IOB, ENT_TYPE]
_WRITTEN = [TAG, POS]
_Ids: TypeAlias = tuple[NDArray[np.uint64], dict[int, int]]


class TaggerPipe(SampleLearner[M]):
    """The base of the taggers. Values already on a token stay, unless `overwrite` is set."""

    # The attributes that it writes
    columns: ClassVar[list[int]]
    factory = "roleyner_tagger"
    annotation = "tags"

    def __init__(
        self, nlp: Language, name: str, model: M, overwrite: bool, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        self._overwrite = overwrite

    def __call__(self, doc: Doc) -> Doc:
        """Tag the Doc's tokens, and return it."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> NDArray[np.uint64]:
        """Return a row for each token, with the id of its value in each of `columns`."""
        raise NotImplementedError

    def set_annotations(self, doc: Doc, rows: NDArray[np.uint64]) -> Doc:
        """Write the rows that `find` gave to the Doc, and return it."""
        set_columns(doc, self.columns, rows)
        return doc

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not {tag for sample in samples for tag in sample.tags} - {"", WHITESPACE[0]}:
            return False
        self._model.train(samples)
        return True


class ChineseTaggerPipe(TaggerPipe[TaggerModel]):
    """Sets tags and UPOS on Chinese words."""

    columns = _WRITTEN
    languages = "zh", "en"  # For the error. English has a class of its own.
    _cached: tuple[object, Vocab, _Ids] | None = None

    def find(self, doc: Doc) -> NDArray[np.uint64]:
        """Return a row of TAG and POS for each token."""
        model = self.get_model()
        tokens = get_columns(doc, _READ if self._overwrite else _READ + _WRITTEN)
        found = model.tag(text_of(doc), tokens)
        return tag_rows(tokens, found, *self._ids(doc.vocab))

    def _ids(self, vocab: Vocab) -> _Ids:
        """Return the ids of each tag and its UPOS, and the tag of each entity label.

        The last row of ids is for whitespace.
        """
        # A sourced pipe meets Docs of another vocab than its own, which need the strings too.
        cached = self._cached
        if cached is None or cached[0] is not self.revision or cached[1] is not vocab:
            model, strings = self._model, vocab.strings
            pairs = [*zip(model.labels, model.universal, strict=True), WHITESPACE]
            rows = [(add_for_good(strings, tag), IDS[pos]) for tag, pos in pairs]
            entity_tags = {strings[label]: tag for label, tag in model.entity_tags.items()}
            ids = np.array(rows, dtype=np.uint64), entity_tags
            cached = self._cached = self.revision, vocab, ids
        return cached[2]
