import pytest
from support import PAPER, build, tagged_examples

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


@pytest.fixture(params=["zh", "paper"])
def either(request):
    return request.getfixturevalue(request.param)
