"""Seeded damage to saved models and to users' files, and every way of copying a pipeline."""

import json
import multiprocessing
import pickle
import random
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import numpy as np
import pytest
import spacy
from encyclopedia import KOREAN
from small_wordnet import write_wordnet
from spacy.tokens import DocBin
from support import random_text, tagged_lines

import spacy_roleyner
from spacy_roleyner.bulk.inputs import InputFormat, Reader
from spacy_roleyner.bulk.json_rows import render_json
from spacy_roleyner.corpus.columns import read_columns
from spacy_roleyner.corpus.conllu import read_conllu
from spacy_roleyner.corpus.ellipses import read_labelled_articles
from spacy_roleyner.corpus.jsonl import read_rows
from spacy_roleyner.corpus.kmou import read_kmou
from spacy_roleyner.corpus.offsets import read_offsets
from spacy_roleyner.corpus.peoples_daily import read_peoples_daily
from spacy_roleyner.corpus.senses import read_semcor
from spacy_roleyner.corpus.texts import read_texts
from spacy_roleyner.corpus.wikipedia import read_articles
from spacy_roleyner.corpus.word_lists import read_word_list
from spacy_roleyner.descriptions.patterns import read_patterns
from spacy_roleyner.io.storage import pack, unpack
from spacy_roleyner.qa import AnswerIndex
from spacy_roleyner.qa.documents import parse_document
from spacy_roleyner.text.dictionary_files import read_dictionary
from spacy_roleyner.wsd.lexicon import Lexicon, read_lexicon

FORMATS = Path(__file__).parent / "formats"

TEXTS = {
    "zh": ["张华平等着你", "记者郗秀棠在云溪县采访。"],
    "ko": [
        "탁서온은 한국의 화가이다. 1972년에 부산에서 졸업하였다.",
        "해일은 파도이다. 지진 때문에 생긴다.",
    ],
    "en": ["A kettle is a pot. It consists of a body.", "She gave up hot dogs."],
}


def whole_pipeline(lang):
    nlp = spacy_roleyner.load(lang)
    for factory in {"ko": ["ellipsis", "descriptions"], "en": ["descriptions"]}.get(lang, []):
        nlp.add_pipe(f"roleyner_{factory}")
    return nlp


def results(docs):
    return [json.loads(render_json(doc, {})) for doc in docs]


@pytest.mark.parametrize("lang", TEXTS)
def test_every_copy_gives_the_serial_result(lang, tmp_path, monkeypatch):
    nlp, texts = whole_pipeline(lang), TEXTS[lang] * 8
    with ThreadPoolExecutor(8) as threads:
        found = {"threads": list(threads.map(nlp, texts))}
    nlp.to_disk(tmp_path)
    config = {
        "nlp": {
            "lang": lang,
            "pipeline": [*nlp.pipe_names],
            "tokenizer": nlp.config["nlp"]["tokenizer"],
        }
    }
    config["components"] = {name: {"source": str(tmp_path)} for name in nlp.pipe_names}
    copies = {
        "disk": spacy.load(tmp_path),
        "bytes": spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes()),
        "pickle": pickle.loads(pickle.dumps(nlp)),
        "source": spacy.util.load_model_from_config(config, auto_fill=True),
    }
    found |= {name: list(copy.pipe(texts)) for name, copy in copies.items()}
    monkeypatch.setattr(spacy.language, "mp", multiprocessing.get_context("spawn"))
    found["spawn"] = list(nlp.pipe(texts, n_process=2, batch_size=4))
    stored = DocBin(docs=found["threads"], store_user_data=True).to_bytes()
    found["DocBin"] = DocBin(store_user_data=True).from_bytes(stored).get_docs(nlp.vocab)
    serial = results(map(nlp, texts))
    assert [name for name, docs in found.items() if results(docs) != serial] == []


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_any_text_is_described(lang):
    nlp, rng = whole_pipeline(lang), random.Random(0)
    pieces = "솔은 란 이다 다. ( ) 때문에 할 수 있다 로 구성된 의 원인은 을"
    pieces += " It_is a of the_method caused by , or to is called"
    for _ in range(400):
        text = random_text(rng, pieces).replace("_", " ")
        text = " ".join(rng.choices(pieces.split(), k=rng.randrange(12))) + text
        doc = nlp.make_doc(text)
        doc._.entry_word = rng.choice([None, "솔", "(", " ", "a"])
        doc = nlp(doc)
        spans = [*(doc._.ellipses or ()), *doc._.descriptions]
        assert all(0 <= one["start"] < one["end"] <= len(text) for one in spans)


