"""The trained pipelines that ship with the package, each as `nlp.to_disk` saved it."""

import json
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language

from ..storage import MODEL_FILE, State, unnest, unpack

LANGUAGES = ("zh", "ko", "en")
_FOLDER = Path(__file__).parent


def load(lang: str, **kwargs: Any) -> Language:
    """Load the bundled pipeline for a language. Keyword arguments go to `spacy.load`."""
    if lang not in LANGUAGES:
        raise ValueError(
            f"There is no bundled pipeline for the language {lang!r}. "
            f"Choose from: {', '.join(LANGUAGES)}."
        )
    return spacy.load(_FOLDER / lang, **kwargs)


def _folder(lang: str, factory: str) -> Path:
    """A component that `load` leaves out has a pipeline of its own."""
    apart = _FOLDER / f"{lang}_{factory}"
    return apart if apart.is_dir() else _FOLDER / lang


def bundled_file(lang: str, factory: str) -> Path:
    return _folder(lang, factory) / factory / MODEL_FILE


def bundled_state(lang: str, factory: str = "roleyner_ner") -> State:
    """That of a model, whose word lists and tables a user's training may borrow."""
    return unnest(unpack(bundled_file(lang, factory).read_bytes()), "model")


def bundled_labels(lang: str, factory: str, model: str) -> tuple[str, ...] | None:
    """The labels of a bundled component, or None if there is none with this model."""
    path = _folder(lang, factory) / "meta.json"
    meta = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    return tuple(meta["labels"][factory]) if meta.get("models", {}).get(factory) == model else None
