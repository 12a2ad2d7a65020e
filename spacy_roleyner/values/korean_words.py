"""The words with which Korean writes numbers, dates, times and amounts."""

from .words import (
    CURRENCY_SIGNS,
    LATIN_DAY_PARTS,
    NEVER,
    AmountWords,
    DateWords,
    NumberWords,
    TimeWords,
    Words,
    by_word,
)

# Headlines write a few words in Chinese characters.
_HANGUL = str.maketrans("年月日時分萬万億兆千百弗名", "년월일시분만만억조천백불명")

_NUMBERS = NumberWords(
    digits={word: digit for digit, word in enumerate("영일이삼사오육칠팔구")},
    multipliers={"십": 10, "백": 100, "천": 1000, "만": 10**4, "억": 10**8, "조": 10**12},
    spellings=by_word(
        {"하나 한": "일", "둘 두": "이", "셋 세 석": "삼", "넷 네 넉": "사", "다섯": "오"}
        | {
            "여섯 륙": "육",
            "일곱": "칠",
            "여덟": "팔",
            "아홉": "구",
            "열": "십",
            "스물 스무": "이십",
        }
        | {"서른": "삼십", "마흔": "사십", "쉰": "오십", "예순": "육십", "일흔": "칠십"}
        | {"여든": "팔십", "아흔": "구십"}
    ),
    point="점",
    bare_first="십백천만",
    bare_later="십백천만",
    has_short_endings=False,
)

_SHORT_WEEKDAYS = {word: day for day, word in enumerate("월화수목금토일")}

_DATES = DateWords(
    year="년도?",
    month="월달?",
    day="일[날자]?",
    eras={"서기": 0, "기원후": 0, "단기": -2333, "민국": 1911},
    first_year="원",
    month_numeral="(?<![\\w])(?:십[일이]?|[일이삼사오칠팔구])",
    month_names={"유월": 6, "시월": 10},
    relative_years=by_word(
        {"재작년 지지난해": -2, "작년 작년도 지난해": -1, "올해 올 금년 금년도 올한해 이번해": 0}
        | {"내년 내년도 명년": 1, "내후년 후년": 2}
    ),
    relative_months=by_word(
        {"지지난달": -2, "지난달 저번달": -1, "이달 이번달 금월": 0, "다음달 내달 새달": 1}
        | {"다다음달": 2}
    ),
    relative_weeks=by_word(
        {"지지난주": -2, "지난주 저번주": -1, "이번주 이번 금주": 0, "다음주 내주 담주": 1}
        | {"다다음주": 2}
    ),
    relative_days=by_word(
        {"그끄저께 그끄제": -3, "그저께 그제": -2, "어제 어저께 작일": -1, "오늘 금일": 0}
        | {"내일 낼 명일": 1, "모레 내일모레": 2, "글피": 3}
    ),
    weekdays={f"{word}요일": day for word, day in _SHORT_WEEKDAYS.items()},
    short_weekdays=_SHORT_WEEKDAYS,
    nearest={"지난": -1, "오는": 1, "다가오는": 1},
    steps={"년": "year", "개월": "month", "달": "month", "일": "day"},
    directions={"전": -1, "후": 1, "뒤": 1},
    day_counts={
        word: days
        for days, word in enumerate(
            "하루 이틀 사흘 나흘 닷새 엿새 이레 여드레 아흐레 열흘".split(), 1
        )
    },
    other_year="(?<![\\w])(?:(?:그|같은|다음|이듬) ?해|[동익]년)|['‘’`][0-9]{2}[년.]",
    other_month="(?<![\\w])(?:(?:그|같은) ?달|[동익]월)",
    compared="(?:에 ?)?(?:대비|비해)|보다|동기|동월|같은",
    unplaced_before="음력.{0,9}|기원전|b\\.?c\\.?|매[년월달주]|해마다|(?<![\\w])[윤제]",
    duration_before="(?<![\\w])(?:약|총|단|주|연|월|만|최대|최소|최장|불과|평균|연속|연간|무려|최근|향후|징역|금고)",
    duration_after=(
        "동안|만에|연속|이내|이상|이하|미만|정도|가량|남짓|내내|넘|걸[리려렸린]|앞[두둔당]|연장|단축|"
        "[간째치분씩내전후뒤](?:에|[의은는이을도만]|부터|까지|으로)?(?![\\w])"
    ),
    age_after="동안|간|역사|만에|이상|넘|[전후뒤](?:에|의|부터)?(?![\\w])",
)

