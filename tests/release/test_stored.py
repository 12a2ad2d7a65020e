"""What users saved with the first release opens whole, and gives what it gave."""

import shutil

import pytest
import spacy
from release.calls import saved
from release.results import FIXTURES, annotate, answer, changes, read_rows, unmatched_runs

from spacy_roleyner.qa import AnswerIndex

PIPELINES = [
    *("zh-default", "zh-zhang", "zh-tokenizer"),
    *("ko-default", "ko-hwang", "ko-chung", "ko-lim"),
    *("en-default", "en-seo"),
]


def check(nlp, name, step=1):
    rows = read_rows(f"texts/{nlp.lang}")[::step]
    changed = changes(rows, annotate(nlp, rows), read_rows(f"results/{name}")[::step])
    assert not changed, f"{len({row['text'] for row, *_ in changed})} texts changed"


@pytest.mark.parametrize("name", PIPELINES)
def test_a_saved_pipeline_gives_what_it_gave(name):
    check(saved(name), name)


@pytest.mark.parametrize("name", PIPELINES)
def test_it_still_does_when_it_is_saved_again(name, tmp_path):
    saved(name).to_disk(tmp_path / name)
    check(spacy.load(tmp_path / name), name, step=3)


@pytest.mark.parametrize("lang", ["zh", "ko"])
def test_a_saved_pipeline_folds_each_character_as_it_did(lang):
    missed = unmatched_runs(saved(f"{lang}-folding"))
    assert not missed, f"{len(missed)} runs changed"


@pytest.fixture(params=["en", "ko"])
def index(request, tmp_path):
    with AnswerIndex(shutil.copy(FIXTURES / "indexes" / f"{request.param}.db", tmp_path)) as opened:
        assert opened.lang == request.param
        yield opened


def test_an_index_holds_every_document_whole(index):
    documents = read_rows(f"texts/documents-{index.lang}")
    assert len(index) == len(documents)
    for row in documents:
        for line in filter(str.strip, row["text"].splitlines()):
            answers = index.ask(f"{row['title']} {line}", top=100)
            own = [one for one in answers if one.document == row["id"]]
            assert own, line
            for one in own:
                assert one.title == row["title"]
                assert one.sentence == row["text"][one.start : one.end]
                assert one.attribute == row.get("attribute", one.attribute)
    # A row counts as changed if any of its fields differs from what is stored.
    assert index.add(documents) == 0
    assert index.remove([row["id"] for row in documents]) == len(documents)
    assert len(index) == 0


def test_an_index_keeps_its_synonyms_and_broader_concepts(index):
    for row in read_rows(f"texts/documents-{index.lang}"):
        broader = row.get("broader", [])
        for name in row["title"], *row.get("synonyms", []):
            concept = index.concept(name)
            assert concept.title == row["title"]
            assert {*([broader] if isinstance(broader, str) else broader)} <= {*concept.broader}
            assert "attribute" not in row or row["attribute"] in concept.attributes


def lost_answers(index):
    rows = read_rows(f"texts/questions-{index.lang}")
    right = [
        row
        for row, old in zip(rows, read_rows(f"results/answers-{index.lang}"), strict=True)
        if "answer" in row and old["answers"] and row["answer"] in old["answers"][0]["sentence"]
    ]
    assert len(right) > 20
    return [
        row
        for row in right
        if not any(row["answer"] in one.sentence for one in index.ask(row["question"], top=1))
    ]


def test_what_was_answered_rightly_still_is_and_also_after_a_write(index):
    assert lost_answers(index) == []
    assert index.add([{"id": "new", "title": "Zyx", "text": "Zyx 123."}]) == 1
    assert index.ask("Zyx")[0].document == "new"
    assert lost_answers(index) == []


def test_the_answers_and_their_scores_are_the_recorded_ones(index):
    """This holds while the bundled English and Korean models and the ranker are the release's.

    They may get better. Remove this test then, and do not record its results again.
    """
    rows = read_rows(f"texts/questions-{index.lang}")
    changed = changes(rows, answer(index, rows), read_rows(f"results/answers-{index.lang}"))
    assert not changed, f"{len({row['question'] for row, *_ in changed})} questions changed"
