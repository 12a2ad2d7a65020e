import json
import re

import pytest
import spacy
from support import call, korean_examples, tagged_examples

from spacy_roleyner.corpus.offsets import read_offsets


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (
            "张华平等着你",
            [r"first +middle +last", r"\[PERSON \d\.\d\d +\]", r"\[张华平 +\] +\[等\]"],
        ),
        ("The muddy bank of the river", [r"\[bank\.n\.01\] +0\.\d\d +\w", r"\(bank\.n\.0\d\)"]),
        ("탁서온은 화가이다. 1972년에 졸업하였다.", [r"졸업하였다 +subject", "탁서온은 1972년에"]),
    ],
    ids=["zh", "en", "ko"],
)
def test_explain(tmp_path, text, shown):
    output = call("explain", f"{text} <script>\x1b", "--html", tmp_path / "a.html")
    assert [pattern for pattern in shown if not re.search(pattern, output)] == []
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<table>" in page
    assert not re.search("<script|src=|href=", page)
    assert "\x1b" not in output


@pytest.mark.parametrize(("lang", "examples"), [("zh", tagged_examples), ("ko", korean_examples)])
def test_one_command_trains_on_offsets(request, tmp_path, lang, examples):
    docs = [one.reference for one in examples(request.getfixturevalue(lang), 120)]
    rows = [
        {
            "text": doc.text,
            "entities": [[e.start_char, e.end_char, f"MY_{e.label_}"] for e in doc.ents],
        }
        for doc in docs
    ]
    corpus = tmp_path / "a.jsonl"
    corpus.write_text("\n".join(map(json.dumps, rows)))
    output = call("train", corpus, "--lang", lang, "--output", tmp_path / "mine", "--dev", corpus)
    assert float(re.search(r"All .* F +([\d.]+)", output)[1]) > 90
    assert "MY_PERSON" in [one.label_ for one in spacy.load(tmp_path / "mine")(docs[0].text).ents]


def test_offsets_as_other_tools_write_them(tmp_path):
    rows = [
        {"ents": [{"start": 0, "end": 2, "label": "A"}]},
        {"label": [[0, 3, "A"]]},
        {"spans": [[0, 9, "A"]]},
    ]
    (tmp_path / "a").write_text("\n".join(json.dumps(row | {"text": "가온 역"}) for row in rows))
    samples = read_offsets(tmp_path / "a")
    assert next(samples).entities == next(samples).entities == [(0, 2, "A")]
    with pytest.raises(ValueError, match=r"line 3: .* this text has 4"):
        next(samples)
