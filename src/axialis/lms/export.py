"""Writing a bank for a target, and saying what to do with it."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.exam import Exam, Problem, exam_of, load_exam, with_problems
from axialis.exams.file_names import KEY_CSV, RECORD_NAME
from axialis.exams.scheme import points_text
from axialis.files.atomic import replacing
from axialis.lms.bank import Bank, Group
from axialis.lms.blackboard import BLACKBOARD
from axialis.lms.canvas import CANVAS
from axialis.lms.contents import Contents
from axialis.lms.json_bank import JSON
from axialis.lms.moodle import MOODLE
from axialis.lms.qti21 import QTI21
from axialis.lms.report import Report, Section
from axialis.lms.target import Target
from axialis.phrases import counted
from axialis.problems.catalogue.library import template_ids
from axialis.units import parse_system

TARGETS = {"moodle": MOODLE, "canvas": CANVAS, "qti21": QTI21, "blackboard": BLACKBOARD, "json": JSON}
PUBLIC_SEED = "catalogue"

_USERS_OWN_FILES = (".yaml", ".yml", ".csv", ".xlsx", ".pdf", ".sqlite")


def choose_problems(
    exam_file: Path | None, *, catalogue: bool, seed: str | None = None, units: str | None = None
) -> tuple[Exam, tuple[Problem, ...]]:
    """The exam's problems, or the whole catalogue under the exam's settings or with no exam at all."""
    if exam_file is None:
        if not catalogue:
            raise AxialisError("Name an exam file, or add --all to export the whole catalogue.")
        if seed is not None and not 0 < len(seed.strip()) <= 500:
            raise AxialisError("--seed must have from 1 to 500 characters.")
        system = parse_system(units or "si")
        exam = exam_of(template_ids(), title="Axialis catalogue", seed=seed or PUBLIC_SEED, units=system)
        return exam, exam.problems
    if seed is not None or units is not None:
        raise AxialisError(f"--seed and --units are for --all without an exam file. Set them in {exam_file}.")
    exam = load_exam(exam_file)
    if not catalogue:
        return exam, exam.problems
    # The exam's own problems stay in it, so that their sheets' variants stay out of the bank.
    extended = with_problems(exam, template_ids())
    return extended, extended.problems[len(exam.problems) :]


def destination(named: str | None, bank: Bank, target: str) -> Path:
    """The file to write. A folder, by default output/, gets one that is named after the exam."""
    out = Path(named or "output")
    if not named or named.endswith(("/", os.sep)) or out.is_dir():
        stem = re.sub(r"\W+", "-", bank.title.lower())[:60].strip("-") or "bank"
        return out / f"{stem}-{target}{TARGETS[target].suffix}"
    is_exam_file = bank.exam.path is not None and out.resolve() == bank.exam.path.resolve()
    if out.exists() and (is_exam_file or out.suffix.lower() in _USERS_OWN_FILES or _is_issued_record(out)):
        raise AxialisError(
            f"{out} is not a question bank, and would be lost. Give --out another name, "
            f"ending in {TARGETS[target].suffix}."
        )
    return out


def _is_issued_record(path: Path) -> bool:
    return path.name.lower() == RECORD_NAME and (path.parent / KEY_CSV).exists()


def write_bank(
    bank: Bank,
    target: Target,
    path: Path,
    track: Callable[[Iterable[Group], int], Iterable[Group]] = lambda groups, _: groups,
) -> Report:
    """Write the bank whole or not at all, and say what to do with it. `track` may show progress."""
    bank, contents = replace(bank, whole_problems=not target.by_hand), Contents()

    def groups() -> Iterator[Group]:
        for group in track(bank.groups(), bank.size // bank.count):
            yield group
            contents.add(group)

    with replacing(path) as partial:
        target.write(bank, groups(), partial)
    return _report(bank, target, path, contents)


def _report(bank: Bank, target: Target, path: Path, contents: Contents) -> Report:
    questions = counted(bank.size, "question")
    megabytes = max(path.stat().st_size / 1e6, 0.1)
    sections = []
    if path.suffix.lower() != target.suffix:
        sections.append(Section(f"This is a {target.suffix} file. Give it that ending before you upload it."))
    if bank.exam.settings.seed == PUBLIC_SEED:
        sections.append(
            Section("Anyone with Axialis can compute these keys. For marked work, add --seed with a secret.")
        )
    if target.steps:
        steps = [step.format(points=points_text(contents.points)) for step in target.steps]
        if target.instructions_step and bank.instructions.paragraphs:
            steps.append(target.instructions_step)
        sections.append(Section(f"To import it into {target.name}:", steps, numbered=True))
        sections.append(Section(f"Limits of {target.name}:", target.limits))
    if differences := contents.differences(bank, target):
        sections.append(Section("Left out, or not as on paper:", differences))
    sections += [Section(f"Warning: {one}") for one in contents.shortfalls]
    heading = f"Wrote {path} ({megabytes:.1f} MB): {questions}, {bank.count} for each of"
    return Report(heading, contents.listing, sections)
