from collections.abc import Callable, Collection, Iterable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

_T = TypeVar("_T")
_Rows: TypeAlias = NDArray[np.uint64]

def attach_spaces(pieces: list[str], kept: Collection[int]) -> tuple[list[str], list[bool]]:
    """Turn pieces that join up to a text into the `words` and `spaces` of a Doc.

    As in spaCy, one space after a word is no token, unless its character offset is in `kept`.
    """

def entity_rows(
    tokens: _Rows, entities: Iterable[tuple[int, int, str, float]], add: Callable[[str], int]
) -> _Rows | None:
    """Return each token's ENT_IOB and ENT_TYPE for entities with offsets in characters.

    `tokens` are rows of IDX, LENGTH and ENT_IOB, and `add` turns a label into its id. Return None
    if a token has an ENT_IOB already, or an entity overlaps another or misses a token's edge.
    """

def tag_rows(
    tokens: _Rows, tags: NDArray[np.int32], table: _Rows, entity_tags: dict[int, int]
) -> _Rows:
    """Return for each token the row of `table` for its tag. The last row is for the tag -1.

    `tokens` are rows of IDX, LENGTH, ENT_IOB and ENT_TYPE. An entity of one token gets the tag that
    `entity_tags` has for its label. If the table's attributes follow in `tokens`, the values that
    are set there stay.
    """

def describe_tokens(
    tokens: _Rows, columns: int, known: dict[int, _T], describe: Callable[..., _T]
) -> list[_T]:
    """Return for each token the result of calling `describe` on its first `columns` values.

    `known` caches up to 100,000 results between calls, by a 60-bit hash of those values.
    """

def add_senses(
    values: dict[Any, Any], choices: list[tuple[int, int, str, str, str]], offsets: list[int]
) -> None:
    """Write each chosen word's sense, synset and relative to `values`, a Doc's `user_data`.

    `choices` are `models.Choice` rows, and `offsets` holds the first character of each word.
    """
