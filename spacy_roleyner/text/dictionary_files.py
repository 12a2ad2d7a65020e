"""Reads a user's dictionary file, in jieba's format."""

import math
import re
from pathlib import Path

from ..io.reading import line_error, read_lines
from .dictionary import REMOVED, Word, put, trust_in_list

MODES = "force", "weigh"
_JIEBA_LABELS = {"nr": "PERSON", "nrfg": "PERSON", "nrt": "PERSON", "ns": "LOC", "nt": "ORG"}
_SPACED_TAG = re.compile(r"[a-z]+|[A-Z][A-Z_0-9]*|[A-Z]g")
_TABBED_TAG = re.compile(r"[^\W\d][\w-]*")
# A Latin phrase has spaces in it, but one after an ideograph can only start a bad field.
_STRAY_FIELD = re.compile(r"[\u3400-\u9fff]\s")
# Fields after commas, as a spreadsheet saves them
_COMMA_FIELDS = re.compile(r"([^,，]+?) ?(?:[,，] ?(\d*))?(?:[,，] ?([A-Za-z][A-Za-z_0-9]*)?)?")
_ENDS_LIKE_A_FIELD = re.compile(r"[,，] ?[A-Za-z_\d.]*$")
# A frequency ten times as high adds this much to a weight, from 5 up to 50,000.
_PER_DECADE = 0.1


def check_mode(mode: str) -> None:
    """Raise ValueError unless this is a way to read a dictionary."""
    if mode not in MODES:
        raise ValueError(f"dictionary_mode is {mode!r}. Choose from: {', '.join(MODES)}.")


def _split_line(line: str) -> tuple[str, str, str]:
    """Split a dictionary line into its word, frequency and tag. A missing field is empty.

    The fields are taken off from the right, which keeps the time linear.
    """
    separator, tags = ("\t", _TABBED_TAG) if "\t" in line else (None, _SPACED_TAG)
    fields = []
    for fits in tags.fullmatch, str.isdecimal:
        *rest, last = line.rsplit(separator, 1)
        field = last.strip() if rest and fits(last.strip()) else ""
        line = rest[0].rstrip() if field else line
        fields.append(field)
    return line, fields[1], fields[0]


def _split_as_jieba(line: str) -> tuple[str, str, str] | None:
    """Split a line whose word may have spaces, or whose fields follow commas. None if it is bad."""
    word, frequency, tag = _split_line(line)
    if not (frequency or tag) and _ENDS_LIKE_A_FIELD.search(line[-40:]):
        match = _COMMA_FIELDS.fullmatch(line[:200])
        return (match[1], match[2] or "", match[3] or "") if match and len(line) < 200 else None
    # With no field after it, a number is likelier a bad frequency than a part of the word.
    return (
        None
        if not frequency and re.search(r"\s[-+]?\d[\d.]*(\s|$)", word)
        else (word, frequency, tag)
    )


def read_dictionary(path: Path, lang: str | None = None, mode: str = "force") -> dict[str, Word]:
    """Return the entries of a file of `word [frequency] [tag or LABEL]` lines, as jieba's are.

    jieba's tags for names become labels. To "force", every entry is forced, other tags are ignored
    and a frequency of 0 leaves the word out. To "weigh", an entry with a frequency is weighed, tags
    are kept and a frequency of 0 removes the word.
    """
    check_mode(mode)
    rows = []
    for number, line in read_lines(path, remedy="Save the dictionary as UTF-8.", lang=lang):
        if not (line := line.strip()):
            continue
        fields = _split_as_jieba(line) if mode == "weigh" else _split_line(line)
        is_stray = (
            mode == "force" and "\t" not in line and fields and _STRAY_FIELD.search(fields[0])
        )
        if fields is None or "\t" in fields[0] or "\0" in line or is_stray:
            raise line_error(
                path,
                number,
                f"{line[:60]!r} is not `word [frequency] [tag or LABEL]`. The frequency is a whole "
                "number. Put tabs between the fields if the word has spaces or commas in it.",
            )
        rows.append(fields)
    trust, words = trust_in_list(len(rows)), dict[str, Word]()
    for word, digits, tag in rows:
        is_label = bool(tag) and not re.fullmatch("[a-z]+|[A-Z]g", tag)
        label = tag if is_label else _JIEBA_LABELS.get(tag, "")
        frequency = float(digits) if digits else None
        if mode == "force":
            if frequency != 0:
                put(words, word, Word(label))
        elif frequency == 0:
            put(words, word, REMOVED)
        else:
            weight = frequency and round(trust * _weigh_frequency(frequency), 2)
            put(words, word, Word(label, "" if is_label else tag, weight))
    return words


def _weigh_frequency(frequency: float) -> float:
    return 1 + _PER_DECADE * min(max(math.log10(frequency / 5), 0), 4)
