"""Makes Docs of MeCab's morphemes, and tells them from other Docs."""

from spacy.attrs import IDX, LEMMA, LENGTH, POS, TAG
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...kernels.text.morphemes import morpheme_tokens
from ...ko.morphemes import analyze, universal_tag
from .building import WordIds
from .cache import DocCache, set_cache
from .columns import add_for_good, get_columns, set_columns


class _TagIds(dict[str, tuple[int, int]]):
    """The ids of each tag and of its UPOS."""

    def __init__(self, strings: StringStore) -> None:
        self._strings = strings

    def __missing__(self, tag: str) -> tuple[int, int]:
        pos = "SPACE" if tag == "_SP" else universal_tag(tag)
        return self.setdefault(tag, (add_for_good(self._strings, tag), int(IDS[pos])))


class MorphemeDocs:
    """Makes Docs whose tokens are MeCab's morphemes, with their tags, UPOS and lemmas."""

    def __init__(self, vocab: Vocab, is_repairing: bool = False) -> None:
        self._is_repairing = is_repairing
        self._vocab, self._word_ids, self._tag_ids = vocab, WordIds(vocab), _TagIds(vocab.strings)

    def make(self, text: str) -> Doc:
        """Make a Doc of the text, and cache MeCab's analysis for the entity model."""
        found = analyze(text, (), self._is_repairing)
        ids, spaces, rows = morpheme_tokens(
            found.units, found.tags, found.stems, self._word_ids, self._tag_ids
        )
        doc = Doc(self._vocab, words=ids, spaces=spaces)  # type: ignore[arg-type]
        set_columns(doc, [TAG, POS, LEMMA], rows)
        set_cache(doc, DocCache(text, len(ids), found))
        return doc


def has_morphemes(doc: Doc, text: str) -> bool:
    """Whether the tokens are MeCab's. It runs MeCab again, since a copy of a Doc has no cache."""
    tokens = get_columns(doc, [IDX, LENGTH]).cumsum(axis=1).tolist()
    if not doc.has_annotation("TAG"):
        return False
    edges = {*map(tuple, tokens)}
    analyses = (analyze(text, (), is_repairing) for is_repairing in (True, False))
    return any({*map(tuple, one.offsets.tolist())} <= edges for one in analyses)
