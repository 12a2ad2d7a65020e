"""What the Chinese models of each stage share: a kernel that reads the text as units."""

from collections.abc import Sequence

from ..kernels.stages import Decider, Proposer
from ..models import Candidate, CompiledModel, FixedSpan, ScoredEntity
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
