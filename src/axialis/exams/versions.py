"""Lettered versions that students share, for an exam that is marked by hand."""

from collections import Counter
from collections.abc import Iterable, Iterator
from string import ascii_uppercase

from axialis.exams.drawing import draw_for_student, sheet_seed
from axialis.exams.exam import Exam
from axialis.exams.record import Record, Sheet, make_sheet
from axialis.exams.roster import Student
from axialis.problems.variant import Variant, restore_variant


def sheets_by_version(record: Record) -> dict[str, list[Sheet]]:
    """The sheets of each version that somebody has, by its letter. Empty without `versions`."""
    versions: dict[str, list[Sheet]] = {}
    for sheet in record.sheets.values():
        if sheet.version:
            versions.setdefault(sheet.version, []).append(sheet)
    return dict(sorted(versions.items()))


def deal_versions(exam: Exam, students: Iterable[Student], issued: Record) -> Iterator[Sheet]:
    """A sheet for each student, in the version that fewest have so far: A, B, C, A and so on.

    A version that is in `issued` is taken from there, so a late student's is the one in the printed key.
    """
    letters, dealt = ascii_uppercase[: exam.settings.versions], sheets_by_version(issued)
    counts = Counter({letter: len(sheets) for letter, sheets in dealt.items()})
    variants: dict[str, list[Variant]] = {
        letter: [
            restore_variant(stored, templates[stored["template"]].definition)
            for stored, templates in zip(sheets[0].variants, issued.templates, strict=True)
        ]
        for letter, sheets in dealt.items()
    }
    for student in students:
        letter = min(letters, key=counts.__getitem__)
        if letter not in variants:
            others = [variant for version in variants.values() for variant in version]
            variants[letter] = draw_for_student(exam, f"version {letter}", unlike=others)
        counts[letter] += 1
        yield make_sheet(sheet_seed(exam), student, variants[letter], letter)
