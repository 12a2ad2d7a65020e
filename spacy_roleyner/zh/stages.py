"""What the Chinese models of each stage share: a kernel that reads the text as units."""

from collections.abc import Sequence
from typing import Any

from ..kernels.stages import Decider, analyze
from ..kernels.units import Alphabet, Units
from ..models import (
    Candidate,
    CompiledModel,
    FixedSpan,
    NerModel,
    RerankerModel,
    ScoredEntity,
)
from ..stages import ProposingModel


class ChineseProposer(ProposingModel):
    language = "zh"
    _alphabet: Alphabet

    def read(self, text: str, fixed: Sequence[FixedSpan] = ()) -> Units:
        return Units(self._alphabet, text, fixed)


class DecidingModel(CompiledModel):
    _kernel: Decider
    _alphabet: Alphabet

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        return self._kernel.decide(Units(self._alphabet, text, fixed), candidates)


def run_stages(
    proposer: NerModel,
    decider: RerankerModel,
    text: str,
    fixed: Sequence[FixedSpan],
    candidates: list[Candidate] | None = None,
) -> tuple[list[str], list[Any]]:
    """Words and entities. Given `candidates`, it fills that, and each entity ends in its score."""
    if (
        isinstance(proposer, ChineseProposer)
        and isinstance(decider, DecidingModel)
        and proposer._alphabet is decider._alphabet
    ):
        return analyze(proposer._kernel, decider._kernel, proposer.read(text, fixed), candidates)
    proposed = proposer.propose(text, fixed)[0]
    words, entities = decider.decide(text, proposed, fixed)
    if candidates is None:
        return words, [entity[:3] for entity in entities]
    candidates += proposed
    return words, entities
