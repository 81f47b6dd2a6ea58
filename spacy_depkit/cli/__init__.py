"""The `depkit` command. Results go to standard output, and all else to standard error."""

import io
import signal
import sys
import warnings
from typing import NoReturn

import typer
from confection import ConfigValidationError

from ..util.errors import DepkitError
from ..util.terminal import printable_lines, tell
from .adapt import adapt
from .calibrate import calibrate
from .compare import compare
from .convert import convert
from .distill import distill
from .evaluate import evaluate
from .export import export
from .extract import extract
from .info import info
from .options import discard_output
from .parse import parse
from .select import select
from .trace import trace
from .train import train

app = typer.Typer(
    help="Dependency parsing with a calibrated probability on every arc.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(parse)
for command in (train, distill):
    app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})(
        command
    )
app.command()(adapt)
app.command()(evaluate)
app.command()(calibrate)
app.command()(compare)
app.command()(extract)
app.command()(select)
app.command()(convert)
app.command()(trace)
app.command()(export)
app.command()(info)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
    # A polite kill unwinds as Ctrl-C does, which removes partial output and saves the best model.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    warnings.showwarning = lambda message, *_, **__: tell(f"Warning: {message}")
    try:
        app(prog_name="depkit")
    except ConfigValidationError as error:
        fail(f"Error in the config: {error.text.strip()}")
    except DepkitError as error:
        fail(f"Error: {error}")
    except OSError as error:
        discard_output()
        fail(f"Error: {error.filename or 'cannot write the output'}: {error.strerror or error}")


def fail(message: str) -> NoReturn:
    sys.exit(printable_lines(message))
