"""Model-written frames and a made-up WordNet, from which small corpora are drawn."""

import random
import re
from itertools import cycle, islice

from spacy.tokens import Doc, Span
from spacy.training import Example


def draw(frames, slots, count):
    """Each frame in turn. A slot's choices are parted by `|`, and may hold slots themselves."""
    rng = random.Random(0)

    def fill(text):
        return re.sub(r"\{(\w+)\}", lambda slot: fill(rng.choice(slots[slot[1]].split("|"))), text)

    return [fill(frame) for frame in islice(cycle(frames.strip().splitlines()), count)]


def parse_marked(line):
    """The text and the spans of a line such as `[邝岚舟]PERSON来了`."""
    text, spans = "", []
    for before, inside, label in re.findall(r"([^\[]*)(?:\[(.+?)\]([A-Za-z]+))?", line):
        text += before + inside
        if inside:
            spans.append((len(text) - len(inside), len(text), label))
    return text, spans


def entity_examples(nlp, lines):
    """The gold tokens are characters, so that no entity is lost to a tokenizer."""
    examples = []
    for text, spans in map(parse_marked, lines):
        gold = Doc(nlp.vocab, words=list(text), spaces=[False] * len(text))
        gold.ents = [Span(gold, *span) for span in spans]
        examples.append(Example(nlp.make_doc(text), gold))
    return examples


