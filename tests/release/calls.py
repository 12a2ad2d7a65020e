"""Short ways to make the documented calls. Nothing in this folder may use an internal name."""

import json
from functools import cache
from importlib.metadata import version
from pathlib import Path

import spacy

import spacy_roleyner

from .corpora import write_lines
from .results import FIXTURES

ROOT = Path(__file__).parent.parent.parent
MODELS = FIXTURES / "models"
_TOKENIZERS = {"zh": "Pipeline", "ko": "Korean", "en": "English"}


@cache
def bundled(lang):
    """Shared, so a test that changes a pipeline must load its own."""
    return spacy_roleyner.load(lang)


def blank(lang, tokenizer=None, **settings):
    name = f"roleyner.{tokenizer or _TOKENIZERS[lang]}Tokenizer.v1"
    return spacy.blank(lang, config={"nlp": {"tokenizer": {"@tokenizers": name, **settings}}})


def model(name, **settings):
    return {"model": {"@misc": f"roleyner.{name}.v1", **settings}}


def reader(name, **settings):
    config = {"reader": {"@readers": f"roleyner.{name}.v1", **settings}}
    return spacy.registry.resolve(config)["reader"]


def saved(name, **components):
    """A small pipeline of the release, whose results are fixed, with some settings changed."""
    changed = {f"roleyner_{short}": settings for short, settings in components.items()}
    config = {"components": changed} if changed else {}
    # Before its version 1, spaCy's config library overrides only single values.
    is_old = version("confection").startswith("0.")
    return spacy.load(MODELS / name, config=spacy.util.dict_to_dot(config) if is_old else config)


def words(doc):
    return [token.text for token in doc]


def entities(doc):
    return [(span.text, span.label_) for span in doc.ents]


def write_rows(path, rows, encoding="utf-8"):
    return write_lines(Path(path), (json.dumps(row, ensure_ascii=False) for row in rows), encoding)
