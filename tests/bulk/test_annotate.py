import gzip
import json
import os
import pickle
import signal
import subprocess
import sys
import time
from concurrent.futures import CancelledError, Executor, Future
from pathlib import Path

import psutil
import pytest
import spacy
from distributed import LocalCluster
from spacy.tokens import Doc, DocBin
from spacy.training import Corpus
from support import call, posix_only, tagged_lines

from spacy_roleyner.bulk.executors import BATCH, Pool, make_batches, map_in_order
from spacy_roleyner.bulk.inputs import InputFormat, Reader
from spacy_roleyner.bulk.json_rows import render_json
from spacy_roleyner.corpus.columns import read_columns
from spacy_roleyner.corpus.peoples_daily import parse_tokens

TEXT, ANNOTATED = "张华平等着你", "[张华平]PERSON 等 着 你"
COMMAND = [sys.executable, "-m", "spacy_roleyner", "annotate", "--lang", "zh"]
LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}


def annotate(*arguments):
    return call("annotate", "--lang", "zh", *arguments)


def write(name, text, encoding="utf-8"):
    data = text.encode(encoding)
    with open(name, "wb") as file:
        file.write(gzip.compress(data) if name.endswith(".gz") else data)


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    path = tmp_path_factory.mktemp("corpus") / "news.txt"
    texts = [parse_tokens(line.split()[1:]).text for line in tagged_lines()]
    path.write_text("".join(f"{n}。{texts[n % 400]}\n" for n in range(12_000)), encoding="utf-8")
    return path, annotate(path)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl.gz", '\n{"id": "7", "body": "张华平等着你"}\n'),
        ("a.csv", 'id,Body\r\n7,"张华平等着你"\r\n,\r\n'),
        ("a.CSV", "sep=;\nid;body;\n7;张华平等着你;\n"),
        ("a.csv", "一月的报告;;\n;;\n第二版\nid;body;\n7;张华平等着你;\n"),
        ("a.csv", 'id, body\n7, "张华平等着你"\n'),
        ("a.tsv", "id\tbody\n\n7\t张华平等着你"),
    ],
)
def test_other_fields_are_carried_through(name, content):
    write(name, content, "gb18030")
    row = json.loads(annotate(name, "--column", "body", "--format", "jsonl"))
    assert (row["id"], row["text"], row["ents"][0]["end"]) == ("7", TEXT, 3)


def test_cells_keep_their_quotes_and_line_ends():
    write("a.tsv", 'text\tents\n"好"，他说\tmine\n"一\n""二"""\t\n')
    rows = [json.loads(line) for line in annotate("a.tsv", "--format", "jsonl").splitlines()]
    assert [row["text"] for row in rows] == ['"好"，他说', '一\n"二"']
    assert rows[0]["input_ents"] == "mine"


def test_an_unclosed_quote_joins_no_rows():
    write("a.tsv", 'id\ttext\n1\t"好\n2\t15"\n3\t"一\n二"\n4\t"好')
    rows = map(json.loads, annotate("a.tsv", "--format", "jsonl").splitlines())
    assert [row["text"] for row in rows] == ['"好', '15"', "一\n二", '"好']


def test_no_field_is_lost_or_renamed_without_need():
    write("a.jsonl", '{"text": "好", "x": NaN, "ents": 1, "input_ents": 2, "tokens": 3}')
    row = json.loads(annotate("a.jsonl", "--format", "jsonl"), parse_constant=str)
    names = "x", "input_input_ents", "input_ents", "input_tokens"
    assert [row[name] for name in names] == ["NaN", 1, 2, 3]


@pytest.mark.parametrize(
    "annotation",
    [
        {"words": []},
        {"words": ["a"], "ents": ["O"]},
        {
            "words": ['"', "b\\", "😀"],
            "spaces": [False, True, True],
            "tags": ["X", "", "_"],
            "pos": ["NOUN", "", "X"],
            "morphs": ["Case=Nom|Number=Sing", "", "_"],
            "lemmas": ['"', "\n", "_"],
            "heads": [1, 1, 0],
            "deps": ["nsubj", "ROOT", "dep"],
            "ents": ["B-A", "I-A", "O"],
        },
    ],
    ids=range(3),
)
def test_a_json_row_is_spacys_own(annotation):
    doc = Doc(spacy.blank("en").vocab, **annotation)
    if len(doc) > 1:
        doc.cats, doc.spans["mine"] = {"good": 0.5}, [doc[1:]]
    assert json.loads(render_json(doc, {})) == doc.to_json()


