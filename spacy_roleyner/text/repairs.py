"""What the default models mend, on a private copy, before they read a text that people typed.

A saved model names its repairs, so they never change: better ones get a new name.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import TypeAlias

from ..kernels.text.suspects import may_need_repair
from ..kernels.text.units import Repair
from ..models import State
from .wraps import Wrap, find_wraps

# The start and end in characters, and a code point to read in their place or a `Repair`
Edit: TypeAlias = tuple[int, int, int]
# Given the text and its wraps, whether each wrap stands for a space
FindSpaces: TypeAlias = Callable[[str, list[Wrap]], list[bool]]

NAME = "repairs.v1"

# PDFs give these in place of the ideographs. NFKC folds the other radicals rightly.
_RADICALS = dict(
    zip(
        "⺁⺇⺌⺎⺐⺒⺓⺜⺝⺟⺠⺩⺫⺶⺼⺽⻁⻄⻅⻆⻉⻊⻋⻑⻓⻔⻗⻘⻙⻚⻛⻜⻝⻡⻢⻣⻤⻥⻦⻧⻨⻩⻪⻫⻬⻭⻮⻯⻰⻱⻲⻳⾭",
        "厂几小兀尢巳幺日月母民王目羊月臼虎西见角贝足车长长门雨青韦页风飞食首马骨鬼鱼鸟卤麦黄黾齐齐齿齿龙龙龟龟龟青",
        strict=True,
    )
)
_INVISIBLE = "\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_ODD_CHARACTERS = re.compile(f"[{_INVISIBLE}]+|[{''.join(_RADICALS)}]")

_IDEOGRAPH = "[\u2e80-\u2fdf\u3400-\u9fff]"
# Lists and signatures pad a name of two characters to the width of three.
_PADDED = re.compile(
    rf"(?:(?<!{_IDEOGRAPH})|(?<=[员員长長人者理任师師席记記名])){_IDEOGRAPH}"
    rf"(?:[ \u00a0\u3000]{{1,4}}{_IDEOGRAPH}(?!{_IDEOGRAPH}))+"
)
_GAP = re.compile(r"\s+")

_DASH = "[-‐‑–—－]"
_MASKED = r"[\d*＊]"
# What makes a long run of digits an amount
_UNIT = "[元块塊圆圓美欧歐日港英万萬亿億多余餘平立公千米吨噸克斤升亩畝人个個%年원만억조명달년]"
SERIAL_NUMBER = re.compile(
    rf"""(?<![\dA-Za-z@/_$¥￥€£₩])(?<!\d[-.．·:])(?:
        (?:\d{{17}}|\d{{6}}\ \d{{8}}\ \d{{3}}|\d{{3,6}}[*＊]{{4,11}}\d{{1,3}})[\dXxＸｘ]
      | \d{{6}}{_DASH}[1-8*]{_MASKED}{{6}}
      | (?!(?:19|20)\d\d.(?:19|20)\d\d)\d{{4}}(?:(?:\ |{_DASH}){_MASKED}{{4}}){{3}}(?:[ -]\d{{3}})?
      | [+＋]\d{{1,3}}(?:(?:\ |{_DASH})\d{{1,4}}){{1,2}}(?:(?:\ |{_DASH})\d{{3,8}}){{1,2}}
      | [+＋]\d{{1,3}}(?:\ |{_DASH})?\d{{8,11}}
      | (?:1[3-9]\d|0\d{{1,3}}|[48]00)(?:[ .]|{_DASH}){_MASKED}{{3,4}}(?:[ .]|{_DASH})\d{{3,4}}
      | (?:0\d{{1,3}}(?:\ |{_DASH})|[(（]?0\d{{1,3}}[)）]\ ?)\d{{3,4}}(?:\ |{_DASH})?\d{{4}}
      | (?!(?:19|20)\d\d.\d\d?\D)\d{{3,6}}(?:{_DASH}\d{{2,6}}){{1,3}}{_DASH}\d{{5,8}}
      | (?P<service>1[5-8](?!00.\d\d00)\d\d){_DASH}(?P<line>\d{{4}})(?!\ ?{_UNIT})
      | (?:1[3-9]\d{{9}}|0\d{{6,23}})(?![元圆원])
      | \d{{7,24}}(?!\ ?{_UNIT}|[—~]\d)
    )(?![\dA-Za-z@_]|[-.．·:]\d)""",
    re.VERBOSE,
)
# Two years this close are a range, and not a number to call.
_LONGEST_SPAN = 130
_TECHNICAL_NAME = re.compile(
    r"(?<![A-Za-z\d])(?:[CFJQcf](?P<sharp>[#＃])|[A-Za-z](?P<plus>\+\+)|(?P<dot>\.)(?:NET|Net|net))"
    r"(?![A-Za-z])"
)
# These start with a set of characters, which `re` scans for many times faster than for more.
_LONG_NUMBER = re.compile(r"[0-9０-９][-‐‑–—－\d .*＊)）]{6}")
_SIGN = re.compile(r"[#＃+.](?:(?<=[A-Za-z].)|[Nn])")
_HASHTAG = re.compile(r"(?<![CFJQcf])[#＃][^\s#＃]{0,40}$")


def has_repairs(state: State) -> bool:
    """Return whether a model's state names the repairs. Raise ValueError if it names others."""
    name = state.get("repairs")
    if name not in (None, NAME):
        raise ValueError(f"it names the repairs {name!r:.40}, which may need an upgrade")
    return name is not None


