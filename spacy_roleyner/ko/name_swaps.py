"""Extra training sentences, with made-up names in place of the real ones.

Most names in a corpus are famous, so MeCab knows them. New ones it breaks up, and a model must
learn to read those from their syllables and their context.
"""

import random
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..models import Entity, Sample

_LABELS = "PERSON", "LOC", "ORG"
_NAME = re.compile("[가-힣]{3,8}")
_SHARE = 0.8
# A name in a pronoun's place has no title beside it, which is rare in news.
_PRONOUN = re.compile(r"(?<!\S)(그|그녀|나)(는|가|의|를|에게|와|도)(?= )")
_AFTER_CONSONANT = {"는": "은", "가": "이", "를": "을", "와": "과"}


def _final_sound(name: str) -> int:
    """None, ㄹ or another consonant: what decides the form of a particle."""
    final = (ord(name[-1]) - 0xAC00) % 28
    return final if final in (0, 8) else 1


def _name_a_pronoun(text: str, entities: list[Entity], name: str) -> tuple[str, list[Entity]]:
    match = _PRONOUN.search(text)
    if not match or any(start <= match.start() < end for start, end, _ in entities):
        return text, entities
    particle = _AFTER_CONSONANT.get(match[2], match[2]) if _final_sound(name) else match[2]
    at, shift = match.start(), len(name) - len(match[1])
    moved = [(a + shift * (a > at), b + shift * (a > at), label) for a, b, label in entities]
    text = text[:at] + name + particle + text[match.end() :]
    return text, sorted([*moved, (at, at + len(name), "PERSON")])


def with_swapped_names(samples: Sequence[Sample]) -> Iterator[Sample]:
    """Each sample and then its copy, so that they fall into the same fold."""
    names = {(label, one.text[a:b]) for one in samples for a, b, label in one.entities}
    pools: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for label, name in sorted(names):
        if label in _LABELS and _NAME.fullmatch(name):
            pools[label, len(name) == 3].append(name)
    rng = random.Random(0)

    def invent(label: str, old: str) -> str:
        """The start of one name, the middle of another and the end of a third."""
        pool = pools[label, len(old) == 3]
        for _ in range(50):
            first, second, third = rng.choices(pool, k=3)
            name = first[0] + second[1 : max(2, len(third) - 2)] + third[max(2, len(third) - 2) :]
            if _final_sound(name) == _final_sound(old) and (label, name) not in names:
                return name
        return old

    for sample in samples:
        yield sample
        text, position = "", 0
        entities: list[Entity] = []
        new: dict[str, str] = {}
        for start, end, label in sample.entities:
            name = sample.text[start:end]
            if label in _LABELS and _NAME.fullmatch(name):
                name = new.setdefault(name, invent(label, name) if rng.random() < _SHARE else name)
            text, position = text + sample.text[position:start] + name, end
            entities.append((len(text) - len(name), len(text), label))
        text += sample.text[position:]
        if pools["PERSON", True]:
            name = invent("PERSON", rng.choice(pools["PERSON", True]))
            text, entities = _name_a_pronoun(text, entities, name)
        if text != sample.text and not sample.unknown:
            yield replace(sample, text=text, words=[(0, len(text))], tags=[], entities=entities)
