from pathlib import Path
from typing import Annotated

import spacy
from typer import Argument, Option

from ..corpus.formats import read_corpus
from ..io.reading import suffix_of
from ..io.terminal import escape_controls
from ..io.writing import replacing
from ..models import Sample
from ..pipeline.doc.examples import make_examples, read_samples
from .options import Encoding

_PIPELINES = {
    "zh": (
        "roleyner.PipelineTokenizer.v1",
        ["roleyner_ner", "roleyner_reranker", "roleyner_tagger"],
    ),
    "ko": ("roleyner.KoreanTokenizer.v2", ["roleyner_ner"]),
}


def train(
    corpus: Annotated[
        Path, Argument(help="BIO or BMES columns, *.jsonl with offsets, or *.spacy.")
    ],
    lang: Annotated[str, Option(help="zh or ko.")],
    output: Annotated[Path, Option(help="A new folder for the pipeline.")],
    dev: Annotated[Path | None, Option(help="Score the pipeline on this corpus.")] = None,
    encoding: Encoding = None,
) -> None:
    """Train an entity pipeline on your own labels."""
    if lang not in _PIPELINES:
        raise ValueError(
            f"Entities cannot be trained for {lang!r}. Choose from: {', '.join(_PIPELINES)}."
        )
    if output.exists() or not output.parent.is_dir():
        raise ValueError(f"{output} exists already, or its parent does not. Name a new folder.")
    samples = _read(corpus, encoding, lang)
    held_out = _read(dev, encoding, lang) if dev else []
    tokenizer, factories = _PIPELINES[lang]
    nlp = spacy.blank(lang, config={"nlp": {"tokenizer": {"@tokenizers": tokenizer}}})
    examples = list(make_examples(nlp, samples))
    # The bundled tagger stays, as entity corpora have no tags.
    for factory in factories[:2]:
        nlp.add_pipe(factory)
    nlp.initialize(lambda: examples)
    for factory in [*factories[2:], "roleyner_sentences"]:
        nlp.add_pipe(factory)
    with replacing(output, folder=True) as partial:
        nlp.to_disk(partial)
    print(f"Learned from {len(samples)} texts. Use it with: roleyner annotate --pipeline {output}")
    if held_out:
        scores = nlp.evaluate(list(make_examples(nlp, held_out)))
        overall = {key: scores[f"ents_{key}"] for key in "prf"}
        for label, score in {"All": overall, **scores["ents_per_type"]}.items():
            print(
                f"{escape_controls(label):12}",
                *(f"{key.upper()} {100 * score[key]:5.1f}" for key in "prf"),
                sep="  ",
            )


def _read(path: Path, encoding: str | None, lang: str) -> list[Sample]:
    is_docbin = suffix_of(path) == ".spacy"
    samples = read_samples(path) if is_docbin else list(read_corpus(path, "auto", encoding, lang))
    if not any(sample.entities for sample in samples):
        raise ValueError(f"{path} holds no entity. Check the file and its suffix.")
    return samples
