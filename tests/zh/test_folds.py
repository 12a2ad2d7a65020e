"""A model folds by its own table."""

import pytest
from support import build, tagged_examples, words

from spacy_roleyner import ChineseAnalyzer
from spacy_roleyner.io.storage import pack, pack_integers, unpack


@pytest.mark.parametrize("word", ["破坏", "破壞", "抵抗"])
def test_characters_with_doubtful_variants(zh, word):
    assert word in words(zh(f"他们{word}了这个计划"))


def test_a_saved_table_overrules_the_bundled_one():
    nlp = build()
    for factory in "roleyner_ner", "roleyner_reranker":
        nlp.add_pipe(factory, config={"model": {"word_lists": False}})
    nlp.add_pipe("roleyner_tagger")
    nlp.initialize(lambda: tagged_examples(nlp, 100))
    usual, text = nlp("记者郗秀棠在云溪县采访。"), "甲乙郗秀棠在云溪县丙丁。"
    assert [one.tag_ for one in nlp(text)] != [one.tag_ for one in usual]
    table = pack_integers([*map(ord, "甲记乙者丙采丁访")])
    for _, pipe in nlp.pipeline:
        state = unpack(pipe.to_bytes())
        assert state["model/folds"].size > 10_000
        pipe.from_bytes(pack(state | {"model/folds": table}))
    assert [(len(one), one.tag_) for one in nlp(text)] == [(len(one), one.tag_) for one in usual]
    assert ChineseAnalyzer(nlp).cut(text) == words(nlp(text))