_CHINESE_FRAMES = """
{job}/n {person} {when} 在/p {place} {verb}/v 了/u {count} {job}/n 。/w
{person} 说/v ，/w {when} 的/u {noun}/n 很/d {quality}/a 。/w
{foreign} 对/p {person} 说/v ：/w “/w 欢迎/v {pronoun}/r 。/w ”/w
总统/n {foreign} 访问/v 了/u {abroad} 。/w
{person} 等/v 着/u {pronoun}/r 。/w
{pronoun}/r 来到/v {place} ，/w 参观/v 了/u {group} 。/w
{group} 的/u {job}/n {person} 表示/v 欢迎/v 。/w
大家/r 一律/d 平等/a ，/w {when} 有/v {count} {noun}/n 。/w
{group} 主任/n {person} 主持/v 会议/n ，/w {person} 、/w {person} 等/u 出席/v 。/w
{person} 和/c {foreign} 一起/d {verb}/v {noun}/n ！/w
这个/r {noun}/n 很/d {quality}/a ，/w 但是/c {verb}/v 起来/v 不/d 容易/a 。/w
{noun}/n {change}/v 了/u {number}/m {unit}/q ，/w 达到/v {number}/m {unit}/q 。/w
{noun}/n 比/p {when} {change}/v {share}/m 。/w
{pronoun}/r 读/v 过/u {opening}/w {noun}/n {closing}/w 这/r 本/q 书/n 吗/y ？/w
{latin}/nx 的/u {noun}/n 已经/d {verb}/v 了/y ；/w {pronoun}/r 也/d 是/v {job}/n 。/w
（/w {job}/n {person} ）/w {when} ，/w {group} 和/c {group} {verb}/v 了/u {noun}/n 。/w
{pronoun}/r 从/p {place} 到/v {place} ，/w 为/p {job}/n 们/k {verb}/v {noun}/n 。/w
{old}{surname}/nr 告诉/v {surname}/nr {job}/n ，/w {pronoun}/r 在/p 家里/s {verb}/v 。/w
{rare} {rare} {measure} {sign}/w {measure} {rare} 。/w
{period} 、/w {period} 和/c {period} {rare} ，/w {rare} {measure} 。/w
{person} {rare} {rare} ，/w {period} {rare} {measure} 。/w
{measure} 和/c {measure} {sign}/w {rare} {latin}/nx {rare} {period} 。/w
{period} {period} ，/w {measure} 、/w {measure} 、/w {measure} 。/w
{rare} {place} {rare} ，/w {rare} {rare} 的/u {rare} {sign}/w
"""
_CHINESE_SLOTS = {
    "surname": "|".join("岑邝郗张王李赵陈刘黄孙周吴郑林马高"),
    "given": "|".join("立华岚海建文秀明平舟棠国军兰志强晓东丽燕启峰小"),
    "person": "{surname}/nr {given}{given}/nr|{surname}/nr {given}/nr|"
    "{surname}/nr {given}{given}/nr|{double}/nr {given}{given}/nr",
    "double": "欧阳|司马|上官",
    "old": "老|小",
    "sound": "|".join("克斯尔特洛夫维科娃托基奥列娜丁安"),
    "sounds": "{sound}{sound}|{sound}{sound}{sound}",
    "foreign": "{sound}{sounds}/nr|{sounds}·{sounds}/nr|{sounds}{sounds}/nr",
    "abroad": "{sounds}{sound}亚/ns",
    "colour": "|".join("青白石柳桃云"),
    "place": "{colour}{land}{division}/ns|{colour}{land}{division}/ns|{city}/ns",
    "land": "溪|岭|湾|桥|龙",
    "division": "县|镇|村|区|市|江|山",
    "city": "北京|上海|杭州|台湾|香港|温州|成都",
    "group": "[{colour}州/ns {trade}/n {body}/n]nt|[国家/n {trade}/n 委员会/n]nt|联合国/nt",
    "trade": "纺织|钢铁|食品|师范|人民|发展|卫生",
    "body": "公司|大学|医院|银行|研究所",
    "job": "记者|经理|护士|医生|教授|学生|农民|工人|县长|干部|群众|先生|研究生",
    "noun": "天气|问题|会议|合同|价格|产品|学校|台风|桥梁|电视|热线|部门|比赛|面积|故事|"
    "生命|利益|质量|手机|平台|药品|身体|气温|人口|收成|苹果",
    "verb": "采访|参观|研究|学习|解决|破坏|抵达|检查|准备|发现|开通|签订|参加|维护|投资|发布|卖",
    "quality": "好|重要|高兴|干燥|快|高|大",
    "change": "增长|下降|上涨|提高",
    "pronoun": "你|我|他|她|我们|他们",
    "small": "3|8|12|１０|五|九|十一|两",
    "number": "{small}|48|350|1200|2.5|1.2亿|3000万|三百五十|二十|1,500|七十多",
    "share": "12%|３．５％|百分之十|三分之一|2:1",
    "unit": "元|美元|公里|米|吨|公斤|亩|度|天|年|小时|分钟",
    "count": "{small}/m 个/q|{small}/m 位/q|第{small}/m 名/q|很多/m",
    "when": "今天/t|昨天/t|明年/t|去年/t|{year}年/t {small}月/t|{small}月/t {small}日/t|"
    "下午/t {small}时/t|晚上/t {small}点/t|星期三/t",
    # Without words that it meets only once, a model takes all that is new for a name.
    "rare": "{any}{any}/n|{any}{any}/v|{any}{any}/a|{any}/d|{any}/v",
    "any": "|".join(map(chr, range(0x4E30, 0x9FA0, 7))),
    "sign": "，|；|—|…|-|～|$|¥|€|£|/",
    "measure": "{number}/m {other_unit}/q|{numeral}{numeral}{numeral}/m {other_unit}/q|"
    "{number}/m 多/m {unit}/q|{small}/m 至/p {number}/m {unit}/q|{numeral}分之{numeral}/m",
    "numeral": "|".join("零一二两三四五六七八九十廿百千万亿几数半"),
    "other_unit": "|".join(
        "块 角 毛 钱 欧元 日元 韩元 港币 新台币 人民币 英镑 马克 法郎 卢布 卢比 比索 泰铢 里拉 "
        "克朗 便士 百分点 平方公里 立方米 厘米 毫克 纳米 英尺 海里 光年 公顷 斤 升 磅 盎司 加仑 "
        "千瓦时 伏 摄氏度 分贝 丈 寸 km kg ℃ ㎡ 秒钟 钟头 周 星期 世纪".split()
    ),
    "period": "|".join(
        f"{word}/t"
        for word in "今年 前年 同年 当年 年底 年度 年代 初期 上半年 季度 春天 夏天 秋季 "
        "冬季 农历 正月 腊月 初五 月份 中旬 本月 上月 下月 世纪 公元前 民国 今日 明天 后天 周末 "
        "礼拜天 星期二 凌晨 清晨 早上 上午 中午 傍晚 深夜 夜里 昨晚 三点钟 一刻 "
        "十二月 三十一日 二〇二一年 号 末".split()
    ),
    "year": "1998|２０１５|二〇〇六|一九八五",
    "opening": "《|‘|“",
    "closing": "》|’|”",
    "latin": "GDP|Lumo|web|X|MP3|a@example.org|example.com/a",
}


