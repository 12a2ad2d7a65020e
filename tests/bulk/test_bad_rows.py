import json
import random
import re
from pathlib import Path

import pytest
import spacy
from spacy.language import Language
from typer.testing import CliRunner

from spacy_roleyner.cli import app

FLAG = "--skip-bad-rows"
LONG = "好" * 1_000_001


def annotate(*arguments, pipeline="blank:zh"):
    """The texts that came out, and the lines of the report."""
    options = ["--pipeline", pipeline, "--format", "jsonl", "--reference-date", "2024-06-30"]
    options += map(str, arguments)
    done = CliRunner().invoke(app, ["annotate", *options], catch_exceptions=False)
    return [json.loads(one)["text"] for one in done.stdout.splitlines()], done.stderr.splitlines()


def write(name, text):
    """A lone surrogate in the text becomes a byte that is not UTF-8."""
    Path(name).write_bytes(text.encode(errors="surrogateescape"))


def lines_of(report):
    return [int(one) for one in re.findall(r"Skipped \S+, line (\d+)", "\n".join(report))]


AROUND = {
    "txt": ("\n前面的一行\n", "\n后面的一行\n"),
    "jsonl": ('\n{"text": "前面的一行"}\n', '\n{"text": "后面的一行"}\n'),
    "csv": ("id,text\n1,前面的一行\n", '\n3,"后面的一行"\n'),
    "tsv": ("id\ttext\n1\t前面的一行\n", "\n3\t后面的一行\n"),
}
FAULTS = [
    ("txt", "坏\udcff"),
    ("txt", LONG),
    ("jsonl", '{"text": "坏'),
    ("jsonl", "[1]"),
    ("jsonl", "1"),
    ("jsonl", '{"body": "坏"}'),
    ("jsonl", '{"text": null}'),
    ("jsonl", '{"text": 7}'),
    ("jsonl", '{"text": "\\ud800"}'),
    ("jsonl", '{"text": "\udce5\udca5"}'),
    ("jsonl", f'{{"text": "{LONG}"}}'),
    ("jsonl", '{"text": "坏", "x": ' + "[" * 200_000),
    ("jsonl", '{"text": "坏", "reference_date": "6/7/2024"}'),
    ("csv", "2,坏,坏"),
    ("csv", '2,"坏'),
    ("csv", '2,"坏"了'),
    ("csv", "2,坏\udcff"),
    ("csv", f"2,{LONG}"),
    ("csv", f"2,{'a' * 3_000_000}"),
    ("csv", f"2,{'a' * 8_000_001}"),
    ("tsv", "2\t坏\t坏"),
    ("tsv", '"2\t坏\t坏'),
]


@pytest.mark.parametrize(("suffix", "row"), FAULTS, ids=range(len(FAULTS)))
def test_a_faulty_row_is_skipped_or_names_the_flag(suffix, row):
    write(name := f"a.{suffix}", row.join(AROUND[suffix]))
    texts, report = annotate(name, FLAG)
    assert texts == ["前面的一行", "后面的一行"]
    assert report[0].startswith(f"roleyner: Skipped {name}, line 3: ")
    assert report[1:] == ["roleyner: Skipped 1 of 3 rows."]
    with pytest.raises(ValueError, match=f"{name}, line 3: .*{FLAG}"):
        annotate(name)


def test_nothing_is_reported_of_a_good_or_empty_file():
    write("a.csv", "text\n好\n")
    write("b.csv", "")
    assert annotate("a.csv", "b.csv", FLAG) == (["好"], [])


def test_the_rows_that_a_broken_quote_ran_into_are_kept():
    write("a.csv", 'id,text\n1,"坏\n的后半\n2,好\n3,"也坏\n4,"一\n二"\n5,"又坏\n6,对\n')
    texts, report = annotate("a.csv", FLAG)
    assert (texts, lines_of(report)) == (["好", "一\n二", "对"], [2, 3, 5, 8])


@pytest.mark.parametrize("end", ['坏",坏', '坏\udcff"'], ids=["cells", "bytes"])
def test_a_skipped_row_of_several_lines_names_them_all(end):
    write("a.csv", f'id,text\n1,"前面的一行\n2,中间\n{end}\n3,好\n')
    texts, report = annotate("a.csv", FLAG)
    assert texts == ["好"]
    assert "lines 2 to 4" in report[0]


