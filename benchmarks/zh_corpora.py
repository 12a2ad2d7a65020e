"""The Chinese corpora, as the benchmarks split them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import spacy
from measures import compare
from spacy.language import Language

from spacy_roleyner.corpus.columns import read_columns
from spacy_roleyner.corpus.peoples_daily import read_peoples_daily
from spacy_roleyner.models import Sample

LABELS = "PERSON", "LOC", "ORG"
STAGES = "roleyner_ner", "roleyner_reranker"


def peoples_daily(first_day: int, last_day: int) -> list[Sample]:
    return list(read_peoples_daily(Path("assets/peoples-daily/199801.txt"), first_day, last_day))


def _columns(name: str) -> list[Sample]:
    return [
        replace(
            sample,
            entities=[
                (*one[:2], "PERSON" if one[2] == "PER" else one[2]) for one in sample.entities
            ],
        )
        for sample in read_columns(Path("assets", name))
    ]


def msra(split: str) -> list[Sample]:
    return _columns(f"msra/msra_{split}_bio")


def uner(split: str) -> list[Sample]:
    return _columns(f"uner-zh/zh_gsdsimp-ud-{split}.iob2")


def word_f1(samples: Sequence[Sample], cuts: Iterable[Iterable[str]]) -> float:
    found = (pairwise(accumulate(map(len, words), initial=0)) for words in cuts)
    return 100 * compare((sample.words for sample in samples), found).fscore


def pipeline(*models: dict[str, Any]) -> Language:
    """The first stage or both, each with these model settings."""
    tokenizer = {"@tokenizers": "roleyner.PipelineTokenizer.v1"}
    nlp = spacy.blank("zh", config={"nlp": {"tokenizer": tokenizer}})
    for factory, model in zip(STAGES, models, strict=False):
        nlp.add_pipe(factory, config={"model": model})
    return nlp


def paper_pipeline(**settings: Any) -> Language:
    return pipeline(
        {"@misc": "roleyner.RoleModel.v1", **settings}, {"@misc": "roleyner.ClassBigram.v1"}
    )
