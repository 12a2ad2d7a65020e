"""What a good model gets right. None of these sentences is in its training data."""

import pytest
from support import entities, words


@pytest.mark.parametrize(
    ("cut", "names"),
    [
        ("张华平 等 着 你", ["张华平"]),
        ("克林顿 对 内塔尼亚胡 说", ["克林顿", "内塔尼亚胡"]),
        ("岑立明 天天 跑步", ["岑立明"]),
        ("护士 邝海棠 走 进 病房", ["邝海棠"]),
        ("司机 岑九川 迟到 了", ["岑九川"]),
        ("奥列娜·维特科娃 发表 了 演讲", ["奥列娜·维特科娃"]),
    ],
)
def test_persons(zh, cut, names):
    doc = zh(cut.replace(" ", ""))
    assert entities(doc) == [(name, "PERSON") for name in names]
    assert set(names) <= set(words(doc))
    assert words(doc)[:2] == cut.split()[:2]


def test_a_place_is_no_person(zh):
    assert entities(zh("你去过杭州吗")) == [("杭州", "LOC")]


def test_an_organization_keeps_its_words(zh):
    (span,) = zh("他在中国人民银行工作").ents
    assert (words(span), span.label_) == (["中国", "人民", "银行"], "ORG")


def test_tags(zh):
    assert [(token.tag_, token.pos_) for token in zh("邝岚舟买了三张票。\n")] == [
        ("nr", "PROPN"),
        ("v", "VERB"),
        ("u", "PART"),
        ("m", "NUM"),
        ("q", "NOUN"),
        ("n", "NOUN"),
        ("w", "PUNCT"),
        ("_SP", "SPACE"),
    ]


@pytest.mark.parametrize(
    ("text", "name", "label"),
    [
        ("会议于2031年3月5日召开", "2031年3月5日", "DATE"),
        ("会议于二〇三一年三月五日召开", "二〇三一年三月五日", "DATE"),
        ("截止到2031-03-05为止", "2031-03-05", "DATE"),
        ("火车下午三点半出发", "下午三点半", "TIME"),
        ("火车在上午9:30出发", "上午9:30", "TIME"),
        ("票价４８．５元", "４８．５元", "MONEY"),
        ("总共花了三千五百万美元", "三千五百万美元", "MONEY"),
        ("产量增长了百分之十二点五", "百分之十二点五", "PERCENT"),
        ("产量增长了12.5%", "12.5%", "PERCENT"),
        ("水深约2.35m", "2.35m", "QUANTITY"),
        ("这条路长二十多公里", "二十多公里", "QUANTITY"),
    ],
)
def test_recognizers(zh, text, name, label):
    assert entities(zh(text)) == [(name, label)]


@pytest.mark.parametrize(
    "text", ["请说慢一点", "他十分高兴", "我们千万不能忘记", "这是统一年度的做法"]
)
def test_numerals_inside_ordinary_words_are_no_entities(zh, text):
    assert entities(zh(text)) == []


def test_labels(zh):
    labels = "DATE", "LOC", "MONEY", "ORG", "PERCENT", "PERSON", "QUANTITY", "TIME"
    assert zh.get_pipe("roleyner_ner").labels == labels
