"""The base of the entity models whose kernel reads the text as units."""

from collections.abc import Sequence

from .kernels.stages import Proposer
from .kernels.units import Units
from .models import Candidate, CompiledModel, FixedSpan, ScoredEntity


class ProposingModel(CompiledModel):
    _kernel: Proposer

    def read(self, text: str, fixed: Sequence[FixedSpan] = ()) -> Units:
        raise NotImplementedError

    def propose(
        self, text: str, fixed: Sequence[FixedSpan]
    ) -> tuple[list[Candidate], list[ScoredEntity]]:
        return self._kernel.propose(self.read(text, fixed))
