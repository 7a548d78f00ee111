import shutil
from pathlib import Path

import pytest
from support.desks import DeskClient
from support.exam_files import students

from axialis.exams.exam import load_exam
from axialis.exams.record_file import write_record
from axialis.issuing.records import issue_record

EXAM = """\
# Ours, since spring
title: Quiz   # printed on top
seed: desk-tests
problems:
  # the easy one
  - gap/heated-bar
  - template: own/kinds.yaml
    points: [4, 2, 2, 4, 6]  # agreed with the department
"""


@pytest.fixture
def course(tmp_path, monkeypatch):
    """A folder with an exam file and a template of the instructor's own. It is the current folder."""
    folder = tmp_path / "course"
    (folder / "own").mkdir(parents=True)
    shutil.copy(Path(__file__).parents[1] / "data/format-2/kinds.yaml", folder / "own")
    (folder / "exam.yaml").write_text(EXAM)
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def desk(course):
    return DeskClient()


@pytest.fixture
def issued(course):
    """The record of three students. Nothing is printed."""
    record = issue_record(load_exam(Path("exam.yaml")), students(3), Path("issued"))
    write_record(record, Path("issued"))
    return record
