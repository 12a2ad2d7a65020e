from collections.abc import Callable, Collection, Iterable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

_T = TypeVar("_T")
_Rows: TypeAlias = NDArray[np.uint64]

def attach_spaces(pieces: list[str], kept: Collection[int]) -> tuple[list[str], list[bool]]:
    """As in spaCy, one space after a word is no token, unless its offset is in `kept`."""

def entity_rows(
    tokens: _Rows, entities: Iterable[tuple[int, int, str, float]], add: Callable[[str], int]
) -> _Rows | None:
    """ENT_IOB and ENT_TYPE, for rows of IDX, LENGTH and ENT_IOB.

    None if a token has an ENT_IOB already, or an entity overlaps another or ends inside a token.
    """

def tag_rows(
    tokens: _Rows, tags: NDArray[np.int32], table: _Rows, entity_tags: dict[int, int]
) -> _Rows:
    """Each tag's row of `table`, whose last row is for the tag -1.

    `tokens` are rows of IDX, LENGTH, ENT_IOB and ENT_TYPE. An entity of one token gets the tag of
    its label. If the table's attributes follow in `tokens`, the values that are set there stay.
    """

def describe_tokens(
    tokens: _Rows, columns: int, known: dict[int, _T], describe: Callable[..., _T]
) -> list[_T]:
    """`describe` of each row's first columns. `known` keeps the results, by a hash of 60 bits."""

def add_senses(
    values: dict[Any, Any], choices: list[tuple[int, int, str, str, str]], offsets: list[int]
) -> None:
    """Set the extensions of each word in a Doc's `user_data`."""
