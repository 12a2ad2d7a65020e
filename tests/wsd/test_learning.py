import math
import shutil
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
import spacy
from small_wordnet import BIRD, HOIST, topical_texts
from spacy.tokens import Span
from spacy.training import Example
from support import ROOT, run, train_senses

from spacy_roleyner.io.storage import pack, unpack
from spacy_roleyner.wsd.matrix import count_pairs
from spacy_roleyner.wsd.paper import METHODS, relatives_of

PAPER = "roleyner.RelativeSelection.v1"
CRANES = {"The crane laid an egg in the nest.": BIRD, "The crane lifted a beam of steel.": HOIST}


def cranes(nlp):
    return {text: nlp(text)[1]._.sense for text in CRANES}


def read_terms(nlp, texts):
    pipe = nlp.get_pipe("roleyner_wsd")
    return [pipe._model._reader.terms(pipe._reader.read(nlp(text), "")[0]) for text in texts]


def test_the_default_learns_from_a_wordnet_and_raw_text_alone(small_en):
    assert cranes(small_en) == CRANES
    assert [token._.synset for token in small_en("A lofty crane fly")[1:3]] == [
        "lofty.s.01",
        "crane_fly.n.01",
    ]


@pytest.mark.parametrize("method", METHODS)
def test_each_of_the_papers_methods(en, wordnet, method):
    nlp = train_senses(en, topical_texts, PAPER, wordnet=str(wordnet), method=method)
    assert cranes(nlp) == CRANES
    assert nlp(next(iter(CRANES)))[1]._.relative in ("stork", "bird")


def test_table_1_gives_hypernyms_and_siblings(seo):
    lexicon = seo.get_pipe("roleyner_wsd")._model._lexicon
    found = relatives_of(lexicon, lexicon.find_sense(BIRD))
    assert list(map(lexicon.lemma, found)) == ["animal", "bird", "stork"]


def test_the_divergence_is_its_definition(seo):
    model = seo.get_pipe("roleyner_wsd")._model
    stork, *others = (model._lexicon.find(word, "n") for word in ("stork", "egg", "bird", "ship"))
    rows = model._matrix[[stork, *others]].toarray() * (model._frequencies > 10)
    p, *rest = rows / rows.sum(axis=1, keepdims=True)
    wanted = [
        sum(x * math.log(2 * x / (a + b)) for a, b in zip(p, q, strict=True) for x in (a, b) if x)
        for q in rest
    ]
    assert model._divergences(stork, np.array(others)) == pytest.approx(wanted, abs=1e-5)


def test_the_matrix_counts_pairs_in_sentences_and_can_forget(seo):
    texts = list(topical_texts(10))
    wanted = Counter(
        pair
        for terms in read_terms(seo, texts)
        for pair in combinations(sorted(terms.entries[terms.entries >= 0].tolist()), 2)
    )
    joined = read_terms(seo, ["\n\n".join(texts)])
    assert dict(count_pairs(joined, 50)[1].todok()) == wanted
    pruned = dict(count_pairs(joined, 50, most_pairs=10)[1].todok())
    assert 0 < len(pruned) < len(wanted)
    assert min(pruned.values()) > min(wanted.values())


def sense_examples(en, rows):
    examples = []
    for text, key in rows:
        reference = en.make_doc(text)
        reference.spans["senses"] = [Span(reference, 2, 3, kb_id=key)]
        examples.append(Example(en.make_doc(text), reference))
    return examples


def test_tagged_examples_teach_collocations(en, wordnet):
    rows = {"Our paper crane is here.": BIRD, "Our tower crane is here.": HOIST}
    examples = sense_examples(en, [*rows.items()] * 20)
    nlp = train_senses(en, topical_texts, examples=examples, wordnet=str(wordnet))
    assert {text: nlp(text)[2]._.sense for text in rows} == rows
    assert nlp.evaluate(sense_examples(en, rows.items()))["sense_acc"] == 1


def test_keys_of_another_wordnet_are_refused(en, wordnet):
    examples = sense_examples(en, [("Our paper crane", "crane%1:99:07::")])
    with pytest.raises(ValueError, match="only 0 of the 1 sense keys"):
        train_senses(en, topical_texts, examples=examples, wordnet=str(wordnet))


def test_the_bundled_vectors_are_refused_for_another_wordnet(en, wordnet):
    examples = sense_examples(en, [("Our paper crane", BIRD)])
    with pytest.raises(ValueError, match="is another WordNet"):
        train_senses(en, None, examples=examples, wordnet=str(wordnet))


def test_a_model_file_with_another_wordnet_is_refused(en, small_en):
    pipe = small_en.get_pipe("roleyner_wsd")
    other = unpack(en.get_pipe("roleyner_wsd").to_bytes())
    tables = {key: value for key, value in other.items() if "/wordnet/" in key}
    with pytest.raises(ValueError, match="built on another WordNet"):
        pipe.from_bytes(pack(unpack(pipe.to_bytes()) | tables))


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("index.sense", None, "lacks index.sense"),
        ("data.noun", lambda text: text[: text.rindex("\n000")], "do not belong together"),
        ("data.verb", lambda text: text + "00009999 29 v", r"data\.verb, line 4"),
        ("index.sense", lambda text: text.replace("00000300", "00000301"), "do not belong"),
    ],
)
def test_a_broken_wordnet_is_named(en, wordnet, tmp_path, name, change, message):
    path = shutil.copytree(wordnet, tmp_path / "dict") / name
    path.write_text(change(path.read_text())) if change else path.unlink()
    with pytest.raises((ValueError, FileNotFoundError), match=message):
        train_senses(en, topical_texts, wordnet=str(tmp_path))


@pytest.mark.parametrize("texts", [[], ["", "of the"]])
def test_an_empty_corpus_is_named(en, wordnet, texts):
    with pytest.raises(ValueError, match="raw text is empty"):
        train_senses(en, lambda: texts, PAPER, wordnet=str(wordnet))


@pytest.mark.parametrize("config", ["en_default", "en_relative_selection"])
def test_the_configs_count_a_users_text(wordnet, tmp_path, config):
    (tmp_path / "own.txt").write_text("\n".join(topical_texts()))
    paths = ["--paths.texts", str(tmp_path / "own.txt"), "--paths.wordnet", str(wordnet)]
    output = str(tmp_path / "made")
    done = run("assemble", str(ROOT / f"configs/{config}.cfg"), output, *paths, module="spacy")
    assert done.returncode == 0, done.stderr
    assert cranes(spacy.load(output)) == CRANES


@pytest.mark.parametrize(
    ("text", "key"), [("Our paper crane is here.", BIRD), ("A tall stork", "stork%1:05:00::")]
)
def test_one_tagged_sentence_is_enough_to_run(en, wordnet, text, key):
    examples = sense_examples(en, [(text, key)])
    nlp = train_senses(en, topical_texts, examples=examples, wordnet=str(wordnet))
    assert nlp(text)[2]._.sense == key


def test_one_tagged_sentence_with_the_bundled_wordnet(en):
    nlp = train_senses(en, None, examples=sense_examples(en, [("A muddy bank", "bank%1:17:01::")]))
    assert nlp("A muddy bank")[2]._.sense.startswith("bank%")
