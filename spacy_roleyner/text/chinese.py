"""The Chinese alphabet, which folds width, script and case by a table saved with each model."""

import json
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_integers, pack_integers
from ..kernels.entities.candidates import split_units
from ..kernels.text.units import Alphabet, Kind, Units
from ..models import FixedSpan, State
from .alphabets import make_alphabet

NUMERALS = "〇零一二两三四五六七八九十廿卅百千万亿"


@cache
def _bundled_folds() -> NDArray[np.uint8]:
    """Return the bundled fold table: packed pairs of a character and its usual form.

    Saved models that hold no table of their own use this one, so it must not change.
    """
    forms = json.loads(Path(__file__).with_name("chinese_folds.json").read_bytes())["forms"]
    return pack_integers([ord(c) for usual in forms for one in forms[usual] for c in (one, usual)])


@lru_cache(maxsize=4)
def _build(pairs: str) -> Alphabet:
    folds = dict(zip(pairs[::2], pairs[1::2], strict=True))
    return make_alphabet(folds, dict.fromkeys(NUMERALS, Kind.NUMERAL))


def load_alphabet(state: State) -> tuple[Alphabet, State]:
    """Return a model's alphabet, and its state with the bundled fold table if it had none."""
    state = {"folds": _bundled_folds()} | state
    codes = get_integers(state, "folds", None, 0, 0x110000)
    if len(codes) % 2:
        raise ValueError("the fold table does not hold pairs")
    return _build("".join(map(chr, codes.tolist()))), state


@cache
def alphabet() -> Alphabet:
    """Return the alphabet that new models learn in, and users' dictionaries are matched in."""
    return load_alphabet({})[0]


def read_units(text: str, fixed: Iterable[FixedSpan] = ()) -> Units:
    """Fold a Chinese text by the bundled table, and cut it into units that respect `fixed`."""
    return Units(alphabet(), text, fixed)


def split_characters(text: str) -> list[str]:
    """Split a text into characters, keeping numbers, Latin words and addresses whole.

    Each run of whitespace is a piece too, so the pieces join up to the text.
    """
    return split_units(read_units(text))
