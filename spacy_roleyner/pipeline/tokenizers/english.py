"""`roleyner.EnglishTokenizer.v1` and `roleyner.EnglishTokenizer.v2`."""

import re
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from spacy.attrs import NORM
from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex

from ...en.hyphenation import find_hyphenations
from ...io.writing import write_file
from ..doc.cache import DocCache, set_cache
from ..doc.columns import set_columns

_LONG_RUN = r"[\W_]{16,}"
_LONGEST_CHUNK = 400


class _SafelySaved(Tokenizer):
    def to_disk(self, path: str | Path, **kwargs: Any) -> None:
        """Save the rules. spaCy would write over the old file, which a full disk then cuts off."""
        write_file(Path(path), self.to_bytes(**kwargs))


class RejoiningTokenizer(_SafelySaved):
    """spaCy's tokenizer, except that a word that is hyphenated across lines is one token."""

    def __call__(self, text: str) -> Doc:
        """Make a Doc of the text."""
        cuts = find_hyphenations(text)
        doc = self._rejoin(text, cuts) if cuts else super().__call__(text)
        set_cache(doc, DocCache(text, len(doc)))
        return doc

    def __reduce__(self) -> tuple[Any, ...]:
        # spaCy's would give its own class.
        return type(self), *super().__reduce__()[1:]

    def _rejoin(self, text: str, cuts: list[tuple[int, int]]) -> Doc:
        """Tokenize the text without the ranges `cuts`, and then put those back."""
        edges = [0, *chain(*cuts), len(text)]
        kept = [at for a, b in zip(edges[::2], edges[1::2], strict=True) for at in range(a, b)]
        words, spaces, norms, done = [], [], [], 0
        for token in super().__call__("".join(map(text.__getitem__, kept))):
            start, end = kept[token.idx], kept[token.idx + len(token) - 1] + 1
            if start > done:
                # The line break after a hyphen that belongs to the word
                words.append(text[done:start])
                spaces.append(False)
                norms.append(0)
            words.append(text[start:end])
            spaces.append(bool(token.whitespace_))
            norms.append(token.norm)
            done = end + spaces[-1]
        doc = Doc(self.vocab, words=words, spaces=spaces)
        set_columns(doc, [NORM], np.array(norms, dtype=np.uint64))
        return doc


def make_tokenizer(nlp: Language, kind: type[Tokenizer] = _SafelySaved) -> Tokenizer:
    """Make spaCy's English tokenizer, but with long runs of signs kept as one token.

    Stripping them one by one, as spaCy does, takes quadratic time. A stretch of 400 characters or
    more without a space also stays whole.
    """
    defaults = nlp.Defaults
    return kind(
        nlp.vocab,
        rules=defaults.tokenizer_exceptions,
        prefix_search=compile_prefix_regex([_LONG_RUN, *(defaults.prefixes or ())]).search,
        suffix_search=compile_suffix_regex([_LONG_RUN, *(defaults.suffixes or ())]).search,
        infix_finditer=compile_infix_regex(defaults.infixes or ()).finditer,
        token_match=re.compile(rf"\S{{{_LONGEST_CHUNK}}}|{_LONG_RUN}$").match,
        url_match=defaults.url_match,
    )
