import json
import sqlite3
import subprocess
import sys
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from encyclopedia import ENGLISH, KOREAN
from support import ROOT, posix_only, run

from spacy_roleyner.qa import AnswerIndex, analysis
from spacy_roleyner.qa.store import make_uri


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("qa") / "kb.db"
    with AnswerIndex(path, "ko") as index:
        index.add(KOREAN)
    assert [one.name for one in path.parent.iterdir()] == ["kb.db"]
    return path.read_bytes()


@pytest.fixture
def path(saved, tmp_path):
    path = tmp_path / ("백과 #1%20.db" if sys.platform == "win32" else "백과 #1?%20.db")
    path.write_bytes(saved)
    return path


def write_rows(path, rows):
    path.write_text("".join(json.dumps(row) + "\n" for row in rows))


def test_documents_are_replaced_and_removed(path):
    with AnswerIndex(path) as index:
        before = index.ask("해일은 왜 생기나요")
        assert index.add(KOREAN) == 0
        assert index.add([KOREAN[0] | {"text": "해일은 바람 때문에 생긴다."}]) == 1
        assert [one.sentence for one in index.ask("해일")] == ["해일은 바람 때문에 생긴다."]
        assert index.ask("지진") == []
        assert index.remove(["해일", "없음"]) == 1
        assert (len(index), index.ask("해일"), index.concept("쓰나미")) == (3, [], None)
        index.add([{"id": "빈", "title": "", "text": ""}, KOREAN[0]])
        index.remove("빈")
        assert index.ask("해일은 왜 생기나요") == before
    with pytest.raises(ValueError, match="is closed"):
        index.ask("해일")


def test_readers_work_while_a_writer_adds(path):
    seen = []

    def documents():
        yield {"id": "새", "title": "연", "text": "연은 장난감이다."}
        with closing(sqlite3.connect(path)) as writer, ThreadPoolExecutor(4) as threads:
            writer.execute("BEGIN EXCLUSIVE")
            seen.extend(threads.map(lambda one: one.ask("해일")[0].title, [reader, index] * 4))

    with AnswerIndex(path) as index, AnswerIndex(path) as reader:
        index.add(documents())
        assert seen == ["해일"] * 8
        assert reader.ask("연이 뭐야")[0].document == "새"


def test_a_kill_leaves_whole_documents(path, tmp_path):
    text = " ".join(["해일은 바다에서 생기는 큰 파도이다."] * 50)
    write_rows(
        tmp_path / "a.jsonl", ({"id": n, "title": "해일", "text": text} for n in range(5000))
    )
    command = [
        sys.executable,
        "-m",
        "spacy_roleyner",
        "index",
        tmp_path / "a.jsonl",
        "--output",
        path,
    ]
    with subprocess.Popen(command) as writer, AnswerIndex(path) as reader:
        while len(reader) == len(KOREAN) and writer.poll() is None:
            time.sleep(0.05)
        writer.kill()
    with AnswerIndex(path) as index, closing(sqlite3.connect(path)) as db:
        assert len(KOREAN) < len(index) < 5000
        counts = db.execute("SELECT count(*) FROM sentences GROUP BY document").fetchall()
        assert counts[len(KOREAN) :] == [(50,)] * (len(index) - len(KOREAN))
        assert index.ask("자전거")[0].document == "자전거"


@pytest.mark.parametrize("content", [b"", b"notes", "another database"])
@pytest.mark.parametrize("lang", [None, "en"])
def test_another_file_is_left_alone(tmp_path, content, lang):
    path = tmp_path / "other"
    if isinstance(content, bytes):
        path.write_bytes(content)
    else:
        with closing(sqlite3.connect(path)) as db:
            db.execute("CREATE TABLE documents (text)")
    before = path.read_bytes()
    with pytest.raises(ValueError, match="is not an answer index"):
        AnswerIndex(path, lang)
    assert (path.read_bytes(), [*tmp_path.iterdir()]) == (before, [path])


def test_what_cannot_be_opened(path, tmp_path):
    with pytest.raises(FileNotFoundError, match="There is no index"):
        AnswerIndex(tmp_path / "missing.db")
    with pytest.raises(ValueError, match="is in 'ko', not 'en'"):
        AnswerIndex(path, "en")
    assert [*tmp_path.iterdir()] == [path]
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 3")
    with pytest.raises(ValueError, match="format version 3"):
        AnswerIndex(path)


def test_a_cut_off_index_is_named(path, saved):
    path.write_bytes(saved[: len(saved) // 2])
    with pytest.raises(ValueError, match="is damaged"), AnswerIndex(path) as index:
        index.ask("해일")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"id": None}, "'id' is None"),
        ({"text": 5}, "'text' is 5"),
        ({"synonyms": [["a"]]}, "'synonyms' is"),
        ({"text": "\ud800"}, "surrogate"),
    ],
)
def test_the_documents_before_a_faulty_one_are_kept(path, change, message):
    with AnswerIndex(path) as index:
        with pytest.raises(ValueError, match=message):
            index.add([KOREAN[0] | {"id": "새"}, KOREAN[0] | change])
        assert len(index) == len(KOREAN) + 1


