"""The inventory of sense classes, induced from the lead sentences of articles."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from spacy.strings import get_string_id

from ..io.storage import get_array, get_strings
from ..kernels.clauses.facts import describe
from ..learning.tags import usual_values
from ..models import State
from .articles import Article, Clauses

OTHER = "OTHER"
_MOST_CLASSES = 150
# A noun or a label needs this many leads to be a class.
_FEWEST_LEADS = 8
# A noun joins the class of an entity label that this share of its entries have.
_LABEL_SHARE = 0.6


def _short_id(string: str) -> int:
    return get_string_id(string) & 0xFFFFFFFF


def induce_classes(articles: Sequence[Article], labels: Mapping[int, str]) -> State:
    """Induce sense classes from the head nouns of the articles' leads, and return a state.

    `labels` gives the name for the id of each entity label. A noun whose entries mostly have one
    label joins that label's class.
    """
    leads = [one for one in articles if one.lead.topic >= 0 and one.lead.noun]
    nouns = {one.lead.noun_id: one.lead.noun for one in leads}
    pairs = [(one.lead.noun, labels.get(one.lead.label, OTHER)) for one in leads]
    merged = {noun: one for noun, one in usual_values(pairs, _LABEL_SHARE).items() if one != OTHER}
    counts = Counter(merged.get(noun, noun) for noun, _ in pairs)
    # Classes that the user set are kept, however rare.
    chosen = {one.entry_class for one in articles if one.entry_class}
    common = {name for name, count in counts.most_common(_MOST_CLASSES) if count >= _FEWEST_LEADS}
    names = sorted({OTHER, *chosen, *common})
    found = {_short_id(name): name for name in names}
    found |= {noun_id: merged.get(noun, noun) for noun_id, noun in nouns.items()}
    # An entry's own word has its class wherever it is an argument.
    found = {_short_id(one.entry_word): found[one.lead.noun_id] for one in leads} | found
    numbers = {name: number for number, name in enumerate(names, 1)}
    kept = sorted((key, numbers[name]) for key, name in found.items() if name in numbers)
    keys, classes = np.array(kept, dtype=np.uint32).T
    return {"names": names, "nouns": keys.copy(), "classes": classes.copy()}


class SenseClasses:
    """The sense classes, such as PERSON or 언어, and the nouns that belong to each.

    A class is numbered from 1, and 0 means that it is not known.
    """

    def __init__(self, state: State) -> None:
        self.names = tuple(get_strings(state, "names"))
        nouns = get_array(state, "nouns", np.uint32, None)
        classes = get_array(state, "classes", np.uint32, len(nouns))
        if OTHER not in self.names or classes.max(initial=0) > len(self.names):
            raise ValueError("the nouns do not fit the sense classes")
        self._classes = dict(zip(nouns.tolist(), classes.tolist(), strict=True))
        self._numbers = {name: number for number, name in enumerate(self.names, 1)}

    def of_noun(self, noun: str) -> str | None:
        """Return the name of a noun's class, or None if the noun is not known."""
        number = self._classes.get(_short_id(noun))
        return self.names[number - 1] if number else None

    def of_entry(self, article: Article) -> int:
        """Return the number of the entry's class, or 0 if it is not known.

        A class that was set on the article wins, and raises ValueError if there is no such class.
        Otherwise the lead's head noun decides, then its entity label, and then the entry word.
        """
        lead = article.lead
        if article.entry_class is None:
            found = self._classes.get(lead.noun_id) or self._classes.get(lead.label)
            found = found or self._classes.get(_short_id(article.entry_word))
            return found or (self._numbers[OTHER] if lead.topic >= 0 else 0)
        if article.entry_class not in self.names:
            raise ValueError(
                f"entry_class is {article.entry_class!r}, which the model does not know. Leave it "
                f"unset, or choose from: {', '.join(self.names)}."
            )
        return self._numbers[article.entry_class]

    def describe(self, article: Article, entry_class: int) -> Clauses:
        """Return a row of facts for each predicate, given the number of the entry's class.

        The facts that depend on case frames are left for `CaseFrames.match`.
        """
        lead, entry = article.lead, article.entry_word
        noun = lead.noun_id if lead.topic >= 0 else 0
        names = f"{entry} {lead.name[:200]}"
        return describe(article.phrases, entry, names, entry_class, noun, lead.topic, self._classes)
