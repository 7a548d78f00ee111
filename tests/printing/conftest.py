import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from support.exam_files import make_exam

from axialis.exams.roster import Student
from axialis.issuing.generate import generate
from axialis.issuing.records import issue_record
from axialis.printing.documents.handout import Handout
from axialis.printing.printer import print_sheet

KINDS = Path(__file__).parents[1] / "data/format-2/kinds.yaml"


@pytest.fixture(scope="session", params=["typst", "weasyprint"])
def engine(request):
    return request.param


@pytest.fixture
def one_sheet(tmp_path, engine):
    def printed(problems="[bar.yaml]", settings="", student=None, fillable=False):
        student = student or Student("s1", "Sample Student")
        exam = make_exam(tmp_path, problems, f"engine: {engine}\n{settings}")
        record = replace(issue_record(exam, [student]), fillable=fillable)
        return record.sheets[student.id], print_sheet(Handout(record, record.sheets[student.id]))

    return printed


@pytest.fixture(scope="session")
def every_kind(tmp_path_factory, engine):
    """A fillable exam on A4 with every kind of part, in two versions: its folder and its record."""
    folder = tmp_path_factory.mktemp("kinds")
    shutil.copy(KINDS, folder)
    problems = "[{template: kinds.yaml, as_choices: [delta]}, bar.yaml]"
    exam = make_exam(folder, problems, f"engine: {engine}\npaper: a4\nversions: 2")
    people = [Student("s1", "Sample One"), Student("C001")]
    return folder / "out", generate(
        exam, people, folder / "out", fillable=True, solutions=True, jobs=1
    ).record
