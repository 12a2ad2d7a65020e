"""The bundled model, and what must hold for any text with each of the three models."""

import math
import pickle
import random
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from spacy.tokens import Doc, Span
from support import build, entities, marked, offsets, random_text, result, shifted, words

import spacy_roleyner
from spacy_roleyner.ko.near_misses import add_near_misses
from spacy_roleyner.values.korean_v1 import quantity_label

TEXT = "김민호 교수는 부산에 갔다."
PIECES = "김민호 교수는 부산 에 갔다 3월 5일 ㅋ \u1100 \u1161 \u11a8 서 은행"


@pytest.mark.parametrize(
    "line",
    [
        "[탁서온]PERSON이\n\n  [부산]LOC에\t갔다.",
        "🪁🪁 [탁서온]PERSON 씨가 웃었다",
        "[탁서온]PERSON에게서 편지가 왔다",
        "[봉하은]PERSON은 [봉하은]PERSON의 방에 있다",
        "[가온누리텍]ORG이 문을 열었다. 나는 [가온누리텍]ORG에 입사했다.",
        "[3월 5일]DATE [오후 2시]TIME에 [3명]QUANTITY이 모였다.",
        "값이 [12.5%]PERCENT 올라 [3만 원]MONEY이 됐다.",
    ],
)
def test_a_good_model_gets_these(ko, line):
    sample = marked(line)
    assert offsets(ko(sample.text)) == sample.entities


def test_labels(ko, zh):
    assert ko.get_pipe("roleyner_ner").labels == zh.get_pipe("roleyner_ner").labels


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("300억 원", "MONEY"),
        ("５달러", "MONEY"),
        ("$5", "MONEY"),
        ("10％", "PERCENT"),
        ("3%포인트", "PERCENT"),
        ("3개 병원", "QUANTITY"),
        ("2엔진", "QUANTITY"),
    ],
)
def test_amounts(text, label):
    assert quantity_label(text) == label


@pytest.mark.parametrize(
    "before", [" ", "\t", "\u3000", "\xa0", "\0", "비가 그쳤다. ", "비가 그쳤다."]
)
def test_what_comes_before_a_sentence_changes_nothing(any_ko, before):
    assert entities(any_ko(TEXT)) == [("김민호", "PERSON"), ("부산", "LOC")]
    assert shifted(any_ko(before + TEXT), -len(before)) == result(any_ko(TEXT))


def test_decomposed_hangul(any_ko):
    doc = any_ko(unicodedata.normalize("NFD", TEXT))
    assert [
        (unicodedata.normalize("NFC", name), label) for name, label in entities(doc)
    ] == entities(any_ko(TEXT))


def test_full_width_forms(any_ko):
    assert result(any_ko("３월 １５일 회의가 열렸다")) == result(any_ko("3월 15일 회의가 열렸다"))


@pytest.mark.parametrize(
    "text",
    [
        "와" * 50_000,
        "부산에 간 김민호 " * 50_000,
        "ㅋ" * 50_000,
        " " * 100_000 + "와",
        "a" * 100_000,
    ],
    ids=["one syllable", "no punctuation", "one letter", "spaces", "one word"],
)
def test_long_repetitions_finish(ko, text):
    assert ko(text).text == text


@pytest.mark.parametrize("seed", range(3))
def test_the_promises_hold_for_arbitrary_unicode(any_ko, seed):
    rng = random.Random(seed)
    for _ in range(200):
        text = random_text(rng, PIECES)
        doc = any_ko(text)
        assert doc.text == text
        assert all(token.tag_ and token.pos_ and token.lemma_ for token in doc)
        assert set(offsets(doc)) <= {tuple(row[:3]) for row in doc._.entity_candidates}
        assert all(0 <= span._.entity_score <= 1 for span in doc.ents)


