"""Registers the extensions, when the package is imported."""

import warnings
from collections.abc import Iterable
from typing import Any

from spacy.tokens import Doc, Span, Token

_NAMES: dict[Any, list[str]] = {
    Doc: [
        "descriptions",
        "entity_candidates",
        "entry_word",
        "entry_class",
        "ellipses",
        "restored_text",
    ],
    Span: ["entity_score"],
    Token: ["sense", "synset", "relative"],
}
# Those that other code registered first, spelled as in a factory's `assigns`
_foreign: set[str] = set()
for _owner, _names in _NAMES.items():
    for _name in _names:
        if _owner.has_extension(_name):
            _foreign.add(f"{_owner.__name__.lower()}._.{_name}")
        else:
            _owner.set_extension(_name, default=None)


def warn_of_foreign_extensions(component: str, assigns: Iterable[str]) -> None:
    """Warn if a component is going to write to an extension that other code registered."""
    if shared := _foreign.intersection(assigns):
        warnings.warn(
            f"'{component}' writes {', '.join(sorted(shared))}, which other code has registered "
            "too. One's values will replace the other's, so give the other another name.",
            stacklevel=2,
        )
