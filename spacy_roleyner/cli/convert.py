import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from enum import Enum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ..corpus.formats import read_corpus
from ..corpus.peoples_daily import read_peoples_daily
from ..io.terminal import escape_controls
from ..io.writing import check_output
from ..models import Sample
from ..pipeline.doc.examples import read_samples, write_samples
from .options import Encoding

# A shorter text that is also held out is a stock phrase, not a leak.
_SHORTEST_LEAK = 10


class Format(str, Enum):
    """The choices of `convert --input-format`."""

    auto = "auto"
    columns = "columns"
    conllu = "conllu"
    jsonl = "jsonl"
    kmou = "kmou"
    peoples_daily = "peoples-daily"


def convert(
    corpus: Annotated[Path, Argument(help="The annotated corpus.")],
    output: Annotated[Path, Argument(help="The .spacy file to write.")],
    input_format: Annotated[
        Format,
        Option(
            help="BIO or BMES columns, CoNLL-U, JSON Lines, KMOU's, or word/tag lines. auto goes "
            "by the suffix."
        ),
    ] = Format.auto,
    days: Annotated[str, Option(help="For peoples-daily: the days of the month.")] = "1-31",
    rename: Annotated[
        list[str] | None, Option(help="Rename a label, as in PER=PERSON. May be repeated.")
    ] = None,
    source: Annotated[
        str, Option(help="Name an extra corpus whose guidelines differ from the main one's.")
    ] = "",
    without: Annotated[
        Path | None, Option(help="Leave out texts that also occur in this .spacy file.")
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Convert an annotated corpus for `spacy train`."""
    if not (span := re.fullmatch(r"(\d+)(?:-(\d+))?", days)):
        raise ValueError(f"--days is '{days}'. Give a day or a range, such as 1-25.")
    if output.suffix != ".spacy":
        raise ValueError(f"spaCy reads only files named *.spacy, which {output} is not.")
    labels = dict(map(_parse_renaming, rename or ()))
    if output.exists():
        check_output(output, [corpus, without])
    if input_format is Format.peoples_daily:
        samples = read_peoples_daily(corpus, int(span[1]), int(span[2] or span[1]), encoding)
    else:
        samples = read_corpus(corpus, input_format.value, encoding)
    kept, found = [], Counter[str]()
    for sample in _leave_out(samples, without) if without else samples:
        entities = [(start, end, labels.get(label, label)) for start, end, label in sample.entities]
        found.update(label for _, _, label in sample.entities)
        kept.append(replace(sample, entities=entities, source=source))
    if not kept:
        raise ValueError(f"{corpus} gave no text. Check the file, --input-format and --days.")
    if unused := labels.keys() - found.keys():
        print(
            f"No entity has the label {', '.join(sorted(unused))} of --rename. {corpus} has: "
            f"{escape_controls(', '.join(sorted(found))) or 'none'}.",
            file=sys.stderr,
        )
    write_samples(kept, output)
    print(f"Wrote {len(kept)} documents with {found.total()} entities to {output}")


def _parse_renaming(renaming: str) -> tuple[str, str]:
    old, _, new = renaming.partition("=")
    if not (old and new):
        raise ValueError(f"--rename is '{renaming}'. Write it as OLD=NEW.")
    return old, new


def _leave_out(samples: Iterable[Sample], path: Path) -> Iterator[Sample]:
    from ..text.chinese import alphabet

    fold = alphabet().fold
    held_out = fold("\n".join(sample.text for sample in read_samples(path)))
    starts = {held_out[i : i + _SHORTEST_LEAK] for i in range(len(held_out))}
    for sample in samples:
        text = fold(sample.text)
        if text[:_SHORTEST_LEAK] not in starts or text not in held_out:
            yield sample
