"""The names by which configs choose models and readers.

Each function imports what it needs when it is called, so that a pipeline pays only for its own.
"""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from spacy.language import Language
from spacy.training import Example
from spacy.util import registry

from ..models import EnglishTaggerModel, Model, NerModel, RerankerModel, SenseModel, TaggerModel


@registry.misc("roleyner.RoleCRF.v1")
def make_role_crf(
    word_lists: bool | dict[str, list[str]] = True,
    recognizers: bool = False,
    epochs: int = 8,
    seed: int = 0,
) -> NerModel:
    """Make the default Chinese model of `roleyner_ner`, a CRF that tags roles in names."""
    from ..zh.default.role_crf import RoleCRF

    return RoleCRF(word_lists, recognizers, epochs, seed)


@registry.misc("roleyner.LearnedLattice.v1")
def make_learned_lattice(
    word_lists: bool | dict[str, list[str]] = True, epochs: int = 8, seed: int = 0
) -> RerankerModel:
    """Make the default model of `roleyner_reranker`, which learns to score a word lattice."""
    from ..zh.default.learned_reranker import LearnedReranker

    return LearnedReranker(word_lists, epochs, seed)


@registry.misc("roleyner.ChineseTagger.v1")
def make_chinese_tagger(epochs: int = 6, seed: int = 0) -> TaggerModel:
    """Make the model of `roleyner_tagger` that gives Chinese words their parts of speech."""
    from ..zh.default.tagger import ChineseTagger

    return ChineseTagger(epochs, seed)


@registry.misc("roleyner.EnglishTagger.v1")
def make_english_tagger(
    wordnet: str | None = None, epochs: int = 8, seed: int = 0
) -> EnglishTaggerModel:
    """Make the model of `roleyner_tagger` for English tags, lemmas and sentence starts.

    `wordnet` is a folder of WordNet's files to read in training, in place of the bundled tables.
    """
    from ..en.tagger import EnglishTagger

    return EnglishTagger(wordnet, epochs, seed)


@registry.misc("roleyner.RelativeVectors.v1")
def make_relative_vectors(wordnet: str | None = None, epochs: int = 3, seed: int = 0) -> SenseModel:
    """Make the default model of `roleyner_wsd`, which weighs a sense's relatives as vectors.

    `wordnet` is a folder of WordNet's files to read in training, in place of the bundled tables.
    """
    from ..wsd.default import RelativeVectors

    return RelativeVectors(wordnet, epochs, seed)


@registry.misc("roleyner.RelativeSelection.v1")
def make_relative_selection(wordnet: str | None = None, method: str = "selection") -> SenseModel:
    """Make the model of `roleyner_wsd` that is Seo, Rim and Jang's relative selection.

    `method` may also be `all_relatives` or `unambiguous_relatives`, which the paper compares it
    with.
    """
    from ..wsd.paper import RelativeSelection

    return RelativeSelection(wordnet, method)


@registry.misc("roleyner.SyllableCRF.v1")
def make_syllable_crf(
    word_lists: bool | dict[str, list[str]] = True,
    clusters: bool | str = True,
    recognizers: bool = False,
    epochs: int = 4,
    seed: int = 0,
) -> NerModel:
    """Make the default Korean model of `roleyner_ner`, a CRF over syllables."""
    from ..ko.default import SyllableCRF

    return SyllableCRF(word_lists, clusters, recognizers, epochs, seed)


@registry.misc("roleyner.RoleModel.v1")
def make_role_model(paths: int = 2, role_sets: list[str] | None = None) -> NerModel:
    """Make the paper's Chinese model of `roleyner_ner`, which finds names by tagging roles."""
    from ..zh.paper.role_model import RoleModel

    return RoleModel(paths, role_sets)


@registry.misc("roleyner.ClassBigram.v1")
def make_class_bigram() -> RerankerModel:
    """Make the paper's model of `roleyner_reranker`, a bigram model of words and classes."""
    from ..zh.paper.class_bigram import ClassBigram

    return ClassBigram()


