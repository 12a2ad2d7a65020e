"""The tables that the default model and the paper's share. They take seconds to learn."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array, nest, unnest
from ..kernels.core.linear import combine
from ..learning.classifier import Classifier, fit_classifier
from ..learning.fitting import Recipe
from ..models import CompiledModel, State
from . import features
from .articles import COLUMN, ROLES, SUBJECT, Article, Clauses, make_templates
from .case_frames import CaseFrames, induce_frames
from .classes import SenseClasses, induce_classes

# A predicate's offsets and its role, as an index into ROLES
Label = tuple[int, int, int]


class Restoration(NamedTuple):
    """A clause, by its row number, that omits the entry word in a role from `ROLES`.

    `score` is the role's probability, and `decided_by` names the decider.
    """

    clause: int
    role: int
    score: float
    decided_by: str


class Decision(NamedTuple):
    """A model's result for an article: the entry's class, the clauses and the restorations."""

    entry_class: str | None
    clauses: Clauses
    restorations: list[Restoration]


def induce_lexicon(articles: Sequence[Article], labels: Mapping[int, str]) -> State:
    """Induce the sense classes and the case frames from articles, and return their state.

    `labels` gives the name for the id of each entity label.
    """
    state = induce_classes(articles, labels)
    classes = SenseClasses(state)
    clauses = np.concatenate([classes.describe(one, classes.of_entry(one)) for one in articles])
    return nest("classes", state) | nest("frames", induce_frames(clauses))


def align(clauses: Clauses, labels: Sequence[Label], complete: bool) -> NDArray[np.int64]:
    """Return each clause's role, from the labels whose characters overlap its predicate.

    A clause with no label gets `NEITHER` if the labels are `complete`, and otherwise -1.
    """
    roles = np.full(len(clauses), 0 if complete else -1)
    starts, ends = clauses[:, COLUMN["start"]], clauses[:, COLUMN["end"]]
    for start, end, role in sorted(labels, key=lambda label: label[2]):
        roles[ends.searchsorted(start, "right") : starts.searchsorted(end)] = role
    return roles


class RoleClassifier:
    """A maximum-entropy model of the entry word's role, with the templates that it learned."""

    def __init__(self, state: State) -> None:
        self._classifier = Classifier(state, len(ROLES))
        self._templates = make_templates(self._classifier.features)

    def probabilities(self, clauses: Clauses) -> NDArray[np.float64]:
        """Return a row for each clause, with the probability of each of `ROLES`."""
        return self._classifier.probabilities(combine(clauses, self._templates))


class EllipsisModel(CompiledModel):
    """The base of the ellipsis models: sense classes, case frames and two classifiers."""

    # Both models save the same tables, so either loads what the other learned.
    name = "roleyner.ClauseContext.v1"
    labels = ()

    def __init__(self, epochs: int, seed: int) -> None:
        self.recipe = Recipe(epochs, seed, rate=0.05, dropout=0.3, margin=0, smallest=0.03)

    def train(
        self, lexicon: State, samples: Sequence[tuple[Article, list[Label]]], complete: bool
    ) -> None:
        """Learn both models' classifiers from labelled articles, on top of `lexicon`.

        `lexicon` is what `induce_lexicon` returns. If the labels are `complete`, a predicate
        without one counts as neither subject nor object. Otherwise it is not learned from.
        """
        classes = SenseClasses(unnest(lexicon, "classes"))
        rows = [classes.describe(one, classes.of_entry(one)) for one, _ in samples]
        roles = np.concatenate(
            [align(one, labels, complete) for one, (_, labels) in zip(rows, samples, strict=True)]
        )
        clauses, roles = np.concatenate(rows)[roles >= 0], roles[roles >= 0]
        if not roles.any():
            raise ValueError(
                "No labelled subject or object is on a predicate. Check the offsets of the labels."
            )
        CaseFrames(unnest(lexicon, "frames")).match(clauses)
        precisions = _class_precisions(clauses, roles, len(classes.names))
        clauses[:, COLUMN["acceptable"]] = precisions[clauses[:, COLUMN["entry_class"]]] >= 0.5
        state = lexicon | {"precisions": precisions}
        for name, templates in ("paper", features.PAPER), ("default", features.DEFAULT):
            keys = combine(clauses, make_templates(templates))
            state |= nest(
                name, fit_classifier(keys, templates, roles.tolist(), len(ROLES), self.recipe)
            )
        self.set_state(state)

    def set_state(self, state: State) -> None:
        """Build the sense classes, the case frames and both classifiers from a saved state."""
        classes = SenseClasses(unnest(state, "classes"))
        self._frames, self._precisions, self._paper, self._default = (
            CaseFrames(unnest(state, "frames")),
            get_array(state, "precisions", np.float32, len(classes.names) + 1),
            RoleClassifier(unnest(state, "paper")),
            RoleClassifier(unnest(state, "default")),
        )
        self._classes, self._state = classes, state

    @property
    def entry_classes(self) -> tuple[str, ...]:
        """The names of the sense classes that an entry may have."""
        return self._classes.names

    def decide(self, article: Article) -> Decision:
        """Find the entry's class, and the clauses whose missing subject or object it is."""
        number = self._classes.of_entry(article)
        clauses = self._classes.describe(article, number)
        self._frames.match(clauses)
        name = self._classes.names[number - 1] if number else None
        return Decision(name, clauses, self._restore(clauses) if len(clauses) else [])

    def _restore(self, clauses: Clauses) -> list[Restoration]:
        raise NotImplementedError


def _class_precisions(
    clauses: Clauses, roles: NDArray[np.int64], count: int
) -> NDArray[np.float32]:
    """Return, by class, how often it is right to restore the entry for a missing subject."""
    missing = clauses[:, COLUMN["has_subject"]] == 0
    classes = clauses[missing, COLUMN["entry_class"]]
    right = np.bincount(classes, roles[missing] == SUBJECT, count + 1)
    # One more failure keeps a class that was hardly seen from passing.
    return (right / (np.bincount(classes, minlength=count + 1) + 1)).astype(np.float32)
