"""`roleyner_reranker`: decides words and entities together."""

from spacy.language import Language
from spacy.tokens import Doc, Span

from ..models import RerankerModel, Sample
from ..storage import State
from .component import Component
from .docs import score_key, set_entities, settled_entities, text_of
from .ner import CANDIDATES_KEY, PROPOSALS_KEY, EntityProposer
from .retokenize import Retokenizer


class Reranker(Component[RerankerModel]):
    factory = "roleyner_reranker"
    annotation = "entities"
    # The model whose candidates it learned from. Each model's costs have a scale of their own.
    _proposer: str | None = None

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        candidates = doc.user_data.get(CANDIDATES_KEY)
        if candidates is None:
            raise self._order_error()
        retokenizer = Retokenizer(doc, self._drop_proposals(doc))
        text, fixed = text_of(doc), retokenizer.fixed_spans()
        words, entities = model.decide(text, candidates, fixed)
        doc, kept = retokenizer.apply(text, words, fixed, self.name)
        found = [(doc.char_span(start, end, label), score) for start, end, label, score in entities]
        if any(span is None for span, _ in found):
            raise ValueError(f"{model.name} gave an entity that ends inside one of its own words.")
        set_entities(doc, kept, found)
        return doc

    def _drop_proposals(self, doc: Doc) -> list[Span]:
        """Forget the scores of `roleyner_ner`'s entities, and return all the other entities."""
        note = doc.user_data.pop(PROPOSALS_KEY, None)
        if note is None:
            return settled_entities(doc)
        if self._proposer not in (None, note["model"]):
            raise ValueError(
                f"'{self.name}' learned from the candidates of {self._proposer}, and cannot read "
                f"the costs of {note['model']}. Train the two components together."
            )
        proposals = {tuple(row) for row in note["entities"]}
        kept = [
            span
            for span in settled_entities(doc)
            if span.kb_id
            or span.id
            or (span.start_char, span.end_char, span.label_) not in proposals
        ]
        for start, end, _ in proposals:
            doc.user_data.pop(score_key(start, end), None)
        return kept

    def _order_error(self) -> ValueError:
        return ValueError(
            f"'{self.name}' chooses among the candidates of roleyner_ner, and has none. Add that "
            f"pipe first, with nlp.add_pipe('roleyner_ner', before='{self.name}')."
        )

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        if not any(sample.entities for sample in samples):
            return False
        proposer = None
        # Frozen components are disabled during `spacy train`, but still in `components`.
        for _, pipe in nlp.components if nlp else ():
            if pipe is self:
                break
            proposer = pipe if isinstance(pipe, EntityProposer) else proposer
        if proposer is None:
            raise self._order_error()
        self._model.train(samples, proposer._candidates_for_training(samples))
        self._proposer = proposer._model.name
        return True

    def _get_extras(self) -> State:
        return {"proposer": self._proposer}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._proposer = extras["proposer"]
