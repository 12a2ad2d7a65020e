"""Turns a pattern's match into a descriptive index unit (Oh et al., 2.2)."""

from typing import Any, NamedTuple

from . import english, korean
from .concepts import taxonomy
from .patterns import Pattern
from .sentence import NOUNS, Sentence, Span, name_key

Unit = dict[str, Any]
_LONGEST_TITLE = 12  # In tokens
# A definition this long says how the thing differs from others of its kind.
_DIFFERENTIA = 3


class Match(NamedTuple):
    """Where a pattern matched a sentence, as ranges of the sentence's tokens."""

    pattern: Pattern
    clue: Span
    # The slots inside the clue, and the part of the clue that also belongs to the value
    inside: dict[str, Span]
    shared: Span | None


class UnitMaker:
    """Makes the units of one document from its matches, which must come in order.

    If no entry is given, the entry is what was last defined. With `filtered`, doubtful definitions
    are dropped.
    """

    def __init__(self, lang: str, entry: str, filtered: bool) -> None:
        self._lang, self._grammar = lang, english if lang == "en" else korean
        self._filtered, self._given = filtered, bool(entry)
        self._set_entry(entry)
        self._genus = ""

    def _set_entry(self, entry: str) -> None:
        key = name_key(entry)
        self._entry, self._keys = entry, {key, key + "s", key + "es"} if key else set()

    def make(self, sentence: Sentence, match: Match, restored: bool) -> Unit | None:
        """Return the unit for a match, or None if the match is negated or describes nothing.

        `restored` says that the entry word is the missing subject of the clue. A definition may
        change the entry for later calls.
        """
        if self._grammar.is_denied(sentence, match.clue):
            return None
        found, value = self._find_subject(sentence, match), self._find_value(sentence, match)
        subject = (0, 0) if restored else found
        if subject[0] == subject[1] and match.pattern.after == "X":
            return None
        title = self._title(sentence, subject)
        name = "" if self._means_entry(sentence, title) else sentence.spell(*title)
        if title[1] - title[0] > _LONGEST_TITLE or not (name or self._entry):
            return None
        if not sentence.content_words(*value) or (name and _is_no_name(sentence, title)):
            return None
        kind, genus = match.pattern.type, ""
        if kind == "DEFINITION":
            head = self._grammar.find_genus(sentence, value)
            genus = sentence.lemmas[head].lower() if head >= 0 else ""
            if self._filtered and not self._defines(sentence, match, subject, title, value, head):
                return None
        if not self._entry or (name and genus and not self._given):
            self._set_entry(name)
            name = self._genus = ""
        if not name and not self._genus:
            self._genus = genus
        named = self._title(sentence, found) if restored else title
        around = sorted({*range(*subject), *range(subject[0], match.clue[0])})
        limits = [i for i in around if not any(a <= i < b for a, b in (named, value))]
        return {
            "title": self._entry if self._given or not name else name,
            "type": kind,
            "value": sentence.spell(*value),
            "v_title": name if name and self._given else None,
            "pattern_id": match.pattern.id,
            "determin_word": [word for i in limits for word in sentence.content_words(i, i + 1)],
            "clue_word": sentence.content_words(*value),
            "genus": genus or None,
        }

    def _find_subject(self, sentence: Sentence, match: Match) -> Span:
        pattern, (first, last) = match.pattern, match.clue
        if "X" in match.inside:
            return match.inside["X"]
        if pattern.after == "X":
            return sentence.phrase_after(last, len(sentence))
        if pattern.before == "X" and self._lang == "ko":
            is_noun = sentence.tags[first].startswith(("J", "VC"))
            return sentence.phrase_before(first) if is_noun else (0, first)
        others = english.other_names(sentence, first) if self._lang == "en" and self._entry else ()
        named = (one for one in others if self._names_entry(sentence, one))
        return next(named, None) or self._grammar.find_subject(sentence, first)

    def _find_value(self, sentence: Sentence, match: Match) -> Span:
        first, last = match.clue
        if "Y" in match.inside:
            return match.inside["Y"]
        if match.pattern.after == "Y":
            return sentence.trim(match.shared[0] if match.shared else last, len(sentence))
        start = self._grammar.start_of_value(sentence, first)
        return sentence.trim(start, match.shared[1] if match.shared else first)

    def _title(self, sentence: Sentence, subject: Span) -> Span:
        """Return the range of tokens in the subject that names what is described.

        That is the entry, if it is a whole phrase in the subject, as in "prevents a cold".
        """
        start, end = subject
        if start == end:
            return subject
        phrase = (
            subject if self._names_entry(sentence, subject) else sentence.phrase_before(end, start)
        )
        while phrase[0] < phrase[1]:
            if self._names_entry(sentence, phrase):
                return phrase
            phrase = sentence.phrase_before(phrase[0], start)
        if sentence.tags[start] == "PRP$" or sentence.tags[start : start + 2] == ["NP", "JKG"]:
            return start, start + 1
        start, end = self._grammar.noun_of_clause(sentence, subject) or subject
        while start < end and sentence.lemmas[start].lower() in ("a", "an", "the", '"'):
            start += 1
        if end - start > 1 and self._lang == "en" and sentence.lemmas[start] in english.NAMES:
            start += sentence.pos[start + 1] != "ADP"
        return start, end - (start < end and sentence.lemmas[end - 1] == '"')

    def _names_entry(self, sentence: Sentence, phrase: Span) -> bool:
        spellings = sentence.spell(*phrase), "".join(sentence.lemmas[slice(*phrase)])
        return not self._keys.isdisjoint(map(name_key, spellings))

    def _means_entry(self, sentence: Sentence, title: Span) -> bool:
        lemmas = [lemma.lower() for lemma in sentence.lemmas[slice(*title)]]
        pointed = bool(lemmas) and lemmas[0] in self._grammar.PRONOUNS
        rest = " ".join(lemmas[pointed:])
        if rest in ("", self._genus, *self._grammar.NAMES) or self._names_entry(sentence, title):
            return True
        # A surname, or a full name
        words = {name_key(word) for word in self._entry.split()}
        spelled = {name_key(word) for word in sentence.spell(*title).split()}
        is_name = {*sentence.pos[slice(*title)]} == {"PROPN"}
        return (
            is_name and bool(words) and (spelled <= words or (len(words) > 1 and words <= spelled))
        )

    def _defines(
        self, sentence: Sentence, match: Match, subject: Span, title: Span, value: Span, head: int
    ) -> bool:
        """Return whether a definition passes the paper's filter.

        By that filter, "X is Y" defines X only if the concept network puts the two together.
        """
        if head < 0 or {*sentence.content_words(subject[0], title[0])} - self._grammar.NAMES:
            return False
        if sentence.content_words(title[1], subject[1]):
            return False
        follows_subject = self._lang == "en" and match.pattern.before == "X"
        if follows_subject and english.main_verb(sentence, match.clue[0])[1] < match.clue[0]:
            return False
        is_entry = self._means_entry(sentence, title)
        if is_entry and self._genus and not self._names_entry(sentence, title):
            # After its definition, "it is a ..." mostly remarks on the entry.
            return (
                sentence.lemmas[head].lower() == self._genus
                or self._is_a(self._entry, sentence, head) is True
            )
        specific = len(sentence.content_words(*value)) >= _DIFFERENTIA
        if taxonomy(self._lang).is_general(sentence.lemmas[head].lower()) and not specific:
            return False
        last = title[1] - 1
        if title[0] == title[1] or sentence.pos[last] not in NOUNS:
            return True
        if sentence.pos[last] == "PROPN" and self._lang == "en":
            # A name's sense is rarely that of the common noun.
            return True
        known = self._is_a(sentence.lemmas[last], sentence, head)
        is_lead = is_entry or not self._given
        return bool(known) or (is_lead and (specific or known is None))

    def _is_a(self, name: str, sentence: Sentence, head: int) -> bool | None:
        return taxonomy(self._lang).is_a(name, sentence.lemmas[head].lower())


def _is_no_name(sentence: Sentence, title: Span) -> bool:
    """Return whether a title is a clause or only function words, and so is not a name.

    Any other title passes, since the tagger may take a name for any other kind of word.
    """
    parts = sentence.pos[slice(*title)]
    opens_clause = len(parts) > 1 and parts[0] in ("ADP", "SCONJ", "CCONJ")
    return opens_clause or "PRON" in parts or "AUX" in parts or {*parts} <= {"DET", "PUNCT"}
