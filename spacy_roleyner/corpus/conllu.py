"""Treebanks in the format of Universal Dependencies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..io.reading import line_error, read_lines
from ..models import Sample

_EMPTY_NODE = re.compile(r"\d+\.[1-9]\d*")
_UNIVERSAL = (
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)


class Row(NamedTuple):
    """One word of a treebank, and whether a space follows it."""

    form: str
    lemma: str
    pos: str
    tag: str
    # Counted from 1, with 0 for the root and for none
    head: int
    relation: str
    spaced: bool


@dataclass
class Sentence:
    """A sentence's words, and whether it opens a paragraph."""

    rows: list[Row] = field(default_factory=list)
    starts_paragraph: bool = False


def read_sentences(path: Path, encoding: str | None = None) -> Iterator[Sentence]:
    """Read a CoNLL-U file's sentences, without empty nodes or the rows of multiword tokens."""
    sentence, joined_until, spaced_after = Sentence(), 0, True
    for number, line in read_lines(path, encoding):
        fields = line.strip().split("\t")
        if not line.strip():
            if sentence.rows:
                yield sentence
                sentence, joined_until = Sentence(), 0
        elif line.startswith("#"):
            sentence.starts_paragraph |= line.startswith(("# newpar", "# newdoc"))
        elif len(fields) != 10 or not fields[1].strip():
            raise line_error(path, number, "a CoNLL-U row has ten fields with tabs between.")
        elif (last := fields[0].partition("-")[2]).isdecimal():
            joined_until, spaced_after = int(last), "SpaceAfter=No" not in fields[9]
        elif fields[3] != "_" and fields[3] not in _UNIVERSAL:
            raise line_error(path, number, f"{fields[3][:20]!r} is not a universal part of speech.")
        elif fields[0] == str(len(sentence.rows) + 1):
            spaced = "SpaceAfter=No" not in fields[9]
            if int(fields[0]) <= joined_until:
                spaced = spaced_after and int(fields[0]) == joined_until
            lemma, pos, tag = ("" if value == "_" else value for value in fields[2:5])
            head = int(fields[6]) if fields[6].isdecimal() else 0
            sentence.rows.append(Row(fields[1], lemma, pos, tag, head, fields[7], spaced))
        elif not _EMPTY_NODE.fullmatch(fields[0]):
            problem = f"word {len(sentence.rows) + 1} should come next, not {fields[0][:20]!r}."
            raise line_error(path, number, f"{problem} Is a row missing, or a blank line astray?")
    if sentence.rows:
        yield sentence


def read_conllu(path: Path, encoding: str | None = None) -> Iterator[Sample]:
    """Read a CoNLL-U file as samples, each a paragraph or ten sentences at most."""
    group: list[Sentence] = []
    for sentence in read_sentences(path, encoding):
        if group and (sentence.starts_paragraph or len(group) == 10):
            yield _join(group)
            group = []
        group.append(sentence)
    if group:
        yield _join(group)


def _join(sentences: list[Sentence]) -> Sample:
    text, words, starts = "", [], []
    rows = [row for sentence in sentences for row in sentence.rows]
    for sentence in sentences:
        starts.append(len(text))
        for row in sentence.rows:
            words.append((len(text), len(text) + len(row.form)))
            text += row.form + " " * row.spaced
    return Sample(
        text.rstrip(" "),
        words,
        [],
        tags=[row.tag or row.pos for row in rows],
        pos=[row.pos for row in rows],
        lemmas=[row.lemma for row in rows],
        sentence_starts=starts,
    )
