"""Runs the pipeline over documents and questions, and keeps what the index needs."""

import gc
import re
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass
from enum import IntFlag
from functools import cached_property
from typing import NamedTuple

from spacy.language import Language
from spacy.tokens import Doc

from ..bundled import load
from ..descriptions.concepts import taxonomy
from ..descriptions.sentence import Sentence
from ..descriptions.units import Unit
from ..ellipsis.articles import SUBJECT, drop_qualifier
from ..ellipsis.particles import with_particle
from ..pipeline.doc.building import is_overgrown
from ..pipeline.doc.sentences import read_tokens, read_words
from .documents import LONGEST_NAME, Document
from .terms import content_terms, stems

LANGUAGES = "en", "ko"
# A title and a section are indexed again with each sentence.
_MOST_NAME_TERMS = 48
_OPENING = 150  # Tokens that the attribute classifier reads
_MOST_ASKED_WORDS = 20_000
_PRONOUN = re.compile(r"((?:[^,.]{1,40}, )?)(?:(it|they|he|she)|its|their|his|her)\b", re.I)
_MONTHS = "January February March April May June July August September October November December"
_DATE = re.compile(rf"(?:1\d|20)\d\ds?|century|BCE?|{'|'.join(_MONTHS.split())}")
_COMPLETE = re.compile(r"""[.!?。]["')\]”’]*$""")


class Holds(IntFlag):
    """What a sentence has that a factoid question may ask for."""

    DATE = 1
    NUMBER = 2
    PERSON = 4
    PLACE = 8


_LABELS = {"DATE": Holds.DATE, "TIME": Holds.DATE, "PERSON": Holds.PERSON, "LOC": Holds.PLACE}


class IndexedSentence(NamedTuple):
    """What the index keeps of one sentence.

    `start` and `end` count characters. `holds` has the flags of `Holds`. `restored` says that the
    sentence omits the entry word or has a pronoun for it, and `complete` that it ends with a stop,
    unlike a heading.
    """

    start: int
    end: int
    terms: list[str]
    # The terms that are names
    names: list[str]
    holds: int
    restored: bool
    complete: bool
    units: list[Unit]


@dataclass
class Analyzed:
    """A document with its terms, sentences and related names, ready to be stored."""

    document: Document
    title_terms: list[str]
    section_terms: list[str]
    # The first words' stems, with function words and without the concept's own names
    opening: list[str]
    sentences: list[IndexedSentence]
    # What else the concept is called, and what it is a kind of
    synonyms: list[str]
    broader: list[str]


