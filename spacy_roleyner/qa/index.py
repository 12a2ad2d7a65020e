"""`AnswerIndex`, which adds documents to an index file and answers questions from it."""

import threading
import weakref
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from sqlite3 import Connection
from typing import Any

from . import store
from .analysis import LANGUAGES, Analyzed, Analyzer
from .answers import Answer, Concept
from .attribute_cues import learn_cues
from .attributes import label_documents, read_labelled
from .documents import LONGEST_NAME, parse_document
from .formats import migrate, read_built_with
from .mentions import concept_key, name_keys
from .network import describe_class, describe_concept
from .provenance import record_builders
from .questions import analyze_question, normalize
from .reranker import CrossEncoder
from .search import Search
from .writer import add_document, is_stored, remove_document

# A transaction takes in this many characters.
_BATCH = 300_000


class AnswerIndex:
    """An encyclopedia in one SQLite file, which answers questions with its sentences.

    Without `lang` the file must exist. With it, a missing file is created. `reranker` names a
    cross-encoder of sentence-transformers.
    """

    def __init__(
        self, path: str | PathLike[str], lang: str | None = None, *, reranker: str | None = None
    ) -> None:
        self._path = Path(path)
        if lang not in (None, *LANGUAGES):
            raise ValueError(
                f"An index cannot be in {lang!r}. Choose from: {', '.join(LANGUAGES)}."
            )
        if lang is not None and not self._path.exists():
            store.create(self._path, lang)
        self._db, self._lock = store.connect(self._path), threading.RLock()
        # Also for an index that is never closed
        self._close = weakref.finalize(self, store.close, self._db)
        try:
            with self._reading() as db:
                self.lang: str = db.execute("SELECT lang FROM settings").fetchone()[0]
            if lang not in (None, self.lang):
                raise ValueError(
                    f"The index {path} is in '{self.lang}', not '{lang}'. Name another file."
                )
            self._analyzer = Analyzer(self.lang)
            self._search = Search(self._analyzer, CrossEncoder(reranker) if reranker else None)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Close the file. Closing again does nothing, and any other use raises ValueError."""
        with self._lock:
            self._close()

    def __enter__(self) -> "AnswerIndex":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __len__(self) -> int:
        with self._reading() as db:
            return int(db.execute("SELECT count(*) FROM documents").fetchone()[0])

    @property
    def built_with(self) -> dict[str, list[str]]:
        """The versions of the package, and of each model and resource, that added documents."""
        with self._reading() as db:
            rows = read_built_with(db)
        return {name: [one for own, one in rows if own == name] for name, _ in rows}

    @contextmanager
    def _reading(self) -> Iterator[Connection]:
        with self._lock, store.explained(self._path), store.transaction(self._db):
            yield self._db

    @contextmanager
    def _writing(self) -> Iterator[Connection]:
        """Yield a connection for writing, and afterwards learn the attributes if they are stale.

        The connection is a new one, so that other threads can go on asking.
        """
        with store.explained(self._path):
            with self._reading():
                db = store.connect(self._path)
            try:
                store.start_log(db)
                with store.transaction(db, "IMMEDIATE"):
                    migrate(db)
                yield db
                self._label(db)
            finally:
                db.close()
                with self._lock:
                    store.end_log(self._db)

    def add(self, documents: Iterable[Mapping[str, Any]]) -> int:
        """Add documents, replacing those with the same id.

        Return how many were new or changed. Each is a dict with an `id`, a `title` and a `text`. If
        one is faulty, those before it are kept.
        """
        count = 0
        with self._writing() as db:
            batch: list[Analyzed] = []
            waiting, size = set(), 0
            try:
                for document in map(parse_document, documents):
                    if str(document.id) in waiting or not is_stored(db, document):
                        batch.append(self._analyzer.analyze(document))
                        waiting.add(str(document.id))
                        count, size = count + 1, size + len(document.text) + 1000
                    if size >= _BATCH:
                        full, batch, waiting, size = batch, [], set(), 0
                        _commit(db, full, self.lang)
            finally:
                _commit(db, batch, self.lang)
        return count

    def remove(self, ids: Iterable[str | int]) -> int:
        """Remove the documents with these ids, and return how many of them were found."""
        with self._writing() as db, store.transaction(db, "IMMEDIATE"):
            listed = [ids] if isinstance(ids, str | int) else ids
            return sum(remove_document(db, one) for one in listed)

    def _label(self, db: Connection) -> None:
        with store.transaction(db, "IMMEDIATE"):
            if db.execute("SELECT labels_stale FROM settings").fetchone()[0]:
                examples = read_labelled(db)
                label_documents(db, examples)
                # Each cue repeats its attribute, and so long a one is no name to ask for.
                examples = [one for one in examples if len(str(one.attribute)) <= LONGEST_NAME]
                attributes = sorted({str(one.attribute) for one in examples})
                names = {one: self._analyzer.content_lemmas(one) for one in attributes}
                learn_cues(db, examples, names, self.lang)
                db.execute("UPDATE settings SET labels_stale = 0")

    def ask(self, question: str, top: int = 5, min_score: float = 0.0) -> list[Answer]:
        """Return up to `top` sentences that answer the question, the best first.

        Those that score under `min_score` are left out, so there may be none. For a question in
        several parts, each part's best answer comes first.
        """
        if not (
            isinstance(top, int)
            and top > 0
            and isinstance(min_score, int | float)
            and 0 <= min_score <= 1
        ):
            raise ValueError(
                f"top is {top!r} and min_score is {min_score!r}. Give a top of at least 1, and a "
                "min_score from 0 to 1."
            )
        with self._reading() as db:
            return [one for one in self._search.ask(db, question, top) if one.score >= min_score]

    def concept(self, name: str) -> Concept | None:
        """Return the attributes and the neighbours of the concept that is called `name`.

        Return None if there is no such concept, or if `name` holds more than a concept's name.
        """
        with self._reading() as db:
            question = analyze_question(db, self._analyzer, normalize(name))
            if not question.is_bare:
                return describe_class(db, name_keys(question.text)[-1])
            # Of several with this name, the one that `ask` answers with
            first = [concept_key(one.title) for one in self._search.ask(db, name, 1)]
            return describe_concept(
                db, next(one for one in (*first, *question.concepts) if one in question.concepts)
            )


def _commit(db: Connection, batch: list[Analyzed], lang: str) -> None:
    with store.transaction(db, "IMMEDIATE"):
        if batch:
            record_builders(db, lang)
        for analyzed in batch:
            add_document(db, analyzed)
