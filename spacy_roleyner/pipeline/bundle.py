"""The trained pipelines that ship with the package."""

import json
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language

BUNDLED = Path(__file__).parent.parent / "bundled"
LANGUAGES = ("zh",)


def load(lang: str, **kwargs: Any) -> Language:
    """Load the bundled pipeline for a language. Keyword arguments go to `spacy.load`."""
    if lang not in LANGUAGES:
        raise ValueError(
            f"There is no bundled pipeline for the language {lang!r}. "
            f"Choose from: {', '.join(LANGUAGES)}."
        )
    return spacy.load(BUNDLED / lang, **kwargs)


def bundled_labels(lang: str, factory: str, model: str) -> tuple[str, ...] | None:
    """The labels of a bundled component, or None if there is none with this model."""
    path = BUNDLED / lang / "meta.json"
    meta = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    return tuple(meta["labels"][factory]) if meta.get("models", {}).get(factory) == model else None
