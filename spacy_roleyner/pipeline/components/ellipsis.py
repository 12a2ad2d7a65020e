"""`roleyner_ellipsis`: the entry word, where it is a missing subject or object."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from ...bundled import bundled_state
from ...corpus.ellipses import LabelledArticle, check_predicates
from ...ellipsis.articles import COLUMN, ROLES, Article, drop_qualifier, make_article
from ...ellipsis.base import EllipsisModel, Label, induce_lexicon
from ...ellipsis.particles import with_particle
from ...ellipsis.restoring import find_places
from ...models import State
from ..doc.cache import text_of
from ..doc.columns import extension_key
from ..doc.phrases import Offsets, read_phrases, to_phrase_offset
from ..doc.starts import SPLITTER, follows_splitter
from .base import Component, Reader

_WORD, _CLASS, _ELLIPSES, _RESTORED = map(
    extension_key, ["entry_word", "entry_class", "ellipses", "restored_text"]
)
_SPAN = slice(COLUMN["start"], COLUMN["end"] + 1)


class Restored(NamedTuple):
    """The values that `roleyner_ellipsis` writes to the Doc extensions of the same names."""

    entry_word: str | None
    entry_class: str | None
    ellipses: list[dict[str, Any]]
    restored_text: str


class EllipsisRestorer(Component[EllipsisModel]):
    """Finds the predicates that leave out the entry word, and writes the text with it put back."""

    factory = "roleyner_ellipsis"
    languages = "ko", "ja"
    annotation = "a subject or an object in doc._.ellipses"
    # False once it has loaded what release 0.1 saved, whose results must not change
    _follows_splitter = True

    @property
    def entry_classes(self) -> tuple[str, ...]:
        """The names of the sense classes that `doc._.entry_class` may hold."""
        return self.get_model().entry_classes

    def __call__(self, doc: Doc) -> Doc:
        """Set the Doc's ellipses and restored text, and return it."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> Restored:
        """Find the predicates that omit the entry word, and build the restored text.

        The entry word is `doc._.entry_word`, or else the topic of the lead sentence.
        """
        model, text, word = self.get_model(), text_of(doc), doc.user_data.get(_WORD)
        article, offsets = self._read(doc)
        if not article.entry_word and article.entry_class is None:
            return Restored(word, None, [], text)
        entry_class, clauses, restorations = model.decide(article)
        if not article.entry_word:
            restorations = []
        elif not word:
            word = article.entry_word
        spans, places = clauses[:, _SPAN].tolist(), find_places(clauses, restorations)
        if offsets is not None:
            spans = [[offsets[start], offsets[end]] for start, end in spans]
            places = [(offsets[place], role) for place, role in places]
        ellipses = [
            {
                "start": spans[clause][0],
                "end": spans[clause][1],
                "role": ROLES[role],
                "score": score,
                "decided_by": decided_by,
            }
            for clause, role, score, decided_by in restorations
        ]
        restored = self._insert(text, word or "", places) if places else text
        return Restored(word, entry_class, ellipses, restored)

    def set_annotations(self, doc: Doc, restored: Restored) -> Doc:
        """Write the four extensions to the Doc, and return it."""
        for key, value in zip((_WORD, _CLASS, _ELLIPSES, _RESTORED), restored, strict=True):
            if value is not None:
                doc.user_data[key] = value
        return doc

    def _insert(self, text: str, title: str, places: list[tuple[int, int]]) -> str:
        parts: list[str] = []
        start = 0
        for place, role in places:
            parts += text[start:place], with_particle(drop_qualifier(title), role, self._lang)
            start = place
        return "".join(parts) + text[start:]

    def _read(self, doc: Doc) -> tuple[Article, Offsets]:
        title = doc.user_data.get(_WORD)
        if not isinstance(title, str | None):
            raise ValueError(f"entry_word is {title!r:.40}. Set it to a string, or leave it unset.")
        phrases, offsets = read_phrases(doc, self._lang, self.name, self._follows_splitter)
        title = title and unicodedata.normalize("NFC", title)
        return make_article(phrases, title, doc.user_data.get(_CLASS)), offsets

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: Reader | None = None,
        articles: Reader | None = None,
        treebank: Reader | None = None,
    ) -> None:
        """Learn from the examples that have `doc._.ellipses`. Without any, the model stays.

        The sense classes and case frames are induced from `articles` and `treebank`. Without
        those, Korean keeps the bundled ones, and Japanese induces them from the examples.
        """
        docs = list(self._references(get_examples, nlp, corpus))
        gold = [doc for doc in docs if doc.user_data.get(_ELLIPSES) is not None]
        for doc in gold:
            check_predicates(doc.user_data[_ELLIPSES], len(doc.text))
        roles = {one["role"] for doc in gold for one in doc.user_data[_ELLIPSES]}
        if not roles - {None}:
            return self._learned_nothing(len(docs), corpus is not None)
        nlp = self._require_pipeline(nlp)
        self._follows_splitter = True
        labels: dict[int, str] = {}
        samples = [
            (article, _get_labels(doc, offsets))
            for doc, (article, offsets) in zip(gold, self._prepare(nlp, gold, labels), strict=True)
        ]
        if articles is None and treebank is None and self._lang == "ko":
            lexicon = _bundled_lexicon()
        else:
            extra = chain(*(reader(nlp) for reader in (articles, treebank) if reader))
            read = self._prepare(nlp, (example.reference for example in extra), labels)
            found = [article for article, _ in read] or [article for article, _ in samples]
            lexicon = induce_lexicon(found, labels)
        # A corpus that marks no predicate as neither has listed all that are not.
        self._model.train(lexicon, samples, complete=None not in roles)
        self._mark_trained()

    def _get_extras(self) -> State:
        return SPLITTER if self._follows_splitter else {}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._follows_splitter = follows_splitter(extras) or bundled

    def _prepare(
        self, nlp: Language, references: Iterable[Doc], labels: dict[int, str]
    ) -> Iterator[tuple[Article, Offsets]]:
        """Yield each gold Doc as an article, after running the earlier pipes on its text.

        A gold parse is kept. The ids and names of the entity labels that are met are added to
        `labels`.
        """

        def start(reference: Doc) -> Doc:
            doc = (
                reference.copy()
                if reference.has_annotation("DEP")
                else nlp.make_doc(reference.text)
            )
            doc.user_data.update({key: reference.user_data.get(key) for key in (_WORD, _CLASS)})
            return doc

        for doc in self._run_earlier_pipes(nlp, map(start, references)):
            labels.update({span.label & 0xFFFFFFFF: span.label_ for span in doc.ents})
            yield self._read(doc)


def _get_labels(doc: Doc, offsets: Offsets) -> list[Label]:
    return [
        (
            to_phrase_offset(offsets, one["start"]),
            to_phrase_offset(offsets, one["end"]),
            ROLES.index(one["role"]),
        )
        for one in doc.user_data[_ELLIPSES]
    ]


def _bundled_lexicon() -> State:
    state = bundled_state("ko", EllipsisRestorer.factory)
    return {key: value for key, value in state.items() if key.startswith(("classes/", "frames/"))}


def make_ellipsis_example(nlp: Language, article: LabelledArticle) -> Example:
    """Make an Example whose entry word is the title and whose gold is the predicates."""
    predicted = nlp.make_doc(article.text)
    predicted.user_data[_WORD] = article.title or None
    reference = predicted.copy()
    reference.user_data[_ELLIPSES] = article.predicates
    return Example(predicted, reference)
