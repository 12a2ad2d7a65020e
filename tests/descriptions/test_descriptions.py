import pickle
import unicodedata

import pytest
import spacy
from spacy.training import Example

import spacy_roleyner
from spacy_roleyner.descriptions.patterns import TYPES


def pipeline(lang, **config):
    nlp = spacy_roleyner.load(lang, exclude=["roleyner_wsd"])
    if lang == "ko":
        nlp.add_pipe("roleyner_ellipsis")
    nlp.add_pipe("roleyner_descriptions", config=config)
    return nlp


@pytest.fixture(scope="module")
def english():
    return pipeline("en")


@pytest.fixture(scope="module")
def korean():
    return pipeline("ko")


def units(nlp, text, entry=None):
    doc = nlp.make_doc(text)
    doc._.entry_word = entry
    return nlp(doc)._.descriptions


def triples(nlp, text):
    return [(one["title"], one["type"], one["value"]) for one in units(nlp, text)]


ENGLISH = {
    "DEFINITION": ("A kettle is {}.", "a pot for boiling water"),
    "FUNCTION": ("The function of a kettle is {}.", "to heat water"),
    "KIND": ("Kettles are divided into {}.", "electric and stove models"),
    "METHOD": ("It is made by {}.", "pressing steel"),
    "CHARACTER": ("It is characterized by {}.", "a long spout"),
    "OBJECTIVE": ("It is used for {}.", "tea"),
    "REASON": ("It whistles because {}.", "steam escapes"),
    "COMPONENT": ("It  consists (mostly) of {}.", "a body and a lid"),
    "PRINCIPLE": ("It works by {}.", "convection"),
    "ORIGIN": ("The name comes from {}.", "Old Norse"),
}
KOREAN = {
    "DEFINITION": ("주전자(酒煎子)는 {}이다.", "물을 끓이는 그릇"),
    "FUNCTION": ("{} 역할을 한다.", "물을 데우는"),
    "KIND": ("{}로 나뉜다.", "전기 주전자와 가스 주전자"),
    "METHOD": ("주전자를 닦는 방법은 {}.", "식초를 끓이는 것이다"),
    "CHARACTER": ("주전자의 특징은 {}.", "긴 부리이다"),
    "OBJECTIVE": ("{}에 쓰인다.", "요리"),
    "REASON": ("{} 때문에 뜨겁다.", "증기"),
    "COMPONENT": ("{}으로 구성된다.", "몸통과 뚜껑"),
    "PRINCIPLE": ("{}의 원리를 이용한다.", "대류"),
    "ORIGIN": ("이름은 {}에서 유래하였다.", "한자"),
}


@pytest.mark.parametrize(
    ("fixture", "title", "table"), [("english", "kettle", ENGLISH), ("korean", "주전자", KOREAN)]
)
def test_all_ten_types_come_under_the_entry(request, fixture, title, table):
    text = " ".join(frame.format(value) for frame, value in table.values())
    found = triples(request.getfixturevalue(fixture), text)
    assert [kind for kind in TYPES if (title, kind, table[kind][1]) not in found] == []


def test_the_fields(english):
    text = "Scale is a deposit. The method that removes scale is adding vinegar."
    assert units(english, text, "Kettle (pot)")[-1] == {
        "title": "Kettle",
        "type": "METHOD",
        "value": "adding vinegar",
        "v_title": "scale",
        "pattern_id": "method-1",
        "determin_word": ["remove"],
        "clue_word": ["add", "vinegar"],
        "genus": None,
        "start": 20,
        "end": len(text),
    }


@pytest.mark.parametrize(
    ("text", "defines"),
    [
        ("A toll is a fee.", True),
        ("A young cat is called a kitten.", True),
        ("Zorbix is a programming language.", True),
        ("The dog is a nuisance.", False),
        ("The weather is a problem.", False),
    ],
)
def test_the_concept_network_filters_definitions(english, text, defines):
    assert [kind for _, kind, _ in triples(english, text)] == ["DEFINITION"] * defines