def damage(rng, data):
    at = rng.randrange(len(data))
    other = rng.choice([b"", b"\0", b"\t", b"\n", b'"', b"\xff", b"-1", b"[", b"/", b"null", b" "])
    return data[:at] if rng.random() < 0.2 else data[:at] + other + data[at + rng.randrange(8) :]


def table(kind):
    return Reader(InputFormat(kind), "text", None, "ko").read


READERS = {
    "columns": (read_columns, "# text = 가온 역\n가온\tB-LOC\n역\tI-LOC\n\n"),
    "conllu": (
        read_conllu,
        "1\tIt\tit\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n2\tis\tbe\tAUX\tVBZ\t_\t0\troot\t_\t_\n\n",
    ),
    "kmou": (
        read_kmou,
        "## 1\n## 가온 역\n## <가온:LOC> 역\n"
        "가온\t가온\tNNP\tB-LOC\n_\t_\t_\tO\n역\t역\tNNG\tO\n\n",
    ),
    "peoples-daily": (
        lambda path: read_peoples_daily(path, encoding=None),
        "\n".join(tagged_lines(9)[5:7]),
    ),
    "offsets": (read_offsets, '{"text": "가온 역", "entities": [[0, 2, "LOC"]]}\n'),
    "ellipses": (
        read_labelled_articles,
        '{"text": "간다", "predicates": [{"start": 0, "end": 2, "role": null}]}\n',
    ),
    "documents": (
        lambda path: read_rows(path, parse_document),
        '{"id": 1, "title": "가", "text": "", "broader": ["나"]}\n',
    ),
    "patterns": (
        read_patterns,
        '{"type": "KIND", "pattern": ["X", "be a|an/DT?", {"OP": "*"}, "Y"]}\n',
    ),
    "dictionary": (read_dictionary, "云鹤糕 3 n\n星桥\tBRAND\n"),
    "word-list": (read_word_list, "云鹤糕 3 n\n"),
    "wikipedia": (
        lambda path: read_articles(path.parent),
        '<doc id="1" url="" title="가">\n가\n나\n</doc>\n',
    ),
    "semcor": (
        lambda path: read_semcor(path.parent),
        "<s snum=1>\n<wf lemma=dog lexsn=1:05:00::>dog</wf>\n<punc>.</punc>\n</s>\n",
    ),
    "texts": (lambda path: read_texts([path]), "“A café.”\n“Déjà vu.”\n“Naïve.”\n"),
    "csv": (table("csv"), 'id,text\n1,"가,나"\n'),
    "tsv": (table("tsv"), 'id\ttext\n1\t"가" 나\n'),
}


@pytest.mark.parametrize("kind", READERS)
def test_a_malformed_file_is_read_or_named(tmp_path, kind):
    (read, text), rng = READERS[kind], random.Random(0)
    path = tmp_path / ("br-a01" if kind == "semcor" else "wiki_00")
    path.write_text(text, encoding="utf-8")
    assert list(read(path))
    errors = []
    for _ in range(300):
        path.write_bytes(damage(rng, text.encode()))
        try:
            list(read(path))
        except ValueError as error:
            errors.append(str(error))
    assert errors
    assert [one for one in errors if not one.startswith(f"{path}, line ")] == []


