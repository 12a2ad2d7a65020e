"""Text from PDFs, forms and chat, through the bundled pipelines."""

import random
import textwrap

import pytest
from spacy.training import Example
from support import build, entities, words

from spacy_roleyner import ChineseAnalyzer
from spacy_roleyner.kernels.text.suspects import may_need_repair
from spacy_roleyner.text import repairs
from spacy_roleyner.text.chinese import repair_layout

NEWS = {
    "zh": "护士邝海棠昨天从杭州赶到了北京协和医院，2024年6月30日，"
    "奥列娜·维特科娃在联合国教科文组织发表了演讲，会后她花了3500元前往哈尔滨。",
    "ko": "김민수 교수는 2024년 3월 5일 서울대학교에서 강연을 했다. "
    "그는 삼성전자가 부산광역시에 공장을 세운다고 밝혔고, 이지우 기자는 인천에서 소식을 전했다.",
}


def squeezed(doc):
    return [("".join(text.split()), label) for text, label in entities(doc)]


@pytest.mark.parametrize("width", range(20, 34))
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_wrapped_chinese_gives_what_it_gives_unwrapped(zh, width, line_end):
    text = line_end.join(NEWS["zh"][i : i + width] for i in range(0, len(NEWS["zh"]), width))
    doc, plain = zh(text), zh(NEWS["zh"])
    assert doc.text == text
    assert squeezed(doc) == squeezed(plain)
    kept = [("".join(token.text.split()), token.tag_) for token in doc if not token.is_space]
    assert kept == [(token.text, token.tag_) for token in plain]


@pytest.mark.parametrize("width", range(24, 34))
def test_korean_may_be_wrapped_at_spaces_or_anywhere(ko, width):
    plain = NEWS["ko"]
    anywhere = "\n".join(plain[i : i + width] for i in range(0, len(plain), width))
    for text in textwrap.fill(plain, width), anywhere:
        assert ko(text).text == text
        assert squeezed(ko(text)) == squeezed(ko(plain))


def test_no_name_crosses_a_line_that_really_ends(zh):
    assert not any("\n" in span.text for span in zh("王伟\n李明\n北京\n大学").ents)


@pytest.mark.parametrize(
    ("text", "name", "label"),
    [
        ("记者韩\u200b立群报道。", "韩\u200b立群", "PERSON"),
        ("他去了哈尔\ufeff滨。", "哈尔\ufeff滨", "LOC"),
        ("我们沿着⻓江旅行。", "⻓江", "LOC"),
        ("她在⻘岛读书。", "⻘岛", "LOC"),
        ("审判员\u3000韩\u3000磊", "韩\u3000磊", "PERSON"),
        ("书记员：周  婷", "周  婷", "PERSON"),
        ("审\u3000判\u3000长\u3000\u3000王\u3000芳", "王\u3000芳", "PERSON"),
        ("联系人孙萌13800005678", "孙萌", "PERSON"),
        ("收件人赵敏138****5678", "赵敏", "PERSON"),
    ],
)
def test_nothing_hides_a_chinese_name(zh, text, name, label):
    assert entities(zh(text)) == [(name, label)]


def test_a_padded_heading_is_no_name_and_no_word_holds_its_space(zh):
    assert (words(zh("金\u3000额")), entities(zh("金\u3000额"))) == (["金", "\u3000", "额"], [])


NUMBERS = [
    "11010519900307123X",
    "010-62345678",
    "+86 138 0000 5678",
    "6222 0212 3456 7890",
    "010-1234-5678",
    "900101-1234567",
    "(02) 123-4567",
    "031)123-4567",
    "1588-1234",
    "123-45-67890",
]


@pytest.mark.parametrize("number", NUMBERS)
def test_a_phone_id_or_card_number_is_one_token_and_no_entity(zh, ko, number):
    for doc in zh(f"号码是{number}已登记"), ko(f"번호는 {number}입니다."):
        assert number in words(doc)
        assert entities(doc) == []


def test_years_and_amounts_are_not_taken_for_such_numbers(zh, ko):
    assert words(zh("2019 2020 2021 2022")) == ["2019", "2020", "2021", "2022"]
    assert entities(zh("总额12345678元")) == [("12345678元", "MONEY")]
    assert words(zh("３．１４１５９２６５３")) == ["３．１４１５９２６５３"]
    assert words(zh("010—62345678,62345679")) == ["010—62345678", ",", "62345679"]
    assert words(zh("价格1500-2000"))[1] == "1500"
    assert words(ko("010-1234-5678만 가능"))[0] == "010-1234-5678"
    assert words(ko("1592-1598"))[0] == "1592"


@pytest.mark.parametrize("name", ["C#", "F#", "C++", ".NET", "ASP.NET"])
def test_a_technical_name_stays_whole(zh, name):
    assert name in words(zh(f"招聘熟悉{name}的工程师"))


def test_a_hashtag_keeps_its_closing_sign(zh):
    assert words(zh("#维生素C#"))[-1] == "#"


def test_a_label_for_phone_numbers_can_be_learned():
    nlp, pick = build(), random.Random(0).randrange
    nlp.add_pipe("roleyner_ner", config={"model": {"word_lists": False}})
    texts = [f"请拨打010-{pick(10**7, 10**8)}咨询" for _ in range(40)]
    gold = {"entities": [(3, 15, "PHONE")]}
    nlp.initialize(lambda: [Example.from_dict(nlp.make_doc(text), gold) for text in texts])
    assert entities(nlp("请拨打021-55556666咨询")) == [("021-55556666", "PHONE")]


def test_a_wrap_hides_no_entry_of_a_dictionary():
    analyzer = ChineseAnalyzer()
    analyzer.add_words([("云鹤糕", "FOOD")])
    text = "市政府昨天召开会议，会后大家一起品尝了本地的云鹤\n糕。"
    assert (text.index("云"), text.index("。"), "FOOD") in analyzer.analyze(text).entities


def test_any_mixture_keeps_the_text(zh, ko):
    pieces = [*NEWS.values(), *NUMBERS, *"\n\r \u3000\u200b\u00ad⻓韩磊-#+.", "earth-\nquake", "C#"]
    rng = random.Random(0)
    for _ in range(300):
        text = "".join(rng.choices(pieces, k=rng.randrange(12)))
        assert zh(text).text == ko(text).text == text


def test_the_quick_pass_misses_nothing(monkeypatch):
    rng, pieces = (
        random.Random(0),
        [*NUMBERS, *"\u3000\u200b\u2066⻓韩磊 a가1-#+.", "C", "NET", "123"],
    )
    texts = ["".join(rng.choices(pieces, k=rng.randrange(5))) for _ in range(3000)]
    passed = [text for text in texts if not may_need_repair(text)]
    monkeypatch.setattr(repairs, "may_need_repair", lambda text: True)
    assert len(passed) > 500
    assert [text for text in passed if repair_layout(text) or repairs.join_signs(text)] == []