class Analyzer:
    """The pipelines of one language, which turn documents and questions into index terms."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    @cached_property
    def tagger(self) -> Language:
        """The pipeline for questions and names, which need only tags and lemmas."""
        return load(self.lang, exclude=["roleyner_wsd", "roleyner_ner", "roleyner_sentences"])

    @cached_property
    def nlp(self) -> Language:
        """The pipeline for documents, which also finds their descriptive units."""
        nlp = load(self.lang, exclude=["roleyner_wsd"])
        if self.lang == "ko":
            nlp.add_pipe("roleyner_ellipsis")
        nlp.add_pipe("roleyner_descriptions")
        return nlp

    def read_words(self, text: str) -> Sentence:
        """Tag a short text and return its tokens. Reload the tagger if its vocab is too big."""
        tagger = self.tagger
        if len(tagger.vocab) > _MOST_ASKED_WORDS:
            # spaCy keeps every word that it meets. Another thread may have got here first.
            vars(self).pop("tagger", None)
            del tagger
            gc.collect()
            tagger = self.tagger
        return read_words(tagger(text))

    def terms(self, words: Sentence, start: int = 0, end: int | None = None) -> list[str]:
        """Return the index terms of the content words among the tokens `start` to `end`."""
        pairs = zip(words.lemmas[start:end], words.tags[start:end], strict=True)
        return [term for lemma, tag in pairs for term in content_terms(lemma, tag, self.lang)]

    def name_terms(self, name: str) -> list[str]:
        """Return a name's first 48 index terms, reading it in lower case as a question is."""
        words = self.terms(self.read_words(name[:LONGEST_NAME].lower())) if name else []
        return words[:_MOST_NAME_TERMS]

    def content_lemmas(self, name: str) -> list[str]:
        """Return the lemmas of a name's content words. An underscore counts as a space."""
        words = self.read_words(re.sub(r"[_\s]+", " ", name.lower()))
        return [lemma for i, lemma in enumerate(words.lemmas) if self.terms(words, i, i + 1)]

    def analyze(self, document: Document) -> Analyzed:
        """Run the pipeline over a document, and return all that the index stores of it."""
        if is_overgrown(self.nlp.vocab):
            del self.nlp
            gc.collect()
        doc = self.nlp.make_doc(document.text)
        doc._.entry_word = document.title[:LONGEST_NAME]
        doc = self.nlp(doc)
        words, bounds = read_tokens(doc, self.lang)
        entry, units = drop_qualifier(document.title), defaultdict(list)
        for unit in doc._.descriptions:
            units[unit["start"]].append(unit)
        omitted = [one["start"] for one in doc._.ellipses or ()]
        labels = self._labels(doc, words)
        sentences = []
        for first, last in bounds:
            start, end = words.starts[first], words.ends[last - 1]
            text = document.text[start:end]
            names = [i for i in range(first, last) if words.pos[i] == "PROPN"]
            is_restored = bisect_left(omitted, start) < bisect_left(omitted, end)
            sentences.append(
                IndexedSentence(
                    start,
                    end,
                    self.terms(words, first, last),
                    [term for i in names for term in self.terms(words, i, i + 1)],
                    sum({*labels[first:last]}),
                    entry not in text and (is_restored or bool(_PRONOUN.match(text))),
                    bool(_COMPLETE.search(text[-6:])),
                    units[start],
                )
            )
        title_terms = self.name_terms(entry)
        own = {*title_terms, *(one for name in document.synonyms for one in self.name_terms(name))}
        opening = [one for lemma in words.lemmas[:_OPENING] for one in stems(lemma)]
        lead = (one for one in doc._.descriptions if one["genus"] and not one["v_title"])
        genus = next((one["genus"] for one in lead), "")
        network = taxonomy(self.lang)
        return Analyzed(
            document,
            title_terms,
            self.name_terms(f"{document.section} {document.title[len(entry) :]}".strip()),
            [one for one in opening if one not in own],
            sentences,
            network.synonyms(entry, genus),
            [
                *network.broader(entry, genus),
                *[genus] * bool(genus and not network.is_general(genus)),
            ],
        )

    def _labels(self, doc: Doc, words: Sentence) -> list[int]:
        """Return one of `Holds`, or 0, for each token.

        English has no entity model, so it goes by tags.
        """
        labels = [Holds.NUMBER.value * (pos == "NUM") for pos in words.pos]
        for span in doc.ents:
            label = _LABELS.get(span.label_, Holds.PERSON if span.label_ == "ORG" else Holds.NUMBER)
            labels[span.start : span.end] = [label.value] * len(span)
        if self.lang == "en":
            for i, (lemma, pos) in enumerate(zip(words.lemmas, words.pos, strict=True)):
                if pos in ("NUM", "PROPN", "NOUN") and _DATE.fullmatch(lemma):
                    labels[i] = Holds.DATE.value
                elif pos == "PROPN":
                    is_place = {*words.lemmas[max(i - 2, 0) : i]} & {"in", "at", "near", "from"}
                    labels[i] = Holds.PLACE.value if is_place else Holds.PERSON.value
        return labels


def restore_entry(sentence: str, title: str, lang: str) -> str:
    """Put the entry word back into a sentence that was marked as `restored`.

    In Korean it goes in front as the topic. In English it replaces the opening pronoun.
    """
    entry = drop_qualifier(title)
    if lang == "ko":
        return with_particle(entry, SUBJECT, lang) + sentence
    found = _PRONOUN.match(sentence)
    return found[1] + entry + "'s" * (not found[2]) + sentence[found.end() :] if found else sentence
