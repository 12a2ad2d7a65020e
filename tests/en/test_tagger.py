import random

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example
from support import random_text


def test_tags_lemmas_and_sentences(en):
    doc = en("The geese were flying south. She hoped they'd stopped in bigger cities!")
    assert [sentence[0].text for sentence in doc.sents] == ["The", "She"]
    assert [token.tag_ for token in doc[:4]] == ["DT", "NNS", "VBD", "VBG"]
    assert [token.pos_ for token in doc[:4]] == ["DET", "NOUN", "AUX", "VERB"]
    lemmas = {token.text: token.lemma_ for token in doc}
    wanted = {"geese": "goose", "were": "be", "hoped": "hope", "stopped": "stop", "bigger": "big"}
    assert lemmas | wanted | {"cities": "city"} == lemmas


@pytest.mark.parametrize(
    ("word", "tag", "lemma"),
    [
        ("saw", "VBD", "see"),
        ("saw", "NN", "saw"),
        ("rates", "NNS", "rate"),
        ("boxes", "NNS", "box"),
        ("hopping", "VBG", "hop"),
        ("hoping", "VBG", "hope"),
        ("florbixes", "NNS", "florbix"),
        ("zorbified", "VBD", "zorbify"),
        ("Americans", "NNPS", "American"),
    ],
)
def test_a_tag_that_is_set_stays_and_decides_the_lemma(en, word, tag, lemma):
    (token,) = en(Doc(en.vocab, [word], tags=[tag]))
    assert (token.tag_, token.lemma_) == (tag, lemma)


@pytest.mark.parametrize("gap", ["\n\n", " \r\n\r\n", "\n \n"])
def test_a_blank_line_ends_a_sentence(en, gap):
    doc = en(f"Birds of the marsh{gap}cranes nest there")
    assert [sentence[0].text for sentence in doc.sents] == ["Birds", "cranes"]
    assert (doc[4].pos_, doc[4].tag_) == ("SPACE", "_SP")


def test_one_line_break_does_not(en):
    assert len(list(en("The old crane laid\r\nan egg there.").sents)) == 1


def test_sentence_starts_that_are_set_stay(en):
    marks = [True, False, False, False, True, False]
    doc = en(Doc(en.vocab, "It rained . We stayed .".split(), sent_starts=marks))
    assert [token.is_sent_start for token in doc] == marks


def test_a_parse_keeps_its_sentences(en):
    words = "It rained . We stayed".split()
    doc = en(Doc(en.vocab, words, heads=[1] * 5, deps=["dep", "ROOT", "dep", "dep", "dep"]))
    assert len(list(doc.sents)) == 1


@pytest.mark.parametrize(
    ("text", "tokens"), [("$" * 5000, 1), ("wow" + "!" * 99, 2), ("'s" * 3000, 1), ("(a)...", 4)]
)
def test_a_long_run_of_signs_is_one_token(en, text, tokens):
    assert len(en(text)) == tokens


def test_any_text_is_kept_and_tagged(en):
    rng = random.Random(0)
    for _ in range(150):
        text = random_text(rng, "gave up - hot dogs ’s ing is")
        doc = en(text)
        assert doc.text == text
        assert all(token.tag_ and token.pos_ and token.lemma_ for token in doc)
        assert all(span[0]._.sense == span.kb_id_ for span in doc.spans["senses"])


def test_it_learns_a_users_tags_and_keeps_splitting_sentences():
    nlp = spacy.blank("en")
    nlp.add_pipe("roleyner_tagger")
    rows = [f"the {noun} {verb} ." for noun in ("cat", "dog") for verb in ("sleeps", "barks")]
    gold = {"tags": ["D", "N", "V", "P"], "pos": ["DET", "NOUN", "VERB", "PUNCT"]}
    nlp.initialize(lambda: [Example.from_dict(nlp.make_doc(row), gold) for row in rows * 10])
    doc = nlp("The fox sleeps. The dog barks.")
    assert [token.tag_ for token in doc] == gold["tags"] * 2
    assert len(list(doc.sents)) == 2
