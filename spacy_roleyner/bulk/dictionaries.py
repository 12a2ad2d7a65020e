"""Carries the words of `annotate --dictionary` from the main process to each worker's pipeline."""

import pickle
import zlib
from enum import Enum
from pathlib import Path

from spacy.language import Language

from ..text.dictionary_files import read_dictionary

_LANGUAGES = "zh", "ko"


class DictionaryMode(str, Enum):
    """The choices of `annotate --dictionary-mode`."""

    weigh = "weigh"
    force = "force"


def pack_dictionary(path: Path, lang: str, mode: DictionaryMode) -> bytes:
    """Read a dictionary file, and return its words as bytes for `add_dictionary`.

    They go with every batch, so a worker needs no file. Bytes cost far less to send than objects.
    """
    if lang not in _LANGUAGES:
        raise ValueError(f"--dictionary is for Chinese and Korean, not for '{lang}'. Drop it.")
    return zlib.compress(pickle.dumps(read_dictionary(path, lang, mode.value)), 1)


def add_dictionary(nlp: Language, packed: bytes) -> None:
    """Add the words that `pack_dictionary` read to each part of the pipeline that takes words."""
    parts = [nlp.tokenizer, *(pipe for _, pipe in nlp.pipeline)]
    if not (
        updates := [one.update_dictionary for one in parts if hasattr(one, "update_dictionary")]
    ):
        raise ValueError(
            "--dictionary needs a pipeline with roleyner_ner or roleyner.ChineseTokenizer.v1, and "
            f"this one has {nlp.pipe_names}. Drop it, or name another --pipeline."
        )
    words = pickle.loads(zlib.decompress(packed))
    for update in updates:
        update(words)
