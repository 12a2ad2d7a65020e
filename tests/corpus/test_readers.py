import pytest
import spacy
from support import build, entities, words

from spacy_roleyner.corpus.columns import read_columns
from spacy_roleyner.corpus.conllu import read_conllu
from spacy_roleyner.corpus.kmou import read_kmou
from spacy_roleyner.corpus.peoples_daily import read_peoples_daily
from spacy_roleyner.corpus.senses import read_semcor
from spacy_roleyner.corpus.texts import read_texts
from spacy_roleyner.corpus.wikipedia import read_articles
from spacy_roleyner.corpus.word_lists import read_names, read_word_list
from spacy_roleyner.pipeline.doc.examples import make_examples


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
        "岑 \tNNP\tB-PER\tnote\n立\tNNP\t I-PER\t\n在\tP\tO\t\n青\tNNP\tB-LOC\t\n",
        "# id = 1\n# text = 岑立在青\n1\t岑立\tB-PER\t-\t-\n2\t在\tO\t-\t-\n3\t青\tB-LOC\t-\t-\n",
    ],
)
def test_columns(write, text):
    (sample,) = read_columns(write(text))
    assert (sample.text, sample.entities) == ("岑立在青", [(0, 2, "PER"), (3, 4, "LOC")])


@pytest.mark.parametrize("line", ["立", "立\tX-PER", "B-PER", "立\tI-PER\0"])
def test_a_malformed_column_line(write, line):
    with pytest.raises(ValueError, match=r"corpus\.txt, line 2"):
        list(read_columns(write(f"岑\tB-PER\n{line}\n")))


def test_klue_keeps_its_spaces_and_the_entities_own_edges(write):
    path = write("## 주석\n## id\t<봉 하:PS>는\n봉\tB-PS\n \tI-PS\n하\tI-PS\n는\tO\n \tO\n#\tO\n")
    (example,) = spacy.registry.readers.get("roleyner.Columns.v1")(path)(build(lang="ko"))
    assert (example.text, entities(example.reference)) == ("봉 하는 #", [("봉 하", "PS")])


def test_kmou_and_its_overlaps(write):
    path = write("## 1\n## x\n## <<부산:LOC>은행:ORG>의 <<꿈:POH>>\n부산\t부산\tNNP\tB-ORG\n\n")
    (sample,) = read_kmou(path)
    assert sample.text == "부산은행의 <꿈>"
    assert sample.entities == [(0, 2, "LOC"), (0, 4, "ORG"), (7, 8, "POH")]
    with pytest.warns(UserWarning, match="1 entities overlap"):
        (example,) = make_examples(build(lang="ko"), [sample])
    assert entities(example.reference) == [("부산은행", "ORG"), ("꿈", "POH")]


@pytest.mark.parametrize("text", ["## 1\n## x\n## 부산:LOC>\n", "## 1\n## x\n부산\t부산\tNNP\tO\n"])
def test_a_malformed_kmou_line(write, text):
    with pytest.raises(ValueError, match=r"corpus\.txt, line 3"):
        list(read_kmou(write(text)))


def test_wikipedia(write):
    path = write(
        '<doc id="5" url="u" title="A &amp; B">\nA &amp; B\n\n첫 줄.\n</doc>\n', name="wiki_00"
    )
    assert list(read_articles(path.parent)) == [(5, "A & B", ["첫 줄."])]
    with pytest.raises(ValueError, match="wiki_00, line 1"):
        list(read_articles(write("첫 줄.", name="wiki_00").parent))


def test_word_lists(write):
    assert list(read_word_list(write("青州 3 ns\n好\n"))) == [("青州", 3, "ns"), ("好", 0, "")]
    assert read_names(write('code,name\n1,"青州"\n', name="places.csv")) == ["青州"]
    with pytest.raises(ValueError, match="line 1"):
        list(read_word_list(write("青州 ns 3\n")))


def test_conllu_gives_paragraphs_with_their_spacing(tmp_path):
    rows = [
        "# newpar",
        "1-2 Don't _ _ _",
        "1 Do do AUX VB",
        "2 n't not PART RB",
        "3 go go VERB VB",
        "",
    ]
    rows += ["1 Stay stay VERB VB", "1.1 _ _ _ _", "", "# newpar", "1 No no INTJ UH"]
    lines = [row if row[:1] in "#" else row.replace(" ", "\t") + "\t_" * 5 for row in rows]
    (path := tmp_path / "a.conllu").write_text("\n".join(lines))
    first, second = read_conllu(path)
    assert (first.text, first.sentence_starts, second.text) == ("Don't go Stay", [0, 9], "No")
    assert (first.lemmas[1], first.pos[1], first.tags[1]) == ("not", "PART", "RB")
    path.write_text("\n".join([*lines, "2\tway"]))
    with pytest.raises(ValueError, match="line 12: a CoNLL-U row"):
        list(read_conllu(path))
    path.write_text("\n".join([*lines[:4], "", *lines[4:]]))
    with pytest.raises(ValueError, match="line 6: word 1 should come next"):
        list(read_conllu(path))


def test_semcor_cuts_multiwords_and_skips_names(tmp_path):
    lines = [
        "<s snum=1>",
        "<wf cmd=done rdf=person lemma=person lexsn=1:03:00::>Ann_Quenby</wf>",
        "<wf cmd=done lemma=give_up lexsn=2:40:00::;2:42:00::>gave_up</wf>",
        "<wf cmd=done lemma=one-way lexsn=5:00:00:single(a):00>one-way</wf>",
        "<punc>''</punc>",
    ]
    (tmp_path / "br-z01").write_text("\n".join(lines))
    (text,) = read_semcor(tmp_path)
    assert text.words == ["Ann", "Quenby", "gave", "up", "one", "-", "way", '"']
    assert text.senses == [(2, 4, "give_up%2:40:00::"), (4, 7, "one-way%5:00:00:single:00")]


def test_raw_texts_come_from_files_folders_and_wikipedia(tmp_path):
    for name, text in {
        "a/x.txt": "One\ntwo",
        "b/wiki_00": '<doc id="1" url="" title="T">\nT\nThree\n</doc>',
    }.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text)
    paths = [tmp_path / name for name in ("a", "b", "a/x.txt")]
    assert list(read_texts(paths)) == ["One\ntwo", "Three", "One\ntwo"]
    with pytest.raises(FileNotFoundError, match="does not exist"):
        read_texts([tmp_path / "c"])
    (tmp_path / "b/wiki_00").write_text('<doc id="1" url="" title="T">\nT')
    with pytest.raises(ValueError, match="ends inside an article"):
        list(read_texts(paths))


def test_a_list_of_names_as_a_spreadsheet_saves_it(tmp_path):
    path = tmp_path / "places.csv"
    path.write_bytes("sep=;\r\ncode;Name\r\n1; 云溪县\r\n2;\r\n3;青石桥镇".encode("gb18030"))
    assert read_names(path, "zh") == ["云溪县", "青石桥镇"]
