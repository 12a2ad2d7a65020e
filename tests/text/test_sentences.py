"""The splitter on strings. A bar marks where a sentence starts."""

import random
import time

import pytest

from spacy_roleyner.text.sentences import find_breaks, find_sentence_starts

CHINESE = """
    雨停了。|“走吧。”他说。
    会议结束。|《工作纪要》随后发布。
    他说：“天黑了。我们回去吧。”|大家都站了起来。
    他说：“走吧。”|小王问：“去哪儿？”
    “你来吗？”妈妈笑着问，“饭好了。”|我点点头。
    “你来吗？”|“不来。”
    “太好了！”|孩子们跑了出去。
    他喊了一声“快跑！”就冲了出去。
    「好。」她答道。|門關上了。
    他说"好。"|我说"不行。"
    我看了《你好！明天》。|很好看。
    价格（真的吗？）不高。|（详见附件。）|下面谈交通。
    他说：“天黑了。|我们回去吧。|她说：“好。”
    增长了3.5%。|见https://example.org/a?b=1。|好吗？！|好。
    1. 打开电源。|2. 按下按钮。
    会议于2021. 3. 15. 举行。
    约翰·F. 肯尼迪和Dr. Lee来了。
    苹果、香蕉……都有。
    好吃！😀 |下次再来。[3]|就这样。（完）
    物流很快.|质量也不错.
    导演是乔纳森.德米。
"""
KOREAN = """
    피고는 2021. 3. 15. 계약을 해지하였다. |원고는 다투었다.
    이 규정은 2020. 1. 1.부터 시행한다.
    기간은 '24. 7. 1.(월) ~ 7. 31.(수)이다.
    그는 "정말 갈 거니?" 하고 물었다. |나는 웃었다.
    사장은 "늦었다. 서두르자"고 했다.
    “비가 온다.” 라고 그가 말했다.
    "어디 가니?" |"학교에 가요." |그는 떠났다.
    그가 말했다. |"가자." |우리는 일어섰다.
    "어디 가?" 엄마가 물었다. |우산을 챙겨라.|빨리 가자.|늦겠다.
    정말 갈 거니? 하고 물었다.
    비가 그쳤다. |하고 싶은 일이 많다.
    행사가 열린다.|강연회는 무료이다.|꼭 오세요.|3시에 시작합니다.
    정말 좋았어.|또 갈까?|그래.
    한.미.일 정상과 캐나다.멕시코 대표가 만났다.
    1. 신청서를 낸다. |2. 결과를 기다린다.
    준비물: 가. 신분증 나. 도장 다. 사진
    집에 가. |내일 보자.
    존 F. 케네디와 J. K. 롤링은 Apple Inc. 주식이 없다.
    영화 <가자! 바다로>를 봤다(정말이다. 믿어라). |좋았다.
    글쎄... 잘 모르겠다... |내일 보자.
    그는 "늦었다. |서두르자. |모두 뛰었다.
    보고서입니다.hwp 파일과 www.example.kr 주소를 보냈다.
"""
ENGLISH = """
    It uses a keyring (a.k.a. Trust Store) from the vendor. |It works.
    See Fig. 3 and Eq. (2) in Vol. II for the wiring.
    Dr. Lee met J. R. Hartley and the U.S. Army in St. Louis.
    They moved to the U.S. |The rest stayed.
    Take vitamin C. |Oranges have it.
    Use a solvent, e.g. Acetone, on E. coli samples.
    He said no. |We left.
    1. Open the lid. |2. Pour the water.
    Do this: 1. Open the lid 2. Pour the water.
    Step 3. Close the lid.
    The score was 3. |Nobody cheered.
    "Is it late?" she asked. |"Go home!" Tom shouted. |He went.
    She said, "It is late. We must go." |Nobody moved.
    It's the dogs' bowl. |It isn't Tom's.
    We met at Yahoo! Japan in 2019. |Really? |Yes.
"""
MARKED = [
    (lang, line.strip())
    for lang, lines in [("zh", CHINESE), ("ko", KOREAN), ("en", ENGLISH)]
    for line in lines.strip().splitlines()
]


def mark(text, lang):
    for start in reversed(find_sentence_starts(text, lang)):
        text = f"{text[:start]}|{text[start:]}"
    return text


@pytest.mark.parametrize(("lang", "marked"), MARKED)
def test_sentences_start_at_the_bars(lang, marked):
    assert mark(marked.replace("|", ""), lang) == marked


@pytest.mark.parametrize(
    ("lang", "marked"),
    [
        ("zh", "名单\n|张三\r\n|李四\n\n  |完。\n"),
        ("zh", "雨停了，大家都到院子里去看。|“走吧。”他\n说。|我们跟着他出了门，一直走到了河边。"),
        ("ko", "회의는 어제 끝났다. |피고는 그 뒤인 2021. 3.\n15. 계약을 해지하였다."),
        ("en", "It is wired as shown in Fig.\n3 by Dr.\nLee.\n|It works."),
        ("en", "Bring these:\n|- a tent\n|- two ropes"),
        ("en", "It is a wave. |It is caused by an earthquake in the\nPacific Ocean."),
    ],
)
def test_a_line_ends_a_sentence_unless_it_is_wrapped(lang, marked):
    assert mark(marked.replace("|", ""), lang) == marked


def test_a_quotation_mark_that_closes_too_late_holds_nothing():
    assert len(find_sentence_starts("“" + "雨停了。" * 200 + "”", "zh")) == 199


@pytest.mark.parametrize("lang", ["zh", "ko", "en"])
def test_starts_rise_and_are_never_whitespace(lang):
    pieces = [*".!?。！…\"'“”()《》 \n,1다가雨A~", ". ", "했다", "Mr", "word", "라고", "😀"]
    generator = random.Random(0)
    for _ in range(3000):
        text = "".join(generator.choices(pieces, k=generator.randrange(25)))
        starts, sure, _ = find_breaks(text, lang)
        assert starts == find_sentence_starts(text, lang) == sorted({*starts}), text
        assert {*sure} <= {*starts}
        assert all(text[:at].strip() and not text[at].isspace() for at in starts), text


@pytest.mark.parametrize(
    "unit", [".", ". ", "(", '."', "1. ", "“a.", "!~", "다.(", "a\n", ".  ", "?^"]
)
def test_time_is_linear(unit):
    began = time.process_time()
    for lang in "zh", "ko", "en":
        find_breaks(unit * 20_000 + "x", lang)
    assert time.process_time() - began < 5
