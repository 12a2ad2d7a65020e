"""The `roleyner` command."""

import io
import os
import sys

import typer

from .annotate import annotate
from .ask import ask
from .convert import convert
from .explain import explain
from .index import index
from .train import train

app = typer.Typer(
    help="Words, entities and senses from raw text, and answers from an encyclopedia.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(annotate)
app.command()(explain)
app.command()(train)
app.command()(convert)
app.command()(index)
app.command()(ask)


def main() -> None:
    # A file or a pipe gets UTF-8 whatever the locale is. A console keeps its own encoding.
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = None if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        app(prog_name="roleyner")
    except BrokenPipeError:
        # Python flushes standard output on its way out, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except (ValueError, OSError, ImportError) as error:
        sys.exit(f"roleyner: {error}")
