"""Tables 6, 7 and 9 of Zhang et al. again: trained on days 1 to 25, and scored on 26 to 28."""

from dataclasses import replace

from measures import entity_f1s, find_entities, print_table, score_labels, train
from zh_corpora import LABELS, paper_pipeline, peoples_daily, word_f1

from spacy_roleyner import ChineseAnalyzer
from spacy_roleyner.models import Entity, Sample
from spacy_roleyner.zh.paper.role_sets import ROLE_SETS

# The paper's precision, recall and F1 for persons, places and organizations
TABLE_6 = "58.4 / 96.7 / 72.8", "67.5 / 99.5 / 80.6", "67.7 / 71.9 / 69.8"
TABLE_7_UNLISTED = "95.2 / 96.5 / 95.8", "71.8 / 74.7 / 73.2", "66.1 / 81.8 / 73.1"
TABLE_7_ALL = "95.5 / 95.7 / 95.6", "92.6 / 95.4 / 94.0", "75.8 / 88.4 / 81.6"
# The number of role sets in use, and the paper's three F1s and its share of right words
TABLE_9 = {
    "BASE": (0, [27.9, 83.7, 51.1, 96.6]),
    "+PER": (2, [95.4, 83.8, 53.1, 98.0]),
    "+LOC": (4, [95.5, 85.5, 52.8, 98.1]),
    "+ORG": (5, [95.6, 94.0, 81.6, 98.4]),
}


def beside(samples: list[Sample], found: list[list[Entity]], paper: tuple[str, ...]) -> list[str]:
    scores = [score_labels(samples, found, [label]) for label in LABELS]
    ours = [
        f"{s.precision * 100:.1f} / {s.recall * 100:.1f} / {s.fscore * 100:.1f}" for s in scores
    ]
    return [f"{one} ({theirs})" for one, theirs in zip(ours, paper, strict=True)]


def main() -> None:
    training, dev = peoples_daily(1, 25), peoples_daily(26, 28)
    nlp = paper_pipeline()
    print(f"Trained in {train(nlp, training):.0f} s")
    decided = find_entities(nlp, dev)
    proposed = [[tuple(row[:3]) for row in nlp(one.text)._.entity_candidates] for one in dev]
    listed = {one.text[start:end] for one in training for start, end in one.words}

    def unlisted(sample: Sample, entities: list[Entity]) -> list[Entity]:
        return [one for one in entities if sample.text[one[0] : one[1]] not in listed]

    unlisted_dev = [replace(one, entities=unlisted(one, one.entities)) for one in dev]
    unlisted_found = list(map(unlisted, dev, decided))
    print_table(
        "Precision / recall / F1, with the paper's in brackets",
        ["", *LABELS],
        [
            ["Table 6: all candidates, no re-ranker", *beside(dev, proposed, TABLE_6)],
            ["Table 7: unlisted names", *beside(unlisted_dev, unlisted_found, TABLE_7_UNLISTED)],
            ["Table 7: all names", *beside(dev, decided, TABLE_7_ALL)],
        ],
    )

    rows = []
    for case, (count, paper) in TABLE_9.items():
        partial = paper_pipeline(role_sets=list(ROLE_SETS)[:count]).from_bytes(nlp.to_bytes())
        micro, *ours = entity_f1s(dev, find_entities(partial, dev), LABELS)
        ours.append(word_f1(dev, map(ChineseAnalyzer(partial).cut, [one.text for one in dev])))
        rows.append([case, micro, *(f"{a:.1f} ({b})" for a, b in zip(ours, paper, strict=True))])
    print_table("Table 9: F1 as each role model is added", ["", "Entities", *LABELS, "Words"], rows)


if __name__ == "__main__":
    main()
