"""`roleyner_descriptions`: the definitions, reasons and other descriptions in a text."""

import re
import unicodedata
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from spacy.attrs import ENT_TYPE, LEMMA, ORTH, POS, TAG
from spacy.language import Language
from spacy.matcher import Matcher
from spacy.tokens import Doc
from spacy.tokens import Span as DocSpan
from spacy.training import Example
from spacy.vocab import Vocab

from ...corpus.jsonl import Row
from ...descriptions.induction import Tagged, merge_patterns, propose_patterns
from ...descriptions.patterns import TYPES, Pattern, PatternSet, parse_pattern
from ...descriptions.sentence import Sentence, Span
from ...descriptions.units import Match, Unit, UnitMaker
from ...ellipsis.articles import drop_qualifier
from ...en.folding import rejoin
from ...models import State
from ..doc.columns import extension_key, get_columns, set_columns
from ..doc.sentences import Tokens, main_tokens, read_tokens, select
from ..doc.starts import SPLITTER, follows_splitter
from .base import Component, Reader

_ENTRY, _ELLIPSES, _DESCRIPTIONS = map(extension_key, ["entry_word", "ellipses", "descriptions"])
_COPIED = [LEMMA, POS, TAG, ENT_TYPE]
_SPELLED = "title", "value", "v_title", "genus"
_LINE_BREAK = re.compile("[\r\n]")
_LONGEST_SLOT = 8  # Inside a clue
# An induced pattern stays if at least this share of its units in the examples are tagged there.
_PRECISION = 0.6


class _Matchers:
    """A Matcher for each pattern, so that a sentence meets only those whose words it has."""

    def __init__(self, vocab: Vocab, patterns: list[Pattern]) -> None:
        self.patterns = patterns
        self._matchers = [Matcher(vocab, validate=False) for _ in patterns]
        self._by_anchor: dict[str, list[int]] = defaultdict(list)
        for number, pattern in enumerate(patterns):
            self._matchers[number].add("clue", [pattern.tokens])
            for anchor in pattern.anchors or [""]:
                self._by_anchor[anchor].append(number)

    def find(self, span: DocSpan, sentence: Sentence) -> Iterator[Match]:
        """Yield the matches in a sentence, pattern by pattern. `span` has the same tokens."""
        forms = re.findall(r"\w+", sentence.spell(0, len(sentence)).lower())
        words = self._by_anchor.keys() & {"", *sentence.lemmas, *forms}
        for number in sorted({number for word in words for number in self._by_anchor[word]}):
            pattern = self.patterns[number]
            matcher: Any = self._matchers[number]
            found = matcher(span, allow_missing=True, with_alignments=True)
            # From the left: the longest clue, but the shortest slot
            sign = 1 if pattern.inside else -1
            for _, start, end, parts in sorted(found, key=lambda one: (one[1], sign * one[2])):
                inside = {slot: _cover(start, parts, [at]) for slot, at in pattern.inside.items()}
                is_tight = all(b - a <= _LONGEST_SLOT for a, b in inside.values())
                if is_tight and not (pattern.opens_sentence and start):
                    shared = _cover(start, parts, pattern.shared)
                    yield Match(pattern, (start, end), inside, shared if shared[1] else None)


def _cover(start: int, parts: list[int], wanted: Container[int]) -> Span:
    """Return the range of tokens that the `wanted` items of a pattern matched, or (0, 0)."""
    covered = [i for i, part in enumerate(parts, start) if part in wanted]
    return (covered[0], covered[-1] + 1) if covered else (0, 0)


def _keep_tokens(doc: Doc, words: Sentence, kept: list[int]) -> Doc:
    """Copy the `kept` tokens to a Doc for the Matcher.

    In the copy, no whitespace or bracket comes between a clue's words.
    """
    rows = get_columns(doc, [ORTH, *_COPIED])[kept]
    if not unicodedata.is_normalized("NFC", words.text):
        rows[:, 1] = [doc.vocab.strings.add(words.lemmas[i]) for i in kept]
    copy = Doc(doc.vocab, words=rows[:, 0].tolist())
    set_columns(copy, _COPIED, rows[:, 1:])
    return copy


