"""What the instructor is told at the end of a run. Long lists are cut short; the files hold them whole."""

import statistics
from collections import Counter
from collections.abc import Iterator, Sequence

from axialis.exams.file_names import FEEDBACK_FOLDER, GRADES_NAME, LOG_NAME, REPORT_NAME, REVIEW_NAME
from axialis.exams.matching import described
from axialis.exams.scheme import points_text
from axialis.grading import Status
from axialis.phrases import counted, some_of
from axialis.results.graded_class import GradedClass
from axialis.results.reports.changes import CHANGES_NAME, Change
from axialis.results.reports.statistics import status_of
from axialis.results.result import present
from axialis.results.review.rows import DECIDED, NOT_APPLIED, OPEN
from axialis.results.run import Run
from axialis.results.scans.marked_scripts import SCRIPTS_FOLDER
from axialis.submissions.scans.scripts import Fate
from axialis.submissions.submission import Outcome
from axialis.tables.cells import shown

_LONGEST_LIST = 40


def summary(run: Run) -> str:
    """The findings, and the files that were written."""
    return f"{findings(run)}\n\n{_files(run)}"


def findings(run: Run) -> str:
    """Scores, what was not graded, what changed, notes, and what waits."""
    sections = [
        _scores(run.graded),
        _listed(run.graded),
        _pages(run.graded),
        _changes(run.changes),
        (f"Note: {note}" for note in run.notes),
        _review(run),
    ]
    return "\n\n".join(filter(None, ("\n".join(map(_printable, lines)) for lines in sections)))


def _printable(line: str) -> str:
    """A file's name may hold anything, even codes that steer a terminal."""
    return "".join(character if character.isprintable() else " " for character in line)


def _scores(graded: GradedClass) -> Iterator[str]:
    results = present(graded.results)
    title = shown(graded.record.settings.title, 200)
    yield f"{title}: graded {len(results):,} of {counted(len(results) + len(graded.absent), 'student')}."
    if results:
        maxima = {points_text(result.maximum) for result in results}
        scores = [result.total if len(maxima) == 1 else result.percentage for result in results]
        mean, median, low, high = (
            points_text(f(scores), 1) for f in (statistics.fmean, statistics.median, min, max)
        )
        scale = f"out of {maxima.pop()}" if len(maxima) == 1 else "per cent"
        yield f"  Scores    mean {mean}, median {median}, from {low} to {high}, {scale}"
        parts = [each for result in results for each in result.parts if not each.part.dropped]
        statuses = Counter(map(status_of, parts))
        yield f"  Answers   {_tally(statuses, [*Status, DECIDED])}"
    if unfinished := sum(bool(result.waiting) for result in results):
        yield f"  Not final {counted(unfinished, 'total')}, until the review is done"
    outcomes = Counter[str](each.outcome for each in graded.submissions)
    read = "1 row or file" if outcomes.total() == 1 else f"{outcomes.total():,} rows or files"
    yield f"  Read      {read}: {_tally(outcomes, list(Outcome))}"
    if pages := graded.scans.pages:
        fates = Counter[str](page.fate for page in pages)
        fates["missing"] = sum(len(script.missing) for script in graded.scans.scripts.values())
        yield f"  Pages     {len(pages):,} scanned: {_tally(fates, [*Fate, 'missing'])}"
    if absent := [described(student) for student in graded.absent]:
        yield f"  Missing   {len(absent):,} absent, with no mark: {some_of(absent, _LONGEST_LIST)}"


def _tally(counts: Counter[str], order: Sequence[str]) -> str:
    return ", ".join(f"{counts[name]:,} {name}" for name in order if counts[name]) or "none"


def _listed(graded: GradedClass) -> Iterator[str]:
    headings = {
        Outcome.UNREADABLE: "Not graded, unreadable:",
        Outcome.UNKNOWN: "Not graded, unknown student:",
        Outcome.HELD: "Not graded, though the server has answers:",
        Outcome.REPEATED: "Repeated:",
        Outcome.GRADED: "Graded, with a remark:",
    }
    for outcome, heading in headings.items():
        lines = []
        for each in graded.submissions:
            if each.outcome is outcome and each.remark:
                who = described(each.student) if each.student else ""
                lines.append(f"{each.source}{'' if who in each.remark else f', {who}'}: {each.remark}")
        yield from _cut_short(heading, lines, LOG_NAME)


def _pages(graded: GradedClass) -> Iterator[str]:
    listed = {each.source for each in graded.submissions if each.listed_by_page}
    waiting = (page for page in graded.scans.pages if page.fate.needs_a_person and page.source not in listed)
    lines = [f"{page.source}: {page.fate}. {page.remark}" for page in waiting]
    yield from _cut_short("Pages that were not placed:", lines, LOG_NAME)


def _changes(changes: Sequence[Change] | None) -> Iterator[str]:
    if changes == []:
        yield "No marks changed since the last run."
    if changes:
        lines = [
            f"{described(each.student)}: {each.before} → {each.after}" + (each.parts and f" ({each.parts})")
            for each in changes
        ]
        heading = f"Marks changed since the last run for {counted(len(changes), 'student')}:"
        yield from _cut_short(heading, lines, CHANGES_NAME)
        if any(each.is_now_absent for each in changes):
            yield "A run grades only what it is given. To add late work, name the earlier files too."


def _cut_short(heading: str, lines: Sequence[str], whole_in: str) -> Iterator[str]:
    if lines:
        yield heading
        yield from (f"  {line}" for line in lines[:_LONGEST_LIST])
    if len(lines) > _LONGEST_LIST:
        yield f"  and {len(lines) - _LONGEST_LIST:,} more, in {whole_in}"


def _review(run: Run) -> Iterator[str]:
    review, path = run.graded.review, run.folder / REVIEW_NAME
    if stale := review.count(NOT_APPLIED):
        yield f"Kept in {path} but not applied, because the answer has changed: {counted(stale, 'decision')}."
    if waiting := review.count(OPEN):
        yield f"To review: {counted(waiting, 'row')} in {path}. An answer earns nothing until it is decided."
        folder = f'"{run.folder}"' if " " in str(run.folder) else run.folder
        yield f"Enter points or a corrected answer there, then run: axialis grade {folder}"


def _files(run: Run) -> str:
    review = run.graded.review
    files = {
        GRADES_NAME: "points for each part, and totals",
        REVIEW_NAME: f"{review.count(OPEN):,} open, {review.count(DECIDED):,} decided",
        f"{FEEDBACK_FOLDER}/": "a page for each student",
        REPORT_NAME: "how the class and each part did",
        LOG_NAME: "what became of every row and file",
    }
    if run.marked_scripts:
        files[f"{SCRIPTS_FOLDER}/"] = "each student's scanned pages, with their marks"
    if run.changes:
        files[CHANGES_NAME] = "whose marks changed"
    if run.gradebook:
        files[run.gradebook.name] = run.gradebook.description
    return file_list(f"In {run.folder}:", files)


def file_list(heading: str, files: dict[str, str]) -> str:
    """Files and what each is for, in two columns."""
    width = max(map(len, files))
    return "\n".join([heading, *(f"  {name:{width}}  {what}" for name, what in files.items())])
