import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from support import senses

import spacy_roleyner

TEXT = "We sat on the bank of the river. She gave up hot dogs."


@pytest.mark.parametrize(
    ("text", "synset"),
    [
        ("They fished from the muddy bank of the river.", "bank.n.01"),
        ("The bank raised the interest rate on loans.", "depository_financial_institution.n.01"),
    ],
)
def test_the_context_decides(en, text, synset):
    (token,) = (token for token in en(text) if token.text == "bank")
    assert (token._.synset, token._.sense[:6]) == (synset, "bank%1")


def test_each_sense_has_a_span_and_a_relative(en):
    doc = en(TEXT)
    spans = list(doc.spans["senses"])
    assert [span.text for span in spans] == ["sat", "bank", "river", "gave up", "hot dogs"]
    assert [span.kb_id_.split("%")[0] for span in spans[-2:]] == ["give_up", "hot_dog"]
    assert all(token._.sense == span.kb_id_ for span in spans for token in span)
    assert all(bool(token._.relative) == bool(token._.sense) for token in doc)
    assert all(token._.relative != token.lemma_ for token in doc)


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("Two attorneys general spoke.", "attorney_general"),
        ("She is a well-known poet.", "well-known"),
        ("They were giving  up.", "give_up"),
        ("He ate ｈｏｔ ｄｏｇｓ.", "hot_dog"),
    ],
)
def test_multiwords_in_any_form(en, text, lemma):
    assert lemma in [key.split("%")[0] for _, key in senses(en(text))]


def test_no_multiword_crosses_a_sentence(en):
    doc = en(Doc(en.vocab, "It was hot dogs barked".split(), sent_starts=[1, -1, -1, 1, -1]))
    assert max(map(len, doc.spans["senses"])) == 1


def test_multiwords_can_be_turned_off():
    nlp = spacy_roleyner.load("en", config={"components.roleyner_wsd.multiwords": False})
    doc = nlp("She ate hot dogs.")
    assert [span.text for span in doc.spans["senses"]] == ["ate", "hot", "dogs"]


def test_function_words_and_unknown_words_have_no_sense(en):
    assert [word for word, _ in senses(en("He is in a hut."))] == ["is", "hut"]
    assert [word for word, _ in senses(en("The florbix was humming."))] == ["humming"]


@pytest.mark.parametrize(
    ("text", "word", "start"),
    [
        ("She came back later.", "later", "later%4"),
        ("It is the best map.", "best", "best%3"),
        ("I need a cheaper map.", "cheaper", "cheap%3"),
        ("The hall was full of broken chairs.", "broken", "broken%3"),
        ("They have broken chairs.", "broken", "break%2"),
        ("The plan was to leave.", "was", "be%2"),
    ],
)
def test_which_entry_a_word_is_looked_up_under(en, text, word, start):
    assert dict(senses(en(text)))[word].startswith(start)


@pytest.mark.parametrize("text", ["", " \n", "\0", "dog " * 9000])
def test_nothing_and_repetition(en, text):
    doc = en(text)
    assert (doc.text, len(doc.spans["senses"])) == (text, text.count("dog"))


@pytest.mark.parametrize(
    ("word", "annotation", "start"),
    [
        ("saw", {"lemmas": ["see"], "pos": ["VERB"]}, "see%2"),
        ("saw", {"lemmas": ["saw"], "pos": ["NOUN"]}, "saw%1"),
        ("saw", {"lemmas": ["saw"], "tags": ["VB"]}, "saw%2"),
        ("walnut", {"lemmas": ["walnut"], "pos": ["ADJ"]}, "walnut%1"),
        ("gave up", {"lemmas": ["give_up"], "pos": ["VERB"]}, "give_up%2"),
    ],
)
def test_it_uses_another_pipelines_lemmas_and_tags(en, word, annotation, start):
    (token,) = en.get_pipe("roleyner_wsd")(Doc(en.vocab, [word], **annotation))
    assert token._.sense.startswith(start)


@pytest.mark.parametrize("annotation", [{}, {"pos": ["NOUN"]}, {"lemmas": ["dog"]}])
def test_without_them_the_error_names_the_pipe_to_add(en, annotation):
    with pytest.raises(ValueError, match=r"add_pipe\('roleyner_tagger'"):
        en.get_pipe("roleyner_wsd")(Doc(en.vocab, ["dog"], **annotation))


def test_another_language_is_refused():
    with pytest.raises(ValueError, match="does not support the language 'de'"):
        spacy.blank("de").add_pipe("roleyner_wsd")


def test_a_second_run_leaves_nothing_stale(en):
    doc = en("Dogs bark.")
    doc[0].pos_, doc[0].tag_ = "DET", "DT"
    assert [word for word, _ in senses(en.get_pipe("roleyner_wsd")(doc))] == ["bark"]


def test_copies_threads_and_processes_agree(en, tmp_path):
    wanted = senses(en(TEXT))
    (stored,) = (
        DocBin()
        .from_bytes(DocBin(docs=[en(TEXT)], store_user_data=True).to_bytes())
        .get_docs(en.vocab)
    )
    assert senses(stored) == wanted
    en.to_disk(tmp_path)
    assert senses(pickle.loads(pickle.dumps(en))(TEXT)) == wanted
    fresh = spacy.load(tmp_path)
    with fresh.memory_zone():
        assert senses(fresh(TEXT + " Ferrets dug."))[:2] == wanted[:2]
    assert fresh("Ferrets dug.")[0].lemma_ == "ferret"
    texts = [f"{TEXT} The {word} flew." for word in "crane bat plane kite fly time".split()] * 8
    with ThreadPoolExecutor(8) as executor:
        threaded = list(map(senses, executor.map(fresh, texts)))
    assert threaded == list(map(senses, en.pipe(texts, n_process=2)))
