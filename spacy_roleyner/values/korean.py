"""The rules that find Korean dates and amounts, and how they correct a model's entities.

The model finds most of them. Rules add those written with signs, and tell money and percentages
from other quantities, as Chung et al. advise.
"""

from functools import cache

from ..kernels.entities.recognizer import Recognizer
from ..kernels.text.morphemes import morpheme_offsets
from ..kernels.text.units import Units
from ..models import NUMERIC_LABELS, Candidate, Entity, ScoredEntity
from ..text.korean import alphabet
from ..text.repairs import is_serial_number
from . import RECOGNIZERS
from .korean_v1 import CURRENCIES
from .rules import ARABIC, CLOCK_TIME, FULL_DATE, SHORT, TO, YEAR, Rule, compile_rules

NAME = "ko_values.v2"
LABELS = "MONEY", "PERCENT"

_DIGITS = f"({ARABIC}여?[십백천만억조]*여?)+"
_NUMERALS = "[일이삼사오육칠팔구십백천만억조몇수여한두세네]+"
_CURRENCY = f"((미국|홍콩|호주)?({CURRENCIES}))"
_SHARE = "(%|퍼센트|프로|퍼|할)"

RULES = [
    Rule("DATE", f"{FULL_DATE}|{YEAR}.{SHORT}.{SHORT}."),
    Rule("TIME", f"(오전|오후|새벽|아침|저녁|밤|낮)?{CLOCK_TIME}"),
    Rule(
        "MONEY", f"[$₩¥€£]{_DIGITS}{_CURRENCY}?|(({_DIGITS}{TO})?{_DIGITS}|{_NUMERALS}){_CURRENCY}"
    ),
    Rule("PERCENT", f"(({_DIGITS}{TO})?{_DIGITS}|{_NUMERALS}){_SHARE}"),
]
# Shorter ones are not worth a look.
_SHORTEST_SERIAL = 9
# What may follow a currency or a share in the same word
_ENDINGS = "화대짜어포"


@cache
def _recognizer() -> Recognizer:
    return compile_rules(RULES, alphabet())


@RECOGNIZERS.register(NAME)
def correct_values(units: Units, candidates: list[Candidate], entities: list[ScoredEntity]) -> None:
    """Change a model's candidates and entities in place, by what the rules find in the text."""
    text = units.text
    if units.is_repaired:
        entities[:] = [one for one in entities if not _is_misread_number(text, *one[:3])]
    if not (matches := _recognizer().find(units)):
        return
    edges = set(morpheme_offsets(units)[:, 1].tolist())
    matches = [one for one in matches if one[1] in edges or _may_end(text, one)]
    owners = {i: one for one in matches for i in range(*one[:2])}
    for row in candidates:
        row[2] = _label(owners, *row[:3])
    kept, explained = [], set()
    for start, end, label, score in entities:
        label = _label(owners, start, end, label)
        met = {owners[i] for i in range(start, end) if i in owners}
        rivals = [one for one in met if _is_sure(text, one) and not _holds(start, end, label, one)]
        if not rivals or not _yields(start, end, label, rivals):
            kept.append((start, end, label, score))
            explained |= met
    added = [one for one in matches if one not in explained and _is_sure(text, one)]
    entities[:] = sorted([*kept, *((*one, 1.0) for one in added)])
    if added:
        others = [row for row in candidates if tuple(row[:3]) not in {*added}]
        candidates[:] = sorted([*others, *([*one, 0.0] for one in added)])


def _may_end(text: str, match: Entity) -> bool:
    """Whether a match may end inside a morpheme, which 3 원인 does not."""
    return not text[match[0]].isalnum() or text[match[1] : match[1] + 1] in _ENDINGS


def _is_misread_number(text: str, start: int, end: int, label: str) -> bool:
    # A user's own label, such as PHONE, is no mistake.
    is_ours = label in (*NUMERIC_LABELS, "PERSON", "LOC", "ORG")
    return is_ours and end - start >= _SHORTEST_SERIAL and is_serial_number(text[start:end])


def _label(owners: dict[int, Entity], start: int, end: int, label: str) -> str:
    """Return MONEY or PERCENT for a quantity that holds the end of such a match."""
    for i in range(start, end) if label == "QUANTITY" else ():
        if (match := owners.get(i)) and match[1] <= end and match[2] in LABELS:
            return match[2]
    return label


def _is_sure(text: str, match: Entity) -> bool:
    """Whether a match has digits. Numerals in Hangul also spell other words, as in 사원."""
    return any(map(str.isdigit, text[match[0] : match[1]]))


def _holds(start: int, end: int, label: str, match: Entity) -> bool:
    return label == match[2] and start <= match[0] and match[1] <= end


def _yields(start: int, end: int, label: str, matches: list[Entity]) -> bool:
    """Whether an entity gives way to matches. A name does only if it lies inside one."""
    return label in NUMERIC_LABELS or any(a <= start and end <= b for a, b, _ in matches)
