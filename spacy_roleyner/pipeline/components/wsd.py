"""`roleyner_wsd`: a WordNet sense for each content word."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, product
from typing import TYPE_CHECKING, NamedTuple

from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup
from spacy.training import Example

from ...kernels.text.columns import add_senses
from ...models import Choice, Scorer, SenseModel, SenseSample, TaggedText
from ..doc.columns import SENSES, extension_key
from ..doc.tagged import TaggedReader
from .base import Component, Reader

if TYPE_CHECKING:
    from ...corpus.senses import SenseText

_EXTENSIONS = "sense", "synset", "relative"


class Senses(NamedTuple):
    """The senses chosen for a Doc. Positions count words: the tokens that are not whitespace."""

    choices: list[Choice]
    # The token and the first character of each word
    tokens: Sequence[int]
    offsets: list[int]


class Disambiguator(Component[SenseModel]):
    """Gives each content word or multiword of a tagged English Doc a sense of WordNet."""

    factory = "roleyner_wsd"
    languages = ("en",)
    annotation = f'spans["{SENSES}"] with sense keys as their kb_id'

    def __init__(
        self, nlp: Language, name: str, model: SenseModel, multiwords: bool, scorer: Scorer | None
    ) -> None:
        super().__init__(nlp, name, model, scorer)
        self._multiwords, self._reader = multiwords, TaggedReader()

    def __call__(self, doc: Doc) -> Doc:
        """Set the senses of the Doc's words, and return it."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> Senses:
        """Choose a sense for each word and multiword that WordNet has."""
        model = self.get_model()
        text, tokens, offsets = self._reader.read(doc, self.name)
        return Senses(model.disambiguate(text, self._multiwords), tokens, offsets)

    def set_annotations(self, doc: Doc, senses: Senses) -> Doc:
        """Write the senses to the tokens and to `doc.spans`, in place of any earlier ones."""
        if SENSES in doc.spans:
            for token, name in product(chain(*doc.spans[SENSES]), _EXTENSIONS):
                doc.user_data.pop(extension_key(name, token.idx), None)
        (choices, tokens, offsets), add = senses, doc.vocab.strings.add
        add_senses(doc.user_data, choices, offsets)
        spans = [
            Span(doc, tokens[start], tokens[end - 1] + 1, 0, None, None, add(key))
            for start, end, key, _, _ in choices
        ]
        doc.spans[SENSES] = SpanGroup(doc, name=SENSES, spans=spans)
        return doc

    def explain(self, doc: Doc) -> list[tuple[int, str, str, float]]:
        """List each sense that was weighed: its first token, synset, best relative and score."""
        text, tokens, _ = self._reader.read(doc, self.name)
        explain = getattr(self.get_model(), "explain", lambda *_: ())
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
    """Make an Example whose gold senses are the `kb_id` of the spans in `spans["senses"]`."""
    starts = set(text.sentence_starts)
    marks: list[bool | int | None] = [i in starts for i in range(len(text.words))]
    reference = Doc(nlp.vocab, words=text.words, spaces=[True] * len(marks), sent_starts=marks)
    predicted = reference.copy()
    reference.spans[SENSES] = [Span(reference, a, b, kb_id=key) for a, b, key in text.senses]
    return Example(predicted, reference)
