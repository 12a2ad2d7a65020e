"""`roleyner_reranker`: decides words and entities together."""

from collections.abc import Iterable
from itertools import takewhile
from typing import Any, NamedTuple

from spacy.language import Language
from spacy.tokens import Doc

from ...models import FixedSpan, RerankerModel, Sample, ScoredEntity, State
from ...text.dictionary import Matches
from ...zh.default.tagger import universal_tag
from ...zh.engine import ChineseEngine, decide
from ..doc.cache import get_cache, release_work
from ..doc.candidates import CANDIDATES_KEY, drop_provenance, get_hints, get_provenance
from ..doc.entities import exact_span, score_key, set_entities, settled_entities
from ..doc.retokenize import Retokenizer
from .base import FIRST_USE, SampleLearner
from .ner import EntityProposer


class Decision(NamedTuple):
    """The words and entities that won, and what is needed to move the Doc over to them."""

    text: str
    words: list[str]
    fixed: list[FixedSpan]
    entities: list[ScoredEntity]
    retokenizer: Retokenizer


class Reranker(SampleLearner[RerankerModel]):
    """Chooses among the candidates of `roleyner_ner`, and cuts the Doc into words to fit them."""

    factory = "roleyner_reranker"
    annotation = "words or entities"
    # The model whose candidates it learned from. Each model's costs have a scale of their own.
    _proposer: str | None = None
    _engine: tuple[object, object, ChineseEngine] | None = None

    def __call__(self, doc: Doc) -> Doc:
        """Return a Doc of the final words and entities, which may be a new one."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> Decision | None:
        """Decide the words and the entities. Return None if the Doc has them already."""
        candidates, cache = doc.user_data.get(CANDIDATES_KEY), get_cache(doc)
        if candidates is None:
            raise self._order_error()
        cached = cache.chinese
        if cached and self.revision is cached.revisions[1] and cached.is_unchanged(candidates):
            return None
        model, provenance = self.get_model(), get_provenance(doc)
        self._check_proposer(provenance["model"])
        proposed = {tuple(row[:3]) for row in provenance["entities"]}
        # An id shows that another pipe has made the entity its own.
        kept = [
            one
            for one in settled_entities(doc)
            if (one.start_char, one.end_char, one.label_) not in proposed or one.kb_id or one.id
        ]
        retokenizer = Retokenizer(doc, kept, {score_key(start, end) for start, end, _ in proposed})
        user_words: Any = [retokenizer.harmless(provenance[key]) for key in ("words", "hints")]
        found = decide(model, cache.text, candidates, Matches(*user_words), retokenizer.fixed)
        return Decision(cache.text, *found, retokenizer)

    def set_annotations(self, doc: Doc, decision: Decision | None) -> Doc:
        """Return a Doc of the decided words and entities, with all else carried over to it."""
        release_work(doc)
        if decision is not None:
            text, words, fixed, entities, retokenizer = decision
            doc, kept = retokenizer.apply(text, words, fixed, self.name)
            set_entities(doc, kept, [(exact_span(doc, *one[:3]), one[3]) for one in entities])
        for start, end, _, tag, _ in get_hints(doc):
            if tag and (word := doc.char_span(start, end)) and len(word) == 1 and not word[0].tag:
                word[0].tag_, word[0].pos_ = tag, universal_tag(tag)
        drop_provenance(doc)
        return doc

    def get_engine(self, ner: EntityProposer) -> ChineseEngine:
        """Return the engine of this component's model, after the model and the words of `ner`."""
        made = self._engine
        if made is None or made[0] is not ner.revision or made[1] is not self.revision:
            with FIRST_USE:
                # Loading changes a revision, so the parts come first.
                parts = ner.get_dictionary(), ner.get_model(), self.get_model()
                self._check_proposer(parts[1].name)
                made = self._engine = ner.revision, self.revision, ChineseEngine(*parts)
        return made[2]

    def learned_from(self, ner: EntityProposer) -> bool:
        """Whether its model is loaded, and learned from the kind of model that `ner` has."""
        return self._proposer == ner.get_model().name

    def can_follow(self, ner: EntityProposer) -> bool:
        """Whether both components have models, bundled or trained, that work together."""
        if not (self.has_model and ner.has_model):
            return False
        self.get_model()
        return self.learned_from(ner)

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
        # Frozen components are disabled during `spacy train`, but still in `components`.
        earlier = takewhile(lambda one: one[1] is not self, nlp.components if nlp else ())
        proposers = [pipe for _, pipe in earlier if isinstance(pipe, EntityProposer)]
        if not proposers:
            raise self._order_error()
        if not segmented and self.has_model:
            self.get_model()  # It keeps the words that it knows.
        self._model.train(samples, proposers[-1].take_training_candidates(samples))
        self._proposer = proposers[-1].get_model().name
        return True

    def _get_extras(self) -> State:
        return {"proposer": self._proposer}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._proposer = extras["proposer"]


def find_stages(pipes: Iterable[tuple[str, Any]]) -> tuple[EntityProposer, Reranker] | None:
    """Return the last roleyner_ner and roleyner_reranker, or None if either is missing."""
    ner = reranker = None
    for _, pipe in pipes:
        if isinstance(pipe, EntityProposer):
            ner = pipe
        elif isinstance(pipe, Reranker):
            reranker = pipe
    return (ner, reranker) if ner and reranker else None
