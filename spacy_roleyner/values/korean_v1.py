"""The first Korean table, which saved models name. It only relabels quantities."""

import re
import unicodedata

from ..kernels.text.units import Units
from ..models import Candidate, ScoredEntity
from . import RECOGNIZERS

NAME = "ko_amounts.v1"

CURRENCIES = (
    "원|달러|달라|불|엔|유로|위안|파운드|프랑|마르크|루블|루피아?|페소|바트|링깃|리라|헤알|크로[나네]|센트|"
    "펜스|냥|푼"
)
_NUMERAL = r"[\d일이삼사오육칠팔구십백천만억조몇수여한두세네]"
_MONEY = re.compile(
    rf"[$₩¥€£]|{_NUMERAL} ?(미국 ?|홍콩 ?|호주 ?)?({CURRENCIES})(화|대|짜리|어치)?(\W|$)"
)
_PERCENT = re.compile(rf"%|퍼센트|{_NUMERAL} ?(프로|퍼|할)(\W|$)")


def quantity_label(text: str) -> str:
    """Return PERCENT or MONEY if a quantity's text reads as one, and otherwise QUANTITY."""
    text = unicodedata.normalize("NFKC", text)
    return "PERCENT" if _PERCENT.search(text) else "MONEY" if _MONEY.search(text) else "QUANTITY"


@RECOGNIZERS.register(NAME)
def split_quantities(
    units: Units, candidates: list[Candidate], entities: list[ScoredEntity]
) -> None:
    """Relabel in place the QUANTITY candidates and entities that are money or percentages.

    Each entity must be one of the candidates.
    """
    changed, text = {}, units.text
    for row in candidates:
        if row[2] == "QUANTITY":
            row[2] = changed[row[0], row[1]] = quantity_label(text[row[0] : row[1]])
    for i, (start, end, label, score) in enumerate(entities if changed else ()):
        if label == "QUANTITY":
            entities[i] = start, end, changed[start, end], score
