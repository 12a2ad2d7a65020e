"""Finds where the sentences of a Chinese, Korean or English text start, in linear time."""

import re
from bisect import bisect_right
from enum import Enum, auto
from typing import NamedTuple

from ..kernels.clauses.stops import has_line_break, scan_line
from .sentence_tables import EXCLAIMED, LABELS, LEADING, NUMBERING, OPENING, TABLES, TRAILING, Table
from .wraps import find_wraps

_LINE = re.compile(r"\S[^\n\r\v\f\x1c-\x1e\x85\u2028\u2029]*")
_QUOTES, _TITLES = "“‘「『«〝\"'＂", "《〈<"
_OPENERS, _CLOSERS = (*"\"'“‘(",), (*"\"'”’)",)
_ROMAN = "ii iii iv vi vii viii ix xi xii".split()
_ABBREVIATIONS = frozenset(word.lower() for word in (*LEADING, *NUMBERING, *TRAILING, *_ROMAN))
# What stays with the sentence before: emoji, laughter, footnote marks and a credit at a line's end
_AFTERTHOUGHTS = re.compile(
    r"(?:\s?(?:[\U0001f300-\U0001faff\u2639\u263a\u2665\u2764\ufe0f\u200b-\u200d~～^ㅋㅎㅠㅜ]"
    r"|[:;]-?[()DP](?!\w))|(?<=\^)[_.-]{1,3}\^|\[\d{1,3}\]"
    r"|\s?[(（][^()（）.!?。！？]{1,30}[)）]\s*$|[\W_]{1,20}$)*\s*"
)
_ADDRESS = re.compile(r"(?:https?://|www\.)[!#-&*-;=?-Z_a-z~]*[\w/=]", re.ASCII)
_SUFFIX = re.compile(r"(?:hwpx?|pdf|txt|docx?|xlsx?|pptx?|jpe?g|png|gif|mp[34]|zip|com|net|kr|cn)")
_WORD = re.compile(r"(?<![\w'’])[A-Za-z]+(?:\.[A-Za-z]+)*$|(?<=[^\x00-\u2100])[A-Za-z.]+$")
_NEXT_WORD = re.compile(r"[\"'“‘(]?([A-Za-z]+)(?![.A-Za-z])")
_DOTTED = re.compile(r"(?:[A-Za-z]{1,2}\.)+[A-Za-z]")
_NUMBERED = re.compile(r"[(#$]?\d|[A-Z]\.?\d|[IVX]+\b|[A-Z]\b")
_LAST_WORD = re.compile(r"(\w+)\s?$")
_ITEM = re.compile(
    r"(?<![^\s:：;；(（。])(?:[A-Z제]?\d{1,3}(?:[.-]\d{1,2}){0,3}조?|[IVX]{1,4}|[ivx]{1,4}|[A-Za-z]"
    r"|[가나다라마바사아자차카타파하Ⅰ-Ⅻ]|[一二三四五六七八九十]{1,2})$"
)
_SUCCESSORS = {
    first: second
    for series in ([*map(str, range(1, 100))], "가나다라마바사아자차카타파하", "abcdefgh")
    for first, second in zip(series, series[1:], strict=False)  # noqa: RUF007
}
_DATE = re.compile(r"(?<!\d)(?:\d{4}|['‘’]\d\d)\.\s?\d\d?\.\s?\d\d?\.?")
_MONTH = re.compile(r"(?<!\d)(?:\d{4}|['‘’]\d\d)\.\s?\d\d?\.(?:\s?\d\d?\.?)?")
# A single line break after a period or a hyphen
_LOOSE_END = re.compile(r"[.-]([ \t]*(?:\r\n?|\n)[ \t]*)(?=\w)")
_ORDINAL = re.compile(r"(?<![\d.,:])\d\d?$|\d\.\s?\d\d?$")
# How far the rules look back for a word, and ahead for a list's second item
_BEHIND, _AHEAD = 16, 200


