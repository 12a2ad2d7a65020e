"""The plugin beside other pipelines and other plugins."""

import subprocess
import sys

import pytest
import spacy
from spacy.tokens import DocBin
from support import build

import spacy_roleyner
from spacy_roleyner.bulk.json_rows import render_json

TEXTS = {
    "zh": "记者邝岚舟买了三张票。",
    "ko": "해일은 파도이다. 1972년에 부산에서 지진 때문에 생겼다.",
    "en": "A quokka is a wallaby. The geese were outflown.",
}
MORE = {
    "zh": [],
    "ko": ["roleyner_ellipsis", "roleyner_descriptions"],
    "en": ["roleyner_descriptions"],
}


def python(program):
    return subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)


@pytest.mark.parametrize("lang", TEXTS)
def test_sourced_components_write_to_the_docs_own_vocab(lang):
    source = spacy_roleyner.load(lang)
    for factory in MORE[lang]:
        source.add_pipe(factory)
    copies = [build(lang=lang), build(lang=lang)]
    for nlp in copies:
        for name in source.pipe_names:
            nlp.add_pipe(name, source=source)
    # The pipes are shared, so each pipeline meets caches that another has filled.
    docs = [nlp(TEXTS[lang]) for nlp in (copies[0], source, copies[1])]
    stored = DocBin(docs=docs, store_user_data=True).to_bytes()
    docs += DocBin().from_bytes(stored).get_docs(build(lang=lang).vocab)
    assert len({render_json(doc, {}) for doc in docs}) == 1


def test_an_installed_plugin_claims_no_extension_until_it_is_imported():
    done = python(
        "import spacy, sys; from spacy.tokens import Doc, Span, Token; spacy.blank('de');"
        "assert 'spacy_roleyner' not in sys.modules;"
        "Token.set_extension('sense', default='theirs'); import spacy_roleyner;"
        "assert Token.has_extension('synset') and Span.has_extension('entity_score');"
        "nlp = spacy.blank('en'); assert nlp('a')[0]._.sense == 'theirs';"
        "nlp.add_pipe('roleyner_wsd')"
    )
    assert done.returncode == 0, done.stderr
    assert "writes token._.sense, which other code has registered too" in done.stderr


def test_a_component_brings_its_extensions_without_an_import():
    done = python(
        "import spacy; nlp = spacy.blank('zh'); nlp.add_pipe('roleyner_ner');"
        f"assert nlp({TEXTS['zh']!a}).ents[0]._.entity_score > 0.5"
    )
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("model", ["roleyner.TwoViewHMM.v1", "roleyner.WordClassHMM.v1"])
def test_the_korean_papers_models_work_at_once(model, tmp_path):
    nlp = build("roleyner_ner", lang="ko", models={"roleyner_ner": model})
    assert "PERSON" in nlp.get_pipe("roleyner_ner").labels
    nlp.to_disk(tmp_path)
    for one in nlp, spacy.load(tmp_path):
        assert [span.label_ for span in one("김민수 교수는 부산에 갔다.").ents] == ["PERSON", "LOC"]