class DescriptionFinder(Component[PatternSet]):
    """Finds the sentences that define or explain something, by patterns over tags and lemmas."""

    factory = "roleyner_descriptions"
    languages = "en", "ko"
    annotation = "a unit in doc._.descriptions"
    # False once it has loaded what release 0.1 saved, whose results must not change
    _follows_splitter = True

    def __init__(self, nlp: Language, name: str, built_in: bool, filtered: bool) -> None:
        super().__init__(nlp, name, PatternSet(str(nlp.lang), built_in), None)
        self.is_loaded, self._filtered = True, filtered
        self._matchers = _Matchers(self.vocab, self._model.patterns)

    @property
    def patterns(self) -> list[Row]:
        """A copy of all the patterns as dicts, in the order in which they are tried."""
        return [dict(row) for row in self._model.rows]

    def add_patterns(self, patterns: Iterable[Mapping[str, Any]]) -> None:
        """Add dicts of `type`, `pattern` and perhaps `id`, ahead of the present patterns."""
        self._model.add(patterns)

    def __call__(self, doc: Doc) -> Doc:
        """Set `doc._.descriptions`, and return the Doc."""
        return self.set_annotations(doc, self.find(doc))

    def find(self, doc: Doc) -> list[Unit]:
        """Return the descriptive units of the Doc's sentences, in order."""
        return self._describe(doc, self._read(doc))

    def set_annotations(self, doc: Doc, units: list[Unit]) -> Doc:
        """Write the units to `doc._.descriptions`, and return the Doc."""
        doc.user_data[_DESCRIPTIONS] = units
        return doc

    def _read(self, doc: Doc) -> Tokens:
        if len(doc) and not all(map(doc.has_annotation, ("TAG", "POS", "LEMMA"))):
            remedy = "roleyner_tagger" if self._lang == "en" else "roleyner.KoreanTokenizer.v2"
            raise ValueError(f"'{self.name}' needs tags and lemmas. Put {remedy} before it.")
        return read_tokens(doc, self._lang, self._follows_splitter)

    def _describe(self, doc: Doc, tokens: Tokens, matchers: _Matchers | None = None) -> list[Unit]:
        if not tokens.bounds:
            return []
        if self._matchers.patterns is not self._model.patterns:
            self._matchers = _Matchers(self.vocab, self._model.patterns)
        entry = drop_qualifier(doc.user_data.get(_ENTRY) or "")
        maker, units = UnitMaker(self._lang, entry, self._filtered), list[Unit]()
        ellipses = doc.user_data.get(_ELLIPSES) or ()
        restored = [one["end"] for one in ellipses if one["role"] == "subject"]
        groups = [main_tokens(tokens.words, *bounds) for bounds in tokens.bounds]
        plain, end = _keep_tokens(doc, tokens.words, [*chain(*groups)]), 0
        for (first, last), kept in zip(tokens.bounds, groups, strict=True):
            start, end = end, end + len(kept)
            if len(kept) < 2:
                continue
            sentence, found = select(tokens.words, kept), dict[str, Unit]()
            for match in (matchers or self._matchers).find(plain[start:end], sentence):
                if match.pattern.type not in found:
                    is_restored = _is_restored(restored, sentence, match)
                    if unit := maker.make(sentence, match, is_restored):
                        edges = tokens.words.starts[first], tokens.words.ends[last - 1]
                        if self._follows_splitter:
                            unit |= _unwrap_slots(unit, sentence)
                        found[match.pattern.type] = unit | {"start": edges[0], "end": edges[1]}
            units += found.values()
        return units

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: Reader | None = None,
    ) -> None:
        """Induce more patterns from the examples that have `doc._.descriptions`."""
        docs = list(self._references(get_examples, nlp, corpus))
        gold = [doc for doc in docs if doc.user_data.get(_DESCRIPTIONS) is not None]
        if not any(doc.user_data[_DESCRIPTIONS] for doc in gold):
            return self._learned_nothing(len(docs), corpus is not None)
        nlp = self._require_pipeline(nlp)
        self._follows_splitter = True
        tagged_docs = list(self._run_earlier_pipes(nlp, (self._restart(nlp, doc) for doc in gold)))
        read = [(doc, self._read(doc)) for doc in tagged_docs]
        wanted = [doc.user_data[_DESCRIPTIONS] for doc in gold]
        tagged = [
            _find_slots(tokens, unit)
            for (_, tokens), units in zip(read, wanted, strict=True)
            for unit in units
        ]
        rows = propose_patterns((one for one in tagged if one), self._lang)
        precise = [row for row in rows if self._is_precise(row, read, wanted)]
        self.add_patterns(merge_patterns(precise))

    def _get_extras(self) -> State:
        return SPLITTER if self._follows_splitter else {}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        self._follows_splitter = follows_splitter(extras) or bundled

    def _restart(self, nlp: Language, reference: Doc) -> Doc:
        doc = nlp.make_doc(reference.text)
        doc.user_data[_ENTRY] = reference.user_data.get(_ENTRY)
        return doc

    def _is_precise(self, row: Row, read: list[tuple[Doc, Tokens]], wanted: list[Any]) -> bool:
        pattern = parse_pattern(row)
        matchers, counts = _Matchers(self.vocab, [pattern]), Counter[bool]()
        for (doc, tokens), units in zip(read, wanted, strict=True):
            if pattern.anchors and pattern.anchors[0] not in tokens.words.lemmas:
                continue
            values = [one["value"] for one in units if one["type"] == row["type"]]
            for unit in self._describe(doc, tokens, matchers):
                sentence = tokens.words.text[unit["start"] : unit["end"]]
                counts[any(value in sentence for value in values)] += 1
        return counts[True] >= _PRECISION * max(counts.total(), 1)


