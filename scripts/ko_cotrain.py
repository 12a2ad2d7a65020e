"""Co-train Chung's two views on Wikipedia, and print the curve."""

from pathlib import Path
from typing import Annotated

import spacy
import typer
from spacy.util import load_config
from typer import Option

from spacy_roleyner.corpus.wikipedia import read_articles
from spacy_roleyner.ko.paper.cotraining import cotrain
from spacy_roleyner.pipeline.doc.examples import make_examples, read_samples

HELD_OUT = 20


def main(
    config: Path,
    corpus: Path,
    articles: Path,
    output: Path,
    every: Annotated[int, Option(min=1, help="Learn from one labelled sentence in this many.")] = 1,
    rounds: int = 12,
    sampled: Annotated[int, Option(help="Paragraphs to tag in a round.")] = 500,
    best: Annotated[int, Option(help="Sentences to learn from in a round.")] = 300,
) -> None:
    """One labelled sentence in twenty is held out, to decide which rounds are kept."""
    samples = read_samples(corpus)
    training = [one for i, one in enumerate(samples) if i % HELD_OUT][::every]
    nlp = spacy.util.load_model_from_config(load_config(config), auto_fill=True)
    pipe = nlp.get_pipe("roleyner_ner")
    pipe.initialize(lambda: [], nlp=nlp, corpus=lambda nlp: make_examples(nlp, training))
    nlp.to_disk(output.with_name(f"{output.name}-start"))
    texts = [text for article in read_articles(articles) for text in article.paragraphs]
    print("| Round | Taught view | F1 before | F1 after | Kept |\n|---|---|---|---|---|")
    curve = cotrain(pipe.get_model(), texts, samples[::HELD_OUT], rounds, sampled, best)
    for number, (view, before, after, kept) in enumerate(curve, 1):
        print(
            f"| {number} | {view} | {100 * before:.2f} | {100 * after:.2f} | {kept} |", flush=True
        )
    nlp.to_disk(output)


if __name__ == "__main__":
    typer.run(main)
