"""What the sentence splitter knows of each language."""

import re
from dataclasses import dataclass

_NOTHING = re.compile("(?!)")


def _words(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _syllables_ending_in(*finals: int) -> str:
    """Return the Hangul syllables with these final consonants, by their numbers in Unicode."""
    return "".join(chr(code + final) for code in range(0xAC00, 0xD7A4, 28) for final in finals)


@dataclass(frozen=True)
class Table:
    """One language's rules. Latin words follow the lists below in every language."""

    # What a hard wrap stands for
    wrap: str
    # In characters. A quotation mark or bracket that stays open for longer is a slip.
    reach: int
    # Matches just after a quotation, where its sentence goes on
    reported: re.Pattern[str]
    # Matches just before a quotation that ends its sentence
    introduced: re.Pattern[str]
    # The stops with which any other quotation in the middle of a sentence leaves it open
    embedded: str
    # Matches at a stop, where the sentence goes on although nothing is in quotation marks
    goes_on: re.Pattern[str] = _NOTHING
    # Matches just after the last word of a sentence, so that a weak stop is enough there
    final: re.Pattern[str] = _NOTHING
    # Matches at a question mark with no space after it that only stands for a lost character
    garbled: re.Pattern[str] = _NOTHING
    # Whether a number before a period is always part of a date or a list
    ordinals: bool = False
    # Whether a speaker after an introduced quotation belongs to the next sentence
    names_speaker_once: bool = False


# Abbreviations that lead on to another word
LEADING = _words(
    """Mr Mrs Ms Mx Dr Drs Prof Profs Rev Hon Fr Gen Col Maj Capt Cpt Lt Sgt Cpl Adm Cmdr Gov Sen
    Rep Pres Supt Messrs Mme Mlle Mt Ft Ste a.k.a aka e.g eg i.e ie cf viz vs v approx esp incl excl
    feat resp w.r.t n.b p.s attn"""
)
# Abbreviations that lead on to a number, and may be words without one
NUMBERING = _words(
    """fig figs tab tbl eq eqs eqn no nos nr vol vols p pp pg ch chap sec sect art para ref refs
    op ver rev ed ex app ext tel fax apt rm dept bldg c ca est min max avg pop b d fl pt ser suppl
    jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun
    rs"""
)
# Abbreviations that may also end a sentence
TRAILING = _words(
    """etc al inc ltd co corp bros jr sr esq st ave blvd rd dept univ assn assoc govt intl natl inst
    misc ft lb lbs oz sq hr hrs yr yrs mins sp spp subsp var ibid eds jan feb aug sep sept oct nov
    dec calif fla ph.d"""
)
# Words that often open a sentence and are seldom part of a name
OPENING = _words(
    """A An The This That These Those There Here It Its He His She Her They Their We Our You Your I
    My In On At As By For From With After Before During Since If When While Although Because But And
    So Yet However Then Thus Also Some Many Most All Each Both What Why How Who Where Which Please
    Do Does Did Is Are Was Were Not Now Today Later Meanwhile"""
)
# Nouns that a letter or a number names, as in vitamin C and Step 2
LABELS = _words(
    """step figure fig table chapter section part appendix annex exhibit article item note example
    question rule vitamin hepatitis plan type class grade group option war series model size
    표 그림 단계 문제 图 表 步骤"""
)
# Names whose exclamation mark is part of them
EXCLAIMED = _words("Yahoo Jeopardy Wham")

_SAID_IN_ENGLISH = (
    "(?:said|says|asked|asks|replied|answered|cried|shouted|yelled|whispered|exclaimed|added|wrote"
    "|muttered|called|demanded|wondered|screamed|thought)"
)
_SAID_IN_CHINESE = (
    "(?:[说說问問答喊叫嚷想称稱]|(?<![知味街通渠报報轨軌难難])道|表示|介[绍紹]|回[忆憶应應]|感[叹慨嘆]"
    "|解[释釋]|[强強][调調]|指出|坦言|直言|透露"
    "|[报報][道導]|[补補]充|提醒|[认認][为為]|嘀咕|[叮嘱囑][嘱囑咐]"
    "|告[诉訴][^，。！？]{1,8})[着著了]?(?:一[句声聲])?"
)
_SAID_IN_KOREAN = "(?:말했|물었|외쳤|대답했|답했|소리쳤|속삭였|중얼거렸|덧붙였|되물었|말한|묻는)"
# Words that tie what was said or thought to the rest of a Korean sentence
_QUOTATIVE = r"(?:이?라(?:고|며|면서|는|던|니)[도는]?|이?란|고|며|면서)(?![가-힣])"
_SAYING = r"(?:하(?:고|며|면서|는|던|니|자|였다|더니|길래|기에)|했다|한다|싶[어은었][가-힣]{0,2})"
_PARTICLE = r"(?:[은는이가을를의와과도에로]|에서|에는|으로|처럼|부터|까지|이다|였다|이었다|입니다)"
# The past and future tenses end in ㅆ.
_TENSED = f"[{_syllables_ending_in(20)}없좋많같싶않]"
_KOREAN_FINAL = "|".join(
    [
        # Without a space, a period may also part nouns, as in 캐나다.미국 and 수요.공급.
        r"(?<=[가-힣)'’\"”\dA-Za-z%]다)"
        r"(?<!캐나다|우간다|르완다|로리다|네바다|아젠다|어젠다|베란다)(?<!바다|혼다)",
        r"(?<=[아어여해세에예네지고군나까래게데돼줘봐와워려져쳐셔내대구든걸가서라러은]요)",
        r"(?<=[죠줘])|(?<=니까|을까|할까|일까|닐까|될까|시오|구나|는가|잖아|거야|하자|하라)",
        r"(?<=[아어여해겨워와려져쳐]라)|(?<=[ .][가보먹두놀쉬]자)|(?<=[하이되]네)",
        r"(?<=[ .?!][네예])",
        rf"(?<={_TENSED}[어아네지음니냐나])|(?<=[가-힣]{{2}}[함됨임])|(?<=바람)",
        r"(?<= [것곳듯셈뿐함])|(?<=[는은한인운된할을]듯)",
    ]
)

TABLES = {
    "zh": Table(
        wrap="",
        reach=300,
        reported=re.compile(
            r"\s?(?:[的等]|之[类類]|[这這][句番话話]|——"
            rf"|(?:[^，。！？“”「」\"]{{1,30}}，){{0,2}}?[^，。！？“”「」\"]{{0,40}}?{_SAID_IN_CHINESE}"
            r"(?:[。，,.]|$))"
        ),
        introduced=re.compile(r"(?<=[：:，,说說道])|(?<=[：:] )"),
        embedded="！？!?…",
        final=re.compile(r"(?<=[了的吧呢啊吗嗎呀啦哦])"),
        names_speaker_once=True,
    ),
    "ko": Table(
        wrap=" ",
        reach=400,
        reported=re.compile(
            rf"\s*(?:{_QUOTATIVE}|{_SAYING}(?![가-힣])(?! 싶)|등[의을이은]?\s)"
            rf"|{_PARTICLE}(?![가-힣])|이?라[고는며]|[고며하했]"
            rf"|\s?(?:[가-힣]{{1,8}} ){{1,3}}{_SAID_IN_KOREAN}다\."
        ),
        introduced=re.compile(r"(?<=[:다])|(?<=[:다] )|(?<=다, )"),
        embedded=".!?…",
        goes_on=re.compile(
            rf"[.!?…]+\s*(?!고\s){_QUOTATIVE}|[!?]+\s*{_SAYING}(?![가-힣])(?! 싶)"
            rf"|[.!?]+(?:고|(?!이\s){_PARTICLE})(?![가-힣])"
        ),
        final=re.compile(_KOREAN_FINAL),
        garbled=re.compile(
            r"(?<![까요니냐나어야죠다래데네해라고돼왜뭐응음함임듯지가])|(?<=[국평증휴단]가)"
        ),
        ordinals=True,
    ),
    "en": Table(
        wrap=" ",
        reach=400,
        reported=re.compile(
            rf"\s*(?:[a-z—–]|(?:[A-Z][\w.'’-]{{0,20}} ){{1,3}}{_SAID_IN_ENGLISH}"
            r"(?: \w{1,20}){0,2}[.,])"
        ),
        introduced=re.compile(""),
        embedded="",
    ),
}
