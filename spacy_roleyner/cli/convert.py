import re
from enum import Enum
from pathlib import Path
from typing import Annotated

from spacy.tokens import DocBin
from spacy.vocab import Vocab
from typer import Argument, Option

from ..corpus.peoples_daily import read_peoples_daily
from ..pipeline.examples import make_reference


class Format(str, Enum):
    peoples_daily = "peoples-daily"


def convert(
    corpus: Annotated[Path, Argument(help="The annotated corpus.")],
    output: Annotated[Path, Argument(help="The .spacy file to write.")],
    corpus_format: Annotated[Format, Option("--format", help="The corpus's format.")],
    days: Annotated[str, Option(help="For peoples-daily: the days of the month.")] = "1-31",
    encoding: Annotated[str, Option(help="For files without a byte-order mark.")] = "utf-8",
) -> None:
    """Convert an annotated corpus for `spacy train`."""
    if not (match := re.fullmatch(r"(\d+)(?:-(\d+))?", days)):
        raise ValueError(f"--days is '{days}'. Give a day or a range, such as 1-25.")
    if output.suffix != ".spacy":
        raise ValueError(f"spaCy reads only files named *.spacy, which {output} is not.")
    samples = read_peoples_daily(corpus, int(match[1]), int(match[2] or match[1]), encoding)
    vocab = Vocab()
    docs = DocBin(["ORTH", "SPACY", "TAG", "ENT_IOB", "ENT_TYPE"], store_user_data=True)
    for sample in samples:
        docs.add(make_reference(vocab, sample))
    if not len(docs):
        raise ValueError(f"{corpus} gave no text. Check the file, --format and --days.")
    output.parent.mkdir(parents=True, exist_ok=True)
    docs.to_disk(output)
    print(f"Wrote {len(docs)} documents to {output}")
