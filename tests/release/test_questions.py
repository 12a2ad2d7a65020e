"""`AnswerIndex`, `index` and `ask`, as the first release documents them."""

import json
import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from release.calls import ROOT, write_rows
from release.results import FIXTURES, read_rows

from spacy_roleyner.qa import Answer, AnswerIndex, Concept

FIELDS = "document title sentence start end type attribute score before after".split()
QUESTION = "What causes a geyser?"


@pytest.fixture
def kb(folder):
    return shutil.copy(FIXTURES / "indexes" / "en.db", "kb.db")


def test_an_index_from_python(folder):
    text = "해일은 바다에서 생기는 큰 파도이다. 주로 지진 때문에 발생한다. 피해가 크다."
    with AnswerIndex(f"{folder}/kb.db", "ko") as index:
        assert index.add([{"id": 1, "title": "해일", "text": "해일은 물이다."}]) == 1
        assert index.add([{"id": 1, "title": "해일", "text": text}]) == 1
        assert (len(index), index.lang) == (1, "ko")
        answer = index.ask("해일은 왜 생기나요?")[0]
    assert isinstance(answer, Answer)
    assert (answer.document, answer.title, answer.type, answer.attribute) == (
        1,
        "해일",
        "REASON",
        None,
    )
    assert answer.sentence == text[answer.start : answer.end] == "주로 지진 때문에 발생한다."
    assert f"{answer.before} {answer.sentence} {answer.after}" == text
    assert 0 < answer.score <= 1
    with closing(sqlite3.connect("kb.db")) as db:
        assert db.execute("PRAGMA user_version").fetchone()[0] >= 1
    index = AnswerIndex(path=folder / "kb.db", lang=None, reranker=None)
    assert (index.remove([1, "absent"]), len(index)) == (1, 0)
    index.close()
    with pytest.raises(FileNotFoundError):
        AnswerIndex("absent.db")


def test_top_and_min_score(kb):
    with AnswerIndex(kb) as index, ThreadPoolExecutor(2) as threads:
        answers = index.ask(QUESTION)
        assert 2 < len(answers) <= 5
        assert [*threads.map(index.ask, [QUESTION] * 3)] == [answers] * 3
        assert index.ask(question=QUESTION, top=2, min_score=0) == answers[:2]
        assert index.ask(QUESTION, 5, answers[0].score) == answers[:1]


def test_every_field_of_a_row_counts(folder):
    with AnswerIndex("kb.db", lang="ko") as index:
        index.add(iter(read_rows("texts/documents-ko")))
        concept = index.concept(name="누리콩")
        assert isinstance(concept, Concept)
        assert concept.title == "누리콩"
        assert {"가격", "보관"} <= {*concept.attributes}
        assert "콩" in concept.broader
        assert "가람콩" in concept.siblings
        assert "가람콩" in index.concept("대두").narrower
        assert index.concept("누리콩의 가격은?") is None
        assert index.ask("지레 관리")[0].document == "지레/2"
        assert index.ask("한울콩의 가격은?")[0].attribute == "가격"


def test_index_and_ask(roleyner):
    printed = roleyner("index --lang en --output kb.db", ROOT / "docs" / "demo_articles.jsonl")
    assert printed.startswith("Added or replaced 3 and removed 0. kb.db holds 3 documents.")
    printed = roleyner("ask kb.db --top 1 --format text", "why do tsunamis happen")
    assert printed.startswith("1. Tsunami")
    assert "**It is usually caused by an earthquake.**" in printed
    assert "\n2. " not in printed
    assert "removed 2. kb.db holds 1" in roleyner("index --output kb.db --remove 1 --remove 3")


def test_index_reads_folders_and_encodings(roleyner, folder):
    (folder / "rows").mkdir()
    write_rows("rows/a.jsonl", [{"id": "가", "title": "해일", "text": "해일은 파도이다."}], "cp949")
    write_rows("questions.jsonl", [{"id": 9, "question": "해일이란?"}], "cp949")
    assert "replaced 1" in roleyner("index rows --lang ko --output kb.db --encoding cp949")
    assert "replaced 0" in roleyner("index rows --output kb.db --encoding cp949")
    row = json.loads(
        roleyner("ask kb.db --questions questions.jsonl --encoding cp949 --format jsonl")
    )
    assert (row["id"], row["answers"][0]["document"]) == (9, "가")
    assert {*FIELDS} <= row["answers"][0].keys()


def test_index_reads_standard_input(tmp_path):
    command = [sys.executable, "-m", "spacy_roleyner", "index", "-", "--lang", "ko", "--output"]
    row = json.dumps({"id": 1, "title": "해일", "text": "해일은 파도이다."})
    subprocess.run([*command, tmp_path / "kb.db"], input=row.encode(), check=True)
    with AnswerIndex(tmp_path / "kb.db") as index:
        assert len(index) == 1


def test_ask_leaves_out_weak_answers_and_describes_a_bare_concept(roleyner, kb):
    def ask(flags, question):
        return json.loads(roleyner(f"ask kb.db --format jsonl {flags}", question))

    assert ask("", "Did a kettle win the chess match on Mars?")["answers"]
    assert ask("--min-score 0.99", "Did a kettle win the chess match on Mars?")["answers"] == []
    concept = ask("", "Brindle")["concept"]
    assert {"attributes", "broader", "narrower", "siblings"} <= concept.keys()
    assert "Corvet" in roleyner("ask kb.db Brindle")


def test_a_reranker(roleyner, kb, folder):
    pytest.importorskip("sentence_transformers")
    import transformers

    # One small layer, whose random weights are large enough to matter
    transformers.set_seed(0)
    (folder / "vocab.txt").write_text("\n".join("[PAD] [UNK] [CLS] [SEP] [MASK] : .".split()))
    sizes = {"hidden_size": 8, "num_hidden_layers": 1, "num_attention_heads": 1}
    config = transformers.BertConfig(vocab_size=7, num_labels=1, initializer_range=1.0, **sizes)
    transformers.BertForSequenceClassification(config).save_pretrained(folder)
    transformers.BertTokenizer.from_pretrained(folder).save_pretrained(folder)
    with AnswerIndex(kb) as plain, AnswerIndex(kb, reranker=str(folder)) as reranked:
        before, after = (index.ask(QUESTION)[0].score for index in (plain, reranked))
    row = json.loads(roleyner("ask kb.db --format jsonl --reranker", folder, QUESTION))
    assert row["answers"][0]["score"] == pytest.approx(after) != before


def test_a_reranker_without_the_extra_names_it(roleyner, kb, monkeypatch):
    monkeypatch.setitem(sys.modules, "sentence_transformers", None)
    assert "[neural]" in roleyner("ask kb.db geyser --reranker absent", fails=True)
