"""Making Docs, and reading and writing their text and entities."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB
from spacy.scorer import Scorer
from spacy.tokens import Doc, Span
from spacy.training import Example
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from ..models import Entity, FixedSpan

INSIDE, OUTSIDE, BEGINS = 1, 2, 3  # spaCy's codes for IOB

# `Doc.text` joins the tokens anew on each call, which takes longer than our models do.
_texts: WeakKeyDictionary[Doc, tuple[str, int]] = WeakKeyDictionary()


class Tokenizer(DummyTokenizer):
    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)


def make_doc(vocab: Vocab, text: str, words: list[str], fixed: Sequence[FixedSpan] = ()) -> Doc:
    """A Doc of `words`, which join up to `text`."""
    spaces = [False] * len(words)
    if " " in text:
        words, spaces = _attach_spaces(words, fixed)
    try:
        doc = Doc(vocab, words=words, spaces=spaces)
    except UnicodeEncodeError as error:
        raise ValueError(
            f"The text holds the lone surrogate {error.object[error.start]!a}, which a Doc cannot "
            "store. Decode the text with the right encoding, or with errors='replace'."
        ) from None
    _texts[doc] = text, len(words)
    return doc


def _attach_spaces(pieces: list[str], fixed: Sequence[FixedSpan]) -> tuple[list[str], list[bool]]:
    """As in spaCy, one space after a word is no token, unless a span starts or ends with it."""
    kept = {start for start, _, _ in fixed} | {end - 1 for start, end, _ in fixed if start < end}
    words: list[str] = []
    spaces: list[bool] = []
    offset = 0
    for piece in pieces:
        word = piece
        attaches = piece[0] == " " and spaces and not spaces[-1] and offset not in kept
        if attaches and (piece.isspace() or not piece.strip().isprintable()):
            spaces[-1], word = True, piece[1:]
        if word:
            words.append(word)
            spaces.append(False)
        offset += len(piece)
    return words, spaces


# spaCy's stubs give `to_array`, `from_array` and `user_data` the wrong types.
def get_columns(doc: Doc, attributes: Any) -> NDArray[np.uint64]:
    return doc.to_array(attributes)  # type: ignore[return-value]


def set_columns(doc: Doc, attributes: list[Any], rows: Any) -> None:
    doc.from_array(attributes, rows)


def extension_key(name: str, start: int | None = None, end: int | None = None) -> Any:
    """Where `user_data` holds an extension's value. Going through `._` takes ten times as long."""
    return "._.", name, start, end


CANDIDATES_KEY = extension_key("entity_candidates")


def text_of(doc: Doc) -> str:
    text, tokens = _texts.get(doc, ("", -1))
    return text if tokens == len(doc) else doc.text


def exact_span(doc: Doc, start: int, end: int, label: int | str, **ids: Any) -> Span:
    span = doc.char_span(start, end, label, **ids)
    if span is None:
        raise ValueError(f"The span from character {start} to {end} ends inside a word.")
    return span


def entity_offsets(doc: Doc) -> list[Entity]:
    return [(span.start_char, span.end_char, span.label_) for span in doc.ents]


def settled_entities(doc: Doc) -> list[Span]:
    """The entities, and each token that is blocked from being one as a span with no label."""
    if not doc.has_annotation(ENT_IOB):
        return []
    begins = (doc.to_array(ENT_IOB) == BEGINS).nonzero()[0]
    entities = {span.start: span for span in doc.ents}
    return [entities[i] if i in entities else doc[i : i + 1] for i in begins.tolist()]


def score_key(start: int, end: int) -> Any:
    return extension_key("entity_score", start, end)


def set_entities(
    doc: Doc, kept: Collection[Span], found: Iterable[tuple[Span, float]]
) -> list[Span]:
    """Set `kept` and then each of `found` that has room, and return those that had."""
    taken = {i for span in kept for i in range(span.start, span.end)}
    added = []
    for span, score in found:
        tokens = range(span.start, span.end)
        if tokens and taken.isdisjoint(tokens):
            taken.update(tokens)
            added.append(span)
            doc.user_data[score_key(span.start_char, span.end_char)] = score
    doc.set_ents([*kept, *added], blocked=[span for span in kept if not span.label])
    return added
