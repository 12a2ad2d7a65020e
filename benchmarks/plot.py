"""Draws docs/accuracy-speed.svg from the tables in the results pages."""

from pathlib import Path

import matplotlib.pyplot as plt

DOCS = Path("docs")
OURS, PEER = "#1b7f3b", "#777777"
# A page, its axes, and the cells of each point. A star marks ours.
PANELS = [
    (
        "chinese",
        "Chinese entities, F1",
        "Times jieba.posseg",
        [
            (label, ("Entity F1", row), ("Times jieba.posseg", row))
            for label, row in {
                "*ChineseAnalyzer": "ChineseAnalyzer.analyze",
                "*nlp.pipe": 'load("zh").pipe',
                "rjieba": "rjieba.tag",
                "jieba": "jieba.posseg",
                "crfsuite": "python-crfsuite",
                "spaCy's ner": "spaCy's ner",
            }.items()
        ],
    ),
    (
        "korean",
        "Korean entities, F1",
        "Times MeCab alone",
        [
            (label, ("Micro", row), ("Times MeCab's parse", row))
            for label, row in {
                "*nlp.pipe": "Bundled",
                "crfsuite": "python-crfsuite",
                "spaCy's ner": "spaCy's ner",
            }.items()
        ],
    ),
    (
        "english",
        "English senses, F1",
        "Times NLTK's Lesk",
        [
            (
                "*nlp.pipe, raw text",
                ("ALL", "Bundled, from raw text"),
                ("Times NLTK's Lesk", 'load("en"), a document a text'),
            ),
            ("Lesk, gold tags", ("ALL", "NLTK's Lesk"), ("Times NLTK's Lesk", "NLTK's Lesk")),
        ],
    ),
]


def read_cells(page: str) -> dict[tuple[str, str], str]:
    """By column and row. Of tables that share both, the first counts."""
    cells: dict[tuple[str, str], str] = {}
    for block in (DOCS / f"{page}-results.md").read_text(encoding="utf-8").split("\n\n"):
        rows = [
            [one.strip() for one in line.split("|")[1:-1]]
            for line in block.splitlines()
            if line[0] == "|"
        ]
        for row in rows[2:]:
            for column, cell in zip(rows[0], row, strict=True):
                cells.setdefault((column, row[0]), cell)
    return cells


def main() -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "", "font.size": 9})
    figure, axes = plt.subplots(1, len(PANELS), figsize=(10, 3), layout="constrained")
    for panel, (page, title, unit, points) in zip(axes, PANELS, strict=True):
        cells = read_cells(page)
        for number, (label, accuracy, speed) in enumerate(points):
            place, colour = (
                (float(cells[speed]), float(cells[accuracy])),
                OURS if label[0] == "*" else PEER,
            )
            panel.plot(*place, "o", color=colour)
            offset = 0, -12 if number % 2 else 6
            panel.annotate(
                label.lstrip("*"),
                place,
                offset,
                textcoords="offset points",
                ha="center",
                color=colour,
            )
        speeds = [float(cells[speed]) for _, _, speed in points]
        panel.set(
            title=title,
            xlabel=unit,
            xscale="log",
            xlim=(min(speeds) / 4, max(speeds) * 4),
            ymargin=0.2,
        )
        panel.xaxis.set_major_formatter("{x:g}")
        panel.xaxis.set_minor_formatter("")
        panel.spines[["top", "right"]].set_visible(False)
    figure.savefig(DOCS / "accuracy-speed.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
