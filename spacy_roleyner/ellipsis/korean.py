"""What MeCab's tags and a few Korean words say about phrases and clauses."""

from functools import reduce
from operator import or_

from ..kernels.clauses.phrases import Mark

_TAGS = {
    Mark.NOUN: "NNG NNP NNB NNBC NP NR SL SH SN XR UNKNOWN NA",
    Mark.VERB: "VV XSV",
    Mark.ADJECTIVE: "VA",
    # MeCab often takes the 하 of a verb for that of an adjective.
    Mark.ADJECTIVE | Mark.VERB: "XSA",
    Mark.ADJECTIVE | Mark.TAKES_COMPLEMENT: "VCN",
    Mark.COPULA: "VCP",
    Mark.AUXILIARY: "VX",
    Mark.PARTICLE: "JKB JKC JKQ JKV JX",
    Mark.PARTICLE | Mark.SUBJECT: "JKS",
    Mark.PARTICLE | Mark.OBJECT: "JKO",
    Mark.PARTICLE | Mark.GENITIVE: "JKG",
    Mark.PARTICLE | Mark.COORDINATE: "JC",
    Mark.ENDING: "EC EF",
    Mark.ENDING | Mark.ADNOMINAL: "ETM",
    Mark.ENDING | Mark.NOMINAL: "ETN",
    Mark.LINKS: "MAJ",
    Mark.IGNORED: "SC SE SSO SSC SY _SP",
    Mark.IGNORED | Mark.STOP: "SF",
    Mark.ADVERBIAL: "MM",
}
_MARKS = {tag: marks for marks, tags in _TAGS.items() for tag in tags.split()}

# A token that has one of the first marks gets the second, if it has one of the lemmas.
LEMMAS = [
    (Mark.PARTICLE, Mark.TOPIC, "은 는 도 이란 란"),
    (Mark.NOUN, Mark.PRONOUN, "그 그녀 이것 그것 이곳 이들 그들 나 저 우리 너"),
    (Mark.NOUN, Mark.LIGHT, "하나 일종 종류 가지 중 가운데 총칭 명칭 이름 수"),
    (Mark.VERB | Mark.ADJECTIVE, Mark.LIGHT, "있 없 하"),
    (Mark.ADVERBIAL, Mark.DEMONSTRATIVE, "이 본"),
    (
        Mark.NOUN,
        Mark.CLOSES_CLAUSE,
        "후 뒤 때 이후 직후 이래 동안 도중 채 반면 한편 때문 까닭 결과 데",
    ),
    (Mark.VERB, Mark.TAKES_COMPLEMENT, "되"),
    (Mark.VERB | Mark.NOUN, Mark.DEFINES, "가리키 일컫 말 뜻 의미 지칭 통칭"),
    (Mark.VERB, Mark.ADVERBIAL, "대하 관하 의하 따르 인하 통하 위하"),
    (Mark.IGNORED, Mark.COMMA, ", ;"),
    (Mark.IGNORED, Mark.OPENS, "( （"),
    (Mark.IGNORED, Mark.CLOSES, ") ）"),
]
# The marks of these forms after a bracket or a quotation mark, whatever MeCab takes them for
PARTICLES = {
    **dict.fromkeys("은 는 이란 란".split(), Mark.PARTICLE | Mark.TOPIC),
    **dict.fromkeys("이 가".split(), Mark.PARTICLE | Mark.SUBJECT),
    **dict.fromkeys("을 를".split(), Mark.PARTICLE | Mark.OBJECT),
    "의": Mark.PARTICLE | Mark.GENITIVE,
}


def tag_marks(tag: str) -> int | None:
    """Return the `Mark` flags of a MeCab tag, which may be fused as VV+ETM is.

    Return None for a tag that is not in capitals, and so cannot be MeCab's.
    """
    if not tag.isupper():
        return None
    first, *rest = (_MARKS.get(part, Mark(0)) for part in tag.split("+"))
    # 알려져 holds an auxiliary, but does not lean on the word before it.
    return int(first | reduce(or_, rest, 0) & ~int(Mark.AUXILIARY))


def move_heads_last(heads: list[int], relations: list[str]) -> None:
    """Change a parse in place so that the last word heads each compound or list.

    Treebanks head a compound or a list by its first word, but its last has the particle.
    """
    # Each word's group, by its first word, and the word that now heads each group
    groups, bearers = list(range(len(heads))), list(range(len(heads)))
    for word, (head, relation) in enumerate(zip(heads[:], relations[:], strict=True)):
        if 0 <= head < word and relation in ("appos", "conj", "flat"):
            group = groups[word] = groups[head]
            bearer, bearers[group] = bearers[group], word
            heads[word], relations[word] = heads[bearer], relations[bearer]
            heads[bearer], relations[bearer] = word, relation
