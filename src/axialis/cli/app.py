"""The list of commands, and how a run ends. Commands import what they need when they run."""

import os
import sys
from typing import Annotated

import typer

from axialis.cli.check import check
from axialis.cli.console import keep_output_legible
from axialis.cli.demo import demo
from axialis.cli.desk import desk
from axialis.cli.export import export
from axialis.cli.generate import generate
from axialis.cli.grade import grade
from axialis.cli.init import init
from axialis.cli.practice import practice
from axialis.cli.preview import preview
from axialis.cli.serve import serve
from axialis.cli.solve import solve
from axialis.cli.templates import list_templates, new, schema
from axialis.cli.verify import verify
from axialis.errors import AxialisError, described_failure
from axialis.jobs.memory import collect_cycles_seldom

app = typer.Typer(
    name="axialis",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"axialis {version('axialis')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Personal exams, worked solutions and fair marking for axially loaded members."""


app.command()(desk)
app.command()(demo)
app.command()(init)
app.command()(preview)
app.command()(generate)
app.command()(grade)
app.command()(export)
app.command()(serve)
app.command()(practice)
app.command()(check)
app.command("list")(list_templates)
app.command()(solve)
app.command()(verify)
app.command()(new)
app.command()(schema)


def main() -> None:
    """Run a command. Bad input ends in one message and exit code 2."""
    # The matrices are tiny and each core has its own document, so BLAS's and Typst's threads only burn time.
    for threads in ("OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
        os.environ.setdefault(threads, "1")
    collect_cycles_seldom()
    keep_output_legible()
    try:
        app()
    except (AxialisError, OSError) as error:
        print(f"Error: {described_failure(error)}", file=sys.stderr)
        sys.exit(2)
