"""Each case marks its span in brackets, and is read as on Wednesday, 2024-05-15."""

import json
import random
import re
import time
import unicodedata
from datetime import date

import pytest

from spacy_roleyner.values.reading import read_value

TODAY = date(2024, 5, 15)
LABELS = "DATE", "TIME", "MONEY", "PERCENT", "QUANTITY"


def read(marked, label, today=TODAY):
    before, text, after = re.split(r"[\[\]]", marked if "[" in marked else f"[{marked}]")
    language = "ko" if re.search("[가-힣\u1100-\u11ff₩]", marked) else "zh"
    return read_value(text, label, language, before, after, today)


def cases(table):
    """Split a table into its cases, and each at its equals sign if it has one."""
    rows = [one.strip() for one in re.split(r"[|\n]", table) if one.strip()]
    return [tuple(row.split(" = ")) if " = " in row else row for row in rows]


FIXED_DATES = """
    2024年6月30日 = 2024-06-30 | 2024年6月30 = 2024-06-30 | 2024.6.30 = 2024-06-30
    2024/06/30 = 2024-06-30 | 2024-06-30 = 2024-06-30 | 20240630 = 2024-06-30 | 2024.6 = 2024-06
    ２０２４年６月 = 2024-06 | 二〇二四年 = 2024 | 二○二四年六月三十號 = 2024-06-30
    二零零八年元月廿一日 = 2008-01-21 | 民國113年5月1日 = 2024-05-01 | 民国元年 = 1912
    民國[113年] = 2024 | 民國113.05.01 = 2024-05-01 | 公元79年 = 0079 | 618年 = 0618
    2024年2月29日（星期四） = 2024-02-29 | 2023年[5月3日] = 2023-05-03 | 1998年3月[5日] = 1998-03-05
    2024-06-11 4:30 = 2024-06-11 | 2024-06-30T14:30 = 2024-06-30 | [2020年]以来 = 2020
    2020年1月1日至[2021年3月1日] = 2021-03-01
    피고는 [2021. 3. 15.] 계약을 = 2021-03-15 | 2021년 3월 1일 = 2021-03-01 | 2024년도 = 2024
    이천이십사년 유월 십일일 = 2024-06-11 | 지난 2019년 = 2019 | 단기 4281년 = 1948
    2023.10월 = 2023-10 | 2022. 11. 5.(토) = 2022-11-05 | 2020년 1월 1일부터 = 2020-01-01
"""
RELATIVE_DATES = """
    昨天 = 2024-05-14 | 大後天 = 2024-05-18 | 去年 = 2023 | 明年3月 = 2025-03 | 上个月 = 2024-04
    下月3号 = 2024-06-03 | 6月30日 = 2024-06-30 | 记者[3日]获悉 = 2024-05-03 | 周一 = 2024-05-13
    星期天 = 2024-05-19 | 下週三 = 2024-05-22 | 上上个礼拜五 = 2024-05-03 | 上周[周五] = 2024-05-10
    三天前 = 2024-05-12 | 两个月后 = 2024-07 | 10年前 = 2014 | 去年[12月] = 2023-12
    1998年他走了。[6月1日] = 2024-06-01 | 比去年同期多，[6月] = 2024-06 | 5月[一日] = 2024-05-01
    내일 = 2024-05-16 | 그저께 = 2024-05-13 | 금일 = 2024-05-15 | 금년 = 2024 | 다음 달 = 2024-06
    지난해 12월 = 2023-12 | 지난달 3일 = 2024-04-03 | 지난 20일 = 2024-04-20 | 지난 5월 = 2023-05
    지난 [31일] = 2024-03-31 | 오는 3일 = 2024-06-03 | 오는 2월 29일 = 2028-02-29 | 3년 전 = 2021
    다음 주 월요일 = 2024-05-20 | 지난 수요일 = 2024-05-08 | 오는 월요일 = 2024-05-20
    이틀 뒤 = 2024-05-17 | [3일] 전국에 = 2024-05-03 | [3일] 간담회 = 2024-05-03
    5월 17일(금) = 2024-05-17 | 6월 30일 14시 = 2024-06-30 | 3일(현지시간) = 2024-05-03
"""
NO_DATES = """
    2023年2月29日 | 2024年13月 | 2024.6.31 | 0000年 | 0年1月1日 | 民国0年 | 公元0年 | 98年 | 三年
    300年 | 5000年 | [2000年]的历史 | 2020年前 | 三天 | 三个月 | [3日]内 | 连续[3日] | 三四天前
    几天前 | 本周 | 上半年 | 6月底 | 20世纪 | 90年代 | 公元前221年 | 公元前[221年] | 农历[五月五日]
    3月1日至5日 | 3月1日至[5日] | 3至[5月] | 2011-12 | 每年[5月] | 每[周三] | 当天 | 一日
    1998年他出生，[6月1日] | 同年[6月] | 3月1日和[2日] | 康熙三年[五月] | 9月12日[星期二]
    [3일] 동안 | [3일]간 | [3일] 만에 | 최대 [3일] | 지난 3일간 | [3일] 전에 | 사흘 | 이날 | 2주 전
    음력 [5월 5일] | 기원전 [206년] | 1980년대 | 23년 | 같은 해 [5월] | [5월 17일](월) | 매월 [3일]
"""
TIMES = """
    18:45 = 18:45 | １８：４５ = 18:45 | 9:05:07 = 09:05:07 | 下午三点半 = 15:30 | 晚上12点 = 00:00
    中午12点 = 12:00 | 中午一点 = 13:00 | 凌晨12點 = 00:00 | 晚上1点 = 01:00 | 两点一刻 = 02:15
    三点零五 = 03:05 | 八点二十 = 08:20 | 差五分三点 = 02:55 | 24时 = 24:00 | 14时许 = 14:00
    下午[3点] = 15:00 | 下午[一点] = 13:00 | 晚上快[8点] = 20:00 | 最晚[8点] = 08:00 | 正午 = 12:00
    3:30 PM = 15:30 | [3:30] pm = 15:30 | 昨天晚上8点 = 20:00 | 下午15:15 = 15:15
    次日凌晨2时 = 02:00 | 이날 오후 3시 = 15:00
    2024-06-30 9:30 = 09:30 | 9:00-[17:00] = 17:00 | 10时5分3秒 = 10:05:03
    오후 2시 30분 = 14:30 | 두 시 반 = 02:30 | 정오 = 12:00 | 자정 = 00:00 | 오전 12시 = 00:00
    밤 열한 시 = 23:00 | 낮 1시께 = 13:00 | 3시 10분 전 = 02:50 | 6월 30일 14시 = 14:00
"""
NO_TIMES = """
    25:00 | 24:01 | 12:60 | 3:1 | 下午 | 三点多 | [三点]多 | [三点]半 | 三点五 | 一点 | 两小时
    三四点 | 上午15点 | 下午2点到4点 | 下午2点到[4点] | 1分30秒 | 1[2:30]
    두 시간 | [2시]간 | 30분 | 오후 | 두세 시 | 오후 2시부터 [4시]
"""
MONEY = """
    叁万伍仟元整 = 35000 CNY | 貳仟捌佰圓 = 2800 CNY | 壹佰元零伍分 = 100.05 CNY
    十八块五 = 18.5 CNY | 三万五千块 = 35000 CNY | 拾万元 = 100000 CNY
    人民币叁元伍角陆分 = 3.56 CNY | 一块二毛五 = 1.25 CNY | 三块零五 = 3.05 CNY | 五毛钱 = 0.5 CNY
    两块半 = 2.5 CNY | 三万五块 = 35000 CNY | 一百零五元 = 105 CNY | 一百五元 = 150 CNY
    1.5万元 = 15000 CNY | 3万5千元 = 35000 CNY | 1.1亿元 = 110000000 CNY | ￥1,299.00 = 1299 CNY
    13.7万亿元 = 13700000000000 CNY | HK$20 = 20 HKD | US$1.5万 = 15000 USD | $20 = 20 USD
    100 usd = 100 USD | 新臺幣500元 = 500 TWD | 新台币[500元] = 500 TWD | [500元]港币 = 500 HKD
    100美元[700元] = 700 CNY | [999元]欧洲游 = 999 CNY | 50美分 = 0.5 USD | 约300元 = 300 CNY
    利润[-3亿元] = -300000000 CNY | 利润-[3亿元] = -300000000 CNY | 增长5%至[80元] = 80 CNY
    上涨[5美元]至80美元 = 5 USD | 上涨5美元至[80美元] = 80 USD | 3萬日圓 = 30000 JPY
    1억 2천만 원 = 120000000 KRW | ₩15,000 = 15000 KRW | 만 원 = 10000 KRW | 만5천원 = 15000 KRW
    1조 2,345억 원 = 1234500000000 KRW | 350백만원 = 350000000 KRW | 일금 삼만 원정 = 30000 KRW
    1달러 50센트 = 1.5 USD | 20홍콩 달러 = 20 HKD | 12유로 = 12 EUR | 한화 [100달러] = 100 USD
"""
NO_MONEY = """
    三百多元 | 几十元 | 数万元 | 三四百元 | 十七八块 | 100-200元 | 100-[200元] | [100元]至200元
    3到[5万元] | 100[-200元] | 几[万元] | 3万[5000元] | 100比索 | 3万 | 元 | 人民币100美元 | 1,23元
    3元15角 | 007元 | NaN元 | inf元 | 1e9元 | 1.2.3元 | 10²元 | 99999999999999999999元
    수십억 원 | 30여만 원 | 3만 원대 | 3~5만 원 | 3~[5만 원] | 1억 [2천만 원] | 100페소 | 억 원
"""
PERCENTAGES = """
    12.5% = 12.5 % | １２．５％ = 12.5 % | 百分之十二点五 = 12.5 % | 百分之百 = 100 % | -3% = -3 %
    三成 = 30 % | 千分之五 = 5 ‰ | 0.5個百分點 = 0.5 個百分點 | 增长[5%]至80元 = 5 %
    12.5퍼센트 = 12.5 % | 오십 프로 = 50 % | 0.3%포인트 = 0.3 %포인트 | 마이너스 2% = -2 %
"""
QUANTITIES = """
    3000公里 = 3000 公里 | 二十六点五度 = 26.5 度 | 零下5℃ = -5 ℃ | 零下[五度] = -5 度
    5千米 = 5 千米 | 廿五公斤 = 25 公斤 | 3,000Km = 3000 Km
    一万五千米 = 15000 米 | 2299万千瓦 = 22990000 千瓦 | 250億噸 = 25000000000 噸 | 80㎡ = 80 ㎡
    5 kWh = 5 kWh | 5千米/秒 = 5 千米/秒 | 一斤半 = 1.5 斤 | 半斤 = 0.5 斤 | 二两 = 2 两
    3起 = 3 起 | 一米八 = 1.8 米 | 1米75 = 1.75 米 | 三十七度五 = 37.5 度
    6천 명 = 6000 명 | 스물다섯 살 = 25 살 | 만 19세 = 19 세 | 영하 3도 = -3 도 | 세 개 = 3 개
    1만km를 = 10000 km | 3킬로 = 3 킬로 | 5조각 = 5 조각 | 두 번 = 2 번 | 3퍼센트 = 3 %
"""
NO_QUANTITIES = """
    三四个 | 一两个 | 十几米 | 30多米 | [五米]多高 | 第[3名] | 第3名 | 3至5公里 | [3公里]到5公里
    三分之一 | 3小时 | 42 | 한두 가지 | 두세 개 | 80여명 | 2위 | 두 번째 | 제[3회] | 20대 | 1승 1패
    3~[5킬로] | 9회초
"""


