"""`roleyner.KoreanTokenizer.v1`."""

from typing import Any

from spacy.attrs import IDX, LEMMA, LENGTH, POS, TAG
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore
from spacy.tokens import Doc
from spacy.vocab import Vocab

from .docs import Tokenizer, add_for_good, fill_doc, get_columns, set_columns


class _TagIds(dict[str, tuple[int, int]]):
    """The ids of each tag and of its UPOS."""

    def __init__(self, strings: StringStore) -> None:
        self._strings = strings

    def __missing__(self, tag: str) -> tuple[int, int]:
        from ..ko.morphemes import universal_tag

        pos = "SPACE" if tag == "_SP" else universal_tag(tag)
        return self.setdefault(tag, (add_for_good(self._strings, tag), int(IDS[pos])))


class KoreanTokenizer(Tokenizer):
    """MeCab's morphemes, with their tags, UPOS and lemmas."""

    def __init__(self, vocab: Vocab) -> None:
        from ..kernels.morphemes import morpheme_tokens
        from ..ko.morphemes import analyze, mecab

        super().__init__(vocab)
        self._analyze, self._tokens = analyze, morpheme_tokens
        self._tag_ids = _TagIds(vocab.strings)
        mecab()  # Fails now, if it is not installed.

    def __reduce__(self) -> tuple[Any, ...]:
        return KoreanTokenizer, (self.vocab,)

    def __call__(self, text: str) -> Doc:
        found = self._analyze(text)
        ids, spaces, rows = self._tokens(
            found.units, found.tags, found.stems, self._word_ids, self._tag_ids
        )
        doc = fill_doc(self.vocab, text, ids, spaces, found)
        set_columns(doc, [TAG, POS, LEMMA], rows)
        return doc


def has_morphemes(doc: Doc, text: str) -> bool:
    """Whether the tokens are this tokenizer's. Nothing else tells, once a Doc has been copied."""
    from ..ko.morphemes import analyze

    tokens = get_columns(doc, [IDX, LENGTH]).cumsum(axis=1).tolist()
    morphemes = analyze(text).offsets.tolist()
    return doc.has_annotation("TAG") and {*map(tuple, morphemes)} <= {*map(tuple, tokens)}
