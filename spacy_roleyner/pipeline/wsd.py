"""`roleyner_wsd`: a WordNet sense for each content word."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, product
from typing import TYPE_CHECKING

from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup
from spacy.training import Example

from ..kernels.columns import add_senses
from ..models import Scorer, SenseModel, SenseSample, TaggedText
from .component import Component, Reader
from .docs import SENSES, extension_key
from .tagged import TaggedReader

if TYPE_CHECKING:
    from ..corpus.senses import SenseText

_EXTENSIONS = "sense", "synset", "relative"


class Disambiguator(Component[SenseModel]):
    factory = "roleyner_wsd"
    languages = ("en",)
    annotation = f'spans["{SENSES}"] with sense keys as their kb_id'

    def __init__(
        self, nlp: Language, name: str, model: SenseModel, multiwords: bool, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        self._multiwords, self._reader = multiwords, TaggedReader()

    def __call__(self, doc: Doc) -> Doc:
        model = self._require_model()
        text, tokens, offsets = self._reader.read(doc, self.name)
        if SENSES in doc.spans:
            for token, name in product(chain(*doc.spans[SENSES]), _EXTENSIONS):
                doc.user_data.pop(extension_key(name, token.idx), None)
        choices, add = model.disambiguate(text, self._multiwords), doc.vocab.strings.add
        add_senses(doc.user_data, choices, offsets)
        spans = [
            Span(doc, tokens[start], tokens[end - 1] + 1, 0, None, None, add(key))
            for start, end, key, _, _ in choices
        ]
        doc.spans[SENSES] = SpanGroup(doc, name=SENSES, spans=spans)
        return doc

    def _explain(self, doc: Doc) -> list[tuple[int, str, str, float]]:
        """Each sense that was weighed: its first token, synset, best relative and score."""
        text, tokens, _ = self._reader.read(doc, self.name)
        explain = getattr(self._require_model(), "explain", lambda *_: ())
        return [(tokens[word], *rest) for word, *rest in explain(text, self._multiwords)]

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: Reader | None = None,
        texts: Callable[[], Iterable[str]] | None = None,
    ) -> None:
        """Count the matrix from `texts`, and learn from the examples that have senses.

        Both are tagged by the pipes before this one. With neither, the model stays as it is.
        """
        docs = list(self._references(get_examples, nlp, corpus))
        gold = [doc for doc in docs if any(span.kb_id for span in doc.spans.get(SENSES, ()))]
        if not gold and (corpus is not None or texts is None):
            return self._learned_nothing(len(docs), corpus is not None)
        nlp = self._require_pipeline(nlp)

        def read(raw: Iterable[str]) -> Iterator[TaggedText]:
            tagged = self._run_earlier_pipes(nlp, map(nlp.make_doc, raw))
            return (self._reader.read(doc, self.name)[0] for doc in tagged)

        samples = []
        copies = self._run_earlier_pipes(nlp, map(Doc.copy, gold))
        for doc, tagged in zip(gold, copies, strict=True):
            text, _, offsets = self._reader.read(tagged, self.name)
            senses = [
                (
                    bisect_left(offsets, span.start_char),
                    bisect_left(offsets, span.end_char),
                    span.kb_id_,
                )
                for span in doc.spans[SENSES]
                if span.kb_id
            ]
            samples.append(SenseSample(text, [one for one in senses if one[0] < one[1]]))
        self._model.train(read(texts()) if texts else None, samples, read)
        self._mark_trained()


def make_sense_example(nlp: Language, text: "SenseText") -> Example:
    starts = set(text.sentence_starts)
    marks: list[bool | int | None] = [i in starts for i in range(len(text.words))]
    reference = Doc(nlp.vocab, words=text.words, spaces=[True] * len(marks), sent_starts=marks)
    predicted = reference.copy()
    reference.spans[SENSES] = [Span(reference, a, b, kb_id=key) for a, b, key in text.senses]
    return Example(predicted, reference)
