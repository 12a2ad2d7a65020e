"""Convert KAIST's labels of omitted subjects to the rows of `roleyner.Articles.v1`.

Each JSON file is a paragraph of Wikipedia, with its entities written as [A_name] or <A_name>. A
verb's `ancestor` names its omitted subject as "paragraph-entity", and an entity's names an earlier
mention of it in the same way.
"""

import io
import json
import re
import zipfile
from collections.abc import Iterator

from .sources import Files, Row, to_json_lines

# An entity's name, and the qualifier of its page's title
ENTITY = re.compile(r"[\[<]([^\[\]<>]+?)(?:_\([^()]*\))?[\]>]")
TOPIC = re.compile(r"[《〈]?(.+?)(?:[》〉]| ?\(| 또는 |[은는] )")


def read_paragraphs(files: Files) -> Iterator[Row]:
    """Yield the paragraphs in JSON files, and in the JSON files inside zip files."""
    for name, content in sorted(files.items()):
        if name.endswith(".zip"):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                names = [one for one in archive.namelist() if not one.startswith("__MACOSX")]
                yield from read_paragraphs({one: archive.read(one) for one in names})
        elif name.endswith(".json"):
            try:
                found = json.loads(content)
            except UnicodeDecodeError:
                found = json.loads(content.decode("cp949"))
            yield from found if isinstance(found, list) else found.get("paragraphs", [found])


def strip_marks(text: str) -> str:
    """Write each marked entity as a plain name."""
    return ENTITY.sub(lambda match: match[1].replace("_", " "), text)


def read_ancestors(item: Row) -> set[str]:
    """Return what a verb or an entity refers to, which the files give as a list or one string."""
    ancestors = item.get("ancestor") or []
    return {ancestors} if isinstance(ancestors, str) else set(ancestors)


def find_mentions(title: str, paragraphs: list[Row]) -> set[str]:
    """Find the entities that spell the title, or that refer back to one that does."""
    mentions: set[str] = set()
    for paragraph in paragraphs:
        for entity in paragraph.get("entities", []):
            if strip_marks(entity["keyword"]) == title or read_ancestors(entity) & mentions:
                mentions.add(f"{paragraph['pIdx']}-{entity['eIdx']}")
    return mentions


def find_predicates(paragraph: Row, mentions: set[str], offset: int) -> Iterator[Row]:
    """Yield the labelled verbs of a paragraph whose plain text starts at `offset`."""
    marked, position = paragraph["text"], 0
    for sentence in paragraph["result"]:
        position = marked.find(sentence["text"].strip(), position)
        if position < 0:
            return
        end = position + len(sentence["text"].strip())
        words = list(re.compile(r"\S+").finditer(marked, position, end))
        for verb in (one for one in sentence["verbs"] if one["word_id"] < len(words)):
            word = words[verb["word_id"]]
            yield {
                "start": offset + len(strip_marks(marked[: word.start()])),
                "end": offset + len(strip_marks(marked[: word.end()])),
                "role": "subject" if read_ancestors(verb) & mentions else None,
            }
        position = end


def convert_page(page: int, paragraphs: list[Row]) -> Row | None:
    """Join a page's paragraphs. Return None if it lacks a lead with a topic, or labelled verbs."""
    texts = [strip_marks(one["text"]) for one in paragraphs]
    topic = TOPIC.match(texts[0])
    if int(paragraphs[0]["pIdx"]) > 1 or not topic:
        return None
    mentions = find_mentions(topic[1], paragraphs)
    predicates: list[Row] = []
    offset = 0
    for paragraph, text in zip(paragraphs, texts, strict=True):
        if "result" in paragraph:
            predicates += find_predicates(paragraph, mentions, offset)
        offset += len(text) + 1
    row = {"id": str(page), "title": topic[1], "text": "\n".join(texts), "predicates": predicates}
    return row if predicates else None


def read_context(files: Files) -> list[Row]:
    """Read the unlabelled earlier paragraphs. Upstream does not describe them, so allow failure."""
    try:
        return [
            {key: one[key] for key in ("wikiPageId", "pIdx")}
            | {"text": one.get("text") or one["entityTagged"], "entities": one.get("entities", [])}
            for one in read_paragraphs(files)
        ]
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        print(f"Cannot read prev_paragraph ({error!r}), so pages that need it are left out.")
        return []


def convert(files: Files) -> Files:
    """Convert the pages with even ids, with their earlier paragraphs as context."""
    labelled = {name: content for name, content in files.items() if name.startswith("task3_ZA")}
    context = read_context({name: files[name] for name in files.keys() - labelled.keys()})
    pages: dict[int, dict[int, Row]] = {}
    # A labelled paragraph replaces an unlabelled copy of itself.
    for paragraph in [*context, *read_paragraphs(labelled)]:
        pages.setdefault(int(paragraph["wikiPageId"]), {})[int(paragraph["pIdx"])] = paragraph
    rows = (
        convert_page(page, [found[number] for number in sorted(found)])
        for page, found in sorted(pages.items())
        if page % 2 == 0
    )
    return {"dev.jsonl": to_json_lines(filter(None, rows))}
