"""Registers the tokenizers and scorers with spaCy. Each imports what it needs when it is called."""

from collections.abc import Callable

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import registry

# An installation that predates that module has entry points that look for these here.
from spacy_roleyner_factories import (  # noqa: F401
    make_descriptions,
    make_ellipsis,
    make_ner,
    make_reranker,
    make_tagger,
    make_wsd,
)

from ..models import Scorer
from . import registry as _models  # noqa: F401 (registers the models)

MakeTokenizer = Callable[[Language], Callable[[str], Doc]]


@registry.scorers("roleyner.EllipsisScorer.v1")
def make_ellipsis_scorer() -> Scorer:
    """Return the scorer of restored subjects and objects, which gives `ellipsis_f` and more."""
    from .scoring import score_ellipses

    return score_ellipses


@registry.scorers("roleyner.SenseScorer.v1")
def make_sense_scorer() -> Scorer:
    """Return the scorer of word senses, which gives `sense_acc`."""
    from .scoring import score_senses

    return score_senses


@registry.tokenizers("roleyner.EnglishTokenizer.v1")
def make_english_tokenizer() -> MakeTokenizer:
    """Return a maker of spaCy's English tokenizer, changed to be fast on long runs of signs."""
    from .tokenizers.english import make_tokenizer

    return make_tokenizer


@registry.tokenizers("roleyner.EnglishTokenizer.v2")
def make_rejoining_tokenizer() -> MakeTokenizer:
    """Return a maker of the English tokenizer that also rejoins words hyphenated across lines."""
    from .tokenizers.english import RejoiningTokenizer, make_tokenizer

    return lambda nlp: make_tokenizer(nlp, RejoiningTokenizer)


@registry.tokenizers("roleyner.ChineseTokenizer.v1")
def make_chinese_tokenizer(
    dictionary: str | None = None, dictionary_mode: str = "force"
) -> MakeTokenizer:
    """Return a maker of the Chinese tokenizer that always gives words.

    `dictionary` is the path of a file of the user's words, to "force" or to "weigh".
    """
    from .tokenizers.chinese import ChineseTokenizer

    return lambda nlp: ChineseTokenizer(nlp, dictionary, dictionary_mode)


@registry.tokenizers("roleyner.PipelineTokenizer.v1")
def make_pipeline_tokenizer() -> MakeTokenizer:
    """Return a maker of the Chinese tokenizer that leaves finding words to the components."""
    from .tokenizers.chinese import PipelineTokenizer

    return PipelineTokenizer


@registry.tokenizers("roleyner.KoreanTokenizer.v1")
def make_korean_tokenizer() -> MakeTokenizer:
    """Return a maker of the tokenizer that gives MeCab's morphemes with tags and lemmas."""
    from .tokenizers.korean import KoreanTokenizer

    return lambda nlp: KoreanTokenizer(nlp.vocab)


@registry.tokenizers("roleyner.KoreanTokenizer.v2")
def make_repairing_korean_tokenizer() -> MakeTokenizer:
    """Return a maker of the Korean tokenizer that also undoes wraps and keeps numbers whole."""
    from .tokenizers.korean import KoreanTokenizer

    return lambda nlp: KoreanTokenizer(nlp.vocab, is_repairing=True)


@registry.scorers("roleyner.EntityScorer.v1")
def make_entity_scorer() -> Scorer:
    """Return the scorer that compares entities by character offsets, for `ents_f` and more."""
    from .scoring import score_entities

    return score_entities


@registry.scorers("roleyner.SentenceScorer.v1")
def make_sentence_scorer() -> Scorer:
    """Return the scorer that compares sentences by character offsets, for `sents_f` and more."""
    from .scoring import score_sentences

    return score_sentences


@registry.scorers("roleyner.TagScorer.v1")
def make_tag_scorer() -> Scorer:
    """Return the scorer of tags, UPOS, lemmas and sentence boundaries."""
    from .scoring import score_tags

    return score_tags
