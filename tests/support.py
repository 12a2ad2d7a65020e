"""Small corpora of invented sentences, and short ways to write and read annotation."""

import random
import re
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from spacy.training import Example
from typer.testing import CliRunner

import spacy_roleyner
from spacy_roleyner.cli import app
from spacy_roleyner.corpus.peoples_daily import parse_tokens
from spacy_roleyner.models import Sample
from spacy_roleyner.pipeline.doc.examples import make_examples

ROOT = Path(__file__).parent.parent
PACKAGE = Path(spacy_roleyner.__file__).parent
PAPER = {"roleyner_ner": "roleyner.RoleModel.v1", "roleyner_reranker": "roleyner.ClassBigram.v1"}
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such thing.")

_FRAMES = [
    "记者/n {person} 在/p {place} 采访/v 。/w",
    "{person} 说/v ，/w 天气/n 很/d 好/a 。/w",
    "{foreign} 对/p {person} 说/v ，/w 欢迎/v 你/r 。/w",
    "总统/n {foreign} 访问/v 了/u {abroad} 。/w",
    "{person} 等/v 着/u 你/r 。/w",
    "我们/r 来到/v {place} ，/w 参观/v 了/u {company} 。/w",
    "{company} 的/u 经理/n {person} 表示/v 欢迎/v 。/w",
    "大家/r 一律/d 平等/a ，/w 明天/t 有/v ３/m 个/q 会议/n 。/w",
    "学生/n 天天/d 跑步/v ，/w 天气/n 很/d 好/a 。/w",
]


def tagged_lines(count=400):
    """Lines in the format of People's Daily."""
    pick = random.Random(0).choice
    lines = []
    for number in range(count):
        given = pick("立华岚海建文秀") + pick(["", *"明平舟棠国军兰"])
        line = _FRAMES[number % len(_FRAMES)].format(
            person=f"{pick('岑邝郗张王李赵')}/nr {given}/nr",
            foreign="".join(pick("克斯尔特洛夫维科娃") for _ in range(pick([3, 4, 5, 6]))) + "/nr",
            abroad="".join(pick("克斯尔特洛维") for _ in range(3)) + "亚/ns",
            place=pick("青白石柳桃云") + pick("溪岭湾桥") + pick("县镇村") + "/ns",
            company=f"[{pick('青白石柳')}州/ns {pick(['纺织', '钢铁', '食品'])}/n 公司/n]nt",
        )
        lines.append(f"199801{number * 3 // count + 1:02}-01-001-{number:03}/m  {line}")
    return lines


def tagged_examples(nlp, count=400):
    return list(make_examples(nlp, [parse_tokens(one.split()[1:]) for one in tagged_lines(count)]))


def korean_examples(nlp, count=300):
    pick = random.Random(0).choice
    frames = [
        "{person} 교수는 {place}에 갔다.",
        "기자는 {person} 씨에게 물었다.",
        "{company}에서 {day} 회의가 열렸다.",
        "{person} 대표는 {day} {company}의 계획을 밝혔다.",
        "날씨가 좋아서 {place}까지 걸었다.",
        "이 영화는 정말 재미있다.",
    ]
    lines = [
        frames[number % len(frames)].format(
            person=f"[{pick('김이박최정')}{pick('민지서영수')}{pick('호우준희진')}]PERSON",
            place=f"[{pick(['부산', '대구', '광주', '인천', '수원', '서울 종로구'])}]LOC",
            company=f"[{pick(['하늘', '한빛', '새봄'])}{pick(['전자', '은행', ' 건설'])}]ORG",
            day=f"[{pick(range(1, 13))}월 {pick(range(1, 29))}일]DATE",
        )
        for number in range(count)
    ]
    return list(make_examples(nlp, map(marked, lines)))


def random_text(rng, pieces):
    """Those pieces, signs that patterns look for, and any code points."""
    pieces = [
        *pieces.split(),
        *"３ 0 . ， 。 ” 《 》 a Z @ / : % · 🇨 👩 www.a.cn/".split(),
        *" \n\t\0\u3000\u200d\u0301\ufe0f\u2028",
    ]
    limits = [0x80, 0x3000, 0xD800, 0x110000]
    text = "".join(
        rng.choice(pieces) if rng.random() < 0.8 else chr(rng.randrange(rng.choice(limits)))
        for _ in range(rng.randrange(30))
    )
    return text.encode(errors="ignore").decode()


def shifted(doc, by):
    """The result with its offsets moved, less what then starts before the text."""
    tokens, names = result(doc)
    return (
        [(start + by, *rest) for start, *rest in tokens if start + by >= 0],
        [(start + by, end + by, label) for start, end, label in names if start + by >= 0],
    )


def marked(line):
    """A sample with no words, from a line such as `[邝岚舟]PERSON来了`."""
    text, entities = "", []
    for before, name, label in re.findall(r"([^\[]*)(?:\[(.+?)\]([A-Z_]+))?", line):
        text += before + name
        if name:
            entities.append((len(text) - len(name), len(text), label))
    return Sample.without_words(text, entities)


def offset_examples(nlp, lines):
    samples = map(marked, lines)
    return [Example.from_dict(nlp.make_doc(s.text), {"entities": s.entities}) for s in samples]


def build(*factories, models=None, lang="zh"):
    tokenizer = (
        {"tokenizer": {"@tokenizers": "roleyner.KoreanTokenizer.v2"}} if lang == "ko" else {}
    )
    nlp = spacy.blank(lang, config={"nlp": tokenizer})
    for factory in factories:
        nlp.add_pipe(factory, config={"model": {"@misc": models[factory]}} if models else {})
    return nlp


def words(doc):
    return [token.text for token in doc]


def entities(doc):
    return [(span.text, span.label_) for span in doc.ents]


def offsets(doc):
    return [(span.start_char, span.end_char, span.label_) for span in doc.ents]


def result(doc):
    return [(token.idx, len(token), token.tag_) for token in doc], offsets(doc)


def run(*arguments, module="spacy_roleyner", stdin=b"", cwd=None):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True, cwd=cwd, check=False)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    return done


def train_senses(en, texts, model="roleyner.RelativeVectors.v1", examples=(), **settings):
    nlp = spacy.blank("en")
    nlp.add_pipe("roleyner_tagger", source=en)
    pipe = nlp.add_pipe("roleyner_wsd", config={"model": {"@misc": model, **settings}})
    dummy = [Example.from_dict(nlp.make_doc("x y z "), {})]
    pipe.initialize(lambda: examples or dummy, nlp=nlp, texts=texts)
    return nlp


def senses(doc):
    return [(token.text, token._.sense) for token in doc if token._.sense]


def restore(nlp, text, title=None, entry_class=None):
    doc = nlp.make_doc(text)
    doc._.entry_word, doc._.entry_class = title, entry_class
    return nlp(doc)


def call(*arguments):
    """The command in this process, which spares the import of spaCy. Its errors are raised."""
    return CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False).stdout
