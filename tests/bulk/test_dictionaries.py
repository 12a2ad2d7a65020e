import json
from pathlib import Path

import pytest
import spacy
from distributed import LocalCluster
from support import call

TEXT = "星桥在平台中卖云鹤糕"
WORDS = "星桥 BRAND\n台中 3 ns\n"


@pytest.fixture(autouse=True)
def words(folder):
    Path("words.txt").write_text(WORDS, encoding="utf-8")


def annotate(line, *more):
    return call("annotate", "--dictionary", "words.txt", *line.split(), *more)


def test_words_are_weighed_unless_forced():
    weighed = annotate(f"--lang zh --text {TEXT}").split()
    assert {"[星桥]BRAND", "平台"} <= {*weighed}
    assert "[台中]LOC" in annotate(f"--lang zh --text {TEXT} --dictionary-mode force")
    assert "BRAND" not in call("annotate", "--lang", "zh", "--text", TEXT)


def test_korean():
    Path("words.txt").write_text("별빛다리 BRAND\n", encoding="utf-8")
    assert "[별빛다리]BRAND" in annotate("--lang ko --text", "별빛다리에서 만났다")


def test_a_tokenizer_alone():
    tokenizer = {"@tokenizers": "roleyner.ChineseTokenizer.v1"}
    spacy.blank("zh", config={"nlp": {"tokenizer": tokenizer}}).to_disk("mine")
    Path("words.txt").write_text("中卖云\n", encoding="utf-8")
    assert "中卖云" in annotate(f"--pipeline mine --text {TEXT}").split()


def test_workers_and_a_reloaded_pipeline_keep_the_words(monkeypatch):
    Path("a.txt").write_text(f"{TEXT}\n" * 1600, encoding="utf-8")
    parallel = annotate("a.txt --lang zh --workers 2")
    assert parallel.count("[星桥]BRAND") == 1600
    monkeypatch.setattr("spacy_roleyner.bulk.job.is_overgrown", lambda *_: True)
    assert annotate("a.txt --lang zh") == parallel


def test_a_cluster_that_sees_other_files_than_the_command(monkeypatch):
    nlp = spacy.blank("zh")
    nlp.add_pipe("roleyner_ner")
    nlp.to_disk("mine")
    settings = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=1, **settings) as cluster:
        Path("client").mkdir()
        Path("words.txt").rename("client/words.txt")
        monkeypatch.chdir("client")
        options = f"--pipeline mine --text {TEXT} --format jsonl --scheduler"
        row = json.loads(annotate(options, cluster.scheduler_address))
    assert row["ents"][0]["label"] == "BRAND"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--lang en", "is for Chinese and Korean, not for 'en'"),
        ("--pipeline blank:en", "is for Chinese and Korean"),
        ("--pipeline blank:zh", "needs a pipeline with roleyner_ner"),
        ("--lang zh --output words.txt", "is also an input"),
        ("--lang zh --dictionary none.txt", "none.txt does not exist"),
        ("--lang zh --dictionary bad.txt --workers 2 --skip-bad-rows", "bad.txt, line 2"),
        ("", "Give --lang"),
    ],
)
def test_errors(options, message):
    Path("bad.txt").write_bytes("云鹤糕云鹤糕\n".encode() + b"\xff\n")
    with pytest.raises((ValueError, OSError), match=message):
        annotate(f"--text {TEXT} {options}")
    assert Path("words.txt").read_text(encoding="utf-8") == WORDS
