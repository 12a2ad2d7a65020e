"""`roleyner_ner`: proposes entities."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..models import AN_ENTITY, Candidate, NerModel, Sample
from .component import Component
from .docs import set_entities, settled_entities, text_of
from .scoring import Scorer

CANDIDATES_KEY = ("._.", "entity_candidates", None, None)
# A note for the re-ranker, which removes it: the model's name, and the entities it may replace.
PROPOSALS_KEY: tuple[Any, ...] = ("._.", "_roleyner_proposals", None, None)

_ALIGNMENT_MODES = ("expand", "contract", "strict")


class EntityProposer(Component[NerModel]):
    factory = "roleyner_ner"
    annotation = "entities"

    def __init__(
        self, nlp: Language, name: str, model: NerModel, alignment_mode: str, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        if alignment_mode not in _ALIGNMENT_MODES:
            raise ValueError(
                f"alignment_mode is {alignment_mode!r}. Choose from: {', '.join(_ALIGNMENT_MODES)}."
            )
        self._alignment_mode = alignment_mode
        self._held_out: dict[str, list[Candidate]] = {}

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        kept = settled_entities(doc)
        fixed = [(span.start_char, span.end_char, AN_ENTITY) for span in kept]
        candidates, entities = model.propose(text_of(doc), fixed)
        found = []
        for start, end, label, score in entities:
            span = doc.char_span(start, end, label, alignment_mode=self._alignment_mode)
            if span is not None:
                found.append((span, score))
        added = set_entities(doc, kept, found)
        doc.user_data[CANDIDATES_KEY] = candidates
        doc.user_data[PROPOSALS_KEY] = {
            "model": model.name,
            "entities": [[span.start_char, span.end_char, span.label_] for span in added],
        }
        return doc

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
