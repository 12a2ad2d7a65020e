"""Gather Korean name lists: `ko_names.py ASSETS OUTPUT`."""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy_roleyner.corpus.wikipedia import Article, read_articles
from spacy_roleyner.io.reading import read_lines
from spacy_roleyner.io.writing import write_file

# Wikidata's classes of real and fictional people
PEOPLE = "Q5", "Q15632617"
NAME = re.compile("[가-힣]{2,12}")
# The noun that ends a definition
DEFINED_AS = re.compile(r"([가-힣]+?)(?:이다|다|이며|이자|으로|로)[.,]")


def titles(articles: list[Article]) -> dict[str, str]:
    """Each title, and the last syllable of what its lead calls it."""
    tags = {}
    for article in (article for article in articles if article.paragraphs):
        if defined := DEFINED_AS.search(article.paragraphs[0]):
            tags[article.title.partition(" (")[0].replace(" ", "")] = f"lead-{defined[1][-1]}"
    return tags


def kiwi_names(path: Path) -> Iterator[tuple[str, str]]:
    for _, line in read_lines(path):
        if "\t" in line and not line.startswith("#"):
            yield line.partition("\t")[0], line.split()[-1]


def write(path: Path, lines: Iterable[str]) -> None:
    kept = sorted({line for line in lines if NAME.fullmatch(line.partition(" ")[0])})
    write_file(path, "".join(f"{line}\n" for line in kept).encode())


def main(assets: Path, output: Path) -> None:
    articles = list(read_articles(assets / "kowiki"))
    kiwi = list(kiwi_names(assets / "gazetteers-ko/kiwi/multi.dict"))
    tags = {name.replace(" ", ""): kind for name, kind in kiwi if kind not in PEOPLE}
    tags |= titles(articles)
    write(output / "tagged.txt", (f"{name} 1 {tag}" for name, tag in tags.items()))
    write(
        output / "persons.txt",
        (one for name, kind in kiwi if kind in PEOPLE for one in name.split()),
    )
    for name, pattern in [("places", "Place*.csv"), ("groups", "Group.csv")]:
        paths = (assets / "gazetteers-ko/mecab-ko-dic").glob(pattern)
        write(
            output / f"{name}.txt", (line.split(",")[0] for p in paths for _, line in read_lines(p))
        )


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