@pytest.mark.parametrize("name", ["index.sense", "data.noun", "data.verb", "data.adj"])
def test_a_malformed_wordnet_is_read_or_named(tmp_path, name):
    folder, rng = write_wordnet(tmp_path / "dict"), random.Random(0)
    whole, errors = (folder / name).read_bytes(), []
    for _ in range(200):
        (folder / name).write_bytes(damage(rng, whole))
        try:
            Lexicon(read_lexicon(folder)[0])
        except ValueError as error:
            errors.append(str(error))
    assert errors
    assert [one for one in errors if str(folder) not in one] == []


def edit(rng, value):
    if isinstance(value, np.ndarray) and value.size:
        changed = value.copy()
        changed.flat[rng.randrange(value.size)] = rng.choice([0, 1, 127, value.max()])
        flooded = np.full_like(value, rng.choice([0, 127]))
        return rng.choice([changed, changed, flooded, value[:-1], value[::-1], value.astype("f8")])
    if isinstance(value, list | dict) and value and rng.random() < 0.7:
        key = rng.choice(sorted(value) if isinstance(value, dict) else range(len(value)))
        changed = value.copy()
        changed[key] = edit(rng, value[key])
        return changed
    return rng.choice([None, -1, 1e30, "x", [], {}, [[]]])


@pytest.mark.parametrize("folder", sorted(FORMATS.glob("model-*")), ids=lambda one: one.name)
def test_an_edited_model_is_refused_or_runs(folder):
    """The checksums are right, so only the checks of shapes and indices stand in the way."""
    nlp, rng = spacy.load(folder), random.Random(0)
    text = json.loads((folder / "result.json").read_text(encoding="utf-8"))["text"]
    for name, pipe in nlp.pipeline:
        saved, errors = pipe.to_bytes(), []
        state = unpack(saved)
        for key in sorted(state) * 5:
            try:
                pipe.from_bytes(pack(state | {key: edit(rng, state[key])}))
                assert nlp(text).text == text
            except ValueError as error:
                errors.append(str(error))
        assert errors
        assert [one for one in errors if f"'{name}'" not in one] == []
        pipe.from_bytes(saved)


@pytest.mark.parametrize("folder", sorted(FORMATS.glob("model-*")), ids=lambda one: one.name)
def test_a_saved_model_loads_and_a_damaged_one_is_refused(folder):
    nlp, rng = spacy.load(folder), random.Random(0)
    wanted = json.loads((folder / "result.json").read_text(encoding="utf-8"))
    doc = nlp(wanted["text"])
    assert [[one.text, one.label_] for one in doc.ents] == wanted["entities"]
    assert [[one.text, one.tag_, one._.sense] for one in doc] == wanted["tokens"]
    assert doc._.restored_text == wanted["restored_text"]
    assert [one["type"] for one in doc._.descriptions or ()] == wanted["types"]
    for _, pipe in nlp.pipeline:
        saved = pipe.to_bytes()
        for _ in range(30):
            # A change to what an archive says of itself, such as a date, is harmless.
            with suppress(ValueError):
                pipe.from_bytes(damage(rng, saved))
            assert pipe.to_bytes() == saved


def test_a_saved_index_opens_and_a_damaged_one_is_named(tmp_path):
    path, rng = tmp_path / "kb.db", random.Random(0)
    with closing(sqlite3.connect(FORMATS / "index-1.db")) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (1,)
    saved = (FORMATS / "index-1.db").read_bytes()
    path.write_bytes(saved)
    with AnswerIndex(path) as index:
        assert index.ask("쓰나미는 왜 생기나요")[0].sentence == "주로 지진 때문에 발생한다."
        assert index.add([KOREAN[0] | {"id": "새"}]) == 1
    errors = []
    for _ in range(40):
        path.write_bytes(damage(rng, saved))
        try:
            with AnswerIndex(path) as index:
                index.ask("쓰나미는 왜 생기나요")
        except (ValueError, OSError) as error:
            errors.append(str(error))
    assert errors
    assert [one for one in errors if str(path) not in one] == []
