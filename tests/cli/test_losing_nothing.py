"""Outputs that could destroy a user's file, and text that could act on their terminal."""

import json
import os
import random
import re
import stat
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from support import PACKAGE, call, offsets, posix_only, random_text

import spacy_roleyner
from spacy_roleyner.bulk.rendering import render_conll
from spacy_roleyner.corpus.columns import read_columns

TEXT, ANNOTATED = "张华平等着你\n", "[张华平]PERSON 等 着 你\n"
COMMAND = [sys.executable, "-m", "spacy_roleyner"]
ANNOTATE = [*COMMAND, "annotate", "--lang", "zh"]
ESCAPES = "\x1b]0;title\x07\x9b2J"


@pytest.fixture(autouse=True)
def news(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("s.txt").write_bytes(TEXT.encode())
    return Path("s.txt")


def test_one_module_writes_every_file():
    writes = re.compile(r"""\.write_(text|bytes)\(|\bopen\([^)]*["'][wax]b?["']""")
    paths = PACKAGE.rglob("*.py")
    assert [one.name for one in paths if writes.search(one.read_text("utf-8"))] == ["writing.py"]


@pytest.mark.parametrize(
    ("arguments", "stream", "mode"),
    [(["--output", "s.txt"], "stdin", "rb"), (["s.txt"], "stdout", "ab")],
)
def test_a_redirected_input_is_not_written_over(news, arguments, stream, mode):
    with news.open(mode) as file:
        done = subprocess.run([*ANNOTATE, *arguments], stderr=subprocess.PIPE, **{stream: file})
    assert b"is also an input" in done.stderr
    assert news.read_text("utf-8") == TEXT


@posix_only
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_a_log_behind_standard_output_is_added_to(name):
    Path("log").write_text("before\n")
    with open("log", "ab") as log:
        subprocess.run([*ANNOTATE, "s.txt", "--output", name], stdout=log, check=True)
    assert Path("log").read_text("utf-8") == "before\n" + ANNOTATED


@pytest.mark.parametrize("arguments", ["t.bio dev.spacy --without dev.spacy", "link.bio dev.spacy"])
def test_convert_keeps_the_files_that_it_reads(arguments):
    Path("t.bio").write_text("岑 B-PER\n", encoding="utf-8")
    call("convert", "t.bio", "dev.spacy")
    os.link("dev.spacy", "link.bio")
    before = Path("dev.spacy").read_bytes()
    with pytest.raises(ValueError, match="is also an input"):
        call("convert", *arguments.split())
    assert Path("dev.spacy").read_bytes() == before


@pytest.mark.parametrize("arguments", ["annotate s.txt --output", "explain 北京 --html"])
def test_the_pipeline_in_use_is_not_written_over(arguments):
    spacy.blank("zh").to_disk("mine")
    with pytest.raises(ValueError, match="is also an input"):
        call(*arguments.split(), "mine/meta.json", "--pipeline", "mine")
    assert spacy.load("mine").lang == "zh"


@posix_only
@pytest.mark.parametrize("name", ["out.txt", "out.spacy"])
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_replaced_output_keeps_its_mode(name, mode):
    Path(name).touch()
    Path(name).chmod(mode)
    call("annotate", "--lang", "zh", "s.txt", "--output", name)
    found = Path(name).stat()
    assert (stat.S_IMODE(found.st_mode), found.st_size > 0) == (mode, True)


@posix_only
def test_a_full_disk_leaves_the_saved_model_and_its_words():
    import resource

    nlp = spacy_roleyner.load("zh")
    nlp.get_pipe("roleyner_ner").add_words([("星桥", "BRAND")])
    nlp.to_disk("mine")
    before, limits = sorted(Path("mine").rglob("*")), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, limits[1]))
    try:
        with pytest.raises(OSError, match=r"Cannot write .*model\.npz.* Free some space"):
            nlp.to_disk("mine")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert sorted(Path("mine").rglob("*")) == before
    assert offsets(spacy.load("mine")("星桥")) == [(0, 2, "BRAND")]


