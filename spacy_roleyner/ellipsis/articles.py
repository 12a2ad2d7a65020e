"""An article as the deciders see it: its entry, and a row of facts for each predicate."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..kernels.clauses.facts import FACTS
from ..kernels.clauses.leads import read_lead
from ..kernels.clauses.phrases import Phrases

ROLES = None, "subject", "object"
NEITHER, SUBJECT, OBJECT = range(3)
COLUMN = {name: number for number, name in enumerate(FACTS)}
Clauses = NDArray[np.uint32]

_QUALIFIER = re.compile(r"(?<=\S)\s?[(（][^()（）]*[)）]$")
# What ends the first of a lead's names
_OTHER_NAMES = re.compile(r"[(（]|,\s|\s(?:또는|혹은)\s")
_BRACKETS = re.compile(r"[(（][^()（）]*[)）]")
# Topics that open a text without naming what it is about
_NO_NAMES = frozenset(
    "다음 아래 현재 지금 오늘 어제 내일 올해 당시 이후 처음 이번 이유 까닭".split()
)
_QUOTES = " \"'‘’“”《》〈〉「」『』<>«»≪≫"
_LONGEST_NAME = 60


class Lead(NamedTuple):
    """What an article's first sentence says: its topic, and the noun for what that is.

    `bracketed` says that the topic has a part in brackets, and `label` is the id of its entity
    label.
    """

    # The text of the topic and its phrase, which is -1 where there is no lead
    name: str
    topic: int
    bracketed: bool
    label: int
    # The noun that says what the entry is, and its id
    noun: str
    noun_id: int


_NO_LEAD = Lead("", -1, False, 0, "", 0)


@dataclass(slots=True)
class Article:
    """A text's phrases, with its entry word, its lead, and the entry's class if one was set."""

    phrases: Phrases
    # Without its qualifier, and empty if it is not known
    entry_word: str
    entry_class: str | None
    lead: Lead


def drop_qualifier(title: str) -> str:
    """Return a title without a last part in brackets: "Mercury (planet)" gives "Mercury"."""
    return _QUALIFIER.sub("", title.strip())


def make_article(phrases: Phrases, title: str | None, entry_class: str | None) -> Article:
    """Read the lead, and make an Article whose entry word is `title` or else the lead's topic.

    A first sentence that is about something other than the entry does not count as a lead.
    """
    lead = Lead(*read_lead(phrases))
    name = _OTHER_NAMES.split(_BRACKETS.sub("", lead.name), maxsplit=1)[0].strip(_QUOTES)
    if name in _NO_NAMES or len(name) > _LONGEST_NAME:
        name = ""
    entry = drop_qualifier(title or "") or name
    if lead.topic >= 0 and not (lead.bracketed or _overlap(entry, name, lead.name)):
        # A passage from the middle of an article, whose first topic is something else
        lead = _NO_LEAD
    return Article(phrases, entry, entry_class, lead)


def _overlap(entry: str, name: str, topic: str) -> bool:
    entry, name, topic = ("".join(one.split()) for one in (entry, name, topic))
    return bool(name) and (name in entry or (entry in topic and entry + "의" not in topic))


def make_templates(templates: Sequence[str]) -> NDArray[np.uint8]:
    """Return feature templates as rows of four fact columns, for the kernel `combine`.

    A template is up to four facts' names, with spaces between them. An unknown name raises
    ValueError.
    """
    for template in templates:
        if not 0 < len(template.split()) <= 4 or not COLUMN.keys() >= {*template.split()}:
            raise ValueError(f"it uses the feature {template!r:.40}, so it may need an upgrade")
    rows = [[COLUMN[name] for name in template.split()] for template in templates]
    return np.array([row + [COLUMN["nothing"]] * (4 - len(row)) for row in rows], dtype=np.uint8)
