"""Trainable peers. Each is trained once, and kept under training/peers."""

import random
from collections.abc import Callable, Sequence
from pathlib import Path

import pycrfsuite
import spacy
from spacy.language import Language
from spacy.util import fix_random_seed, minibatch

from spacy_roleyner.models import Entity, Sample
from spacy_roleyner.pipeline.doc.examples import make_examples

FOLDER = Path("training/peers")
Describe = Callable[[str], list[list[str]]]


def character_features(text: str) -> list[list[str]]:
    """Unigrams and bigrams in a window of five."""
    padded = f"^^{text}$$"
    return [
        [f"{k}:{padded[i + k]}" for k in range(5)]
        + [f"{k}+{padded[i + k : i + k + 2]}" for k in range(4)]
        for i in range(len(text))
    ]


def train_crf(
    name: str, samples: Sequence[Sample], describe: Describe = character_features
) -> Callable[[str], list[Entity]]:
    """python-crfsuite over characters, with BIES tags and 100 rounds of L-BFGS."""
    path = FOLDER / f"{name}.crfsuite"
    if not path.exists():
        FOLDER.mkdir(parents=True, exist_ok=True)
        trainer = pycrfsuite.Trainer(params={"c1": 0.1, "c2": 0.05, "max_iterations": 100})
        trainer.verbose = False
        for sample in samples:
            tags = ["O"] * len(sample.text)
            for start, end, label in sample.entities:
                places = "B" + "I" * (end - start - 2) + "E" if end - start > 1 else "S"
                tags[start:end] = [place + label for place in places]
            trainer.append(describe(sample.text), tags)
        trainer.train(str(path))
    tagger = pycrfsuite.Tagger()
    tagger.open(str(path))

    def find(text: str) -> list[Entity]:
        entities, start = [], 0
        for i, tag in enumerate(tagger.tag(describe(text))):
            start = i if tag[0] in "BS" else start
            if tag[0] in "ES":
                entities.append((start, i + 1, tag[1:]))
        return entities

    return find


def train_spacy_ner(name: str, nlp: Language, samples: Sequence[Sample], epochs: int) -> Language:
    """spaCy's `ner` with its default CNN and no vectors, on the tokens of `nlp`."""
    path = FOLDER / name
    if not path.exists():
        fix_random_seed(0)
        nlp.add_pipe("ner")
        examples = list(make_examples(nlp, samples))
        optimizer = nlp.initialize(lambda: examples)
        optimizer.averages = {}
        for _ in range(epochs):
            random.shuffle(examples)
            for batch in minibatch(examples, 16):
                nlp.update(batch, drop=0.1, sgd=optimizer)
        FOLDER.mkdir(parents=True, exist_ok=True)
        with nlp.use_params(optimizer.averages):
            nlp.to_disk(path)
    return spacy.load(path)
