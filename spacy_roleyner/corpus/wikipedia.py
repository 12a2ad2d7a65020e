"""The output of WikiExtractor."""

import html
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..io.reading import check_readable, line_error, read_lines

_OPENING = re.compile(r'<doc id="(\d+)" .*title="(.*)">')


class Article(NamedTuple):
    """An article's page id, title and paragraphs."""

    id: int
    title: str
    paragraphs: list[str]


def read_articles(folder: Path) -> Iterator[Article]:
    """Read the articles of every file named wiki_* under a folder."""
    paths = sorted(folder.rglob("wiki_*"))
    if not paths:
        check_readable(folder / "wiki_00")
    for path in paths:
        article = None
        for number, line in read_lines(path):
            if opening := _OPENING.fullmatch(line.strip()):
                article = Article(int(opening[1]), html.unescape(opening[2]), [])
            elif not line.strip():
                continue
            elif article is None:
                raise line_error(path, number, "this text is outside any <doc> element.")
            elif line.strip() == "</doc>":
                # The first line repeats the title.
                yield article._replace(paragraphs=article.paragraphs[1:])
                article = None
            else:
                article.paragraphs.append(html.unescape(line.rstrip()))
        if article is not None:
            raise line_error(path, number, "the file ends inside an article. Fetch it again.")
