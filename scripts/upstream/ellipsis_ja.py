"""Convert Kyoto University's Wikipedia Annotated Corpus to the rows of `roleyner.Articles.v1`.

Its KNP format gives each basic phrase a line that starts with "+", and holds the phrase's head
and its relations to other phrases. A line for each of the phrase's morphemes follows.
"""

import re
from dataclasses import dataclass, field

from .sources import Files, Row, to_json_lines

ROLES = {"ガ": "subject", "ヲ": "object"}
# The relations between two mentions of one thing
COREFERENCE = "=", "=構"
PHRASE = re.compile(r"\+ (-?\d+)[DPAI]\b")
BUNSETSU = re.compile(r"\* -?\d+[DPAI]\b")
RELATION = re.compile(
    r'<rel type="([^"]+)"(?: mode="[^"]*")? target=".*?"(?: sid="(.*?)" id="(\d+)")?/>'
)
# A sentence's id, and a phrase's number in that sentence
Key = tuple[str, int]


@dataclass
class Phrase:
    """A basic phrase. A relation to something outside the text has None as its target."""

    key: Key
    head: Key
    relations: list[tuple[str, Key | None]]
    # The corpus cuts asides in brackets out of their sentences, and lists them separately.
    is_aside: bool
    text: str = ""
    conjugates: bool = False
    particles: list[str] = field(default_factory=list)


def read_phrases(content: str) -> dict[Key, Phrase]:
    """Read the basic phrases of one article in KNP format, in order."""
    phrases: dict[Key, Phrase] = {}
    sentence, is_aside, number = "", False, 0
    for line in re.split(r"\r?\n", content):
        if line.startswith("# S-ID:"):
            sentence, is_aside, number = line.split()[1][len("S-ID:") :], "括弧始" in line, 0
        elif start := PHRASE.match(line):
            relations = [
                (kind, (target, int(index)) if target else None)
                for kind, target, index in RELATION.findall(line)
            ]
            phrase = Phrase((sentence, number), (sentence, int(start[1])), relations, is_aside)
            phrases[phrase.key] = phrase
            number += 1
        elif phrases and line not in ("", "EOS") and not BUNSETSU.match(line):
            form, _, _, part_of_speech, _, _, _, conjugation, *_ = line.split(" ")
            phrase.text += form
            phrase.conjugates |= conjugation != "*"
            if part_of_speech == "助詞":
                phrase.particles.append(form)
    return phrases


def find_mentions(topic: Phrase, phrases: dict[Key, Phrase]) -> set[Key]:
    """Find the topic and every phrase that a chain of coreference links joins to it."""
    links = [
        {phrase.key, target}
        for phrase in phrases.values()
        for kind, target in phrase.relations
        if kind in COREFERENCE and target in phrases
    ]
    mentions = {topic.key}
    while new := {key for link in links if link & mentions for key in link} - mentions:
        mentions |= new
    return mentions


def find_omitted_role(predicate: Phrase, mentions: list[Phrase]) -> str | None:
    """Return the role that a mention has for a predicate, unless the parse links the two."""
    for case, role in ROLES.items():
        fillers = [one for one in mentions if (case, one.key) in predicate.relations]
        linked = any(one.head == predicate.key or predicate.head == one.key for one in fillers)
        if fillers and not linked:
            return role
    return None


def convert_article(name: str, content: str) -> Row | None:
    """Convert one article, with its lead's topic as the title. Return None if there is none."""
    phrases = read_phrases(content)
    body = [phrase for phrase in phrases.values() if not phrase.is_aside]
    topic = next((phrase for phrase in body if "は" in phrase.particles), None)
    if topic is None or topic.key[0] != body[0].key[0]:
        return None
    mentions = [phrases[key] for key in find_mentions(topic, phrases)]
    title, text, predicates = "", "", []
    for phrase in body:
        start, text = len(text), text + phrase.text
        if phrase is topic:
            title = re.sub("と?は、?$", "", text)
        # Verbal nouns have arguments too, but do not conjugate.
        if phrase.conjugates and any(kind in ROLES for kind, _ in phrase.relations):
            role = find_omitted_role(phrase, mentions)
            predicates.append({"start": start, "end": len(text), "role": role})
    return {"id": name, "title": title, "text": text, "predicates": predicates}


def convert(files: Files) -> Files:
    """Convert the articles that train.id and dev.id list."""
    results = {}
    for split in "train", "dev":
        names = sorted(files[f"{split}.id"].decode().split())
        rows = (convert_article(name, files[f"{name}.knp"].decode()) for name in names)
        results[f"{split}.jsonl"] = to_json_lines(filter(None, rows))
    return results