class _Verdict(Enum):
    """Whether a sentence ends at a stop. A learned splitter may overrule the middle two."""

    NO = auto()
    UNLIKELY = auto()
    LIKELY = auto()
    YES = auto()


_NO, _UNLIKELY, _LIKELY, _YES = _Verdict


class Breaks(NamedTuple):
    """What the rules say of a text, as character offsets in rising order."""

    # The first character of each sentence but the first. It is never whitespace.
    starts: list[int]
    # Those of the starts that are beyond doubt
    sure: list[int]
    # Ranges in which no sentence starts, with exclusive ends. They may overlap, and are unordered.
    held: list[tuple[int, int]]


def find_sentence_starts(text: str, lang: str) -> list[int]:
    """Return the offset of the first character of each sentence but the first."""
    if has_line_break(text):
        return find_breaks(text, lang).starts
    table = TABLES[lang]
    plain, doubtful, _ = scan_line(text, table.reach, _ABBREVIATIONS)
    return sorted(plain + _Judge(text, table).decide(plain, doubtful).starts) if doubtful else plain


def find_breaks(text: str, lang: str) -> Breaks:
    """Return where sentences start, and where none can. `lang` is zh, ko or en."""
    table = TABLES[lang]
    if not has_line_break(text):
        return _split_line(text, table)
    text, places, shifts = _unwrap(text, table.wrap)
    breaks = Breaks([], [], [])
    for number, line in enumerate(_LINE.finditer(text)):
        (starts, sure, held), offset = _split_line(line[0], table), line.start()
        first = [0] if number else []
        breaks.starts.extend(offset + at for at in first + starts)
        breaks.sure.extend(offset + at for at in first + sure)
        breaks.held.extend((offset + start, offset + end) for start, end in held)
    if not places:
        return breaks

    def restore(at: int) -> int:
        return at + shifts[bisect_right(places, at)]

    return Breaks(
        [*map(restore, breaks.starts)],
        [*map(restore, breaks.sure)],
        [(restore(start), restore(end - 1) + 1) for start, end in breaks.held],
    )


def _unwrap(text: str, joiner: str) -> tuple[str, list[int], list[int]]:
    """Return the text with `joiner` for each hard wrap, and how to get back to its offsets.

    Those are the offset after each joiner, and what to add before the first and after each one.
    """
    parts, places, shifts, start = [], [], [0], 0
    wraps = {(wrap.start, wrap.end) for wrap in find_wraps(text)}
    wraps.update(one.span(1) for one in _LOOSE_END.finditer(text) if _is_cut_off(text, one))
    for first, last in sorted(wraps):
        # Latin words are spaced in every language.
        gap = " " if text[first - 1].isascii() and text[last].isascii() else joiner
        parts += [text[start:first], gap]
        shifts.append(shifts[-1] + last - first - len(gap))
        places.append(last - shifts[-1])
        start = last
    return "".join(parts) + text[start:], places, shifts


def _is_cut_off(text: str, found: re.Match[str]) -> bool:
    """Whether a line ends inside a compound or a date, or after an abbreviation that leads on."""
    at, following = found.span()
    before = text[max(at - _BEHIND, 0) : at]
    word = match[0] if (match := _WORD.search(before)) else ""
    if text[at] == "-":
        return len(word) > 1 and text[following].isalpha()
    if word:
        is_numbered = word.lower() in NUMBERING and word.istitle() and word != "No"
        return len(word) > 1 and (word in LEADING or (is_numbered and text[following].isdigit()))
    # A list's number may follow a whole date, so the break must fall inside one.
    joined = f"{before}. {text[following : following + _BEHIND]}"
    return any(one.start() < len(before) < one.end() - 2 for one in _DATE.finditer(joined))


def _split_line(line: str, table: Table) -> Breaks:
    plain, doubtful, pairs = scan_line(line, table.reach, _ABBREVIATIONS)
    held = [(opener + 1, closer + 1) for opener, closer in pairs]
    # A quotation of several lines leaves marks with no partner, which cling to their words.
    if line.endswith(_CLOSERS):
        held.append((len(line) - 1, len(line)))
    if line.startswith(_OPENERS):
        held.append((1, 2))
    if not doubtful:
        return Breaks(plain, plain, held)
    judged = _Judge(line, table).decide(plain, doubtful)
    return Breaks(sorted(plain + judged.starts), sorted(plain + judged.sure), held + judged.held)


