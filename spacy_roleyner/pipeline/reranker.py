"""`roleyner_reranker`: decides words and entities together."""

from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Span

from ..models import RerankerModel, Sample
from ..storage import State
from .component import Component
from .decided import Decided
from .docs import CANDIDATES_KEY, exact_span, origin_of, score_key, set_entities, settled_entities
from .ner import NOTE_KEY, EntityProposer, fix_words
from .retokenize import Retokenizer


class Reranker(Component[RerankerModel]):
    factory = "roleyner_reranker"
    annotation = "words or entities"
    # The model whose candidates it learned from. Each model's costs have a scale of their own.
    _proposer: str | None = None

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        candidates = doc.user_data.get(CANDIDATES_KEY)
        if candidates is None:
            raise self._order_error()
        note = doc.user_data.pop(NOTE_KEY, None)
        origin = origin_of(doc)
        ahead, origin.work = origin.work, None
        if isinstance(ahead, Decided) and ahead.written is not None:
            if ahead.holds_for(self) and ahead.has_written(candidates):
                return doc
            note = {
                "model": None,
                "entities": [one[:3] for one in ahead.entities],
                "words": ahead.words,
            }
        # Without a note, the candidates are the user's own.
        note = note or {"model": None, "entities": (), "words": ()}
        self._check_proposer(note["model"])
        retokenizer = Retokenizer(doc, _drop_proposals(doc, note["entities"]))
        user_words = retokenizer.harmless(note["words"])
        text, fixed = origin.text, retokenizer.fixed + fix_words(user_words)
        words, entities = model.decide(text, candidates, fixed)
        doc, kept = retokenizer.apply(text, words, fixed, self.name)
        names = [(start, end, label, 1.0) for start, end, label in user_words if label]
        found = [(exact_span(doc, *row[:3]), row[3]) for row in (*names, *entities)]
        set_entities(doc, kept, found)
        return doc

    def _check_proposer(self, name: str | None) -> None:
        if name is not None and self._proposer not in (None, name):
            raise ValueError(
                f"'{self.name}' learned from the candidates of {self._proposer}, and cannot read "
                f"the costs of {name}. Train the two components together."
            )

    def _order_error(self) -> ValueError:
        return ValueError(
            f"'{self.name}' chooses among the candidates of roleyner_ner, and has none. Add that "
            f"pipe first, with nlp.add_pipe('roleyner_ner', before='{self.name}')."
        )

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        segmented = any(sample.segmented for sample in samples)
        if not segmented and not any(sample.entities for sample in samples):
            return False
        proposer = None
        # Frozen components are disabled during `spacy train`, but still in `components`.
        for _, pipe in nlp.components if nlp else ():
            if pipe is self:
                break
            proposer = pipe if isinstance(pipe, EntityProposer) else proposer
        if proposer is None:
            raise self._order_error()
        if not segmented and self._bundled_labels() is not None:
            self._require_model()  # It keeps the words it knows.
        self._model.train(samples, proposer._candidates_for_training(samples))
        self._proposer = proposer._model.name
        return True

    def _get_extras(self) -> State:
        return {"proposer": self._proposer}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._proposer = extras["proposer"]


def _drop_proposals(doc: Doc, rows: Any) -> list[Span]:
    """Forget the scores of `roleyner_ner`'s entities, and return all the other entities."""
    proposals = {tuple(row) for row in rows}
    for start, end, _ in proposals:
        doc.user_data.pop(score_key(start, end), None)
    # An id shows that another pipe has made the entity its own.
    return [
        span
        for span in settled_entities(doc)
        if (span.start_char, span.end_char, span.label_) not in proposals or span.kb_id or span.id
    ]
