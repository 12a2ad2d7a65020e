"""The evaluation sets of Raganato et al., as Docs with gold lemmas and as raw text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from spacy.tokens import Doc
from spacy.vocab import Vocab

FOLDER = Path("assets/wsd-evaluation")
SETS = "senseval2", "senseval3", "semeval2007", "semeval2013", "semeval2015"
_UNIVERSAL = {".": "PUNCT", "PRT": "PART", "CONJ": "CCONJ"}
_SIGNS = {"-LRB-": "(", "-RRB-": ")", "``": '"', "''": '"'}
_JOINS_LEFT = re.compile(r"[,.;:!?%)]+|n't|'(s|re|ve|d|ll|m)?", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    word: int
    keys: frozenset[str]
    source: str


@dataclass(frozen=True)
class Text:
    words: list[str]
    lemmas: list[str]
    pos: list[str]
    starts: list[bool]
    targets: list[Target]

    def gold_doc(self, vocab: Vocab) -> Doc:
        return Doc(vocab, self.words, lemmas=self.lemmas, pos=self.pos, sent_starts=self.starts)

    def raw(self) -> tuple[str, list[int]]:
        """The text as it would be typed, and where each word starts."""
        text, offsets, quoting = "", [], False
        for word in (_SIGNS.get(word, word) for word in self.words):
            opened = text[-1:] in ("", "(", "$") or (quoting and text[-1] == '"')
            joins = opened or _JOINS_LEFT.fullmatch(word) or (quoting and word == '"')
            quoting ^= word == '"'
            offsets.append(len(text) + (not joins))
            text += word if joins else " " + word
        return text, offsets


def read_set(name: str) -> Iterator[Text]:
    rows = map(str.split, (FOLDER / name / f"{name}.gold.key.txt").read_text().splitlines())
    keys = {row[0]: frozenset(row[1:]) for row in rows}
    for text in ElementTree.parse(FOLDER / name / f"{name}.data.xml").getroot():
        words = [word for sentence in text for word in sentence]
        yield Text(
            [word.text for word in words],
            [word.get("lemma") for word in words],
            [_UNIVERSAL.get(word.get("pos"), word.get("pos")) for word in words],
            [i == 0 for sentence in text for i in range(len(sentence))],
            [Target(i, keys[w.get("id")], name) for i, w in enumerate(words) if w.get("id")],
        )
