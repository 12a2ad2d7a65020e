"""`roleyner.EnglishTokenizer.v1`."""

import re
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex

from ...io.writing import write_file

_LONG_RUN = r"[\W_]{16,}"
_LONGEST_CHUNK = 400


class _SafelySaved(Tokenizer):
    def to_disk(self, path: str | Path, **kwargs: Any) -> None:
        """Save the rules. spaCy would write over the old file, which a full disk then cuts off."""
        write_file(Path(path), self.to_bytes(**kwargs))


def make_tokenizer(nlp: Language) -> Tokenizer:
    """Make spaCy's English tokenizer, but with long runs of signs kept as one token.

    Stripping them one by one, as spaCy does, takes quadratic time. A stretch of 400 characters or
    more without a space also stays whole.
    """
    defaults = nlp.Defaults
    return _SafelySaved(
        nlp.vocab,
        rules=defaults.tokenizer_exceptions,
        prefix_search=compile_prefix_regex([_LONG_RUN, *(defaults.prefixes or ())]).search,
        suffix_search=compile_suffix_regex([_LONG_RUN, *(defaults.suffixes or ())]).search,
        infix_finditer=compile_infix_regex(defaults.infixes or ()).finditer,
        token_match=re.compile(rf"\S{{{_LONGEST_CHUNK}}}|{_LONG_RUN}$").match,
        url_match=defaults.url_match,
    )
