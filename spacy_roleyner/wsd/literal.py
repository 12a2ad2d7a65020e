"""Multiwords that are mostly just their words, as "go to" is."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from spacy.lang.en.stop_words import STOP_WORDS

from ..models import NOUN, VERB, SenseSample
from .lexicon import Lexicon
from .terms import possible_multiwords

_MOSTLY_MEANT = 0.3
_PARTICLES = {"away", "back", "down", "off", "out", "over", "up"}


def literal_entries(lexicon: Lexicon, samples: Sequence[SenseSample]) -> set[int]:
    """Return the multiword entries that are better read as separate words.

    They are those that the samples seldom tag whole, and pairs of ordinary words that WordNet never
    counted.
    """
    seen: Counter[int] = Counter()
    meant: Counter[int] = Counter()
    for sample in samples:
        spans = {(start, end) for start, end, _ in sample.senses}
        owners = {i: span for span in spans for i in range(*span)}
        # Half of SemCor tags only verbs.
        has_nouns = sum("%1" in key for _, _, key in sample.senses) > 0.1 * len(spans)
        for start, end, entry, part in possible_multiwords(lexicon, sample.text):
            inner = {owners.get(i) for i in range(start, end)}
            # Inside a name or a longer multiword, there is no telling.
            hidden = len(inner) == 1 and (part == NOUN or inner != {None})
            if (start, end) in spans or ((has_nouns or part == VERB) and not hidden):
                seen[entry] += 1
                meant[entry] += (start, end) in spans
    return _unattested(lexicon) | {
        entry for entry in seen if (meant[entry] + 0.7) / (seen[entry] + 1) < _MOSTLY_MEANT
    }


def _unattested(lexicon: Lexicon) -> set[int]:
    """Return the entries that are two ordinary words, and that WordNet never counted.

    Nouns and phrasal verbs are left out. "Too much" and "get stuck" are such. "In vitro" is not, as
    "vitro" is no word by itself.
    """
    known = {name[:-2] for name in lexicon.entries} | STOP_WORDS
    counts = np.bincount(lexicon.entry_of, lexicon.frequencies)
    found = set()
    for entry in np.flatnonzero(counts == 0).tolist():
        words, part = lexicon.lemma(entry).replace("-", "_").split("_"), lexicon.entries[entry][-1]
        is_unit = part == "n" or (part == "v" and words[-1] in _PARTICLES)
        if len(words) == 2 and known.issuperset(words) and (words[0] == "the" or not is_unit):
            found.add(entry)
    return found
