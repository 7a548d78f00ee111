"""axialis demo"""

import shlex
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer


def demo(
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write.")] = Path(
        "output/demo"
    ),
) -> None:
    """Issue an exam to a sample class, and grade its simulated responses and scans."""
    from axialis.cli.progress import progress_bars
    from axialis.demo.course import EXAM_NAME, ROSTER_NAME, write_course, write_simulated_work
    from axialis.exams.exam import load_exam
    from axialis.exams.roster import read_roster
    from axialis.issuing.generate import generate
    from axialis.results.request import Request
    from axialis.results.run import grade_folder
    from axialis.results.summary import file_list, findings

    write_course(out)
    exam, students = load_exam(out / EXAM_NAME), read_roster(out / ROSTER_NAME).students
    print(f"Issuing an exam to {len(students)} sample students, with worked solutions ...", flush=True)
    with progress_bars() as progress:
        issued = generate(exam, students, out, solutions=True, update=True, progress=progress, say=print)
    work = write_simulated_work(out, issued.record)
    grading = (
        f"Grading {' and '.join(map(str, work))}. The responses and scans are simulated: nobody wrote them."
    )
    print(*issued.notes, f"{grading}\n", sep="\n", flush=True)
    with progress_bars() as progress:
        run = grade_folder(out, Request(sources=work, marked_scripts=True), progress=progress)
    print(findings(run), end="\n\n")
    to_open = {
        "sheets/S001.pdf": "one student's sheet; S002 has other numbers",
        "solutions/S001.pdf": "its worked solution",
        "key.pdf": "everyone's answers, for the marker",
        "grades.csv": "the marks",
        "feedback/S002.html": "what a student is told",
        "feedback/S003.html": "the same for a simulated scan, with the writing beside its reading",
        "marked-scripts/S003.pdf": "that scan, with its marks",
        "report.html": "how the class did",
    }
    print(file_list("Now open these:", {str(out / name): what for name, what in to_open.items()}))
    folder, command = shlex.quote(out.as_posix()), _own_command()
    print(f"\nFor an exam of your own, run: {command} desk my-exam")
    print(f"To open this class at the desk, run: {command} desk {folder}")


def _own_command() -> str:
    """After `make demo` the command is in a virtual environment, and not on the PATH."""
    is_hidden = not shutil.which("axialis") and Path(sys.argv[0]).stem == "axialis"
    path = Path(sys.argv[0]).absolute()
    path = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    return shlex.quote(path.as_posix()) if is_hidden else "axialis"
