import json
import pickle
import unicodedata

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from support import build, restore, run

import spacy_roleyner
from spacy_roleyner.ellipsis.articles import SUBJECT
from spacy_roleyner.ellipsis.particles import with_particle

LEAD = "탁서온(卓瑞溫, 1950년 ~ )은 부산에서 태어난 화가이다."
ARTICLE = f"{LEAD} 1972년에 대학을 졸업하고 파리로 유학을 떠났다. 아버지는 어부였다."
RESTORED = ARTICLE.replace("1972년", "탁서온은 1972년")


@pytest.fixture(scope="module")
def nlp():
    nlp = spacy_roleyner.load("ko")
    nlp.add_pipe("roleyner_ellipsis")
    return nlp


def predicates(doc):
    return [(doc.text[one["start"] : one["end"]], one["role"]) for one in doc._.ellipses]


def test_an_article_with_nothing_set(nlp):
    doc = nlp(ARTICLE)
    assert (doc._.entry_word, doc._.entry_class, doc.text) == ("탁서온", "PERSON", ARTICLE)
    assert predicates(doc) == [
        (one, "subject") for one in ("태어난", "화가이다", "졸업하고", "떠났다")
    ]
    assert doc._.restored_text == RESTORED
    assert all(0 < one["score"] <= 1 and one["decided_by"] == "context" for one in doc._.ellipses)


@pytest.mark.parametrize(
    ("title", "text", "restored"),
    [
        ("가온역 (부산)", "1985년에 개통되었다.", "가온역은 1985년에 개통되었다."),
        ("봉하나", "그러나 1990년에 은퇴하였다.", "그러나 봉하나는 1990년에 은퇴하였다."),
        (
            "솔나리",
            "솔나리는 풀이다. 들나리라고도 한다.",
            "솔나리는 풀이다. 솔나리를 들나리라고도 한다.",
        ),
        ("탁서온", "생애.\n\n 1950년에 태어났다.", "생애.\n\n 탁서온은 1950년에 태어났다."),
        ("탁서온", "《바다》를 발표하였다.", "탁서온은 《바다》를 발표하였다."),
        (
            "탁서온",
            f"{LEAD} 아버지가 죽자 고향으로 돌아왔다.",
            f"{LEAD} 탁서온은 아버지가 죽자 고향으로 돌아왔다.",
        ),
        ("탁서온", f"{LEAD} 탁서온은 1980년에 귀국하였다.", None),
        ("탁서온", f"{LEAD} 그는 1980년에 귀국하였다.", None),
        ("탁서온", f"{LEAD} 탁서온이 귀국하여 화실을 열었다.", None),
        ("가온시", "면적은 30km²이다. 인구가 많다.", None),
    ],
)
def test_where_the_word_goes(nlp, title, text, restored):
    assert restore(nlp, text, title)._.restored_text == (restored or text)


@pytest.mark.parametrize(
    ("topic", "words"),
    [
        ("은", "서울 3 10 2026 1,000 IBM XML Google Python Web Facebook C# III 《봄》 빛!"),
        ("는", "파리 2 1945 KBS Java Linux Microsoft Street C++ II 1000000000000 Café"),
        ("은(는)", "東 Ω"),
    ],
)
def test_the_particle_follows_the_last_sound(topic, words):
    found = [with_particle(word, SUBJECT, "ko") for word in words.split()]
    assert found == [f"{word}{topic} " for word in words.split()]


@pytest.mark.parametrize("text", ["", " \n", "비가 왔다.", "나는 학교에 갔다.", "(((", "\0은"])
def test_with_no_entry_nothing_is_restored(nlp, text):
    doc = nlp(text)
    assert (doc._.entry_word, doc._.ellipses, doc._.restored_text) == (None, [], text)


@pytest.mark.parametrize(
    ("lead", "entry"),
    [
        ("《솔바람이 부는 날》(1990)은 한국의 영화이다.", "솔바람이 부는 날"),
        ("가온누리(Gaon) 또는 가온은 회사이다.", "가온누리"),
        ("솔빛 현상이란 빛이 굽는 과정이다.", "솔빛 현상"),
        ("수학에서 솔 함수란 주기가 없는 함수를 말한다.", "솔 함수"),
    ],
)
def test_the_entry_is_inferred(nlp, lead, entry):
    assert nlp(lead)._.entry_word == entry


