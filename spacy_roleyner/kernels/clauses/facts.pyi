from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from .phrases import Phrases

# The names of the columns
FACTS: tuple[str, ...]

class Mention(IntEnum):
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
    """A row of facts for each predicate.

    `names` holds all that the entry is called, in any order.
    `topic` is the phrase that names the entry in the lead, or -1 in a passage that has no lead.
    `classes` gives the class of a noun or of an entity label.
    """
