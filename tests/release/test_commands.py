"""`annotate`, `explain`, `train` and `convert`, with every flag of the first release."""

import gzip
import json
import re
import subprocess
import sys

import pytest
import spacy
from release import corpora
from release.calls import MODELS, ROOT, entities, write_rows
from release.corpora import write_lines
from spacy.tokens import DocBin
from spacy.vocab import Vocab

FLAGS = {
    "annotate": "lang pipeline text input-format column encoding output format restore no-restore "
    "workers scheduler",
    "explain": "lang pipeline title html",
    "train": "lang output dev encoding",
    "convert": "input-format days rename source without encoding",
    "index": "output lang remove encoding",
    "ask": "questions top min-score reranker format encoding",
}
TEXT, MARKED = "张华平等着你", "[张华平]PERSON 等 着 你\n"
ARTICLE = {"title": "가온역", "text": "1985년에 개통되었다."}
RESTORED = "가온역은 1985년에 개통되었다.\n"


@pytest.fixture
def annotate(roleyner):
    """With a small saved pipeline, whose results are fixed."""
    return lambda line, **options: roleyner(
        f"annotate {line} --pipeline", MODELS / "zh-default", **options
    )


def read_docs(path):
    return list(DocBin(store_user_data=True).from_disk(path).get_docs(Vocab()))


@pytest.mark.parametrize("command", FLAGS)
def test_help_lists_every_flag(roleyner, command):
    assert command in roleyner("--help")
    assert {*FLAGS[command].split()} <= {*re.findall(r"--([\w-]+)", roleyner(f"{command} --help"))}


def test_the_bundled_pipelines(roleyner):
    assert roleyner(f"annotate --lang zh --text {TEXT}") == MARKED
    assert "[부산]LOC" in roleyner("annotate --lang ko", ROOT / "docs" / "demo_ko.txt")
    assert "[river]river.n.01" in roleyner("annotate --lang en", ROOT / "docs" / "demo_en.txt")


def test_standard_input_through_python_m():
    command = [
        sys.executable,
        "-m",
        "spacy_roleyner",
        "annotate",
        "--pipeline",
        MODELS / "zh-default",
    ]
    done = subprocess.run(command, input=f"{TEXT}\n\n".encode(), capture_output=True, check=True)
    assert done.stdout.decode().splitlines() == [MARKED.strip()]


@pytest.mark.parametrize(
    ("name", "kind", "lines"),
    [
        ("a.txt", "text", [TEXT, ""]),
        *(
            (f"a.{one}", "jsonl", [json.dumps({"text": TEXT})])
            for one in ("jsonl", "ndjson", "json")
        ),
        ("a.csv", "csv", ["A title", "id,text", f'1,"{TEXT}"']),
        ("a.csv", "csv", ["id;text", f"1;{TEXT}"]),
        ("a.tsv", "tsv", ["id\ttext", f"1\t{TEXT}"]),
    ],
)
def test_input_formats(annotate, folder, name, kind, lines):
    write_lines(folder / name, lines)
    write_lines(folder / "other.dat", lines)
    assert annotate(f"{name} --input-format auto") == MARKED
    assert annotate(f"other.dat --input-format {kind}") == MARKED


def test_files_and_folders_in_order(annotate, folder):
    (folder / "in").mkdir()
    for name, text in ("in/b.txt", "2"), ("in/a.txt", "1"), ("in/.hidden", "9"), ("c.txt", "3"):
        write_lines(folder / name, [text])
    assert annotate("in c.txt").split() == ["1", "2", "3"]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("utf-16", TEXT),
        ("utf-8-sig", TEXT),
        ("gb18030", TEXT),
        ("big5", "張華平等著你"),
        ("cp949", "부산에 갔다"),
        ("shift_jis", "青葉は駅だ"),
        ("cp1252", "café"),
    ],
)
def test_encodings(annotate, folder, encoding, text):
    write_lines(folder / "a.txt", [f"{text}\r"], encoding)
    flag = "" if encoding.startswith("utf") else f"--encoding {encoding}"
    assert json.loads(annotate(f"a.txt --format jsonl {flag}"))["text"] == text


def test_an_encoding_is_detected(annotate, folder):
    text = "记者昨天在北京采访了三位农民，他们说今年的收成比去年好。"
    write_lines(folder / "a.txt", [text], "gb18030")
    assert json.loads(annotate("a.txt --lang zh --format jsonl"))["text"] == text