def test_the_users_class_is_kept_or_refused(nlp):
    assert restore(nlp, ARTICLE, entry_class="ORG")._.entry_class == "ORG"
    with pytest.raises(ValueError, match=r"'HUMAN'.*LOC, ORG, OTHER, PERSON"):
        restore(nlp, "", entry_class="HUMAN")
    with pytest.raises(ValueError, match="entry_word is 5"):
        restore(nlp, ARTICLE, 5)


def test_decomposed_hangul(nlp):
    doc = nlp(unicodedata.normalize("NFD", ARTICLE))
    assert unicodedata.normalize("NFC", doc._.restored_text) == RESTORED
    assert predicates(doc)[-1][0] == unicodedata.normalize("NFD", "떠났다")


def test_any_tokenizer_will_do(nlp):
    other = spacy.blank("ko", config={"nlp": {"tokenizer": {"@tokenizers": "spacy.Tokenizer.v1"}}})
    other.add_pipe("roleyner_ellipsis")
    assert other(ARTICLE)._.restored_text == RESTORED


def test_a_parse_overrules_the_particles(nlp):
    words, deps = ["친구가", "귀국한", "탁서온을", "만났다"], ["nsubj", "acl", "obj", "ROOT"]
    found = []
    for head in 1, 3:
        doc = Doc(nlp.vocab, words=words, heads=[head, 2, 3, 3], deps=deps)
        doc._.entry_word = "가온"
        found.append(("만났다", "subject") in predicates(nlp.get_pipe("roleyner_ellipsis")(doc)))
    assert found == [True, False]


@pytest.mark.parametrize("text", ["갔다. " * 20_000, "가고 " * 30_000, "(" * 50_000 + "갔다"])
def test_repetition(nlp, text):
    assert restore(nlp, text, "탁서온")._.restored_text.replace("탁서온은 ", "") == text


@pytest.mark.parametrize("decider", ["sense_class", "case_frames", "maxent"])
def test_each_of_the_papers_deciders_works_alone(decider):
    nlp = build("roleyner_ner", lang="ko")
    model = {"@misc": "roleyner.HybridDecider.v1", "deciders": [decider]}
    nlp.add_pipe("roleyner_ellipsis", config={"model": model})
    doc = nlp(ARTICLE)
    assert ("떠났다", "subject") in predicates(doc)
    assert {one["decided_by"] for one in doc._.ellipses} == {decider}


def test_the_papers_thresholds():
    def deciders(**settings):
        nlp = build("roleyner_ner", lang="ko")
        model = {"@misc": "roleyner.HybridDecider.v1", **settings}
        nlp.add_pipe("roleyner_ellipsis", config={"model": model})
        return {one["decided_by"] for one in nlp(ARTICLE + " 바다에서 배로 떠났다.")._.ellipses}

    assert deciders(negative_threshold=1) == {"sense_class"}
    assert deciders(negative_threshold=0) == set()
    assert deciders(precision=1, positive_threshold=1) == {"case_frames"}
    assert "maxent" in deciders(precision=1, positive_threshold=0)
    with pytest.raises(ValueError, match="Choose some of: sense_class"):
        deciders(deciders=["rules"])


def test_copies_agree(nlp, tmp_path):
    nlp.to_disk(tmp_path)
    docs = [spacy.load(tmp_path)(ARTICLE), pickle.loads(pickle.dumps(nlp))(ARTICLE)]
    docs += nlp.pipe([ARTICLE] * 2, n_process=2)
    docs += DocBin(docs=docs[:1], store_user_data=True).get_docs(nlp.vocab)
    assert all(list(doc._.ellipses) == nlp(ARTICLE)._.ellipses for doc in docs)


def test_the_command_restores_articles(tmp_path):
    rows = [{"id": 7, "title": "탁서온 (화가)", "text": ARTICLE}, {"title": "가"}]
    (tmp_path / "a.jsonl").write_text("\n".join(map(json.dumps, rows)))
    done = run("annotate", "--lang", "ko", "--format", "jsonl", "a.jsonl", cwd=tmp_path)
    row = json.loads(done.stdout)
    assert (row["id"], row["text"], row["restored_text"]) == (7, ARTICLE, RESTORED)
    assert "a.jsonl, line 2: the field 'text' is missing" in done.stderr
    assert (
        run("annotate", "--lang", "ko", "--restore", "--text", ARTICLE).stdout.strip() == RESTORED
    )
