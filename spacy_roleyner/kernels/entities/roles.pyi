from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..core.automaton import Automaton
from .candidates import Proposer
from .word_graph import WordGraph

class RoleTagger:
    """The tables of one role model, which `RoleProposer` runs to find the names of one label.

    `emissions` (word classes by roles) and `transitions` are costs, and `class_cost` is the label's
    own. `templates` spells each role as the character of its index.

    `splits[role, previous]` is the role of a straddling token's first character, if that ends a
    name. `splits[role, -1]` is the role of its last character, if that starts one.
    """
    def __init__(
        self,
        emissions: NDArray[np.float32],
        transitions: NDArray[np.float32],
        splits: NDArray[np.int8],
        templates: Automaton,
        label: int,
        class_cost: float,
    ) -> None: ...

class RoleProposer(Proposer):
    """Proposes names by tagging the `paths` cheapest rough segmentations with roles.

    The compound taggers run over the names that the word taggers have found. `label_costs` holds
    the negative log frequency of each label.
    """
    def __init__(
        self,
        labels: Iterable[str],
        graph: WordGraph,
        word_taggers: Iterable[RoleTagger],
        compound_taggers: Iterable[RoleTagger],
        label_costs: NDArray[np.float32],
        paths: int,
    ) -> None: ...
