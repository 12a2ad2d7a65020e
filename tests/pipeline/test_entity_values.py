"""`span._.entity_value` and `doc._.reference_date`, through real pipelines."""

import pickle
import subprocess
import sys
from datetime import date, datetime

import pytest
import spacy
from spacy.tokens import Doc, DocBin, Span

CHINESE = "昨天下午三点半，他花了三万五千元。"
CHINESE_VALUES = [{"date": "2024-05-14"}, {"time": "15:30"}, {"amount": 35000, "currency": "CNY"}]


def values(doc):
    return [value for entity in doc.ents if (value := entity._.entity_value)]


def dated(doc, day="2024-05-15"):
    doc._.reference_date = day
    return doc


def test_chinese_entities_have_values(zh):
    assert values(dated(zh(CHINESE))) == CHINESE_VALUES


def test_korean_entities_have_values(ko):
    assert values(dated(ko("회사는 지난 3일 오후 2시 30분에 1억 2천만 원을 냈다."))) == [
        {"date": "2024-05-03"},
        {"time": "14:30"},
        {"amount": 120_000_000, "currency": "KRW"},
    ]


def test_a_value_follows_the_reference_date(zh):
    doc = zh(CHINESE)
    assert doc._.reference_date is None
    assert values(doc) == CHINESE_VALUES[1:]
    assert values(dated(doc, "2000-03-01"))[0] == {"date": "2000-02-29"}
    assert values(dated(doc, None)) == CHINESE_VALUES[1:]


@pytest.mark.parametrize(
    "day", ["2024-05-15", "2024-05-15T23:30:00Z", date(2024, 5, 15), datetime(2024, 5, 15, 23, 30)]
)
def test_the_reference_date_is_kept_as_an_iso_string(zh, day):
    assert dated(zh.make_doc("今天"), day)._.reference_date == "2024-05-15"


@pytest.mark.parametrize(
    ("day", "error"),
    [("2024-02-30", ValueError), ("昨天", ValueError), ("", ValueError), (20240515, TypeError)],
)
def test_a_bad_reference_date_is_refused_and_changes_nothing(zh, day, error):
    doc = dated(zh.make_doc("今天"))
    with pytest.raises(error, match=f"reference_date cannot be {day!r}.*ISO date"):
        doc._.reference_date = day
    assert doc._.reference_date == "2024-05-15"


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_reference_date_set_first_survives_new_tokens_and_other_processes(zh, n_process):
    characters = Doc(zh.vocab, words=list(CHINESE), spaces=[False] * len(CHINESE))
    docs = [dated(one, date(2024, 5, 15)) for one in (characters, zh.make_doc(CHINESE))]
    assert [values(doc) for doc in zh.pipe(docs, n_process=n_process)] == [CHINESE_VALUES] * 2


def test_values_survive_copying_and_saving(zh):
    doc = dated(zh(CHINESE), date(2024, 5, 15))
    saved = DocBin(docs=[doc], store_user_data=True).to_bytes()
    copies = [doc.copy(), pickle.loads(pickle.dumps(doc))]
    copies += DocBin().from_bytes(saved).get_docs(spacy.blank("zh").vocab)
    assert [values(one) for one in copies] == [CHINESE_VALUES] * 3


def test_reading_a_value_stores_nothing(zh):
    doc = dated(zh(CHINESE))
    keys = set(doc.user_data)
    doc.ents[0]._.entity_value["date"] = "changed"
    assert values(doc) == CHINESE_VALUES
    assert set(doc.user_data) == keys


@pytest.mark.parametrize(
    ("language", "label", "end", "expected"),
    [
        ("zh", "DATE", 1, {"date": "2024-06-30"}),
        ("zh", "DATE", 0, None),
        ("zh", "PERSON", 1, None),
        ("zh", "", 1, None),
        ("en", "DATE", 1, None),
    ],
)
def test_any_span_is_read_by_its_label_and_language(language, label, end, expected):
    doc = Doc(spacy.blank(language).vocab, words=["2024-06-30"])
    assert Span(doc, 0, end, label)._.entity_value == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("회의는 3일 열린다", "2024-05-03"),
        ("지난달 3일 열렸다", "2024-04-03"),
        ("비가 3일 동안", None),
    ],
)
def test_the_tokens_on_either_side_are_the_context(ko, words, expected):
    span = Span(dated(Doc(ko.vocab, words=words.split())), 1, 2, "DATE")
    assert span._.entity_value == (expected and {"date": expected})


def test_the_readers_load_on_first_use_and_others_extensions_are_left_alone():
    code = """
import sys
from spacy.tokens import Doc
Doc.set_extension("reference_date", default="2001-01-01")
import spacy_roleyner
doc = spacy_roleyner.load("zh")("他昨天来了。")
assert "spacy_roleyner.values.reading" not in sys.modules
assert doc.ents[0]._.entity_value == {"date": "2000-12-31"}
"""
    subprocess.run([sys.executable, "-c", f"exec({code!a})"], check=True)
