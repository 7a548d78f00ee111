import pytest
from support.banks import BAR, READERS

from axialis.exams.exam import load_exam
from axialis.lms.bank import Bank
from axialis.lms.export import TARGETS, write_bank


@pytest.fixture
def bank_of(tmp_path):
    def build(target, problems="[./bar.yaml]", count=2, head="title: Quiz", template=BAR, **options):
        (tmp_path / "bar.yaml").write_text(template, encoding="utf-8")
        (tmp_path / "exam.yaml").write_text(f"{head}\nseed: s3cret\nproblems: {problems}", encoding="utf-8")
        exam = load_exam(tmp_path / "exam.yaml")
        return Bank(exam, exam.problems, count, part_by_part=TARGETS[target].part_by_part, **options)

    return build


@pytest.fixture
def exported(bank_of, tmp_path):
    def run(target, *arguments, **options):
        bank = bank_of(target, *arguments, **options)
        write_bank(bank, TARGETS[target], tmp_path / "bank")
        return bank, READERS[target](tmp_path / "bank")

    return run
