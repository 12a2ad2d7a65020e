"""The components among other pipes."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import distribution

import pytest
import spacy
from spacy.tokens import Doc, DocBin, Span, Token
from support import build, entities, result, words

import spacy_roleyner
from spacy_roleyner import ChineseAnalyzer

TEXT = "记者邝岚舟在杭州采访。张华平等着你。"
NAMES = [("邝岚舟", "PERSON"), ("杭州", "LOC"), ("张华平", "PERSON")]


def test_every_entry_point_is_registered_under_its_name():
    points = [one for one in distribution("spacy-roleyner").entry_points if "spacy_" in one.group]
    assert len(points) > 10
    for point in points:
        if point.group == "spacy_factories":
            assert spacy.Language.has_factory(point.name)
        else:
            assert spacy.registry.get(point.group[6:], point.name) is point.load()


def test_a_korean_pipeline_lacks_nothing_by_spacys_analysis():
    nlp = build("roleyner_ner", "roleyner_ellipsis", "roleyner_descriptions", lang="ko")
    assert not any(nlp.analyze_pipes()["problems"].values())


def test_components_work_without_an_import_and_load_late():
    program = (
        "import spacy, sys; nlp = spacy.blank('zh');"
        "assert not [name for name in sys.modules if name.startswith('spacy_roleyner.kernels')];"
        f"nlp.add_pipe('roleyner_ner'); assert len(nlp({TEXT!a}).ents) == 3"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_the_proposer_alone_keeps_the_tokens():
    doc = build("roleyner_ner")(TEXT)
    assert (words(doc), entities(doc)) == (list(TEXT), NAMES)
    assert [2, 5, "PERSON"] in [row[:3] for row in doc._.entity_candidates]
    assert all(0.5 < span._.entity_score <= 1 for span in doc.ents)


def test_a_blank_pipeline_gives_what_the_bundled_one_does(zh):
    doc, expected = build(*zh.pipe_names)(TEXT), zh(TEXT)
    assert (result(doc), doc.user_data) == (result(expected), expected.user_data)
    assert not any(zh.analyze_pipes()["problems"].values())


@pytest.mark.parametrize(
    ("mode", "names"),
    [("expand", ["邝岚舟在"]), ("contract", ["邝岚"]), ("strict", []), ("split", ["邝岚舟"])],
)
def test_entities_that_end_inside_a_token(mode, names):
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner", config={"alignment_mode": mode})
    doc = nlp(Doc(nlp.vocab, ["记者", "邝岚", "舟在", "采访"], [False] * 4))
    assert [span.text for span in doc.ents] == names


@pytest.mark.parametrize("place", ["roleyner_ner", "roleyner_reranker"])
def test_entities_of_another_pipe_are_kept(zh, place):
    nlp = build(*zh.pipe_names)
    ruler = nlp.add_pipe("entity_ruler", before=place, config={"overwrite_ents": True})
    ruler.add_patterns([{"label": "IDEA", "pattern": "平等", "id": "equality"}])
    doc = nlp(TEXT)
    assert [(span.text, span.id_) for span in doc.ents if span.label_ == "IDEA"] == [
        ("平等", "equality")
    ]
    assert entities(doc)[:2] == NAMES[:2]


def test_a_doc_made_earlier_gets_words_added_since():
    nlp = spacy_roleyner.load("zh")
    doc = nlp.make_doc(TEXT)
    assert not doc.ents
    nlp.get_pipe("roleyner_ner").add_words([("州采", "ODD")])
    assert ("州采", "ODD") in entities(nlp(doc))


def test_disabled_components_write_nothing(zh):
    assert not zh(TEXT, disable=zh.pipe_names[:2]).ents
    with zh.select_pipes(disable="roleyner_reranker"):
        assert words(zh(TEXT)) == list(TEXT)


def test_blocked_tokens_stay_blocked(zh):
    doc = zh.make_doc(TEXT)
    doc.set_ents([], blocked=[doc.char_span(6, 8)], default="unmodified")
    assert entities(zh(doc)) == [NAMES[0], NAMES[2]]


def test_nothing_on_a_doc_is_lost(zh):
    for kind in (Doc, Span, Token):
        kind.set_extension("note", default=None, force=True)
    doc = Doc(zh.vocab, list(TEXT), [False] * len(TEXT))
    doc.cats["news"], doc.user_data["id"] = 1.0, 7
    doc._.note, doc[1:4]._.note, doc[8]._.note = "doc", "span", "token"
    doc.spans["odd"] = [Span(doc, 7, 9, "ODD", kb_id="Q1")]
    doc[11].is_sent_start, doc[9].norm_ = True, "norm"
    doc = zh(doc)
    assert (doc.cats, doc.user_data["id"], doc._.note) == ({"news": 1.0}, 7, "doc")
    assert doc.char_span(1, 4)._.note == "span"
    assert doc.char_span(8, 9)[0]._.note == "token"
    assert doc.char_span(9, 10)[0].norm_ == "norm"
    assert [(one.text, one.label_, one.kb_id_) for one in doc.spans["odd"]] == [
        ("州采", "ODD", "Q1")
    ]
    assert [sentence.start_char for sentence in doc.sents] == [0, 11]


def test_tags_are_not_destroyed_in_silence():
    with pytest.raises(ValueError, match="before every pipe that annotates tokens"):
        build("roleyner_tagger", "roleyner_ner", "roleyner_reranker")(TEXT)


def test_the_tagger_keeps_tags_unless_told(zh):
    for overwrite, tag in [(False, "mine"), (True, "n")]:
        nlp = spacy.blank("zh")
        nlp.add_pipe("roleyner_tagger", config={"overwrite": overwrite})
        doc = nlp(Doc(nlp.vocab, ["记者", "来", "了"], [False] * 3, tags=["mine", "", ""]))
        assert [token.tag_ for token in doc[:2]] == [tag, "v"]


def test_a_second_run_changes_nothing(zh):
    assert result(zh(zh(TEXT))) == result(zh(TEXT))


def test_the_reranker_needs_the_proposer_first():
    with pytest.raises(ValueError, match="before='roleyner_reranker'"):
        build("roleyner_reranker", "roleyner_ner")(TEXT)


@pytest.mark.parametrize("row", [[0, 99, "ORG", 1.0], [2, 1, "ORG", 1.0], [0, 1, "ORG"], None])
def test_a_bad_candidate_is_refused(either, row):
    doc = either.make_doc(TEXT)
    doc._.entity_candidates = [row]
    with pytest.raises(ValueError, match="entity candidate"):
        either.get_pipe("roleyner_reranker")(doc)


def test_unsupported_languages():
    with pytest.raises(ValueError, match="does not support the language 'de'"):
        build("roleyner_ner", lang="de")
    with pytest.raises(ValueError, match="Choose from: zh"):
        spacy_roleyner.load("de")


@pytest.mark.parametrize("n_process", [1, 2])
def test_pipe_keeps_order_and_context(either, n_process):
    pairs = [(TEXT[i:], i) for i in range(len(TEXT) + 1)]
    found = either.pipe(pairs, as_tuples=True, n_process=n_process, batch_size=4)
    assert [(result(doc), i) for doc, i in found] == [(result(either(t)), i) for t, i in pairs]


def test_spawned_workers_have_the_users_words(tmp_path):
    (tmp_path / "main.py").write_text(
        "import multiprocessing, spacy_roleyner\n"
        "if __name__ == '__main__':\n"
        "    multiprocessing.set_start_method('spawn')\n"
        "    nlp = spacy_roleyner.load('zh')\n"
        "    nlp.get_pipe('roleyner_ner').add_words([('星桥', 'BRAND')])\n"
        "    for doc in nlp.pipe(['星桥在杭州'] * 2, n_process=2, batch_size=1):\n"
        "        print(*[span.label_ for span in doc.ents])\n",
        encoding="utf-8",
    )
    printed = subprocess.check_output([sys.executable, tmp_path / "main.py"], text=True)
    assert printed.splitlines() == ["BRAND LOC"] * 2


def test_threads_on_a_fresh_pipeline(zh):
    texts = [TEXT[i % 9 :] * (i % 7 + 1) for i in range(200)]
    nlp, analyzer = build(*zh.pipe_names), ChineseAnalyzer()
    with ThreadPoolExecutor(8) as executor:
        docs, cuts = executor.map(nlp, texts), executor.map(analyzer.cut, texts)
    for text, doc, cut in zip(texts, docs, cuts, strict=True):
        assert result(doc) == result(zh(text))
        assert cut == words(doc)


def test_a_doc_survives_docbin_and_json(zh):
    doc = zh(TEXT)
    data = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (copy,) = DocBin().from_bytes(data).get_docs(zh.vocab)
    assert [span._.entity_score for span in copy.ents] == [one._.entity_score for one in doc.ents]
    assert doc.to_json(["entity_candidates"])["_"]["entity_candidates"] == doc._.entity_candidates


def test_labels_outlive_a_memory_zone(zh):
    nlp = build(*zh.pipe_names)
    with nlp.memory_zone():
        inside = result(nlp(TEXT))
    assert result(nlp(TEXT)) == inside == result(zh(TEXT))


def test_the_tokenizer_cuts_as_the_reranker_does_and_sets_no_entities(zh, tmp_path):
    config = {"nlp": {"tokenizer": {"@tokenizers": "roleyner.ChineseTokenizer.v1"}}}
    nlp = spacy.blank("zh", config=config)
    assert (words(nlp(TEXT)), entities(nlp(TEXT))) == (words(zh(TEXT)), [])
    nlp.tokenizer.add_words(["着你"])
    nlp.to_disk(tmp_path)
    for copy in (spacy.load(tmp_path), spacy.blank("zh", config=config).from_bytes(nlp.to_bytes())):
        assert words(copy(TEXT))[-2] == "着你"


def test_the_analyzer():
    analysis = ChineseAnalyzer().analyze("张华平等着你")
    assert analysis.words == ["张华平", "等", "着", "你"]
    assert analysis.entities == [(0, 3, "PERSON")]
    with pytest.raises(ValueError, match="needs a pipeline with"):
        ChineseAnalyzer(build("roleyner_ner"))
