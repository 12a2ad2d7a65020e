import json
from zlib import crc32

import pytest
from spacy.util import load_config

import spacy_roleyner
from spacy_roleyner.bundled import FOLDER, find_weights
from spacy_roleyner.io.storage import unpack

PIPELINES = sorted(one.parent for one in FOLDER.glob("*/meta.json"))
# A resource decides what saved pipelines and indexes give. A better one needs a new name.
RESOURCES = {
    "answer_ranker.v1": 3665354840,
    "en_word_vectors.v1": 3974310551,
    "en_wordnet.v1": 629482498,
    "ko_lead_classes.v1": 2149618431,
}


@pytest.mark.parametrize("folder", PIPELINES, ids=lambda one: one.name)
def test_a_pipeline_loads_by_its_name_and_its_config_tells_the_truth(folder):
    meta = json.loads((folder / "meta.json").read_bytes())
    nlp = spacy_roleyner.load(f"{meta['lang']}_{meta['name']}")
    assert nlp.path == folder
    for name, block in load_config(folder / "config.cfg")["components"].items():
        if name == "roleyner_sentences":
            continue  # It has no model.
        state = unpack((folder / name / "model.npz").read_bytes())
        assert block["model"]["@misc"] == state["model"] == meta["models"][name]
        assert block["model"].get("recognizers", False) == bool(state.get("model/recognizers"))


def test_a_factory_takes_the_default_pipelines_weights_unless_its_model_is_named():
    assert find_weights("ko", "roleyner_ner").file.parents[1] == FOLDER / "ko"
    named = find_weights("ko", "roleyner_ner", "roleyner.TwoViewHMM.v1")
    assert named.file.parents[1] == FOLDER / "ko_two_view_hmm"
    assert find_weights("en", "roleyner_ner") is None


def test_resources_never_change():
    files = (FOLDER / "resources").iterdir()
    assert {one.stem: crc32(one.read_bytes()) for one in files} == RESOURCES
