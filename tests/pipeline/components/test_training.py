import random
from dataclasses import replace

import pytest
import spacy
from spacy.training import Example
from support import (
    PAPER,
    ROOT,
    build,
    entities,
    marked,
    offset_examples,
    result,
    run,
    tagged_examples,
    tagged_lines,
    words,
)

from spacy_roleyner.pipeline.doc.examples import make_examples

FACTORIES = "roleyner_ner", "roleyner_reranker", "roleyner_tagger"


def job_lines():
    pick = random.Random(0).choice
    return [
        f"{pick(['他', '她', '此人'])}{pick(['现任', '曾任', '担任'])}"
        f"[{pick(['华东', '海外', '西部'])}{pick(['市场', '研发', '销售'])}部"
        f"{pick(['副总经理兼首席工程师', '高级主管', '总监'])}]TITLE，"
        f"{pick(['感到', '显得'])}[{pick(['高兴', '疲惫', '紧张'])}]FEELING。"
        for _ in range(120)
    ]


def without_lists(seed=0):
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner", config={"model": {"word_lists": False, "seed": seed}})
    return nlp


@pytest.mark.parametrize("factories", [FACTORIES[:1], FACTORIES[:2]])
def test_any_labels_from_offsets_alone(factories):
    nlp = build(*factories)
    nlp.initialize(lambda: offset_examples(nlp, job_lines()))
    assert nlp.get_pipe("roleyner_ner").labels == ("FEELING", "TITLE")
    doc = nlp("她曾任北方财务部副总经理兼首席工程师，感到高兴。")
    assert entities(doc) == [("北方财务部副总经理兼首席工程师", "TITLE"), ("高兴", "FEELING")]
    assert ("感到" in words(doc)) == (len(factories) == 2)


def test_words_names_and_tags_together():
    nlp = build(*FACTORIES)
    examples = tagged_examples(nlp)
    nlp.initialize(lambda: examples[:300])
    scores = nlp.evaluate(examples[300:])
    assert min(scores["ents_f"], scores["token_f"], scores["tag_acc"]) > 0.97


def test_the_seed_decides_the_model():
    def train(seed):
        nlp = without_lists(seed)
        nlp.initialize(lambda: tagged_examples(nlp, 100))
        return nlp.get_pipe("roleyner_ner").to_bytes()

    assert train(1) == train(1) != train(2)


def test_one_example_is_enough_to_run():
    nlp = without_lists()
    nlp.initialize(lambda: offset_examples(nlp, ["他很[高兴]FEELING。"]))
    assert nlp.get_pipe("roleyner_ner").labels == ("FEELING",)
    assert nlp("他很高兴。").text == "他很高兴。"


def test_a_bare_initialize_keeps_the_bundled_models(zh):
    nlp = build(*FACTORIES)
    nlp.initialize()
    assert result(nlp("张华平等着你")) == result(zh("张华平等着你"))


def test_examples_without_entities_are_reported():
    nlp = without_lists()
    with pytest.warns(UserWarning, match="None of the 1 examples has entities"):
        nlp.initialize(lambda: [Example.from_dict(nlp.make_doc("你好"), {})])


def test_streaming_without_a_corpus_is_reported():
    nlp = without_lists()
    nlp.config["training"]["max_epochs"] = -1
    with pytest.warns(UserWarning, match="only the first 100"):
        nlp.initialize(lambda: tagged_examples(nlp, 20))


def test_the_reranker_cannot_learn_without_the_proposer():
    nlp = build("roleyner_reranker", models=PAPER)
    with pytest.raises(ValueError, match="Add that pipe first"):
        nlp.initialize(lambda: tagged_examples(nlp, 20))


def test_the_scorer_counts_characters_not_tokens(zh):
    lines = ["[张华平]PERSON等着你", "你去过[杭州]ORG吗", "票价48元"]
    scores = zh.evaluate(offset_examples(spacy.blank("zh"), lines))
    assert (scores["ents_p"], scores["ents_r"]) == (0.5, 0.5)
    assert sorted(scores["ents_per_type"]) == ["LOC", "ORG", "PERSON"]


class FirstCharacter:
    name, labels = "tests.FirstCharacter.v1", ("FIRST",)

    def train(self, samples):
        pass

    def propose(self, text, fixed):
        return [[0, 1, "FIRST", 0.0]], [(0, 1, "FIRST", 1.0)]


def test_a_users_own_model():
    spacy.registry.misc(FirstCharacter.name, func=FirstCharacter)
    nlp = build("roleyner_ner", models={"roleyner_ner": FirstCharacter.name})
    nlp.initialize(lambda: tagged_examples(nlp, 5))
    assert entities(nlp("你好")) == [("你", "FIRST")]


@pytest.mark.parametrize("config", ["zh_default.cfg", "zh_role_model.cfg"])
def test_spacy_train(tmp_path, config):
    corpus = tmp_path / "corpus.txt"
    corpus.write_text("\n".join(tagged_lines()), encoding="utf-8")
    for name, days in [("train", "1-2"), ("dev", "3")]:
        run(
            "convert",
            corpus,
            tmp_path / f"{name}.spacy",
            "--input-format=peoples-daily",
            "--days",
            days,
        )
    paths = ["--paths.train", "train.spacy", "--paths.dev", "dev.spacy"]
    done = run("train", ROOT / "configs" / config, "-o", ".", *paths, module="spacy", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    scores = spacy.load(tmp_path / "model-best").meta["performance"]
    assert min(scores["ents_f"], scores["token_f"]) > 0.9


def train_on_rival_sources(sources, **settings):
    """Each corpus gives the same words a label of its own."""
    nlp = without_lists()
    nlp.config["initialize"]["components"]["roleyner_ner"] = settings
    samples = [
        replace(marked(f"他{number}岁，很[高兴]{label}。"), source=source)
        for number in range(60)
        for source, label in zip(sources, ["FIRST", "SECOND"], strict=True)
    ]
    nlp.initialize(lambda: make_examples(nlp, samples))
    return entities(nlp("他7岁，很高兴。"))[0][1]


def test_the_main_corpus_is_the_unmarked_or_the_named_one():
    assert train_on_rival_sources(["a", ""]) == "SECOND"
    assert train_on_rival_sources(["a", "b"], main_source="b") == "SECOND"
    assert train_on_rival_sources(["a", ""], main_source="a") == "FIRST"
    with pytest.warns(UserWarning, match="'a' is taken as the main one"):
        assert train_on_rival_sources(["a", "b"]) == "FIRST"
    with pytest.raises(ValueError, match="main_source is 'c'"):
        train_on_rival_sources(["a", "b"], main_source="c")


def test_a_switched_off_pipe_is_not_initialized_again():
    nlp = without_lists()
    for stage, enabled in ("before_init", False), ("after_init", True):
        switch = {"@callbacks": "roleyner.SwitchPipes.v1", "names": ["roleyner_ner"]}
        nlp.config["initialize"][stage] = switch | {"enabled": enabled}
    nlp.initialize(lambda: offset_examples(nlp, ["他很[高兴]FEELING。"]))
    assert entities(nlp("他在杭州")) == [("杭州", "LOC")]
