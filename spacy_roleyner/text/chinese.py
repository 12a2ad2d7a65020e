"""The Chinese alphabet, which folds width, script and case by a table saved with each model."""

import json
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_integers, pack_integers
from ..kernels.entities.candidates import split_units
from ..kernels.text.suspects import may_need_repair
from ..kernels.text.units import Alphabet, Kind, Units
from ..models import FixedSpan, State
from . import repairs
from .alphabets import make_alphabet
from .wraps import Wrap

NUMERALS = "〇零一二两三四五六七八九十廿卅百千万亿"
_LETTERS = re.compile("[A-Za-z\u00c0-\u024f,.][A-Za-z\u00c0-\u024f]")


@cache
def _bundled_folds() -> NDArray[np.uint8]:
    """Return the bundled fold table: packed pairs of a character and its usual form.

    Saved models that hold no table of their own use this one, so it must not change.
    """
    forms = json.loads(Path(__file__).with_name("chinese_folds.json").read_bytes())["forms"]
    return pack_integers([ord(c) for usual in forms for one in forms[usual] for c in (one, usual)])


def _find_spaces(text: str, wraps: list[Wrap]) -> list[bool]:
    """A wrap stands for a space only between Latin words."""
    return [bool(_LETTERS.match(text[start - 1] + text[end])) for start, end, _ in wraps]


def repair_layout(text: str) -> list[repairs.Edit]:
    """Return the edits that undo a Chinese text's hard wraps, padding and odd characters."""
    return repairs.repair_layout(text, _find_spaces, pads_names=True)


def _repair(text: str) -> list[repairs.Edit]:
    return repair_layout(text) + repairs.join_signs(text) if may_need_repair(text) else []


@lru_cache(maxsize=8)
def _build(pairs: str, is_repairing: bool) -> Alphabet:
    if is_repairing:
        return _build(pairs, False).repairing(_repair)
    folds = dict(zip(pairs[::2], pairs[1::2], strict=True))
    return make_alphabet(folds, dict.fromkeys(NUMERALS, Kind.NUMERAL))


def load_alphabet(state: State) -> tuple[Alphabet, State]:
    """Return a model's alphabet, and its state with the bundled fold table if it had none."""
    state = {"folds": _bundled_folds()} | state
    codes = get_integers(state, "folds", None, 0, 0x110000)
    if len(codes) % 2:
        raise ValueError("the fold table does not hold pairs")
    return _build("".join(map(chr, codes.tolist())), repairs.has_repairs(state)), state


@cache
def alphabet() -> Alphabet:
    """Return the alphabet of the bundled fold table, in which lists of words are kept."""
    return load_alphabet({})[0]


@cache
def repairing_alphabet() -> Alphabet:
    """Return the alphabet that new default models learn in, which repairs what it reads."""
    return load_alphabet({"repairs": repairs.NAME})[0]


def read_units(text: str, fixed: Iterable[FixedSpan] = ()) -> Units:
    """Fold a Chinese text by the bundled table, and cut it into units that respect `fixed`."""
    return Units(alphabet(), text, fixed)


def split_characters(text: str) -> list[str]:
    """Split a text into characters, keeping numbers, Latin words and addresses whole.

    Each run of whitespace is a piece too, so the pieces join up to the text.
    """
    return split_units(read_units(text))
