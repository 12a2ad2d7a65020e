"""What the first release gave: how a result is recorded, read and compared."""

import json
import unicodedata
from pathlib import Path

from spacy_roleyner import ChineseAnalyzer

FIXTURES = Path(__file__).parent.parent / "formats" / "release-1"
# Recorded numbers have four decimals, and processors may round sums differently.
TOLERANCE = 5e-4

_ANSWER = "document title sentence start end type attribute score before after".split()
_CONCEPT = "title attributes broader narrower siblings".split()
_BLOCKS = {
    "zh": [(0x21, 0x52F), (0x2010, 0x9FA5), (0xF900, 0xFFEE), (0x1D400, 0x2FA1D)],
    "ko": [(0x21, 0x52F), (0x2010, 0x33FF), (0xF900, 0xFFEE)],
}


def read_rows(name):
    with (FIXTURES / f"{name}.jsonl").open(encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def plain(value):
    """As it is after a trip through a file."""
    return json.loads(json.dumps(value), parse_float=lambda number: round(float(number), 4))


def matches(found, recorded):
    """Whether all that was recorded still holds. A dict may have gained keys."""
    if isinstance(recorded, dict):
        return isinstance(found, dict) and all(
            key in found and matches(found[key], value) for key, value in recorded.items()
        )
    if isinstance(recorded, list):
        is_as_long = isinstance(found, list) and len(found) == len(recorded)
        return is_as_long and all(map(matches, found, recorded))
    if isinstance(recorded, float) and isinstance(found, int | float):
        return abs(found - recorded) <= TOLERANCE
    return found == recorded


def changes(inputs, found, recorded):
    """The input, the field, the old value and the new one, wherever they differ."""
    return [
        (given, key, value, new.get(key))
        for given, new, old in zip(inputs, found, recorded, strict=True)
        for key, value in old.items()
        if not matches(new.get(key), value)
    ]


def _start(nlp, row):
    if "title" not in row:
        return row["text"]
    doc = nlp.make_doc(row["text"])
    doc._.entry_word, doc._.entry_class = row["title"], row.get("entry_class")
    return doc


def _describe(doc):
    """Everything that is set on a Doc."""
    row = {
        "words": "|".join(token.text_with_ws for token in doc),
        "entities": [[s.start_char, s.end_char, s.label_, s._.entity_score] for s in doc.ents],
    }
    for name in "tag", "pos", "lemma":
        if len(doc) and doc.has_annotation(name.upper()):
            row[name] = "|".join(getattr(token, f"{name}_") for token in doc)
    if len(doc) > 1 and doc.has_annotation("SENT_START"):
        row["sentences"] = [sentence.start_char for sentence in doc.sents]
    if "senses" in doc.spans:
        row["senses"] = [[span.start, span.end, span.kb_id_] for span in doc.spans["senses"]]
        row["relatives"] = [[t.i, t._.sense, t._.synset, t._.relative] for t in doc if t._.sense]
    for name in "entity_candidates entry_word entry_class ellipses restored_text".split():
        if doc._.get(name) is not None:
            row[name] = doc._.get(name)
    if doc._.descriptions is not None:
        row["descriptions"] = doc._.descriptions
    return row


def annotate(nlp, rows):
    """The result of a saved pipeline for each row of texts."""
    results = [_describe(doc) for doc in nlp.pipe(_start(nlp, row) for row in rows)]
    if "roleyner_reranker" in nlp.pipe_names:
        analyzer = ChineseAnalyzer(nlp)
        for row, result in zip(rows, results, strict=True):
            analysis = analyzer.analyze(row["text"])
            result["analyzer"] = ["|".join(analysis.words), analysis.entities]
            with nlp.select_pipes(enable="roleyner_ner"):
                alone = _describe(nlp(row["text"]))
            result["without_reranker"] = [alone["words"], alone["entities"]]
    return plain(results)


def answer(index, rows):
    """The answers to each row of questions, and the concept that it names."""
    results = []
    for row in rows:
        answers, concept = index.ask(row["question"]), index.concept(row["question"])
        results.append(
            {
                "answers": [{name: getattr(one, name) for name in _ANSWER} for one in answers],
                "concept": concept and {name: getattr(concept, name) for name in _CONCEPT},
            }
        )
    return plain(results)


def character_runs(lang):
    """Letters, digits and signs in order, as far as Unicode 3.2, which every Python agrees on."""
    characters = [
        chr(code)
        for first, last in _BLOCKS[lang]
        for code in range(first, last + 1)
        if unicodedata.ucd_3_2_0.category(chr(code))[0] in "LNPS"
    ]
    return ["".join(characters[start : start + 64]) for start in range(0, len(characters), 64)]


def unmatched_runs(nlp):
    """A saved dictionary holds each run as it was folded, so any other fold misses one."""
    runs = character_runs(nlp.lang)
    return [doc.text for doc in nlp.pipe(runs) if [one.text for one in doc.ents] != [doc.text]]
