"""The entity corpus of Korea Maritime and Ocean University, with entities as `<text:LABEL>`."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..io.reading import line_error, read_lines
from ..models import Entity, Sample

_MARKS = re.compile(r"(<|:[A-Z]{3}>|>)")
_COMMENT = "## "


def read_kmou(path: Path, encoding: str | None = None) -> Iterator[Sample]:
    """Read each sentence from its three `##` lines: its number, its text and its marked text."""
    header: list[str] = []
    for number, line in read_lines(path, encoding, lang="ko"):
        if line.startswith(_COMMENT):
            header.append(line.removeprefix(_COMMENT))
        elif header or (line.strip() and line.count("\t") < 3):
            problem = (
                "a sentence is three ## lines, and then rows of four fields with tabs between."
            )
            raise line_error(path, number, problem)
        if len(header) == 3:
            sample, header = _parse_marked(header[2]), []
            if sample is None:
                raise line_error(path, number, "an entity is closed that was never opened.")
            yield sample


def _parse_marked(line: str) -> Sample | None:
    pieces = _MARKS.split(line)
    opened: list[int] = []
    closed: list[Entity] = []
    for i in range(1, len(pieces), 2):
        if pieces[i] == "<":
            opened.append(i)
        elif pieces[i] == ">":
            opened = opened[:-1] if len(opened) > 1 else opened
        elif opened:
            closed.append((opened.pop(), i, pieces[i][1:-1]))
            pieces[closed[-1][0]] = pieces[i] = ""
        else:
            return None
    entities = [(len("".join(pieces[:a])), len("".join(pieces[:b])), one) for a, b, one in closed]
    return Sample.without_words("".join(pieces), sorted(entities))
