"""The rows of review.csv that are about whole scanned pages: writing them, and reading what was decided."""

import re
from collections.abc import Iterator
from pathlib import Path

from axialis.exams.matching import described
from axialis.exams.record import Record
from axialis.results.review.decisions import Decisions, ReviewRow
from axialis.submissions.scans.findings import FoundPage, PageKind
from axialis.submissions.scans.scripts import Fate, ScannedPage, Verdict, page_reference
from axialis.submissions.scans.store import ScanStore
from axialis.tables.cells import folded, shown

_NUMBERED = re.compile(r"(?P<id>.+?)[\s,]+(?:page|p\.?)\s*(?P<number>[0-9]{1,4})", re.IGNORECASE)
_AS_CORRECTED = "As the corrected answer, enter"


def read_verdicts(store: ScanStore, record: Record, decisions: Decisions) -> dict[str, Verdict]:
    """What a person has decided about pages, by their ids."""
    rows = ((page, decisions.by_reference.get(page_reference(page.id))) for _, page in store.pages())
    return {
        page.id: _verdict(row, page, record, decisions)
        for page, row in rows
        if row and row["corrected_answer"]
    }


def _verdict(row: ReviewRow, page: FoundPage, record: Record, decisions: Decisions) -> Verdict:
    text = row["corrected_answer"]
    if folded(text) == Verdict(dismissed=True).text:
        return Verdict(dismissed=True)
    if page.kind is PageKind.DAMAGED:
        raise row.place.error("a damaged page can only be dismissed. Enter 'dismiss', and scan it again.")
    if folded(text) == Verdict().text:
        if page.kind is not PageKind.SHEET:
            raise row.place.error(
                "'use' does not say whose page this is. Enter the student's id, or 'dismiss'."
            )
        return Verdict()
    numbered = None if text in record.sheets else _NUMBERED.fullmatch(text)
    match = decisions.index.match([numbered["id"] if numbered else text])
    if match.student is None:
        raise row.place.error(f"{match.remark} For a page, enter 'ID', 'ID page 3', 'use' or 'dismiss'.")
    layouts = record.sheets[match.student.id].layouts
    number, length = int(numbered["number"]) if numbered else None, layouts[-1].pages if layouts else 0
    if not length:
        raise row.place.error(f"the sheet of {described(match.student)} was printed without scan marks.")
    if number is not None and not 1 <= number <= length:
        raise row.place.error(f"'{shown(text)}': the sheet of {described(match.student)} has {length} pages.")
    if page.kind is PageKind.SHEET and page.code and number not in (None, page.code.page):
        raise row.place.error(
            f"'{shown(text)}': the codes on this page say that it is page {page.code.page}."
        )
    return Verdict(match.student, number)


def picture_cell(path: Path | None) -> str:
    """From the exam's folder, where review.csv is."""
    return "/".join(path.parts[-3:]) if path else ""


def page_cause(page: ScannedPage) -> str:
    """What is the matter with a page, and what to enter to settle it."""
    return " ".join(filter(None, (f"{page.source}: {page.fate}.", page.remark, *_advice(page))))


def _advice(page: ScannedPage) -> Iterator[str]:
    if page.fate is Fate.UNIDENTIFIED:
        if page.student:
            what = f"the missing page {page.page_number}" if page.page_number else "loose working"
            yield f"It may be {what} of {described(page.student)}."
        who = page.student.id if page.student else "ID"
        placed = f"{who} page {page.page_number or 2}"
        yield f"{_AS_CORRECTED} '{who}' for working, '{placed}' to place it as that page, or 'dismiss'."
    elif page.fate in (Fate.DISPUTED, Fate.MISSENT):
        yield f"{_AS_CORRECTED} 'use', 'dismiss', or the id of another student who wrote on it."
    elif page.fate.needs_a_person:
        yield f"{_AS_CORRECTED} 'dismiss' once you have dealt with it."
