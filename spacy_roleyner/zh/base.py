"""What the Chinese models of each stage share: a kernel, and the alphabet that it reads in."""

from collections.abc import Sequence

from ..kernels.entities.candidates import Decider, analyze
from ..kernels.text.units import Alphabet, Units
from ..models import Candidate, CompiledModel, FixedSpan, ScoredEntity
from ..spans.proposing import ProposingModel


class ChineseProposer(ProposingModel):
    """The base of the compiled models of `roleyner_ner` for Chinese."""

    language = "zh"
    _alphabet: Alphabet

    @property
    def alphabet(self) -> Alphabet:
        """The alphabet of the model's own fold table."""
        return self._alphabet

    def read(self, text: str, fixed: Sequence[FixedSpan] = ()) -> Units:
        """Fold a text by the model's table, and cut it into units that respect the fixed spans."""
        return Units(self._alphabet, text, fixed)


class ChineseDecider(CompiledModel):
    """The base of the compiled models of `roleyner_reranker`."""

    _kernel: Decider
    _alphabet: Alphabet

    def decide(
        self, text: str, candidates: Sequence[Candidate], fixed: Sequence[FixedSpan]
    ) -> tuple[list[str], list[ScoredEntity]]:
        """Return words that join up to the text, and the candidates that win, with scores."""
        return self._kernel.decide(Units(self._alphabet, text, fixed), candidates)

    def folds_as(self, proposer: ChineseProposer) -> bool:
        """Return whether both models fold characters alike, so that `decide_after` may be used."""
        return proposer.alphabet is self._alphabet

    def decide_after(
        self,
        proposer: ChineseProposer,
        text: str,
        fixed: Sequence[FixedSpan],
        candidates: list[Candidate] | None,
    ) -> tuple[list[str], list]:
        """Propose and decide in one call, which reads the text and looks up its features once.

        Return the words, and the entities as `(start, end, label)`. If `candidates` is a list, the
        candidates are added to it, and each entity has its score as a fourth item.
        """
        return analyze(
            proposer.kernel, self._kernel, Units(self._alphabet, text, fixed), candidates
        )
