"""What a pipe that is put first sees, with each of the two Chinese tokenizers."""

import pickle

import pytest
import spacy
from spacy.matcher import PhraseMatcher
from support import PAPER, entities, result, words

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer

TEXT = "医生邝岚舟在杭州的实践中学习。"
PATTERNS = [{"label": "JOB", "pattern": [{"ORTH": "医生"}]}, {"label": "SCHOOL", "pattern": "中学"}]


def with_words(name="zh", settings=None, **kwargs):
    tokenizer = {"@tokenizers": "roleyner.ChineseTokenizer.v1", **(settings or {})}
    return spacy_roleyner.load(name, config={"nlp": {"tokenizer": tokenizer}}, **kwargs)


def everything(doc):
    return result(doc), doc.user_data


def test_both_give_the_same_result(zh):
    assert everything(with_words()(TEXT)) == everything(zh(TEXT))


def test_by_default_a_first_pipe_sees_characters():
    nlp = spacy_roleyner.load("zh")
    nlp.add_pipe("entity_ruler", first=True).add_patterns(PATTERNS)
    assert entities(nlp(TEXT)) == [("邝岚舟", "PERSON"), ("杭州", "LOC"), ("中学", "SCHOOL")]


def test_with_words_a_first_pipe_sees_them_and_they_stay(zh):
    nlp = with_words()
    ruler = nlp.add_pipe("entity_ruler", first=True)
    ruler.add_patterns([*PATTERNS, {"label": "CITY", "pattern": "杭州"}])
    doc, matcher = nlp(TEXT), PhraseMatcher(nlp.vocab)
    assert words(doc) == words(zh(TEXT))
    assert entities(doc) == [("医生", "JOB"), ("邝岚舟", "PERSON"), ("杭州", "CITY")]
    matcher.add("WORK", [nlp.make_doc("实践")])
    assert [span.text for span in matcher(doc, as_spans=True)] == ["实践"]


@pytest.mark.parametrize("names", [["roleyner_reranker"], ["roleyner_ner", "roleyner_reranker"]])
def test_every_way_of_disabling_agrees(zh, names):
    nlp = with_words()
    with nlp.select_pipes(disable=names):
        selected = nlp(TEXT)
    assert everything(nlp(TEXT, disable=names)) == everything(selected)
    assert words(selected) == words(zh(TEXT)) == words(with_words(exclude=names)(TEXT))


@pytest.mark.parametrize("ruler", [False, True])
def test_the_models_run_once(monkeypatch, ruler):
    nlp, calls = with_words(), []
    if ruler:
        nlp.add_pipe("entity_ruler", first=True).add_patterns(PATTERNS)
    for name, methods in [("ner", ["propose"]), ("reranker", ["decide", "decide_after"])]:
        model = nlp.get_pipe(f"roleyner_{name}").get_model()
        for method in methods:
            run = getattr(model, method)
            monkeypatch.setattr(model, method, lambda *a, run=run: calls.append(run) or run(*a))
    assert len(nlp(TEXT).ents) == 2 + ruler
    assert [one.__name__ for one in calls] == ["decide_after"]


def test_it_runs_the_pipelines_own_models():
    nlp = with_words("zh_role_model")
    assert nlp.get_pipe("roleyner_ner").get_model().name == PAPER["roleyner_ner"]
    assert words(nlp.make_doc(TEXT * 2)) == ChineseAnalyzer(nlp).cut(TEXT * 2)


def test_its_words_and_the_components_both_hold_and_are_saved(tmp_path):
    (tmp_path / "words").write_text("舟在 ODD\n", encoding="utf-8")
    nlp = with_words(settings={"dictionary": str(tmp_path / "words")})
    nlp.tokenizer.add_words(["的实"])
    nlp.get_pipe("roleyner_ner").add_words(["中学"])
    nlp.to_disk(tmp_path / "saved")
    data = nlp.to_bytes()
    (tmp_path / "words").unlink()
    from_bytes = spacy.util.load_model_from_config(nlp.config).from_bytes(data)
    for copy in nlp, spacy.load(tmp_path / "saved"), from_bytes, pickle.loads(pickle.dumps(nlp)):
        assert {"舟在", "的实", "中学"} <= {*words(copy.make_doc(TEXT))}
        assert words(copy(TEXT)) == words(copy.make_doc(TEXT))
        assert "ODD" not in dict(entities(copy(TEXT))).values()
    alone = spacy.load(tmp_path / "saved", exclude=["roleyner_ner", "roleyner_reranker"])
    assert {"舟在", "的实", "中学"} <= {*words(alone(TEXT))}


def test_it_never_changes_the_components():
    nlp = with_words()
    nlp.tokenizer.add_words(["舟在", "的实"])
    nlp.get_pipe("roleyner_ner").add_words([("的实", "ODD")])
    assert ("的实", "ODD") in entities(nlp(TEXT))
    assert "舟在" not in ChineseAnalyzer(nlp).cut(TEXT)


@pytest.mark.parametrize("owner", ["tokenizer", "component"])
def test_a_ruler_that_is_put_first_still_matches_after_loading(tmp_path, owner):
    nlp = with_words()
    (nlp.tokenizer if owner == "tokenizer" else nlp.get_pipe("roleyner_ner")).add_words(["的实践"])
    nlp.add_pipe("entity_ruler", first=True).add_patterns([{"label": "P", "pattern": "的实践"}])
    nlp.to_disk(tmp_path)
    assert ("的实践", "P") in entities(spacy.load(tmp_path)(TEXT))


def test_a_copy_gives_the_same_when_a_ruler_takes_part_of_a_name():
    nlp, text = with_words(), "他在上海浦东发展银行学习云原生网关"
    nlp.tokenizer.add_words(["云原生网关"])
    nlp.add_pipe("entity_ruler", first=True).add_patterns([{"label": "CITY", "pattern": "上海"}])
    assert everything(nlp(nlp.make_doc(text).copy())) == everything(nlp(text))
    assert "云原生网关" in words(nlp(text))


def test_a_tokenizer_whose_own_models_are_gone_is_refused(tmp_path):
    config = {"nlp": {"tokenizer": {"@tokenizers": "roleyner.ChineseTokenizer.v1"}}}
    spacy.blank("zh", config=config).to_disk(tmp_path)
    (tmp_path / "tokenizer").rename(tmp_path / "elsewhere")
    with pytest.raises(FileNotFoundError, match="is missing"):
        spacy.load(tmp_path)


def test_a_copy_between_the_two_components_loses_nothing(zh):
    doc = zh(TEXT, disable=zh.pipe_names[1:]).copy()
    assert everything(zh(doc, disable=zh.pipe_names[:1])) == everything(zh(TEXT))