@pytest.mark.parametrize(
    ("fixture", "text"),
    [
        ("english", "Malaria is not caused by bad air."),
        ("korean", "물은 탄소로 구성되지 않는다."),
        ("korean", "감기는 추위 때문에 생기는 것이 아니다."),
    ],
)
def test_a_denial_describes_nothing(request, fixture, text):
    assert triples(request.getfixturevalue(fixture), text) == []


def test_a_pronoun_means_what_was_last_defined(english):
    text = "A hammer is a tool. A nail is a thin metal pin. It is made of steel."
    assert triples(english, text)[-1] == ("nail", "COMPONENT", "steel")


def test_the_filter_can_be_turned_off():
    assert triples(pipeline("en", filter_definitions=False), "The dog is a nuisance.")


def test_decomposed_hangul(korean):
    found = triples(korean, unicodedata.normalize("NFD", "주전자는 몸통과 뚜껑으로 구성된다."))
    assert [kind for _, kind, _ in found] == ["COMPONENT"]


def test_the_users_patterns_are_saved(tmp_path):
    nlp, text = pipeline("en"), "Rust is blamed on damp air."
    pipe = nlp.get_pipe("roleyner_descriptions")
    assert triples(nlp, text) == []
    pipe.add_patterns([{"type": "REASON", "pattern": ["X", "blame", {"LOWER": "on"}, "Y"]}])
    nlp.to_disk(tmp_path)
    for one in nlp, spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp)):
        assert triples(one, text) == [("Rust", "REASON", "damp air")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"type": "WHY", "pattern": "X so Y"}, "one of: DEFINITION"),
        ({"type": "KIND", "pattern": "X be"}, "must have Y once"),
        ({"type": "KIND", "pattern": "X Y"}, "not one for the Matcher"),
        ({"type": "KIND", "pattern": ["X", {"COLOUR": 1}, "Y"]}, "not one for the Matcher"),
    ],
)
def test_a_faulty_pattern(english, row, message):
    with pytest.raises(ValueError, match=message):
        english.get_pipe("roleyner_descriptions").add_patterns([row])


@pytest.mark.parametrize(
    ("lang", "tagged", "unseen", "wanted"),
    [
        (
            "en",
            [
                ("Rust is blamed on damp air.", "Rust", "damp air"),
                ("Rot is pinned on fungi.", "Rot", "fungi"),
            ],
            "Smog was often blamed on coal.",
            ("Smog", "REASON", "coal"),
        ),
        (
            "ko",
            [
                ("홍수는 폭우에서 초래된다.", "홍수", "폭우"),
                ("녹은 습기에서 야기된다.", "녹", "습기"),
            ],
            "가뭄은 더위에서 초래되었다.",
            ("가뭄", "REASON", "더위"),
        ),
    ],
)
def test_patterns_are_induced_and_generalized(lang, tagged, unseen, wanted):
    nlp, examples = pipeline(lang, built_in_patterns=False), []
    for text, title, value in tagged:
        reference = nlp.make_doc(text)
        reference._.descriptions = [{"type": "REASON", "title": title, "value": value}]
        examples.append(Example(nlp.make_doc(text), reference))
    pipe = nlp.get_pipe("roleyner_descriptions")
    pipe.initialize(lambda: examples, nlp=nlp)
    assert ["|" in row["pattern"] for row in pipe.patterns] == [True]
    assert triples(nlp, unseen) == [wanted]


def test_it_needs_a_tagger():
    nlp = spacy.blank("en")
    nlp.add_pipe("roleyner_descriptions")
    assert nlp("")._.descriptions == []
    with pytest.raises(ValueError, match="Put roleyner_tagger before it"):
        nlp("A toll is a fee.")


def test_a_slot_may_follow_the_start_of_the_sentence():
    nlp = spacy_roleyner.load("en", exclude=["roleyner_wsd"])
    pipe = nlp.add_pipe("roleyner_descriptions")
    pipe.add_patterns([{"type": "REASON", "pattern": "^ X be often blame on Y"}])
    assert nlp("Rust is often blamed on damp air.")._.descriptions[0]["value"] == "damp air"
