"""axialis generate"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from axialis.cli.table_options import EmailColumn, Encoding, IdColumn, IgnoreColumn, NameColumn, Sheet
from axialis.errors import AxialisError
from axialis.phrases import counted

if TYPE_CHECKING:
    from axialis.issuing.generate import Outcome

_SHEETS_NAMED = 5


def generate(
    exam_file: Annotated[
        Path, typer.Argument(metavar="EXAM.YAML", help="The exam; 'axialis init' writes one.")
    ],
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The students: CSV, TSV or xlsx, as your LMS exports it."),
    ] = None,
    copies: Annotated[
        int | None,
        typer.Option(min=1, max=20_000, metavar="N", help="So many numbered sheets, with no roster."),
    ] = None,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write.")] = Path(
        "output"
    ),
    solutions: Annotated[bool, typer.Option("--solutions", help="Write worked solutions too.")] = False,
    fillable: Annotated[
        bool | None, typer.Option("--fillable/--no-fillable", help="Make the answer boxes form fields.")
    ] = None,
    update: Annotated[
        bool,
        typer.Option(
            "--update", help="Print an issued exam with its changed settings or names. Keeps the givens."
        ),
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Replace an issued exam: everyone's problems are drawn again.")
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes. By default, one per core."),
    ] = None,
    ignore_column: IgnoreColumn = None,
    id_column: IdColumn = None,
    name_column: NameColumn = None,
    email_column: EmailColumn = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    """Issue an exam: a personal sheet for each student, and the key.

    Run it again to add late students, or to finish an interrupted run. Nobody else's sheet changes.
    """
    from axialis.cli.progress import progress_bars
    from axialis.exams.roster import Roster, read_roster
    from axialis.issuing.generate import generate as issue
    from axialis.issuing.records import numbered_copies
    from axialis.issuing.reissuing import exam_to_issue
    from axialis.tables import TableOptions

    exam, notes = exam_to_issue(exam_file, out, force=force)
    if (roster is None) == (copies is None):
        raise AxialisError("Give either --roster FILE, or --copies N for numbered sheets without names.")
    if update and force:
        raise AxialisError("Give --update to keep the givens, or --force to draw them again, but not both.")
    options = TableOptions(id_column, name_column, email_column, sheet, encoding, tuple(ignore_column or ()))
    people = read_roster(roster, options) if roster else Roster(tuple(numbered_copies(copies or 0)))
    for note in (*notes, *people.notes):
        _say(note)
    try:
        with progress_bars() as progress:
            outcome = issue(
                exam,
                people.students,
                out,
                solutions=solutions,
                fillable=fillable,
                update=update,
                force=force,
                jobs=jobs,
                progress=progress,
                say=_say,
            )
    except KeyboardInterrupt:
        _say("Interrupted. Run the same command again to finish.")
        raise
    _report(outcome, out)
    for note in outcome.notes:
        _say(note)


def _say(message: str) -> None:
    sys.stdout.flush()
    print(message, file=sys.stderr)


def _report(outcome: "Outcome", out: Path) -> None:
    total, added, printed = len(outcome.record.sheets), len(outcome.added), outcome.printed
    students = counted(total, "student")
    if added == total:
        print(f"Issued to {students} in {out}:")
    elif added or printed:
        print(f"Added {added} and printed {len(printed)}; {out} now holds {students}:")
    else:
        print(f"No new students; {out} holds {students}:")
    few = printed if len(printed) <= _SHEETS_NAMED and len(printed) < total else []
    files = [
        ("sheets/", "a PDF for each student" + "".join(f"; new: {path.name}" for path in few)),
        ("print.pdf", "all the sheets, for printing on both sides"),
        ("key.pdf, key.csv", "the answers and their accepted ranges"),
        *([("solutions/", "a worked solution for each student")] if outcome.record.solutions else []),
        ("responses.csv", "fill this in, then run 'axialis grade'"),
        *(
            [("links.csv", "each student's link and code, for a mail merge")]
            if outcome.record.settings.check_url
            else []
        ),
        ("exam.json", "the record that grading reads; keep it, and keep it secret"),
    ]
    for name, use in files:
        print(f"  {name:<18}{use}")
