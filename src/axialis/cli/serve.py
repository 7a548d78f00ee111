"""axialis serve"""

from pathlib import Path
from typing import Annotated

import typer


def serve(
    folders: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[DIR]...", help="Folders from 'axialis generate'. Give none to practise."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="0.0.0.0 lets other machines connect.")
    ] = "127.0.0.1",
) -> None:
    """Run the practice site, or host a course's issued homeworks."""
    from axialis.web.server import open_server

    server = open_server(folders or (), host, port)
    print(*server.notes, "Stop with Ctrl+C.", sep="\n", flush=True)
    server.run()
