"""The `roleyner` command."""

import io
import os
import signal
import sys
import warnings
from importlib.metadata import version
from typing import Annotated

import typer

from ..io.terminal import escape_controls
from .annotate import annotate
from .ask import ask
from .config import config
from .convert import convert
from .explain import explain
from .index import index
from .package import package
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
app.command()(config)
app.command()(package)
app.command()(index)
app.command()(ask)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"spacy-roleyner {version('spacy-roleyner')}")
        raise typer.Exit


@app.callback()
def _read_options(
    _: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def _exit_on_signals() -> None:
    """Exit through Python, which removes unfinished files. A signal that nohup ignores stays so."""
    for name in "SIGTERM", "SIGHUP":
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(128 + number))


def main() -> None:
    """Run the command, and turn an error that the user can mend into one line."""
    _exit_on_signals()
    warnings.formatwarning = lambda message, *_, **__: escape_controls(f"roleyner: {message}\n")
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
        sys.exit(escape_controls(f"roleyner: {error}"))
    except RecursionError:
        sys.exit("roleyner: A row's JSON is nested too deeply. Flatten it, or drop that field.")
