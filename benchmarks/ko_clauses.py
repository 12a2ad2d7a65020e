"""Clauses and arguments from particles and endings, against a Korean treebank."""

import sys
from bisect import bisect_right
from itertools import accumulate
from pathlib import Path

from measures import compare, print_table

import spacy_roleyner
from spacy_roleyner.corpus.conllu import Row, read_sentences
from spacy_roleyner.ellipsis.korean import move_heads_last
from spacy_roleyner.kernels.clauses.phrases import Mark
from spacy_roleyner.pipeline.doc.phrases import read_phrases

PREDICATE = Mark.VERB | Mark.ADJECTIVE | Mark.COPULA
KINDS = "Predicates", "Subjects with 이/가", "Subjects with 은/는/도", "Objects"
Found = dict[str, set[tuple[int, int]]]


def gold_links(rows: list[Row]) -> Found:
    found: Found = {kind: set() for kind in KINDS}
    heads, relations = [row.head - 1 for row in rows], [row.relation.split(":")[0] for row in rows]
    move_heads_last(heads, relations)
    for i, row in enumerate(rows):
        tags = row.tag.split("+")
        if {"VV", "VA", "XSV", "XSA", "VCP", "VCN"} & {*tags} and tags[0] != "VX":
            found[KINDS[0]].add((i, i))
        if relations[i] == "nsubj" and tags[-1] in ("JKS", "JX"):
            found[KINDS[1 + (tags[-1] == "JX")]].add((i, heads[i]))
        elif relations[i] == "obj":
            found[KINDS[3]].add((i, heads[i]))
    return found


def main(path: Path = Path("assets/ud-korean/ko_gsd-ud-test.conllu")) -> None:
    nlp, golds, guesses = spacy_roleyner.load("ko"), [], []
    for sentence in read_sentences(path):
        words = [row.form + " " * row.spaced for row in sentence.rows]
        edges = list(accumulate(map(len, words)))
        links = read_phrases(nlp("".join(words)), "ko", "")[0].links()
        rows = [bisect_right(edges, end - 1) for _, end, _, _ in links]
        found: Found = {kind: set() for kind in KINDS}
        for row, (_, _, marks, head) in zip(rows, links, strict=True):
            if marks & PREDICATE:
                found[KINDS[0]].add((row, row))
            for kind, mark in zip(KINDS[1:], (Mark.SUBJECT, Mark.TOPIC, Mark.OBJECT), strict=True):
                if marks & mark and head >= 0:
                    found[kind].add((row, rows[head]))
        golds.append(gold_links(sentence.rows))
        guesses.append(found)
    table = []
    for kind in KINDS:
        score = compare((one[kind] for one in golds), (one[kind] for one in guesses))
        shares = score.precision, score.recall, score.fscore
        table.append([kind, score.tp + score.fn, *(100 * share for share in shares)])
    print_table(path.name, ["With the right predicate", "Gold", "P", "R", "F"], table)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
