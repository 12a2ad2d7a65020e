"""The baseline for question answering: BM25 in FTS5, over titles and sentences."""

import re
import sqlite3
from collections.abc import Iterable
from typing import Any, NamedTuple

from spacy_roleyner.qa import AnswerIndex


class Hit(NamedTuple):
    document: str
    start: int
    end: int
    title: str
    sentence: str


class BM25:
    """English has Porter stems. Korean has the index's own content morphemes."""

    def __init__(
        self,
        index: AnswerIndex,
        documents: Iterable[dict[str, Any]],
        by_line: bool,
        titles: bool = True,
    ) -> None:
        """Without `titles`, a Korean sentence stands alone, with what the index restored in it."""
        self._analyzer, self._hits = index._analyzer, []
        self._db = sqlite3.connect(":memory:")
        self._db.execute(
            "CREATE VIRTUAL TABLE s USING fts5(heading, body, tokenize='porter unicode61')"
        )
        query = (
            'SELECT start, "end", terms, restored FROM documents JOIN sentences s '
            "ON s.number BETWEEN first AND last WHERE id = ?"
        )
        for row in documents:
            text, heading = row["text"], self._words(f"{row['title']} {row.get('section', '')}")
            lines = [(*line.span(), "", False) for line in re.finditer(".+", text)]
            for start, end, terms, restored in (
                lines if by_line else index._db.execute(query, [row["id"]])
            ):
                body = terms if index.lang == "ko" else text[start:end]
                self._hits.append(Hit(row["id"], start, end, row["title"], text[start:end]))
                self._db.execute(
                    "INSERT INTO s VALUES (?, ?)", [heading if titles or restored else "", body]
                )
        self._db.commit()

    def _words(self, text: str) -> str:
        return " ".join(self._analyzer.name_terms(text)) if self._analyzer.lang == "ko" else text

    def ask(self, question: str, top: int = 5) -> list[Hit]:
        wanted = " OR ".join(f'"{word}"' for word in re.findall(r"\w+", self._words(question)))
        query = "SELECT rowid FROM s(?) ORDER BY rank LIMIT ?"
        return [self._hits[row - 1] for (row,) in self._db.execute(query, [wanted or '""', top])]
