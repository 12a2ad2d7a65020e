import csv
import io
import json
import unicodedata
from pathlib import Path

import pandas as pd
import pytest
import spacy
from spacy.tokens import DocBin
from support import call, run

ENTITY = "text label start end score date time amount currency unit".split()
TEXT = "张华平等着你"


def annotate(*arguments):
    return call("annotate", "--lang", "zh", *arguments)


def write_rows(name, *rows):
    Path(name).write_text("".join(json.dumps(row) + "\n" for row in rows), encoding="utf-8")


def read_cells(name, delimiter=","):
    with open(name, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def values(*arguments):
    rows = map(json.loads, annotate(*arguments, "--format", "jsonl").splitlines())
    return [entity.get("value", "absent") for row in rows for entity in row["ents"]]


@pytest.mark.parametrize(("name", "sep"), [("a.csv", ","), ("a.csv.gz", ","), ("a.tsv", "\t")])
def test_pandas_reads_a_row_an_entity(name, sep):
    text = "张华平在2024年6月30日付了35元，涨了12.5%"
    write_rows("in.jsonl", {"id": 6, "text": "好"}, {"id": 7, "text": text})
    annotate("in.jsonl", "--output", name)
    table = pd.read_csv(name, sep=sep)
    assert [*table.columns] == ["file", "line", "id", *ENTITY]
    assert table[["file", "line", "id"]].to_numpy().tolist() == [["in.jsonl", 2, 7]] * 4
    assert [*table.text] == [text[a:b] for a, b in zip(table.start, table.end, strict=True)]
    assert [*table.label] == ["PERSON", "DATE", "MONEY", "PERCENT"]
    assert (table.date[1], table.currency[2], table.unit[3]) == ("2024-06-30", "CNY", "%")
    assert [*table.amount[2:]] == [35, 12.5]
    assert table.score.between(0, 1).all()


def test_only_a_file_gets_excels_mark():
    annotate("--text", TEXT, "--output", "a.csv")
    printed = annotate("--text", TEXT, "--format", "csv")
    assert printed.startswith("file,line,")
    assert Path("a.csv").read_bytes().decode() == "\ufeff" + printed


@pytest.mark.parametrize("content", ["", "好\n"])
def test_no_entity_gives_the_header_alone(content):
    Path("a.txt").write_text(content, encoding="utf-8")
    assert annotate("a.txt", "--format", "csv") == ",".join(["file", "line", *ENTITY]) + "\n"


def test_mixed_inputs_share_one_header_with_any_workers():
    Path("a.txt").write_text(f"{TEXT}\n" * 2000, encoding="utf-8")
    Path("b.csv").write_text(f"id,body,label,input_label,text\n1,{TEXT},a,b,c\n", encoding="utf-8")
    write_rows("c.jsonl", {"body": TEXT, "tags": ["甲", None], "id": 2, "note": 'a,"b"\nc'})
    options = "a.txt b.csv c.jsonl --column body --format csv".split()
    printed = annotate(*options)
    header, *rows = csv.reader(io.StringIO(printed))
    assert header[2:8] == "id input_input_label input_label input_text tags note".split()
    assert (len(rows), {*map(len, rows)}) == (2002, {len(header)})
    assert rows[-2][:9] == ["b.csv", "2", "1", "a", "b", "c", "", "", "张华平"]
    assert rows[-1][:8] == ["c.jsonl", "1", "2", "", "", "", '["甲", null]', 'a,"b"\nc']
    assert annotate(*options, "--workers", 2) == printed


def test_standard_output_gets_the_table_before_a_faulty_row():
    rows = (json.dumps({"text": TEXT}) + "\n{\n").encode()
    done = run(*"annotate --lang zh --input-format jsonl --format csv".split(), stdin=rows)
    assert (done.returncode, done.stdout.count("\n"), "line 2" in done.stderr) == (1, 2, True)


@pytest.mark.parametrize("delimiter", ",;")
def test_no_cell_is_a_formula(delimiter):
    signs, starts = (
        "=+-@＝＋－＠﹦",
        ["", " ", "\u3000", "\t", "\r", "\n", "\u200b", "a;", 'a;"', "a\n"],
    )
    risky = [f"{start}{sign}1+A1" for sign in signs for start in starts] + ["\ta", "\ra"]
    write_rows("=a.jsonl", {"text": "张华平的利润是-5%", **{one: one for one in risky}})
    annotate("=a.jsonl", "--output", "a.csv")
    for row in read_cells("a.csv", delimiter):
        for cell in row:
            assert not cell.startswith(("\t", "\r"))
            folded = unicodedata.normalize("NFKC", cell).replace("\u200b", "").lstrip()
            assert folded in ("-5", "-5.0") or not folded.startswith((*signs,))
    assert read_cells("a.csv")[1][:3] == ["'=a.jsonl", "1", "'=1+A1"]


def test_an_entitys_text_and_label_are_no_formulas():
    nlp = spacy.blank("zh")
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "@X", "pattern": "=A1"}])
    nlp.to_disk("mine")
    assert ",'=A1,'@X," in call(
        "annotate", "--pipeline", "mine", "--text", "=A1", "--format", "csv"
    )


