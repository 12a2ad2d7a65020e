"""`roleyner_sentences`, and the components that follow its rules."""

import pickle

import pytest
import spacy
from release.calls import MODELS
from spacy.tokens import Doc, Span
from spacy.training import Example

import spacy_roleyner
from spacy_roleyner.qa import AnswerIndex

CHINESE = ["雨停了。", "“走吧。”他说。", "《工作纪要》随后发布。"]
KOREAN = ["피고는 2021. 3. 15. 계약을 해지하였다.", "행사가 열린다.", "강연회는 무료이다."]
WRAPPED = {
    "en": "A tsunami is a large wave in the sea. It is usually caused by an earthquake in the\n"
    "Pacific Ocean near Japan.",
    "ko": "해일은 바다에서 생기는 큰 파도이다. 주로 바다 밑에서 일어나는 지진\n때문에 발생한다.",
}
TITLES = {"en": "Tsunami", "ko": "해일"}


def sentences(doc):
    return [one.text.strip() for one in doc.sents]


def blank(lang):
    nlp = spacy.blank(lang)
    nlp.add_pipe("roleyner_sentences")
    return nlp


def describe(nlp, text):
    doc = nlp.make_doc(text)
    doc._.entry_word = TITLES[nlp.lang]
    return nlp(doc)


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_loaded_pipeline_has_sentences(zh, n_process):
    docs = zh.pipe(["".join(CHINESE), "雨停了", "雨", ""], n_process=n_process)
    assert [*map(sentences, docs)] == [CHINESE, ["雨停了"], ["雨"], []]


@pytest.mark.parametrize("name", ["ko", "ko_word_class_hmm", "ko_roleyner_ellipsis"])
def test_korean_needs_no_space_after_a_stop(name):
    assert sentences(spacy_roleyner.load(name)("{} {}{}".format(*KOREAN))) == KOREAN


def test_it_takes_any_tokens_and_is_saved_and_pickled(tmp_path):
    blank("zh").to_disk(tmp_path)
    for nlp in spacy.load(tmp_path), pickle.loads(pickle.dumps(blank("zh"))):
        assert sentences(nlp("".join(CHINESE))) == CHINESE


def test_every_token_is_decided_and_whitespace_stays_behind(zh):
    doc = zh("雨停了。\n\n  走吧。")
    assert [one.text for one in doc.sents] == ["雨停了。\n\n  ", "走吧。"]
    for one in doc, zh("雨停了"), zh("雨停了，" * 200):
        assert None not in [token.is_sent_start for token in one]


def test_starts_that_are_set_stay():
    nlp = blank("zh")
    doc = nlp.make_doc("好。走，快。来")
    doc[2].is_sent_start, doc[4].is_sent_start = False, True
    assert sentences(nlp(doc)) == ["好。走，", "快。", "来"]


def test_a_parse_stays():
    nlp = blank("zh")
    doc = Doc(nlp.vocab, [*"好。走"], [False] * 3, heads=[0, 0, 0], deps=["ROOT", "punct", "conj"])
    assert sentences(nlp(doc)) == ["好。走"]


def test_no_sentence_starts_inside_an_entity():
    nlp = blank("zh")
    doc = nlp.make_doc("看加油！少年。好")
    doc.ents = [Span(doc, 1, 6, "WORK")]
    assert sentences(nlp(doc)) == ["看加油！少年。", "好"]


def test_it_is_scored_whatever_the_gold_tokens():
    nlp = blank("zh")
    gold = Doc(nlp.vocab, ["雨停了。", "走，", "快。"], [False] * 3, sent_starts=[True] * 3)
    scores = nlp.evaluate([Example(nlp.make_doc(gold.text), gold)])
    assert (scores["sents_p"], scores["sents_r"]) == pytest.approx((1 / 2, 1 / 3))


def test_another_language_is_refused():
    with pytest.raises(ValueError, match="zh, ko, en"):
        blank("de")


@pytest.mark.parametrize(
    "wanted",
    [
        ["It uses a keyring (a.k.a. Trust Store) from the vendor.", "See Fig. 3 for the wiring."],
        ['He came and it all worked out."\n', "He has been praised for it."],
        ["1. Open the lid.", "2. Ask J. R. Hartley."],
        ["Bring these:\n", "- a tent\n", "- two ropes"],
        WRAPPED["en"].replace("sea. ", "sea.|").split("|"),
    ],
)
def test_the_english_tagger_follows_the_rules(en, wanted):
    added = spacy.blank("en")
    added.add_pipe("roleyner_tagger")
    text = " ".join(wanted).replace("\n ", "\n")
    for nlp in en, added:
        assert sentences(nlp(text)) == [one.strip() for one in wanted]


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_wrapped_text_is_described_and_restored_as_unwrapped_text_is(lang):
    nlp = spacy_roleyner.load(lang, exclude=["roleyner_wsd"])
    for name in ["roleyner_ellipsis"] * (lang == "ko") + ["roleyner_descriptions"]:
        nlp.add_pipe(name)
    wrapped, plain = (describe(nlp, WRAPPED[lang].replace("\n", gap)) for gap in "\n ")
    assert len(plain._.descriptions) == 2
    assert wrapped._.descriptions == plain._.descriptions
    assert wrapped._.ellipses == plain._.ellipses
    if lang == "ko":
        assert wrapped._.restored_text.replace("\n", " ") == plain._.restored_text != plain.text


@pytest.mark.parametrize(
    ("lang", "question"), [("en", "What causes a tsunami?"), ("ko", "해일은 왜 발생하나요?")]
)
def test_the_index_answers_with_a_whole_wrapped_sentence(lang, question, tmp_path):
    with AnswerIndex(tmp_path / "kb.db", lang=lang) as index:
        index.add([{"id": "1", "title": TITLES[lang], "text": WRAPPED[lang]}])
        assert index.ask(question)[0].sentence == WRAPPED[lang].partition(". ")[2]


def test_descriptions_keep_to_the_docs_own_starts(en):
    doc = en.make_doc("Hello there a tsunami is a large wave in the sea.")
    doc[2].is_sent_start = True
    nlp = spacy.blank("en")
    for name in "roleyner_tagger", "roleyner_descriptions":
        nlp.add_pipe(name)
    assert [
        one["start"] for one in nlp(Doc(nlp.vocab).from_bytes(doc.to_bytes()))._.descriptions
    ] == [12]


def test_the_choice_of_rules_is_saved(tmp_path):
    text, new = "Bring these\nTents\nRopes", spacy.blank("en")
    new.add_pipe("roleyner_tagger")
    for nlp, count in (new, 3), (spacy.load(MODELS / "en-default"), 1):
        nlp.to_disk(tmp_path / str(count))
        assert len(sentences(spacy.load(tmp_path / str(count))(text))) == count
