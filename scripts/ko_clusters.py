"""Cluster Korean words by their contexts in Wikipedia: `ko_clusters.py ARTICLES OUTPUT`.

The words are morphemes, and also the stems of spaced words, since MeCab breaks up many names.
"""

import re
import sys
from array import array
from collections import defaultdict
from itertools import count
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from spacy_roleyner.corpus.wikipedia import read_articles
from spacy_roleyner.io.writing import write_file
from spacy_roleyner.ko.morphemes import analyze
from spacy_roleyner.learning.vectors import mutual_information, normalize, randomized_svd

RAREST_WORD, RAREST_CONTEXT, DIMENSIONS = 3, 20, 128
# The bits that `KoreanEvidence` gives to each clustering
BITS = 6, 8, 10
HANGUL = re.compile("[가-힣]+")


def count_contexts(folder: Path) -> tuple[list[str], sparse.csr_array]:
    """The two morphemes on each side of each word."""
    numbers: dict[str, int] = defaultdict(count().__next__)
    stream, stems = array("i"), array("i")
    for text in (one for article in read_articles(folder) for one in article.paragraphs):
        analysis = analyze(text)
        offsets, first, base = analysis.offsets.tolist(), 0, len(stream) + 2
        stream.extend([numbers[""]] * 2)
        for i, ((start, end), tag) in enumerate(zip(offsets, analysis.tags, strict=True)):
            stream.append(numbers[tag if tag == "SN" else text[start:end]])
            if tag[0] in "JES" or tag.startswith("VC") or (i and offsets[i - 1][1] < start):
                if i - first > 1 and analysis.tags[i - 1][0] == "N":
                    stem = text[offsets[first][0] : offsets[i - 1][1]]
                    stems.extend([numbers[stem], base + first, base + i - 1])
                first = i + (tag[0] in "JES" or tag.startswith("VC"))
    tokens = np.array([*stream, numbers[""], numbers[""]])
    inner = np.arange(2, len(stream))
    words, firsts, lasts = np.hstack([[tokens[inner], inner, inner], np.reshape(stems, (-1, 3)).T])
    contexts = np.bincount(tokens, minlength=len(numbers)) >= RAREST_CONTEXT
    sides = [
        sparse.csr_array(
            (np.full(len(words), weight, np.float32), (words, tokens[at])), (len(numbers),) * 2
        )[:, contexts]
        for at, weight in [(firsts - 2, 0.5), (firsts - 1, 1), (lasts + 1, 1), (lasts + 2, 1)]
    ]
    kept = np.bincount(words) >= RAREST_WORD
    kept &= [bool(HANGUL.fullmatch(word)) for word in numbers]
    return [w for w, keep in zip(numbers, kept, strict=True) if keep], sparse.hstack(sides, "csr")[
        kept
    ]


def embed(counts: sparse.csr_array) -> NDArray[np.float32]:
    matrix = mutual_information(counts)
    # Without this, the few frequent words would decide the dimensions.
    matrix = sparse.diags_array(1 / ((matrix * matrix).sum(axis=1) ** 0.35 + 1e-9)) @ matrix
    left, values = randomized_svd(matrix, DIMENSIONS + 16, 4, 0)
    return normalize(left[:, 1:DIMENSIONS] * values[1:DIMENSIONS] ** 0.5)


def cluster(
    vectors: NDArray[np.float32], weights: NDArray[np.float32], size: int
) -> NDArray[np.int64]:
    """Spherical k-means."""
    chosen = np.random.RandomState(0).choice(len(vectors), size, False, weights / weights.sum())
    centres = vectors[chosen]
    for _ in range(12):
        nearest = (vectors @ centres.T).argmax(axis=1)
        members = sparse.csr_array((weights, (nearest, range(len(vectors)))), (size, len(vectors)))
        centres = normalize(members @ vectors)
    return nearest


def main(folder: Path, output: Path) -> None:
    words, counts = count_contexts(folder)
    vectors, weights = embed(counts), np.log(counts.sum(axis=1, dtype=float) / RAREST_WORD) ** 2
    values = sum(cluster(vectors, weights, 2**b) << sum(BITS[:i]) for i, b in enumerate(BITS))
    lines = (f"{word} {value}\n" for word, value in zip(words, values, strict=True))
    write_file(output, "".join(lines).encode())


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
