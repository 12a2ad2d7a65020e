"""Registers the components of spacy-roleyner with spaCy.

spaCy imports this with every pipeline, also one that has no use for it. Importing the package
claims the names of its extensions, so this module stands outside, and imports it only on a call.
"""

from collections.abc import Callable
from typing import Any

from spacy.lang.en import English
from spacy.lang.ko import Korean
from spacy.language import Language
from spacy.pipeline import Pipe

# Up to 3.8.11 spaCy checks arguments with isinstance, which a protocol refuses. So models are Any.
Scorer = Callable[..., dict[str, Any]]

_ENTITY_ATTRIBUTES = ["doc.ents", "token.ent_iob", "token.ent_type", "span._.entity_score"]
_ENTITY_WEIGHTS = {"ents_f": 1.0, "ents_p": 0.0, "ents_r": 0.0, "ents_per_type": None}


def make_ner(
    nlp: Language,
    name: str,
    model: Any,
    dictionary: str | None,
    alignment_mode: str,
    scorer: Scorer | None,
    dictionary_mode: str = "force",
) -> Pipe:
    """Make `roleyner_ner`, which finds the entities of Chinese or Korean text."""
    from spacy_roleyner.pipeline.components.ner import EntityProposer

    return EntityProposer(nlp, name, model, dictionary, alignment_mode, scorer, dictionary_mode)


# Each language has its own default model. For any other, the component gives the error.
for _language, _model in [(Language, "RoleCRF"), (Korean, "SyllableCRF")]:
    _language.factory(
        "roleyner_ner",
        assigns=[*_ENTITY_ATTRIBUTES, "doc._.entity_candidates"],
        retokenizes=_language is Korean,
        default_config={
            "model": {"@misc": f"roleyner.{_model}.v1"},
            "dictionary": None,
            "dictionary_mode": "force",
            "alignment_mode": "auto",
            "scorer": {"@scorers": "roleyner.EntityScorer.v1"},
        },
        default_score_weights=_ENTITY_WEIGHTS,
        func=make_ner,
    )


@Language.factory(
    "roleyner_reranker",
    requires=["doc._.entity_candidates"],
    assigns=_ENTITY_ATTRIBUTES,
    retokenizes=True,
    default_config={
        "model": {"@misc": "roleyner.LearnedLattice.v1"},
        "scorer": {"@scorers": "roleyner.EntityScorer.v1"},
    },
    default_score_weights={**_ENTITY_WEIGHTS, "token_f": 1.0},
)
def make_reranker(nlp: Language, name: str, model: Any, scorer: Scorer | None) -> Pipe:
    """Make `roleyner_reranker`, which decides Chinese words and entities together."""
    from spacy_roleyner.pipeline.components.reranker import Reranker

    return Reranker(nlp, name, model, scorer)


def make_tagger(
    nlp: Language, name: str, model: Any, overwrite: bool, scorer: Scorer | None
) -> Pipe:
    """Make `roleyner_tagger`: the English tagger for English, and otherwise the Chinese one."""
    from spacy_roleyner.pipeline.components.english_tagger import EnglishTaggerPipe
    from spacy_roleyner.pipeline.components.tagger import ChineseTaggerPipe

    pipe = EnglishTaggerPipe if nlp.lang == "en" else ChineseTaggerPipe
    return pipe(nlp, name, model, overwrite, scorer)


for _language, _model, _more in [
    (Language, "ChineseTagger", []),
    (English, "EnglishTagger", ["token.lemma", "token.is_sent_start", "doc.sents"]),
]:
    _language.factory(
        "roleyner_tagger",
        assigns=["token.tag", "token.pos", *_more],
        default_config={
            "model": {"@misc": f"roleyner.{_model}.v1"},
            "overwrite": False,
            "scorer": {"@scorers": "roleyner.TagScorer.v1"},
        },
        default_score_weights={"tag_acc": 1.0, "pos_acc": None}
        | ({"lemma_acc": None, "sents_f": None} if _more else {}),
        func=make_tagger,
    )


@Language.factory(
    "roleyner_sentences",
    assigns=["token.is_sent_start", "doc.sents"],
    default_config={"scorer": {"@scorers": "roleyner.SentenceScorer.v1"}},
    # Rules learn nothing, so their score must not steer the choice of the best model.
    default_score_weights={"sents_f": 0.0, "sents_p": None, "sents_r": None},
)
def make_sentences(nlp: Language, name: str, scorer: Scorer | None) -> Pipe:
    """Make `roleyner_sentences`, which sets sentence starts by rules."""
    from spacy_roleyner.pipeline.components.sentences import SentenceSplitter

    return SentenceSplitter(nlp, name, scorer)


@Language.factory(
    "roleyner_wsd",
    requires=["token.lemma", "token.pos"],
    assigns=["token._.sense", "token._.synset", "token._.relative", "doc.spans"],
    default_config={
        "model": {"@misc": "roleyner.RelativeVectors.v1"},
        "multiwords": True,
        "scorer": {"@scorers": "roleyner.SenseScorer.v1"},
    },
    default_score_weights={"sense_acc": 1.0},
)
def make_wsd(nlp: Language, name: str, model: Any, multiwords: bool, scorer: Scorer | None) -> Pipe:
    """Make `roleyner_wsd`, which gives English content words their WordNet senses."""
    from spacy_roleyner.pipeline.components.wsd import Disambiguator

    return Disambiguator(nlp, name, model, multiwords, scorer)


@Language.factory(
    "roleyner_ellipsis",
    assigns=["doc._.entry_word", "doc._.entry_class", "doc._.ellipses", "doc._.restored_text"],
    default_config={
        "model": {"@misc": "roleyner.ClauseContext.v1"},
        "scorer": {"@scorers": "roleyner.EllipsisScorer.v1"},
    },
    default_score_weights={
        "ellipsis_f": 1.0,
        "ellipsis_p": 0.0,
        "ellipsis_r": 0.0,
        "ellipsis_per_type": None,
    },
)
def make_ellipsis(nlp: Language, name: str, model: Any, scorer: Scorer | None) -> Pipe:
    """Make `roleyner_ellipsis`, which restores an omitted entry word in Korean or Japanese."""
    from spacy_roleyner.pipeline.components.ellipsis import EllipsisRestorer

    return EllipsisRestorer(nlp, name, model, scorer)


def make_descriptions(
    nlp: Language, name: str, built_in_patterns: bool, filter_definitions: bool
) -> Pipe:
    """Make `roleyner_descriptions`, which finds the sentences that define or explain."""
    from spacy_roleyner.pipeline.components.descriptions import DescriptionFinder

    return DescriptionFinder(nlp, name, built_in_patterns, filter_definitions)


# In Korean the tokenizer sets the tags, which `analyze_pipes` cannot see.
for _language, _needed in [(Language, ["token.tag", "token.pos", "token.lemma"]), (Korean, [])]:
    _language.factory(
        "roleyner_descriptions",
        requires=_needed,
        assigns=["doc._.descriptions"],
        default_config={"built_in_patterns": True, "filter_definitions": True},
        func=make_descriptions,
    )
