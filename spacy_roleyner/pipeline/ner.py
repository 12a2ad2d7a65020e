"""`roleyner_ner`: proposes entities."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spacy.attrs import DEP
from spacy.language import Language
from spacy.tokens import Doc, Span

from ..models import (
    AN_ENTITY,
    ONE_TOKEN,
    Candidate,
    Entity,
    Entry,
    FixedSpan,
    NerModel,
    Sample,
    ScoredEntity,
    Scorer,
)
from ..storage import State
from .component import FIRST_USE, Component
from .decided import Decided
from .docs import (
    BEGINS,
    CANDIDATES_KEY,
    extension_key,
    get_columns,
    get_tokens,
    origin_of,
    set_entities,
    settled_entities,
    write_entities,
)
from .korean import has_morphemes
from .retokenize import Retokenizer

if TYPE_CHECKING:
    from ..dictionary import UserDictionary

# A note for the re-ranker, which removes it: the model's name, the entities that it may replace,
# and the user's words.
NOTE_KEY = extension_key("_roleyner_note")

_ALIGNMENT_MODES = ("auto", "split", "expand", "contract", "strict")


def fix_words(words: Iterable[Sequence[Any]]) -> list[FixedSpan]:
    return [(start, end, ONE_TOKEN | AN_ENTITY * bool(label)) for start, end, label in words]


def with_names(
    words: list[Entity], candidates: list[Candidate], entities: list[ScoredEntity]
) -> tuple[list[Candidate], list[ScoredEntity]]:
    """Add the user's words that have labels."""
    if not (names := [word for word in words if word[2]]):
        return candidates, entities
    return (
        sorted([*candidates, *([*name, 0.0] for name in names)]),
        [*((*name, 1.0) for name in names), *entities],
    )


class EntityProposer(Component[NerModel]):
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
        from ..dictionary import UserDictionary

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
        return tuple(sorted(self._dictionary.labels.union(super().labels)))

    def add_words(self, entries: Iterable[Entry]) -> None:
        """Add words that are never cut, and `(word, label)` pairs that are always entities."""
        with FIRST_USE:
            self._dictionary = self._require_dictionary().with_entries(entries)
            self._revision += 1

    def _require_dictionary(self) -> "UserDictionary":
        if self._file is not None and self._file != self._file_read:
            from ..dictionary import read_dictionary

            with FIRST_USE:
                if self._file != self._file_read:
                    entries = read_dictionary(Path(self._file), self._lang)
                    self._dictionary = self._dictionary.with_entries(entries)
                    self._file_read = self._file
        return self._dictionary

    def __call__(self, doc: Doc) -> Doc:
        origin = origin_of(doc)
        work = origin.work
        if isinstance(work, Decided) and work.holds_for(self) and work.write(doc):
            return doc
        origin.work = None
        if self._lang == "ko" and work is not None:
            work.reuse()
        model, text, tokens = self._require_model(), origin.text, get_tokens(doc)
        kept = settled_entities(doc) if BEGINS in tokens[:, 2].tolist() else []
        fixed = [(span.start_char, span.end_char, AN_ENTITY) for span in kept]
        if words := self._require_dictionary().find(text):
            words = _yield_to(words, fixed)
            candidates, entities = with_names(words, *model.propose(text, fixed + fix_words(words)))
        else:
            candidates, entities = model.propose(text, fixed)
        if words or not write_entities(doc, tokens, entities):
            if (words or not _fit(doc, entities)) and self._may_split(doc, text, work):
                doc, kept = Retokenizer(doc, kept).split(text, entities, words, self.name)
            entities = self._align(doc, kept, entities)
        doc.user_data[CANDIDATES_KEY] = candidates
        if self._lang == "zh":
            doc.user_data[NOTE_KEY] = {
                "model": model.name,
                "entities": [list(entity[:3]) for entity in entities],
                "words": [list(word) for word in words],
            }
        return doc

    def _align(
        self, doc: Doc, kept: list[Span], entities: list[ScoredEntity]
    ) -> list[ScoredEntity]:
        """Set the entities on the Doc's own tokens, and return them as they were set."""
        if not kept and write_entities(doc, get_tokens(doc), entities):
            return entities
        mode = "expand" if self._alignment_mode in ("auto", "split") else self._alignment_mode
        spans = [doc.char_span(*entity[:3], alignment_mode=mode) for entity in entities]
        found = [(span, entity[3]) for span, entity in zip(spans, entities, strict=True) if span]
        added = set_entities(doc, kept, found)
        return [(one.start_char, one.end_char, one.label_, one._.entity_score) for one in added]

    def _may_split(self, doc: Doc, text: str, work: Any) -> bool:
        if self._alignment_mode == "auto" and self._lang == "ko":
            ours = work is not None or has_morphemes(doc, text)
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

    def _candidates_for_training(self, samples: Sequence[Sample]) -> list[list[Candidate]]:
        """For a text it has just learned, what the model proposed while that text was left out."""
        model, held_out, self._held_out = self._require_model(), self._held_out, {}
        return [
            held_out[one.text] if one.text in held_out else model.propose(one.text, ())[0]
            for one in samples
        ]

    def _get_extras(self) -> State:
        return {"dictionary": self._require_dictionary().entries, "file": self._file_read}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        if not bundled:
            self._dictionary = type(self._dictionary)(self._lang, dict(extras["dictionary"]))
            self._file_read = extras["file"]


def _fit(doc: Doc, entities: list[ScoredEntity]) -> bool:
    return all(doc.char_span(start, end) for start, end, _, _ in entities)


def _yield_to(words: list[Entity], entities: list[FixedSpan]) -> list[Entity]:
    """A user's name that overlaps an entity already on the Doc is only a word."""
    if not entities:
        return words
    taken = {offset for start, end, _ in entities for offset in range(start, end)}
    return [
        (start, end, label if taken.isdisjoint(range(start, end)) else "")
        for start, end, label in words
    ]
