import pickle

import pytest
import spacy
from support import entities, result, words

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer
from spacy_roleyner.text.dictionary import Word
from spacy_roleyner.text.dictionary_files import read_dictionary


def with_words(entries):
    nlp = spacy_roleyner.load("zh")
    nlp.get_pipe("roleyner_ner").add_words(entries)
    return nlp


@pytest.fixture(scope="module")
def nlp():
    return with_words(
        ["Velto Max", "[打盹]", "雲鶴糕", "arm", ("岚岚", "PERSON"), ("星桥", "BRAND")]
    )


@pytest.mark.parametrize(
    ("text", "token"),
    [
        ("我买了Velto Max手机", "Velto Max"),
        ("我买了ｖｅｌｔｏ ＭＡＸ手机", "ｖｅｌｔｏ ＭＡＸ"),
        ("好困[打盹]再见", "[打盹]"),
        ("这是雲鶴糕吗", "雲鶴糕"),
        ("这是云鹤糕吗", "云鹤糕"),
    ],
)
def test_an_entry_is_one_token(nlp, text, token):
    assert token in words(nlp(text))
    assert token in ChineseAnalyzer(nlp).cut(text)


def test_an_entry_never_cuts_a_latin_word(nlp):
    assert words(nlp("打开pharmacy页面")) == ["打开", "pharmacy", "页面"]


def test_an_unused_dictionary_changes_nothing(nlp, zh):
    assert result(nlp("他住在第27层")) == result(zh("他住在第27层"))


def test_the_user_wins_against_a_guess(nlp):
    doc = nlp("岚岚高级课程开始了")
    assert entities(doc) == [("岚岚", "PERSON")]
    assert doc.ents[0]._.entity_score == 1
    assert ChineseAnalyzer(nlp).analyze(doc.text).entities == [(0, 2, "PERSON")]


def test_an_entry_may_bring_its_own_label(nlp):
    assert entities(nlp("星桥发布了新品")) == [("星桥", "BRAND")]
    assert "BRAND" in nlp.get_pipe("roleyner_ner").labels


def test_order_never_matters():
    entries = ["云鹤", "鹤糕点", ("云鹤", "ORG"), ("雲鶴", "LOC"), "云鹤糕"]
    text = "云鹤糕点和云鹤"
    assert result(with_words(entries)(text)) == result(with_words(entries[::-1])(text))


def test_words_are_saved_with_the_pipeline(nlp, tmp_path):
    nlp.to_disk(tmp_path)
    restored = spacy_roleyner.load("zh").from_bytes(nlp.to_bytes())
    for copy in (spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp)), restored):
        assert entities(copy("星桥发布了新品")) == [("星桥", "BRAND")]


def test_a_saved_pipeline_no_longer_needs_the_file(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("星桥 BRAND\n", encoding="utf-8")
    config = {"components.roleyner_ner.dictionary": str(path)}
    spacy_roleyner.load("zh", config=config).to_disk(tmp_path / "saved")
    path.unlink()
    assert entities(spacy.load(tmp_path / "saved")("星桥发布了新品")) == [("星桥", "BRAND")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_jieba_format(tmp_path, encoding):
    lines = [
        "云鹤糕",
        "星桥 3",
        "岚岚 5 nr",
        "",
        "青溪 ns ",
        "打盹 0",
        "Velto Max 9 nz",
        "A 4\tSIZE",
    ]
    (tmp_path / "words").write_text("\r\n".join(lines), encoding=encoding)
    labels = {"岚岚": "PERSON", "青溪": "LOC", "A 4": "SIZE"}
    labels |= dict.fromkeys(["云鹤糕", "星桥", "Velto Max"], "")
    assert read_dictionary(tmp_path / "words") == {word: Word(one) for word, one in labels.items()}


@pytest.mark.parametrize("line", ["星桥 3.5 n", "星桥 n 3 x", "星桥\t-1", "星\0桥"])
def test_a_bad_line_is_reported_by_its_number(tmp_path, line):
    (tmp_path / "words").write_text(f"云鹤糕\n\n{line}\n", encoding="utf-8")
    with pytest.raises(ValueError, match="words, line 3"):
        list(read_dictionary(tmp_path / "words"))


@pytest.mark.parametrize("entries", ["星桥", ["星桥", ""], ["星桥", 3], [("星桥", "A", "B")]])
def test_bad_entries_add_nothing(entries):
    analyzer = ChineseAnalyzer()
    before = analyzer.cut("看星桥")
    with pytest.raises((TypeError, ValueError), match=r"entry|list of words"):
        analyzer.add_words(entries)
    assert analyzer.cut("看星桥") == before


@pytest.mark.parametrize("gap", [" " * 200_000, " 1" * 100_000], ids=["spaces", "numbers"])
def test_a_line_with_many_inner_spaces(tmp_path, gap):
    """A pattern that backtracks would not finish."""
    (tmp_path / "words").write_text(f"Velto{gap} Max! 3 BRAND\n")
    assert read_dictionary(tmp_path / "words") == {f"Velto{gap} Max!": Word("BRAND")}