def test_the_outputs_suffix_tells_its_format():
    for name in "a.JSON", "a.jsonl.gz":
        annotate("--text", TEXT, "--output", name)
        assert annotate(name) == ANNOTATED + "\n"
    with gzip.open("a.jsonl.gz", "rt", encoding="utf-8") as file:
        assert json.load(file)["text"] == TEXT
    with pytest.raises(ValueError, match="cannot be written in that format"):
        annotate("--text", TEXT, "--output", "a.xlsx")


def test_a_field_that_no_docbin_holds_is_named():
    write("a.jsonl", '{"text": "好"}\n{"text": "好", "id": 12345678901234567890123}')
    with pytest.raises(ValueError, match="line 2: a DocBin cannot hold"):
        annotate("a.jsonl", "--output", "a.spacy")


def test_a_korean_table_is_restored_only_on_request():
    write("a.csv", "title,text\n가온역,1985년에 개통되었다.")
    assert call("annotate", "--lang", "ko", "a.csv").startswith("[1985 년]DATE")
    assert call("annotate", "--lang", "ko", "a.csv", "--restore").startswith("가온역은 1985년에")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "id,body\n1,好", "line 1: the header must name the column 'text'"),
        ("a.csv", "好\ntext\n好", "line 1: the header must name"),
        ("a.csv", "1,好\n2,text\n3,好", "line 1: the header must name"),
        ("a.csv", 'text\n"好\n好"\n好,好', "line 4: it has 2 cells"),
        ("a.csv", 'text\n好\n"好', "line 3: this is not a row"),
        ("a.jsonl", '{"body": ""}', "line 1: the field 'text' is missing.*--column"),
        ("a.json", '[\n{"text": "好"}]', "line 1: this is a JSON array"),
        ("a.xlsx", "PK\3\4", "zip, .xlsx or .docx, and is not text"),
        ("a.txt", "好\n" + "好" * 1_000_001, "line 2: it has more than 1000000 characters"),
    ],
    ids=range(9),
)
def test_a_faulty_row_leaves_the_old_output(tmp_path, name, content, message):
    write(name, content)
    write("out.txt", "old")
    with pytest.raises(ValueError, match=message):
        annotate(name, "--output", "out.txt")
    assert {one.name for one in tmp_path.iterdir()} == {name, "out.txt"}
    assert (tmp_path / "out.txt").read_text() == "old"


def test_a_folder_is_read_in_order():
    os.makedirs("in/b")
    for name, text in [("in/b/1.txt", TEXT), ("in/a.txt", "好"), ("in/.a", "坏"), ("in/~$a", "坏")]:
        write(name, text)
    assert annotate("in").splitlines() == ["好", ANNOTATED]
    with pytest.raises(ValueError, match="is also an input"):
        annotate("in", "--output", "in/a.txt")


def test_the_output_formats(tmp_path):
    write("a.jsonl", json.dumps({"text": f"{TEXT} <b>", "id": "<i>"}))
    for name in "a.conll", "a.spacy", "a.html":
        annotate("a.jsonl", "--output", name)
    (sample,) = read_columns(tmp_path / "a.conll")
    assert (sample.text, sample.entities) == (f"{TEXT} <b>", [(0, 3, "PERSON")])
    nlp = spacy.blank("zh")
    (doc,) = DocBin().from_disk("a.spacy").get_docs(nlp.vocab)
    assert (doc.ents[0].text, doc.user_data["fields"]["id"]) == ("张华平", "<i>")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(one in page for one in ("&lt;b&gt;", "&lt;i&gt;", "PERSON", "</html>"))
    annotate("a.jsonl", "--format", "docbin", "--output", "docs")
    assert [one.reference.text for one in Corpus("docs")(nlp)] == [doc.text]


def test_workers_give_the_serial_output(corpus):
    path, serial = corpus
    done = subprocess.run([*COMMAND, path, "--workers", "2"], capture_output=True, check=True)
    assert done.stdout.decode() == serial


def test_a_cluster_survives_a_killed_worker(corpus):
    path, serial = corpus
    with LocalCluster(n_workers=2, **LOOPBACK) as cluster:
        command = [*COMMAND, path, "--scheduler", cluster.scheduler_address]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            first = process.stdout.readline()
            psutil.Process(cluster.workers[0].pid).kill()
            assert process.poll() is None
            assert (first + process.stdout.read()).decode() == serial
    assert process.returncode == 0


