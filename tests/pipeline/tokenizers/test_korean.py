import subprocess
import sys
import unicodedata

import pytest
from support import build, words

import spacy_roleyner


@pytest.fixture(scope="module")
def nlp():
    return build(lang="ko")


def test_tags_and_lemmas(nlp):
    assert [(one.text, one.tag_, one.pos_, one.lemma_) for one in nlp("부산에  갔다.")] == [
        ("부산", "NNP", "PROPN", "부산"),
        ("에", "JKB", "ADP", "에"),
        (" ", "_SP", "SPACE", " "),
        ("갔", "VV+EP", "VERB", "가"),
        ("다", "EF", "PART", "다"),
        (".", "SF", "PUNCT", "."),
    ]


@pytest.mark.parametrize(
    ("text", "token"),
    [
        ("오늘도 야근👩‍🔧 힘내자", "👩‍🔧"),
        ("좋다👍🏽👍🏽", "👍🏽"),
        ("요금은 ４８．５원", "４８．５"),
        ("Quenby에게 연락", "Quenby"),
        ("수심은 2.35m다", "2.35"),
        ("https://example.org/a_b?x=1에서 보세요", "https://example.org/a_b?x=1"),
        ("lan_k@example.com으로 보내", "lan_k@example.com"),
        ("(약 5%)", "%"),
    ],
)
def test_what_is_one_token(nlp, text, token):
    assert token in words(nlp(text))


def test_decomposed_hangul_is_cut_as_composed(nlp):
    text = "값싼 닭을 부산에서 샀다"
    doc = nlp(unicodedata.normalize("NFD", text))
    assert [(unicodedata.normalize("NFC", one.text), one.tag_) for one in doc] == [
        (one.text, one.tag_) for one in nlp(text)
    ]


def test_without_mecab_the_error_gives_the_command():
    program = (
        "import sys, spacy_roleyner; sys.modules['mecab_ko'] = None;"
        "spacy_roleyner.load('zh'); spacy_roleyner.load('ko')"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=False)
    assert b'pip install "spacy-roleyner[ko]"' in done.stderr


def test_words_first_seen_in_a_memory_zone_are_made_again_after_it():
    nlp = spacy_roleyner.load("ko")
    with nlp.memory_zone():
        inside = [(token.text, token.tag_, token.lemma_) for token in nlp("탁서온이 뛰어갔다")]
    assert [(token.text, token.tag_, token.lemma_) for token in nlp("탁서온이 뛰어갔다")] == inside


def test_a_batch_gives_each_text_its_own_analysis(ko):
    texts = ["탁서온이 부산에 갔다.", "", "서울에서 봉하은을 만났다.", "탁서온이 부산에 갔다."] * 20
    assert [doc.to_json() for doc in ko.pipe(texts)] == [ko(text).to_json() for text in texts]