_TIMES = TimeWords(
    hour="시",
    minute="분",
    second="초",
    day_parts=LATIN_DAY_PARTS
    | by_word(
        {
            "오전": (0, 11),
            "새벽": (0, 7),
            "아침": (1, 11),
            "낮 한낮 점심": (10, 17),
            "정오": (12, 12),
            "오후": (12, 23),
            "저녁": (16, 24),
            "밤 심야 야간 어젯밤 오늘밤 지난밤": (18, 29),
            "자정": (0, 0),
        }
    ),
    earlier_day_part="(?<![^\\W일]){part}(?: ?약)?",
    named_times={"정오": "12:00", "자정": "00:00"},
    named_minutes={"반": 30},
    to_the_hour=("{hour}{minutes}(?<=분)전",),
    onwards="부터|에서",
    unfinished_after="간|반(?:[에쯤경]|까지|부터|(?![\\w]))|[0-9]+ ?분",
)

_AMOUNTS = AmountWords(
    minus=("영하", "마이너스"),
    half="반",
    currencies=CURRENCY_SIGNS
    | by_word(
        {
            "원 원화 한화": "KRW",
            "미화 미국달러 미달러 us달러": "USD",
            "유로 유로화": "EUR",
            "엔 엔화 일본엔": "JPY",
            "위안 위안화 중국위안": "CNY",
            "파운드 영국파운드": "GBP",
            "홍콩달러": "HKD",
            "대만달러 타이완달러": "TWD",
            "호주달러": "AUD",
            "캐나다달러": "CAD",
            "싱가포르달러": "SGD",
            "뉴질랜드달러": "NZD",
            "스위스프랑": "CHF",
            "루블": "RUB",
            "바트 밧": "THB",
            "링깃": "MYR",
            "헤알": "BRL",
            "루피아": "IDR",
            "인도루피": "INR",
        }
    ),
    generic_currencies=by_word({"달러 달라 불 $": "USD", "¥": None}),
    coins={"센트": (100, None), "펜스": (100, "GBP")},
    shares={"(?P<number>.+?)(?:%|퍼센트|프로|퍼)": (1, "%"), "(?P<number>.+)‰": (1, "‰")},
    points="(?:%|퍼센트)(?:포인트|p)|bp",
    decimal_units=(),
    units=frozenset(
        [
            power + length
            for power in ("", "제곱", "평방", "세제곱", "입방")
            for length in "킬로미터 미터 센티미터 밀리미터 마일 피트 인치".split()
        ]
        + (
            "킬로 센티 밀리 야드 해리 리 평 헥타르 톤 킬로그램 그램 밀리그램 근 파운드 온스 리터 "
            "밀리리터 배럴 와트 킬로와트 메가와트 볼트 칼로리 도 배 살 세 개 명 분 사람 인 인분 "
            "가구 세대 마리 대 권 장 병 잔 그릇 벌 켤레 채 척 편 곡 곳 군데 건 번 회 차례 가지 종 "
            "종류 점 표 골 개국 개소 개사 그루 송이 자루 봉지 상자 박스 통 줄 쪽 페이지 알 판 바퀴 "
            "걸음 끼 쌍 팀 경기 주 석 개교 가닥 조각 칸 컵 캔 작품 글자 문장 마디 발 방울 과목 "
            "문제 단어 시즌 세트 필 포인트"
        ).split()
    ),
    not_units=(
        "^[여몇]|째|이[상하내]|미만|가량|정도|남짓|안팎|내외|^분의|(?<=.)[대당]$|"
        # Ranks, and the numbers of floors, rounds and lines
        "^(?:위|차|호|학[년기]|단계|등급|세기|분기|라운드|회[초말차]|부리그|번[지홀타]|루[수타])|"
        "^[등기심류급집화탄부군루할푼선강상품층관절r]$|"
        "^(?:년|개월|달(?!러)|주[일간년차]|일|월|시(?!즌)|초|박)"
    ),
    vague_before="(?<![\\w])(?:제|수|몇)|분의|[0-9][십백천만억조]+",
    vague_after="째|[0-9]+ ?(?:센트|펜스)",
    change=NEVER,
)

WORDS = Words(
    _NUMBERS,
    _DATES,
    _TIMES,
    _AMOUNTS,
    fold=lambda text: text.translate(_HANGUL),
    opening=(
        "대략|최[대소고저]|평균|일금|섭씨|영상|(?:현지|한국)시[간각]|약|총|단(?!기)|금(?=.+원)|"
        "[시초]속|이날|전날|다음날|이튿날|당일|매일|"
        # The 만 of 만 19세 says how age is counted, and is not 10,000.
        "만(?=[0-9]{1,3}[세살](?!대)|[^0-9]+살)"
    ),
    closing=(
        "이[상하내전후]|미만|초과|가량|정도|안팎|내외|짜리|어치|정각|무렵|현재|부터|까지|에서|으로|"
        "\\((?:현지|한국)시[간각]\\)|(?<!저)께|[쯤씩에은는이가을를의]|(?<=원)정|(?<=[년월일시분초반오정])경|"
        "(?<![킬프유])로"
    ),
    range_mark="[-~]|내지",
    idioms="이[번분]|일[대일]|만[일점]|[1-9]0대|[0-9]+번",
    idiom_breaker="월",
)
