"""The components, tokenizers and extensions, called as the first release documents them."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from importlib.metadata import entry_points, metadata

import pytest
import spacy
from release.calls import MODELS, blank, bundled, entities, model, saved, words
from release.corpora import write_lines
from spacy.tokens import Doc, Span, Token

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer

LABELS = {"PERSON", "LOC", "ORG", "DATE", "TIME", "MONEY", "PERCENT", "QUANTITY"}
TYPES = "DEFINITION FUNCTION KIND METHOD CHARACTER OBJECTIVE REASON COMPONENT PRINCIPLE ORIGIN"
ARTICLE = "탁서온은 한국의 화가이다. 1972년에 대학을 졸업하였다. 아버지는 어부였다."
FACTORIES = "ner reranker tagger wsd ellipsis descriptions".split()
REGISTERED = {
    "tokenizers": "PipelineTokenizer ChineseTokenizer KoreanTokenizer EnglishTokenizer",
    "scorers": "EntityScorer TagScorer SenseScorer EllipsisScorer",
    "readers": "PeoplesDaily Columns SemCor Texts Articles",
    "misc": "RoleModel ClassBigram RoleCRF LearnedLattice ChineseTagger SyllableCRF WordClassHMM "
    "TwoViewHMM EnglishTagger RelativeSelection RelativeVectors ClauseContext HybridDecider",
}


@pytest.mark.parametrize("registry", REGISTERED)
def test_registered_names_have_entry_points(registry):
    points = entry_points(group=f"spacy_{registry}")
    for name in (f"roleyner.{short}.v1" for short in REGISTERED[registry].split()):
        assert callable(points[name].load())
        assert callable(spacy.registry.get(registry, name))


def test_the_modules_that_the_releases_entry_points_named_still_import():
    points = entry_points(group="spacy_factories")
    for short in FACTORIES:
        assert callable(points[f"roleyner_{short}"].load())
    for module in "pipeline.factories", "pipeline.registry":
        import_module(f"spacy_roleyner.{module}")
    assert callable(import_module("spacy_roleyner.cli").main)


def test_the_extras():
    assert {"ko", "cluster", "neural", "dev", "bench"} <= {
        *metadata("spacy-roleyner").get_all("Provides-Extra")
    }


def test_spacy_finds_the_plugin_without_an_import():
    program = (
        "import spacy; nlp = spacy.blank('zh'); nlp.add_pipe('roleyner_ner');"
        "doc = nlp('\\u5f20\\u534e\\u5e73');"
        "assert doc.ents[0]._.entity_score and doc._.entity_candidates"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_the_extensions():
    on_doc = "descriptions entity_candidates entry_word entry_class ellipses restored_text".split()
    assert all(map(Doc.has_extension, on_doc))
    assert all(map(Token.has_extension, ["sense", "synset", "relative"]))
    assert Span.has_extension("entity_score")
    doc = spacy.blank("en")("word")
    assert (doc._.restored_text, doc[0]._.sense, doc[:]._.entity_score) == (None, None, None)


@pytest.mark.parametrize(
    ("lang", "pipes"), [("zh", "ner reranker tagger"), ("ko", "ner"), ("en", "tagger wsd")]
)
def test_load_has_its_pipes(lang, pipes):
    wanted = [f"roleyner_{short}" for short in pipes.split()]
    assert [name for name in bundled(lang).pipe_names if name in wanted] == wanted
    if lang != "en":
        assert {*bundled(lang).get_pipe("roleyner_ner").labels} >= LABELS


def test_load_passes_keywords_to_spacy():
    nlp = spacy_roleyner.load(lang="zh", exclude=["roleyner_tagger"])
    assert not nlp("张华平等着你").has_annotation("TAG")
    with pytest.raises(ValueError, match="xx"):
        spacy_roleyner.load("xx")


def test_chinese_words_tags_and_entities():
    doc = bundled("zh")("张华平等着你")
    assert (words(doc), entities(doc)) == (["张华平", "等", "着", "你"], [("张华平", "PERSON")])
    assert [(token.tag_, token.pos_) for token in doc[:2]] == [("nr", "PROPN"), ("v", "VERB")]
    assert 0 < doc.ents[0]._.entity_score <= 1
    assert (0, 3, "PERSON") in [(a, b, label) for a, b, label, _cost in doc._.entity_candidates]
    doc = bundled("zh")("張華平等著你\n")
    assert (words(doc), doc[-1].tag_) == (["張華平", "等", "著", "你", "\n"], "_SP")


def test_the_components_follow_spacys_own_tokenizer():
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner")
    doc = nlp("记者邝岚舟下午三点到了杭州")
    assert entities(doc) == [("邝岚舟", "PERSON"), ("下午三点", "TIME"), ("杭州", "LOC")]
    assert len(doc) == len(doc.text)
    nlp.add_pipe("roleyner_reranker")
    nlp.add_pipe("roleyner_tagger")
    nlp.initialize()
    first = nlp("张华平等着你")[0]
    assert (first.text, first.tag_) == ("张华平", "nr")


def test_the_pipeline_tokenizer_gives_characters_to_a_pipe_that_is_put_first():
    nlp = saved("zh-default")
    with nlp.select_pipes(disable=nlp.pipe_names):
        assert words(nlp("记者用MP3采访12人")) == [*"记者用", "MP3", *"采访", "12", "人"]
    ruler = nlp.add_pipe("entity_ruler", first=True)
    ruler.add_patterns([{"label": "MINE", "pattern": "平等"}])
    doc = nlp("张华平等着你")
    assert ("平等", "MINE") in entities(doc)


def test_a_later_ruler_can_overwrite():
    nlp = saved("zh-default")
    ruler = nlp.add_pipe("entity_ruler", config={"overwrite_ents": True})
    ruler.add_patterns([{"label": "MINE", "pattern": [{"TEXT": "张华平"}]}])
    assert entities(nlp("张华平等着你")) == [("张华平", "MINE")]


def test_the_reranker_carries_annotation_over_and_refuses_to_lose_tags():
    nlp = saved("zh-default")
    doc = Doc(nlp.vocab, words=[*"张华平等着你"], spaces=[False] * 6)
    doc.spans["mine"], doc.cats, doc.user_data["note"] = [doc[3:5]], {"news": 1.0}, "kept"
    doc.set_ents([], blocked=[doc[:3]], default="unmodified")
    doc = nlp(doc)
    assert (doc.spans["mine"][0].text, doc.cats, doc.ents) == ("等着", {"news": 1.0}, ())
    assert doc.user_data["note"] == "kept"
    with pytest.raises(ValueError, match="roleyner_reranker"):
        nlp(Doc(nlp.vocab, words=[*"张华平"], spaces=[False] * 3, tags=["x"] * 3))


def test_the_chinese_tokenizer(folder):
    write_lines(folder / "words.txt", ["着你"])
    nlp = blank("zh", "Chinese", dictionary="words.txt")
    doc = nlp("张华平等着你")
    assert (words(doc)[-1], doc.ents) == ("着你", ())
    nlp.tokenizer.add_words(["华平等"])
    nlp.to_disk("mine")
    (folder / "words.txt").unlink()
    assert words(spacy.load("mine")("张华平等着你")) == ["张", "华平等", "着你"]


def test_the_analyzer():
    analyzer = ChineseAnalyzer()
    assert analyzer.cut("张华平等着你") == ["张华平", "等", "着", "你"]
    assert analyzer.analyze("张华平等着你").entities == [(0, 3, "PERSON")]
    assert analyzer.analyze("你  我").words == ["你", "  ", "我"]
    analyzer.add_words(["云鹤糕", ("星桥", "BRAND")])
    with ThreadPoolExecutor(2) as threads:
        for cut, found in threads.map(analyzer.analyze, ["星桥卖雲鶴糕"] * 4):
            assert (cut, found[0]) == (["星桥", "卖", "雲鶴糕"], (0, 2, "BRAND"))
    assert ChineseAnalyzer(nlp=saved("zh-default")).analyze("雨燕号").entities == [(0, 3, "SHIP")]


def test_add_words():
    nlp = spacy_roleyner.load("zh")
    nlp.get_pipe("roleyner_ner").add_words(["云鹤糕", ("星桥", "BRAND"), ("lumo", "BRAND")])
    doc = nlp("星桥卖雲鶴糕")
    assert words(doc) == ["星桥", "卖", "雲鶴糕"]
    assert (doc.ents[0].label_, doc.ents[0]._.entity_score) == ("BRAND", 1)
    assert [text for text, label in entities(nlp("ＬＵＭＯ和Lumox")) if label == "BRAND"] == [
        "ＬＵＭＯ"
    ]


def test_a_dictionary_file(folder):
    lines = ["等着 5 n", "糕糕 nr", "饼饼 ns", "面面 nt", "星河 BRAND", "者在 0", "cold dog\tFOOD"]
    write_lines(folder / "words.txt", lines)
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner", config={"dictionary": "words.txt"})
    nlp.add_pipe("roleyner_reranker")
    doc = nlp("糕糕饼饼面面星河cold dog")
    assert [span.label_ for span in doc.ents] == ["PERSON", "LOC", "ORG", "BRAND", "FOOD"]
    assert words(nlp("记者在等着")) == ["记者", "在", "等着"]


@pytest.mark.parametrize(
    ("mode", "wanted"),
    [
        ("auto", ["달빛 마을에"]),
        ("expand", ["달빛 마을에"]),
        ("split", ["달빛 마을"]),
        ("contract", ["달빛"]),
        ("strict", []),
    ],
)
def test_alignment_mode(mode, wanted):
    nlp = saved("ko-default", ner={"alignment_mode": mode})
    doc = nlp.get_pipe("roleyner_ner")(Doc(nlp.vocab, words=["달빛", "마을에", "갔다"]))
    assert [span.text for span in doc.ents] == wanted


def test_korean_entities_and_morphemes():
    doc = bundled("ko")("탁서온이 부산에서 3만 원을 썼다.")
    assert entities(doc) == [("탁서온", "PERSON"), ("부산", "LOC"), ("3만 원", "MONEY")]
    assert (doc[-3].text, doc[-3].tag_, doc[-3].pos_, doc[-3].lemma_) == (
        "썼",
        "VV+EP",
        "VERB",
        "쓰",
    )
    assert words(blank("ko")("부산에 갔다")) == ["부산", "에", "갔", "다"]


def test_the_english_tagger():
    nlp = spacy.blank("en")
    nlp.add_pipe("roleyner_tagger")
    doc = nlp("The geese flew. We watched.")
    assert (doc[1].tag_, doc[1].pos_, doc[1].lemma_, len([*doc.sents])) == (
        "NNS",
        "NOUN",
        "goose",
        2,
    )
    assert len([*nlp("The geese\n\nflew away").sents]) == 2


@pytest.mark.parametrize(("name", "word"), [("zh-default", "会议"), ("en-seo", "crane")])
@pytest.mark.parametrize("overwrite", [False, True])
def test_overwrite(name, word, overwrite):
    nlp = saved(name, tagger={"overwrite": overwrite})
    doc = nlp.get_pipe("roleyner_tagger")(Doc(nlp.vocab, words=[word], tags=["MINE"]))
    assert (doc[0].tag_ == "MINE") != overwrite


def test_the_english_tokenizer_keeps_long_runs_whole():
    assert words(blank("en")("Don't" + "!" * 16)) == ["Do", "n't", "!" * 16]
    assert len(blank("en")("a-b," * 100)) == 1


def test_senses():
    doc = bundled("en")("They fished from the muddy bank of the river.")
    assert (doc[5]._.sense, doc[5]._.synset) == ("bank%1:17:01::", "bank.n.01")
    assert isinstance(doc[5]._.relative, str)
    assert [span.text for span in doc.spans["senses"]] == ["fished", "muddy", "bank", "river"]
    assert (doc.spans["senses"][2].kb_id_, doc[0]._.sense) == (doc[5]._.sense, None)


def test_senses_follow_any_tagger():
    nlp = spacy.blank("en")
    pipe = nlp.add_pipe("roleyner_wsd")
    for tags in {"tags": ["NNS"]}, {"pos": ["NOUN"]}:
        doc = pipe(Doc(nlp.vocab, words=["rivers"], lemmas=["river"], **tags))
        assert doc[0]._.synset == "river.n.01"


@pytest.mark.parametrize(("multiwords", "first"), [(True, "crane fly"), (False, "crane")])
def test_multiwords(multiwords, first):
    doc = saved("en-default", wsd={"multiwords": multiwords})("A crane fly landed.")
    assert doc.spans["senses"][0].text == first


def test_the_three_methods_of_relative_selection():
    text = "The crane lifted the bass near the bank. The mouse raised the plant."
    relatives = {
        tuple(
            t._.relative for t in saved("en-seo", wsd=model("RelativeSelection", method=one))(text)
        )
        for one in ("selection", "all_relatives", "unambiguous_relatives")
    }
    assert len(relatives) > 1


def test_restoring():
    nlp = spacy_roleyner.load("ko")
    nlp.add_pipe("roleyner_ellipsis")
    doc = nlp(ARTICLE)
    assert (doc.text, doc._.entry_word, doc._.entry_class) == (ARTICLE, "탁서온", "PERSON")
    assert doc._.restored_text == ARTICLE.replace("1972", "탁서온은 1972")
    (found,) = [one for one in doc._.ellipses if "졸업" in ARTICLE[one["start"] : one["end"]]]
    assert (found["role"], found["decided_by"]) == ("subject", "context")
    assert 0 < found["score"] <= 1
    assert {"PERSON", "OTHER"} <= {*nlp.get_pipe("roleyner_ellipsis").entry_classes}
    doc = nlp.make_doc("1985년에 개통되었다.")
    doc._.entry_word, doc._.entry_class = "가온역 (부산)", "OTHER"
    doc = nlp(doc)
    assert (doc._.restored_text, doc._.entry_class) == ("가온역은 1985년에 개통되었다.", "OTHER")


def test_the_papers_deciders_need_no_training():
    nlp = blank("ko")
    nlp.add_pipe("roleyner_ellipsis", config=model("HybridDecider"))
    found = {one["decided_by"] for one in nlp(ARTICLE)._.ellipses}
    assert set() < found <= {"sense_class", "case_frames", "maxent"}


def deciders(name, **settings):
    nlp = blank("ko")
    pipe = nlp.add_pipe("roleyner_ellipsis", config=model(name, **settings))
    pipe.from_disk(MODELS / "ko-lim" / "roleyner_ellipsis")
    doc = nlp(
        "솔나리는 산에서 자라는 식물이다. 들에서 자란다. 가을에 캔다. 비가 온다. 쌀을 팔았다."
    )
    return [one["decided_by"] for one in doc._.ellipses]


def test_the_settings_of_the_deciders():
    def hybrid(*names, **settings):
        return deciders("HybridDecider", deciders=[*names], **settings)

    assert len(deciders("ClauseContext", threshold=0.999)) < len(deciders("ClauseContext"))
    assert {*hybrid("maxent")} == {"maxent"}
    assert {*hybrid("sense_class", precision=0.1)} == {"sense_class"}
    assert hybrid("sense_class", precision=0.999) == []
    both = "sense_class", "maxent"
    vetoed = hybrid(*both, precision=0.1, negative_threshold=0.0, positive_threshold=1.0)
    assert len(vetoed) < len(hybrid(*both, precision=0.1, negative_threshold=1.0))
    passed = hybrid(*both, precision=0.999, positive_threshold=0.001)
    assert len(passed) > len(hybrid(*both, precision=0.999, positive_threshold=0.999))
    assert {*hybrid("case_frames")} == {"case_frames"}


@pytest.fixture(scope="module")
def describe():
    def run(text, patterns=(), **settings):
        nlp = blank("en")
        pipe = nlp.add_pipe("roleyner_descriptions", config=settings)
        pipe.add_patterns(patterns)
        tagged = bundled("en")(text)
        return pipe(Doc(nlp.vocab).from_bytes(tagged.to_bytes()))._.descriptions

    return run


def test_descriptions(describe):
    text = "A kettle is a pot for boiling water. It consists of a body and a lid."
    first, second = describe(text)
    assert [(one["title"], one["type"], one["value"]) for one in (first, second)] == [
        ("kettle", "DEFINITION", "a pot for boiling water"),
        ("kettle", "COMPONENT", "a body and a lid"),
    ]
    assert (first["genus"], second["genus"], second["v_title"]) == ("pot", None, None)
    assert (text[second["start"] : second["end"]], [*second["clue_word"]]) == (
        "It consists of a body and a lid.",
        ["body", "lid"],
    )
    assert first["pattern_id"] != second["pattern_id"]
    (unit,) = describe("The method that prevents a cold is to wash your hands.")
    assert (unit["type"], [*unit["determin_word"]]) == ("METHOD", ["prevent"])


def test_the_settings_of_descriptions(describe):
    assert describe("A kettle consists of a body.", built_in_patterns=False) == []
    assert describe("The dog is a nuisance.", filter_definitions=True) == []
    assert describe("The dog is a nuisance.", filter_definitions=False)[0]["type"] == "DEFINITION"


@pytest.mark.parametrize(
    ("pattern", "value"),
    [
        ("X be ADV* blame on Y", "damp air"),
        ('X be ADV+ "BLAMED" on|for Y', "damp air"),
        ("X be ADV? blame/VBN _ Y", "damp air"),
        ("X be ADV VBN Y:on Y", "on damp air"),
        (["X", "be", {"POS": "ADV", "OP": "*"}, "blame", "on", "Y"], "damp air"),
    ],
)
def test_the_notation_of_patterns(describe, pattern, value):
    rows = [{"id": "blame", "type": "REASON", "pattern": pattern}]
    (unit,) = describe("Rust is often blamed on damp air.", rows)
    assert (unit["pattern_id"], unit["value"]) == ("blame", value)


def test_a_pattern_that_opens_the_sentence(describe):
    rows = [{"id": "blame", "type": "REASON", "pattern": "^ for X , blame Y"}]
    found = describe("For rust, blame damp air. And for mud, blame rain.", rows)
    assert [one["value"] for one in found if one["pattern_id"] == "blame"] == ["damp air"]


def test_a_users_patterns_go_first():
    nlp = saved("ko-default")
    pipe = nlp.get_pipe("roleyner_descriptions")
    rows = [{"id": one, "type": one, "pattern": "Y Y:+ETM 덕분"} for one in TYPES.split()]
    pipe.add_patterns(rows)
    assert pipe.patterns[:10] == rows != pipe.patterns
    assert [one["type"] for one in nlp("풍년은 비가 온 덕분")._.descriptions] == TYPES.split()
