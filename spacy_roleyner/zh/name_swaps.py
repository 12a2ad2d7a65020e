"""Extra training clauses, in which a made-up Chinese name runs into the word beside it.

News has too few such names to learn from, so a model trained on it alone trusts any word that it
knows, and cuts the name short.
"""

import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from ..models import Sample

_LABEL = "PERSON"
# A name in their place brings contexts that news lacks.
_PRONOUNS = ("他", "她", "我", "你")
_PREFIXES = "老小阿"
_PAUSE = re.compile("[，。！？；]")
_TRIES = 100


class _Names:
    def __init__(self, samples: Sequence[Sample]) -> None:
        names = {s.text[a:b] for s in samples for a, b, label in s.entities if label == _LABEL}
        names = {name for name in names if len(name) in (2, 3) and name[0] not in _PREFIXES}
        surnames = Counter(name[0] for name in names)
        self.known = {name for name in names if surnames[name[0]] >= 8}
        self.choices = sorted(self.known)
        self.tails = Counter(name[2:] for name in self.known if name[2:])
        words = Counter(s.text[a:b] for s in samples for a, b in s.words if b - a == 2)
        self.words = {word for word, count in words.items() if count >= 3} - names
        self.random = random.Random(0)

    def invent(self) -> str:
        return self.random.choice(self.choices)[0] + self.random.choice(self.choices)[1:]

    def confusable(self, before: str, after: str) -> str | None:
        """Invent a name that is easy to cut wrongly between two characters, or return None.

        Such a name makes a word with a neighbour, or could be lengthened by the next character.
        """
        for name in (self.invent() for _ in range(_TRIES)):
            lengthens = len(name) == 2 and self.random.randrange(100) < self.tails[after]
            if lengthens or name[-1] + after in self.words or before + name[0] in self.words:
                return name
        return None


def with_swapped_names(samples: Sequence[Sample]) -> Iterator[Sample]:
    """Yield each sample, and then copies of its clauses with a made-up name in them.

    The name replaces a person or a pronoun. Copies follow their sample so that they fall into the
    same fold.
    """
    names = _Names(samples)
    for sample in samples:
        yield sample
        for start, end in sample.words if names.known else ():
            word = sample.text[start:end]
            is_pronoun = word in _PRONOUNS and not any(
                a <= start < b for a, b, _ in sample.entities
            )
            if is_pronoun or (word in names.known and (start, end, _LABEL) in sample.entities):
                name = names.confusable(sample.text[start - 1 : start], sample.text[end : end + 1])
                if name or is_pronoun:
                    yield from _swap(sample, start, end, name or names.invent())


def _swap(sample: Sample, start: int, end: int, name: str) -> Iterator[Sample]:
    pauses = [0, *(match.end() for match in _PAUSE.finditer(sample.text)), len(sample.text)]
    first, last = max(i for i in pauses if i <= start), min(i for i in pauses if i >= end)

    def move(offset: int) -> int:
        return offset - first + (len(name) - (end - start) if offset >= end else 0)

    spans = [*sample.words, *(entity[:2] for entity in sample.entities)]
    if not any(a < first < b or a < last < b for a, b in spans):
        entities = sorted({*sample.entities, (start, end, _LABEL)})
        yield Sample(
            sample.text[first:start] + name + sample.text[end:last],
            [(move(a), move(b)) for a, b in sample.words if first <= a < last],
            [(move(a), move(b), label) for a, b, label in entities if first <= a < last],
        )
