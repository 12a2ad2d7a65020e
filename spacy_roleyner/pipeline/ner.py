"""`roleyner_ner`: proposes entities."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc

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
)
from ..storage import State
from .component import FIRST_USE, Component
from .decided import DECIDED
from .docs import CANDIDATES_KEY, extension_key, set_entities, settled_entities, text_of
from .korean import has_morphemes
from .retokenize import Retokenizer
from .scoring import Scorer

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
                    entries = read_dictionary(Path(self._file))
                    self._dictionary = self._dictionary.with_entries(entries)
                    self._file_read = self._file
        return self._dictionary

    def __call__(self, doc: Doc) -> Doc:
        ahead = DECIDED.get(doc)
        if ahead is not None:
            if ahead.holds_for(doc, self) and not doc.has_annotation("ENT_IOB"):
                return ahead.write(doc)
            del DECIDED[doc]
        model, text, kept = self._require_model(), text_of(doc), settled_entities(doc)
        fixed = [(span.start_char, span.end_char, AN_ENTITY) for span in kept]
        words = _yield_to(self._require_dictionary().find(text), fixed)
        candidates, entities = model.propose(text, fixed + fix_words(words))
        candidates, entities = with_names(words, candidates, entities)
        spans = [doc.char_span(*entity[:3]) for entity in entities]
        if words or not all(spans):
            if self._may_split(doc, text):
                doc, kept = Retokenizer(doc, kept).split(text, entities, words, self.name)
            mode = "expand" if self._alignment_mode in ("auto", "split") else self._alignment_mode
            spans = [doc.char_span(*entity[:3], alignment_mode=mode) for entity in entities]
        found = [(span, entity[3]) for span, entity in zip(spans, entities, strict=True) if span]
        added = set_entities(doc, kept, found)
        doc.user_data[CANDIDATES_KEY] = candidates
        doc.user_data[NOTE_KEY] = {
            "model": model.name,
            "entities": [[span.start_char, span.end_char, span.label_] for span in added],
            "words": [list(word) for word in words],
        }
        return doc

    def _may_split(self, doc: Doc, text: str) -> bool:
        if self._alignment_mode == "auto" and self._lang == "ko":
            return has_morphemes(doc, text) and not (doc.has_annotation("DEP") or doc.tensor.size)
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


def _yield_to(words: list[Entity], entities: list[FixedSpan]) -> list[Entity]:
    """A user's name that overlaps an entity already on the Doc is only a word."""
    if not (words and entities):
        return words
    taken = {offset for start, end, _ in entities for offset in range(start, end)}
    return [
        (start, end, label if taken.isdisjoint(range(start, end)) else "")
        for start, end, label in words
    ]
