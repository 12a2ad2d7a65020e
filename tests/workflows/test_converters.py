import json

import pytest
from upstream import ellipsis_ja, ellipsis_ko, questions
from workflows import samples


def convert(function, files):
    results = function({name: samples.encode(content) for name, content in files.items()})
    return {name: list(map(json.loads, lines.splitlines())) for name, lines in results.items()}


def roles(row):
    return [(row["text"][one["start"] : one["end"]], one["role"]) for one in row["predicates"]]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_wikiqa_lists_a_shared_document_once_and_keeps_its_quotes(line_end):
    found = convert(questions.convert_wikiqa, {"dev": samples.WIKIQA.replace("\n", line_end)})
    sentence = '"Zorb" is a word for a ball.'
    assert found["documents.jsonl"] == [
        {"id": "D1", "title": "Zorb", "text": f"{sentence}\nIt rolls."}
    ]
    assert [(row["id"], row["question"], row["answers"]) for row in found["questions.jsonl"]] == [
        ("Q1", "what is a zorb", [{"document": "D1", "sentence": sentence}]),
        ("Q2", "who sells zorbs", []),
    ]


def test_selqa_makes_a_document_of_each_section():
    found = convert(questions.convert_selqa, {"dev": samples.SELQA})
    assert found["documents.jsonl"] == [
        {"id": "s0", "title": "Zorb", "section": "Use", "text": "It rolls.\nIt floats."},
        {"id": "s1", "title": "Zorb", "section": "Cost", "text": "It is cheap."},
    ]
    assert found["questions.jsonl"][2] == {
        "id": "q2",
        "question": "Does it sink?",
        "answers": [{"document": "s0", "sentence": "It floats."}],
    }


def test_medquad_keeps_only_answers_with_a_text_and_a_concept():
    files = {"1_A/01": samples.MEDQUAD, "1_A/02": samples.MEDQUAD.replace("Zorb fever", "")}
    assert convert(questions.convert_medquad, files)["documents.jsonl"] == [
        {
            "id": "1_A/01#1",
            "title": "Zorb fever",
            "synonyms": ["ZF"],
            "broader": ["T019", "T047"],
            "attribute": "treatment",
            "text": "Rest.",
        }
    ]


def test_liveqa_joins_the_subject_and_message_of_odd_questions():
    assert convert(questions.convert_liveqa, {"all": samples.LIVEQA})["liveqa-questions.jsonl"] == [
        {
            "id": "1",
            "question": "zorb fever how do I cure it",
            "summary": "How is zorb fever cured?",
            "concepts": ["zorb fever"],
            "attributes": ["TREATMENT"],
        }
    ]


def test_japanese_text_leaves_out_asides_and_is_titled_by_its_topic():
    row = ellipsis_ja.convert_article("wiki1", samples.KNP)
    assert (row["title"], row["text"]) == ("ゾルブ", "ゾルブとは、転がる球。軽く+*\u3000投げる。")


def test_a_japanese_argument_is_omitted_unless_the_parse_links_it():
    row = ellipsis_ja.convert_article("wiki1", samples.KNP)
    assert roles(row) == [("転がる", None), ("軽く+*\u3000", "subject"), ("投げる。", "object")]


def test_japanese_splits_hold_the_listed_articles_that_have_a_topic():
    files = {"train.id": "a\nb\n", "dev.id": "c\n", "b.knp": samples.KNP.replace("は", "も")}
    files |= {f"{name}.knp": samples.KNP for name in ("a", "c", "unlisted")}
    found = convert(ellipsis_ja.convert, files)
    assert {name: [row["id"] for row in rows] for name, rows in found.items()} == {
        "train.jsonl": ["a"],
        "dev.jsonl": ["c"],
    }


@pytest.mark.parametrize("encoding", ["utf-8", "cp949"])
def test_a_korean_subject_is_the_title_or_refers_back_to_it(encoding):
    labels = json.dumps(samples.korean_labels(), ensure_ascii=False).encode(encoding)
    context = samples.make_zip({"1.json": json.dumps(samples.korean_lead())})
    files = {"task3_ZA/1.json": labels, "prev_paragraph.zip": context}
    (row,) = convert(ellipsis_ko.convert, files)["dev.jsonl"]
    assert (row["id"], row["title"]) == ("2", "조르브 섬")
    assert row["text"].splitlines() == [
        "조르브 섬(Zorb)은 바다의 섬이다.",
        "큰 섬이라고도 불린다. 먼 옛날에 생겼다. 깊다. 춥다.",
    ]
    assert roles(row) == [
        ("불린다.", "subject"),
        ("생겼다.", "subject"),
        ("깊다.", None),
        ("춥다.", None),
    ]


def test_korean_pages_need_an_even_id_a_lead_and_labels():
    files = {f"task3_ZA/{page}.json": json.dumps(samples.korean_labels(page)) for page in (2, 3, 4)}
    files["prev_paragraph/all.json"] = json.dumps([samples.korean_lead(one) for one in (2, 3, 6)])
    assert [row["id"] for row in convert(ellipsis_ko.convert, files)["dev.jsonl"]] == ["2"]


def test_unreadable_korean_context_costs_only_the_pages_that_need_it(capsys):
    lead = samples.korean_lead(4)
    lead["result"] = [{"text": lead["text"], "verbs": [{"word_id": 2, "ancestor": ["1-0"]}]}]
    files = {
        "task3_ZA/1.json": json.dumps(samples.korean_labels()),
        "task3_ZA/2.json": json.dumps(lead),
        "prev_paragraph/all.json": "[1]",
    }
    assert [row["id"] for row in convert(ellipsis_ko.convert, files)["dev.jsonl"]] == ["4"]
    assert "Cannot read prev_paragraph" in capsys.readouterr().out
