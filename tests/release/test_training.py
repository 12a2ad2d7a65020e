"""Training, as the first release documents it: settings, readers, configs and users' models."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest
import spacy
import spacy.cli
import srsly
from release import corpora
from release.calls import MODELS, ROOT, blank, entities, model, reader, saved, words, write_rows
from release.corpora import write_lines
from spacy.tokens import Doc, DocBin
from spacy.training import Example

from spacy_roleyner.models import (
    EnglishTaggerModel,
    NerModel,
    RerankerModel,
    SenseModel,
    TaggerModel,
)

CONFIGS = """en_default en_relative_selection en_wiki ja_ellipsis ko_default ko_ellipsis
ko_hybrid_decider ko_news ko_two_view_hmm ko_word_class_hmm zh_default zh_news zh_role_model"""
PLAIN = {"word_lists": False}
PLAIN_KOREAN = {"word_lists": False, "clusters": False}


def spacy_command(line, config, *more):
    """`spacy train` or `spacy assemble`, in this process."""
    command, *arguments = line.split()
    arguments = [command, str(ROOT / "configs" / config), *arguments, *map(str, more)]
    assert not spacy.cli.app(arguments, standalone_mode=False)


def examples_for(nlp):
    if nlp.lang == "ko":
        return corpora.entity_examples(nlp, corpora.korean_lines(64))
    if nlp.lang == "en":
        return corpora.english_examples(nlp, 30)
    write_lines(Path("zh.txt"), corpora.chinese_lines(72))
    return list(reader("PeoplesDaily", path="zh.txt", encoding="utf-8")(nlp))


def train(lang, **components):
    nlp = blank(lang)
    for short, config in components.items():
        nlp.add_pipe(f"roleyner_{short}", config=config)
    examples = examples_for(nlp)
    nlp.initialize(lambda: examples)
    return nlp


def candidates(nlp, text):
    return nlp(text)._.entity_candidates


@pytest.fixture
def lists(folder):
    write_lines(folder / "words.txt", ["记者 50 n", "采访 9", "书店", "교수 9 job"])
    write_lines(folder / "names.txt", ["北京", "上海", "울산", *corpora.RARE_TOWNS])
    return {"words": ["words.txt"], **{kind: ["names.txt"] for kind in "abcd"}}


def test_any_labels_from_offsets():
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner", config={"model": PLAIN})
    rows = [
        ("他现任研发部总监。", 3, 8),
        ("她曾任市场部经理。", 3, 8),
        ("总工程师来了。", 0, 4),
    ] * 20
    examples = [
        Example.from_dict(nlp.make_doc(text), {"entities": [(start, end, "TITLE")]})
        for text, start, end in rows
    ]
    nlp.initialize(lambda: examples)
    before = nlp.get_pipe("roleyner_ner").to_bytes()
    nlp.update(examples[:2])
    assert nlp.get_pipe("roleyner_ner").to_bytes() == before
    assert entities(nlp("她现任销售部总监。")) == [("销售部总监", "TITLE")]
    # The bundled re-ranker leaves a label that it never learned as it is proposed.
    nlp.add_pipe("roleyner_reranker")
    assert entities(nlp("她现任销售部总监。")) == [("销售部总监", "TITLE")]


@pytest.mark.parametrize("name", ["zh-default", "ko-default", "en-default"])
def test_without_annotation_each_component_warns_and_keeps_its_model(name):
    nlp = saved(name)
    before = [pipe.to_bytes() for _, pipe in nlp.pipeline]
    nlp.initialize()
    bare = Doc(nlp.vocab, words=["a"])
    for pipe_name, pipe in nlp.pipeline:
        with pytest.warns(UserWarning, match=pipe_name):
            pipe.initialize(lambda: [Example(bare, bare)], nlp=nlp)
    assert [pipe.to_bytes() for _, pipe in nlp.pipeline] == before


@pytest.mark.parametrize(
    ("lang", "short", "name", "fixed"),
    [
        ("zh", "ner", "RoleCRF", PLAIN),
        ("zh", "reranker", "LearnedLattice", PLAIN),
        ("zh", "tagger", "ChineseTagger", {}),
        ("ko", "ner", "SyllableCRF", PLAIN_KOREAN),
        ("en", "tagger", "EnglishTagger", {"wordnet": "wordnet"}),
    ],
)
def test_epochs_and_seed(folder, lang, short, name, fixed):
    corpora.write_wordnet(folder / "wordnet")

    def weights(epochs, seed):
        earlier = {"ner": model("RoleCRF", **PLAIN)} if short == "reranker" else {}
        nlp = train(lang, **earlier, **{short: model(name, epochs=epochs, seed=seed, **fixed)})
        return nlp.get_pipe(f"roleyner_{short}").to_bytes()

    assert weights(2, 0) == weights(2, 0) not in (weights(3, 0), weights(2, 1))


@pytest.mark.parametrize(
    ("lang", "name", "fixed", "text"),
    [
        ("zh", "RoleCRF", {}, "记者在北京采访。"),
        ("ko", "SyllableCRF", {"clusters": False}, "울산"),
        ("ko", "WordClassHMM", {}, "교수는 울산에 갔다."),
        ("ko", "TwoViewHMM", {}, "교수는 울산에 갔다."),
    ],
)
def test_word_lists(lists, lang, name, fixed, text):
    without, listed = (train(lang, ner=model(name, word_lists=x, **fixed)) for x in (False, lists))
    assert candidates(without, text) != candidates(listed, text)


def test_clusters(folder):
    write_lines(folder / "clusters.txt", ["부산 1", "대구 1", "교수 2"])
    found = [
        candidates(train("ko", ner=model("SyllableCRF", word_lists=False, clusters=one)), "부산에")
        for one in (False, "clusters.txt")
    ]
    assert found[0] != found[1]


@pytest.mark.parametrize("recognizers", [False, True])
def test_recognizers(folder, recognizers):
    zh = train("zh", ner=model("RoleCRF", recognizers=recognizers, **PLAIN))
    assert (("48元", "MONEY") in entities(zh("价格达到48元。"))) == recognizers
    ko = train("ko", ner=model("SyllableCRF", recognizers=recognizers, **PLAIN_KOREAN))
    assert ("300원", "MONEY" if recognizers else "QUANTITY") in entities(ko("그는 300원을 냈다."))


def test_the_settings_of_the_role_model(folder):
    def labels(**settings):
        nlp = train("zh", ner=model("RoleModel", **settings), reranker=model("ClassBigram"))
        return {row[2] for row in candidates(nlp, "记者岑岚在桃桃县采访了两位学生。")}

    kinds = "chinese_person transliterated_person chinese_place transliterated_place organization"
    assert labels(paths=100, role_sets=kinds.split()) >= {"PERSON", "LOC"}
    assert labels(paths=1, role_sets=["chinese_place"]) == {"LOC"}
    with pytest.raises(ValueError, match="paths"):
        labels(paths=0)


def test_the_settings_of_the_two_views():
    settings = [
        *({"view": view} for view in ("forward", "backward", "both")),
        {"morpheme": 0.5, "feature": 0.5, "pos": 0.0, "root": 0.0},
        {"morpheme": 0.5, "feature": 0.0, "pos": 0.5, "root": 0.0},
        {"morpheme": 0.5, "feature": 0.0, "pos": 0.0, "root": 0.5},
    ]
    pipelines = [train("ko", ner=model("TwoViewHMM", **PLAIN, **one)) for one in settings]
    found = [candidates(nlp, "박지희 교수는 3월 5일 부산에 갔다.") for nlp in pipelines]
    assert all(found)
    assert len({*map(repr, found)}) == len(settings)


def test_the_entity_scorer():
    nlp = saved("zh-default", ner={"scorer": {"@scorers": "roleyner.EntityScorer.v1"}})
    lines = ["[张华平]PERSON等着你", "价格达到[48元]QUANTITY。", "昨天来到[北京]ORG"]
    scores = nlp.evaluate(corpora.entity_examples(nlp, lines))
    assert [scores[f"ents_{one}"] for one in "prf"] == pytest.approx([2 / 3] * 3)
    assert sorted(scores["ents_per_type"]) == ["LOC", "ORG", "PERSON", "QUANTITY"]


def test_the_scorers_of_tags_and_senses():
    nlp = saved("en-default")
    scores = nlp.evaluate(corpora.english_examples(nlp, 5))
    assert min(scores["tag_acc"], scores["sents_f"]) > 0.9
    assert {"pos_acc", "lemma_acc"} <= scores.keys()
    assert nlp.evaluate(corpora.sense_examples(nlp, 14))["sense_acc"] > 0.9


@pytest.mark.parametrize(
    ("name", "short"),
    [
        *product(["zh-default"], ["ner", "reranker", "tagger"]),
        ("en-seo", "wsd"),
        ("ko-lim", "ellipsis"),
    ],
)
def test_a_scorer_of_your_own(name, short):
    spacy.registry.scorers("my.Scorer.v1", func=lambda: lambda examples, **_: {"mine": 1.0})
    nlp = saved(name, **{short: {"scorer": {"@scorers": "my.Scorer.v1"}}})
    assert nlp.evaluate([Example.from_dict(nlp.make_doc("a"), {})])["mine"] == 1


@pytest.mark.parametrize("name", ["ClauseContext", "HybridDecider"])
def test_ellipses_are_learned_from_articles(folder, name):
    write_rows("articles.jsonl", corpora.articles(40), "cp949")
    read = reader("Articles", path="articles.jsonl", encoding="cp949")

    def weights(**settings):
        nlp = blank("ko")
        pipe = nlp.add_pipe("roleyner_ellipsis", config=model(name, **settings))
        nlp.initialize(lambda: read(nlp))
        assert nlp.evaluate(list(read(nlp)))["ellipsis_f"] > 0.6
        return pipe.to_bytes()

    assert weights(epochs=9, seed=0) not in (weights(epochs=8), weights(epochs=9, seed=1))


def test_japanese_ellipses_are_learned_over_a_parse():
    nlp = spacy.blank("ja", config={"nlp": {"tokenizer": {"@tokenizers": "spacy.Tokenizer.v1"}}})

    def parsed():
        return Doc(
            nlp.vocab,
            words="青葉 は 駅 だ 。 昨年 開業 し た 。".split(),
            spaces=[False] * 10,
            lemmas="青葉 は 駅 だ 。 昨年 開業 する た 。".split(),
            pos="PROPN ADP NOUN AUX PUNCT NOUN VERB AUX AUX PUNCT".split(),
            deps="nsubj case ROOT cop punct obl ROOT aux aux punct".split(),
            heads=[2, 0, 2, 2, 2, 6, 6, 6, 6, 6],
        )

    pipe, gold = nlp.add_pipe("roleyner_ellipsis"), parsed()
    gold._.ellipses = [{"start": 8, "end": 12, "role": "subject"}]
    nlp.initialize(lambda: [Example(parsed(), gold)] * 30)
    assert pipe(parsed())._.restored_text == "青葉は駅だ。青葉は昨年開業した。"


def test_patterns_are_induced():
    nlp = saved("en-default")
    nlp.remove_pipe("roleyner_descriptions")
    nlp.add_pipe("roleyner_descriptions", config={"built_in_patterns": False})
    examples = []
    for title in "crane", "ship", "beam":
        gold = nlp.make_doc(f"The {title} swims near the river.")
        gold._.descriptions = [{"type": "ORIGIN", "title": title, "value": "the river"}]
        examples.append(Example(nlp.make_doc(gold.text), gold))
    with nlp.select_pipes(enable="roleyner_descriptions"):
        nlp.initialize(lambda: examples)
    (unit,) = nlp("The bird swims near the marsh.")._.descriptions
    assert (unit["type"], unit["value"]) == ("ORIGIN", "the marsh")


def test_the_readers_of_entities(folder):
    nlp = blank("zh")
    write_lines(folder / "a.bio", ["張 B-PER", "華 I-PER", "來 O"], "big5")
    (example,) = reader("Columns", path="a.bio", encoding="big5")(nlp)
    assert entities(example.reference) == [("張華", "PER")]
    write_lines(folder / "daily.txt", corpora.chinese_lines(9), "gb18030")
    assert len([*reader("PeoplesDaily", path="daily.txt")(nlp)]) == 9
    assert len([*reader("PeoplesDaily", path="daily.txt", first_day=2, last_day=2)(nlp)]) == 3


def test_the_reader_of_texts(folder):
    for name in "plain", "wiki":
        (folder / name).mkdir()
    write_lines(folder / "one.txt", ["A café."], "cp1252")
    write_lines(folder / "plain" / "two.txt", ["A crane."])
    write_lines(
        folder / "wiki" / "wiki_00", ['<doc id="1" url="" title="B">', "B", "A bank.", "</doc>"]
    )
    texts = reader("Texts", path=["one.txt", "plain", "wiki"], encoding="cp1252")()
    assert [text.strip() for text in texts] == ["A café.", "A crane.", "A bank."]


@pytest.mark.parametrize("name", CONFIGS.split())
def test_a_config_is_where_it_was(name):
    config = spacy.util.load_config(ROOT / "configs" / f"{name}.cfg")
    assert config["nlp"]["lang"] == name[:2]


def test_the_workflows_keep_their_names():
    project = srsly.read_yaml(ROOT / "project.yml")
    names = {*project["workflows"], *(command["name"] for command in project["commands"])}
    documented = """zh zh-bundle zh-paper ko ko-bundle ko-papers ko-convert ko-cotrain ko-ellipsis
    ko-ellipsis-bundle ja-ellipsis en en-bundle en-count en-train en-paper qa qa-bundle"""
    assert {*documented.split()} <= names


@pytest.mark.parametrize(
    "config", ["zh_default", "zh_role_model", "ko_default", "ko_word_class_hmm", "ko_two_view_hmm"]
)
def test_spacy_train(folder, config):
    (folder / "corpus").mkdir()
    docs = [example.reference for example in examples_for(blank(config[:2]))]
    for name in "train", "dev":
        DocBin(docs=docs).to_disk(f"corpus/{name}.spacy")
    paths = "--paths.train corpus/train.spacy --paths.dev corpus/dev.spacy"
    # The bundled lists take seconds to read, and the tests of `roleyner train` read them.
    lists = ["--components.roleyner_ner.model.word_lists", "false"] * (config != "zh_role_model")
    spacy_command(f"train --output mine {paths}", f"{config}.cfg", *lists)
    assert spacy.load("mine/model-best").meta["performance"]["ents_f"] > 0.7


def test_a_frozen_component_keeps_its_model(folder):
    DocBin(docs=[one.reference for one in examples_for(blank("zh"))]).to_disk("train.spacy")
    config = blank("zh").config.merge(
        {
            "paths": {"train": "train.spacy", "dev": "train.spacy"},
            "nlp": {"pipeline": ["roleyner_ner", "roleyner_tagger"]},
            "components": {
                "roleyner_ner": {"source": str(MODELS / "zh-default")},
                "roleyner_tagger": {"factory": "roleyner_tagger"},
            },
            "training": {"frozen_components": ["roleyner_ner"], "max_steps": 1},
        }
    )
    config.to_disk("frozen.cfg")
    spacy_command("train --output mine", folder / "frozen.cfg")
    text = "张华平在雨燕号上等着你"
    assert candidates(spacy.load("mine/model-last"), text) == candidates(saved("zh-default"), text)


@pytest.fixture
def own_english(folder):
    corpora.write_wordnet(folder / "wordnet")
    write_lines(folder / "my-texts", corpora.topical_texts(280))


@pytest.mark.parametrize("config", ["en_default.cfg", "en_relative_selection.cfg"])
def test_senses_from_your_own_text_and_wordnet(own_english, config):
    spacy_command("assemble mine --paths.texts my-texts --paths.wordnet wordnet", config)
    nlp = spacy.load("mine")
    assert nlp("The bank swam the stream near the shore.")[1]._.sense == "bank%1:17:00::"
    assert nlp("The bank raised the interest near the loan.")[1]._.sense == "bank%1:21:00::"


def test_senses_from_a_tagged_corpus(own_english, folder):
    (folder / "semcor").mkdir()
    tagged = "<wf cmd=done pos=NN lemma=crane lexsn=1:06:00::>crane</wf>"
    sentence = ["<s snum=1>", "<wf cmd=ignore pos=DT>The</wf>", tagged, "<punc>.</punc>", "</s>"]
    write_lines(folder / "semcor" / "br-a01", sentence * 30)
    DocBin(docs=[one.reference for one in examples_for(blank("en"))]).to_disk("treebank.spacy")
    paths = "--paths.texts my-texts --paths.wordnet wordnet --paths.semcor semcor"
    spacy_command(f"assemble mine {paths} --paths.treebank treebank.spacy", "en_wiki.cfg")
    assert spacy.load("mine")("The crane.")[1]._.sense == "crane%1:06:00::"


def test_epochs_and_seed_of_senses(own_english):
    def weights(**settings):
        nlp = saved("en-seo")
        config = model("RelativeVectors", wordnet="wordnet", **settings)
        pipe = nlp.replace_pipe("roleyner_wsd", "roleyner_wsd", config=config)
        texts = reader("Texts", path="my-texts")
        pipe.initialize(lambda: corpora.sense_examples(nlp, 28), nlp=nlp, texts=texts)
        return pipe.to_bytes()

    assert weights(epochs=2, seed=0) not in (weights(epochs=3), weights(epochs=2, seed=1))


def test_assembling_the_ellipsis_models(folder):
    write_rows("articles.jsonl", corpora.articles(40))
    DocBin(docs=[blank("ko")("솔나리는 산에서 자란다.")]).to_disk("treebank.spacy")
    paths = "--paths.train articles.jsonl --paths.articles articles.jsonl"
    spacy_command(f"assemble mine {paths} --paths.treebank treebank.spacy", "ko_ellipsis.cfg")
    nlp = spacy.load("mine")
    assert "식물" in nlp.get_pipe("roleyner_ellipsis").entry_classes
    assert nlp("쑥은 식물이다. 가을에 캔다.")._.ellipses[-1]["role"] == "object"
    spacy_command("assemble paper", "ko_hybrid_decider.cfg")
    doc = spacy.load("paper")("탁서온은 한국의 화가이다. 1972년에 대학을 졸업하였다.")
    assert doc._.ellipses[-1]["decided_by"] != "context"


class Own:
    """What every model has. It remembers a text that it learned from, and saves that."""

    name = "my.Model.v1"
    labels = ("MINE",)

    def __init__(self):
        self.state = {}

    def get_state(self):
        return self.state

    def set_state(self, state):
        self.state = state

    def train(self, samples, candidates=None):
        first = samples[0]
        assert len(first.words) == len(first.tags)
        assert all(first.text[start:end] for start, end, _label in first.entities)
        self.state = {"text": first.text, "numbers": np.arange(3)}


class OwnProposer(Own):
    def propose(self, text, fixed):
        assert self.state["numbers"].tolist() == [0, 1, 2]
        return [[0, 2, "MINE", 0.5]], [(0, 2, "MINE", 0.25)]


class OwnReranker(Own):
    def decide(self, text, candidates, fixed):
        start, end, label, cost = candidates[0]
        return [text[:end], text[end:]], [(start, end, label, cost)]


class OwnTagger(Own):
    universal = ("NOUN",)

    @property
    def entity_tags(self):
        return {}

    def tag(self, text, tokens):
        assert tokens[-1, 0] + tokens[-1, 1] == len(text)
        return np.zeros(len(tokens), dtype=np.int32)


class OwnEnglishTagger(Own):
    @property
    def pairs(self):
        return [("NN", "NOUN")]

    def tag(self, tokens, marks):
        return [0] * len(tokens), [token == "Then" for token in tokens]

    def lemmatize(self, word, tag, pos):
        return word.lower()[:3]


class OwnSenses(Own):
    def train(self, texts, samples, read):
        (start, _end, key), text = samples[0].senses[0], next(iter(read(["Big cats"])))
        assert (texts, text.forms, text.lemmas) == (None, ["big", "cats"], ["big", "cat"])
        assert (text.parts, text.capitals, len(text.starts)) == (b"\1\1", b"\1\0", 2)
        assert key.startswith(samples[0].text.forms[start])
        self.state = {"key": "mine%1:05:00::"}

    def disambiguate(self, text, multiwords):
        return [(0, 1 + multiwords, self.state["key"], "mine.n.01", text.forms[-1])]


def own(kind, protocol):
    """The config of a model that has all the protocol's members, as they were at the release."""
    assert [name for name in dir(protocol) if name[0] != "_" and not hasattr(kind, name)] == []

    @spacy.registry.misc(f"my.{kind.__name__}.v1")
    def make():
        return kind()

    return {"model": {"@misc": f"my.{kind.__name__}.v1"}}


