import pytest
from small_wordnet import topical_texts, write_wordnet
from support import PAPER, build, korean_examples, tagged_examples, train_senses

import spacy_roleyner


@pytest.fixture(scope="session")
def zh():
    """Shared, so a test that changes a pipeline must load its own."""
    return spacy_roleyner.load("zh")


@pytest.fixture(scope="session")
def paper():
    nlp = build(*PAPER, models=PAPER)
    nlp.initialize(lambda: tagged_examples(nlp))
    return nlp


@pytest.fixture(scope="session")
def ko():
    return spacy_roleyner.load("ko")


def train_korean(model, **settings):
    nlp = build(lang="ko")
    nlp.add_pipe(
        "roleyner_ner", config={"model": {"@misc": model, "word_lists": False, **settings}}
    )
    nlp.initialize(lambda: korean_examples(nlp))
    return nlp


@pytest.fixture(scope="session")
def small_ko():
    return train_korean("roleyner.SyllableCRF.v1", clusters=False)


@pytest.fixture(scope="session")
def hwang():
    return train_korean("roleyner.WordClassHMM.v1")


@pytest.fixture(scope="session")
def chung():
    return train_korean("roleyner.TwoViewHMM.v1")


@pytest.fixture(params=["ko", "hwang", "chung"])
def any_ko(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(params=["zh", "paper"])
def either(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def en():
    return spacy_roleyner.load("en")


@pytest.fixture(scope="session")
def wordnet(tmp_path_factory):
    return write_wordnet(tmp_path_factory.mktemp("wordnet") / "dict")


@pytest.fixture(scope="session")
def small_en(en, wordnet):
    return train_senses(en, topical_texts, wordnet=str(wordnet))


@pytest.fixture(scope="session")
def seo(en, wordnet):
    return train_senses(en, topical_texts, "roleyner.RelativeSelection.v1", wordnet=str(wordnet))
