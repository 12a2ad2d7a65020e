"""The trained pipelines that ship with the package, each as `nlp.to_disk` saved it."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language

from ..storage import MODEL_FILE, State, unnest, unpack

LANGUAGES = ("zh", "ko", "en")
FOLDER = Path(__file__).parent


def load(lang: str, **kwargs: Any) -> Language:
    """Load the bundled pipeline for a language. Keyword arguments go to `spacy.load`."""
    return spacy.load(bundled_pipeline(lang), **kwargs)


def bundled_pipeline(lang: str) -> Path:
    """The folder of a language's default pipeline."""
    if lang not in LANGUAGES:
        raise ValueError(
            f"There is no bundled pipeline for the language {lang!r}. "
            f"Choose from: {', '.join(LANGUAGES)}."
        )
    return FOLDER / lang


@cache
def _find_models(lang: str) -> dict[tuple[str, str], tuple[Path, tuple[str, ...]]]:
    """The file and the labels of each factory's models. Those of `load` come first."""
    models: dict[tuple[str, str], tuple[Path, tuple[str, ...]]] = {}
    for folder in sorted(one.parent for one in FOLDER.glob(f"{lang}*/meta.json")):
        meta = json.loads((folder / "meta.json").read_bytes())
        for factory, model in meta["models"].items():
            found = folder / factory / MODEL_FILE, tuple(meta["labels"][factory])
            models.setdefault((factory, model), found)
    return models


def bundled_file(lang: str, factory: str, model: str) -> Path:
    return _find_models(lang)[factory, model][0]


def bundled_state(lang: str, factory: str = "roleyner_ner") -> State:
    """That of a factory's default model, whose lists and tables a user's training may borrow."""
    path = next(path for key, (path, _) in _find_models(lang).items() if key[0] == factory)
    return unnest(unpack(path.read_bytes()), "model")


def bundled_labels(lang: str, factory: str, model: str) -> tuple[str, ...] | None:
    """The labels of a bundled component, or None if there is none with this model."""
    found = _find_models(lang).get((factory, model))
    return found[1] if found else None
