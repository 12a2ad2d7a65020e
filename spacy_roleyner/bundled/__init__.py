"""The trained pipelines and the resources that ship with the package, each under a name.

A pipeline is a folder as `nlp.to_disk` saves it, and is named by its meta.json. A resource is a
file in `resources/` that no one model owns. Its name ends in a version, and it never changes.
"""

import json
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import spacy
from spacy.language import Language
from spacy.util import dict_to_dot

from ..io.storage import MODEL_FILE, unnest, unpack
from ..models import State

FOLDER = Path(__file__).parent
# The pipeline that a language's code stands for
_DEFAULTS = {"zh": "zh_roleyner_news", "ko": "ko_roleyner_news", "en": "en_roleyner_wiki"}
LANGUAGES = tuple(_DEFAULTS)


class Weights(NamedTuple):
    """One component's model in a bundled pipeline."""

    # The registered name of the model, such as roleyner.RoleCRF.v1
    model: str
    file: Path
    labels: tuple[str, ...]


def load(lang: str, **kwargs: Any) -> Language:
    """Load a language's default pipeline, or another bundled one by its name.

    Keyword arguments go to `spacy.load`.
    """
    # Before its version 1, spaCy's config library ignores in silence a block that replaces another.
    if kwargs.get("config") and version("confection").startswith("0."):
        kwargs["config"] = dict_to_dot(kwargs["config"])
    return spacy.load(bundled_pipeline(lang), **kwargs)


def bundled_pipeline(name: str) -> Path:
    """Return the folder of a bundled pipeline, given its name or a language's code."""
    pipelines = _list_pipelines()
    if _DEFAULTS.get(name, name) not in pipelines:
        raise ValueError(
            f"There is no bundled pipeline for the language {name!r}. Choose from: "
            f"{', '.join(LANGUAGES)}, or name one of: {', '.join(pipelines)}."
        )
    return pipelines[_DEFAULTS.get(name, name)][0]


@cache
def _list_pipelines() -> dict[str, tuple[Path, dict[str, Any]]]:
    """Each pipeline's folder and meta by its name, with the defaults first."""
    found = {}
    for path in sorted(FOLDER.glob("*/meta.json")):
        meta = json.loads(path.read_bytes())
        found[f"{meta['lang']}_{meta['name']}"] = path.parent, meta
    return {name: found[name] for name in _DEFAULTS.values() if name in found} | found


def find_weights(lang: str, factory: str, model: str | None = None) -> Weights | None:
    """Return the first bundled weights that fit a factory, and its model if one is named."""
    for folder, meta in _list_pipelines().values():
        own = meta["models"].get(factory) if meta["lang"] == lang else None
        if own and model in (None, own):
            return Weights(own, folder / factory / MODEL_FILE, tuple(meta["labels"][factory]))
    return None


def bundled_state(lang: str, factory: str = "roleyner_ner") -> State:
    """Return the state of a factory's default model, whose tables a training may borrow."""
    weights = find_weights(lang, factory)
    if weights is None:
        raise ValueError(f"No model of {factory} is bundled for the language {lang!r}.")
    return unnest(unpack(weights.file.read_bytes()), "model")


def resource_file(name: str) -> Path:
    """Return the file of a resource, such as `en_wordnet.v1`."""
    return FOLDER / "resources" / f"{name}.npz"


def read_resource(name: str) -> State:
    """Return the arrays and values of a resource, such as `en_wordnet.v1`."""
    return unpack(resource_file(name).read_bytes())
