"""axialis preview"""

from pathlib import Path
from typing import Annotated

import typer


def preview(
    templates: Annotated[
        list[str] | None, typer.Argument(metavar="[TEMPLATE]...", help="Ids, families or paths.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="A catalogue of every shipped template.")] = False,
    seed: Annotated[int, typer.Option(help="Another number gives another variant.")] = 1,
    units: Annotated[str, typer.Option(metavar="si|us", help="The unit system.")] = "si",
    paper: Annotated[str, typer.Option(metavar="letter|a4", help="The size of the pages.")] = "letter",
    solutions: Annotated[
        bool | None,
        typer.Option("--solutions/--no-solutions", help="Worked solutions. Included unless --all is given."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="The PDF to write, or a folder. By default in output/.")
    ] = None,
) -> None:
    """Look at problems, with their figures and worked solutions, as a PDF."""
    from axialis.cli.progress import progress_bars
    from axialis.issuing.preview import write_preview

    notes: list[str] = []
    with progress_bars() as progress:
        path = write_preview(
            templates or [],
            out,
            everything=everything,
            seed=seed,
            units=units,
            paper=paper,
            solved=not everything if solutions is None else solutions,
            progress=progress,
            warn=notes.append,
        )
    print(f"Wrote {path}", *notes, sep="\n")
