"""The first table of Chinese patterns, which saved models name. It must not change."""

from functools import cache

from ..kernels.core.automaton import Automaton
from ..kernels.entities.recognizer import CLOCK, DOTTED_DATE, Recognizer
from ..kernels.text import atoms
from ..models import NUMERIC_LABELS
from ..text.automata import compile_patterns
from ..text.chinese import NUMERALS, alphabet
from . import RECOGNIZERS
from .rules import ARABIC, INTEGER, Rule, compile_rules

NAME = "zh_values.v1"

DIGIT = "[〇零一二三四五六七八九]"
_CHINESE = f"[{NUMERALS}]+([点·]{DIGIT}+[万亿]*)?"
NUMBER = f"({ARABIC}[百千万亿]*|{_CHINESE})"
SMALL = f"({atoms.SHORT_NUMBER}|[二三四五]?十{DIGIT}?|廿{DIGIT}?|[零]?{DIGIT}|两)"
_YEAR = f"({atoms.FOUR_DIGITS}|{DIGIT}{DIGIT}{DIGIT}{DIGIT})"
_LATIN = (
    f"[{atoms.LETTER}{atoms.LOWER_WORD}{atoms.TITLE_WORD}{atoms.UPPER_WORD}{atoms.CODE}"
    f"{atoms.URL}{atoms.EMAIL}{atoms.MEASURE}]"
)


@cache
def word_recognizers() -> Automaton:
    """Return the automaton for single words of the classes TIME, QUANTITY and STRING.

    Its patterns are numbered as in `Unlisted`.
    """
    return compile_patterns(
        [
            f"{_YEAR}年|{SMALL}(月份?|[日时]|点钟)",
            f"第?{NUMBER}[%‰]?|{_CHINESE}分之{NUMBER}|{atoms.RATIO}|{INTEGER}/{INTEGER}",
            _LATIN,
        ]
    )


_ABOUT = "[多余]?"
AMOUNT = f"({NUMBER}|[几数][十百千万亿]+)([多余][万亿]?)?"
_RANGE = f"({NUMBER}[-—–~至到])?{AMOUNT}"
_DAY = f"({SMALL}[日号]|初{SMALL})"
_MONTH = f"(({SMALL}|[元正腊])月(份|[初底末中]|[上中下]旬|{_DAY})?)"
_NAMED_YEAR = "([今去明前后]|大前|当|同|次|翌)年"
_SEASON = "([春夏秋冬][季天]?|[初底末]|年[初底末]|[上下]半年|第?[一二三四]季度)"
_WEEKDAY = "(([上下本]个?)?(星期|周|礼拜)[一二三四五六日天]|[上下本]个?(星期|周末?|月))"
_DECADE = f"({SMALL}|{_YEAR})年代(初|末|[初中末后前]期)?"
DATE = "|".join(
    [
        f"(公元前?|民国)?({_YEAR}[-—–~至到])?({_YEAR}|{atoms.THREE_DIGITS}|{SMALL})年(度|{_MONTH}|{_SEASON})?",
        f"{_NAMED_YEAR}({_MONTH}|{_SEASON})?",
        f"(农历)?{_MONTH}([-—–~至到]{_DAY})?",
        f"([本上下]月)?({SMALL}日)|[本上下]月{_DAY}",
        f"(公元前?|前)?({SMALL}|[上本]个?)世纪([初末]|[初中末]期|[中末]叶|{_DECADE})?|{_DECADE}",
        f"{atoms.FOUR_DIGITS}(-{atoms.SHORT_NUMBER}-|/{atoms.SHORT_NUMBER}/){atoms.SHORT_NUMBER}",
        f"[今昨明前后][天日]|{_WEEKDAY}|[上下]半年|第[一二三四]季度",
        f"({_RANGE}|半)(年半?|天|个{_ABOUT}半?(月|星期|世纪)|周)",
    ]
)
DAY_PART = "(凌晨|清晨|早[晨上]|[上中下]午|傍晚|晚[上间]?|[深午半]夜|夜[里间]|[今昨明][晚早晨夜])"
_MINUTES = f"([半整钟多许]|[一三]刻|{SMALL}分({SMALL}秒)?)"
TIME = "|".join(
    [
        # A bare 一点 or 三点 is far more often "a little" or "three points" than an hour.
        f"{DAY_PART}({SMALL}[点时]{_MINUTES}?|{atoms.RATIO})",
        f"{SMALL}[点时]{_MINUTES}|{atoms.SHORT_NUMBER}[点时]|[二三四五六七八九十零]时|十{DIGIT}时",
        "凌晨|清晨|早[晨上]|[上中下]午|傍晚|晚上|[深午]夜|[今昨明][晚早晨夜]",
        f"({_RANGE}|半)(个?{_ABOUT}半?(小时|钟头)({SMALL}分钟?)?|分钟|秒钟?)|{SMALL}分{NUMBER}秒",
    ]
)
CURRENCY = (
    "([美欧日韩港加澳]元|新?台币|港币|人民币|英镑|[美便]分|便士|(德国)?马克|(瑞士|法国)?法郎|卢布|卢比|"
    "比索|泰?铢|里拉|克朗|(元|块钱)(钱|人民币)?)"
)
MONEY = "|".join(
    [
        f"(人民币)?{_RANGE}({CURRENCY}|[元块]{SMALL}[角毛]({SMALL}分)?钱?|[角毛分]钱)",
        f"[$¥€£]{AMOUNT}元?",
    ]
)
_SHARE = f"(-?{AMOUNT}[%‰]|[百千万]分之({AMOUNT}|几))"
PERCENT = f"({NUMBER}[%‰]?[-—–~至到])?{_SHARE}|{_RANGE}个{_ABOUT}百分点"
_MEASURE = (
    "((平方|立方)?(公里|千米|[厘毫微纳分]?米|公[尺分]|英[里尺寸])|[海华]里|[里尺寸丈]|光年|公顷|英?亩|"
    "平米|公?[吨斤升]|[千毫微]?克|磅|盎司|毫升|加仑|[千兆]瓦时?|瓦|千?伏|[摄华]氏度|℃|℉|°|分贝|"
    f"[㎡㎏㎞㎝㎜]|{atoms.MEASURE}[²³]?)"
)
QUANTITY = f"(零下|-)?({_RANGE}{_MEASURE}|{ARABIC}度)"


@RECOGNIZERS.register(NAME)
@cache
def numeric_recognizers() -> Recognizer:
    """Return the recognizer of dates, times and amounts, which may span several words."""
    # To this table, a dotted date is a decimal and a clock time is a ratio.
    coarse = str.maketrans(
        {atoms.DECIMAL: f"[{atoms.DECIMAL}{DOTTED_DATE}]", atoms.RATIO: f"[{atoms.RATIO}{CLOCK}]"}
    )
    patterns = (one.translate(coarse) for one in (DATE, TIME, MONEY, PERCENT, QUANTITY))
    return compile_rules([*map(Rule, NUMERIC_LABELS, patterns)], alphabet())
