import re

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example
from support import build, restore

from spacy_roleyner.corpus.ellipses import LabelledArticle
from spacy_roleyner.ellipsis.korean import move_heads_last
from spacy_roleyner.pipeline.components.ellipsis import make_ellipsis_example

ROLES = {"s": "subject", "o": "object", "n": None}


def example(nlp, marked):
    text, predicates = "", []
    for plain, word, role in re.findall(r"([^[]*)(?:\[(.*?)\](\w))?", marked):
        text += plain + word
        if word:
            predicates.append(
                {"start": len(text) - len(word), "end": len(text), "role": ROLES[role]}
            )
    return make_ellipsis_example(nlp, LabelledArticle("솔나리", text, predicates))


def trained(marked, **readers):
    nlp = build("roleyner_ellipsis", lang="ko")
    examples = [example(nlp, marked) for _ in range(30)]
    nlp.get_pipe("roleyner_ellipsis").initialize(lambda: examples, nlp=nlp, **readers)
    return nlp


@pytest.mark.parametrize("last", ["[자란다]n", "자란다"], ids=["listed", "left out"])
def test_the_users_own_rule_is_learned(last):
    marked = f"산에서 [캔다]o. 봄에 [핀다]s. 들에서 {last}."
    nlp = trained(marked)
    doc = restore(nlp, "산에서 캔다. 봄에 핀다. 들에서 자란다.", "들국화")
    assert doc._.restored_text == "들국화를 산에서 캔다. 들국화는 봄에 핀다. 들에서 자란다."
    assert nlp.evaluate([example(nlp, marked)])["ellipsis_f"] == 1
    assert nlp.evaluate([example(nlp, marked.replace("]o", "]s"))])["ellipsis_f"] == 0.5
    assert nlp.to_bytes() == trained(marked).to_bytes()


def test_classes_and_frames_are_induced():
    def articles(nlp):
        return [example(nlp, "솔나리(Sol)는 식물이다. 솔나리는 산에서 자란다.")] * 10

    nlp = trained("봄에 [핀다]s.", articles=articles)
    tables = nlp.get_pipe("roleyner_ellipsis").to_bytes()
    model = {"@misc": "roleyner.HybridDecider.v1", "deciders": ["case_frames"]}
    pipe = nlp.replace_pipe("roleyner_ellipsis", "roleyner_ellipsis", config={"model": model})
    assert pipe.from_bytes(tables).entry_classes == ("OTHER", "식물")
    text = "산에서 자란다. 산에서 잔다."
    assert restore(nlp, text, "쑥", "식물")._.restored_text == "쑥은 " + text
    assert restore(nlp, text, "쑥", "OTHER")._.restored_text == text


def test_labels_that_teach_nothing():
    with pytest.warns(UserWarning, match="learned nothing"):
        trained("봄에 [핀다]n.")
    with pytest.raises(ValueError, match="Check the offsets"):
        trained("[봄에]s 핀다.")


def japanese(nlp):
    # The entry is the topic of the first sentence, and the missing subject of the second.
    words = "青葉 は 駅 だ 。 昨年 開業 し た 。".split()
    doc = Doc(
        nlp.vocab,
        words=words,
        spaces=[False] * len(words),
        lemmas="青葉 は 駅 だ 。 昨年 開業 する た 。".split(),
        pos="PROPN ADP NOUN AUX PUNCT NOUN VERB AUX AUX PUNCT".split(),
        deps="nsubj case ROOT cop punct obl ROOT aux aux punct".split(),
        heads=[2, 0, 2, 2, 2, 6, 6, 6, 6, 6],
    )
    return doc


def test_japanese_is_learned_over_a_parse():
    nlp = spacy.blank("ja", config={"nlp": {"tokenizer": {"@tokenizers": "spacy.Tokenizer.v1"}}})
    pipe = nlp.add_pipe("roleyner_ellipsis")
    with pytest.raises(ValueError, match="is not trained"):
        pipe(japanese(nlp))
    gold = japanese(nlp)
    gold._.ellipses = [{"start": 8, "end": 12, "role": "subject"}]
    nlp.initialize(lambda: [Example(japanese(nlp), gold)] * 30)
    doc = pipe(japanese(nlp))
    assert [(one["start"], one["role"]) for one in doc._.ellipses] == [(8, "subject")]
    assert doc._.restored_text == "青葉は駅だ。青葉は昨年開業した。"
    with pytest.raises(ValueError, match="Add it after a parser"):
        nlp("青葉は駅だ。")


def test_a_compound_is_headed_by_its_last_word():
    heads, relations = [3, 0, 0, 3], ["obj", "flat", "flat", "ROOT"]
    move_heads_last(heads, relations)
    assert (heads, relations) == ([1, 2, 3, 3], ["flat", "flat", "obj", "ROOT"])
