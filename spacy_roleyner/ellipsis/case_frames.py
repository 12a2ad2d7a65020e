"""Case frames (Lim et al., 3.1): a verb with the particles and sense classes of its arguments.

A frame is kept as a hash for each slot that the entry could fill. Matching a clause is then a
look-up of the hash that it would have with the entry in that slot.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array, get_integers, pack_integers
from ..kernels.clauses.facts import Mention
from ..kernels.core.linear import combine
from ..models import State
from .articles import COLUMN, Clauses, make_templates

# In the order of the facts that they fill, which stand side by side
_QUESTIONS = {
    # Partly: the verb takes the entry's class in this slot.
    "fits_subject": "verb entry_class",
    "fits_object": "verb entry_class",
    # Exactly: it does so with just the other arguments that the clause has.
    "matches_subject": "verb entry_class obliques object_class",
    "matches_object": "verb entry_class obliques subject_class",
    # Not in the paper: how often the verb has an object, how often the entry is its topic, and
    # how much more often it has this class as its subject than other verbs do.
    "transitivity": "verb",
    "entry_share": "verb",
    "class_fit": "verb entry_class",
}
_TEMPLATES = make_templates(list(_QUESTIONS.values()))
_ANSWERS = slice(COLUMN["fits_subject"], COLUMN["class_fit"] + 1)
_FEWEST_CLAUSES = 4

Table = tuple[NDArray[np.uint32], NDArray[Any]]


def _keys(clauses: Clauses, question: str, slot: NDArray[np.uint32]) -> NDArray[np.uint32]:
    """Return each clause's key for `question`, as if the entry had the class in `slot`."""
    filled = clauses.copy()
    filled[:, COLUMN["entry_class"]] = slot
    return combine(filled, _TEMPLATES[: list(_QUESTIONS).index(question) + 1])[:, -1]


def _frames(clauses: Clauses, question: str, slot: NDArray[np.uint32]) -> Table:
    keys, counts = np.unique(_keys(clauses[slot > 0], question, slot[slot > 0]), return_counts=True)
    # 2 from four times on, and 3 from sixteen
    return keys, np.minimum(1 + np.log2(counts) / 2, 3)


def _shares(clauses: Clauses, question: str, events: NDArray[np.bool_]) -> Table:
    keys = _keys(clauses, question, np.zeros(len(clauses), dtype=np.uint32))
    keys, inverse, counts = np.unique(keys, return_inverse=True, return_counts=True)
    shares, kept = np.bincount(inverse, events) / counts, counts >= _FEWEST_CLAUSES
    return keys[kept], 1 + np.digitize(shares[kept], [0.03, 0.1, 0.2, 0.35, 0.6])


def _class_fits(clauses: Clauses, slot: NDArray[np.uint32]) -> Table:
    clauses, slot = clauses[slot > 0], slot[slot > 0]
    keys, first, counts = np.unique(
        _keys(clauses, "class_fit", slot), return_index=True, return_counts=True
    )
    _, verbs, verb_counts = np.unique(
        clauses[:, COLUMN["verb"]], return_inverse=True, return_counts=True
    )
    expected = verb_counts[verbs[first]] * np.bincount(slot)[slot[first]] / len(slot)
    kept = counts + expected >= _FEWEST_CLAUSES
    ratios = (counts[kept] + 1) / (expected[kept] + 1)
    return keys[kept], 1 + np.digitize(ratios, [0.3, 0.7, 1.3, 2.5])


def induce_frames(clauses: Clauses) -> State:
    """Count case frames in the clauses that write their arguments out, and return a state."""
    facts = dict(zip(COLUMN, clauses.T, strict=True))
    # The topic is the subject of the first full clause after it, unless that has its own.
    topical = (facts["topic_mention"] > 0) & (facts["topic_gap"] == 0) & (facts["has_subject"] == 0)
    topical &= facts["embedded"] == 0
    subjects = np.where(topical, facts["topic_class"], facts["subject_class"])
    written = topical | (facts["has_subject"] > 0)
    tables = [
        _frames(clauses, "fits_subject", subjects),
        _frames(clauses, "fits_object", facts["object_class"]),
        _frames(clauses, "matches_subject", subjects),
        _frames(clauses, "matches_object", facts["object_class"]),
        _shares(clauses, "transitivity", facts["has_object"] > 0),
        _shares(
            clauses[written],
            "entry_share",
            (topical & (facts["topic_mention"] <= Mention.SAME_KIND))[written],
        ),
        _class_fits(clauses, subjects),
    ]
    keys, first = np.unique(np.concatenate([keys for keys, _ in tables]), return_index=True)
    values = np.concatenate([values for _, values in tables])[first].astype(np.uint8)
    return {"key_gaps": pack_integers(np.diff(keys, prepend=0)), "values": values}


class CaseFrames:
    """A table of which sense classes each verb takes as its subject and its object."""

    def __init__(self, state: State) -> None:
        values = get_array(state, "values", np.uint8, None)
        gaps = get_integers(state, "key_gaps", len(values)).view(np.uint32)
        # The last pair is where a search past the end lands.
        self._keys = np.append(np.cumsum(gaps, dtype=np.uint32), np.uint32(0xFFFFFFFF))
        self._values = np.append(values, np.uint8(0))
        if (self._keys[1:] < self._keys[:-1]).any():
            raise ValueError("the case frames are out of order")

    def match(self, clauses: Clauses) -> None:
        """Fill in, in place, the columns of `clauses` whose facts depend on the frames."""
        keys = combine(clauses, _TEMPLATES)
        places = self._keys.searchsorted(keys)
        clauses[:, _ANSWERS] = self._values[places] * (self._keys[places] == keys)