@registry.misc("roleyner.WordClassHMM.v1")
def make_word_class_hmm(word_lists: bool | dict[str, list[str]] = True) -> NerModel:
    """Make Hwang et al.'s Korean model of `roleyner_ner`, trigram HMMs over word classes."""
    from ..ko.paper.word_class_hmm import WordClassHMM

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
    """Make Chung et al.'s Korean model of `roleyner_ner`, an HMM read in both directions.

    `morpheme`, `feature`, `pos` and `root` are the weights of its four context models.
    """
    from ..ko.paper.two_view_hmm import TwoViewHMM

    weights = {"morpheme": morpheme, "feature": feature, "pos": pos, "root": root}
    return TwoViewHMM(weights, view, word_lists)


@registry.misc("roleyner.ClauseContext.v1")
def make_clause_context(threshold: float = 0.4, epochs: int = 10, seed: int = 0) -> Model:
    """Make the default model of `roleyner_ellipsis`, one maximum-entropy classifier.

    It restores a subject or an object whose probability reaches `threshold`.
    """
    from ..ellipsis.default import ClauseContext

    return ClauseContext(threshold, epochs, seed)


@registry.misc("roleyner.HybridDecider.v1")
def make_hybrid_decider(
    deciders: list[str] | None = None,
    precision: float = 0.5,
    negative_threshold: float = 0.7,
    positive_threshold: float = 0.3,
    epochs: int = 10,
    seed: int = 0,
) -> Model:
    """Make the model of `roleyner_ellipsis` that combines Lim, Lee and Jang's deciders.

    `deciders` chooses among `sense_class`, `case_frames` and `maxent`, and None means all three.
    """
    from ..ellipsis.paper import DECIDERS, HybridDecider

    chosen = DECIDERS if deciders is None else deciders
    return HybridDecider(chosen, precision, negative_threshold, positive_threshold, epochs, seed)


@registry.callbacks("roleyner.SwitchPipes.v1")
def make_pipe_switch(names: list[str], enabled: bool) -> Callable[[Language], Language]:
    """Make a callback that enables or disables pipes, for `before_init` and `after_init`.

    `spacy debug data` initializes sourced pipes too, which would leave ours no parser to learn on.
    """

    def switch(nlp: Language) -> Language:
        for name in names:
            (nlp.enable_pipe if enabled else nlp.disable_pipe)(name)
        return nlp

    return switch


@registry.readers("roleyner.Articles.v1")
def make_articles_reader(
    path: Path, encoding: str | None = None
) -> Callable[[Language], Iterator[Example]]:
    """Return a reader of Examples from JSON Lines of `title`, `text` and `predicates`."""
    from ..corpus.ellipses import read_labelled_articles
    from .components.ellipsis import make_ellipsis_example

    return lambda nlp: (
        make_ellipsis_example(nlp, one) for one in read_labelled_articles(Path(path), encoding)
    )


@registry.readers("roleyner.PeoplesDaily.v1")
def make_peoples_daily_reader(
    path: Path, first_day: int = 1, last_day: int = 31, encoding: str | None = "gb18030"
) -> Callable[[Language], Iterator[Example]]:
    """Return a reader of Examples from the People's Daily corpus, for a range of days."""
    from ..corpus.peoples_daily import read_peoples_daily
    from .doc.examples import make_examples

    return lambda nlp: make_examples(
        nlp, read_peoples_daily(Path(path), first_day, last_day, encoding)
    )


@registry.readers("roleyner.Columns.v1")
def make_columns_reader(
    path: Path, encoding: str | None = None
) -> Callable[[Language], Iterator[Example]]:
    """Return a reader of Examples from a file with a token and its BIO or BMES tag a line."""
    from ..corpus.columns import read_columns
    from .doc.examples import make_examples

    return lambda nlp: make_examples(nlp, read_columns(Path(path), encoding, nlp.lang))


@registry.readers("roleyner.SemCor.v1")
def make_semcor_reader(path: Path) -> Callable[[Language], Iterator[Example]]:
    """Return a reader of Examples from SemCor, with WordNet sense keys as the gold."""
    from ..corpus.senses import read_semcor
    from .components.wsd import make_sense_example

    return lambda nlp: (make_sense_example(nlp, text) for text in read_semcor(Path(path)))


@registry.readers("roleyner.Texts.v1")
def make_texts_reader(
    path: str | list[str], encoding: str | None = None
) -> Callable[[], Iterable[str]]:
    """Return a function that streams raw texts from one or more files or folders."""
    from ..corpus.texts import read_texts

    paths = [Path(one) for one in ([path] if isinstance(path, str) else path)]
    return lambda: read_texts(paths, encoding)
