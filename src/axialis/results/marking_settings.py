"""Which tolerances, points and credits apply: those in the exam file as it is now, wherever that is safe."""

from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.exam import read_settings
from axialis.exams.file_names import seen_from_here
from axialis.exams.record import Record
from axialis.files.text import read_text
from axialis.files.yaml_document import MAX_BYTES
from axialis.results.regrading import redrawing_change, with_marking_from
from axialis.results.request import Request

_WAYS_OUT = "Name the edited exam file with --exam, or mark as issued with --as-issued."


def marking_now(
    issued: Record, folder: Path, request: Request, was_regraded: bool
) -> tuple[Record, list[str]]:
    """The record to mark by, and what the user should hear about the choice."""
    if request.as_issued and request.exam_file:
        raise AxialisError("Give --exam or --as-issued, not both.")
    if request.as_issued or not (request.exam_file or issued.exam_file):
        return issued, []
    path = request.exam_file or seen_from_here(folder / str(issued.exam_file))
    try:
        record = with_marking_from(issued, path)
    except AxialisError as error:
        if request.exam_file:
            raise
        if not (reason := _why_it_is_another_exam(issued, path)):
            raise AxialisError(f"{error} Mend the file, or mark as issued with --as-issued.") from None
        if was_regraded:
            raise AxialisError(f"The last run was a regrade, but {reason}. {_WAYS_OUT}") from None
        return issued, [f"Marked as issued, because {reason}. For a regrade, see --exam."]
    if record.schemes == issued.schemes:
        return record, []
    return record, [
        f"Regraded by {path}, where these differ from the issued exam: {_differences(issued, record)}."
    ]


def _why_it_is_another_exam(issued: Record, path: Path) -> str:
    """Empty if the file is this exam's, with a slip in it."""
    if not path.is_file():
        return f"{path} is no longer there"
    try:
        change = redrawing_change(issued.settings, read_settings(path)[0])
    except AxialisError:
        is_ours = issued.settings.seed in read_text(path, MAX_BYTES)
        return "" if is_ours else f"{path} is no longer this exam's file"
    return (
        f"{change[0]} in {path}, which a regrade cannot follow (to drop a part, use 'drop')" if change else ""
    )


def _differences(issued: Record, record: Record) -> str:
    labels: dict[str, dict[str, None]] = {}
    for before, after in zip(issued.schemes, record.schemes, strict=True):
        for template, new in after.items():
            old = before[template]
            for was, part in zip(old.parts, new.parts, strict=True):
                differs = {
                    "dropped": part.dropped and not was.dropped,
                    "points of": not part.dropped and part.points != was.points,
                    "tolerance of": new.rules.tolerance_of(part.answer)
                    != old.rules.tolerance_of(part.answer),
                }
                for what in filter(differs.get, differs):
                    labels.setdefault(what, {})[part.label] = None
    changes = [
        f"{what} {'every part' if len(which) == len(record.labels) else ', '.join(which)}"
        for what, which in labels.items()
    ]
    keys = ("credits", "decimal_mark", "unit_required")
    changes += [key for key in keys if getattr(issued.settings, key) != getattr(record.settings, key)]
    return "; ".join(changes) or "settings that change no part"
