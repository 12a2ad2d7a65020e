import io
import json
import pickle
import zipfile

import numpy as np
import pytest
import spacy
from support import PAPER, build, result, tagged_examples

from spacy_roleyner.corpus.ellipses import LabelledArticle
from spacy_roleyner.io.storage import pack, unpack
from spacy_roleyner.pipeline.components.ellipsis import make_ellipsis_example

TEXT = "记者郗秀棠在云溪县采访，参观了青州钢铁公司。김민호 교수는 3월 5일 부산에 갔다."
TEXT += " The crane laid an egg."
LEAD = "솔은 풀이다. 산에서 자란다. "


@pytest.fixture(scope="module")
def small():
    nlp = spacy.blank("zh")
    for factory in PAPER:
        nlp.add_pipe(factory, config={"model": {"word_lists": False}})
    nlp.add_pipe("roleyner_tagger")
    nlp.initialize(lambda: tagged_examples(nlp, 100))
    return nlp


@pytest.fixture(scope="module")
def small_restorer():
    nlp = build("roleyner_ellipsis", lang="ko")
    article = LabelledArticle(
        "솔", "솔은 풀이다. 솔은 꽃을 피운다.", [{"start": 14, "end": 17, "role": "subject"}]
    )
    examples = [make_ellipsis_example(nlp, article)] * 10
    nlp.get_pipe("roleyner_ellipsis").initialize(
        lambda: examples, nlp=nlp, articles=lambda _: examples
    )
    return nlp


def fresh_copy(nlp):
    return spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())


@pytest.mark.parametrize("fixture", ["zh", "paper", "ko", "hwang", "chung"])
def test_round_trips(request, fixture, tmp_path):
    nlp = request.getfixturevalue(fixture)
    nlp.to_disk(tmp_path)
    for copy in (spacy.load(tmp_path), fresh_copy(nlp), pickle.loads(pickle.dumps(nlp))):
        assert result(copy(TEXT)) == result(nlp(TEXT))
        assert copy.pipe_labels == nlp.pipe_labels


def test_an_unused_pipeline_saves_the_bundled_model(zh):
    saved = build("roleyner_ner").get_pipe("roleyner_ner").to_bytes()
    assert saved == zh.get_pipe("roleyner_ner").to_bytes()


def test_a_component_can_be_sourced(small):
    nlp = spacy.blank("zh")
    for name in small.pipe_names:
        nlp.add_pipe(name, source=small)
    assert result(nlp(TEXT)) == result(small(TEXT))


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[: len(data) // 2], lambda data: data[:900] + bytes(9) + data[909:]],
    ids=["cut off", "edited"],
)
def test_a_damaged_file_is_named(small, tmp_path, damage):
    small.to_disk(tmp_path)
    path = tmp_path / "roleyner_ner" / "model.npz"
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(ValueError, match=r"model\.npz: it is cut off or damaged"):
        spacy.load(tmp_path)
    path.unlink()
    with pytest.raises(FileNotFoundError, match="is missing"):
        spacy.load(tmp_path)


def test_a_newer_format_is_named(small):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("header.json", json.dumps({"format": 99, "values": {}}))
    with pytest.raises(ValueError, match="format version 99"):
        small.get_pipe("roleyner_ner").from_bytes(buffer.getvalue())


def test_another_models_file_is_named(small, paper):
    with pytest.raises(ValueError, match=r"holds roleyner\.RoleModel\.v1"):
        small.get_pipe("roleyner_ner").from_bytes(paper.get_pipe("roleyner_ner").to_bytes())


def edits(value):
    yield from (None, "x", [])
    if isinstance(value, np.ndarray):
        yield from (value[:-1], value[..., :-1], value.astype(np.float64), value[::-1])
        limits = np.finfo(value.dtype) if value.dtype.kind == "f" else np.iinfo(value.dtype)
        yield from (np.full_like(value, fill) for fill in (0, limits.min, limits.max))
    elif isinstance(value, list):
        yield from (value[:-1], value * 2)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    "fixture", ["small", "paper", "small_ko", "hwang", "chung", "small_en", "seo", "small_restorer"]
)
def test_an_edited_model_is_refused_or_runs(request, fixture):
    nlp = fresh_copy(request.getfixturevalue(fixture))
    refusals = []
    # The English tagger is the bundled one, which is too large to load hundreds of times.
    for _, pipe in nlp.pipeline[nlp.lang == "en" :]:
        original = pipe.to_bytes()
        state = unpack(original)
        for key in (key for key in state if key.startswith("model/")):
            for edited in edits(state[key]):
                try:
                    pipe.from_bytes(pack(state | {key: edited}))
                except ValueError as error:
                    refusals.append(str(error))
                assert nlp(LEAD + TEXT).text == LEAD + TEXT
        pipe.from_bytes(original)
    assert len(refusals) > 30
    assert all("cannot load its model" in message for message in refusals)


@pytest.mark.parametrize(("fixture", "name"), [("zh", "zh_values.v2"), ("ko", "ko_values.v2")])
def test_a_model_names_its_recognizers(request, fixture, name):
    pipe = fresh_copy(request.getfixturevalue(fixture)).get_pipe("roleyner_ner")
    state = unpack(pipe.to_bytes())
    assert state["model/recognizers"] == name
    with pytest.raises(ValueError, match=r"recognizers '.*v9', which may need an upgrade"):
        pipe.from_bytes(pack(state | {"model/recognizers": name[:-1] + "9"}))
