"""The two Chinese tokenizers. They differ in what a pipe that is put first gets to see."""

import json
from collections.abc import Iterable, Mapping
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
from ...text.dictionary import REMOVED, UserDictionary, Word, load_words, read_entries, save_words
from ..components.base import FIRST_USE
from ..components.ner import EntityProposer
from ..components.reranker import Reranker, find_stages
from ..doc.building import WordIds, make_doc
from ..doc.cache import CachedProposal
from ..doc.candidates import set_tokenizers_words
from .base import Tokenizer

# It holds the tokenizer's own words, where the models beside it are copies of the components'.
_SHARED = "shared.json"


class _EngineTokenizer(Tokenizer):
    def __init__(self, nlp: Language) -> None:
        super().__init__(nlp.vocab)
        self._nlp, self._word_ids = nlp, WordIds(nlp.vocab)

    def _read(
        self, text: str, ner: EntityProposer, reranker: Reranker, own: UserDictionary | None = None
    ) -> Doc:
        """Make a Doc of the components' words, and cache the rest of their result for them.

        `own` are the words of a tokenizer whose tokens are always words, and else None.
        """
        engine = reranker.get_engine(ner)
        revisions = ner.revision, reranker.revision
        words, fixed, proposal = (engine.with_dictionary_under(own) if own else engine).read(text)
        cached = CachedProposal(proposal, revisions, is_final=own is not None)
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
                    return self._read(text, ner, reranker)
        return make_doc(self.vocab, text, split_characters(text), (), self._word_ids)


class ChineseTokenizer(_EngineTokenizer):
    """A Chinese tokenizer that always gives words, and sets no entities.

    It runs the pipeline's roleyner_ner and roleyner_reranker, even while they are disabled, and
    never changes them. Without those it uses the bundled models. It saves the models that it uses,
    so that pipes trained on its tokens keep them.
    """

    def __init__(self, nlp: Language, dictionary: str | None, dictionary_mode: str) -> None:
        super().__init__(nlp)
        inner = spacy.blank("zh")
        settings = {"dictionary": dictionary, "dictionary_mode": dictionary_mode}
        self._ner: Any = inner.add_pipe("roleyner_ner", config=settings)
        self._reranker: Any = inner.add_pipe("roleyner_reranker")
        self._file, self._is_restored = dictionary, False
        # Once it has loaded models that were never the components', it keeps to them.
        self._may_share = True
        # The saved copies of the components, which are read only if those cannot be used
        self._copies: list[bytes] | None = None
        self._words: UserDictionary | None = None

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text's words."""
        if not (stages := self._find_shared()):
            self._load_copies()
            words = self._reranker.get_engine(self._ner).analyze(text).words
            return make_doc(self.vocab, text, words, (), self._word_ids)
        own = self._get_words()
        doc = self._read(text, *stages, own)
        if own:
            set_tokenizers_words(doc, save_words(own.select(text)))
        return doc

    def add_words(self, entries: Iterable[Entry], force: bool = True) -> None:
        """Add words that are never cut, or without `force` are weighed. Labels are ignored."""
        self.update_dictionary(read_entries(entries, force))

    def remove_words(self, words: Iterable[str]) -> None:
        """Make sure that none of these words is ever one token."""
        self.update_dictionary(dict.fromkeys(read_entries(words, True), REMOVED))

    def update_dictionary(self, words: Mapping[str, Word]) -> None:
        """Put entries, such as `read_dictionary` gives, in the place of any for the same words."""
        with FIRST_USE:
            self._words = self._get_words().with_words(_unlabelled(words))
            if self._copies is None:
                self._ner.update_dictionary(words)

    def _get_words(self) -> UserDictionary:
        """Return its own words without their labels, as it sets no entities."""
        if self._words is None:
            self._words = UserDictionary("zh", _unlabelled(self._ner.get_dictionary().words))
        return self._words

    def _find_shared(self) -> tuple[EntityProposer, Reranker] | None:
        """Return the pipeline's roleyner_ner and roleyner_reranker, or None if they won't do."""
        stages = find_stages(self._nlp.components) if self._may_share else None
        # While a pipeline loads, a ruler cuts its phrases before the components have their models.
        if not stages or (self._is_restored and not (stages[0].is_loaded and stages[1].is_loaded)):
            return None
        return stages if stages[1].can_follow(stages[0]) else None

    def _load_copies(self) -> None:
        if self._copies is not None:
            with FIRST_USE:
                if self._copies is not None:
                    self._reranker.from_bytes(self._copies[1])
                    self._ner.from_bytes(self._copies[0])
                    self._ner.use_dictionary_under(self._get_words())
                    self._copies = None

    def _restore(self, models: list[bytes], words: dict[str, Any] | None) -> None:
        """Take up saved models. `words` are its own, or None if the models are its own too."""
        self._is_restored, self._may_share = True, words is not None
        if words is None:
            self._ner.from_bytes(models[0])
            self._reranker.from_bytes(models[1])
            self._copies = self._words = None
        else:
            own = load_words("zh", words["entries"])
            # The file that it was saved with may be gone by now, but another one is read.
            if self._file not in (None, words["file"]):
                own = own.with_words(_unlabelled(self._ner.get_dictionary().words))
            self._copies, self._words = models, own

    def _save(self) -> tuple[list[bytes], dict[str, Any] | None]:
        """Return what `_restore` takes."""
        if stages := self._find_shared():
            words = {"entries": save_words(self._get_words()), "file": self._file}
            return [part.to_bytes() for part in stages], words
        self._load_copies()
        return [self._ner.to_bytes(), self._reranker.to_bytes()], None

    def to_bytes(self, **kwargs: Any) -> bytes:
        """Serialize the models that it uses, and its own words."""
        models, words = self._save()
        return srsly.msgpack_dumps(models if words is None else [*models, words])

    def from_bytes(self, data: bytes, **kwargs: Any) -> "ChineseTokenizer":
        """Load what `to_bytes` gave."""
        if data:
            ner, reranker, *words = srsly.msgpack_loads(data)
            self._restore([ner, reranker], words[0] if words else None)
        return self

    def to_disk(self, path: str | Path, **kwargs: Any) -> None:
        """Save the models that it uses, and its own words, in a folder."""
        models, words = self._save()
        for part, model in zip((self._ner, self._reranker), models, strict=True):
            write_file(Path(path, part.name, MODEL_FILE), model)
        if words is None:
            Path(path, _SHARED).unlink(missing_ok=True)
        else:
            write_file(Path(path, _SHARED), json.dumps(words).encode())

    def from_disk(self, path: str | Path, **kwargs: Any) -> "ChineseTokenizer":
        """Load what `to_disk` saved. A pipeline that was saved with another tokenizer will do."""
        parts = self._ner, self._reranker
        if Path(path, _SHARED).exists():
            models = [Path(path, part.name, MODEL_FILE).read_bytes() for part in parts]
            self._restore(models, json.loads(Path(path, _SHARED).read_bytes()))
        elif Path(path, self._ner.name).exists() or not _has_other_models(Path(path).parent):
            for part in parts:
                part.from_disk(Path(path, part.name))
            self._may_share, self._copies, self._words = False, None, None
        return self


def _unlabelled(words: Mapping[str, Word]) -> dict[str, Word]:
    return {word: entry._replace(label="") for word, entry in words.items()}


def _has_other_models(pipeline: Path) -> bool:
    """Return whether any component saved a model in this pipeline's folder.

    If none did, the tokenizer should have saved its own models, and they are missing.
    """
    return any(pipeline.glob(f"*/{MODEL_FILE}"))
