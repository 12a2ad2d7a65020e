"""Reads what a tagger has put on an English Doc."""

from collections.abc import Sequence
from functools import partial
from operator import itemgetter

from spacy.attrs import IDX, LEMMA, ORTH, POS, SENT_START, TAG
from spacy.parts_of_speech import NAMES
from spacy.strings import StringStore
from spacy.tokens import Doc

from ...en.folding import fold
from ...en.penn import PENN_TO_UNIVERSAL
from ...kernels.text.columns import describe_tokens
from ...models import ADJECTIVE, ADVERB, NOUN, VERB, TaggedText
from .columns import get_columns

_PARTS = {"NOUN": NOUN, "PROPN": NOUN, "VERB": VERB, "ADJ": ADJECTIVE, "ADV": ADVERB}
_STOPS = frozenset(".!?")
# WordNet has some of these as adverbs, but they only ask, point or deny.
_FUNCTION_ADVERBS = frozenset(["when", "where", "why", "how", "not", "n't"])
# "Be" is the main verb of "is to go" and "is what counts".
_OPEN_CLAUSES = frozenset(["to", "what", "who", "when", "where", "why", "how"])
# Parts that the neighbours settle
_MAYBE_COPULA, _PRESENT_PARTICIPLE, _PAST_PARTICIPLE = 5, 6, 7
# What may stand before a participle that modifies the next noun
_BEFORE_MODIFIERS = {
    _PRESENT_PARTICIPLE: {"DET", "ADJ", "NUM"},
    _PAST_PARTICIPLE: {"DET", "ADJ", "NUM", "ADP", "CCONJ", "PRON", "PUNCT"},
}

# A word's form, lemma and part, whether it is capitalized, and its UPOS
_Word = tuple[str, str, int, bool, str]


class TaggedReader:
    """A reader that turns tagged English Docs into the input of the sense models."""

    def __init__(self) -> None:
        self._known: dict[int, _Word] = {}

    @staticmethod
    def _describe(
        strings: StringStore, orth: int, lemma_id: int, tag_id: int, pos_id: int
    ) -> _Word:
        word, lemma, tag = (strings[one] for one in (orth, lemma_id, tag_id))
        form, lemma = fold(word).lower().strip(), fold(lemma).lower()
        pos = NAMES[pos_id] if pos_id else PENN_TO_UNIVERSAL.get(tag, "X" if tag else "")
        part = 0 if pos == "ADV" and form in _FUNCTION_ADVERBS else _PARTS.get(pos, 0)
        if pos == "AUX" and lemma == "be":
            part = _MAYBE_COPULA
        elif part == VERB and tag in ("VBG", "VBN"):
            part = _PAST_PARTICIPLE if tag == "VBN" else _PRESENT_PARTICIPLE
        elif tag == "RP" or (pos == "NUM" and form.isalpha()):
            part = ADVERB if tag == "RP" else ADJECTIVE  # As WordNet has "down" and "two"
        return form, lemma, part, word[0].isupper(), pos

    def read(self, doc: Doc, name: str) -> tuple[TaggedText, Sequence[int], list[int]]:
        """Return the Doc's words, and the token index and first character of each.

        Whitespace tokens are left out. Raise ValueError, naming the component `name`, if the Doc
        has no lemmas or no parts of speech.
        """
        table = get_columns(doc, [ORTH, LEMMA, TAG, POS, SENT_START, IDX])
        words = describe_tokens(table, 4, self._known, partial(self._describe, doc.vocab.strings))
        marks, offsets = table[:, 4:].T.tolist()
        tokens: Sequence[int] = range(len(words))
        if not all(map(itemgetter(0), words)):
            for i in tokens[:-1]:
                if marks[i] == 1 and not words[i][0]:
                    marks[i + 1] = 1
            tokens = [i for i, word in enumerate(words) if word[0]]
            words, marks, offsets = ([all_[i] for i in tokens] for all_ in (words, marks, offsets))
        if not words:
            return TaggedText([], [], b"", b"", b""), [], []
        forms, lemmas, parts, capitals, pos = zip(*words, strict=True)
        if not (any(lemmas) and any(pos)):
            raise ValueError(
                f"'{name}' needs lemmas and parts of speech, and this Doc has no "
                f"{'parts of speech' if any(lemmas) else 'lemmas'}. Add a tagger first, with "
                f"nlp.add_pipe('roleyner_tagger', before='{name}')."
            )
        if any(marks[1:]):
            starts = bytes([mark == 1 for mark in marks])
        else:
            starts = bytes([i == 0 or forms[i - 1] in _STOPS for i in range(len(forms))])
        return (
            TaggedText([*forms], [*lemmas], _settle(parts, forms, pos), starts, bytes(capitals)),
            tokens,
            offsets,
        )


def _settle(unsettled: Sequence[int], forms: Sequence[str], pos: Sequence[str]) -> bytes:
    parts, at = bytearray(unsettled), -1
    while (at := parts.find(_MAYBE_COPULA, at + 1)) >= 0:
        # UD tags every "be" as an auxiliary, but only one that a verb follows has no sense.
        rest = (
            pos[i]
            for i in range(at + 1, min(at + 5, len(pos)))
            if pos[i] not in ("ADV", "PART", "PRON") or forms[i] in _OPEN_CLAUSES
        )
        parts[at] = 0 if next(rest, "") in ("VERB", "AUX") else VERB
    for participle, before in _BEFORE_MODIFIERS.items():
        while (at := parts.find(participle, at + 1)) >= 0:
            # To WordNet, the "increased" of "an increased risk" is an adjective.
            modifies = 0 < at < len(pos) - 1 and pos[at + 1] == "NOUN" and pos[at - 1] in before
            parts[at] = ADJECTIVE if modifies else VERB
    return bytes(parts)