@pytest.mark.parametrize(("marked", "expected"), cases(FIXED_DATES))
@pytest.mark.parametrize("today", [TODAY, None])
def test_a_date_with_its_year_needs_no_reference(marked, expected, today):
    assert read(marked, "DATE", today) == {"date": expected}


@pytest.mark.parametrize(("marked", "expected"), cases(RELATIVE_DATES))
def test_other_dates_count_from_the_reference_and_have_no_value_without_it(marked, expected):
    assert read(marked, "DATE") == {"date": expected}
    assert read(marked, "DATE", None) is None


@pytest.mark.parametrize(("marked", "expected"), cases(TIMES))
def test_a_time_is_on_the_24_hour_clock(marked, expected):
    assert read(marked, "TIME", None) == {"time": expected}


@pytest.mark.parametrize(
    ("label", "key", "marked", "expected"),
    [("MONEY", "currency", *case) for case in cases(MONEY)]
    + [("PERCENT", "unit", *case) for case in cases(PERCENTAGES)]
    + [("QUANTITY", "unit", *case) for case in cases(QUANTITIES)],
)
def test_an_amount_is_exact_and_an_int_if_whole(label, key, marked, expected):
    value = read(marked, label)
    assert list(value) == ["amount", key]
    assert f"{value['amount']!r} {value[key]}" == expected