def chinese_lines(count):
    """In the format of People's Daily, over the days 1 to 3."""
    return [
        f"200001{number * 3 // count + 1:02}-01-001-{number:03}/m  {line}"
        for number, line in enumerate(draw(_CHINESE_FRAMES, _CHINESE_SLOTS, count))
    ]


_KOREAN_FRAMES = """
{person} {job}는 {place}에 갔다.
기자는 {person} 씨에게 물었다.
{group}에서 {date} {time}에 회의가 열렸다.
{person} {job}는 {date} {group}의 계획을 밝혔다.
날씨가 좋아서 {place}까지 걸었다.
이 {thing} 정말 재미있다{end}
그는 {amount}와 {amount}를 냈다.
가격은 {amount}에서 {amount}으로 올랐다.
{thing} {share} 늘고 매출이 {share} 올랐다.
학생 {count}이 {place}에서 {amount}을 썼다.
{person}·{person} 의원이 책 {count}를 샀다.
{person} 장관은 "문제가 없다"고 말했다.
'{group}'의 {person}({age}) 회장은 {place}·{place}에 산다.
{person}은 {date}에 {place}에서 태어났다.
{group}과 {group}는 {amount}을 투자했다.
그는 {amount}과 {amount}을 냈다.
"""
_KOREAN_SLOTS = {
    "person": "[{surname}{first}{last}]PERSON|[{surname}{first}{last}]PERSON|[{foreign}]PERSON",
    "surname": "김|이|박|최|정|강|윤|마|남궁",
    "first": "민|지|서|영|수|준",
    "last": "호|우|준|희|진|혁|온",
    "foreign": "마이클 베른|안나|토머스 로턴",
    "job": "교수|대표|기자|가수",
    "place": "[{city}]LOC",
    "city": "부산|대구|광주시|인천|수원|서울|서울 종로구|제주도|프랑스|한국",
    "group": "[{brand}{trade}]ORG|[{brand}{trade}]ORG|[{latin}]ORG",
    "brand": "하늘|한빛|새봄|가온|누리",
    "trade": "전자|은행| 건설|대학교|연구소",
    "latin": "KTL|LMO|Webnet",
    "small": "1|2|3|5|7|9|10|12",
    "date": "[{small}월 {small}일]DATE|[19{small}0년]DATE|[지난해]DATE|[어제]DATE|[2015년]DATE",
    "time": "[오후 {small}시]TIME|[오전 {small}시 30분]TIME",
    "number": "{small}|25|40|300|5000|1,500|{small}만 |{small}00억 |오천 |두 ",
    "amount": "[{number}{unit}]QUANTITY|[{number}{unit}]QUANTITY|[{sign}{small}0]QUANTITY",
    "unit": "원|원|달러|엔|유로|위안|파운드|프랑|마르크|루블|루피|페소|바트|링깃|리라|헤알|크로네|"
    "센트|펜스|불|냥|푼|홍콩달러|원짜리|원어치|kg|리터",
    "sign": "$|€|₩|£",
    "share": "[{small}{percent}]QUANTITY|[0.{small}%]QUANTITY",
    "percent": "%|퍼센트|프로|퍼|할",
    "count": "[{small}{counter}]QUANTITY|[{small}~{small}{counter}]QUANTITY",
    "counter": "명|개|권",
    "age": "[4{small}]QUANTITY",
    "thing": "영화는|책은|물가는|프로그램은",
    "end": ".|!| ㅋㅋ",
}


