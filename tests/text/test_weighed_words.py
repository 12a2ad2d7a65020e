"""A dictionary whose entries are evidence, and the calls that come from jieba."""

import pickle

import pytest
import spacy
from support import PAPER, build, entities, words

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer

LINES = [
    "台中 100 ns",
    "学生 100 n",
    "华为 100 nt",
    "和服 3 n",
    "机器学习 5",
    "才能 5",
    "云鹤糕,5,nz",
    "布洛芬 5 n",
    "北京 Hilton 5 nt",
    "飞书 5 PRODUCT",
    "星桥,BRAND",
    "创新办 i",
    "中华人民共和国 0",
]
WORDS_ALWAYS = {"nlp": {"tokenizer": {"@tokenizers": "roleyner.ChineseTokenizer.v1"}}}


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("dictionary") / "words.txt"
    path.write_text("\n".join(LINES), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def analyzer(file):
    return ChineseAnalyzer(dictionary=file)


@pytest.fixture(scope="module", params=["loaded", "words", "blank", "saved", "pickled"])
def nlp(request, file, tmp_path_factory):
    settings = {"dictionary": str(file), "dictionary_mode": "weigh"}
    if request.param == "blank":
        nlp = spacy.blank("zh")
        nlp.add_pipe("roleyner_ner", config=settings)
        nlp.add_pipe("roleyner_reranker")
        nlp.add_pipe("roleyner_tagger")
        return nlp
    config = {"components": {"roleyner_ner": settings}}
    nlp = spacy_roleyner.load("zh", config=config)
    if request.param == "words":
        return spacy_roleyner.load("zh", config=config | WORDS_ALWAYS)
    if request.param == "saved":
        nlp.to_disk(folder := tmp_path_factory.mktemp("saved"))
        return spacy.load(folder)
    return pickle.loads(pickle.dumps(nlp)) if request.param == "pickled" else nlp


CASES = [
    ("平台中的大学生活", "平台|中|的|大学|生活", []),
    ("他在平台中卖云鹤糕", "他|在|平台|中|卖|云鹤糕", []),
    ("产品和服务都很好", "产品|和|服务|都|很|好", []),
    ("只有这样才能成功", "只有|这样|才|能|成功", []),
    ("机器学习很难", "机器学习|很|难", []),
    ("刘德华为观众唱歌", "刘德华|为|观众|唱歌", [("刘德华", "PERSON")]),
    ("他在华为工作", "他|在|华为|工作", [("华为", "ORG")]),
    ("华为技术有限公司成立", "华为|技术|有限公司|成立", [("华为技术有限公司", "ORG")]),
    ("医生开了布洛芬", "医生|开|了|布洛芬", []),
    ("星桥卖云鹤糕", "星桥|卖|云鹤糕", [("星桥", "BRAND")]),
    ("住在北京 Hilton很贵", "住|在|北京 Hilton|很|贵", [("北京 Hilton", "ORG")]),
    ("我们用飞书开会", "我们|用|飞书|开会", [("飞书", "PRODUCT")]),
]


def test_the_context_decides(nlp, analyzer):
    for text, cut, names in CASES:
        assert ("|".join(words(nlp(text))), entities(nlp(text))) == (cut, names)
        assert "|".join(analyzer.cut(text)) == cut


def test_a_lines_tag_is_the_words(nlp, analyzer):
    text = "创新办卖云鹤糕"
    assert [(one.tag_, one.pos_) for one in nlp(text)][::2] == [("i", "VERB"), ("nz", "PROPN")]
    assert analyzer.tag(text) == [(token.text, token.tag_) for token in nlp(text)]


def test_a_frequency_of_0_splits_the_word(nlp):
    assert words(nlp("中华人民共和国成立")) == ["中华", "人民共和国", "成立"]


def test_the_component_forces_a_file_unless_told_otherwise(tmp_path):
    (tmp_path / "words").write_text("和服 3 n", encoding="utf-8")
    config = {"components": {"roleyner_ner": {"dictionary": str(tmp_path / "words")}}}
    assert "和服" in words(spacy_roleyner.load("zh", config=config)("产品和服务"))
    forcing = ChineseAnalyzer(dictionary=tmp_path / "words", dictionary_mode="force")
    assert "和服" in forcing.cut("产品和服务")


@pytest.mark.parametrize("line", ["星桥 3.5 n", "星桥,3.5", "星桥,5,n,x", "星桥 -1"])
def test_a_line_that_would_do_nothing_is_reported(tmp_path, line):
    (tmp_path / "words").write_text(f"云鹤糕\n{line}\n", encoding="utf-8")
    with pytest.raises(ValueError, match="words, line 2"):
        ChineseAnalyzer(dictionary=tmp_path / "words")


def test_an_unknown_mode_is_refused():
    with pytest.raises(ValueError, match="force, weigh"):
        spacy.blank("zh").add_pipe("roleyner_ner", config={"dictionary_mode": "soft"})


@pytest.mark.parametrize("owner", ["component", "tokenizer"])
def test_words_are_weighed_removed_and_added_again(owner):
    nlp = spacy_roleyner.load("zh", config=WORDS_ALWAYS)
    target = nlp.tokenizer if owner == "tokenizer" else nlp.get_pipe("roleyner_ner")
    target.add_words(["和服", "机器学习"], force=False)
    target.remove_words(["刘德华", "产品"])
    text = "刘德华的机器学习產品和服务"
    assert words(nlp(text)) == ["刘", "德华", "的", "机器学习", "產", "品", "和", "服务"]
    assert entities(nlp(text)) == [("刘德华", "PERSON")]
    target.add_words(["产品"])
    assert "產品" in words(nlp(text))


def test_later_words_win_however_many_are_added():
    analyzer = ChineseAnalyzer()
    analyzer.add_words([("星桥", "OLD")])
    analyzer.add_words([("星桥", "NEW")])
    assert analyzer.analyze("星桥").entities == [(0, 2, "NEW")]
    analyzer.add_words(f"词{number}号" for number in range(1500))
    assert analyzer.analyze("星桥").entities == [(0, 2, "NEW")]
    assert analyzer.cut("词1499号") == ["词1499号"]


def test_korean_weighs_names():
    nlp = spacy_roleyner.load("ko")
    nlp.get_pipe("roleyner_ner").add_words([("별다리", "BRAND"), ("삼성", "BRAND")], force=False)
    assert entities(nlp("별다리는 삼성전자와 손잡았다.")) == [
        ("별다리", "BRAND"),
        ("삼성전자", "ORG"),
    ]


def test_the_papers_models_say_that_they_cannot_weigh():
    nlp = build(*PAPER, models=PAPER)
    nlp.get_pipe("roleyner_ner").add_words(["云鹤糕"], force=False)
    with pytest.raises(ValueError, match=r"cannot weigh.*force"):
        nlp("云鹤糕很好吃")


def test_tokens_carry_their_offsets_and_search_adds_inner_words():
    analyzer, text = ChineseAnalyzer(), "中华人民共和国 成立了"
    assert analyzer.tokenize(text)[:3] == [("中华人民共和国", 0, 7), (" ", 7, 8), ("成立", 8, 10)]
    rows = analyzer.tokenize(text, search=True)
    assert all(text[start:end] == word for word, start, end in rows)
    assert [word for word, _, _ in rows] == analyzer.cut_for_search(text)
    assert {"人民", "共和国", "中华人民共和国"} <= {*analyzer.cut_for_search(text)}
    assert "民共" not in analyzer.cut_for_search(text)
    assert analyzer.tag("") == analyzer.tokenize("") == []
