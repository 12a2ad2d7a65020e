"""Tells money and percentages from other quantities by pattern, as Chung et al. advise."""

import re
import unicodedata

LABELS = "MONEY", "PERCENT"

_CURRENCIES = (
    "원|달러|달라|불|엔|유로|위안|파운드|프랑|마르크|루블|루피아?|페소|바트|링깃|리라|헤알|크로[나네]|센트|"
    "펜스|냥|푼"
)
_NUMERAL = r"[\d일이삼사오육칠팔구십백천만억조몇수여한두세네]"
_MONEY = re.compile(
    rf"[$₩¥€£]|{_NUMERAL} ?(미국 ?|홍콩 ?|호주 ?)?({_CURRENCIES})(화|대|짜리|어치)?(\W|$)"
)
_PERCENT = re.compile(rf"%|퍼센트|{_NUMERAL} ?(프로|퍼|할)(\W|$)")


def relabel(text: str, label: str) -> str:
    if label != "QUANTITY":
        return label
    text = unicodedata.normalize("NFKC", text)
    return "PERCENT" if _PERCENT.search(text) else "MONEY" if _MONEY.search(text) else label