# The HMMs learn what a list means from those of its words that are rare in the corpus.
RARE_TOWNS = "강릉 춘천 여수 포항 안동".split()


def korean_lines(count):
    rare = [f"기자는 [{town}]LOC에 갔다." for town in RARE_TOWNS]
    return draw(_KOREAN_FRAMES, _KOREAN_SLOTS, count) + rare


# A predicate is marked with the role of the entry: subject, object or neither.
_ARTICLE_FRAMES = """
{name}은 한국의 [{job}이다]s. {life} {life} {kin} {life}
{plant}는 산에서 [자라는]s [식물이다]s. {growth} {use} 잎은 [가늘다]n. {growth}
{firm}는 대한민국의 [기업이다]s. {history} 정부가 [인수하였다]o. 직원은 [많다]n. {history}
{tongue}는 섬에서 [쓰는]o [언어이다]s. 두 방언으로 [나뉜다]s. 학자들이 [연구한다]o.
{plant}는 [식물이다]s. {plant}는 들에서 [자란다]n. 농민이 {plant}를 밭에서 [재배한다]n.
"""
_ARTICLE_SLOTS = {
    "name": "김민준|박서진|최영훈|이수현|정지원",
    "job": "화가|가수|의사",
    "life": "1950년에 부산에서 [태어났다]s.|대학을 [졸업하였다]s.|그러나 서울에서 [자랐다]s.|"
    "정부가 위원으로 [임명하였다]o.|동생이 [떠나자]n 학교를 [세웠다]s.|그는 상을 [받았다]s.",
    "kin": "아버지는 [어부였다]n.|어머니는 시장에서 [일했다]n. 쌀을 [팔았다]n.",
    "plant": "솔나리|개나리|민들레|진달래",
    "growth": "여름에 [핀다]s.|들에서 [자란다]s.|추위 때문에 [죽는다]s.|비가 [온다]n.",
    "use": "사람들이 약으로 [쓴다]o.|가을에 [캔다]o.|주로 약에 [쓰인다]s.|밭에서 [재배한다]o.",
    "firm": "한빛전자|새봄전자|누리연구소",
    "history": "1990년에 [설립되었다]s.|또한 부품을 [생산한다]s.|두 부서로 [구성된다]s.",
    "tongue": "가람어|누리어|미르어",
}


def articles(count):
    """Rows for the reader `roleyner.Articles.v1`."""
    roles = {"s": "subject", "o": "object", "n": None}
    return [
        {
            "title": text.split()[0][:-1],
            "text": text,
            "predicates": [{"start": a, "end": b, "role": roles[role]} for a, b, role in spans],
        }
        for text, spans in map(parse_marked, draw(_ARTICLE_FRAMES, _ARTICLE_SLOTS, count))
    ]


_ENGLISH_FRAMES = """
{The} {noun} {did} {phrase} {in} {phrase} {stop}
{They} {did} {phrase} ,/, and/CC {phrase} {did} {adverb} {stop}
A/DT {noun} is/VBZ a/DT {adjective} {noun} {in} {phrase} ./.
It/PRP {does} {in} {phrase} and/CC {phrase} ./.
{Things} are/VBP {done} {in} {things} ./.
{The} {noun} {is} {adverb} {done} {in} {doing} {phrase} ./.
"/`` {The} {noun} {is} n't/RB {adjective} ,/, "/'' she/PRP said/VBD ./.
{The} {noun} of/IN {phrase} is/VBZ to/TO {do} {phrase} ./.
{They} {will} {do} {number}/CD {things} -/: {phrase} 's/POS {noun} {stop}
{name}/NNP gave/VBD up/RP {things} (/-LRB- {in} {name}/NNP )/-RRB- ./.
{The} {noun} that/WDT {does} {phrase} can/MD be/VB {done} ./.
It/PRP 's/VBZ {adjective} because/IN its/PRP$ {noun} {does} {stop}
{Mass} {is} {adverb} {done} {in} {phrase} ./.
{Mass} can/MD be/VB {done} by/IN {doing} {phrase} ./.
{They} 've/VBP {done} '/`` {things} '/'' {adverb} {stop}
"""


