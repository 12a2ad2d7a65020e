"""The features of Table 1 in Chung et al."""

import re
from collections.abc import Iterator, Mapping

from .dictionaries import ADJACENT, CONSTITUENT, INDEPENDENT, is_noun
from .trellis import Morpheme

_HANJA = "[\u4e00-\u9fff]"
_CHARACTER_FEATURES = {
    "OneDigitNumber": r"\d",
    "TwoDigitNumber": r"\d\d",
    "FourDigitNum": r"\d{4}",
    "ContainsDigitAndPeriod": r".*\d\.\d.*",
    "ContainsDigitAndLetter": r"(?=.*\d).*[^\W\d].*",
    "OneChinese": _HANJA,
    "ThreeChinese": _HANJA + "{3}",
    "ContainsOneChineseAndLetter": f"(?=.*{_HANJA}).*[가-힣].*",
    "AllCapitalization": "[A-Z]+",
    "ContainsAlphaAndLetter": ".*[A-Za-z].*",
    "ThreeLetters": "[가-힣]{3}",
}
_CHARACTERS = re.compile("|".join(f"(?P<{k}>{v})" for k, v in _CHARACTER_FEATURES.items()))
# The finer inner and context words. The others are induced, as Suffix or Clue and a label.
_WORD_FEATURES = {
    "SuffixPERCENT": "% 퍼센트 프로",
    "SuffixMONEY": "만 억 조 천",
    "SuffixCURRENCY": "원 달러 엔 유로 위안 파운드 $",
    "PeriodTIME": "오전 오후 새벽 아침 낮 저녁 밤 정오 자정",
    "WeekDATE": "월요일 화요일 수요일 목요일 금요일 토요일 일요일 주말",
    "SeasonDATE": "봄 여름 가을 겨울",
    "PeriodDATE": "개월 주일 분기 상반기 하반기 세기 년대 년간",
    "YearDATE": "올해 작년 지난해 내년 금년 이듬해",
    "OthersDATE": "오늘 어제 내일 모레 이날 전날",
    "DistrictSuffixLOC": "시 군 구 읍 면 동 도 주",
    "PositionPERSON": "대통령 총리 장관 의원 회장 사장 대표 위원장 시장 교수 감독 대변인",
    "RelationPERSON": "아버지 어머니 아들 딸 형 누나 동생 남편 아내 친구 씨",
    "JobPERSON": "배우 가수 작가 기자 선수 변호사 화가 아나운서",
    "CluePHONE": "전화 팩스 연락처",
    "ClueADDRESS": "주소 번지 소재",
    "CluePERCENT": "비율 증가율 상승 하락",
    "ClueMONEY": "가격 금액 벌금 예산",
}
_WORDS = {word: name for name, words in _WORD_FEATURES.items() for word in words.split()}
_INDUCED = {INDEPENDENT: "Dic", CONSTITUENT: "Suffix", ADJACENT: "Clue"}


def features(morpheme: Morpheme, dictionaries: Mapping[str, Mapping[str, str]]) -> Iterator[str]:
    """Yield the names of a morpheme's features: its shape, and the word lists that hold it."""
    if shape := _CHARACTERS.fullmatch(morpheme.text[:40]):
        yield str(shape.lastgroup)
    if is_noun(morpheme):
        if morpheme.form in _WORDS:
            yield _WORDS[morpheme.form]
        for word_class, prefix in _INDUCED.items():
            if label := dictionaries[word_class].get(morpheme.form):
                yield prefix + label
