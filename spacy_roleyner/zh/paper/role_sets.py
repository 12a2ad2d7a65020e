"""The role sets of Tables 2a to 2e and their templates (Table 3), as data for one engine."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum

import numpy as np
from numpy.typing import NDArray

from ...kernels.core.automaton import Automaton
from ...models import PERSON_LABELS, PLACE_LABELS
from ...text.automata import compile_patterns


class Role(Enum):
    """What a token is to a name: a part of it, a neighbour, or remote from it.

    The values are the paper's abbreviations.
    """

    REMOTE = "RC"
    BEFORE = "NI"
    AFTER = "NF"
    BETWEEN = "NB"
    SURNAME = "SS"
    GIVEN_HEAD = "GH"
    GIVEN_TAIL = "GT"
    GIVEN_SINGLE = "GS"
    PREFIX = "PR"
    SUFFIX = "SU"
    BEFORE_AND_HEAD = "LH in Table 2a"
    TAIL_AND_AFTER = "TR"
    SURNAME_AND_HEAD = "WH"
    SURNAME_AND_SINGLE = "WS"
    GIVEN_WORD = "WG"
    HEAD = "LH in Table 2b, TH"
    MIDDLE = "LM, TM"
    TAIL = "LT, TT, TO"
    COMPONENT = "OO"
    STRADDLING = "TS"


CONTEXT = (Role.REMOTE, Role.BEFORE, Role.AFTER, Role.BETWEEN)
_PREFIXES = "老小阿"
_PERSON_SUFFIXES = "老总某氏公翁嫂叔婶伯姐哥"
_PLACE_SUFFIXES = "省市县区乡镇村州旗盟街路庄港湾岛山河江湖桥站园场"


@dataclass(frozen=True)
class RoleSet:
    """The roles of one kind of name, and the templates of roles that make up such a name."""

    name: str
    roles: tuple[Role, ...]
    # Regular expressions over the roles' names
    templates: tuple[str, ...]
    # The role of each character of a name, or of each word if the name is a compound
    spell: Callable[[str], list[Role] | None]
    # The role of a token that holds several characters of a name, by those characters' roles.
    # Without an entry, such a token is cut into characters.
    joined: Mapping[tuple[Role, Role], Role] = field(default_factory=dict)
    # The role of a token whose last character starts a name, and then the role of that character
    straddles_head: tuple[Role, Role] | None = None
    # The role of a token whose first character ends a name, and then the role of that character
    # by the role before it
    straddles_tail: tuple[Role, Mapping[Role, Role]] | None = None

    def compile_templates(self) -> Automaton:
        """Compile the templates into an automaton whose symbols are indices into `roles`."""

        def symbol(name: re.Match[str]) -> str:
            return f"[{chr(self.roles.index(Role[name[0].strip()]))}]"

        return compile_patterns([re.sub(r" *[A-Z_]+ *", symbol, one) for one in self.templates])

    def split_table(self) -> NDArray[np.int8]:
        """Return the roles of the characters that straddling tokens share with names.

        `table[role, previous]` is the role of a token's first character, if that ends a name, and
        `table[role, -1]` that of its last, if that starts one. Roles are indices, and -1 is none.
        """
        index = self.roles.index
        table = np.full((len(self.roles), len(self.roles) + 1), -1, dtype=np.int8)
        if self.straddles_head:
            table[index(self.straddles_head[0]), -1] = index(self.straddles_head[1])
        if self.straddles_tail:
            for previous, role in self.straddles_tail[1].items():
                table[index(self.straddles_tail[0]), index(previous)] = index(role)
        return table


def _spell_person(name: str) -> list[Role] | None:
    if len(name) == 2 and name[0] in _PREFIXES:
        return [Role.PREFIX, Role.SURNAME]
    if len(name) == 2:
        return [Role.SURNAME, Role.SUFFIX if name[1] in _PERSON_SUFFIXES else Role.GIVEN_SINGLE]
    if len(name) in (3, 4):
        return [Role.SURNAME] * (len(name) - 2) + [Role.GIVEN_HEAD, Role.GIVEN_TAIL]
    return [Role.SURNAME] if len(name) == 1 else None


def _spell_in_order(name: str) -> list[Role] | None:
    if len(name) == 1:
        return [Role.HEAD]
    return [Role.HEAD] + [Role.MIDDLE] * (len(name) - 2) + [Role.TAIL]


def _spell_place(name: str) -> list[Role] | None:
    if len(name) > 1 and name[-1] in _PLACE_SUFFIXES:
        return [*(_spell_in_order(name[:-1]) or []), Role.SUFFIX]
    return _spell_in_order(name)


_IN_ORDER = (Role.HEAD, Role.MIDDLE, Role.TAIL)
_JOINED_IN_ORDER = {
    (Role.HEAD, Role.MIDDLE): Role.HEAD,
    (Role.MIDDLE, Role.MIDDLE): Role.MIDDLE,
    (Role.MIDDLE, Role.TAIL): Role.TAIL,
}

CHINESE_PERSON = RoleSet(
    "chinese_person",
    (
        *CONTEXT,
        Role.SURNAME,
        Role.GIVEN_HEAD,
        Role.GIVEN_TAIL,
        Role.GIVEN_SINGLE,
        Role.PREFIX,
        Role.SUFFIX,
        Role.BEFORE_AND_HEAD,
        Role.TAIL_AND_AFTER,
        Role.SURNAME_AND_HEAD,
        Role.SURNAME_AND_SINGLE,
        Role.GIVEN_WORD,
    ),
    (
        "SURNAME SURNAME GIVEN_HEAD GIVEN_TAIL",
        "SURNAME GIVEN_HEAD GIVEN_TAIL",
        "SURNAME GIVEN_SINGLE",
        "SURNAME SURNAME? GIVEN_WORD",
        "GIVEN_WORD",
        "GIVEN_HEAD GIVEN_TAIL",
        "PREFIX SURNAME",
        "SURNAME SUFFIX?",
        "SURNAME_AND_HEAD GIVEN_TAIL",
        "SURNAME_AND_SINGLE",
    ),
    _spell_person,
    {
        (Role.SURNAME, Role.SURNAME): Role.SURNAME,
        (Role.SURNAME, Role.GIVEN_HEAD): Role.SURNAME_AND_HEAD,
        (Role.SURNAME, Role.GIVEN_SINGLE): Role.SURNAME_AND_SINGLE,
        (Role.GIVEN_HEAD, Role.GIVEN_TAIL): Role.GIVEN_WORD,
    },
    (Role.BEFORE_AND_HEAD, Role.SURNAME),
    (
        Role.TAIL_AND_AFTER,
        {
            Role.SURNAME: Role.GIVEN_SINGLE,
            Role.GIVEN_HEAD: Role.GIVEN_TAIL,
            Role.SURNAME_AND_HEAD: Role.GIVEN_TAIL,
        },
    ),
)
CHINESE_PLACE = RoleSet(
    "chinese_place",
    (*CONTEXT, *_IN_ORDER, Role.SUFFIX),
    ("HEAD MIDDLE* TAIL SUFFIX?", "HEAD SUFFIX?"),
    _spell_place,
    _JOINED_IN_ORDER | {(Role.HEAD, Role.TAIL): Role.HEAD},
)
ORGANIZATION = RoleSet(
    "organization",
    (*CONTEXT, Role.COMPONENT, Role.TAIL),
    ("COMPONENT+ TAIL",),
    lambda words: [Role.COMPONENT] * (len(words) - 1) + [Role.TAIL],
)
TRANSLITERATED_PERSON = RoleSet(
    "transliterated_person",
    (*CONTEXT, *_IN_ORDER, Role.STRADDLING),
    ("HEAD MIDDLE* TAIL",),
    _spell_in_order,
    _JOINED_IN_ORDER,
    (Role.STRADDLING, Role.HEAD),
    (Role.STRADDLING, {Role.HEAD: Role.TAIL, Role.MIDDLE: Role.TAIL}),
)
TRANSLITERATED_PLACE = RoleSet(
    "transliterated_place",
    (*CONTEXT, *_IN_ORDER),
    ("HEAD MIDDLE* TAIL",),
    _spell_in_order,
    _JOINED_IN_ORDER,
)

ROLE_SETS = {
    role_set.name: role_set
    for role_set in (
        CHINESE_PERSON,
        TRANSLITERATED_PERSON,
        CHINESE_PLACE,
        TRANSLITERATED_PLACE,
        ORGANIZATION,
    )
}


def role_sets_for(label: str) -> tuple[RoleSet, ...]:
    """Return the role sets of an entity label: the native one, then the transliterated one.

    A label for neither persons nor places gets only the set for organizations.
    """
    if label in PERSON_LABELS:
        return CHINESE_PERSON, TRANSLITERATED_PERSON
    return (CHINESE_PLACE, TRANSLITERATED_PLACE) if label in PLACE_LABELS else (ORGANIZATION,)