@pytest.mark.parametrize(
    ("label", "marked"),
    [("DATE", one) for one in cases(NO_DATES)]
    + [("TIME", one) for one in cases(NO_TIMES)]
    + [("MONEY", one) for one in cases(NO_MONEY)]
    + [("PERCENT", one) for one in cases("10%-20% | 10%-[20%] | 百分之几 | 八折 | 三成多")]
    + [("QUANTITY", one) for one in cases(NO_QUANTITIES)],
)
def test_what_is_not_definite_has_no_value(label, marked):
    assert read(marked, label) is None


@pytest.mark.parametrize("gap", [" ", "\n", "\r\n", "\u3000", "\u200b", "\ufeff", " " * 5000])
def test_gaps_inside_a_span_are_ignored(gap):
    assert read(gap.join("2024年6月30日"), "DATE") == {"date": "2024-06-30"}
    assert read(gap.join("1억2천만원"), "MONEY") == {"amount": 120_000_000, "currency": "KRW"}


def test_decomposed_hangul_is_read_in_the_span_and_its_context():
    assert read(unicodedata.normalize("NFD", "오후 [두 시 반]"), "TIME") == {"time": "14:30"}
    assert read(unicodedata.normalize("NFD", "[3일] 동안"), "DATE") is None


@pytest.mark.parametrize(("text", "today"), [("明天", date.max), ("去年", date.min)])
def test_a_date_beyond_the_calendar_has_no_value(text, today):
    assert read(text, "DATE", today) is None