def test_a_lost_scheduler_is_named(corpus):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with LocalCluster(n_workers=1, **LOOPBACK) as cluster:
        command = [*COMMAND, corpus[0], "--scheduler", cluster.scheduler_address]
        with subprocess.Popen(command, **pipes) as process:
            process.stdout.readline()
            cluster.close()
            errors = process.communicate(timeout=120)[1].decode()
    assert process.returncode == 1
    assert "scheduler at tcp://127.0.0.1" in errors.splitlines()[-1]
    assert "Traceback" not in errors


@pytest.mark.parametrize("workers", [1, 2])
def test_deep_json_is_carried_or_named(workers):
    for depth in 500, 200_000:
        write(f"{depth}.jsonl", f'{{"text": "好", "x": {"[" * depth}{"]" * depth}}}')
    options = "--workers", workers, "--format", "jsonl"
    assert "[" * 500 + "]" * 500 in annotate("500.jsonl", *options)
    with pytest.raises(ValueError, match="line 1: its JSON is nested too deeply"):
        annotate("200000.jsonl", *options)


@pytest.mark.parametrize("kind", ["jsonl", "csv"])
def test_a_batch_is_bounded_by_its_other_fields_too(kind):
    row = (
        f'{{"text": "好", "x": "{"a" * 200_000}"}}\n'
        if kind == "jsonl"
        else f"好,{'a' * 200_000}\n"
    )
    write("a", "text,x\n" * (kind == "csv") + row * 30)
    records = list(Reader(InputFormat(kind), "text", None, "zh").read(Path("a")))
    assert max(map(len, make_batches(records, BATCH))) <= 5
    # A worker on another system could not unpickle this one's kind of path.
    assert b"pathlib" not in pickle.dumps(records)


def test_fields_that_compress_well_still_fill_a_docbin():
    write("a.jsonl", f'{{"text": "好", "x": "{"a" * 1_000_000}"}}\n' * 40)
    annotate("a.jsonl", "--format", "docbin", "--output", "docs")
    sizes = [len(DocBin().from_disk(one)) for one in Path("docs").iterdir()]
    assert (sum(sizes), max(sizes) < 20) == (40, True)


@posix_only
def test_a_closed_pipe_ends_it_quietly(corpus):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, corpus[0], "--workers", "2"], **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.fixture
def interruptible():
    """A background job ignores some signals, and would pass that on to the command."""
    numbers = signal.SIGINT, signal.SIGHUP
    previous = [signal.signal(one, signal.default_int_handler) for one in numbers]
    yield
    for number, handler in zip(numbers, previous, strict=True):
        signal.signal(number, handler)


@posix_only
@pytest.mark.usefixtures("interruptible")
@pytest.mark.parametrize("how", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_an_interrupted_run_leaves_nothing_that_looks_complete(tmp_path, how):
    with subprocess.Popen([*COMMAND, "--output", "out.txt"], stdin=subprocess.PIPE) as process:
        process.stdin.write(f"{TEXT}\n".encode() * 5000)
        process.stdin.flush()
        while process.poll() is None and not any(one.stat().st_size for one in tmp_path.iterdir()):
            time.sleep(0.05)
        process.send_signal(signal.Signals[how])
        process.wait(timeout=60)
    assert [one.suffix for one in tmp_path.iterdir()] == [".partial"] * (how == "SIGKILL")


@posix_only
def test_stopping_the_whole_group_ends_the_workers_run(tmp_path, corpus):
    command = [*COMMAND, *[corpus[0]] * 500, "--workers", "2", "--output", "out.jsonl"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as process:
        while process.poll() is None and not any(one.stat().st_size for one in tmp_path.iterdir()):
            time.sleep(0.05)
        os.killpg(process.pid, signal.SIGTERM)
        errors = process.communicate(timeout=60)[1]
    assert (process.returncode, errors, [*tmp_path.iterdir()]) == (128 + signal.SIGTERM, b"", [])


def test_a_result_that_can_never_come_is_not_waited_for():
    class Lost(Executor):
        def submit(self, *arguments):
            return Future()

    with pytest.raises(CancelledError):
        next(map_in_order(Pool(Lost(), 1, lambda: False), str, [1]))
