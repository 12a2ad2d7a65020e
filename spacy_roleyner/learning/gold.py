"""A sample's annotation, moved from characters to units."""

from dataclasses import dataclass

from ..kernels.text.units import Units
from ..models import Entity, Sample


@dataclass(frozen=True)
class Gold:
    """A sample's annotation with offsets in units. `spelling` has one symbol for each unit."""

    units: Units
    spelling: str
    words: list[tuple[int, int]]
    tags: list[str]
    entities: list[Entity]
    unknown: list[tuple[int, int]]
    segmented: bool
    source: str


def align(sample: Sample, units: Units) -> Gold:
    """Convert a sample's offsets from characters to the `units` of its text.

    Words that share a unit are joined. An entity that cuts a unit becomes an unknown stretch.
    """
    offsets = units.offsets()
    unit_at = {start: index for index, (start, _) in enumerate(offsets)}
    tag_at = dict.fromkeys([0] if offsets else [], "")
    for (start, _), tag in zip(sample.words, sample.tags or [""] * len(sample.words), strict=True):
        if start in unit_at:
            tag_at[unit_at[start]] = tag
    entities, unknown = [], list(sample.unknown)
    for start, end, label in sample.entities:
        if span := units.locate(start, end):
            entities.append((*span, label))
        else:
            unknown.append((start, end))
    touched = [
        [index for index, (first, last) in enumerate(offsets) if first < end and start < last]
        for start, end in unknown
    ]
    return Gold(
        units,
        units.spell(),
        list(zip(tag_at, [*tag_at, len(offsets)][1:], strict=True)),
        list(tag_at.values()),
        entities,
        [(indices[0], indices[-1] + 1) for indices in touched if indices],
        sample.segmented,
        sample.source,
    )