def _tagged(tag, words):
    return "|".join(f"{word}/{tag}" for word in words.split())


_ENGLISH_SLOTS = {
    "The": _tagged("DT", "The The A This"),
    "the": _tagged("DT", "the the a an"),
    "They": _tagged("PRP", "They We She He I"),
    "phrase": "{the} {noun}|{the} {noun}|{the} {adjective} {noun}|{things}|{the} {noun} {noun}",
    "noun": _tagged(
        "NN",
        "crane stork bird egg nest marsh machine steel beam ship bank river money loan bass fish "
        "guitar band plant leaf flower engine mouse computer water rust function purpose method "
        "name pot fly dog game song",
    ),
    "things": _tagged("NNS", "cranes birds eggs geese mice seeds beams engines dogs flies floods"),
    "Mass": _tagged("NN", "Rust Rain Steel Water Money"),
    "Things": _tagged("NNS", "Birds Workers Cranes Floods Children"),
    "did": _tagged("VBD", "lifted laid raised played built ate swam grew left sat flew watched"),
    "does": _tagged("VBZ", "consists comes works serves contains prevents causes stands swims"),
    "done": _tagged("VBN", "caused used divided made known called named defined prevented blamed"),
    "doing": _tagged("VBG", "lifting boiling playing painting running"),
    "do": _tagged("VB", "lift raise move play eat paint store"),
    "is": "is/VBZ|was/VBD",
    "will": _tagged("MD", "can will 'll"),
    "in": _tagged("IN", "in on near of by for from with as into at after"),
    "adjective": _tagged("JJ", "tall muddy green light hot lofty old damp")
    + "|taller/JJR|cheaper/JJR|tallest/JJS",
    "adverb": _tagged("RB", "soon often not very later too"),
    "number": "two|three|12|3.50|1999",
    "name": "Keller|Smith|Galway|Dr.|U.S.",
    "stop": "./.|./.|./.|!/.|?/.",
}
_FUNCTION_WORDS = {"is": "be", "was": "be", "are": "be", "be": "be", "'ve": "have", "'ll": "will"}


def english_examples(nlp, count):
    """Paragraphs of three sentences, with tags and sentence starts."""
    sentences, examples = draw(_ENGLISH_FRAMES, _ENGLISH_SLOTS, 3 * count), []
    for first in range(0, len(sentences), 3):
        rows = [
            (*token.rsplit("/", 1), place == 0)
            for sentence in sentences[first : first + 3]
            for place, token in enumerate(sentence.split())
        ]
        words, tags, starts = map(list, zip(*rows, strict=True))
        gold = Doc(
            nlp.vocab,
            words=words,
            tags=tags,
            sent_starts=starts,
            pos=["AUX" if word in _FUNCTION_WORDS else "" for word in words],
            lemmas=[_FUNCTION_WORDS.get(word, word.lower()) for word in words],
        )
        examples.append(Example(Doc(nlp.vocab, words=words), gold))
    return examples


