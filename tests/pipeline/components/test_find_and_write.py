from copy import deepcopy

import pytest
from spacy.tokens import Doc

import spacy_roleyner

TEXTS = {
    "zh": "记者邝岚舟在杭州采访。",
    "ko": "탁서온은 한국의 화가이다. 1972년에 부산에서 졸업하였다.",
    "en": "A kettle is a pot for boiling water.",
}
MORE = {"zh": [], "ko": ["ellipsis", "descriptions"], "en": ["descriptions"]}


def snapshot(doc):
    return doc.to_json(), deepcopy(doc.user_data)


@pytest.mark.parametrize("lang", TEXTS)
def test_finding_changes_nothing_and_writing_does_the_rest(lang):
    nlp, text = spacy_roleyner.load(lang), TEXTS[lang]
    for factory in MORE[lang]:
        nlp.add_pipe(f"roleyner_{factory}")
    doc = Doc(nlp.vocab, list(text), [False] * len(text)) if lang == "zh" else nlp.make_doc(text)
    for _, pipe in nlp.pipeline:
        before = snapshot(doc)
        found = pipe.find(doc)
        assert snapshot(doc) == before
        doc = pipe.set_annotations(doc, found)
        assert snapshot(doc) != before
    assert snapshot(doc) == snapshot(nlp(text))