def test_the_commands(tmp_path):
    write_rows(tmp_path / "a.jsonl", [*ENGLISH, {"id": 9}])
    done = run("index", "a.jsonl", "--lang", "en", "--output", "kb.db", cwd=tmp_path)
    assert "a.jsonl, line 7: the field 'title' is missing" in done.stderr
    write_rows(tmp_path / "q.jsonl", [{"id": 1, "question": "what is a bicycle"}])
    done = run(
        "ask", "kb.db", "--questions", "q.jsonl", "--top", "1", "--format", "jsonl", cwd=tmp_path
    )
    row = json.loads(done.stdout)
    assert (row["id"], [(one["document"], one["start"]) for one in row["answers"]]) == (1, [(3, 0)])
    done = run("index", "--remove", "3", "--output", "kb.db", cwd=tmp_path)
    assert "removed 1. kb.db holds 5 documents" in done.stdout
    done = run("ask", "kb.db", "why is blood red", cwd=tmp_path)
    assert "platelets. **It is red because it holds iron.** Its" in done.stdout


def test_the_last_reader_ends_the_log(path):
    with AnswerIndex(path) as reader:
        with AnswerIndex(path) as index:
            index.add(KOREAN[0] | {"id": len(reader) + number} for number in range(2))
        assert len(reader) == len(KOREAN) + 2
    # SQLite's header says 1 for a plain file, and 2 for one in WAL mode.
    assert (path.read_bytes()[18], [*path.parent.iterdir()]) == (1, [path])


@posix_only
def test_an_index_left_in_wal_mode_opens_in_a_read_only_folder(saved):
    program = """
import os, pathlib, sqlite3, sys, tempfile
from spacy_roleyner.qa import AnswerIndex
with tempfile.TemporaryDirectory() as folder:
    path = pathlib.Path(folder, "kb.db")
    path.write_bytes(sys.stdin.buffer.read())
    db = sqlite3.connect(path)
    db.execute("PRAGMA journal_mode = WAL")
    db.close()
    path.chmod(0o444)
    os.chmod(folder, 0o555)
    # Root may write anywhere.
    if is_root := os.getuid() == 0:
        os.setresuid(65534, 65534, 0)
    with AnswerIndex(path) as index:
        print(len(index))
    if is_root:
        os.setresuid(0, 0, 0)
"""
    printed = subprocess.check_output([sys.executable, "-c", program], input=saved)
    assert int(printed) == len(KOREAN)


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.db"), "file:////server/share/a%20b.db"),
        (PureWindowsPath(r"C:\data\#1.db"), "file:///C:/data/%231.db"),
        (PurePosixPath("/data/a?.db"), "file:///data/a%3F.db"),
    ],
)
def test_a_uri_names_no_host(path, uri):
    assert make_uri(path) == uri


def test_a_long_title_is_not_stored_with_each_sentence(tmp_path):
    title = " ".join(f"word{number}" for number in range(2000))
    text = " ".join(f"It is caused by rain number {number}." for number in range(2000))
    with AnswerIndex(tmp_path / "kb.db", "en") as index:
        index.add([{"id": 1, "title": title, "section": title, "attribute": title, "text": text}])
        assert index.ask("what causes word3")[0].title == title
    assert (tmp_path / "kb.db").stat().st_size < 3_000_000


def test_the_words_of_old_questions_are_forgotten(path, monkeypatch):
    monkeypatch.setattr(analysis, "_MOST_ASKED_WORDS", 200)
    with AnswerIndex(path) as index:
        for first in range(0, 1000, 50):
            assert index.ask("해일 " + " ".join(map(str, range(first, first + 50))))
        assert len(index._analyzer.tagger.vocab) < 300


def test_format_1_is_read_as_it_is_and_migrated_by_the_first_write(tmp_path):
    path, released = tmp_path / "kb.db", (ROOT / "tests/formats/index-1.db").read_bytes()
    path.write_bytes(released)
    with AnswerIndex(path) as index:
        before = index.ask("쓰나미는 왜 생기나요"), index.built_with
    assert path.read_bytes() == released
    assert before[1]["spacy-roleyner"] == ["0.1.0"]
    with AnswerIndex(path) as index, closing(sqlite3.connect(path)) as db:
        assert index.remove(["none"]) == 0
        assert (index.ask("쓰나미는 왜 생기나요"), index.built_with) == before
        assert db.execute("PRAGMA user_version").fetchone() == (2,)


def test_adding_with_other_models_is_reported_once(path):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE built_with SET version = 'older' WHERE name = 'roleyner_ner'")
    with AnswerIndex(path) as index, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        for number in range(2):
            index.add([KOREAN[0] | {"id": number}])
        assert len(index.built_with["roleyner_ner"]) == 2
    assert sum("another version of: roleyner_ner." in str(one.message) for one in caught) == 1
