"""Lexico-syntactic patterns of questions (Oh et al., 2005, 2.3). In each table the first wins.

They match the question in lower case. What their groups match says what is asked, and not of what.
"""

from .analysis import Holds

_BE = r"(?:is|are|was|were|'s|s)"
_DO = r"(?:do|does|did|can|could|should|would|will|to|is|are|was|were|might|may)"

INVERTED = {
    "en": [
        rf"\bwhat ?{_BE}\b.* (called|known as|termed|named)\W*(?:$|when|that|which)",
        r"\bwhat (?:do|would) (?:you|we|they|people) (call)\b",
        rf"\bwhat ?{_BE} (?:the|a) (name|word|term) (?:for|of (?:the|a|an)\b)",
        r"\b(?:what|which) (word|term)\b",
        rf"\bwhat ?{_BE} (?:an?|the) \w+(?: \w+)?,? (?:that|which|who|often|\w+ed by)\b",
    ],
    "ko": [
        r"(?:뭐|무엇이|머)라고? ?(하|해|합|한|부르|불러|부릅|부른)",
        r"[을를] (?:뜻하|가리키|이르|일컫|의미하)는 (말|용어|단어|이름)",
        r"[는한된은인] \S+의 (이름|명칭)은",
        r"(어떻게) (부르|불러|부릅)",
    ],
}
TYPES = {
    "en": [
        ("ORIGIN", r"\b(origins?|originated?|etymology|derived?|c[oa]mes? from|named after)\b"),
        ("ORIGIN", r"\b(?:get|got) (?:its|their|the) (name)\b|\bwhy\b.*\b(called|named)\b"),
        ("REASON", r"\bwhy\b.* (happen|occur|form|arise)\W*$"),
        ("REASON", r"\bwhy\b|\bhow (come)\b|\b(cause[sd]?|reasons?|triggers?|leads? to)\b"),
        ("REASON", r"^what (makes)\b(?! up)|\bhow\b.* (form|happen|occur|arise)s?\W*$"),
        (
            "KIND",
            r"\b(kinds|types|sorts|varieties|forms(?= (?:of|do|does|can))|"
            r"categories|examples|classified|divided)\b",
        ),
        (
            "COMPONENT",
            r"\b(made (?:up |out )?(?:of|from)|composed|consists?|makes? up|contains?)\b",
        ),
        (
            "COMPONENT",
            rf"\b(components|parts|ingredients|composition)\b|\bwhat ?{_BE} (in|inside)\b",
        ),
        ("PRINCIPLE", r"\bhow\b.*\b(works?|operates?)\b|\b(principles?|mechanism)\b"),
        ("OBJECTIVE", r"\b(used? (?:for|in|as)|uses|purpose|goal|aim|use of|good for)\b"),
        ("OBJECTIVE", rf"\bwhat ?{_BE}\b.* for\W*$|\bwhat\b.* (use) .*for\b"),
        ("FUNCTION", r"\b(functions?|role|job)\b|\bwhat (?:do|does|did)\b.* do\b"),
        ("CHARACTER", r"\b(characteristics?|features?|properties|traits|symptoms|signs|special)\b"),
        ("CHARACTER", r"\bwhat\b.* (like|known for|famous for|look like)\W*$"),
        ("METHOD", rf"\bhow {_DO}\b|\b(methods?|ways?) (?:to|of|for)\b"),
        ("KIND", r"\bwhat (kind|type|sort) of\b.* (?:there|exists?)\b"),
        (
            "DEFINITION",
            r"\b(define|definition|meaning|means?|meant|stands? for|explain|describe)\b",
        ),
        ("DEFINITION", rf"^\W*(?:what|who)(?: exactly)? ?{_BE}\b|\btell me about\b"),
    ],
    "ko": [
        (
            "ORIGIN",
            r"(유래|기원|어원|비롯)|어디서 (왔|온|나왔|나온)|"
            r"(이름).*(?:왜|어떻게)|왜.*(이름|불리|불려)",
        ),
        ("REASON", r"(?:^| )왜 (생[기겨깁긴]|발생|일어[나납난])"),
        ("REASON", r"(?:^| )왜|어째서|(이유|원인|까닭|때문)|어떻게 (생기|생겨|생깁|발생)"),
        (
            "KIND",
            r"(종류|유형|분류|갈래|나뉘|나뉜|나뉩|나눠)|"
            r"어떤 (것|게)들?이? ?있|어떤 \w+들이 있",
        ),
        (
            "COMPONENT",
            r"(구성|구조|성분|재료|이루어|이뤄)|(?:무엇으로|뭘로|뭐로) (만들|만드|되|돼)",
        ),
        ("PRINCIPLE", r"(원리|작동|동작|메커니즘)"),
        (
            "OBJECTIVE",
            r"(용도|목적|목표|쓰임)|"
            r"(?:어디에?|어디다|무엇에|뭐에|[일곳]에|데) ?(쓰|써|씁|사용|이용|활용)",
        ),
        ("FUNCTION", r"(기능|역할|작용)|(?:무슨|어떤) (일)을? ?[하해합]|하는 (일)"),
        ("CHARACTER", r"(특징|특성|성질|증상|특색|유명)|어떻게 (생겼)|어때|어떤가|어떠한가"),
        ("METHOD", r"어떻게|(방법|방식)|(?:는 |[가-힣]{2})(법)(?![가-힣]{2})|려면"),
        ("DEFINITION", r"(뜻|정의|의미|설명)|이?란(?:\W|$)|에 (대해|관해)|무엇|뭐|뭔|뭡|누구"),
    ],
}
FACTS = {
    "en": [
        (Holds.DATE, r"^\W*(?:\w+ )?when\b|\b(?:what|which) (year|date|day|month|time|century)\b"),
        (
            Holds.NUMBER,
            r"\bhow (many|much|long|old|big|far|tall|high|large|fast|"
            r"often|deep|heavy|common|rare)\b",
        ),
        (Holds.NUMBER, r"\b(?:population|percent|percentage|number of)\b"),
        (
            Holds.PLACE,
            r"^\W*(?:\w+ )?where\b|\b(?:what|which) (?:country|city|state|county|place)\b",
        ),
        (Holds.PERSON, r"^\W*(?:\w+ )?who(?:m|se)?\b"),
    ],
    "ko": [
        (Holds.DATE, r"언제|몇 ?(년|월|일|세기)|(년도|연도|날짜|시기)|(해|날|때)[는은]\W*$"),
        (Holds.NUMBER, r"몇|얼마"),
        (Holds.PLACE, r"어디|어느 (?:나라|도시|지역)|(?:곳|나라|장소|도시|지역|국가)[는은]\W*$"),
        (Holds.PERSON, r"누구|누가|(?:사람|인물)[은의]"),
    ],
}
# Words that never say what is asked about. MeCab finds a song, 가요, in 뭔가요.
FILLERS = {
    "en": r"(?<=\bthe )(?:word|term)\b|(?<=\bthe )name\b(?=.* (?:from|mean))",
    "ko": r"(?<!\w)(?:무엇|뭐|뭔|뭡|뭘|누구|어떻|어때|알려)\w*",
}
# What an attribute may be called that answers a question of this type, or one with these words
ASPECTS = {
    "en": {
        "DEFINITION": "definition",
        "REASON": "cause",
        "KIND": "type",
        "OBJECTIVE": "use",
        "ORIGIN": "origin history",
        "COMPONENT": "component ingredient",
        "how much": "price cost",
        "where": "location",
    },
    "ko": {
        "DEFINITION": "정의 개요",
        "REASON": "원인",
        "KIND": "종류",
        "OBJECTIVE": "용도",
        "ORIGIN": "유래 역사",
        "COMPONENT": "구성",
        "얼마(?!나)|값|비용": "가격",
        "어디": "위치",
    },
}
# Where one question ends and the next begins
PARTS = {
    "en": r"(?<=\?)\s+|;\s+|,?\s+and\s+(?=(?:what|how|why|where|when|who|which)\b)",
    "ko": r"(?<=\?)\s+|\s+그리고\s+(?=\S+ )|"
    r"(?:(?<=무엇이고)|(?<=뭐고)|(?<=무엇이며)|(?<=누구이고)),?\s+",
}
# Two aspects of one thing, which are asked for in turn
PAIR = {
    "en": r"^(?P<head>.*?\bthe |)(?P<first>\w+) and (?:the )?(?P<second>\w+)"
    r"(?P<tail> (?:of|for) .+)$",
    "ko": r"^(?P<head>.+의 )(?P<first>\w+)[과와] (?P<second>\w+)(?P<tail>.*)$",
}