def repair_layout(text: str, find_spaces: FindSpaces, pads_names: bool) -> list[Edit]:
    """Return the edits that undo hard wraps, invisible characters, radicals and any padding."""
    if not may_need_repair(text):
        return []
    edits: list[Edit] = [
        (*one.span(), ord(_RADICALS[one[0]]) if one[0] in _RADICALS else Repair.HIDE)
        for one in _ODD_CHARACTERS.finditer(text)
    ]
    for run in _PADDED.finditer(text) if pads_names else ():
        edits += [(*gap, Repair.BRIDGE) for gap in _find_padding(run)]
    if wraps := find_wraps(text):
        for (start, end, hyphenated), is_space in zip(wraps, find_spaces(text, wraps), strict=True):
            stand_in = ord(" ") if is_space and not hyphenated else Repair.HIDE
            edits.append((start - hyphenated, end, stand_in))
    return edits


def _find_padding(run: re.Match[str]) -> Iterator[tuple[int, int]]:
    """Yield the gaps inside the words of a run of lone ideographs.

    A wider gap parts two words. Evenly spaced ones go in pairs from the right, as names do, and
    three that are left over go together.
    """
    gaps = [one.span() for one in _GAP.finditer(run.string, *run.span())]
    narrowest = min(end - start for start, end in gaps)
    for is_narrow, group in groupby(gaps, lambda gap: gap[1] - gap[0] == narrowest):
        if is_narrow:
            even = [*group]
            yield from even[::-2] + even[:1] * (len(even) % 2 == 0)


def join_signs(text: str) -> list[Edit]:
    """Return the edits that make one unit of a phone, ID or card number, or a name such as C#."""
    numbers = _join_numbers(text) if _LONG_NUMBER.search(text) else ()
    return [*numbers, *(_join_names(text) if _SIGN.search(text) else ())]


def is_serial_number(text: str) -> bool:
    """Return whether the whole text is a phone, ID or card number."""
    return bool((match := SERIAL_NUMBER.fullmatch(text)) and not _is_years(match))


def _is_years(match: re.Match[str]) -> bool:
    return bool(match["line"]) and 0 < int(match["line"]) - int(match["service"]) < _LONGEST_SPAN


def _join_numbers(text: str) -> Iterator[Edit]:
    for match in SERIAL_NUMBER.finditer(text):
        if not _is_years(match):
            yield *match.span(), Repair.SEAL
            # As nothing but digits, it is one unit.
            yield from ((i, i + 1, ord("0")) for i in range(*match.span()) if not text[i].isdigit())


def _join_names(text: str) -> Iterator[Edit]:
    for match in _TECHNICAL_NAME.finditer(text):
        start, end = match.span(match.lastgroup or 0)
        if not (match["sharp"] and _HASHTAG.search(text, max(start - 42, 0), start)):
            # As nothing but letters, it is one unit.
            yield from ((i, i + 1, ord("X")) for i in range(start, end))
