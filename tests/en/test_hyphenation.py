"""Words that are hyphenated across lines."""

import pickle

import pytest


def annotations(doc):
    return [(t.norm_, t.lemma_, t.tag_, t._.sense) for t in doc if not t.is_space]


@pytest.mark.parametrize("gap", ["\n", "\r\n", " \n  "])
@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("earth-|quakes", "earthquakes"),
        ("Cali-|fornia storms", "California storms"),
        ("well-|known storms", "well-known storms"),
        ("Anglo-|Saxon raids", "Anglo-Saxon raids"),
        ("zorbi-|fications", "zorbifications"),
    ],
)
def test_a_broken_word_is_read_as_the_whole_word(en, broken, whole, gap):
    frame = "The old town didn't survive the {} of that year."
    text = frame.format(broken.replace("|", gap))
    doc = en(text)
    assert doc.text == text
    assert annotations(doc) == annotations(en(frame.format(whole)))
    assert len([*doc.sents]) == 1


@pytest.mark.parametrize("text", ["both pre-\nand post-war homes", "an earth-\n\nquake"])
def test_a_hanging_hyphen_joins_nothing(en, text):
    assert not any("\n" in token.text for token in en(text) if not token.is_space)


def test_the_tokenizer_still_rejoins_after_pickling(en):
    assert len(pickle.loads(pickle.dumps(en.tokenizer))("an earth-\nquake")) == 2
