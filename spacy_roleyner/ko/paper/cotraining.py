"""Figure 3 of Chung et al.: each view tags raw text, and its surest sentences teach the other."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...models import Sample
from .trellis import NOT, read_entities, read_sentences
from .two_view_hmm import BACKWARD, FORWARD, TwoViewHMM


class Round(NamedTuple):
    """The outcome of one round of co-training: the view that was taught, and how it fared."""

    taught: str
    # The taught view's F1 on the held-out samples
    before: float
    after: float
    kept: bool


def cotrain(
    model: TwoViewHMM,
    texts: Sequence[str],
    held_out: Sequence[Sample],
    rounds: int,
    sampled: int,
    best: int,
) -> Iterator[Round]:
    """Co-train the model's two views in place, and yield the outcome of each round.

    In a round, one view tags `sampled` of the texts, and the other counts the `best` surest
    sentences. A round that lowers the taught view's F1 on `held_out` is undone.
    """
    sentences = [
        (i, one) for i, sample in enumerate(held_out) for one in read_sentences(sample.text)
    ]
    gold = {(i, *entity) for i, sample in enumerate(held_out) for entity in sample.entities}

    def score(view: str) -> float:
        found = {
            (i, *entity[:3])
            for i, sentence in sentences
            for entity in read_entities(sentence, *model.decode(sentence, view))
        }
        return 2 * len(found & gold) / max(len(found) + len(gold), 1)

    scores = {view: score(view) for view in (FORWARD, BACKWARD)}
    teacher, pupil = FORWARD, BACKWARD
    sample = random.Random(0).sample
    for _ in range(rounds):
        tagged = [
            (min(shares), sentence, states)
            for text in sample(texts, min(sampled, len(texts)))
            for sentence in read_sentences(text)
            for states, shares in [model.decode(sentence, teacher)]
            if set(states) != {NOT}
        ]
        surest = [row[1:] for row in sorted(tagged, key=lambda row: -row[0])[:best]]
        old = model.get_state()
        counts = model.count(surest, pupil, set()) if surest else {}
        model.set_state(old | {key: np.vstack([old[key], rows]) for key, rows in counts.items()})
        before, after = scores[pupil], score(pupil)
        if after < before:
            model.set_state(old)
        scores[pupil] = max(before, after)
        yield Round(pupil, before, after, after >= before)
        teacher, pupil = pupil, teacher
