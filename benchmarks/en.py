"""The English pipeline beside the first sense, NLTK's Lesk and the paper's three methods.

Run `spacy project run en-paper` first.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import spacy
from en_corpora import SETS, Text, read_set
from en_nltk import nltk_wordnet
from measures import piped, print_startup, print_table, speed_ratio, time_runs
from nltk.wsd import lesk
from spacy.language import Language
from spacy.tokens import Doc

import spacy_roleyner
from spacy_roleyner.corpus.conllu import read_sentences
from spacy_roleyner.pipeline.doc.tagged import TaggedReader
from spacy_roleyner.wsd.paper import METHODS

PARTS = {"NOUN": "n", "VERB": "v", "ADJ": "a", "ADV": "r"}
ALONE = {"components.roleyner_wsd.multiwords": False}
# The key that a system gives each target of a text
System = Callable[[Text], list[str | None]]


def on_gold(nlp: Language) -> System:
    def run(text: Text) -> list[str | None]:
        doc = nlp.get_pipe("roleyner_wsd")(text.gold_doc(nlp.vocab))
        return [doc[target.word]._.sense for target in text.targets]

    return run


def on_raw(nlp: Language) -> System:
    def run(text: Text) -> list[str | None]:
        raw, offsets = text.raw()
        senses = {token.idx: token._.sense for token in nlp(raw)}
        return [senses.get(offsets[target.word]) for target in text.targets]

    return run


def with_nltk(wordnet: Any, choose: Callable[[list[str], str, list[Any]], Any]) -> System:
    def run(text: Text) -> list[str | None]:
        edges = [i for i, opens in enumerate([*text.starts, True]) if opens]
        sentences = {i: text.words[a:b] for a, b in pairwise(edges) for i in range(a, b)}
        keys = []
        for at in (target.word for target in text.targets):
            lemmas = wordnet.lemmas(text.lemmas[at], PARTS[text.pos[at]])
            synset = choose(sentences[at], text.lemmas[at], [one.synset() for one in lemmas])
            keys.append(next(one.key() for one in lemmas if one.synset() == synset))
        return keys

    return run


def without_semcor() -> Language:
    """The bundled vectors, with only WordNet's example sentences to learn from."""
    nlp = spacy_roleyner.load("en", config=ALONE)
    pipe, tagger = nlp.get_pipe("roleyner_wsd"), nlp.get_pipe("roleyner_tagger")
    model, reader = pipe.get_model(), TaggedReader()
    model.wordnet = "assets/wordnet"
    model.train(None, [], lambda raw: (reader.read(tagger(nlp.make_doc(t)), "")[0] for t in raw))
    return nlp


def systems(wordnet: Any) -> Iterator[tuple[str, System]]:
    yield "First sense", with_nltk(wordnet, lambda words, lemma, synsets: synsets[0])
    yield "Bundled", on_gold(spacy_roleyner.load("en", config=ALONE))
    yield "Bundled, from raw text", on_raw(spacy_roleyner.load("en"))
    yield "Without SemCor", on_gold(without_semcor())
    for method in METHODS:
        config = ALONE | {"components.roleyner_wsd.model.method": method}
        yield f"Seo, `{method}`", on_gold(spacy.load("training/en-paper", config=config))
    yield "NLTK's Lesk", with_nltk(wordnet, lambda words, one, all_: lesk(words, one, synsets=all_))


def accuracy_rows(texts: list[Text], wordnet: Any) -> Iterator[list[Any]]:
    targets = [(target, text.pos[target.word]) for text in texts for target in text.targets]
    first: list[bool] = []
    for name, system in systems(wordnet):
        keys = [key for text in texts for key in system(text)]
        right = [key in target.keys for key, (target, _) in zip(keys, targets, strict=True)]
        first = first or right
        groups = [
            [True] * len(right),
            *([target.source == one for target, _ in targets] for one in SETS),
            *([pos == one for _, pos in targets] for one in PARTS),
            [not one for one in first],
        ]
        yield [name, *(100 * sum(map(min, right, group)) / sum(group) for group in groups)]


def print_tagging(nlp: Language) -> None:
    counts, rows = [0, 0, 0], 0
    for sentence in read_sentences(Path("assets/ud-english/en_ewt-ud-test.conllu")):
        words = [row.form for row in sentence.rows]
        doc = nlp(Doc(nlp.vocab, words, sent_starts=[i == 0 for i in range(len(words))]))
        for token, row in zip(doc, sentence.rows, strict=True):
            right = token.pos_ == row.pos, token.tag_ == row.tag, token.lemma_ == row.lemma
            counts, rows = [a + b for a, b in zip(counts, right, strict=True)], rows + 1
    print_table("EWT test", ["UPOS", "Tags", "Lemmas"], [[100 * one / rows for one in counts]])


def print_speed(nlp: Language, texts: list[str], wordnet: Any) -> None:
    sentences = [sentence for doc in nlp.pipe(texts) for sentence in doc.sents]
    parts, short = PARTS | {"PROPN": "n"}, [sentence.text for sentence in sentences]
    tagged = [
        ([t.text for t in one], [(t.lemma_, parts[t.pos_]) for t in one if t.pos_ in parts])
        for one in sentences
    ]
    del sentences

    def run_lesk(_: list[str]) -> None:
        for words, targets in tagged:
            for lemma, part in targets:
                lesk(words, lemma, part, synsets=wordnet.synsets(lemma))  # As it does by itself

    runners = {
        "NLTK's Lesk": run_lesk,
        'load("en"), a document a text': piped(nlp),
        'load("en"), a sentence a text': lambda _: piped(nlp)(short),
        'spacy.blank("en")': piped(spacy.blank("en")),
    }
    seconds = time_runs(runners, texts, 9)
    rows = ([name, speed_ratio(seconds, name, "NLTK's Lesk")] for name in seconds)
    print_table("One core", ["System", "Times NLTK's Lesk"], rows)
    setups = {
        'spacy.blank("en")': "run = spacy.blank('en')",
        'load("en")': "import spacy_roleyner; run = spacy_roleyner.load('en')",
    }
    print_startup(setups, short)


def main() -> None:
    texts, wordnet = [text for name in SETS for text in read_set(name)], nltk_wordnet()
    header = ["System", "ALL", "SE2", "SE3", "SE07", "SE13", "SE15", *PARTS, "Not the first"]
    print_table("Right, % of the targets", header, accuracy_rows(texts, wordnet))
    nlp = spacy_roleyner.load("en")
    print_tagging(nlp)
    print_speed(nlp, [text.raw()[0] for text in texts], wordnet)


if __name__ == "__main__":
    main()
