"""Corpora with a token a line and its BIO or BMES tag, and a blank line after each sentence."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..io.reading import line_error, read_lines
from ..models import Entity, Sample

# Between tabs, a label may have spaces in it.
_TAG = re.compile(r"O|[BIMELSU][-_][^\s\0]+(?: [^\s\0]+)*")
_COMMENT = re.compile(r"#+ \S+ ")
_TEXT_COMMENT = "# text = "


def read_columns(
    path: Path, encoding: str | None = None, lang: str | None = None
) -> Iterator[Sample]:
    """Read rows of a token and a tag, or of a number, a token and a tag as in Universal NER.

    Only the entities are read. The tokens, if they are words at all, follow no known standard.
    """
    rows: list[tuple[int, str, str]] = []
    text = None
    for number, line in read_lines(path, encoding, lang=lang):
        if not line.strip():
            if rows:
                yield _join(path, rows, text)
            rows, text = [], None
        elif not _COMMENT.match(line) and (row := _parse_row(line)):
            rows.append((number, *row))
        elif line.startswith(_TEXT_COMMENT):
            text = line.removeprefix(_TEXT_COMMENT)
        elif rows or not line.startswith("#"):
            problem = f"'{line[:60]}' is not a token and a tag such as O, B-ORG or I-ORG."
            raise line_error(path, number, problem)
    if rows:
        yield _join(path, rows, text)


def _parse_row(line: str) -> tuple[str, str] | None:
    """The token and the tag. The token may be a space, and other columns may stand around them."""
    fields = line.split("\t") if "\t" in line else [line[0]] * line[0].isspace() + line.split()
    cells = [field.strip() for field in fields]
    tags = [i for i, cell in enumerate(cells) if i and _TAG.fullmatch(cell)]
    if not tags:
        return None
    if cells[0].isdigit() and 2 in tags:
        return cells[1] or " ", cells[2]
    return cells[0] or fields[0][:1] or " ", cells[tags[-1]]


def _join(path: Path, rows: list[tuple[int, str, str]], text: str | None) -> Sample:
    text = text or "".join(token for _, token, _ in rows)
    entities: list[Entity] = []
    end, open_label = 0, None
    for number, token, tag in rows:
        start = _find_token(text, token, end)
        if start < 0:
            raise line_error(
                path, number, f"'{token}' is not what comes next in the '# text' line."
            )
        end = start + len(token)
        place, label = tag[0], tag[2:]
        if place in "IMEL" and label == open_label:
            start = entities.pop()[0]
        if label:
            entities.append((start, end, label))
        open_label = label if place in "BIM" else None
    return Sample.without_words(text, entities)


def _find_token(text: str, token: str, at: int) -> int:
    """Where a token starts, or -1 if it is not the next thing after `at`."""
    # `read_lines` takes a U+FEFF off a line's start, so that a token of just that reads as a space.
    for start in range(at, len(text)):
        if text.startswith(token, start) or (token == " " and text[start] == "\ufeff"):
            return start
        if not text[start].isspace() and text[start] != "\ufeff":
            break
    return -1
