"""Turns a tagged corpus into role corpora (section 3.3)."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ...kernels.entities.word_graph import Unlisted, WordGraph
from .lexicon import NO_LABEL, Word
from .role_sets import ORGANIZATION, Role, RoleSet

# A token's class and its role
Tagged: TypeAlias = tuple[int, Role]


def tag_rough_tokens(
    role_set: RoleSet,
    graph: WordGraph,
    spelling: str,
    tokens: Sequence[tuple[int, int, int]],
    names: Sequence[Word],
) -> list[Tagged]:
    """Return the class and the role of each token of a rough segmentation, given gold names.

    Training thus sees the tokens that tagging will. `tokens` are `(start, end, class)` in units.
    One that overlaps a name in a way that no role describes is cut into single units.
    """
    parts: dict[int, tuple[Word, Role]] = {}
    for name in names:
        for unit, role in enumerate(role_set.spell(spelling[name.start : name.end]) or []):
            parts[name.start + unit] = name, role

    def tag(start: int, end: int, word_class: int) -> Iterator[Tagged]:
        inside = [unit for unit in range(start, end) if unit in parts]
        role = _token_role(role_set, parts, inside, start, end) if inside else Role.REMOTE
        if role:
            yield word_class, role
        else:
            for unit in range(start, end):
                yield from tag(unit, unit + 1, graph.classify(spelling[unit]))

    if not parts:
        return [(word_class, Role.REMOTE) for _, _, word_class in tokens]
    return _mark_neighbours(role_set, [one for token in tokens for one in tag(*token)])


def _token_role(
    role_set: RoleSet, parts: dict[int, tuple[Word, Role]], inside: list[int], start: int, end: int
) -> Role | None:
    """Return the role of a token that overlaps a name, or None if the role set has none for it."""
    (name, first), (other, last) = parts[inside[0]], parts[inside[-1]]
    if name != other:
        return None
    if len(inside) == end - start:
        return first if len(inside) == 1 else role_set.joined.get((first, last))
    if role_set.straddles_head and name.start == end - 1 and first == role_set.straddles_head[1]:
        return role_set.straddles_head[0]
    if role_set.straddles_tail and name.start < start == name.end - 1:
        return role_set.straddles_tail[0] if last in role_set.straddles_tail[1].values() else None
    return None


def tag_compounds(
    graph: WordGraph, spelling: str, words: Sequence[Word], names: Sequence[Word]
) -> list[Tagged]:
    """Return the class and the role of each gold word, where `names` span several words.

    Each one-word name is a token of its label's class.
    """
    roles = [Role.REMOTE] * len(words)
    for name in names:
        inside = [i for i, word in enumerate(words) if name.start <= word.start < name.end]
        if len(inside) > 1:
            roles[inside[0] : inside[-1] + 1] = ORGANIZATION.spell(" " * len(inside)) or []
    first_name_class = graph.size + Unlisted.FIRST_NAME_CLASS
    classes = [
        graph.classify(spelling[start:end]) if label == NO_LABEL else first_name_class + label
        for start, end, label in words
    ]
    return _mark_neighbours(ORGANIZATION, list(zip(classes, roles, strict=True)))


def _mark_neighbours(role_set: RoleSet, tagged: list[Tagged]) -> list[Tagged]:
    # A straddling token already holds the neighbour.
    straddling = [one[0] for one in (role_set.straddles_head, role_set.straddles_tail) if one]
    in_name = [False, *(role not in (Role.REMOTE, *straddling) for _, role in tagged), False]
    neighbours = {
        (False, False): Role.REMOTE,
        (False, True): Role.BEFORE,
        (True, False): Role.AFTER,
        (True, True): Role.BETWEEN,
    }
    return [
        (word_class, neighbours[in_name[i], in_name[i + 2]] if role == Role.REMOTE else role)
        for i, (word_class, role) in enumerate(tagged)
    ]