class _Judge:
    """Judges the doubtful stops of one line, from left to right."""

    def __init__(self, line: str, table: Table) -> None:
        self._line, self._table = line, table
        # Where the present sentence starts, and the number or letter that would continue a list
        self._start, self._next_item = len(line) - len(line.lstrip()), ""
        # Some write Chinese with the Latin period alone.
        self._trusts_periods = not table.wrap and line[-1] == "." and "。" not in line

    def decide(self, plain: list[int], doubtful: list[tuple[int, int, int, int]]) -> Breaks:
        """Return what the `doubtful` stops give. Both arguments are as `scan_line` returns them."""
        line, breaks, following = self._line, Breaks([], [], []), 0
        whole = self._find_whole()
        breaks.held.extend((first + 1, last + 1) for first, last in whole)
        whole.reverse()
        for at, end, closed, opener in doubtful:
            if earlier := bisect_right(plain, at):
                self._start = max(self._start, plain[earlier - 1])
            while whole and whole[-1][1] < at:
                whole.pop()
            if at < following or at == self._start or (whole and whole[-1][0] <= at):
                continue
            following = found.end() if (found := _AFTERTHOUGHTS.match(line, closed)) else closed
            if following == len(line):
                break
            verdict = self._judge(line[at:end], at, closed, following, opener)
            if verdict is _NO:
                breaks.held.append((at, following + 1))
            elif verdict is not _UNLIKELY:
                self._start = following
                breaks.starts.append(following)
                if verdict is _YES:
                    breaks.sure.append(following)
        return breaks

    def _find_whole(self) -> list[tuple[int, int]]:
        """Return the first and last offset of each web address and dotted date."""
        line, found = self._line, list[re.Match[str]]()
        if "." not in line:
            return []
        if "://" in line or "www." in line:
            found += _ADDRESS.finditer(line)
        if self._table.ordinals:
            found += _MONTH.finditer(line)
        elif line.count(".") > 2:
            found += _DATE.finditer(line)
        # In English, the period after a date is the sentence's.
        is_open = self._table is TABLES["en"]
        return sorted(
            (one.start(), one.end() - 1 - (is_open and one[0][-1] == ".")) for one in found
        )

    def _judge(self, stop: str, at: int, end: int, following: int, opener: int) -> _Verdict:
        """Judge the `stop` at `at`, whose closing marks run up to `end`.

        The next sentence would start at `following`. `opener` is the offset of the quotation mark
        or bracket that is closed after the stop, or -1.
        """
        line, table = self._line, self._table
        letter, is_spaced = line[following], following > end
        if letter in ",，、;；:：" or (letter in ".!?。！？…" and not is_spaced):
            return _NO
        if end > at + len(stop):
            if self._stays_open(stop, end, following, opener):
                return _NO
        elif table.goes_on.match(line, at):
            return _NO
        if "。" in stop or "！" in stop or "？" in stop or "｡" in stop:
            return _YES
        if stop in ".．" and end == at + 1:
            return self._judge_period(at, following)
        if not stop.strip(". …"):
            if len(stop) > 1 or stop == "…":
                is_final = table.final.match(line, at) and (is_spaced or stop[0] == ".")
                is_new = is_spaced and (opener >= 0 or self._opens(following))
                return _LIKELY if is_final or is_new else _UNLIKELY
        elif stop == "!" and self._word_before(at) in EXCLAIMED:
            return _UNLIKELY
        if not is_spaced and letter.isascii() and line[at - 1].isascii():
            return _UNLIKELY
        if stop == "?" and following == at + 1 and table.garbled.match(line, at):
            return _UNLIKELY
        return _YES if is_spaced and letter.isupper() else _LIKELY

    def _stays_open(self, stop: str, end: int, following: int, opener: int) -> bool:
        """Whether the sentence goes on after a quotation or brackets that end with a stop."""
        line, table = self._line, self._table
        mark = '"' if opener < 0 else line[opener]
        if mark in _TITLES:
            return True
        is_inside = opener > self._start
        if mark not in _QUOTES:
            # Brackets hold a sentence of their own, or a remark inside another.
            return is_inside and stop != "。" and not self._opens(following)
        if is_inside and not table.introduced.match(line, opener):
            if stop[-1] in table.embedded:
                return True
        elif is_inside and table.names_speaker_once:
            return False
        return bool(table.reported.match(line, end))

    def _opens(self, at: int) -> bool:
        """Whether the word at `at` is one that opens sentences."""
        word = _NEXT_WORD.match(self._line, at)
        return bool(word and word[1] in OPENING)

    def _word_before(self, at: int) -> str:
        """Return the Latin word, with any periods inside it, that ends at `at`."""
        word = _WORD.search(self._line, max(at - _BEHIND, 0), at)
        return word[0] if word else ""

    def _judge_period(self, at: int, following: int) -> _Verdict:
        """Judge a single period with no closing mark after it."""
        line, table = self._line, self._table
        before, letter = line[at - 1], line[following]
        if following == at + 1 and before.isascii() and letter.isascii():
            return _UNLIKELY
        # Most periods follow a long word, which is no list's number.
        if not line[max(at - 5, 0) : at].isalpha() or at < 5:
            if self._is_item(at):
                return _NO
            if before.isdigit() and table.ordinals and _ORDINAL.search(line, max(at - 5, 0), at):
                return _NO
        if following == at + 1:
            is_final = table.final.match(line, at) or (
                not letter.isascii()
                and (before in ")）" or (self._trusts_periods and not before.isascii()))
            )
            return _LIKELY if is_final and not _SUFFIX.match(line, following) else _UNLIKELY
        if before.isascii() and before.isalpha():
            return self._judge_word(self._word_before(at), at, following)
        return _YES if letter.isupper() else _LIKELY

    def _is_item(self, at: int) -> bool:
        """Whether the period at `at` closes the number or letter of an item in a list."""
        line = self._line
        item = _ITEM.search(line, max(at - _BEHIND, 0), at)
        if item is None:
            return False
        lead = line[max(self._start, item.start() - _BEHIND) : item.start()].strip(" \t-*#•[(<")
        second = _SUCCESSORS.get(item[0], "")
        if not (
            not lead
            or lead.lower().rstrip(".") in LABELS
            or item[0] == self._next_item
            or (
                item[0] in "1a가"
                and (lead[-1] in ":：" or f" {second}. " in line[at : at + _AHEAD])
            )
        ):
            return False
        self._next_item = second
        return True

    def _judge_word(self, word: str, at: int, following: int) -> _Verdict:
        """Judge a period and a space after a Latin word, which may be an abbreviation."""
        line, lower = self._line, word.lower()
        letter = line[following]
        if word in LEADING or (lower in LEADING and len(word) > 1):
            return _NO
        if lower in NUMBERING and _NUMBERED.match(line, following) and not self._opens(following):
            return _NO
        is_initial = len(word) == 1 and word.isupper()
        if is_initial:
            label = _LAST_WORD.search(line, max(at - _BEHIND, 0), at - 1)
            if label and label[1].lower() in LABELS and not letter.islower():
                return _LIKELY
        if is_initial or lower in TRAILING or ("." in word and _DOTTED.fullmatch(word)):
            if self._opens(following):
                return _LIKELY if line.startswith(("I ", "I'", "A "), following) else _YES
            may_end = letter.isupper() and (word in ("etc", "a.m", "p.m") or lower in TRAILING)
            return _UNLIKELY if may_end and word != "St" else _NO
        if letter.islower():
            return _LIKELY if len(word) > 3 else _UNLIKELY
        # A short word with a capital may be an abbreviation that is not listed.
        return _LIKELY if len(word) < 6 and word.istitle() else _YES
