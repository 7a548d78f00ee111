"""axialis grade"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from axialis.cli.table_options import EmailColumn, Encoding, IdColumn, IgnoreColumn, NameColumn, Sheet


class Repeats(StrEnum):
    LAST = "last"
    FIRST = "first"
    BEST = "best"


class Dates(StrEnum):
    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


def grade(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'generate' wrote.")],
    submissions: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[SUBMISSIONS]...",
            help="Tables of responses (CSV, TSV, xlsx, ods), returned PDFs, scans and photos, or folders "
            "or zips of them. By default, those of the last run, or else DIR/responses.csv.",
        ),
    ] = None,
    from_server: Annotated[
        bool, typer.Option("--from-server", help="Grade the answers given to 'axialis serve DIR'.")
    ] = False,
    repeats: Annotated[
        Repeats | None,
        typer.Option(
            help="Which submission or attempt counts. By default, the last, or as attempt_counted says."
        ),
    ] = None,
    exam: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The exam file to regrade by, if it has moved.")
    ] = None,
    as_issued: Annotated[bool, typer.Option("--as-issued", help="Ignore edits to the exam file.")] = False,
    show_key: Annotated[
        bool, typer.Option("--show-key", help="Put the right answers in the feedback.")
    ] = False,
    gradebook: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="A Canvas, Moodle, Blackboard or Brightspace export. DIR gets a filled copy."
        ),
    ] = None,
    gradebook_column: Annotated[
        str | None, typer.Option(metavar="HEADING", help="The column to fill. By default, the exam's title.")
    ] = None,
    scale: Annotated[bool, typer.Option(help="Scale totals to that column's maximum.")] = True,
    provisional: Annotated[
        bool,
        typer.Option("--provisional", help="Also put totals with an unmarked part in the gradebook."),
    ] = False,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PART=HEADING", help='The column that holds a part: "1a=Stress in BF". Repeatable.'
        ),
    ] = None,
    ignore_column: IgnoreColumn = None,
    dates: Annotated[
        Dates | None, typer.Option(help="How a table of responses writes 02/03/2031, if that is in doubt.")
    ] = None,
    marked_scripts: Annotated[
        bool,
        typer.Option("--marked-scripts", help="Write each student's scanned pages, with the marks on them."),
    ] = False,
    scan_model: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="An ONNX model of your own to read scans with, or 'default'."),
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, help="Processes for reading scans. By default, one a core, up to four."),
    ] = None,
    id_column: IdColumn = None,
    name_column: NameColumn = None,
    email_column: EmailColumn = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    """Mark an issued exam: grades, feedback for each student, a review list and a report.

    What is unclear goes to DIR/review.csv: enter points or a corrected answer there, and grade again.

    To regrade, change tolerance, points or credits in the exam file, or add 'drop: [b]' to a problem, and
    grade again. The givens stay as issued, and the output lists whose marks changed.
    """
    from axialis.cli.progress import progress_bars
    from axialis.results.gradebook import Gradebook
    from axialis.results.request import Request, parse_columns
    from axialis.results.run import grade_folder
    from axialis.results.summary import summary
    from axialis.tables import TableOptions

    if gradebook_column and not gradebook:
        raise typer.BadParameter("it needs --gradebook FILE.", param_hint="--gradebook-column")
    ignored, day_first = tuple(ignore_column or ()), dates is Dates.DAY_FIRST if dates else None
    request = Request(
        sources=tuple(submissions or ()),
        from_server=from_server,
        options=TableOptions(id_column, name_column, email_column, sheet, encoding, ignored, day_first),
        columns=parse_columns(column or ()),
        repeats=repeats.value if repeats else None,
        exam_file=exam,
        as_issued=as_issued,
        show_key=show_key,
        scan_model=scan_model,
        marked_scripts=marked_scripts,
        jobs=jobs,
    )
    to_fill = Gradebook(gradebook, gradebook_column, scale, provisional) if gradebook else None
    with progress_bars() as progress:
        run = grade_folder(folder, request, to_fill, progress)
    print(summary(run))
