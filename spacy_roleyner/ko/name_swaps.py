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
    """Return how a name ends, which decides the form of the particle after it.

    The result is 0 for a vowel, 8 for ㄹ and 1 for any other consonant.
    """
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
    """Yield each sample, and then a copy with made-up names in place of names and a pronoun.

    The copy follows its sample so that they fall into the same fold. There is none if nothing
    changed, or if the sample has unknown stretches.
    """
    names = {(label, one.text[a:b]) for one in samples for a, b, label in one.entities}
    pools: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for label, name in sorted(names):
        if label in _LABELS and _NAME.fullmatch(name):
            pools[label, len(name) == 3].append(name)
    rng = random.Random(0)

    def invent(label: str, old: str) -> str:
        """Join the start, middle and end of three names, or return `old` if none will do."""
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
