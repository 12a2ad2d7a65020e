"""Tells the main corpus from the extra ones, where several with different guidelines are mixed."""

import warnings
from dataclasses import replace

from ..models import MAIN_SOURCE, Sample


def mark_main_source(samples: list[Sample], name: str | None) -> list[Sample]:
    """Return the samples, with those of the named source as the main ones.

    With no name the unmarked samples are the main ones, or else those of the only source.
    """
    sources = sorted({sample.source for sample in samples})
    if name is None and (not sources or MAIN_SOURCE in sources):
        return samples
    if name is None and len(sources) > 1:
        warnings.warn(
            f"Every corpus is marked with a source ({', '.join(sources)}), so '{sources[0]}' is "
            "taken as the main one. Choose it with main_source in the component's [initialize] "
            "block, or convert the main corpus without --source.",
            stacklevel=2,
        )
    main = sources[0] if name is None else name
    if main not in sources:
        raise ValueError(f"main_source is {main!r}. Choose from: {', '.join(map(repr, sources))}.")
    # Swapping keeps any unmarked samples apart, as an extra source.
    swapped = {main: MAIN_SOURCE, MAIN_SOURCE: main}
    return [replace(one, source=swapped.get(one.source, one.source)) for one in samples]
