"""The format versions of saved models, and a reader for each earlier one."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import catalogue

from ..models import State

FORMAT_VERSION = 2
# By a version's number, the function that turns its state into that of the next version
_UPGRADES = catalogue.create("spacy_roleyner", "model_upgrades")


def upgrade(state: State, version: Any) -> State:
    """Turn the state that a component saved in any format version into that of the current one."""
    if type(version) is not int or not 1 <= version <= FORMAT_VERSION:
        raise ValueError(
            f"it has format version {version}, and this spacy-roleyner reads versions 1 to "
            f"{FORMAT_VERSION}, so it may need an upgrade"
        )
    for number in range(version, FORMAT_VERSION):
        state = _UPGRADES.get(str(number))(state)
    return state


@_UPGRADES.register("1")
def _name_what_was_implied(state: State) -> State:
    """Format 1 knew features by their positions, and said only whether there were recognizers."""
    if any(key.startswith("model/") for key in state):
        implied = _read_implied().get(str(state.get("model")), {})
        # A model without recognizers says false, which stays.
        state |= {key: value for key, value in implied.items() if state.get(key, True) is True}
    return state


@cache
def _read_implied() -> dict[str, State]:
    return json.loads(Path(__file__).with_name("format_1.json").read_bytes())
