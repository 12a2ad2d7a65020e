"""What the Chinese models of each stage share: a kernel that reads the text as units."""

from collections.abc import Sequence
from typing import Any

from ..kernels.stages import Decider, analyze
from ..models import (
    Candidate,
    CompiledModel,
    FixedSpan,
    NerModel,
    RerankerModel,
    ScoredEntity,
)
from ..stages import ProposingModel
from .alphabet import read_units


class DecidingModel(CompiledModel):
    _kernel: Decider

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        return self._kernel.decide(read_units(text, fixed), candidates)


def run_stages(
    proposer: NerModel,
    decider: RerankerModel,
    text: str,
    fixed: Sequence[FixedSpan],
    candidates: list[Candidate] | None = None,
) -> tuple[list[str], list[Any]]:
    """Words and entities. Given `candidates`, it fills that, and each entity ends in its score."""
    if isinstance(proposer, ProposingModel) and isinstance(decider, DecidingModel):
        return analyze(proposer._kernel, decider._kernel, read_units(text, fixed), candidates)
    proposed = proposer.propose(text, fixed)[0]
    words, entities = decider.decide(text, proposed, fixed)
    if candidates is None:
        return words, [entity[:3] for entity in entities]
    candidates += proposed
    return words, entities
