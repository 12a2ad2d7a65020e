"""The rules that find Chinese dates and amounts. They build on the first table's patterns."""

from functools import cache

from ..kernels.entities.recognizer import CLOCK, END, Recognizer
from ..kernels.text import atoms
from ..text.chinese import alphabet
from . import RECOGNIZERS
from . import chinese_v1 as first
from .chinese_v1 import AMOUNT, CURRENCY, DAY_PART, DIGIT, NUMBER, SMALL
from .rules import ARABIC, CLOCK_TIME, FULL_DATE, INTEGER, SHORT, YEAR, Rule, compile_rules

NAME = "zh_values.v2"

# As in 3万2471, in the place of the first table's numbers
_MIXED_NUMBER = f"(({ARABIC}[千万亿])+{INTEGER}[百千万]?|{NUMBER})"
_BANKERS = "[壹贰叁参肆伍陆柒捌玖]"
# Alone, 陆 and 伍 are surnames.
_BANKERS_SUM = f"(({_BANKERS}|拾)({_BANKERS}|[零拾佰仟万亿])+|[壹贰叁肆捌玖拾])"
_BANKERS_CHANGE = f"(零?{_BANKERS}角)?(零?{_BANKERS}分)?"
_WRITTEN_OUT = (
    f"(人民币|港币|美元|新?台币)?{_BANKERS_SUM}([美欧日港]元|[元圆]){_BANKERS_CHANGE}[整正]?"
)
_MONEY = "|".join(
    [
        first.MONEY,
        f"(人民币)?{AMOUNT}([元圆]整|圆)",
        f"[$¥€£₩]{AMOUNT}{CURRENCY}?",
    ]
)
# 块 also counts pieces of things, and mostly few of them. So 五块 needs a cue, and 五十块 does not.
_MANY = (
    f"({ARABIC}[百千万]*|[几一二两三四五六七八九]?[十百千万][零一二两三四五六七八九十百千万]*)多?块"
)
_FEW = "[一二两三四五六七八九几]块"
_CHANGE = f"({DIGIT}|{SHORT})([毛角]({DIGIT}|{SHORT})?)?"
_PIECES = (
    "([砖石地田板屏饼糖肉布表碑牌玉瓦冰骨砚匾]|[金银铜奖招]牌|[木钢铁主展黑]板|[土耕农用基场]地|蛋糕|面包|"
    "玻璃|电池|芯片|显[卡示]|硬盘|手表|巧克|积木|拼图|腹肌|豆腐|[大小]屏|光伏|太阳|液晶|瓷砖|化石|宅地)"
)
_PAYING = "([花付卖赚交亏涨省赔]了|[只才就]要|[售票单原现]价|价格|[一总]共|便宜|每[斤个张])"
_FEE = "([门车]票|[运邮路车学]费|押金|[房月]租|工资|罚款)"
_PER = "一[斤个杯碗份张瓶只次位]"

_DEGREES = f"({DIGIT}?百)?[二三四五六七八九]?十{DIGIT}?(点{DIGIT}+)?|{DIGIT}点{DIGIT}+|{DIGIT}百"
_QUANTITY = f"{first.QUANTITY}|(零下)?({_DEGREES})多?度|零下{NUMBER}度|三十{DIGIT}度{DIGIT}"

# With a colon, a score or a ratio looks like a time.
_SCORE = (
    f"(比分|比例|总分|比数)[为是:]?{CLOCK}|[以]{CLOCK}|"
    f"{CLOCK}(战胜|击败|[获险大完惜力]胜|[惜告]负|不敌|领先|落后|战平|的比[分例]|拿下)"
)
_AFTER_DAY = f"[{END},。;、)!?前后起至到止的开截是]"

# 三天后 is not among the dates, as it is mostly counted from some event, and not from today.
RULES = [
    Rule("DATE", FULL_DATE, is_sure=True),
    Rule("DATE", f"{first.DATE}|大[前后]天|{SMALL}(年|天|周|个月|个星期)[以之]?前"),
    Rule("TIME", f"{first.TIME}|{DAY_PART}?{CLOCK_TIME}"),
    Rule(None, f"{_MANY}{_PIECES}|{_SCORE}|/{FULL_DATE}/"),
    Rule("MONEY", _WRITTEN_OUT, is_sure=True),
    Rule("MONEY", f"{_MONEY}|{_MANY}|({_MANY}|[二两三四五六七八九]块){_CHANGE}"),
    Rule("PERCENT", first.PERCENT),
    Rule("QUANTITY", _QUANTITY),
    Rule("DATE", f"({YEAR}年)?{SHORT}月{atoms.SHORT_NUMBER}{_AFTER_DAY}", after=1),
    Rule("MONEY", f"({_PAYING}|{_FEE}){_FEW}({_CHANGE}|钱|{SMALL}[角毛]{SMALL}?分?钱)?", before=2),
    Rule("MONEY", f"({_FEW}|{_MANY}){_PER}", after=2),
    Rule("QUANTITY", f"([气室水体高低]温|温度)({DIGIT}|两)度", before=2),
]


@RECOGNIZERS.register(NAME)
@cache
def recognizer() -> Recognizer:
    """Return the recognizer of dates, times and amounts, which may span several words."""
    rules = [one._replace(pattern=one.pattern.replace(NUMBER, _MIXED_NUMBER)) for one in RULES]
    return compile_rules(rules, alphabet())
