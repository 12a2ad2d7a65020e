"""Folds width, script and case away, by a table that each model is saved with."""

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
    """Pairs of a character and its usual form. Models that hold no table use this, so it stays."""
    forms = json.loads(Path(__file__).with_name("chinese_folds.json").read_bytes())["forms"]
    return pack_integers([ord(c) for usual in forms for one in forms[usual] for c in (one, usual)])


@lru_cache(maxsize=4)
def _build(pairs: str) -> Alphabet:
    folds = dict(zip(pairs[::2], pairs[1::2], strict=True))
    return make_alphabet(folds, dict.fromkeys(NUMERALS, Kind.NUMERAL))


def load_alphabet(state: State) -> tuple[Alphabet, State]:
    """A model's alphabet, and its state with the bundled fold table added if it had none."""
    state = {"folds": _bundled_folds()} | state
    codes = get_integers(state, "folds", None, 0, 0x110000)
    if len(codes) % 2:
        raise ValueError("the fold table does not hold pairs")
    return _build("".join(map(chr, codes.tolist()))), state


@cache
def alphabet() -> Alphabet:
    """The alphabet that new models learn in, and that users' dictionaries are matched in."""
    return load_alphabet({})[0]


def read_units(text: str, fixed: Iterable[FixedSpan] = ()) -> Units:
    return Units(alphabet(), text, fixed)


def split_characters(text: str) -> list[str]:
    return split_units(read_units(text))
