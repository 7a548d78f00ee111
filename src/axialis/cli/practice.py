"""axialis practice"""

from pathlib import Path
from typing import Annotated

import typer

from axialis.phrases import counted


def practice(
    exam_file: Annotated[
        Path, typer.Argument(metavar="EXAM.YAML", help="The exam whose problems to practise.")
    ],
    variants: Annotated[int, typer.Option(min=1, metavar="N", help="How many of each template.")] = 10,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="FILE.html", help="The page to write.")] = Path(
        "output/practice.html"
    ),
) -> None:
    """Write one practice page that works with no network."""
    from axialis.cli.progress import progress_bars
    from axialis.exams.exam import load_exam
    from axialis.web.offline import count_items, practice_items, write_practice_page

    exam = load_exam(exam_file)
    total = count_items(exam, variants)
    with progress_bars() as progress:
        path = write_practice_page(exam, progress("Variants", practice_items(exam, variants), total), out)
    print(f"Wrote {path}: {counted(total, 'variant')}, {path.stat().st_size / 1e6:.1f} MB.")
    print("It contains their answers, so use it for practice only. None of them is on a sheet of this exam.")
