"""The patterns of dates and amounts, a table for each language.

A saved model names the table that it uses. So a table never changes: a better one gets a new name.
"""

from typing import Any

import catalogue

from ..models import State

RECOGNIZERS = catalogue.create("spacy_roleyner", "recognizers")


def get_recognizers(state: State, language: str) -> Any:
    """The function of the table that a model's state names, or None if it uses none."""
    name = state["recognizers"]
    if name is False:
        return None
    if not (isinstance(name, str) and name.startswith(f"{language}_") and name in RECOGNIZERS):
        raise ValueError(f"it names the recognizers {name!r:.40}, which may need an upgrade")
    return RECOGNIZERS.get(name)
