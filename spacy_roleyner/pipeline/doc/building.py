"""Makes Docs from words."""

from collections.abc import Sequence
from typing import Any

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...kernels.text.columns import attach_spaces
from ...models import FixedSpan
from .cache import CachedProposal, DocCache, set_cache
from .columns import in_memory_zone

_MOST_CACHED_WORDS = 100_000


class WordIds(dict[str, int]):
    """A cache of each word's id in the vocab's strings, which adds a word on first use.

    A Doc is made from ids in half the time that it takes from strings.
    """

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


def make_doc(
    vocab: Vocab,
    text: str,
    words: list[str],
    fixed: Sequence[FixedSpan] = (),
    ids: WordIds | None = None,
    cached: CachedProposal | None = None,
) -> Doc:
    """Make a Doc of `words`, which join up to `text`.

    A space becomes the trailing space of the word before it, but stays a token at the edge of a
    `fixed` span. `cached` is kept with the Doc for the components.
    """
    if " " in text:
        words, spaces = attach_spaces(words, {at for a, b, _ in fixed for at in (a, max(a, b - 1))})
    else:
        spaces = [False] * len(words)
    try:
        tokens: Any = words if ids is None else [*map(ids.__getitem__, words)]
        doc = Doc(vocab, words=tokens, spaces=spaces)
    except UnicodeEncodeError as error:
        raise _surrogate_error(error) from None
    set_cache(doc, DocCache(text, len(words), None, cached))
    return doc


def _surrogate_error(error: UnicodeEncodeError) -> ValueError:
    return ValueError(
        f"The text holds the lone surrogate {error.object[error.start]!a}, which a Doc cannot "
        "store. Decode the text with the right encoding, or with errors='replace'."
    )


def is_overgrown(vocab: Vocab, loaded: int = 0) -> bool:
    """Return whether the vocab has grown by over 100,000 words from the size `loaded`.

    A long run must then load its pipeline afresh, since spaCy keeps every word that it has met.
    """
    return len(vocab) - loaded > _MOST_CACHED_WORDS
