"""roleyner_ellipsis in Korean, and in Japanese if the workflow ja-ellipsis has run."""

import statistics
import time
from pathlib import Path
from typing import Any

import numpy as np
import spacy
from measures import print_table
from spacy.language import Language

import spacy_roleyner
from spacy_roleyner.corpus.ellipses import LabelledArticle, read_labelled_articles
from spacy_roleyner.ellipsis.articles import drop_qualifier
from spacy_roleyner.pipeline.components.ellipsis import make_ellipsis_example
from spacy_roleyner.pipeline.scoring import found_roles

# The rows of the paper's Tables 2, 4, 6 and 7
DECIDERS = {
    "CF": ["case_frames"],
    "ASC": ["sense_class"],
    "ME": ["maxent"],
    "ASC_CF": ["sense_class", "case_frames"],
    "ASC_ME": ["sense_class", "maxent"],
    "ASC_CF_ME": ["sense_class", "case_frames", "maxent"],
}
# Each article's gold and found roles
Pairs = list[list[tuple[str | None, str | None]]]


def find(nlp: Language, articles: list[LabelledArticle]) -> Pairs:
    examples = [make_ellipsis_example(nlp, article) for article in articles]
    for example, doc in zip(examples, nlp.pipe(one.predicted for one in examples), strict=True):
        example.predicted = doc
    return [found_roles(example) for example in examples]


def count(pairs: Pairs, roles: tuple[str, ...] = ("subject", "object")) -> np.ndarray:
    """For each article: how many are right, found and wanted."""
    rows = [[(a == b and a in roles, b in roles, a in roles) for a, b in one] for one in pairs]
    return np.array([np.sum(one, axis=0) if one else [0, 0, 0] for one in rows])


def f_score(counts: np.ndarray) -> Any:
    right, found, wanted = counts.sum(axis=-2).T
    return 200 * right / np.maximum(found + wanted, 1)


def print_scores(title: str, systems: dict[str, Pairs]) -> None:
    first = next(iter(systems.values()))
    everywhere = [[(gold, "subject") for gold, _ in one] for one in first]
    draws = np.random.RandomState(0).randint(len(first), size=(2000, len(first)))
    rows = []
    for name, pairs in {"Everywhere": everywhere, **systems}.items():
        counts = count(pairs)
        right, found, wanted = counts.sum(axis=0)
        interval = np.percentile(f_score(counts[draws]), [2.5, 97.5])
        gain = np.percentile(
            f_score(counts[draws]) - f_score(count(everywhere)[draws]), [2.5, 97.5]
        )
        rows.append(
            [
                *(name, 100 * right / wanted, 100 * right / max(found, 1), f_score(counts)),
                *("{:.1f} to {:.1f}".format(*ends) for ends in (interval, gain)),
                *(f_score(count(pairs, (role,))) for role in ("subject", "object")),
            ]
        )
    header = ["System", "R", "P", "F", "95% interval", "Gain on everywhere", "Subjects", "Objects"]
    print_table(f"{title}: {sum(map(len, first))} predicates", header, rows)


def compare_models(title: str, nlp: Language, path: str) -> None:
    articles = list(read_labelled_articles(Path(path)))
    tables = nlp.get_pipe("roleyner_ellipsis").to_bytes()
    systems = {}
    for name, deciders in DECIDERS.items():
        model = {"@misc": "roleyner.HybridDecider.v1", "deciders": deciders}
        nlp.replace_pipe("roleyner_ellipsis", "roleyner_ellipsis", config={"model": model})
        nlp.get_pipe("roleyner_ellipsis").from_bytes(tables)
        systems[name] = find(nlp, articles)
    nlp.replace_pipe("roleyner_ellipsis", "roleyner_ellipsis").from_bytes(tables)
    systems["Default"] = find(nlp, articles)
    if nlp.lang == "ko":
        systems["Default, no title given"] = find(nlp, [one._replace(title="") for one in articles])
        with nlp.select_pipes(disable="roleyner_ner"):
            systems["Default, no entities"] = find(nlp, articles)
    print_scores(title, systems)


def print_agreement() -> None:
    first, second = (
        {
            (line.split()[0], item[:-2]): item[-1].replace("x", "n")
            for line in Path(f"labels/{name}.tsv").read_text().splitlines()
            for item in line.split()[1:]
        }
        for name in ("ellipsis-ko", "ellipsis-ko-second")
    )
    ours, theirs = np.array([(first[key], label) for key, label in second.items()]).T
    same = (ours == theirs).mean()
    chance = sum((ours == label).mean() * (theirs == label).mean() for label in "son")
    row = [len(second), 100 * same, f"{(same - chance) / (1 - chance):.2f}"]
    print_table("Labelled twice", ["Predicates", "Agreement", "Cohen's kappa"], [row])


def print_speed(nlp: Language, texts: dict[str, list[str]]) -> None:
    pipe, rows = nlp.get_pipe("roleyner_ellipsis"), []
    for name, batch in texts.items():
        shares = []
        for _ in range(7):
            start = time.perf_counter()
            docs = list(nlp.pipe(batch, disable=[pipe.name]))
            middle = time.perf_counter()
            list(pipe.pipe(docs))
            shares.append((time.perf_counter() - middle) / (middle - start))
        rows.append([name, f"{statistics.median(shares):.2f}"])
    print_table("Speed", ["Texts", 'Time added, as a share of load("ko")'], rows)


def main() -> None:
    nlp = spacy_roleyner.load("ko")
    nlp.add_pipe("roleyner_ellipsis")
    compare_models("ellipsis-ko", nlp, "assets/ellipsis-ko/dev.jsonl")
    compare_models("Held-out model labels", nlp, "corpus/ko-ellipsis/held-out.jsonl")
    print_agreement()
    articles = list(read_labelled_articles(Path("corpus/ko-ellipsis/articles.jsonl")))[::40]
    inferred = [nlp(one.text[:1000])._.entry_word or "" for one in articles]
    same = [drop_qualifier(one.title) == word for one, word in zip(articles, inferred, strict=True)]
    row = [len(articles), 100 * np.mean(list(map(bool, inferred))), 100 * np.mean(same)]
    print_table("Entry words from the lead", ["Articles", "Inferred", "Equal to the title"], [row])
    stubs = read_labelled_articles(Path("assets/ellipsis-ko/dev.jsonl"))
    texts = {"Whole articles": [one.text for one in articles], "Stubs": [one.text for one in stubs]}
    print_speed(nlp, texts | {"First 60 characters": [one.text[:60] for one in articles]})
    if Path("training/ja-ellipsis").exists():
        japanese = spacy.load("training/ja-ellipsis")
        compare_models("ellipsis-ja", japanese, "assets/ellipsis-ja/dev.jsonl")


if __name__ == "__main__":
    main()
