"""Convert the question sets to JSON Lines, with documents in the rows of `roleyner index`."""

import csv
import io
import json
from collections.abc import Iterator
from xml.etree import ElementTree

from .sources import Files, Row, to_json_lines


def convert_wikiqa(files: Files) -> Files:
    """Convert WikiQA's table, which has a row for each question and candidate sentence."""
    (content,) = files.values()
    titles: dict[str, str] = {}
    sentences: dict[str, dict[str, str]] = {}
    questions: dict[str, Row] = {}
    table = io.StringIO(content.decode(), newline="")
    for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
        document, key = row["DocumentID"], row["QuestionID"]
        titles[document] = row["DocumentTitle"]
        # A document is repeated for each question that is asked of it.
        sentences.setdefault(document, {})[row["SentenceID"]] = row["Sentence"]
        questions.setdefault(key, {"id": key, "question": row["Question"], "answers": []})
        if int(row["Label"]):
            questions[key]["answers"].append({"document": document, "sentence": row["Sentence"]})
    documents = (
        {"id": key, "title": title, "text": "\n".join(sentences[key].values())}
        for key, title in titles.items()
    )
    return {
        "documents.jsonl": to_json_lines(documents),
        "questions.jsonl": to_json_lines(questions.values()),
    }


def convert_selqa(files: Files) -> Files:
    """Convert SelQA's list of questions. Each section of an article becomes one document."""
    (content,) = files.values()
    documents: dict[tuple[str, str, str], Row] = {}
    questions = []
    for number, row in enumerate(json.loads(content)):
        title, section, text = row["article"], row["section"], "\n".join(row["candidates"])
        new = {"id": f"s{len(documents)}", "title": title, "section": section, "text": text}
        key = documents.setdefault((title, section, text), new)["id"]
        answers = [{"document": key, "sentence": row["candidates"][i]} for i in row["answers"]]
        questions.append({"id": f"q{number}", "question": row["question"], "answers": answers})
    return {
        "documents.jsonl": to_json_lines(documents.values()),
        "questions.jsonl": to_json_lines(questions),
    }


def read_medquad_answers(name: str, content: bytes) -> Iterator[Row]:
    """Yield the answers in one of MedQuAD's files, each with its question's type as attribute.

    Some files name no concept, and some collections have their answers removed. They give nothing.
    """
    root = ElementTree.fromstring(content)
    title = root.findtext("Focus", "").strip()
    for number, pair in enumerate(root.iter("QAPair")):
        if title and (text := pair.findtext("Answer", "").strip()):
            yield {
                "id": f"{name}#{number}",
                "title": title,
                "synonyms": [one.text for one in root.iter("Synonym") if one.text],
                "broader": sorted({one.text for one in root.iter("SemanticType") if one.text}),
                "attribute": pair.findall("Question")[0].attrib["qtype"],
                "text": text,
            }


def convert_medquad(files: Files) -> Files:
    """Convert MedQuAD's answers. Its questions come from templates, and are left out."""
    rows = (row for name in sorted(files) for row in read_medquad_answers(name, files[name]))
    return {"documents.jsonl": to_json_lines(rows)}


def convert_liveqa(files: Files) -> Files:
    """Convert the odd-numbered questions of LiveQA's medical task, with their concepts."""
    (content,) = files.values()
    rows = []
    for question in ElementTree.fromstring(content).iter("NLM-QUESTION"):
        number = question.attrib["qid"].lstrip("TQ")
        if int(number) % 2:
            parts = (question.findtext(f".//{tag}", "") for tag in ("SUBJECT", "MESSAGE"))
            rows.append(
                {
                    "id": number,
                    "question": " ".join(" ".join(parts).split()),
                    "summary": question.findtext("NLM-Summary", ""),
                    "concepts": [one.text for one in question.iter("FOCUS") if one.text],
                    "attributes": [one.text for one in question.iter("TYPE") if one.text],
                }
            )
    return {"liveqa-questions.jsonl": to_json_lines(rows)}
