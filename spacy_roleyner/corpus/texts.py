"""Raw text, with no annotation."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..io.reading import check_readable, read_lines
from .wikipedia import read_articles

# Well under spaCy's limit on a text
_LONGEST = 100_000


def read_texts(paths: Sequence[Path], encoding: str | None = None) -> Iterator[str]:
    """Yield raw text in pieces, from files, folders of *.txt or WikiExtractor's folders."""
    for path in paths:
        if not path.is_dir():
            check_readable(path)
        elif not any(path.rglob("wiki_*")) and not any(path.rglob("*.txt")):
            raise FileNotFoundError(f"{path} has no file named *.txt or wiki_*. Check the path.")
    return (
        text[start : start + _LONGEST]
        for path in paths
        for text in _read_path(path, encoding)
        for start in range(0, len(text), _LONGEST)
    )


def _read_path(path: Path, encoding: str | None) -> Iterator[str]:
    if path.is_dir() and any(path.rglob("wiki_*")):
        yield from ("\n\n".join(article.paragraphs) for article in read_articles(path))
        return
    for file in sorted(path.rglob("*.txt")) if path.is_dir() else [path]:
        # Lines are joined, as a sentence may run over several.
        lines, size = [], 0
        for _, line in read_lines(
            file, encoding, "Set `encoding` in the reader's block.", lang="en"
        ):
            lines.append(line)
            size += len(line) + 1
            if size > _LONGEST // 2:
                yield "\n".join(lines)
                lines, size = [], 0
        yield "\n".join(lines)
