"""An issued exam with no PDFs, for tests of grading."""

import csv
from dataclasses import dataclass
from pathlib import Path

from axialis.exams.exam import load_exam
from axialis.exams.record_file import read_record, write_record
from axialis.exams.roster import Student
from axialis.issuing.records import issue_record
from axialis.results.request import Request
from axialis.results.run import grade_folder
from axialis.results.summary import summary

EXAM = """\
title: Midterm 1
seed: classroom-secret
tolerance: 2%
problems:
  - template: rod.yaml
    points: [4, 6]
  - template: post.yaml
    points: 10
"""
ROD = """\
title: Rod in tension
givens:
  P: 11..39 by 1 kN
  A: 210..490 by 20 mm^2
  L: 600..1900 by 100 mm
  E: 200 GPa
statement: A rod with {{ A }}, {{ L }} and {{ E }} is pulled by {{ P }}.
answers:
  sigma: {ask: the stress in the rod, is: P / A, unit: MPa, signed: true}
  delta: {ask: the elongation of the rod, is: P * L / (E * A), unit: mm, follows: sigma * L / E}
"""
POST = """\
title: Post in compression
givens:
  W: 41..97 by 1 kN
  A: 910..1990 by 20 mm^2
statement: A post with {{ A }} carries {{ W }}.
answers:
  stress: {ask: the normal stress in the post, is: -W / A, unit: MPa, signed: true}
"""
STUDENTS = (
    Student("00417", "Sample, Ann", ("asample", "ann@example.edu", "9001")),
    Student("00522", "Muñoz-Sample, Bo", ("bsample", "bo@example.edu", "9002")),
    Student("123456789012", "Sample, Cy", ("c_sample", "cy@example.edu", "9003")),
)
ANN, BO, CY = (student.id for student in STUDENTS)
LABELS = ["1a", "1b", "2a"]


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_rows(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def write_exam(root, text=EXAM):
    for name, content in {"exam.yaml": text, "rod.yaml": ROD, "post.yaml": POST}.items():
        (root / name).write_text(content, encoding="utf-8")
    return load_exam(root / "exam.yaml")


@dataclass
class Classroom:
    root: Path

    @classmethod
    def issue(cls, root, students=STUDENTS, exam=EXAM):
        write_record(issue_record(write_exam(root, exam), students, root / "out"), root / "out")
        return cls(root)

    @property
    def folder(self):
        return self.root / "out"

    def key(self, student_id, factor=1):
        """The student's answers as bare numbers, in the order of the sheet."""
        variants = read_record(self.folder).sheets[student_id].variants
        return [
            f"{factor * each['value']:.4g}" for variant in variants for each in variant["answers"].values()
        ]

    def table(self, *rows, header=("student_id", *LABELS), name="answers.csv", **options):
        return write_rows(self.root / name, [header, *rows], **options)

    def grade(self, *sources, gradebook=None, **options):
        """Returns what the command would print."""
        return summary(grade_folder(self.folder, Request(sources, **options), gradebook))

    def rows(self, name):
        return read_rows(self.folder / name)

    def totals(self):
        return [row["total"] for row in self.rows("grades.csv")]

    def outcomes(self):
        return [row["outcome"] for row in self.rows("grading-log.csv")]

    def feedback(self, stem):
        return (self.folder / "feedback" / f"{stem}.html").read_text(encoding="utf-8")

    def decide(self, position=0, **cells):
        rows = self.rows("review.csv")
        rows[position] |= cells
        columns = list(rows[position])
        write_rows(
            self.folder / "review.csv", [columns, *([row.get(c, "") for c in columns] for row in rows)]
        )

    def edit_exam(self, old, new):
        path = self.root / "exam.yaml"
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))
