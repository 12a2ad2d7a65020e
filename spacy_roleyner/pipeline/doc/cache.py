"""What our tokenizers knew when they made a Doc, which spares the components working it out again.

Making a Doc takes as long as a model does, so a Chinese tokenizer runs the models first and makes
just one Doc, of the final words. An entry holds while the tokens stand, and goes with its Doc. A
copy of the Doc has none, and the components then do their own work.
"""

from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from spacy.tokens import Doc

from ...models import Candidate

if TYPE_CHECKING:
    from ...ko.morphemes import Analysis
    from ...spans.proposing import Proposal


@dataclass(slots=True)
class CachedProposal:
    """The result of a Chinese engine, whose words are the Doc's tokens."""

    proposal: "Proposal"
    # The revisions that the two components had. Any change to either makes the result stale.
    revisions: tuple[object, object]
    # Whether the result may stand even if another pipe has set entities first
    is_final: bool
    _values: list[Any] | None = None

    def hand_out(self) -> "Proposal":
        """Return the proposal, and remember its candidates for `is_unchanged`."""
        self._values = [*chain(*self.proposal.candidates)]
        return self.proposal

    def is_unchanged(self, candidates: list[Candidate]) -> bool:
        """Whether these are the candidates that were handed out, and no pipe has edited them."""
        return candidates is self.proposal.candidates and self._values == [*chain(*candidates)]


@dataclass(slots=True)
class DocCache:
    """What is cached for one Doc: its text, its number of tokens and its tokenizer's work."""

    # `Doc.text` joins the tokens anew on each call, which takes longer than our models do.
    text: str
    tokens: int
    morphemes: "Analysis | None" = None
    chinese: CachedProposal | None = None


_entries: WeakKeyDictionary[Doc, DocCache] = WeakKeyDictionary()


def set_cache(doc: Doc, cache: DocCache) -> None:
    """Keep an entry for as long as the Doc lives."""
    _entries[doc] = cache


def get_cache(doc: Doc) -> DocCache:
    """Return the Doc's entry, or one with just its text if it has none or its tokens changed."""
    cache = _entries.get(doc)
    return cache if cache and cache.tokens == len(doc) else DocCache(doc.text, len(doc))


def release_work(doc: Doc) -> None:
    """Free the results in the Doc's entry once they are on the Doc. Its text stays."""
    if cache := _entries.get(doc):
        cache.morphemes = cache.chinese = None


def has_own_tokens(doc: Doc) -> bool:
    """Whether this package made the Doc, and its tokens still stand."""
    cache = _entries.get(doc)
    return cache is not None and cache.tokens == len(doc)


def text_of(doc: Doc) -> str:
    """Return `doc.text`, from the cache where it is there."""
    return get_cache(doc).text
