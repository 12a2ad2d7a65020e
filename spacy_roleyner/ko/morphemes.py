"""MeCab's analysis of a text."""

import re
import threading
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from ..kernels.text.morphemes import add_morphemes, morpheme_offsets
from ..kernels.text.suspects import may_need_repair
from ..kernels.text.units import Alphabet, Units
from ..models import FixedSpan
from ..text import repairs
from ..text.dictionary import Matches
from ..text.korean import alphabet
from .spacing import find_spaces

# By a tag's first letters, the longest first
_UNIVERSAL = {
    "NNP": "PROPN",
    "NP": "PRON",
    "NR": "NUM",
    "NA": "X",
    "N": "NOUN",
    "VV": "VERB",
    "VA": "ADJ",
    "VCN": "ADJ",
    "V": "AUX",
    "MM": "DET",
    "MAJ": "CCONJ",
    "M": "ADV",
    "IC": "INTJ",
    "JC": "CCONJ",
    "J": "ADP",
    "EC": "SCONJ",
    "E": "PART",
    "XR": "NOUN",
    "X": "PART",
    "SN": "NUM",
    "SY": "SYM",
    "SL": "X",
    "SH": "X",
    "S": "PUNCT",
}

# The rest of a spaced word, when it is only particles or the copula
_PARTICLES = re.compile(
    "(에게|한테|께서|에서|으로|부터|까지|처럼|보다|조차|마저|마다|밖에|하고|[이가은는을를의에와과도만로랑나서께야아])+"
    "(?![가-힣])|이?(다|라고|라는|란|며|고)(?![가-힣])|입니|이었|였"
)


@dataclass(slots=True)
class Analysis:
    """A text's units, which hold its morphemes, and what MeCab says of each morpheme."""

    units: Units
    # Whether the text was searched for things to repair
    is_repairing: bool
    tags: list[str]
    # By the morpheme's number: the stems of inflected forms, and MeCab's classes, such as 지명
    stems: dict[int, str]
    classes: dict[int, str]

    @property
    def offsets(self) -> NDArray[np.uint64]:
        """A row for each morpheme, with its start and its end in characters."""
        return morpheme_offsets(self.units)

    def reuse(self) -> None:
        """Make this the thread's last analysis, so that `analyze` need not run MeCab again."""
        _last.analysis = self


# Each thread's last analysis. The user's dictionary and the entity model ask for the same text.
_last = threading.local()


@cache
def mecab() -> Callable[[str], str]:
    """Return MeCab's parse function, or raise ImportError if MeCab is not installed.

    One parser does for all threads, as it holds the GIL.
    """
    try:
        import mecab_ko
    except ImportError:
        raise ImportError(
            'Korean needs MeCab. Install it with: pip install "spacy-roleyner[ko]"'
        ) from None
    parse: Callable[[str], str] = mecab_ko.Tagger().parse
    return parse


def repair_layout(text: str) -> list[repairs.Edit]:
    """Return the edits that undo a Korean text's hard wraps and odd characters."""
    # In Korean headlines, a lone ideograph is a word.
    return repairs.repair_layout(text, partial(find_spaces, mecab()), pads_names=False)


def _repair(text: str) -> list[repairs.Edit]:
    return repair_layout(text) + repairs.join_signs(text) if may_need_repair(text) else []


@cache
def _alphabet(is_repairing: bool) -> Alphabet:
    return alphabet().repairing(_repair) if is_repairing else alphabet()


def analyze(text: str, fixed: Sequence[FixedSpan] = (), is_repairing: bool = False) -> Analysis:
    """Cut a text into units and morphemes, respecting the fixed spans, perhaps after repairs.

    With no fixed spans, a thread that asks again for the same string object gets its last result.
    """
    last: Analysis | None = getattr(_last, "analysis", None)
    if not fixed and last is not None and last.units.text is text:
        differs = last.is_repairing != is_repairing
        if not (differs and (_repair(text) if is_repairing else last.units.is_repaired)):
            return last
    units = Units(_alphabet(is_repairing), text, fixed)
    analysis = Analysis(units, is_repairing, *add_morphemes(units, mecab()))
    _last.analysis = None if fixed else analysis
    return analysis


def whole_words(text: str, matches: Matches, is_repairing: bool) -> Matches:
    """Return the matches that start and end on the edges of morphemes.

    A match may also end before a particle that MeCab took into the word.
    """
    starts, ends = map(set, analyze(text, (), is_repairing).offsets.T.tolist())

    def fits(start: int, end: int) -> bool:
        after = "" if end in ends else unicodedata.normalize("NFC", text[end : end + 24])
        return start in starts and (end in ends or bool(_PARTICLES.match(after)))

    return Matches(
        [one for one in matches.forced if fits(*one[:2])],
        [one for one in matches.hints if fits(*one[:2])],
    )


def universal_tag(tag: str) -> str:
    """Return the universal part of speech (UPOS) for a MeCab tag, or X for an unknown one."""
    return next((pos for start, pos in _UNIVERSAL.items() if tag.startswith(start)), "X")