def test_a_compressed_table_on_several_workers(annotate, folder):
    rows = "".join(f"{number},{TEXT},x\n" for number in range(2000))
    (folder / "reviews.csv.gz").write_bytes(gzip.compress(f"id,body,tokens\n{rows}".encode()))
    annotate("reviews.csv.gz --column body --output reviews.jsonl.gz --workers 2")
    found = [
        *map(json.loads, gzip.decompress((folder / "reviews.jsonl.gz").read_bytes()).splitlines())
    ]
    assert [row["id"] for row in found] == [*map(str, range(2000))]
    row = found[0]
    assert (row["body"], row["text"], row["input_tokens"]) == (TEXT, TEXT, "x")
    assert row["ents"][0].items() >= {"start": 0, "end": 3, "label": "PERSON"}.items()
    assert 0 < row["ents"][0]["score"] <= 1
    assert row["tokens"][0].items() >= {"id": 0, "start": 0, "end": 3, "tag": "nr"}.items()


def test_senses_and_descriptions_in_json(roleyner):
    text = "A stork is a tall bird."
    line = roleyner("annotate --format jsonl --pipeline", MODELS / "en-default", "--text", text)
    row = json.loads(line)
    wanted = {"start": 2, "end": 7, "kb_id": "stork%1:05:00::", "synset": "stork.n.01"}
    assert row["spans"]["senses"][0].items() >= wanted.items()
    assert row["spans"]["senses"][0]["relative"]
    assert (row["sents"], row["descriptions"][0]["genus"]) == ([{"start": 0, "end": 23}], "bird")


def test_a_cluster(annotate):
    from distributed import LocalCluster

    settings = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=1, **settings) as cluster:
        assert annotate(f"--text {TEXT} --scheduler {cluster.scheduler_address}") == MARKED
        assert cluster.scheduler.n_tasks > 0


@pytest.mark.parametrize(
    ("kind", "suffixes", "shown"),
    [
        ("text", "txt", MARKED.strip()),
        ("jsonl", "jsonl ndjson json", '"PERSON"'),
        ("conll", "conll bio", "张华平\tB-PERSON\n等\tO\n"),
        ("html", "html htm", "</html>"),
    ],
)
def test_output_formats(annotate, folder, kind, suffixes, shown):
    printed = annotate(f"--text {TEXT} --format {kind}")
    assert shown in printed
    for suffix in suffixes.split():
        assert annotate(f"--text {TEXT} --output out.{suffix}") == ""
        assert (folder / f"out.{suffix}").read_text(encoding="utf-8") == printed


def test_docbin_output(annotate, folder):
    write_rows("a.jsonl", [{"id": 7, "text": TEXT}])
    annotate("a.jsonl --output out.spacy")
    annotate("a.jsonl --output parts --format docbin")
    for path in "out.spacy", next((folder / "parts").glob("*.spacy")):
        (doc,) = read_docs(path)
        assert (entities(doc), doc.user_data["fields"]["id"]) == ([("张华平", "PERSON")], 7)


def test_a_faulty_row_ends_the_run(annotate, folder):
    write_lines(folder / "a.jsonl", [json.dumps({"text": TEXT}), "{"])
    printed = annotate("a.jsonl", fails=True)
    assert printed.startswith(MARKED)
    assert "a.jsonl, line 2" in printed
    annotate("a.jsonl --output out.txt", fails=True)
    assert [path.name for path in folder.iterdir()] == ["a.jsonl"]


def test_restoring(roleyner, folder):
    write_rows("articles.jsonl", [ARTICLE])
    write_lines(folder / "articles.csv", [",".join(ARTICLE), ",".join(ARTICLE.values())])
    assert roleyner("annotate --lang ko articles.jsonl") == RESTORED
    row = json.loads(roleyner("annotate --lang ko articles.jsonl --format jsonl"))
    assert (row["entry_word"], row["restored_text"]) == ("가온역", RESTORED.strip())
    assert {"entry_class", "ellipses"} <= row.keys()
    assert roleyner("annotate --lang ko articles.csv --restore") == RESTORED
    assert "]DATE" in roleyner("annotate --lang ko articles.csv")
    assert "]DATE" in roleyner("annotate --lang ko articles.jsonl --no-restore")


