"""Writes random values out, with none of the package's tables, and reads them back."""

import random
import unicodedata
from datetime import date, timedelta
from decimal import Decimal

import pytest

from spacy_roleyner.values.reading import read_value

PLAIN = "零一二三四五六七八九", ["", "十", "百", "千"], ["", "万", "亿"]
BANKERS = "零壹贰叁肆伍陆柒捌玖", ["", "拾", "佰", "仟"], ["", "万", "亿"]
TRADITIONAL = "零壹貳參肆伍陸柒捌玖", ["", "拾", "佰", "仟"], ["", "萬", "億"]
NATIVE_ONES = ["", *"한 두 세 네 다섯 여섯 일곱 여덟 아홉".split()]
NATIVE_TENS = ["", *"열 스물 서른 마흔 쉰 예순 일흔 여든 아흔".split()]


def chinese(number, script=PLAIN):
    digits, places, groups = script
    text, skipped = "", False
    for power in reversed(range(len(str(number)))):
        if digit := number // 10**power % 10:
            text += digits[0] * skipped + digits[digit] + places[power % 4]
        skipped = not digit
        if power % 4 == 0 and number // 10**power % 10_000:
            text, skipped = text + groups[power // 4], False
    return text[1:] if text.startswith("一十") else text or digits[0]


def sino_korean(number):
    return "".join(
        ("" if digit == 1 and place else "영일이삼사오육칠팔구"[digit]) + place
        for digit, place in zip(map(int, f"{number:04}"), ["천", "백", "십", ""], strict=True)
        if digit
    )


def in_groups(number, names, write):
    groups = [(number // 10_000**i % 10_000, name) for i, name in enumerate(["", *names])]
    return " ".join(write(group) + name for group, name in reversed(groups) if group)


def native_korean(number):
    return "스무" if number == 20 else NATIVE_TENS[number // 10] + NATIVE_ONES[number % 10]


def sparse_number(rng, length):
    """Half of the digits are zeros, which is where numerals are hard."""
    rest = [rng.choice([0, rng.randint(1, 9)]) for _ in range(rng.randrange(length))]
    return int("".join(map(str, [rng.randint(1, 9), *rest])))


def money(rng):
    number, large = sparse_number(rng, 12), sparse_number(rng, 16)
    yuan, won = {"amount": number, "currency": "CNY"}, {"amount": large, "currency": "KRW"}
    yield "zh", f"{chinese(number)}元", yuan
    yield "zh", f"人民币{chinese(number, BANKERS)}元整", yuan
    yield "zh", f"{chinese(number, TRADITIONAL)}圓", yuan
    yield "zh", f"¥{number:,}", yuan
    yield "zh", f"{Decimal(number).scaleb(-8):f}亿元", yuan
    jiao, fen = rng.randint(1, 9), rng.randint(1, 9)
    coins = f"元{BANKERS[0][jiao]}角{BANKERS[0][fen]}分"
    yield "zh", chinese(number, BANKERS) + coins, yuan | {"amount": float(f"{number}.{jiao}{fen}")}
    yield "ko", f"{in_groups(large, '만억조', sino_korean)} 원", won
    yield "ko", f"{in_groups(large, '만억조', '{:,}'.format)}원", won
    yield "ko", f"₩{large:,}", won


def percentages(rng):
    whole, decimals = rng.randrange(200), f"{rng.randrange(100)}{rng.randint(1, 9)}"
    value = {"amount": float(f"{whole}.{decimals}"), "unit": "%"}
    yield "zh", f"百分之{chinese(whole)}点{''.join(PLAIN[0][int(d)] for d in decimals)}", value
    yield "zh", f"{whole}.{decimals}%", value
    yield "ko", f"{whole}.{decimals} 퍼센트", value


def quantities(rng):
    number, small = sparse_number(rng, 9), rng.randint(1, 99)
    yield "zh", f"{chinese(number)}公里", {"amount": number, "unit": "公里"}
    yield "zh", f"零下{chinese(small)}度", {"amount": -small, "unit": "度"}
    yield "ko", f"{in_groups(number, '만억', str)} 명", {"amount": number, "unit": "명"}
    yield "ko", f"{native_korean(small)} 마리", {"amount": small, "unit": "마리"}


def dates(rng):
    today = date(1912, 1, 1) + timedelta(rng.randrange(60_000))
    y, m, d = today.year, today.month, today.day
    value = {"date": today.isoformat()}
    spelled = "".join("〇一二三四五六七八九"[int(digit)] for digit in str(y))
    yield "zh", f"{y}年{m}月{d}{rng.choice(['日', '号', ''])}", value
    yield "zh", f"{spelled}年{chinese(m)}月{chinese(d)}日", value
    yield "zh", f"民國{chinese(y - 1911)}年{chinese(m)}月{chinese(d)}日", value
    yield "zh", rng.choice("./-").join(map(str, (y, m, d))), value
    yield "ko", f"{y}년 {m}월 {d}일", value
    yield "ko", f"{y}. {m}. {d}.({'월화수목금토일'[today.weekday()]})", value
    month = {6: "유", 10: "시"}.get(m) or sino_korean(m)
    yield "ko", f"{sino_korean(y)}년 {month}월 {sino_korean(d)}일", value


def times(rng):
    hour, minute = rng.randrange(24), rng.randint(1, 59)
    value, dial = {"time": f"{hour:02}:{minute:02}"}, hour % 12 or 12
    part = ["凌晨", "上午", "下午", "晚上"][hour // 6]
    yield "zh", f"{hour}:{minute:02}", value
    yield "zh", f"{part}{chinese(dial)}点{'零' * (minute < 10)}{chinese(minute)}分", value
    half = "오전" if hour < 12 else "오후"
    yield "ko", f"{half} {dial}시 {minute}분", value
    yield "ko", f"{half} {native_korean(dial)} 시 {sino_korean(minute)} 분", value


def as_typed(text, rng):
    """Return the text as it is, in full width, decomposed, or with a gap somewhere in it."""
    at = rng.randrange(len(text))
    wide = "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" else c for c in text)
    broken = text[:at] + rng.choice(" \n\u200b") + text[at:]
    return rng.choice([text, wide, unicodedata.normalize("NFD", text), broken])


@pytest.mark.parametrize(
    ("label", "write"),
    {
        "MONEY": money,
        "PERCENT": percentages,
        "QUANTITY": quantities,
        "DATE": dates,
        "TIME": times,
    }.items(),
)
def test_what_is_written_out_is_read_back(label, write):
    rng = random.Random(0)
    for _ in range(400):
        for language, text, value in write(rng):
            typed = as_typed(text, rng)
            assert read_value(typed, label, language) == value, typed


def test_relative_dates_agree_with_a_walk_through_the_calendar():
    rng = random.Random(0)
    for _ in range(300):
        today = date(1990, 1, 1) + timedelta(rng.randrange(20_000))
        past = [today - timedelta(days) for days in range(1, 100)]
        ahead = [today + timedelta(days) for days in range(1, 100)]
        number, weekday = rng.randint(1, 31), rng.randrange(7)
        next_monday = next(day for day in ahead if day.weekday() == 0)
        for language, text, expected in [
            ("zh", f"{chinese(number)}天前", past[number - 1]),
            ("zh", f"下周{'一二三四五六日'[weekday]}", next_monday + timedelta(weekday)),
            ("ko", f"{number}일 후", ahead[number - 1]),
            ("ko", f"지난 {number}일", next(day for day in past if day.day == number)),
            ("ko", f"오는 {number}일", next(day for day in ahead if day.day == number)),
        ]:
            assert read_value(text, "DATE", language, today=today) == {"date": str(expected)}, text
