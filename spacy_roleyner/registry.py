"""The names by which configs choose models and readers.

spaCy imports this with every pipeline, so each function imports what it needs when it is called.
"""

from collections.abc import Callable, Iterator
from pathlib import Path

from spacy.language import Language
from spacy.training import Example
from spacy.util import registry

from .models import NerModel, RerankerModel, TaggerModel


@registry.misc("roleyner.RoleCRF.v1")
def make_role_crf(
    word_lists: bool | dict[str, list[str]] = True,
    recognizers: bool = False,
    epochs: int = 8,
    seed: int = 0,
) -> NerModel:
    from .zh.default.role_crf import RoleCRF

    return RoleCRF(word_lists, recognizers, epochs, seed)


@registry.misc("roleyner.LearnedLattice.v1")
def make_learned_lattice(
    word_lists: bool | dict[str, list[str]] = True, epochs: int = 8, seed: int = 0
) -> RerankerModel:
    from .zh.default.learned_reranker import LearnedReranker

    return LearnedReranker(word_lists, epochs, seed)


@registry.misc("roleyner.ChineseTagger.v1")
def make_chinese_tagger(epochs: int = 6, seed: int = 0) -> TaggerModel:
    from .zh.default.tagger import ChineseTagger

    return ChineseTagger(epochs, seed)


@registry.misc("roleyner.SyllableCRF.v1")
def make_syllable_crf(
    word_lists: bool | dict[str, list[str]] = True,
    clusters: bool | str = True,
    recognizers: bool = False,
    epochs: int = 4,
    seed: int = 0,
) -> NerModel:
    from .ko.default import SyllableCRF

    return SyllableCRF(word_lists, clusters, recognizers, epochs, seed)


@registry.misc("roleyner.RoleModel.v1")
def make_role_model(paths: int = 2, role_sets: list[str] | None = None) -> NerModel:
    from .zh.paper.role_model import RoleModel

    return RoleModel(paths, role_sets)


@registry.misc("roleyner.ClassBigram.v1")
def make_class_bigram() -> RerankerModel:
    from .zh.paper.class_bigram import ClassBigram

    return ClassBigram()


@registry.misc("roleyner.WordClassHMM.v1")
def make_word_class_hmm(word_lists: bool | dict[str, list[str]] = True) -> NerModel:
    from .ko.paper.word_class_hmm import WordClassHMM

    return WordClassHMM(word_lists)


@registry.misc("roleyner.TwoViewHMM.v1")
def make_two_view_hmm(
    morpheme: float = 0.93,
    feature: float = 0.07,
    pos: float = 0,
    root: float = 0,
    view: str = "both",
    word_lists: bool | dict[str, list[str]] = True,
) -> NerModel:
    from .ko.paper.two_view_hmm import TwoViewHMM

    weights = {"morpheme": morpheme, "feature": feature, "pos": pos, "root": root}
    return TwoViewHMM(weights, view, word_lists)


@registry.readers("roleyner.PeoplesDaily.v1")
def make_peoples_daily_reader(
    path: Path, first_day: int = 1, last_day: int = 31, encoding: str = "gb18030"
) -> Callable[[Language], Iterator[Example]]:
    from .corpus.peoples_daily import read_peoples_daily
    from .pipeline.examples import make_examples

    return lambda nlp: make_examples(
        nlp, read_peoples_daily(Path(path), first_day, last_day, encoding)
    )


@registry.readers("roleyner.Columns.v1")
def make_columns_reader(
    path: Path, encoding: str = "utf-8"
) -> Callable[[Language], Iterator[Example]]:
    from .corpus.columns import read_columns
    from .pipeline.examples import make_examples

    return lambda nlp: make_examples(nlp, read_columns(Path(path), encoding))
