"""axialis desk"""

from pathlib import Path
from typing import Annotated

import typer


def desk(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="The folder of an exam or a course. It may be new.")
    ] = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="By default, any free port.")] = 0,
    browser: Annotated[bool, typer.Option("--browser/--no-browser", help="Open the address.")] = True,
) -> None:
    """Build, issue, collect, review and return an exam in your browser."""
    import threading
    import webbrowser

    from axialis.desk.server import run_desk

    def announce(address: str) -> None:
        print(f"Your desk: {address}", flush=True)
        print("It shows every key, so keep the address to yourself. Stop with Ctrl+C.", flush=True)
        if browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    run_desk(folder, port, announce)
