"""Made-up text in the formats of the upstream corpora."""

import io
import json
import tarfile
import zipfile

WIKIQA = """\
QuestionID\tQuestion\tDocumentID\tDocumentTitle\tSentenceID\tSentence\tLabel
Q1\twhat is a zorb\tD1\tZorb\tD1-0\t"Zorb" is a word for a ball.\t1
Q1\twhat is a zorb\tD1\tZorb\tD1-1\tIt rolls.\t0
Q2\twho sells zorbs\tD1\tZorb\tD1-0\t"Zorb" is a word for a ball.\t0
Q2\twho sells zorbs\tD1\tZorb\tD1-1\tIt rolls.\t0
"""
SELQA = json.dumps(
    [
        {"article": "Zorb", "section": section, "question": question}
        | {"candidates": candidates, "answers": answers}
        for section, question, candidates, answers in [
            ("Use", "What does it do?", ["It rolls.", "It floats."], [0, 1]),
            ("Cost", "Is it dear?", ["It is cheap."], [0]),
            ("Use", "Does it sink?", ["It rolls.", "It floats."], [1]),
        ]
    ]
)
MEDQUAD = """\
<Document><Focus>Zorb fever</Focus>
<FocusAnnotations>
<UMLS><SemanticType>T047</SemanticType><SemanticType>T019</SemanticType></UMLS>
<Synonyms><Synonym>ZF</Synonym></Synonyms>
</FocusAnnotations>
<QAPairs>
<QAPair pid="1"><Question qtype="causes">Why?</Question><Answer></Answer></QAPair>
<QAPair pid="5"><Question qtype="treatment">How?</Question><Answer> Rest. </Answer></QAPair>
</QAPairs></Document>
"""
LIVEQA = """\
<Questions>
<NLM-QUESTION qid="TQ1">
<Original-Question><SUBJECT>zorb fever</SUBJECT><MESSAGE>how do  I
cure it</MESSAGE></Original-Question>
<NLM-Summary>How is zorb fever cured?</NLM-Summary>
<ANNOTATIONS><FOCUS fid="F1">zorb fever</FOCUS><TYPE tid="T1">TREATMENT</TYPE></ANNOTATIONS>
</NLM-QUESTION>
<NLM-QUESTION qid="TQ2"></NLM-QUESTION>
</Questions>
"""
KNP = """\
# S-ID:wiki1-00-01 括弧削除
* 2D
+ 2D
ゾルブ ぞるぶ ゾルブ 名詞 6 普通名詞 1 * 0 * 0 NIL
と と と 助詞 9 格助詞 1 * 0 * 0 NIL
は は は 助詞 9 副助詞 2 * 0 * 0 NIL
、 、 、 特殊 1 読点 2 * 0 * 0 NIL
* 2D
+ 2D <rel type="ガ" target="球" sid="wiki1-00-01" id="2"/>
転がる ころがる 転がる 動詞 2 * 0 子音動詞ラ行 10 基本形 2 NIL
* -1D
+ -1D <rel type="ガ" target="ゾルブ" sid="wiki1-00-01" id="0"/>\
<rel type="=構" mode="AND" target="ゾルブ" sid="wiki1-00-01" id="0"/>
球 たま 球 名詞 6 普通名詞 1 * 0 * 0 NIL
。 。 。 特殊 1 句点 1 * 0 * 0 NIL
EOS
# S-ID:wiki1-00-02 括弧始:（ 括弧終:） 括弧位置:3
* -1D
+ -1D <rel type="=" target="ゾルブ" sid="wiki1-00-01" id="0"/>
ぞるぶ ぞるぶ ぞるぶ 名詞 6 普通名詞 1 * 0 * 0 NIL
EOS
# S-ID:wiki1-01
* 1P
+ 1P <rel type="ガ" target="球" sid="wiki1-00-01" id="2"/>
軽く かるく 軽い 形容詞 3 * 0 イ形容詞アウオ段 18 基本連用形 7
+ + + 特殊 1 記号 5 * 0 * 0
* * * 特殊 1 記号 5 * 0 * 0
\u3000 \u3000 \u3000 特殊 1 空白 6 * 0 * 0
* -1D
+ -1D <rel type="ガ" target="不特定:人"/><rel type="ヲ" target="ぞるぶ" sid="wiki1-00-02" id="0"/>
投げる なげる 投げる 動詞 2 * 0 母音動詞 1 基本形 2
。 。 。 特殊 1 句点 1 * 0 * 0
EOS
"""


def korean_lead(page=2):
    return {
        "wikiPageId": page,
        "pIdx": 1,
        "text": "[조르브_섬](Zorb)은 <바다_(지리)>의 섬이다.",
        "entities": [
            {"eIdx": 0, "keyword": "[조르브_섬]", "ancestor": "-2"},
            {"eIdx": 1, "keyword": "<바다_(지리)>", "ancestor": ""},
        ],
    }


def korean_labels(page=2):
    sentences = {
        "[큰_섬]이라고도 불린다.": {"word_id": 1, "ancestor": ["2-0"]},
        "[먼_옛날_(시대)]에 생겼다.": {"word_id": 1, "ancestor": ["1-0"]},
        "깊다.": {"word_id": 0, "ancestor": ["1-1"]},
        "춥다.": {"word_id": 0, "ancestor": "-2"},
    }
    return {
        "wikiPageId": page,
        "pIdx": 2,
        "text": " ".join(sentences),
        "entities": [{"eIdx": 0, "keyword": "[큰_섬]", "ancestor": "1-0"}],
        "result": [{"text": text, "verbs": [verb]} for text, verb in sentences.items()],
    }


def encode(content):
    return content if isinstance(content, bytes) else content.encode()


def make_zip(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def make_tar(members):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, content in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(encode(content))
            archive.addfile(info, io.BytesIO(encode(content)))
    return buffer.getvalue()
