"""The two Chinese tokenizers. They differ in what a pipe that is put first gets to see."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc

from ...io.storage import MODEL_FILE
from ...io.writing import write_file
from ...models import Entry
from ...text.chinese import split_characters
from ..components.base import FIRST_USE
from ..components.ner import EntityProposer
from ..components.reranker import Reranker, find_stages
from ..doc.building import WordIds, make_doc
from ..doc.cache import CachedProposal
from .base import Tokenizer

# It stands in for the models where they are the components'.
_SHARED = "shared.json"


class _EngineTokenizer(Tokenizer):
    def __init__(self, nlp: Language) -> None:
        super().__init__(nlp.vocab)
        self._nlp, self._word_ids = nlp, WordIds(nlp.vocab)

    def _read(self, text: str, ner: EntityProposer, reranker: Reranker, is_final: bool) -> Doc:
        """Make a Doc of the components' words, and cache the rest of their result for them."""
        engine = reranker.get_engine(ner)
        revisions = ner.revision, reranker.revision
        words, fixed, proposal = engine.read(text)
        cached = CachedProposal(proposal, revisions, is_final)
        return make_doc(self.vocab, text, words, fixed, self._word_ids, cached)


class PipelineTokenizer(_EngineTokenizer):
    """A Chinese tokenizer that gives characters, and leaves words to the components.

    Where roleyner_ner and roleyner_reranker come next, it gives their final words at once. Numbers,
    Latin words, addresses and emoji stay whole. It takes linear time, which spaCy's own character
    tokenizer does not.
    """

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text."""
        match self._nlp.pipeline:
            case [(_, EntityProposer() as ner), (_, Reranker() as reranker), *_]:
                # In training, making the examples must not load and run the bundled models.
                if ner.is_loaded and reranker.learned_from(ner):
                    return self._read(text, ner, reranker, is_final=False)
        return make_doc(self.vocab, text, split_characters(text), (), self._word_ids)


class ChineseTokenizer(_EngineTokenizer):
    """A Chinese tokenizer that always gives words, and sets no entities.

    It runs the pipeline's roleyner_ner and roleyner_reranker, even while they are disabled. Without
    those it uses the bundled models, and saves them, so that pipes trained on its tokens keep them.
    """

    def __init__(self, nlp: Language, dictionary: str | None) -> None:
        super().__init__(nlp)
        inner = spacy.blank("zh")
        self._ner: Any = inner.add_pipe("roleyner_ner", config={"dictionary": dictionary})
        self._reranker: Any = inner.add_pipe("roleyner_reranker")
        self._file = dictionary
        # Once it has loaded models of its own, it keeps to them.
        self._may_share = True
        # The revision of its own dictionary that the pipeline's component has been given
        self._passed_on: object = None

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text's words."""
        if stages := self._find_shared():
            return self._read(text, *stages, is_final=True)
        words = self._reranker.get_engine(self._ner).analyze(text).words
        return make_doc(self.vocab, text, words, (), self._word_ids)

    def add_words(self, entries: Iterable[Entry]) -> None:
        """Add words that are never cut. They go to the pipeline's roleyner_ner if it runs that."""
        stages = self._find_shared()
        (stages[0] if stages else self._ner).add_words(entries)

    def _find_shared(self) -> tuple[EntityProposer, Reranker] | None:
        """Return the pipeline's roleyner_ner and roleyner_reranker, or None if it can't use them.

        The tokenizer's own dictionary is passed on to that roleyner_ner.
        """
        stages = find_stages(self._nlp.components) if self._may_share else None
        if not (stages and stages[1].can_follow(stages[0])):
            return None
        if self._passed_on is not self._ner.revision:
            with FIRST_USE:
                if entries := self._ner.get_dictionary().entries:
                    stages[0].add_words(
                        (word, label) if label else word for word, label in entries.items()
                    )
                self._passed_on = self._ner.revision
        return stages

    def _resume_sharing(self, saved: dict[str, Any]) -> None:
        self._may_share = True
        # The component was saved with the words of that file, which may be gone by now.
        if saved.get("dictionary") == self._file:
            self._passed_on = self._ner.revision

    def to_bytes(self, **kwargs: Any) -> bytes:
        """Serialize its own models. Those that it shares are saved with their components."""
        if self._find_shared():
            return srsly.msgpack_dumps({"dictionary": self._file})
        return srsly.msgpack_dumps([self._ner.to_bytes(), self._reranker.to_bytes()])

    def from_bytes(self, data: bytes, **kwargs: Any) -> "ChineseTokenizer":
        """Load what `to_bytes` gave."""
        saved = srsly.msgpack_loads(data) if data else {}
        if isinstance(saved, dict):
            self._resume_sharing(saved)
        else:
            for part, model in zip((self._ner, self._reranker), saved, strict=True):
                part.from_bytes(model)
            self._may_share = False
        return self

    def to_disk(self, path: str | Path, **kwargs: Any) -> None:
        """Save its own models in a folder. Those that it shares are saved with their components."""
        if self._find_shared():
            write_file(Path(path, _SHARED), json.dumps({"dictionary": self._file}).encode())
            return
        for part in self._ner, self._reranker:
            part.to_disk(Path(path, part.name))
        Path(path, _SHARED).unlink(missing_ok=True)

    def from_disk(self, path: str | Path, **kwargs: Any) -> "ChineseTokenizer":
        """Load what `to_disk` saved. A pipeline that was saved with another tokenizer will do."""
        if Path(path, _SHARED).exists():
            self._resume_sharing(json.loads(Path(path, _SHARED).read_bytes()))
        elif Path(path, self._ner.name).exists() or not _has_other_models(Path(path).parent):
            for part in self._ner, self._reranker:
                part.from_disk(Path(path, part.name))
            self._may_share = False
        return self


def _has_other_models(pipeline: Path) -> bool:
    """Return whether any component saved a model in this pipeline's folder.

    If none did, the tokenizer should have saved its own models, and they are missing.
    """
    return any(pipeline.glob(f"*/{MODEL_FILE}"))
