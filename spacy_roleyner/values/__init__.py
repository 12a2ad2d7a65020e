"""The patterns of dates and amounts, a table for each language.

A saved model names the table that it uses. So a table never changes: a better one gets a new name.
"""

from typing import Any

import catalogue

from ..models import State

RECOGNIZERS = catalogue.create("spacy_roleyner", "recognizers")


def get_recognizers(state: State, language: str) -> Any:
    """Return the function registered for the patterns that a model's state names.

    Return None if the model uses none. Raise ValueError if the language has no such table.
    """
    name = state["recognizers"]
    if name is False:
        return None
    if not (isinstance(name, str) and name.startswith(f"{language}_") and name in RECOGNIZERS):
        raise ValueError(f"it names the recognizers {name!r:.40}, which may need an upgrade")
    return RECOGNIZERS.get(name)