@pytest.mark.parametrize("language", ["zh", "ko"])
def test_any_jumble_gives_a_plain_value_or_none(language):
    rng = random.Random(0)
    tables = FIXED_DATES, RELATIVE_DATES, TIMES, MONEY, PERCENTAGES, QUANTITIES, NO_MONEY
    spans = [re.sub(r"[\[\]]| = .*", "", one) for one in re.split(r"[|\n]", "".join(tables))]

    def jumble():
        pieces = [*rng.sample(spans, 2), rng.choice("-+.,:()\\0²٣\ud800İ点점半零")]
        cuts = [one[rng.randrange(len(one) + 1) :][: rng.randint(0, 9)] for one in pieces]
        return "".join(rng.sample(cuts, rng.randint(1, 3)))

    for _ in range(2000):
        text, before, after = jumble(), jumble(), jumble()
        for label in LABELS:
            value = read_value(text, label, language, before, after, TODAY)
            assert json.loads(json.dumps(value, allow_nan=False)) == value


@pytest.mark.parametrize("piece", ["9", "一", "일", "万", "1,", "1.", "点", "$", "\u0301", "1시"])
def test_long_runs_take_no_time(piece):
    read("1年", "DATE"), read("1년", "DATE")
    start = time.process_time()
    for length in (30, 60, 5000):
        run = piece * length
        for language, unit in (("zh", "元"), ("ko", "원")):
            for label in LABELS:
                read_value(run + unit, label, language, run, run, TODAY)
                read_value(run + unit, label, language, today=TODAY)
                read_value("3" + unit, label, language, run + "x", "-" + run, TODAY)
    assert time.process_time() - start < 2