def test_explain(roleyner, folder):
    printed = roleyner(f"explain {TEXT} --html why.html")
    assert printed.startswith(MARKED)
    assert re.search(r"first +middle +last.*\[PERSON \d.*\[张华平 +\]", printed, re.DOTALL)
    assert "<table" in (folder / "why.html").read_text(encoding="utf-8")
    assert "[river.n.01]" in roleyner("explain", "The bank of the river")
    assert RESTORED.strip() in roleyner("explain --title 가온역", ARTICLE["text"])
    assert "Lattice" in roleyner("explain --lang zh 2024")
    assert "[雨燕号]SHIP" in roleyner("explain 雨燕号 --pipeline", MODELS / "zh-default")


def test_train_on_columns(roleyner, folder):
    rows = ["他 O", "任 O", "总 B-TITLE", "工 M-TITLE", "程 M-TITLE", "师 E-TITLE", "。 O", ""]
    for name in "train.bio", "dev.bio":
        write_lines(folder / name, rows * 20, "gb18030")
    printed = roleyner("train train.bio --lang zh --output mine --dev dev.bio --encoding gb18030")
    assert re.search(r"TITLE .*100\.0", printed)
    write_lines(folder / "news.txt", ["他任总工程师。"])
    assert "]TITLE" in roleyner("annotate --pipeline mine news.txt")


@pytest.mark.parametrize("corpus", ["train.jsonl", "train.spacy"])
def test_train_on_offsets(roleyner, corpus):
    marked = map(corpora.parse_marked, corpora.korean_lines(48))
    write_rows("train.jsonl", [{"text": text, "entities": spans} for text, spans in marked])
    roleyner("convert train.jsonl train.spacy")
    roleyner(f"train {corpus} --lang ko --output mine")
    assert ("김민준", "PERSON") in entities(spacy.load("mine")("김민준 교수는 부산에 갔다."))


@pytest.mark.parametrize(
    ("name", "kind", "lines"),
    [
        ("a.bio", "columns", ["北 x B-LOC", "京 x I-LOC", "好 x O"]),
        *(
            ("a.jsonl", "jsonl", [json.dumps({"text": "北京好", key: [span]})])
            for key in ("entities", "ents", "spans", "label")
            for span in ([0, 2, "LOC"], {"start": 0, "end": 2, "label": "LOC"})
        ),
        (None, "kmou", ["## 1", "## 北京好", "## <北京:LOC>好", "北京\t北京\tNNP\tB-LOC"]),
        (None, "peoples-daily", ["北京/ns 好/a"]),
    ],
)
def test_convert_reads_entities(roleyner, folder, name, kind, lines):
    write_lines(folder / "other.dat", lines)
    roleyner(f"convert other.dat corpus/named.spacy --input-format {kind}")
    assert [*map(entities, read_docs("corpus/named.spacy"))] == [[("北京", "LOC")]]
    if name:
        write_lines(folder / name, lines)
        roleyner(f"convert {name} auto.spacy --input-format auto")
        assert [*map(entities, read_docs("auto.spacy"))] == [[("北京", "LOC")]]


@pytest.mark.parametrize("flag", ["", "--input-format conllu"])
def test_convert_reads_a_treebank(roleyner, folder, flag):
    rows = ["1 Geese goose NOUN NNS _ 2 nsubj _ _", "2 flew fly VERB VBD _ 0 root _ _", ""]
    write_lines(folder / "a.conllu", (row.replace(" ", "\t") for row in rows))
    roleyner(f"convert a.conllu a.spacy {flag}")
    first = read_docs("a.spacy")[0][0]
    assert (first.tag_, first.pos_, first.lemma_) == ("NNS", "NOUN", "goose")


def test_the_options_of_convert(roleyner, folder):
    write_lines(folder / "daily.txt", corpora.chinese_lines(6), "gb18030")

    def convert(name, flags):
        roleyner(
            f"convert daily.txt {name} --input-format peoples-daily --encoding gb18030 {flags}"
        )
        return read_docs(name)

    assert len(convert("dev.spacy", "--days 1")) == 2
    assert len(convert("a.spacy", "--days 1-2")) == 4
    assert len(convert("a.spacy", "--without dev.spacy")) == 4
    docs = convert("a.spacy", "--rename PERSON=PER --rename LOC=GPE --source extra")
    assert {span.label_ for doc in docs for span in doc.ents} == {"PER", "GPE", "ORG"}
    assert all("extra" in doc.user_data.values() for doc in docs)
