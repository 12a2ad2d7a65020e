import json

import pytest
import spacy
from spacy.tokens import DocBin
from support import call, run

ANNOTATED = "[张华平]PERSON 等 着 你"


def test_files_in_any_folder_and_encoding(tmp_path):
    encodings = ["gb18030", "utf-8-sig", "utf-16"]
    for encoding in encodings:
        (tmp_path / encoding).write_bytes("张华平等着你\r\n\r\n".encode(encoding))
    done = run("annotate", "--lang", "zh", "--encoding", "gb18030", *encodings, cwd=tmp_path)
    assert done.stdout.splitlines() == [ANNOTATED] * 3


def test_standard_input_as_json():
    done = run("annotate", "--lang", "zh", "--format", "jsonl", stdin="张华平等着你\n".encode())
    row = json.loads(done.stdout)
    assert row["text"] == "张华平等着你"
    assert [(one["start"], one["end"], one["label"]) for one in row["ents"]] == [(0, 3, "PERSON")]
    assert row["tokens"][0]["tag"] == "nr"


def test_korean():
    done = run("annotate", "--lang", "ko", "--text", "기자는 부산에 갔다")
    assert done.stdout.strip() == "기자 는 [부산]LOC 에 갔 다"


def test_a_saved_pipeline(paper, tmp_path):
    paper.to_disk(tmp_path)
    assert (
        run("annotate", "--pipeline", tmp_path, "--text", "张华平等着你").stdout.strip()
        == ANNOTATED
    )


def test_lines_before_a_bad_one_are_printed():
    done = run("annotate", "--lang", "zh", stdin="张华平等着你\n".encode() + "你好".encode("gbk"))
    assert (done.returncode, done.stdout.strip()) == (1, ANNOTATED)
    assert "standard input, line 2: this is not utf-8 text" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("annotate --lang zh missing.txt", "missing.txt does not exist"),
        ("annotate --lang de --text x", "no bundled pipeline for the language 'de'"),
        ("annotate --text x", "Give --lang"),
        ("annotate --pipeline missing --text x", "Can't find model 'missing'"),
        ("convert . out.spacy", "is a folder"),
    ],
)
def test_a_mistake_gives_one_line(tmp_path, arguments, message):
    done = run(*arguments.split(), cwd=tmp_path)
    assert done.returncode == 1
    assert message in done.stderr
    assert len(done.stderr.splitlines()) == 1


def test_convert_renames_and_leaves_held_out_texts_out(tmp_path):
    def columns(text):
        return "".join(f"{c}\t{'O' if i else 'B-PER'}\n" for i, c in enumerate(text)) + "\n"

    held_out, other = "岑今天上午去图书馆看书了。", "邝今天上午去图书馆看报了。"
    (tmp_path / "dev").write_text(columns("他说，" + held_out), encoding="utf-8")
    (tmp_path / "train").write_text(columns(held_out) + columns(other), encoding="utf-8")
    run("convert", "dev", "dev.spacy", cwd=tmp_path)
    run("convert", "train", "a.spacy", "--without=dev.spacy", "--rename=PER=NAME", cwd=tmp_path)
    (doc,) = DocBin().from_disk(tmp_path / "a.spacy").get_docs(spacy.blank("zh").vocab)
    assert (doc.text, doc.ents[0].label_) == (other, "NAME")


def test_english():
    assert call("annotate", "--lang", "en", "--text", "On a river") == "On a [river]river.n.01\n"
    output = call("annotate", "--lang", "en", "--format", "jsonl", "--text", "A river")
    (sense,) = json.loads(output)["spans"]["senses"]
    assert (sense["start"], sense["kb_id"], sense["synset"]) == (2, "river%1:17:00::", "river.n.01")


def test_a_console_that_is_not_utf8(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    assert (
        run("annotate", "--lang", "zh", stdin="张华平等着你".encode()).stdout.strip() == ANNOTATED
    )
