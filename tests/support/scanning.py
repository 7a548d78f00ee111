"""A small class that sits its exam on paper."""

import random
import shutil

from PIL import Image
from support.classroom import EXAM, LABELS, STUDENTS, Classroom, write_exam, write_rows

from axialis.demo.copier import Paper, printed, save_pdf
from axialis.demo.handwriting import Hand
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.exams.sheet_layout import Rect
from axialis.issuing.generate import generate

SPARE = "C001"
DPI = 150
_issued = {}


class PaperRoom(Classroom):
    """Each sheet has two pages: 1a and 1b are on the first, and 2a on the second."""

    @classmethod
    def copy(cls, tmp_path_factory, exam=EXAM, fillable=False):
        if (exam, fillable) not in _issued:
            root = _issued[exam, fillable] = tmp_path_factory.mktemp("issued")
            students = (*STUDENTS, Student(SPARE))
            generate(write_exam(root, exam), students, root / "out", fillable=fillable, jobs=1)
        return cls(shutil.copytree(_issued[exam, fillable], tmp_path_factory.mktemp("room") / "course"))

    def regions(self, student_id):
        return read_record(self.folder).sheets[student_id].layouts[-1].regions

    def papers(self, student_id, answers=None, seed=0):
        """The student's pages, by default with the right answers on them."""
        chance = random.Random(seed)
        hand, papers = Hand(chance), printed(self.folder / "sheets" / f"{student_id}.pdf", DPI)
        texts = dict(zip(LABELS, self.key(student_id) if answers is None else answers, strict=False))
        for region in self.regions(student_id):
            if text := texts.get(region.label):
                papers[region.page - 1].write(hand.write(text), region.rect, chance)
        return papers

    def scan(self, *pages, name="scans.pdf"):
        save_pdf(
            [scanned(each) if isinstance(each, Paper) else each for each in pages], self.root / name, DPI
        )
        return self.root / name

    def fates(self):
        return [each.removeprefix("page: ") for each in self.outcomes() if each.startswith("page: ")]

    def waiting(self):
        return [row for row in self.rows("review.csv") if row["state"] == "open"]

    def enter(self, row, text):
        """As the corrected answer of this row of review.csv."""
        rows = [
            each | {"corrected_answer": text} if each == row else each for each in self.rows("review.csv")
        ]
        write_rows(self.folder / "review.csv", [list(rows[0]), *(each.values() for each in rows)])


def scanned(paper, seed=0, **options):
    return paper.scanned(random.Random(seed), **options)


def loose_page(*lines):
    paper, chance = Paper(Image.new("L", (round(8.5 * DPI), 11 * DPI), 255), DPI), random.Random(0)
    for n, line in enumerate(lines):
        paper.write(Hand(chance).write(line), Rect(80, 100 + 40 * n, 320, 130 + 40 * n), chance)
    return paper
