"""`roleyner_ner`: proposes entities."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from spacy.attrs import DEP, ENT_IOB
from spacy.language import Language
from spacy.tokens import Doc, Span

from ...ko.morphemes import whole_words
from ...models import (
    AN_ENTITY,
    Candidate,
    Entity,
    Entry,
    NerModel,
    Sample,
    ScoredEntity,
    Scorer,
    State,
)
from ...spans.proposing import Proposal, find_user_words, propose
from ...text.dictionary import (
    REMOVED,
    Hint,
    Matches,
    UserDictionary,
    Word,
    load_words,
    read_entries,
    save_words,
)
from ...text.dictionary_files import check_mode, read_dictionary
from ..doc.cache import get_cache, release_work
from ..doc.candidates import get_tokenizers_words, set_candidates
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
        dictionary_mode: str = "force",
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        check_mode(dictionary_mode)
        if alignment_mode not in _ALIGNMENT_MODES:
            raise ValueError(
                f"alignment_mode is {alignment_mode!r}. Choose from: {', '.join(_ALIGNMENT_MODES)}."
            )
        self._alignment_mode = alignment_mode
        self._dictionary = UserDictionary(self._lang)
        # The file waits for the first use, since a saved pipeline holds its words and not the file.
        self._file, self._mode = dictionary, dictionary_mode
        self._file_read: str | None = None
        self._held_out: dict[str, list[Candidate]] = {}

    @property
    def labels(self) -> tuple[str, ...]:
        """The labels of the model and of the user's words."""
        return tuple(sorted(self._dictionary.labels.union(super().labels)))

    def add_words(self, entries: Iterable[Entry], force: bool = True) -> None:
        """Add words that are never cut, and `(word, label)` pairs that are always entities.

        Without `force`, they are only evidence, which the context may overrule.
        """
        self.update_dictionary(read_entries(entries, force))

    def remove_words(self, words: Iterable[str]) -> None:
        """Take words out of the dictionary. In Chinese, none of them is one token from then on."""
        self.update_dictionary(dict.fromkeys(read_entries(words, True), REMOVED))

    def update_dictionary(self, words: Mapping[str, Word]) -> None:
        """Put entries, such as `read_dictionary` gives, in the place of any for the same words."""
        with FIRST_USE:
            self._dictionary = self.get_dictionary().with_words(words)
            self.revision = object()

    def use_dictionary_under(self, dictionary: UserDictionary) -> None:
        """Add entries where this component's do not say otherwise, in the place of its file's."""
        with FIRST_USE:
            self._dictionary, self._file_read = self._dictionary.over(dictionary), self._file
            self.revision = object()

    def get_dictionary(self) -> UserDictionary:
        """Return the user's words, after reading their file if that has not been done."""
        if self._file is not None and self._file != self._file_read:
            with FIRST_USE:
                if self._file != self._file_read:
                    entries = read_dictionary(Path(self._file), self._lang, self._mode)
                    self._dictionary = self._dictionary.with_words(entries)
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
            and (
                not doc.has_annotation(ENT_IOB)
                or (cached.is_final and _agree(doc, cached.proposal))
            )
        ):
            return cached.hand_out()
        if cache.morphemes is not None:
            cache.morphemes.reuse()
        taken = [(span.start_char, span.end_char, AN_ENTITY) for span in settled_entities(doc)]
        model, dictionary = self.get_model(), self.get_dictionary()
        if words := get_tokenizers_words(doc):
            dictionary = dictionary.over(load_words(self._lang, words))
        matches = find_user_words(dictionary, model, cache.text) if dictionary else Matches([], [])
        if self._lang == "ko" and (matches.forced or matches.hints):
            matches = whole_words(cache.text, matches, getattr(model, "is_repairing", False))
        return propose(model, cache.text, matches, taken)

    def set_annotations(self, doc: Doc, proposal: Proposal) -> Doc:
        """Write the candidates, and the entities that have room, by the alignment mode."""
        (user_words, hints), candidates, entities = proposal
        if hints and self._lang == "ko":
            user_words = _add_whole_words(user_words, hints, entities)
        if user_words or not write_entities(doc, entities):
            kept = settled_entities(doc)
            if (user_words or not _fit(doc, entities)) and self._may_split(doc):
                text = get_cache(doc).text
                doc, kept = Retokenizer(doc, kept).split(text, entities, user_words, self.name)
            entities = self._align(doc, kept, entities)
        if self._lang == "zh":
            name = self._model.name
            set_candidates(
                doc,
                candidates,
                {"model": name, "entities": entities, "words": user_words, "hints": hints},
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
        return {"dictionary": save_words(self.get_dictionary()), "file": self._file_read}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        if not bundled:
            self._dictionary = load_words(self._lang, extras["dictionary"])
            self._file_read = extras["file"]


def _add_whole_words(
    forced: list[Entity], hints: list[Hint], entities: list[ScoredEntity]
) -> list[Entity]:
    """Add the weighed words that cross no entity's edge, as Korean has no lattice of words."""
    edges = {edge for entity in entities for edge in entity[:2]}
    words, taken = [*forced], {i for start, end, _ in forced for i in range(start, end)}
    for start, end, _, _, weight in hints:
        if (
            weight
            and taken.isdisjoint(range(start, end))
            and edges.isdisjoint(range(start + 1, end))
        ):
            words.append((start, end, ""))
            taken.update(range(start, end))
    return sorted(words)


def _agree(doc: Doc, proposal: Proposal) -> bool:
    """Whether no entity that is on the Doc takes only a part of a proposed one."""
    spans = {(one.start_char, one.end_char) for one in settled_entities(doc)}
    taken = {i for span in spans for i in range(*span)}
    return all(one[:2] in spans or taken.isdisjoint(range(*one[:2])) for one in proposal.entities)


def _fit(doc: Doc, entities: list[ScoredEntity]) -> bool:
    return all(doc.char_span(start, end) for start, end, _, _ in entities)
