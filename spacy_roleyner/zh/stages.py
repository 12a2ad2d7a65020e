"""What the Chinese models of each stage share: a kernel that reads the text as units."""

from collections.abc import Sequence

from ..kernels.stages import Decider, Proposer, analyze
from ..models import (
    Candidate,
    CompiledModel,
    Entity,
    FixedSpan,
    NerModel,
    RerankerModel,
    ScoredEntity,
)
from .alphabet import read_units


class ProposingModel(CompiledModel):
    _kernel: Proposer

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        return self._kernel.propose(read_units(text, fixed))


class DecidingModel(CompiledModel):
    _kernel: Decider

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        return self._kernel.decide(read_units(text, fixed), candidates)


def run_stages(
    proposer: NerModel, decider: RerankerModel, text: str, fixed: Sequence[FixedSpan]
) -> tuple[list[str], list[Entity]]:
    if isinstance(proposer, ProposingModel) and isinstance(decider, DecidingModel):
        return analyze(proposer._kernel, decider._kernel, read_units(text, fixed))
    words, entities = decider.decide(text, proposer.propose(text, fixed)[0], fixed)
    return words, [entity[:3] for entity in entities]
