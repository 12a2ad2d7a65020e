from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from .phrases import Phrases

# The names of the columns
FACTS: tuple[str, ...]

class Mention(IntEnum):
    """How a noun phrase refers to the entry word, if it does."""

    NO_MENTION = ...
    LEAD_TOPIC = ...
    TITLE = ...
    SHORT_TITLE = ...
    A_PRONOUN = ...
    SAME_KIND = ...
    POINTED_AT = ...
    CLASS_NOUN = ...
    POSSESSED = ...
    UNRELATED = ...

def describe(
    phrases: Phrases,
    entry: str,
    names: str,
    entry_class: int,
    entry_noun: int,
    topic: int,
    classes: dict[int, int],
) -> NDArray[np.uint32]:
    """Return a row of facts for each predicate of an article, with the columns of `FACTS`.

    `entry` is the word that the article is about, and `names` holds all that it is called.
    `entry_class` is its class, and `entry_noun` the id of the noun that the lead defines it by.
    `topic` is the phrase that names the entry in the lead, or -1 in a passage that has no lead.
    `classes` gives the class of a noun or of an entity label.
    """
