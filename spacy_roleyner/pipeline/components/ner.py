"""`roleyner_ner`: proposes entities."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from spacy.attrs import DEP, ENT_IOB
from spacy.language import Language
from spacy.tokens import Doc, Span

from ...ko.morphemes import whole_words
from ...models import (
    AN_ENTITY,
    Candidate,
    Entry,
    NerModel,
    Sample,
    ScoredEntity,
    Scorer,
    State,
)
from ...spans.proposing import Proposal, propose
from ...text.dictionary import UserDictionary, read_dictionary
from ..doc.cache import get_cache, release_work
from ..doc.candidates import set_candidates
from ..doc.columns import get_columns
from ..doc.entities import set_entities, settled_entities, write_entities
from ..doc.morphemes import has_morphemes
from ..doc.retokenize import Retokenizer
from .base import FIRST_USE, SampleLearner

_ALIGNMENT_MODES = ("auto", "split", "expand", "contract", "strict")


class EntityProposer(SampleLearner[NerModel]):
    """Finds the entities of a Chinese or Korean Doc, and the candidates that they won against."""

    factory = "roleyner_ner"
    languages = "zh", "ko"
    annotation = "entities"

    def __init__(
        self,
        nlp: Language,
        name: str,
        model: NerModel,
        dictionary: str | None,
        alignment_mode: str,
        scorer: Scorer | None,
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        if alignment_mode not in _ALIGNMENT_MODES:
            raise ValueError(
                f"alignment_mode is {alignment_mode!r}. Choose from: {', '.join(_ALIGNMENT_MODES)}."
            )
        self._alignment_mode = alignment_mode
        self._dictionary = UserDictionary(self._lang)
        # The file waits for the first use, since a saved pipeline holds its words and not the file.
        self._file = dictionary
        self._file_read: str | None = None
        self._held_out: dict[str, list[Candidate]] = {}

    @property
    def labels(self) -> tuple[str, ...]:
        """The labels of the model and of the user's words."""
        return tuple(sorted(self._dictionary.labels.union(super().labels)))

    def add_words(self, entries: Iterable[Entry]) -> None:
        """Add words that are never cut, and `(word, label)` pairs that are always entities."""
        with FIRST_USE:
            self._dictionary = self.get_dictionary().with_entries(entries)
            self.revision = object()

    def get_dictionary(self) -> UserDictionary:
        """Return the user's words, after reading their file if that has not been done."""
        if self._file is not None and self._file != self._file_read:
            with FIRST_USE:
                if self._file != self._file_read:
                    entries = read_dictionary(Path(self._file), self._lang)
                    self._dictionary = self._dictionary.with_entries(entries)
                    self._file_read = self._file
        return self._dictionary

    def __call__(self, doc: Doc) -> Doc:
        """Return the Doc with its entities set. It is a new one if tokens had to be split."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> Proposal:
        """Propose entities that leave room for those already on the Doc."""
        cache = get_cache(doc)
        cached = cache.chinese
        if (
            cached is not None
            and self.revision is cached.revisions[0]
            and (cached.is_final or not doc.has_annotation(ENT_IOB))
        ):
            return cached.hand_out()
        if cache.morphemes is not None:
            cache.morphemes.reuse()
        taken = [(span.start_char, span.end_char, AN_ENTITY) for span in settled_entities(doc)]
        user_words = self.get_dictionary().find(cache.text)
        if user_words and self._lang == "ko":
            user_words = whole_words(cache.text, user_words)
        return propose(self.get_model(), cache.text, user_words, taken)

    def set_annotations(self, doc: Doc, proposal: Proposal) -> Doc:
        """Write the candidates, and the entities that have room, by the alignment mode."""
        user_words, candidates, entities = proposal
        if user_words or not write_entities(doc, entities):
            kept = settled_entities(doc)
            if (user_words or not _fit(doc, entities)) and self._may_split(doc):
                text = get_cache(doc).text
                doc, kept = Retokenizer(doc, kept).split(text, entities, user_words, self.name)
            entities = self._align(doc, kept, entities)
        if self._lang == "zh":
            name = self._model.name
            set_candidates(
                doc, candidates, {"model": name, "entities": entities, "words": user_words}
            )
        else:
            set_candidates(doc, candidates, None)
            release_work(doc)
        return doc

    def _align(
        self, doc: Doc, kept: list[Span], entities: list[ScoredEntity]
    ) -> list[ScoredEntity]:
        """Set the entities on the Doc's own tokens, and return them as they were set."""
        if not kept and write_entities(doc, entities):
            return entities
        mode = "expand" if self._alignment_mode in ("auto", "split") else self._alignment_mode
        spans = [doc.char_span(*entity[:3], alignment_mode=mode) for entity in entities]
        found = [(span, entity[3]) for span, entity in zip(spans, entities, strict=True) if span]
        added = set_entities(doc, kept, found)
        return [(one.start_char, one.end_char, one.label_, one._.entity_score) for one in added]

    def _may_split(self, doc: Doc) -> bool:
        if self._alignment_mode == "auto" and self._lang == "ko":
            cache = get_cache(doc)
            ours = cache.morphemes is not None or has_morphemes(doc, cache.text)
            return ours and not (get_columns(doc, DEP).any() or doc.tensor.size)
        return self._alignment_mode == "split"

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not any(sample.entities for sample in samples):
            return False
        held_out = self._model.train(samples)
        self._held_out = {}
        pipes = nlp.pipe_factories if nlp else {}
        if held_out and "roleyner_reranker" in pipes.values():
            self._held_out = {one.text: rows for one, rows in zip(samples, held_out, strict=True)}
        return True

    def take_training_candidates(self, samples: Sequence[Sample]) -> list[list[Candidate]]:
        """Return each sample's candidates, for a re-ranker to learn from.

        For a text that the model has just learned, they come from a model that left it out. Those
        are given once, and then freed.
        """
        model, held_out, self._held_out = self.get_model(), self._held_out, {}
        return [
            held_out[one.text] if one.text in held_out else model.propose(one.text, ())[0]
            for one in samples
        ]

    def _get_extras(self) -> State:
        return {"dictionary": self.get_dictionary().entries, "file": self._file_read}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        if not bundled:
            self._dictionary = type(self._dictionary)(self._lang, dict(extras["dictionary"]))
            self._file_read = extras["file"]


def _fit(doc: Doc, entities: list[ScoredEntity]) -> bool:
    return all(doc.char_span(start, end) for start, end, _, _ in entities)
