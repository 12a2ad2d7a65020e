import re
import sys
from itertools import chain, islice
from pathlib import Path
from typing import Annotated

from tqdm import tqdm
from typer import Argument, Option

from ..bulk.inputs import list_files
from ..corpus.jsonl import Row, read_rows
from ..io.terminal import escape_controls
from ..io.writing import check_output
from .options import Encoding


def index(
    output: Annotated[Path, Option(help="The index, which is created or added to.")],
    files: Annotated[
        list[Path] | None,
        Argument(
            help="Files or folders of JSON Lines: id, title and text, and perhaps section, "
            "synonyms, broader and attribute."
        ),
    ] = None,
    lang: Annotated[str | None, Option(help="en or ko. A new index needs it.")] = None,
    remove: Annotated[
        list[str] | None, Option(help="Remove the document with this id. May be repeated.")
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Index articles for `roleyner ask`. A document replaces the one with its id."""
    from ..qa import AnswerIndex
    from ..qa.documents import parse_document

    def check(row: Row) -> Row:
        parse_document(row)
        return row

    if not (files or remove):
        raise ValueError("Give files of documents to add (- for standard input), or --remove.")
    if files and lang is None and not output.exists():
        raise ValueError(
            f"{output} does not exist yet. Give its language with --lang en or --lang ko."
        )
    paths = list_files(files or ())
    check_output(output, paths)
    rows = chain.from_iterable(read_rows(path, check, encoding, lang) for path in paths)
    # A wrong file then leaves no empty index behind.
    first = list(islice(rows, 1))
    if files and not first and not remove:
        raise ValueError(f"{', '.join(map(str, files))} held no document. Check the file.")
    with AnswerIndex(output, lang if files else None) as answers:
        is_korean = (
            bool(first) and len(re.findall("[가-힣]", first[0]["text"])) > len(first[0]["text"]) / 3
        )
        if is_korean and answers.lang != "ko":
            print(
                f"The first text is Korean, but {output} is for '{answers.lang}'. Use --lang ko.",
                file=sys.stderr,
            )
        removed = answers.remove(remove) if remove else 0
        added = (
            answers.add(tqdm(chain(first, rows), unit=" documents", disable=None)) if files else 0
        )
        print(
            f"Added or replaced {added} and removed {removed}. "
            f"{escape_controls(str(output))} holds {len(answers)} documents."
        )
