"""What was printed: the sheet and the layout that a corner code stands for."""

from pathlib import Path
from typing import NamedTuple

from axialis.exams.file_names import SHEETS, file_stems
from axialis.exams.record import Record, Sheet
from axialis.exams.sheet_layout import PageCode, SheetLayout, exam_tag, sheet_tag


class Printed(NamedTuple):
    sheet: Sheet
    layout: SheetLayout


class PrintedSheets:
    def __init__(self, record: Record) -> None:
        self.exam_tag = exam_tag(record.instructor_secret)
        self._sheets = record.sheets
        self._by_tags = {
            (sheet_tag(sheet.stamp), layout.tag): Printed(sheet, layout)
            for sheet in record.sheets.values()
            for layout in sheet.layouts
        }

    def find(self, code: PageCode | None) -> Printed | None:
        """None unless the code is that of a page which this exam printed."""
        found = code and code.exam == self.exam_tag and self._by_tags.get((code.sheet, code.layout))
        return found if code and found and 1 <= code.page <= found.layout.pages else None

    def files(self, folder: Path) -> dict[str, Path]:
        """Each sheet's PDF in the exam's folder, by the sheet's tag."""
        return {
            sheet_tag(self._sheets[student_id].stamp): folder / SHEETS / f"{stem}.pdf"
            for student_id, stem in file_stems(self._sheets).items()
        }

    def layouts(self) -> dict[PageCode, SheetLayout]:
        """For each page that was printed."""
        return {
            PageCode(self.exam_tag, *tags, page): layout
            for tags, (_, layout) in self._by_tags.items()
            for page in range(1, layout.pages + 1)
        }
