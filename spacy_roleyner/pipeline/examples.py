"""Between spaCy's Examples and the samples that models learn from."""

from collections.abc import Iterable, Iterator

from spacy.attrs import ENT_IOB, IDX, LENGTH, TAG
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from spacy.vocab import Vocab

from ..models import Sample
from .docs import entity_offsets, make_doc, set_entities, text_of

_SOURCE = "source"
_OUTSIDE = 2  # spaCy's code for the O of IOB


def unknown_stretches(doc: Doc) -> list[tuple[int, int]]:
    """The characters whose tokens have no entity annotation, not even O."""
    stretches: list[tuple[int, int]] = []
    previous = None
    for i in (doc.to_array(ENT_IOB) == 0).nonzero()[0].tolist():
        token = doc[i]
        start = stretches.pop()[0] if previous == i - 1 else token.idx
        stretches.append((start, token.idx + len(token)))
        previous = i
    return stretches


def read_sample(doc: Doc) -> Sample:
    text = text_of(doc)
    starts, lengths, tags, marks = doc.to_array([IDX, LENGTH, TAG, ENT_IOB]).T.tolist()
    words = [(start, start + length) for start, length in zip(starts, lengths, strict=True)]
    # spaCy's own Chinese tokenizer makes a token of each character, which says nothing of words.
    segmented = any(tags) or any(
        end - start > 1 and mark in (0, _OUTSIDE) and "\u3400" <= text[start] <= "\u9fff"
        for (start, end), mark in zip(words, marks, strict=True)
    )
    names = {tag: doc.vocab.strings[tag] for tag in set(tags)}
    return Sample(
        text,
        words,
        entity_offsets(doc),
        [names[tag] for tag in tags] if any(tags) else [],
        segmented,
        unknown_stretches(doc) if 0 in marks else [],
        str(doc.user_data.get(_SOURCE, "")),
    )


def make_reference(vocab: Vocab, sample: Sample) -> Doc:
    """A gold Doc. Its tokens are the sample's words, cut further at the edges of its entities."""
    text = sample.text
    spans = [*sample.words, *((start, end) for start, end, _ in sample.entities)]
    edges = sorted({0, len(text), *(edge for span in spans for edge in span)})
    pieces = [text[start:end] for start, end in zip(edges, edges[1:], strict=False)]
    doc = make_doc(vocab, text, pieces, [(start, end, 0) for start, end, _ in sample.entities])
    set_entities(doc, [doc.char_span(*entity) for entity in sample.entities], ())
    if sample.tags:
        tags = {start: tag for (start, _), tag in zip(sample.words, sample.tags, strict=True)}
        rows = doc.to_array(IDX)
        rows[:] = [vocab.strings.add(tags.get(start, "")) for start in rows.tolist()]
        doc.from_array([TAG], rows)
    if sample.source:
        doc.user_data[_SOURCE] = sample.source
    return doc


def make_examples(nlp: Language, samples: Iterable[Sample]) -> Iterator[Example]:
    for sample in samples:
        yield Example(nlp.make_doc(sample.text), make_reference(nlp.vocab, sample))
