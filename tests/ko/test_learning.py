import numpy as np
import pytest
import spacy
from support import ROOT, build, korean_examples, run

from spacy_roleyner.ko.name_swaps import with_swapped_names
from spacy_roleyner.ko.paper.cotraining import cotrain
from spacy_roleyner.ko.paper.dictionaries import induce_dictionaries
from spacy_roleyner.ko.paper.features import features
from spacy_roleyner.ko.paper.kneser_ney import KneserNey, count_rows
from spacy_roleyner.ko.paper.trellis import label_sentences, read_sentences
from spacy_roleyner.pipeline.doc.examples import read_sample, write_samples
from spacy_roleyner.pipeline.registry import make_two_view_hmm


@pytest.fixture(scope="module")
def samples():
    return [read_sample(example.reference) for example in korean_examples(build(lang="ko"), 400)]


@pytest.mark.parametrize("fixture", ["small_ko", "hwang", "chung"])
def test_each_model_learns_the_users_labels(request, fixture):
    nlp = request.getfixturevalue(fixture)
    assert nlp.get_pipe("roleyner_ner").labels == ("DATE", "LOC", "ORG", "PERSON")
    assert nlp.evaluate(korean_examples(nlp, 400)[300:])["ents_f"] > 0.93


@pytest.mark.parametrize("view", ["forward", "backward"])
@pytest.mark.parametrize("context_model", ["morpheme", "feature", "pos", "root"])
def test_each_context_model_works_alone_in_each_view(chung, context_model, view):
    weights = {"morpheme": 0, "feature": 0, context_model: 1}
    model = make_two_view_hmm(**weights, view=view)
    model.set_state(chung.get_pipe("roleyner_ner")._model.get_state())
    assert [one[:3] for one in model.propose("김민호 교수는 부산에 갔다.", ())[1]] == [
        (0, 3, "PERSON"),
        (8, 10, "LOC"),
    ]


@pytest.mark.parametrize(
    "settings", [{"view": "sideways"}, {"pos": -1}, {"morpheme": 0, "feature": 0}]
)
def test_bad_settings(settings):
    with pytest.raises(ValueError, match=r"view is|weights are"):
        make_two_view_hmm(**settings)


def test_word_classes_and_features_are_induced(samples):
    dictionaries = induce_dictionaries(list(label_sentences(samples)), False)
    assert dictionaries["IE"]["부산"] == "LOC"
    assert dictionaries["CE"]["은행"] == "ORG"
    assert dictionaries["AE"]["교수"] == "PERSON"
    (sentence,) = read_sentences("부산 교수 2031 KBS")
    assert [list(features(one, dictionaries)) for one in sentence] == [
        ["DicLOC"],
        ["PositionPERSON", "CluePERSON"],
        ["FourDigitNum"],
        ["AllCapitalization"],
    ]


def test_kneser_ney_sums_to_one_in_every_context():
    sizes = 7, 5, 6
    rows = np.random.default_rng(0).integers(0, [6, 4, 5], (150, 3))
    probabilities = KneserNey(count_rows(rows, sizes), sizes)(*np.indices(sizes))
    assert probabilities.sum(axis=2) == pytest.approx(1)
    assert probabilities.min() > 0


def test_kneser_ney_backs_off_to_contexts_not_counts():
    rows = np.array([(0, 0)] * 50 + [(1, 1), (2, 1), (3, 1)])
    frequent, widespread = KneserNey(count_rows(rows, (5, 2)), (5, 2))(np.array(4), np.arange(2))
    assert widespread > frequent


def test_cotraining_alternates_and_keeps_only_harmless_rounds(samples):
    model = make_two_view_hmm(word_lists=False)
    model.train(samples[:12])
    texts = [sample.text for sample in samples[100:]]
    taught, counted = [], model.get_state()
    for one in cotrain(model, texts, samples[12:100], rounds=6, sampled=60, best=40):
        taught.append(one.taught)
        key = f"{one.taught}.morpheme"
        grew = len(model.get_state()[key]) > len(counted[key])
        assert one.kept == grew == (one.after >= one.before)
        counted = model.get_state()
    assert taught == ["backward", "forward"] * 3


def test_made_up_names_are_new(samples):
    added = [one for one in with_swapped_names(samples) if one not in samples]
    real = {one.text[start:end] for one in samples for start, end, _ in one.entities}
    assert added
    for one in added:
        assert {one.text[start:end] for start, end, _ in one.entities} - real


@pytest.mark.parametrize("config", ["ko_default", "ko_word_class_hmm", "ko_two_view_hmm"])
def test_spacy_train(samples, tmp_path, config):
    write_samples(samples[:300], tmp_path / "train.spacy")
    write_samples(samples[300:], tmp_path / "dev.spacy")
    options = "-o . --paths.train train.spacy --paths.dev dev.spacy".split()
    done = run("train", ROOT / f"configs/{config}.cfg", *options, module="spacy", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert spacy.load(tmp_path / "model-best").meta["performance"]["ents_f"] > 0.9