def test_chinese_models_of_your_own(folder):
    train(
        "zh",
        ner=own(OwnProposer, NerModel),
        reranker=own(OwnReranker, RerankerModel),
        tagger=own(OwnTagger, TaggerModel),
    ).to_disk("mine")
    nlp = spacy.load("mine")
    doc = nlp("你好世界啊")
    assert (words(doc), entities(doc)) == (["你好", "世界啊"], [("你好", "MINE")])
    assert (doc.ents[0]._.entity_score, doc[1].tag_, doc[1].pos_) == (0.5, "MINE", "NOUN")
    with nlp.select_pipes(enable="roleyner_ner"):
        assert nlp("你好世界啊").ents[0]._.entity_score == 0.25


def test_english_models_of_your_own(folder):
    nlp = train("en", tagger=own(OwnEnglishTagger, EnglishTaggerModel))
    pipe = nlp.add_pipe("roleyner_wsd", config=own(OwnSenses, SenseModel))
    pipe.initialize(lambda: corpora.sense_examples(nlp, 2), nlp=nlp)
    nlp.to_disk("mine")
    doc = spacy.load("mine")("Cats sleep Then wake")
    assert (doc[0].tag_, doc[0].pos_, doc[0].lemma_, len([*doc.sents])) == ("NN", "NOUN", "cat", 2)
    found = doc[1]._.sense, doc[1]._.synset, doc[1]._.relative
    assert found == ("mine%1:05:00::", "mine.n.01", "wake")