def test_a_morpheme_is_split_and_its_pieces_keep_its_tag():
    nlp = build("roleyner_ner", lang="ko")
    nlp.get_pipe("roleyner_ner").add_words([("나그", "PERSON"), ("사", "ORG")])
    doc = nlp.make_doc("사과를 먹었다")
    assert words(doc)[0] == "사과"
    doc.spans["mine"], doc.cats["a"] = [Span(doc, 1, 3, "MINE")], 1.0
    doc = nlp(doc)
    assert [(one.text, one.tag_, one.lemma_) for one in doc[:3]] == [
        ("사", "NNG", "사"),
        ("과", "NNG", "과"),
        ("를", "JKO", "를"),
    ]
    assert (entities(doc), doc.spans["mine"][0].text, doc.cats) == (
        [("사", "ORG")],
        "를 먹",
        {"a": 1},
    )


@pytest.mark.parametrize(
    ("mode", "names"),
    [("auto", ["김민호", "부산에"]), ("strict", ["김민호"]), ("split", ["김민호", "부산"])],
)
def test_another_tokenizer(mode, names):
    nlp = spacy.blank("ko", config={"nlp": {"tokenizer": {"@tokenizers": "spacy.Tokenizer.v1"}}})
    nlp.add_pipe("roleyner_ner", config={"alignment_mode": mode})
    assert [span.text for span in nlp(TEXT).ents] == names


def test_a_parse_is_never_destroyed():
    nlp = build(lang="ko")
    nlp.add_pipe("roleyner_ner", config={"alignment_mode": "split"})
    doc = Doc(nlp.vocab, ["부산에", "갔다"], heads=[1, 1], deps=["obl", "ROOT"])
    with pytest.raises(ValueError, match="destroy the parse"):
        nlp(doc)


def test_entities_already_set_are_kept(any_ko):
    doc = any_ko.make_doc(TEXT)
    doc.ents = [doc.char_span(0, 6, "MINE")]
    assert entities(any_ko(doc)) == [("김민호 교수", "MINE"), ("부산", "LOC")]


@pytest.fixture(scope="module")
def with_words():
    nlp = spacy_roleyner.load("ko")
    entries = [
        "Velto Max",
        "[꾸벅]",
        "arm",
        ("가온 누리", "BRAND"),
        ("산", "BRAND"),
        ("봉하은", "BRAND"),
    ]
    nlp.get_pipe("roleyner_ner").add_words(entries)
    return nlp


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("entry", ["Velto Max", "[꾸벅]", "가온 누리", "봉하은"])
def test_an_entry_is_one_token(with_words, entry, form):
    doc = with_words(unicodedata.normalize(form, f"나는 {entry}에게 말했다"))
    assert unicodedata.normalize(form, entry) in words(doc)


def test_an_entry_inside_another_word_changes_nothing(with_words, ko):
    text = "부산에서 pharmacy 산책을 했다"
    assert result(with_words(text)) == result(ko(text))


def test_threads_workers_and_pickle(with_words):
    texts = [f"봉하은은 {TEXT[i % 9 :]}" for i in range(60)]
    serial = [result(with_words(text)) for text in texts]
    assert serial[0][1][0] == (0, 3, "BRAND")
    with ThreadPoolExecutor(8) as executor:
        assert (
            list(map(result, executor.map(pickle.loads(pickle.dumps(with_words)), texts))) == serial
        )
    assert list(map(result, with_words.pipe(texts, n_process=2, batch_size=8))) == serial


def test_a_model_for_another_language_is_refused():
    with pytest.raises(ValueError, match="not for the language 'ko'"):
        build("roleyner_ner", models={"roleyner_ner": "roleyner.RoleCRF.v1"}, lang="ko")


def test_near_misses_need_support():
    text = "가나 가나 다라 마바"
    rows = [(0, "ORG", 0.9), (3, "ORG", 0.25), (6, "LOC", 0.35), (6, "ORG", 0.3), (9, "LOC", 0.35)]
    candidates = [[start, start + 2, label, -math.log(score)] for start, label, score in rows]
    found = add_near_misses(text, candidates, [(0, 2, "ORG", 0.9)])
    assert [one[:3] for one in found] == [(0, 2, "ORG"), (3, 5, "ORG"), (6, 8, "LOC")]
