import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Annotated, Any
from uuid import uuid4

from tqdm import tqdm
from typer import Argument, Option

from ..bulk.dictionaries import DictionaryMode, pack_dictionary
from ..bulk.entity_table import DELIMITERS
from ..bulk.executors import BATCH, cluster, local_workers, make_batches, map_in_order
from ..bulk.faults import SkippedRows
from ..bulk.inputs import TYPED, InputFormat, Reader, Record, list_files
from ..bulk.job import Job, Result, find_language, pipeline_files
from ..bulk.outputs import check_format, format_of, write_docs, write_table, write_texts
from ..bulk.reference_dates import parse_date
from ..bulk.rendering import OutputFormat
from ..bundled import LANGUAGES
from ..io.reading import STANDARD_INPUT, check_readable
from ..io.terminal import escape_controls
from ..io.writing import check_output
from .options import Encoding, Lang, Pipeline


def annotate(
    files: Annotated[
        list[Path] | None, Argument(help="Files or folders, or else standard input.")
    ] = None,
    lang: Lang = None,
    pipeline: Pipeline = None,
    dictionary: Annotated[
        Path | None, Option(help="A file of your own words, such as a jieba user dictionary.")
    ] = None,
    dictionary_mode: Annotated[
        DictionaryMode,
        Option(help="weigh lets the context overrule a line with a frequency. force does not."),
    ] = DictionaryMode.weigh,
    text: Annotated[str | None, Option(help="Annotate this string instead of files.")] = None,
    input_format: Annotated[
        InputFormat, Option(help="auto goes by each file's suffix. Text has a document a line.")
    ] = InputFormat.auto,
    column: Annotated[str, Option(help="The column or field that holds the text.")] = "text",
    encoding: Encoding = None,
    skip_bad_rows: Annotated[
        bool, Option("--skip-bad-rows", help="Report faulty rows and go on, instead of stopping.")
    ] = False,
    output: Annotated[Path | None, Option(help="Write this file, once all is done.")] = None,
    output_format: Annotated[
        OutputFormat | None,
        Option("--format", help="By default, by the suffix of --output, or text."),
    ] = None,
    reference_date: Annotated[
        str | None,
        Option(help="Read dates such as 昨天 against this day, as in 2024-06-30."),
    ] = None,
    restore: Annotated[
        bool | None,
        Option(help="Put omitted Korean entry words back. By default, in JSON with a title."),
    ] = None,
    workers: Annotated[int, Option(min=1, help="Use this many processes.")] = 1,
    scheduler: Annotated[str | None, Option(help="Use the Dask cluster at this address.")] = None,
) -> None:
    """Find the words, entities and senses in documents, or restore Korean articles."""
    if text is not None and files:
        raise ValueError("Give either --text or files, not both.")
    if scheduler and workers > 1:
        raise ValueError("Give either --workers or --scheduler, not both.")
    day = None if reference_date is None else parse_date(reference_date, "--reference-date")
    paths = list_files(files or [STANDARD_INPUT] * (text is None))
    kind = output_format or format_of(output)
    check_output(output, [*paths, dictionary, *pipeline_files(pipeline)])
    check_format(output, kind)
    words = b""
    if dictionary:
        if dictionary == STANDARD_INPUT and dictionary in paths:
            raise ValueError("Standard input cannot hold both --dictionary and the documents.")
        check_readable(dictionary)
        language = _ask_language(lang, pipeline, scheduler)
        words = pack_dictionary(dictionary, language, dictionary_mode)
    reader = Reader(input_format, column, encoding, lang, skip_bad_rows)
    records = (record for path in paths for record in reader.read(path))
    is_typed = paths == [STANDARD_INPUT] and sys.stdin.isatty()
    batches = make_batches(
        records if text is None else [Record(text, {}, TYPED, 1)], 1 if is_typed else BATCH
    )
    job = Job(lang, pipeline, kind, restore, uuid4().hex, column, skip_bad_rows, day, words)
    with ExitStack() as stack:
        if not scheduler:
            job([])  # A wrong name fails now, and forked workers share what was loaded.
        results: Iterable[Result] = map(job, batches)
        if scheduler or workers > 1:
            pool = stack.enter_context(cluster(scheduler) if scheduler else local_workers(workers))
            results = map_in_order(pool, job, batches)
        # The bar would break up results that go to the same terminal.
        shows_bar = output is not None or not sys.stdout.isatty()
        outputs = _unpack(results, skip_bad_rows, shows_bar)
        if kind in DELIMITERS:
            write_table(outputs, output, kind)
        elif output and kind is OutputFormat.docbin:
            write_docs(outputs, output)
        else:
            write_texts(outputs, output, kind is OutputFormat.html)


def _ask_language(lang: str | None, pipeline: str | None, scheduler: str | None) -> str:
    """Return the pipeline's language. With a cluster, only the workers may have the pipeline."""
    if lang and lang in LANGUAGES:
        return lang
    if not (scheduler and pipeline):
        return find_language(lang, pipeline)
    with cluster(scheduler) as pool:
        return next(map_in_order(pool, partial(find_language, lang), [pipeline]))


def _unpack(results: Iterable[Result], skips_faults: bool, shows_bar: bool) -> Iterator[Any]:
    """Yield each batch's output, and report its faulty rows or raise the error of the first."""
    with tqdm(unit=" documents", delay=1, disable=None if shows_bar else True) as bar:
        skipped = SkippedRows(_report)
        for result in results:
            yield result.output
            bar.update(sum(result.documents.values()))
            if result.faults and not skips_faults:
                raise result.faults[0].as_error()
            skipped.add(result.faults, result.documents)
    skipped.finish()


def _report(message: str) -> None:
    if sys.stderr:
        tqdm.write(escape_controls(f"roleyner: {message}"), file=sys.stderr)