# A topic's lexicographer's file, its verb, and its nouns, of which the first is above the others
_TOPICS = [
    ("05", "laid", "bird crane stork goose egg nest marsh"),
    ("06", "lifted", "machine crane derrick hoist steel beam ship plant engine"),
    ("17", "swam", "water bank river stream shore fish bass"),
    ("21", "raised", "money bank loan interest"),
    ("10", "played", "music bass guitar band song"),
    ("20", "grew", "garden plant leaf flower seed mouse"),
    ("09", "watched", "computer mouse screen game"),
]
# A name, then its type and file, its words, its links and its gloss
_SYNSETS = {
    f"{noun}{file}": (
        f"n{file}",
        noun,
        f"@{top}{file}" if noun != top else " ".join(f"~{one}{file}" for one in others),
        f'a thing near the {others[-1]}; "the {top} {verb} the {noun}"',
    )
    for file, verb, nouns in _TOPICS
    for top, *others in [nouns.split()]
    for noun in nouns.split()
} | {
    "crane_fly": ("n05", "crane_fly", "", "a thin fly"),
    "hot_dog": ("n13", "hot_dog frank", "", "a food"),
    "three": ("n23", "three", "", "a number"),
    "lift": ("v38", "lift raise", "", 'move a beam up; "cranes lift steel"'),
    "raise": ("v40", "raise", "", 'collect money; "banks raise a loan"'),
    "perform": ("v36", "play", "", 'make music; "they play a song"'),
    "compete": ("v33", "play", "", 'be in a game; "they play a game"'),
    "give_up": ("v41", "give_up", "", "stop"),
    **{
        verb: ("v29", verb, "", "do a thing")
        for verb in "lay swim grow be eat build fly cause use name define serve come divide".split()
    },
    "tall": ("a00", "tall", "&lofty", "of great height"),
    "lofty": ("s00", "lofty(a) tall", "&tall", "very high"),
    **{word: ("a00", word, "", "of a kind") for word in "muddy cheap light green".split()},
    "soon": ("r02", "soon later", "", "in a while"),
}
_EXCEPTIONS = {
    "noun": ["geese goose", "mice mouse", "children child"],
    "verb": ["laid lay", "swam swim", "grew grow", "gave give", "ate eat", "made make", "is be"],
    "adj": [],
    "adv": [],
}
_PARTS = {"n": "noun", "v": "verb", "a": "adj", "s": "adj", "r": "adv"}


def write_wordnet(folder):
    offsets = {name: f"{100 * number:08}" for number, name in enumerate(_SYNSETS, 1)}
    files = {f"data.{part}": [] for part in _EXCEPTIONS}
    files |= {f"{part}.exc": lines for part, lines in _EXCEPTIONS.items()}
    senses, numbers = [], {}
    for name, (kind, words, links, gloss) in _SYNSETS.items():
        pointers = [f"{s[0]} {offsets[s[1:]]} {_SYNSETS[s[1:]][0][0]} 0000" for s in links.split()]
        fields = [offsets[name], kind[1:], kind[0], f"{len(words.split()):02x}"]
        fields += [*(f"{word} 0" for word in words.split()), f"{len(pointers):03}", *pointers]
        fields += ["01 + 08 00"] * (kind[0] == "v")
        files[f"data.{_PARTS[kind[0]]}"].append(" ".join([*fields, "|", gloss]))
        for word in words.replace("(a)", "").split():
            number = numbers[word] = numbers.get(word, 0) + 1
            head = "tall:00" if kind[0] == "s" else ":"
            key = f"{word}%{'nvars'.index(kind[0]) + 1}:{kind[1:]}:00:{head}"
            senses.append(f"{key} {offsets[name]} {number} {3 - number}")
    folder.mkdir()
    for name, lines in (files | {"index.sense": sorted(senses)}).items():
        write_lines(folder / name, lines)
    return folder


def _topical(count):
    rng = random.Random(0)
    for file, verb, nouns in islice(cycle(_TOPICS), count):
        first, second, third = rng.sample(nouns.split(), 3)
        yield file, f"The {first} {verb} the {second} near the {third} .".split()


def topical_texts(count=700):
    """Sentences whose nouns keep to one topic."""
    return [" ".join(words) for _, words in _topical(count)]


def sense_examples(nlp, count):
    examples = []
    for file, words in _topical(count):
        gold = Doc(nlp.vocab, words=words)
        gold.spans["senses"] = [
            Span(gold, i, i + 1, kb_id=f"{words[i]}%1:{file}:00::") for i in (1, 4, 7)
        ]
        examples.append(Example(Doc(nlp.vocab, words=words), gold))
    return examples


def write_lines(path, lines, encoding="utf-8"):
    path.write_bytes("".join(f"{line}\n" for line in lines).encode(encoding))
    return path
