from support import tagged_lines

from spacy_roleyner.corpus.peoples_daily import parse_tokens
from spacy_roleyner.zh.name_swaps import with_swapped_names


def test_new_clauses_have_names_that_run_into_words():
    samples = [parse_tokens(line.split()[1:]) for line in tagged_lines()]
    extended = list(with_swapped_names(samples))
    assert [sample for sample in extended if sample.tags] == samples
    added = [sample for sample in extended if not sample.tags]
    assert any("平等着" in sample.text for sample in added)
    for sample in added:
        assert "".join(sample.text[start:end] for start, end in sample.words) == sample.text
        assert {one[:2] for one in sample.entities if one[2] == "PERSON"} <= set(sample.words)
