"""Finding dates and amounts as people type them."""

import pytest
from support import entities


@pytest.mark.parametrize(
    ("text", "found", "label"),
    [
        ("航班18:45起飞。", "18:45", "TIME"),
        ("营业时间09:00-17:30", "09:00-17:30", "TIME"),
        ("截止日期是2024.6.30。", "2024.6.30", "DATE"),
        ("截止到2024年6月30", "2024年6月30", "DATE"),
        ("他三天前到的。", "三天前", "DATE"),
        ("借款金额为叁万伍仟元。", "叁万伍仟元", "MONEY"),
        ("押金貳仟捌佰圓已退還。", "貳仟捌佰圓", "MONEY"),
        ("叁佰元整", "叁佰元整", "MONEY"),
        ("这杯奶茶十八块五。", "十八块五", "MONEY"),
        ("他花了200块买鞋。", "200块", "MONEY"),
        ("他花了五块。", "五块", "MONEY"),
        ("门票五块", "五块", "MONEY"),
        ("室温八度", "八度", "QUANTITY"),
        ("体温三十七点五度。", "三十七点五度", "QUANTITY"),
        ("面积3万2471平方千米", "3万2471平方千米", "QUANTITY"),
    ],
)
def test_chinese(zh, text, found, label):
    assert entities(zh(text)) == [(found, label)]


@pytest.mark.parametrize(
    "text", ["他搬了200块砖。", "我吃了三块。", "他们以21:19获胜。", "版本是1.2.30", "他再度缺席。"]
)
def test_what_only_looks_like_a_value(zh, text):
    assert entities(zh(text)) == []


@pytest.mark.parametrize(
    ("text", "found", "label"),
    [
        ("접수 마감은 2024.07.31까지입니다.", "2024.07.31", "DATE"),
        ("계약일은 2022-11-05이다.", "2022-11-05", "DATE"),
        ("피고는 2021. 3. 15. 계약을 했다.", "2021. 3. 15.", "DATE"),
        ("오후 2:30에 만나자.", "오후 2:30", "TIME"),
        ("가격은 ₩15,000입니다.", "₩15,000", "MONEY"),
        ("입장료로 €12를 냈다.", "€12", "MONEY"),
        ("예산은 3억 5천만 원이다.", "3억 5천만 원", "MONEY"),
        ("사원 3명이 왔다.", "3명", "QUANTITY"),
    ],
)
def test_korean(ko, text, found, label):
    assert entities(ko(text)) == [(found, label)]