@pytest.mark.parametrize(
    ("content", "fields"),
    [
        (",text\n0,好\n", {"Unnamed: 0": "0"}),
        (
            ",Unnamed: 0,text,\na,b,好,c\n",
            {"Unnamed: 0.1": "a", "Unnamed: 0": "b", "Unnamed: 3": "c"},
        ),
        ('text,note\r\n好,"a\r\nb\rc\nd"\r\n', {"note": "a\r\nb\rc\nd"}),
        ('text\tnote\r\n好\t"a\r\nb"\r\n', {"note": "a\r\nb"}),
    ],
    ids=range(4),
)
def test_every_cell_is_carried_through_as_it_is(content, fields):
    Path("a.csv").write_bytes(content.encode())
    row = json.loads(call("annotate", "--lang", "zh", "a.csv", "--format", "jsonl"))
    assert {key: row[key] for key in row.keys() - {"text", "ents", "tokens", "sents"}} == fields


def test_any_conll_that_annotate_writes_is_read_back():
    nlp, rng = spacy_roleyner.load("zh"), random.Random(0)
    nlp.get_pipe("roleyner_ner").add_words([("星桥", "MY BRAND"), ("Velto Max", "O")])
    pieces = "星桥 张华平 \ufeff \ufeff # O B-X 12 \u200b \x1c Velto_Max text ="
    texts = (random_text(rng, pieces).replace("_", " ") for _ in range(600))
    docs = [doc for doc in nlp.pipe(texts) if doc.text.strip()]
    Path("a.conll").write_bytes("".join(render_conll(doc, {}) for doc in docs).encode())
    for doc, sample in zip(docs, read_columns(Path("a.conll")), strict=True):
        assert sample.text.split() == doc.text.split()
        assert [(sample.text[a:b].split(), label) for a, b, label in sample.entities] == [
            (span.text.split(), span.label_) for span in doc.ents
        ]


def on_a_terminal(*arguments):
    import pty

    screen, terminal = pty.openpty()
    subprocess.run([*COMMAND, *arguments], stdout=terminal, stderr=terminal)
    os.write(terminal, b"\0")
    shown = b""
    while not shown.endswith(b"\0"):
        shown += os.read(screen, 4096)
    for descriptor in screen, terminal:
        os.close(descriptor)
    return shown.decode()


@posix_only
@pytest.mark.parametrize(
    "arguments",
    [
        ["annotate", "--lang", "zh", "--text", f"好{ESCAPES}"],
        ["annotate", "--lang", "zh", "--text", f"好{ESCAPES}", "--format", "jsonl"],
        ["annotate", "--lang", "zh", f"missing{ESCAPES}"],
        ["explain", "1972년에 졸업하였다.", "--title", f"솔{ESCAPES}"],
    ],
    ids=range(4),
)
def test_control_codes_do_not_reach_a_terminal(arguments):
    shown = on_a_terminal(*arguments)
    assert "title" in shown
    assert not re.search("[\x1b\x07\x9b]", shown)


def test_answers_hold_no_control_codes():
    row = {"id": 1, "title": f"솔{ESCAPES}", "text": f"솔은 풀{ESCAPES}이다.", "attribute": ESCAPES}
    Path("a.jsonl").write_text(json.dumps(row))
    call("index", "a.jsonl", "--lang", "ko", "--output", "kb.db")
    for output_format in "text", "jsonl":
        shown = call("ask", "kb.db", "풀", "--format", output_format)
        assert "title" in shown
        assert not re.search("[\x1b\x07\x9b]", shown)
    assert json.loads(shown)["answers"][0]["title"] == row["title"]


def test_a_file_gets_the_control_codes_as_they_are():
    call("annotate", "--lang", "zh", "--text", "好\x1b好", "--output", "out.txt")
    assert "\x1b" in Path("out.txt").read_text("utf-8")
