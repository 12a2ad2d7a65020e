"""Making Docs, and reading and writing their text and entities."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import ENT_IOB, ENT_TYPE, IDX, LENGTH
from spacy.scorer import Scorer
from spacy.strings import StringStore
from spacy.tokens import Doc, Span
from spacy.training import Example
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from ..kernels.columns import attach_spaces, entity_rows
from ..models import Entity, FixedSpan, ScoredEntity

OUTSIDE, BEGINS = 2, 3  # spaCy's codes for IOB
SENSES = "senses"  # The group of spans
_MOST_CACHED_WORDS = 100_000


@dataclass(slots=True)
class Origin:
    """What was known when a Doc was made. It holds for as long as the tokens stand."""

    # `Doc.text` joins the tokens anew on each call, which takes longer than our models do.
    text: str
    tokens: int
    # Work of the tokenizer's that a component would repeat. The component takes it away.
    work: Any


_origins: WeakKeyDictionary[Doc, Origin] = WeakKeyDictionary()


class WordIds(dict[str, int]):
    """A Doc is made from ids in half the time that it takes from strings."""

    def __init__(self, vocab: Vocab) -> None:
        self._vocab: Any = vocab

    def __reduce__(self) -> tuple[Any, ...]:
        return WordIds, (self._vocab,)

    def __missing__(self, word: str) -> int:
        try:
            found: int = self._vocab.strings.add(word, allow_transient=True)
        except UnicodeEncodeError as error:
            raise _surrogate_error(error) from None
        if len(self) < _MOST_CACHED_WORDS and not in_memory_zone(self._vocab):
            self[word] = found
        return found


class Tokenizer(DummyTokenizer):
    def __init__(self, vocab: Vocab) -> None:
        self.vocab, self._word_ids = vocab, WordIds(vocab)

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)

    def _make_doc(
        self, text: str, words: list[str], fixed: Sequence[FixedSpan] = (), work: Any = None
    ) -> Doc:
        words, spaces = _tokens(text, words, fixed)
        return fill_doc(self.vocab, text, [*map(self._word_ids.__getitem__, words)], spaces, work)


def make_doc(vocab: Vocab, text: str, words: list[str], fixed: Sequence[FixedSpan] = ()) -> Doc:
    """A Doc of `words`, which join up to `text`."""
    try:
        return fill_doc(vocab, text, *_tokens(text, words, fixed), None)
    except UnicodeEncodeError as error:
        raise _surrogate_error(error) from None


def fill_doc(vocab: Vocab, text: str, words: Any, spaces: list[bool], work: Any) -> Doc:
    doc = Doc(vocab, words=words, spaces=spaces)
    _origins[doc] = Origin(text, len(words), work)
    return doc


def _tokens(
    text: str, words: list[str], fixed: Sequence[FixedSpan]
) -> tuple[list[str], list[bool]]:
    if " " not in text:
        return words, [False] * len(words)
    return attach_spaces(words, {at for a, b, _ in fixed for at in (a, max(a, b - 1))})


def _surrogate_error(error: UnicodeEncodeError) -> ValueError:
    return ValueError(
        f"The text holds the lone surrogate {error.object[error.start]!a}, which a Doc cannot "
        "store. Decode the text with the right encoding, or with errors='replace'."
    )


# spaCy's stubs give `to_array`, `from_array` and `user_data` the wrong types.
def get_columns(doc: Doc, attributes: Any) -> NDArray[np.uint64]:
    return doc.to_array(attributes)  # type: ignore[return-value]


def set_columns(doc: Doc, attributes: list[Any], rows: Any) -> None:
    doc.from_array(attributes, rows)


def add_for_good(strings: StringStore, string: str) -> int:
    """Add a string whose id is cached, and so must outlive a memory zone."""
    return strings.add(string, allow_transient=False)  # type: ignore[call-arg]


def in_memory_zone(vocab: Vocab) -> bool:
    """Ids from a memory zone must not be cached, as their strings end with it."""
    return vocab.in_memory_zone  # type: ignore[attr-defined]


def is_overgrown(vocab: Vocab, loaded: int = 0) -> bool:
    """spaCy keeps every word that it has met, so a long run must load its pipeline afresh."""
    return len(vocab) - loaded > _MOST_CACHED_WORDS


def extension_key(name: str, start: int | None = None, end: int | None = None) -> Any:
    """Where `user_data` holds an extension's value. Going through `._` takes ten times as long."""
    return "._.", name, start, end


CANDIDATES_KEY = extension_key("entity_candidates")


def origin_of(doc: Doc) -> Origin:
    origin = _origins.get(doc)
    return origin if origin and origin.tokens == len(doc) else Origin(doc.text, len(doc), None)


def has_own_tokens(doc: Doc) -> bool:
    """Whether one of this package's tokenizers made the Doc, and its tokens still stand."""
    return origin_of(doc) is _origins.get(doc)


def text_of(doc: Doc) -> str:
    return origin_of(doc).text


def exact_span(doc: Doc, start: int, end: int, label: int | str, **ids: Any) -> Span:
    span = doc.char_span(start, end, label, **ids)
    if span is None:
        raise ValueError(f"The span from character {start} to {end} ends inside a word.")
    return span


def entity_offsets(doc: Doc) -> list[Entity]:
    return [(span.start_char, span.end_char, span.label_) for span in doc.ents]


def settled_entities(doc: Doc) -> list[Span]:
    """The entities, and each token that is blocked from being one as a span with no label."""
    marks = doc.to_array(ENT_IOB).tolist()
    if BEGINS not in marks:
        return []
    entities = {span.start: span for span in doc.ents}
    return [entities.get(i) or doc[i : i + 1] for i, mark in enumerate(marks) if mark == BEGINS]


def score_key(start: int, end: int) -> Any:
    return extension_key("entity_score", start, end)


def get_tokens(doc: Doc) -> NDArray[np.uint64]:
    """The rows that `write_entities` needs."""
    return get_columns(doc, [IDX, LENGTH, ENT_IOB])


def write_entities(doc: Doc, tokens: NDArray[np.uint64], entities: Sequence[ScoredEntity]) -> bool:
    """Set the first entities of a Doc, if they all fit its tokens. It is faster than Spans are."""
    rows = entity_rows(tokens, entities, doc.vocab.strings.add)
    if rows is None:
        return False
    set_columns(doc, [ENT_IOB, ENT_TYPE], rows)
    for start, end, _, score in entities:
        doc.user_data[score_key(start, end)] = score
    return True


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
