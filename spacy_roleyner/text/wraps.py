"""Tells a hard wrap, as from a PDF or an e-mail, from a line that really ends."""

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

# In columns, of which an ideograph or a Hangul syllable takes two
_NARROWEST, _WIDEST = 24, 200
# A narrower line needs more than its width to show that it was wrapped.
_SURE_WIDTH = 40
# Letters differ in width, so a full line may be this much of its longest neighbour.
_FULL = 0.87
_NEIGHBOURS = 2

_BREAK = re.compile("\r\n|[\n\r]")
_LATIN = "A-Za-z\u00c0-\u024f"
_UNSPACED = re.compile("[\u2e80-\u312f\u3400-\u9fff\uf900-\ufaff\uff00-\uff65]")
_FIRST_WORD = re.compile(r"[!-~\u00c0-\u024f\u1100-\u11ff가-힣]{1,40}|.")
_ITEM = re.compile(
    r"[-*+•·▪●○◦□■◆◇▶※ㅇ#>|]+\s|[•▪●○◦□■◆◇▶※①-⑳]|\d{1,2}([.)]\s|[、．）])|[(（][\d一二三四五六七八九十]{1,2}[)）]"
    r"|[一二三四五六七八九十]{1,2}、|[a-z가나다라마바사]\)\s|第[一二三四五六七八九十百\d]+[条章节]\s"
)
_FIELD = re.compile(r"[^\W\d][\w \u3000]{0,11}(：|:\s|:[^\x00-\x7f])(?![\"“‘「])")
_STOP = re.compile(r"[。！？]|[.!?][\"'”’)]*(\s|$)")
_ENDED = re.compile(r"[。！？；：…!?.;:][\"'”’)）」』】]*$")
_COMMA = re.compile(r"[，、；]|,\s")
_UNFINISHED = re.compile(r"(,|\b(?:an?|the|of|in|on|at|to|by|for|from|with|and|or|is|was))$")
# Korean particles and connectives, in a line of several words
_UNFINISHED_KOREAN = re.compile(r" \S+ \S+ \S*[가-힣][은는이가을를의에와과로서고게며]$")
_HYPHEN = re.compile(rf"[{_LATIN}]{{2}}[-\u2010\u00ad]$")


class Wrap(NamedTuple):
    """The whitespace around a line break that ends nothing, in characters."""

    start: int
    end: int
    # Whether a hyphen just before it splits a Latin word
    hyphenated: bool


class _Line(NamedTuple):
    """A line without the whitespace around it."""

    start: int
    text: str
    columns: int
    is_indented: bool


def find_wraps(text: str) -> list[Wrap]:
    """Return the line breaks that only wrap running text, in order.

    Such a line is about as long as the longest near it, no item of a list or field of a form
    follows it, and its run of lines is punctuated as prose is.
    """
    if "\n" not in text and "\r" not in text:
        return []
    lines, wraps, run = [*_read_lines(text)], list[Wrap](), list[_Line]()
    for i, line in enumerate(lines):
        run.append(line)
        if i + 1 < len(lines) and _may_continue(lines, i):
            continue
        is_prose = len(run) > 1 and _is_prose(run)
        for first, second in itertools.pairwise(run):
            hyphenated = bool(_HYPHEN.search(first.text[-3:])) and second.text[0].islower()
            if is_prose or hyphenated or _is_midsentence(run, first, second):
                wraps.append(Wrap(first.start + len(first.text), second.start, hyphenated))
        run = []
    return wraps


def _read_lines(text: str) -> Iterator[_Line]:
    start = 0
    for end, following in [*(one.span() for one in _BREAK.finditer(text)), (len(text), 0)]:
        line = text[start:end].lstrip()
        indent, line = text[start : end - len(line)], line.rstrip()
        yield _Line(start + len(indent), line, _count_columns(line), "\u3000" in indent)
        start = following


def _count_columns(text: str) -> int:
    # The wide scripts take three bytes in UTF-8.
    return (len(text) + len(text.encode("utf-8", "replace"))) // 2


def _may_continue(lines: list[_Line], i: int) -> bool:
    """Whether nothing in the layout shows that a line ends."""
    line, following = lines[i], lines[i + 1]
    if not (line.text and following.text) or following.is_indented or "\t" in line.text:
        return False
    if line.text.endswith(":"):
        return False
    if _is_lower_case(following) and _HYPHEN.search(line.text[-3:]):
        return True
    near = lines[max(i - _NEIGHBOURS, 0) : i + _NEIGHBOURS + 1]
    is_ended = bool(_ENDED.search(line.text[-4:]))
    if _ITEM.match(following.text) and (is_ended or not _is_prose_line(line)):
        return False
    if _FIELD.match(following.text) and (_FIELD.match(line.text) or not _is_prose_line(line)):
        return False
    if _is_lower_case(following) and not is_ended and line.text.count(" ") > 1:
        return True
    # The next word would not have fitted.
    word = match[0] if (match := _FIRST_WORD.match(following.text)) else ""
    columns = line.columns + 1 + _count_columns(word)
    return _NARROWEST <= columns <= _WIDEST and (
        columns >= _FULL * max(one.columns for one in near)
        or len(line.text) + 1 + len(word) >= max(len(one.text) for one in near)
    )


def _is_lower_case(line: _Line) -> bool:
    return line.text[0].islower() and not _UNSPACED.search(line.text)


def _is_prose_line(line: _Line) -> bool:
    return bool(_COMMA.search(line.text) or _STOP.search(line.text)) and not _ITEM.match(line.text)


def _is_prose(run: list[_Line]) -> bool:
    """Whether full lines and the one after them read as a paragraph, and not as a list."""
    full = run[:-1]
    if all(_ENDED.search(line.text[-4:]) for line in full):
        return False
    has_stop = any(_STOP.search(line.text) for line in full)
    is_punctuated = has_stop or bool(_ENDED.search(run[-1].text[-4:]))
    if any(_UNFINISHED_KOREAN.search(one.text[-40:]) for one in full if one.columns >= _SURE_WIDTH):
        return True
    if len(full) > 1:
        lengths = [len(line.text) for line in full]
        is_even = max(lengths) - min(lengths) <= 1 and any(_COMMA.search(one.text) for one in run)
        return is_punctuated or is_even
    line = full[0]
    if _FIELD.match(line.text) and not _is_prose_line(line):
        return False
    if has_stop or _UNFINISHED.search(line.text[-6:]):
        return True
    # Latin text starts its sentences with capitals, so that this may be a heading.
    is_heading = line.text.isascii() and run[1].text[0].isupper() and line.text.istitle()
    is_wide = line.columns >= _SURE_WIDTH or (is_punctuated and _is_prose_line(line))
    return is_wide and not is_heading and (is_punctuated or _is_prose_line(line))


def _is_midsentence(run: list[_Line], first: _Line, second: _Line) -> bool:
    """Whether Latin text goes on in lower case, in a run that did not begin so, as lists do."""
    is_open = not _ENDED.search(first.text[-4:]) and first.text.count(" ") > 1
    return is_open and _is_lower_case(second) and not run[0].text[0].islower()