def test_quotes_that_never_close_take_linear_time():
    write("a.csv", "id,text\n" + 'a","b\n' * 20_000 + "1,好\n")
    texts, report = annotate("a.csv", FLAG)
    assert texts == ["好"]
    assert "Skipped 20000 of 20001 rows" in report[-1]


@pytest.mark.parametrize("delimiter", ",\t")
def test_every_row_among_stray_quotes_is_kept_or_reported(delimiter):
    rng = random.Random(0)
    for _ in range(30):
        cells = [
            rng.choice(["{}", '"{}"', '"{}', '"{}"x', "{},\t"]).format(n) for n in range(2, 11)
        ]
        write("a.csv", "".join(f"id{delimiter}{one}\n" for one in ["text", *cells, "11"]))
        texts, report = annotate("a.csv", FLAG)
        kept = [int(one) for one in re.findall(r"\d+", " ".join(texts))]
        assert sorted(kept + lines_of(report)) == [*range(2, 12)]


def test_workers_give_the_same_rows_and_report():
    rows = ['{"text": "好"}'] * 500 + ["{", '{"text": "坏", "reference_date": 1}']
    write("a.jsonl", "\n".join(rows * 7))
    texts, report = annotate("a.jsonl", FLAG)
    assert (len(texts), len(report), lines_of(report)[:3]) == (3500, 11, [501, 502, 1003])
    assert "Skipped 14 of 3514 rows" in report[-1]
    assert annotate("a.jsonl", FLAG, "--workers", 2) == (texts, report)


@Language.component("fails_on_a_word")
def fail_on_a_word(doc):
    if "坏" in doc.text:
        raise ZeroDivisionError
    return doc


def test_a_row_that_a_component_fails_on():
    nlp = spacy.blank("zh")
    nlp.add_pipe("fails_on_a_word")
    nlp.to_disk("mine")
    write("a.txt", "好\n坏\n对\n")
    texts, report = annotate("a.txt", FLAG, pipeline="mine")
    assert (texts, lines_of(report)) == (["好", "对"], [2])
    with pytest.raises(ValueError, match=r"line 2: .*ZeroDivisionError"):
        annotate("a.txt", pipeline="mine")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "id,body\n1,好\n".encode(), "the header must name"),
        ("a.csv", 'text,"id\n好,1\n'.encode(), "line 1: this is not a row"),
        ("a.csv", "text,很长的名字".encode() + b"\xff\na,b\n", "line 1: this is not utf-8"),
        ("a.jsonl", b'{"body": "a"}\n{\n', "Every row of a.jsonl is faulty.*--column"),
        ("a.jsonl", b'{"text": "a", "reference_date": 1}', "Every row of a.jsonl is faulty"),
        ("a.txt", "好\n".encode("utf-16") + b"\0\xdc\n\0", "line 2: this is not utf-16"),
        ("a.txt", b"a\n\x81\n\x8d\xff\nb\n", "line 2: .*in doubt"),
    ],
    ids=range(7),
)
@pytest.mark.parametrize("place", [1, -1])
def test_a_faulty_file_is_still_an_error(name, content, message, place):
    Path(name).write_bytes(content)
    write("good.txt", "好\n")
    with pytest.raises(ValueError, match=message) as caught:
        annotate(*[name, "good.txt"][::place], FLAG, "--output", "out")
    assert FLAG not in str(caught.value)
    assert not Path("out").exists()


def test_a_bad_byte_in_a_named_legacy_encoding_costs_one_line():
    Path("a.txt").write_bytes("好\n坏".encode("gbk")[:-1] + "\n对\n".encode("gbk"))
    texts, report = annotate("a.txt", FLAG, "--encoding", "gb18030")
    assert (texts, lines_of(report)) == (["好", "对"], [2])


def test_a_report_cannot_act_on_the_terminal():
    write("a.jsonl", '{"\\u001b[2J": 1}\n{"text": "好"}')
    assert "\\u001b[2J" in annotate("a.jsonl", FLAG)[1][0]
