"""Zhang's role model and class-based lattice, trained on invented sentences."""

import pytest
import spacy
from support import PAPER, build, entities, words

from spacy_roleyner.zh.paper.role_sets import CHINESE_PERSON, CHINESE_PLACE, Role


def with_settings(paper, **settings):
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner", config={"model": {"@misc": PAPER["roleyner_ner"], **settings}})
    nlp.get_pipe("roleyner_ner").from_bytes(paper.get_pipe("roleyner_ner").to_bytes())
    return nlp


def proposed(nlp, text):
    return {(text[start:end], label) for start, end, label, _ in nlp(text)._.entity_candidates}


@pytest.mark.parametrize(
    ("role_set", "text", "entity"),
    [
        ("chinese_person", "记者邝岚棠在采访。", ("邝岚棠", "PERSON")),
        ("transliterated_person", "总统娃科维夫洛特访问了。", ("娃科维夫洛特", "PERSON")),
        ("chinese_place", "我们来到云桥岭镇，参观了。", ("云桥岭镇", "LOC")),
        ("transliterated_place", "总统访问了洛克维斯亚。", ("洛克维斯亚", "LOC")),
    ],
)
def test_each_role_model_finds_its_unlisted_names(paper, role_set, text, entity):
    assert entity in proposed(with_settings(paper, role_sets=[role_set]), text)
    assert entity not in proposed(with_settings(paper, role_sets=[]), text)


def test_an_organization_runs_over_a_place_and_keeps_its_words(paper):
    (span,) = paper("我们参观了云溪县钢铁公司。").ents
    assert (words(span), span.label_) == (["云溪县", "钢铁", "公司"], "ORG")


@pytest.mark.parametrize("cut", ["岑华平 等 着 你 。", "郗立明 天天 跑步 。", "大家 一律 平等 。"])
def test_names_and_words_compete(paper, cut):
    assert words(paper(cut.replace(" ", ""))) == cut.split()


def test_the_lattice_overrules_a_dear_candidate(paper):
    doc = paper.make_doc("天气很好。")
    doc._.entity_candidates = [[0, 3, "PERSON", 40.0]]
    doc = paper.get_pipe("roleyner_reranker")(doc)
    assert (words(doc), entities(doc)) == (["天气", "很", "好", "。"], [])


def test_more_paths_only_add_candidates(paper):
    text = "记者岑华平等着郗立明天天跑步。"
    one, many = (proposed(with_settings(paper, paths=paths), text) for paths in (1, 8))
    assert one
    assert one <= many


def test_names_are_spelled_as_roles():
    assert CHINESE_PERSON.spell("老岑") == [Role.PREFIX, Role.SURNAME]
    assert CHINESE_PERSON.spell("岑立明") == [Role.SURNAME, Role.GIVEN_HEAD, Role.GIVEN_TAIL]
    assert CHINESE_PLACE.spell("青溪县") == [Role.HEAD, Role.TAIL, Role.SUFFIX]


@pytest.mark.parametrize("settings", [{"paths": 0}, {"role_sets": ["animal"]}])
def test_bad_settings(paper, settings):
    with pytest.raises(ValueError, match=r"paths is 0|no role set 'animal'"):
        with_settings(paper, **settings)


@pytest.mark.parametrize("factories", [["roleyner_ner"], PAPER])
def test_the_bundled_tables_get_the_papers_example(factories):
    doc = build(*factories, models=PAPER)("张华平等着你")
    assert entities(doc) == [("张华平", "PERSON")]
    assert words(doc)[-3:] == ["等", "着", "你"]


def test_its_costs_are_not_for_another_reranker(paper):
    nlp = with_settings(paper)
    nlp.add_pipe("roleyner_reranker")
    with pytest.raises(ValueError, match="Train the two components together"):
        nlp("你好")
