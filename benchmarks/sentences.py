"""Score sentence splitters on treebank sentences joined into paragraphs: `sentences.py [train]`.

With `train` it scores the parts that the rules were written against, and otherwise the held-out
ones. A sentence is right if both of its ends are.
"""

import re
import sys
import time
from itertools import accumulate, pairwise
from pathlib import Path

import spacy

import spacy_roleyner

ASSETS = Path("assets")
PARAGRAPH = 5  # In sentences
# A name, a language, what joins the sentences, and the files
PARTS = {
    "train": [
        ("Chinese GSD", "zh", "", "uner-zh/zh_gsdsimp-ud-train.iob2"),
        ("Korean GSD", "ko", " ", "ud-korean/ko-gsd-ud-train.conllu"),
        ("Korean GSD, no space", "ko", "", "ud-korean/ko-gsd-ud-train.conllu"),
        ("English EWT", "en", " ", "ud-english/en_ewt-ud-train.conllu"),
    ],
    "test": [
        ("Chinese GSD", "zh", "", "uner-zh/zh_gsdsimp-ud-dev.iob2"),
        ("Korean GSD", "ko", " ", "ud-korean/ko_gsd-ud-test.conllu"),
        ("Korean Kaist", "ko", " ", "ud-korean/ko_kaist-ud-test.conllu"),
        ("Korean PUD", "ko", " ", "ud-korean/ko_pud-ud-test.conllu"),
        ("Korean GSD, no space", "ko", "", "ud-korean/ko_gsd-ud-test.conllu"),
        ("English EWT", "en", " ", "ud-english/en_ewt-ud-test.conllu"),
    ],
}
STOPPED = re.compile(r"[.!?。！？…][\"'”’」』)）]*$")


def read_paragraphs(file):
    """Up to five sentences each. One without a stop, such as a heading, ends its paragraph."""
    paragraphs = [[]]
    for sentence in re.findall(r"^# text = (.*\S)", (ASSETS / file).read_text("utf-8"), re.M):
        paragraphs[-1].append(sentence)
        if len(paragraphs[-1]) == PARAGRAPH or not STOPPED.search(sentence):
            paragraphs.append([])
    return [one for one in paragraphs if one]


def starts_of(nlp):
    return lambda text: [sentence.start_char for sentence in nlp(text).sents]


def make_splitters(lang):
    ours = spacy_roleyner.load(lang, exclude=["roleyner_wsd"])
    splitters = {f'load("{lang}")': starts_of(ours)}
    for name in ["roleyner_sentences"] * (lang == "en") + ["sentencizer"]:
        # spaCy's own Korean tokenizer needs a system MeCab.
        config = {"nlp": {"tokenizer": ours.config["nlp"]["tokenizer"]}} if lang == "ko" else {}
        nlp = spacy.blank(lang, config=config)
        nlp.add_pipe(name)
        splitters[name] = starts_of(nlp)
    if lang == "ko":
        try:
            from kiwipiepy import Kiwi
        except ImportError:
            print("Kiwi is left out, since kiwipiepy is not installed.", file=sys.stderr)
        else:
            kiwi = Kiwi()
            splitters["Kiwi"] = lambda text: [one.start for one in kiwi.split_into_sents(text)]
    return splitters


def score(split, paragraphs, joiner):
    """Precision, recall and F1 in percent, and thousands of characters a second."""
    right = given = wanted = characters = 0
    split(paragraphs[0][0])
    began = time.process_time()
    for sentences in paragraphs:
        text = joiner.join(sentences)
        edges = [0, *accumulate(len(one + joiner) for one in sentences[:-1]), len(text)]
        gold, found = {*pairwise(edges)}, {*pairwise([*split(text), len(text)])}
        right, given, wanted = right + len(gold & found), given + len(found), wanted + len(gold)
        characters += len(text)
    speed = characters / (time.process_time() - began) / 1000
    return 100 * right / given, 100 * right / wanted, 200 * right / (given + wanted), speed


def main(part):
    print("| Treebank | Sentences | Splitter | P | R | F1 | 1,000 characters a second |")
    print("|---|---|---|---|---|---|---|")
    splitters = {}
    for title, lang, joiner, file in PARTS[part]:
        if lang not in splitters:
            splitters[lang] = make_splitters(lang)
        paragraphs = read_paragraphs(file)
        for name, split in splitters[lang].items():
            *scores, speed = score(split, paragraphs, joiner)
            cells = [title, sum(map(len, paragraphs)), name, *(f"{one:.1f}" for one in scores)]
            print("|", " | ".join(map(str, cells)), f"| {speed:.0f} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "test")
