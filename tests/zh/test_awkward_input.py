"""What must hold for any text, with the default models and with the paper's."""

import random
import unicodedata

import pytest
from support import entities, offsets, random_text, result, shifted, words

from spacy_roleyner import ChineseAnalyzer

PIECES = "张华平 杭州 公司 记者 三 年 元"


@pytest.mark.parametrize("space", [" ", "\t", "\u3000", "\xa0", "\n\n  ", "\ufeff"])
def test_whitespace_before_a_name_changes_nothing(either, space):
    plain = either("郗砚秋到了。")
    assert shifted(either(space + plain.text), -len(space)) == result(plain)


def test_runs_of_whitespace_keep_the_offsets(zh):
    doc = zh("邝岚舟说\n\n  他在杭州\t工作。")
    assert doc.text == "邝岚舟说\n\n  他在杭州\t工作。"
    assert offsets(doc) == [(0, 3, "PERSON"), (10, 12, "LOC")]


def test_a_sentence_is_cut_as_it_is_alone(either):
    assert shifted(either("雨停了。邝岚舟推开窗户。"), -4) == result(either("邝岚舟推开窗户。"))


def test_offsets_count_code_points(zh):
    assert (8, 11, "PERSON") in offsets(zh("🦊🦊𠮷野见到了 郗砚秋"))
    assert (7, 10, "PERSON") in offsets(zh("🦊🦊𠮷野见到了郗砚秋"))


@pytest.mark.parametrize(
    ("text", "token"),
    [
        ("今天又加班👩‍🔧加油", "👩‍🔧"),
        ("真好👍🏽谢谢", "👍🏽"),
        ("来自🇨🇳🇯🇵的队员", "🇯🇵"),
        ("票价４８．５元", "４８．５"),
        ("票价48.5元", "48.5"),
        ("共有1,234,567人", "1,234,567"),
        ("请联系Quenby老师", "Quenby"),
        (unicodedata.normalize("NFD", "请联系Zoë老师"), "Zoe\u0308"),
        ("水深约2.35m", "2.35"),
        ("详见https://example.org/a_b?x=1，谢谢", "https://example.org/a_b?x=1"),
        ("写信给lan_k@example.com吧", "lan_k@example.com"),
    ],
)
def test_what_is_never_cut(either, text, token):
    assert token in words(either(text))


@pytest.mark.parametrize(
    ("usual", "other"),
    [
        ("票价48.5元,比CBA贵10%", "票价４８．５元，比ＣＢＡ贵１０％"),
        ("邝岚舟在图书馆读书", "鄺嵐舟在圖書館讀書"),
        ("他后来在台湾发现里面很干净", "他後來在臺灣發現裡面很乾淨"),
        ("奥列娜·维特科娃发表了演讲", "奥列娜•维特科娃发表了演讲"),
        ("奥列娜·维特科娃发表了演讲", "奥列娜・维特科娃发表了演讲"),
    ],
)
def test_other_forms_give_the_same_result_as_typed(either, usual, other):
    doc = either(other)
    assert doc.text == other
    assert result(doc) == result(either(usual))


@pytest.mark.parametrize("text", ["岑立明天天跑步", "张华平等着你"])
def test_every_candidate_lies_on_a_path(either, text):
    proposer, reranker = either.get_pipe("roleyner_ner"), either.get_pipe("roleyner_reranker")
    spans = [(start, end) for start in range(len(text)) for end in range(start + 2, len(text) + 1)]
    assert proposer(either.make_doc(text))._.entity_candidates
    for start, end in spans:
        doc = either.make_doc(text)
        doc._.entity_candidates = [[start, end, "ORG", -1000.0]]
        assert offsets(reranker(doc)) == [(start, end, "ORG")]


@pytest.mark.parametrize(
    "text",
    ["林林" * 100_000, "记者张华平在青溪县" * 55_556, "一" * 100_000, "a." * 50_000, "$ " * 50_000],
    ids=["one character", "no punctuation", "numerals", "dots", "signs"],
)
def test_long_repetitions_finish(either, text):
    doc = either(text)
    assert doc.text == text
    assert len(doc._.entity_candidates) < 20 * len(text)


@pytest.mark.parametrize("text", ["", " ", " \n\t ", "\0", "张华平\0等着你"])
def test_next_to_nothing_gives_an_intact_doc(either, text):
    assert either(text).text == text


@pytest.mark.parametrize("value", [float("nan"), None, b"abc"])
def test_what_is_not_text_is_refused(either, value):
    with pytest.raises((TypeError, ValueError)):
        either(value)
    with pytest.raises(TypeError, match="Expected a str"):
        ChineseAnalyzer(either).analyze(value)


def test_a_lone_surrogate_is_named(zh):
    with pytest.raises(ValueError, match="surrogate"):
        zh("张华平\ud800")


@pytest.mark.parametrize("seed", range(5))
def test_the_promises_hold_for_arbitrary_unicode(either, seed):
    rng, analyzer = random.Random(seed), ChineseAnalyzer(either)
    for _ in range(300):
        text = random_text(rng, PIECES)
        doc, analysis = either(text), analyzer.analyze(text)
        assert doc.text == text == "".join(analysis.words)
        assert offsets(doc) == analysis.entities
        assert " ".join(words(doc)).split() == " ".join(analysis.words).split()
        assert all(0 <= span._.entity_score <= 1 for span in doc.ents)
        assert all(name == name.strip() for name, _ in entities(doc))


@pytest.mark.parametrize("seed", range(5))
def test_spans_survive_in_arbitrary_unicode(either, seed):
    rng = random.Random(seed)
    for _ in range(200):
        doc = either.make_doc(random_text(rng, PIECES) + "好")
        mine, group = [doc[slice(*sorted(rng.sample(range(len(doc) + 1), 2)))] for _ in range(2)]
        mine.label_ = "MINE"
        doc.ents, doc.spans["group"] = [mine], [group]
        text, entity = doc.text, offsets(doc)[0]
        doc = either(doc)
        assert doc.text == text
        assert entity in offsets(doc)
        kept = doc.spans["group"][0]
        assert (kept.start_char, kept.end_char) == (group.start_char, group.end_char)