def test_numbers_stay_numbers():
    write_rows("a.jsonl", {"text": TEXT, "a": -5, "b": "-1.5", "c": -1e-9, "d": "+8610", "e": "-"})
    annotate("a.jsonl", "--output", "a.csv")
    assert read_cells("a.csv")[1][2:7] == ["-5", "-1.5", "-1e-09", "'+8610", "'-"]


def test_too_many_fields_are_refused():
    write_rows("a.jsonl", {"text": TEXT, **{f"f{n}": 1 for n in range(17_000)}})
    with pytest.raises(ValueError, match="too many for a table"):
        annotate("a.jsonl", "--output", "a.csv")


def test_json_has_a_value_only_where_there_is_one():
    money = {"amount": 35, "currency": "CNY"}
    assert values("--text", "张华平昨天付了35元") == ["absent", "absent", money]


@pytest.mark.parametrize(
    "own", ["2020-03-01", "2020-03-01T23:00:00Z", "2020/3/1 8:00", "2020. 3. 1.", 20200301]
)
def test_a_rows_own_reference_date_wins(own):
    write_rows("a.jsonl", *({"text": "他昨天来了", "reference_date": x} for x in (own, "", None)))
    days = "2020-02-29", "2024-06-29", "2024-06-29"
    assert values("a.jsonl", "--reference-date", "2024-06-30") == [{"date": one} for one in days]


@pytest.mark.parametrize("name", ["REFERENCE_DATE", "Reference Date", "referenceDate"])
def test_a_header_may_spell_the_field_its_own_way(name):
    Path("a.csv").write_text(f"text,{name}\n他昨天来了,2020-03-01\n", encoding="utf-8")
    assert values("a.csv") == [{"date": "2020-02-29"}]


def test_the_reference_date_reaches_korean_tables_and_docbins(ko):
    options = "annotate --lang ko --reference-date 2024-06-30 --text".split()
    assert ",2024-07-01," in call(*options, "내일 부산에 간다", "--format", "csv")
    call(*options, "내일 부산에 간다", "--output", "a.spacy")
    (doc,) = DocBin(store_user_data=True).from_disk("a.spacy").get_docs(ko.vocab)
    assert doc.ents[0]._.entity_value == {"date": "2024-07-01"}


@pytest.mark.parametrize("day", ["", "today", "2024-02-30", "01/02/2024", "2024-06"])
def test_a_wrong_reference_date_is_refused(day):
    with pytest.raises(ValueError, match=r"--reference-date is .* such as 2024-06-30"):
        annotate("--text", TEXT, "--reference-date", day)


def test_without_the_option_a_field_that_is_no_date_is_only_carried():
    write_rows("a.jsonl", {"text": "好", "reference_date": "spring"})
    assert '"reference_date": "spring"' in annotate("a.jsonl", "--format", "jsonl")
