"""How tests/formats/release-1 was made from its texts, with the code of commit 3a99a3c.

Run from tests/ as `python -m release.make_fixtures`. What is released is never made again.
"""

import json
import os
import sys
import tempfile
from pathlib import Path

import spacy

from spacy_roleyner.qa import AnswerIndex

from . import corpora
from .calls import MODELS, blank, model, reader, write_rows
from .corpora import write_lines
from .results import FIXTURES, annotate, answer, character_runs, read_rows, unmatched_runs

FILES = {
    "zh-dictionary.txt": "云鹤糕 5 n|岚岚 nr|月牙泉 3 ns|星桥研究所 nt|星桥 BRAND|打盹 0|台中|"
    "Lumo BRAND|hot dog\tFOOD|5G|蓝莓派|青石板",
    "zh-words.txt": "实践 90 v|进步 600 v|起源 20 n|书店 8 n|家乡 40 n|小组 70 n|平等 900 a|"
    "天气 800 n|记者 700 n|采访 50 v|杭州 60 ns|红楼梦 3 nz",
    "zh-persons.txt": "山本一郎|阿依古丽|张明|李华|王海",
    "zh-places.txt": "青龙江|白云山|北京|上海|柳州",
    "ko-dictionary.txt": "별다리 BRAND|구름빵|루모폰 PRODUCT|lumo BRAND|솔솔이 nr|달빛 마을\tLOC",
    "ko-words.txt": "부산 50 place|대전 40 place|울산 30 place|교수 90 job|감독 80 job",
    "ko-persons.txt": "탁서온|황보영|김민준|박지희|안나",
    "ko-places.txt": "|".join([*corpora.RARE_TOWNS, "부산|대구|서울|대전|울산|파리|강남"]),
    "ko-clusters.txt": "부산 1|대구 1|대전 1|울산 1|교수 2|대표 2|감독 2|원 3|달러 3|달라 3",
}
# The filter of definitions reads the bundled tables, which may change.
DESCRIPTIONS = {"filter_definitions": False}


def lists(lang):
    return {kind: [f"{lang}-{kind}.txt"] for kind in ("words", "persons", "places")}


def chinese(**components):
    nlp = blank("zh")
    for name, config in components.items():
        nlp.add_pipe(f"roleyner_{name}", config=config)
    path = write_lines(Path("zh.txt"), corpora.chinese_lines(1200))
    read = reader("PeoplesDaily", path=str(path), encoding="utf-8")
    # Another pipeline reads them, which keeps their words out of the saved vocabulary.
    examples = list(read(blank("zh")))
    nlp.initialize(lambda: examples)
    return nlp


def chinese_tokenizer(source):
    """A tokenizer saves the same two folders as a pipeline, so it can take small models."""
    source.to_disk("source")
    nlp = blank("zh", "Chinese")
    nlp.tokenizer.from_disk("source")
    nlp.tokenizer.add_words(["雨燕号"])
    return nlp


def korean(config, count=640):
    nlp = blank("ko")
    nlp.add_pipe("roleyner_ner", config=config)
    nlp.initialize(lambda: corpora.entity_examples(nlp, corpora.korean_lines(count)))
    return nlp


def with_ellipsis(nlp, config):
    path = write_rows("articles.jsonl", corpora.articles(200))
    read = reader("Articles", path=str(path))
    # With `articles`, the classes and frames are induced, and not copied from the bundled model.
    pipe = nlp.add_pipe("roleyner_ellipsis", config=config)
    pipe.initialize(list, nlp=nlp, corpus=read, articles=read)
    return nlp


def with_descriptions(nlp, pattern):
    pipe = nlp.add_pipe("roleyner_descriptions", config=DESCRIPTIONS)
    pipe.add_patterns([{"id": "blame", "type": "REASON", "pattern": pattern}])
    return nlp


def english(name):
    nlp = blank("en")
    nlp.add_pipe("roleyner_tagger", config=model("EnglishTagger", wordnet="wordnet"))
    nlp.initialize(lambda: corpora.english_examples(nlp, 260))
    pipe = nlp.add_pipe("roleyner_wsd", config=model(name, wordnet="wordnet"))
    pipe.initialize(lambda: corpora.sense_examples(nlp, 140), nlp=nlp, texts=corpora.topical_texts)
    return nlp


def pipelines():
    default = chinese(
        ner=model("RoleCRF", word_lists=lists("zh"), recognizers=True)
        | {"dictionary": "zh-dictionary.txt"},
        reranker=model("LearnedLattice", word_lists=lists("zh")),
        tagger={},
    )
    yield "zh-tokenizer", chinese_tokenizer(default)
    default.get_pipe("roleyner_ner").add_words([("雨燕号", "SHIP")])
    yield "zh-default", default
    yield "zh-zhang", chinese(ner=model("RoleModel"), reranker=model("ClassBigram"))
    crf = model("SyllableCRF", word_lists=lists("ko"), clusters="ko-clusters.txt", recognizers=True)
    default = with_ellipsis(korean(crf | {"dictionary": "ko-dictionary.txt"}), {})
    yield "ko-default", with_descriptions(default, "Y 탓")
    yield "ko-hwang", korean(model("WordClassHMM", word_lists=lists("ko")))
    yield "ko-chung", korean(model("TwoViewHMM", word_lists=lists("ko")))
    # At this precision, each of the three deciders has its turn.
    yield "ko-lim", with_ellipsis(blank("ko"), model("HybridDecider", precision=0.7))
    yield "en-default", with_descriptions(english("RelativeVectors"), 'X be _? "blamed" on Y')
    yield "en-seo", english("RelativeSelection")


def folding(lang):
    nlp = blank(lang)
    settings = {"word_lists": False} | ({"clusters": False} if lang == "ko" else {})
    pipe = nlp.add_pipe("roleyner_ner", config={"model": settings})
    nlp.initialize(lambda: corpora.entity_examples(nlp, ["[A]RUN B"]))
    pipe.add_words([(run, "RUN") for run in character_runs(lang)])
    return nlp


def record(name, rows):
    lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows)
    write_lines(FIXTURES / "results" / f"{name}.jsonl", lines)


def make_all():
    for name, lines in FILES.items():
        write_lines(Path(name), lines.split("|"))
    corpora.write_wordnet(Path("wordnet"))
    for name, nlp in pipelines():
        nlp.to_disk(MODELS / name)
        saved = spacy.load(MODELS / name)
        record(name, annotate(saved, read_rows(f"texts/{nlp.lang}")))
    for lang in "zh", "ko":
        folding(lang).to_disk(MODELS / f"{lang}-folding")
        assert unmatched_runs(spacy.load(MODELS / f"{lang}-folding")) == []
    for lang in "en", "ko":
        with AnswerIndex(FIXTURES / "indexes" / f"{lang}.db", lang) as index:
            index.add(read_rows(f"texts/documents-{lang}"))
            record(f"answers-{lang}", answer(index, read_rows(f"texts/questions-{lang}")))


def main():
    folders = [FIXTURES / name for name in ("models", "indexes", "results")]
    if any(folder.exists() for folder in folders):
        sys.exit(f"{FIXTURES} has its fixtures already, and released ones are never replaced.")
    for folder in folders:
        folder.mkdir()
    # The saved configs then name files by relative paths, which no longer exist when they load.
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        make_all()
        os.chdir(FIXTURES)


if __name__ == "__main__":
    main()
