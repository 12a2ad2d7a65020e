"""Patterns for numbers, times and amounts, over the symbols of `Units.spell`."""

from functools import cache

from ..kernels.core.automaton import Automaton
from ..kernels.text import atoms
from ..text.automata import compile_patterns
from ..text.chinese import NUMERALS, alphabet
from . import RECOGNIZERS

NAME = "zh_values.v1"

_INTEGER = (
    f"[{atoms.SHORT_NUMBER}{atoms.THREE_DIGITS}{atoms.FOUR_DIGITS}{atoms.LONG_NUMBER}"
    f"{atoms.SERIAL_NUMBER}]"
)
_ARABIC = f"({_INTEGER}|{atoms.DECIMAL})"
_DIGIT = "[〇零一二三四五六七八九]"
_CHINESE = f"[{NUMERALS}]+([点·]{_DIGIT}+[万亿]*)?"
_NUMBER = f"({_ARABIC}[百千万亿]*|{_CHINESE})"
_SMALL = f"({atoms.SHORT_NUMBER}|[二三四五]?十{_DIGIT}?|廿{_DIGIT}?|[零]?{_DIGIT}|两)"
_YEAR = f"({atoms.FOUR_DIGITS}|{_DIGIT}{_DIGIT}{_DIGIT}{_DIGIT})"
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
            f"{_YEAR}年|{_SMALL}(月份?|[日时]|点钟)",
            f"第?{_NUMBER}[%‰]?|{_CHINESE}分之{_NUMBER}|{atoms.RATIO}|{_INTEGER}/{_INTEGER}",
            _LATIN,
        ]
    )


_ABOUT = "[多余]?"
_AMOUNT = f"({_NUMBER}|[几数][十百千万亿]+)([多余][万亿]?)?"
_RANGE = f"({_NUMBER}[-—–~至到])?{_AMOUNT}"
_DAY = f"({_SMALL}[日号]|初{_SMALL})"
_MONTH = f"(({_SMALL}|[元正腊])月(份|[初底末中]|[上中下]旬|{_DAY})?)"
_NAMED_YEAR = "([今去明前后]|大前|当|同|次|翌)年"
_SEASON = "([春夏秋冬][季天]?|[初底末]|年[初底末]|[上下]半年|第?[一二三四]季度)"
_WEEKDAY = "(([上下本]个?)?(星期|周|礼拜)[一二三四五六日天]|[上下本]个?(星期|周末?|月))"
_DECADE = f"({_SMALL}|{_YEAR})年代(初|末|[初中末后前]期)?"
_DATE = "|".join(
    [
        f"(公元前?|民国)?({_YEAR}[-—–~至到])?({_YEAR}|{atoms.THREE_DIGITS}|{_SMALL})年(度|{_MONTH}|{_SEASON})?",
        f"{_NAMED_YEAR}({_MONTH}|{_SEASON})?",
        f"(农历)?{_MONTH}([-—–~至到]{_DAY})?",
        f"([本上下]月)?({_SMALL}日)|[本上下]月{_DAY}",
        f"(公元前?|前)?({_SMALL}|[上本]个?)世纪([初末]|[初中末]期|[中末]叶|{_DECADE})?|{_DECADE}",
        f"{atoms.FOUR_DIGITS}(-{atoms.SHORT_NUMBER}-|/{atoms.SHORT_NUMBER}/){atoms.SHORT_NUMBER}",
        f"[今昨明前后][天日]|{_WEEKDAY}|[上下]半年|第[一二三四]季度",
        f"({_RANGE}|半)(年半?|天|个{_ABOUT}半?(月|星期|世纪)|周)",
    ]
)
_DAY_PART = "(凌晨|清晨|早[晨上]|[上中下]午|傍晚|晚[上间]?|[深午半]夜|夜[里间]|[今昨明][晚早晨夜])"
_MINUTES = f"([半整钟多许]|[一三]刻|{_SMALL}分({_SMALL}秒)?)"
_TIME = "|".join(
    [
        # A bare 一点 or 三点 is far more often "a little" or "three points" than an hour.
        f"{_DAY_PART}({_SMALL}[点时]{_MINUTES}?|{atoms.RATIO})",
        f"{_SMALL}[点时]{_MINUTES}|{atoms.SHORT_NUMBER}[点时]|[二三四五六七八九十零]时|十{_DIGIT}时",
        "凌晨|清晨|早[晨上]|[上中下]午|傍晚|晚上|[深午]夜|[今昨明][晚早晨夜]",
        f"({_RANGE}|半)(个?{_ABOUT}半?(小时|钟头)({_SMALL}分钟?)?|分钟|秒钟?)|{_SMALL}分{_NUMBER}秒",
    ]
)
_CURRENCY = (
    "([美欧日韩港加澳]元|新?台币|港币|人民币|英镑|[美便]分|便士|(德国)?马克|(瑞士|法国)?法郎|卢布|卢比|"
    "比索|泰?铢|里拉|克朗|(元|块钱)(钱|人民币)?)"
)
_MONEY = "|".join(
    [
        f"(人民币)?{_RANGE}({_CURRENCY}|[元块]{_SMALL}[角毛]({_SMALL}分)?钱?|[角毛分]钱)",
        f"[$¥€£]{_AMOUNT}元?",
    ]
)
_SHARE = f"(-?{_AMOUNT}[%‰]|[百千万]分之({_AMOUNT}|几))"
_PERCENT = f"({_NUMBER}[%‰]?[-—–~至到])?{_SHARE}|{_RANGE}个{_ABOUT}百分点"
_MEASURE = (
    "((平方|立方)?(公里|千米|[厘毫微纳分]?米|公[尺分]|英[里尺寸])|[海华]里|[里尺寸丈]|光年|公顷|英?亩|"
    "平米|公?[吨斤升]|[千毫微]?克|磅|盎司|毫升|加仑|[千兆]瓦时?|瓦|千?伏|[摄华]氏度|℃|℉|°|分贝|"
    f"[㎡㎏㎞㎝㎜]|{atoms.MEASURE}[²³]?)"
)
_QUANTITY = f"(零下|-)?({_RANGE}{_MEASURE}|{_ARABIC}度)"


@RECOGNIZERS.register(NAME)
@cache
def numeric_recognizers() -> Automaton:
    """Return the automaton for dates, times and amounts, which may span several words.

    Its patterns are numbered as in `NUMERIC_LABELS`.
    """
    return compile_patterns(
        [alphabet().fold(one) for one in (_DATE, _TIME, _MONEY, _PERCENT, _QUANTITY)]
    )
