"""The names by which configs choose models and readers.

spaCy imports this with every pipeline, so each function imports what it needs when it is called.
"""

from collections.abc import Callable, Iterator
from pathlib import Path

from spacy.language import Language
from spacy.training import Example
from spacy.util import registry

from .models import NerModel, RerankerModel


@registry.misc("roleyner.RoleModel.v1")
def make_role_model(paths: int = 2, role_sets: list[str] | None = None) -> NerModel:
    from .zh.paper.role_model import RoleModel

    return RoleModel(paths, role_sets)


@registry.misc("roleyner.ClassBigram.v1")
def make_class_bigram() -> RerankerModel:
    from .zh.paper.class_bigram import ClassBigram

    return ClassBigram()


@registry.readers("roleyner.PeoplesDaily.v1")
def make_peoples_daily_reader(
    path: Path, first_day: int = 1, last_day: int = 31, encoding: str = "gb18030"
) -> Callable[[Language], Iterator[Example]]:
    from .corpus.peoples_daily import read_peoples_daily
    from .pipeline.examples import make_examples

    return lambda nlp: make_examples(
        nlp, read_peoples_daily(Path(path), first_day, last_day, encoding)
    )
