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
    lti: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Be an LTI 1.3 tool, and keep its key and registrations in FILE."),
    ] = None,
    url: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", help="Where the LMS reaches this server. By default, the check_url."),
    ] = None,
) -> None:
    """Run the practice site, or host a course's issued homeworks."""
    from axialis.web.server import LtiOptions, open_server

    if url and not lti:
        raise typer.BadParameter("it needs --lti FILE.", param_hint="--url")
    if lti and not folders:
        raise typer.BadParameter("it needs the folder of an issued homework.", param_hint="--lti")
    options = None
    if lti:
        from axialis.issuing.arrivals import enrol

        options = LtiOptions(lti, url, enrol)
    server = open_server(folders or (), host, port, options)
    print(*server.notes, "Stop with Ctrl+C.", sep="\n", flush=True)
    server.run()