def _unwrap_slots(unit: Unit, sentence: Sentence) -> dict[str, str]:
    """Return those of the unit's strings that span lines, as they would be on one line."""
    slots = {key: unit[key] for key in _SPELLED if unit[key] and _LINE_BREAK.search(unit[key])}
    for key in slots:
        for i in range(len(sentence)):
            if _LINE_BREAK.search(word := sentence.spell(i, i + 1)):
                slots[key] = slots[key].replace(word, rejoin(word))
        # A hyphen that is left belongs to its word.
        slots[key] = " ".join(re.sub(r"(?<=\w-)[ \t]*[\r\n]\s*", "", slots[key]).split())
    return slots


def _is_restored(ends: list[int], sentence: Sentence, match: Match) -> bool:
    """Whether the entry is the missing subject of a predicate in the clue, or of the next one."""
    if "X" in (match.pattern.before, match.pattern.after, *match.pattern.inside):
        return False
    at = bisect_left(ends, sentence.starts[match.clue[0]] + 1)
    return at < len(ends) and ends[at] <= sentence.ends[min(match.clue[1] + 3, len(sentence) - 1)]


def _find_slots(tokens: Tokens, unit: Mapping[str, Any]) -> Tagged | None:
    text, value = tokens.words.text, unit.get("value")
    if (
        unit.get("type") not in TYPES
        or not isinstance(value, str)
        or not value
        or value not in text
    ):
        raise ValueError(
            f"The description {unit!r:.120} is not usable. Give it a value that is in the text, "
            f"and a type from: {', '.join(TYPES)}."
        )
    start = text.rindex(value)
    first, last = next(one for one in tokens.bounds if start < tokens.words.ends[one[1] - 1])
    sentence = select(tokens.words, main_tokens(tokens.words, first, last))

    def span(at: int, words: str) -> Span:
        return bisect_left(sentence.starts, at), bisect_left(sentence.starts, at + len(words))

    title = unit.get("v_title") or unit.get("title") or ""
    at = text.lower().find(title.lower(), tokens.words.starts[first], tokens.words.ends[last - 1])
    found = Tagged(
        sentence, unit["type"], span(at, title) if at >= 0 else (0, 0), span(start, value)
    )
    return found if found.value[0] < found.value[1] else None
