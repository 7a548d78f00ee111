"""What the desk's jobs do. Each calls what its command calls, and runs in a process of its own."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from urllib.parse import quote

from axialis.desk.folders import SET_ASIDE
from axialis.desk.jobs import Done
from axialis.desk.uploads import set_aside
from axialis.exams.exam import load_exam
from axialis.exams.file_names import LAST_RUN_NAME
from axialis.exams.roster import Student
from axialis.issuing.generate import generate
from axialis.issuing.reissuing import exam_to_issue
from axialis.jobs.progress import Progress
from axialis.lms.bank import Bank
from axialis.lms.export import TARGETS, destination, write_bank
from axialis.phrases import counted
from axialis.results.gradebook import Gradebook
from axialis.results.request import Request
from axialis.results.result import present
from axialis.results.run import grade_folder
from axialis.submissions.scans.store import ScanStore


def issue(
    exam_file: Path,
    students: Sequence[Student],
    out: Path,
    collected: Path,
    ways: Mapping[str, bool],
    progress: Progress,
) -> Done:
    """`ways` holds the flags of `axialis generate`."""
    was_graded = (out / LAST_RUN_NAME).exists()
    exam, notes = exam_to_issue(exam_file, out, force=ways.get("force", False))
    outcome = generate(
        exam,
        students,
        out,
        solutions=ways.get("solutions", False),
        fillable=ways.get("fillable"),
        update=ways.get("update", False),
        force=ways.get("force", False),
        progress=progress,
    )
    notes += outcome.notes
    if was_graded and not (out / LAST_RUN_NAME).exists():  # the earlier answers must not meet the new key
        notes += _set_all_aside(collected, ScanStore(out))
    total, added, printed = len(outcome.record.sheets), len(outcome.added), len(outcome.printed)
    if added == total:
        return Done(f"Issued {counted(total, 'sheet')}.", notes)
    if added == printed:
        new = f"Added {counted(added, 'sheet')}, which you can open under “The class”."
        return Done(new if added else "Every sheet is up to date.", notes)
    return Done(f"Added {added:,} and printed {printed:,}, of {counted(total, 'sheet')}.", notes)


def _set_all_aside(collected: Path, store: ScanStore) -> list[str]:
    paths = [path for path in collected.glob("[!.]*") if path.name != SET_ASIDE]
    for path in paths:
        set_aside(path, collected / SET_ASIDE)
    for file in list(store.files):
        if Path(file.source).is_relative_to(collected):
            store.forget(file.digest)
    return [f"Set aside {counted(len(paths), 'file')} of answers to the earlier sheets."] if paths else []


def export(
    exam_file: Path, out: Path, to: str, variants: int, last_part_only: bool, address: str, progress: Progress
) -> Done:
    """`address` is that of the folder `out`."""
    exam, target = load_exam(exam_file), TARGETS[to]
    bank = Bank(
        exam, exam.problems, variants, last_part_only=last_part_only, part_by_part=target.part_by_part
    )
    path = destination(f"{out}/", bank, to)
    report = write_bank(bank, target, path, partial(progress, "Writing the bank"))
    return Done(report.heading, report.groups, address + quote(path.name), report.sections)


def grade(folder: Path, request: Request, progress: Progress, *, download: str = "") -> Done:
    """`download` is the address of what the page then offers."""
    run = grade_folder(folder, request, progress=progress)
    heading = f"Marked {len(present(run.graded.results)):,} of {counted(len(run.graded.results), 'student')}."
    if run.changes:
        heading += f" Marks changed for {len(run.changes):,}."
    return Done(heading, run.notes, download)


def fill_gradebook(
    folder: Path, request: Request, gradebook: Gradebook, address: str, progress: Progress
) -> Done:
    """`address` is that of the issued folder."""
    run = grade_folder(folder, request, gradebook, progress)
    assert run.gradebook
    name, description = run.gradebook.name, run.gradebook.description
    return Done(f"{name}: {description}", run.gradebook.notes, address + quote(name))
