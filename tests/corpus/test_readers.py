import pytest
import spacy
from support import entities, words

from spacy_roleyner.corpus.columns import read_columns
from spacy_roleyner.corpus.peoples_daily import read_peoples_daily
from spacy_roleyner.corpus.word_lists import read_names, read_word_list


@pytest.fixture
def write(tmp_path):
    def write(text, encoding="utf-8", name="corpus.txt"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def test_peoples_daily(write):
    path = write(
        "19980101-01-001-001/m  岑/nr  立明/nr  欧阳/nr  岚/nr  维特/nr  洛夫/nr  在/p  "
        "[青州/ns  钢铁/n  公司/n]nt  [对外/vn  贸易/vn]l\n\n19980102-01-001-001/m  好/a\n",
        "gb18030",
    )
    reader = spacy.registry.readers.get("roleyner.PeoplesDaily.v1")(path, last_day=1)
    (example,) = reader(spacy.blank("zh"))
    doc = example.reference
    assert " ".join(words(doc)) == "岑立明 欧阳岚 维特 洛夫 在 青州 钢铁 公司 对外 贸易"
    assert [label for _, label in entities(doc)] == ["PERSON"] * 4 + ["ORG"]
    assert (doc.ents[-1].text, doc[5].tag_) == ("青州钢铁公司", "ns")


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("好/a 天气", "'天气' is not word/tag"),
        ("[青州/ns", "never closed"),
        ("好/a]nt", "never opened"),
    ],
)
def test_a_malformed_tagged_line(write, line, problem):
    with pytest.raises(ValueError, match=rf"corpus\.txt, line 2: .*{problem}"):
        list(read_peoples_daily(write(f"好/a\n{line}\n", "gb18030")))


@pytest.mark.parametrize(
    "text",
    [
        "岑\tB-PER\n立\tI-PER\n在\tO\n青\tB-LOC\n",
        "岑 B-PER\r\n立 E-PER\r\n在 O\r\n青 S-LOC\r\n\r\n\r\n",
        "# id = 1\n# text = 岑立在青\n1\t岑立\tB-PER\t-\t-\n2\t在\tO\t-\t-\n3\t青\tB-LOC\t-\t-\n",
    ],
)
def test_columns(write, text):
    (sample,) = read_columns(write(text))
    assert (sample.text, sample.entities) == ("岑立在青", [(0, 2, "PER"), (3, 4, "LOC")])


@pytest.mark.parametrize("line", ["立", "立\tX-PER", "B-PER"])
def test_a_malformed_column_line(write, line):
    with pytest.raises(ValueError, match=r"corpus\.txt, line 2"):
        list(read_columns(write(f"岑\tB-PER\n{line}\n")))


def test_word_lists(write):
    assert list(read_word_list(write("青州 3 ns\n好\n"))) == [("青州", 3, "ns"), ("好", 0, "")]
    assert read_names(write('code,name\n1,"青州"\n', name="places.csv")) == ["青州"]
    with pytest.raises(ValueError, match="line 1"):
        list(read_word_list(write("青州 ns 3\n")))
