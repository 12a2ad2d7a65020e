"""Converts between spaCy's Docs and Examples and the samples that models learn from."""

import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
from spacy.attrs import ENT_IOB, IDX, LEMMA, LENGTH, POS, SENT_START, TAG
from spacy.language import Language
from spacy.tokens import Doc, DocBin
from spacy.training import Example
from spacy.vocab import Vocab

from ...io.reading import check_readable
from ...io.writing import write_file
from ...models import Entity, Sample
from .building import make_doc
from .cache import text_of
from .columns import set_columns
from .entities import OUTSIDE, entity_offsets, exact_span, set_entities

_SOURCE = "source"


def unknown_stretches(doc: Doc) -> list[tuple[int, int]]:
    """Return the character ranges whose tokens have no entity annotation, not even O."""
    stretches: list[tuple[int, int]] = []
    previous = None
    for i in (doc.to_array(ENT_IOB) == 0).nonzero()[0].tolist():
        token = doc[i]
        start = stretches.pop()[0] if previous == i - 1 else token.idx
        stretches.append((start, token.idx + len(token)))
        previous = i
    return stretches


def read_sample(doc: Doc) -> Sample:
    """Return a gold Doc's annotation as a Sample. With no tags, its UPOS serve as tags."""
    text = text_of(doc)
    columns = doc.to_array([IDX, LENGTH, TAG, POS, ENT_IOB, LEMMA, SENT_START])
    starts, lengths, tags, pos, marks, lemmas, sentences = columns.T.tolist()
    tags = tags if any(tags) else pos
    words = [(start, start + length) for start, length in zip(starts, lengths, strict=True)]
    # spaCy's own Chinese tokenizer makes a token of each character, which says nothing of words.
    segmented = any(tags) or any(
        end - start > 1 and mark in (0, OUTSIDE) and "\u3400" <= text[start] <= "\u9fff"
        for (start, end), mark in zip(words, marks, strict=True)
    )
    names = {tag: doc.vocab.strings[tag] for tag in {*tags, *pos, *lemmas}}
    return Sample(
        text,
        words,
        entity_offsets(doc),
        [names[tag] for tag in tags] if any(tags) else [],
        segmented,
        unknown_stretches(doc) if 0 in marks else [],
        str(doc.user_data.get(_SOURCE, "")),
        [names[one] for one in pos] if any(pos) else [],
        [names[one] for one in lemmas] if any(lemmas) else [],
        [start for start, mark in zip(starts, sentences, strict=True) if mark == 1],
    )


def make_reference(vocab: Vocab, sample: Sample) -> Doc:
    """Make a gold Doc whose tokens are the sample's words, cut further at entity edges."""
    text = sample.text
    spans = [*sample.words, *((start, end) for start, end, _ in sample.entities)]
    edges = sorted({0, len(text), *(edge for span in spans for edge in span)})
    pieces = [text[start:end] for start, end in pairwise(edges)]
    doc = make_doc(vocab, text, pieces, [(start, end, 0) for start, end, _ in sample.entities])
    set_entities(doc, [exact_span(doc, *entity) for entity in sample.entities], ())
    starts = doc.to_array(IDX).tolist()
    for attribute, values in [(TAG, sample.tags), (POS, sample.pos), (LEMMA, sample.lemmas)]:
        if values:
            at = {start: value for (start, _), value in zip(sample.words, values, strict=True)}
            ids = [vocab.strings.add(at.get(start, "")) for start in starts]
            set_columns(doc, [attribute], np.array(ids, dtype=np.uint64))
    if len(sample.sentence_starts) > 1:
        marks = np.where(np.isin(starts, [0, *sample.sentence_starts]), 1, -1)
        set_columns(doc, [SENT_START], marks.astype(np.uint64))
    if sample.source:
        doc.user_data[_SOURCE] = sample.source
    return doc


def _without_overlaps(samples: Iterable[Sample]) -> Iterator[Sample]:
    """Yield the samples without overlapping entities, and warn if any were dropped.

    A Doc cannot hold entities that overlap, so the first stays, or the longer of two that start
    together.
    """
    dropped = 0
    for sample in samples:
        kept: list[Entity] = []
        for entity in sorted(sample.entities, key=lambda one: (one[0], -one[1])):
            if not kept or kept[-1][1] <= entity[0]:
                kept.append(entity)
        dropped += len(sample.entities) - len(kept)
        yield replace(sample, entities=kept)
    if dropped:
        warnings.warn(f"{dropped} entities overlap others, and were left out.", stacklevel=2)


def read_samples(path: Path) -> list[Sample]:
    """Read a `.spacy` file, and return a Sample for each of its Docs."""
    check_readable(path)
    return list(map(read_sample, DocBin().from_disk(path).get_docs(Vocab())))


def write_samples(samples: Iterable[Sample], path: Path) -> None:
    """Write the samples to a `.spacy` file. Of overlapping entities, only one is kept."""
    vocab = Vocab()
    docs = DocBin(
        ["ORTH", "SPACY", "TAG", "POS", "LEMMA", "SENT_START", "ENT_IOB", "ENT_TYPE"],
        store_user_data=True,
    )
    for sample in _without_overlaps(samples):
        docs.add(make_reference(vocab, sample))
    write_file(path, docs.to_bytes())


def make_examples(nlp: Language, samples: Iterable[Sample]) -> Iterator[Example]:
    """Yield an Example for each sample. Of overlapping entities, only one is kept."""
    for sample in _without_overlaps(samples):
        yield Example(nlp.make_doc(sample.text), make_reference(nlp.vocab, sample))
