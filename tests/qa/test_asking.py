import unicodedata

import pytest
from encyclopedia import ENGLISH, FOODS, KOREAN

from spacy_roleyner.qa import AnswerIndex
from spacy_roleyner.qa.analysis import restore_entry


def build(factory, lang, documents):
    with AnswerIndex(factory.mktemp("qa") / "kb.db", lang) as index:
        index.add(documents)
        yield index


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    yield from build(tmp_path_factory, "en", ENGLISH)


@pytest.fixture(scope="module")
def korean(tmp_path_factory):
    yield from build(tmp_path_factory, "ko", KOREAN)


@pytest.fixture(scope="module")
def foods(tmp_path_factory):
    yield from build(tmp_path_factory, "en", FOODS)


@pytest.mark.parametrize(
    ("question", "words", "kind"),
    [
        ("What is a tsunami?", "large wave", "DEFINITION"),
        ("WHAT ARE TSUNAMIS", "large wave", "DEFINITION"),
        ("whats a tsunamy", "large wave", "DEFINITION"),
        ("define harbour wave", "large wave", "DEFINITION"),
        ("what is a bike", "light vehicle", "DEFINITION"),
        ("why do tsunamis happen", "earthquake", "REASON"),
        ("Where does the name tsunami come from?", "Japanese", "ORIGIN"),
        ("How can we prevent a cold?", "washing", "METHOD"),
        ("how do you treat a cold", "rest", "METHOD"),
        ("Why is blood red?", "iron", "REASON"),
        ("What does blood do?", "oxygen", "FUNCTION"),
        ("What is a bicycle made of?", "frame", "COMPONENT"),
        ("What is a bicycle for?", "travel", "OBJECTIVE"),
        ("What kinds of bicycles are there?", "folding", "KIND"),
        ("What is a large wave caused by earthquakes called?", "large wave", "DEFINITION"),
        ("When was the worst tsunami?", "2004", None),
    ],
)
def test_english(english, question, words, kind):
    answer = english.ask(question)[0]
    assert words in answer.sentence
    assert answer.type == kind
    text = next(one["text"] for one in ENGLISH if one["id"] == answer.document)
    assert text[answer.start : answer.end] == answer.sentence


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("해일이란 무엇입니까?", "큰 파도"),
        ("감기 예방법", "손을"),
        ("쓰나미가 뭐야", "큰 파도"),
        ("해일은 왜 생기나요?", "지진 때문"),
        (unicodedata.normalize("NFD", "해일의 원인은?"), "지진 때문"),
        ("해일에는 어떤 종류가 있어", "나뉜다"),
        ("자전거는 무엇으로 이루어져 있나요", "구성된다"),
        ("자전겨의 용도", "운동"),
        ("감기는 어떻게 예방해요?", "손을"),
        ("바다에서 생기는 큰 파도를 뭐라고 하나요?", "큰 파도"),
        ("탁서온은 언제 태어났나?", "1950년"),
    ],
)
def test_korean(korean, question, words):
    assert words in korean.ask(question)[0].sentence


def test_an_answer_stands_between_its_neighbours(english):
    answer = english.ask("What causes a tsunami?")[0]
    assert answer.before == "Many coasts have warning sirens."
    assert answer.after == "The word tsunami comes from Japanese."
    assert english.ask("What is a cold?")[0].before == ""


@pytest.mark.parametrize(
    ("question", "wanted"),
    [
        ("What is a tsunami and what causes it?", ["large wave", "earthquake"]),
        ("Why is blood red? How can I prevent a cold?", ["iron", "washing"]),
        ("the parts and uses of a bicycle", ["frame", "travel"]),
    ],
)
def test_each_part_of_a_question_is_answered(english, question, wanted):
    found = " ".join(answer.sentence for answer in english.ask(question, top=2))
    assert all(words in found for words in wanted)


@pytest.mark.parametrize(
    "question",
    [
        '"',
        "*",
        "cold NEAR(",
        "heading: OR AND",
        "'; DROP TABLE documents; --",
        "",
        "\0\udcff",
        "a " * 9999,
    ],
    ids=lambda question: ascii(question[:12]),
)
def test_a_question_is_only_text(english, korean, question):
    assert {answer.document for answer in english.ask(question)} <= {"cold"}
    assert korean.ask(question) == []
    assert len(english) == len(ENGLISH)


def test_min_score_says_that_there_is_no_answer(english):
    unanswerable = "Who built the first light house in Peru?"
    assert english.ask(unanswerable)
    assert english.ask(unanswerable, min_score=0.5) == []
    assert len(english.ask("What is a tsunami?", min_score=0.5)) == 1


def test_a_bare_concept_lists_its_neighbours(english, foods):
    bicycle = english.concept("bicycle")
    assert (bicycle.broader[0], bicycle.siblings) == ("Vehicle", ["Cart"])
    assert "wheeled vehicle" in bicycle.broader
    assert english.concept("Vehicle").narrower == ["Bicycle", "Cart"]
    assert english.concept("what is a bicycle") is None
    assert sorted(foods.concept("plemmot").attributes) == ["cooking", "price", "storage"]


def test_a_concept_with_no_document(english):
    assert english.concept("machines").narrower == ["Vehicle"]


def test_a_polite_ending_is_no_word(korean):
    assert korean.ask("해일이 뭔가요")[0] == korean.ask("해일이 뭐야")[0]


def test_signs_tell_names_apart(tmp_path):
    with AnswerIndex(tmp_path / "kb.db", "en") as index:
        names = "C", "C++", "C#"
        index.add({"id": one, "title": one, "text": f"{one} is a language."} for one in names)
        assert tuple(index.ask(f"what is {one}")[0].title for one in names) == names


def test_korean_leads_give_broader_concepts(korean):
    assert korean.concept("탁서온").broader == ["PERSON", "화가"]


@pytest.mark.parametrize(
    ("question", "document"),
    [
        ("how expensive is plemmot", "Plemmot price"),
        ("where should I store my plemot?", "Plemmot storage"),
        ("how much is plemmot", "Plemmot price"),
        ("recipe for plemmot", "Plemmot cooking"),
        ("history of plemmot", "grain"),
    ],
)
def test_a_question_finds_its_attribute(foods, question, document):
    assert foods.ask(question)[0].document == document


@pytest.mark.parametrize(
    ("sentence", "lang", "restored"),
    [
        ("Today, it is rare.", "en", "Today, Cold is rare."),
        ("Its cause is known.", "en", "Cold's cause is known."),
        ("겨울에 흔하다.", "ko", "Cold는 겨울에 흔하다."),
    ],
)
def test_what_a_reranker_reads(sentence, lang, restored):
    assert restore_entry(sentence, "Cold (illness)", lang) == restored
