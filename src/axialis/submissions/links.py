"""links.csv: each student's way to the homework server, for a mail merge."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from axialis.exams.record import Record
from axialis.files.atomic import write_whole
from axialis.submissions.attempts import DATABASE_NAME, Terms, read_store
from axialis.tables import csv_bytes

LINKS_NAME = "links.csv"


def link_rows(record: Record, address: str, terms: Mapping[str, Terms]) -> Iterator[list[str]]:
    """A student who was given a new code is listed with that one."""
    yield ["student_id", "name", "email", "link", "code"]
    for student_id, sheet in record.sheets.items():
        sheet = replace(sheet, code=terms.get(student_id, Terms()).code or sheet.code)
        link = f"{address}/s/{sheet.code}"
        yield [student_id, sheet.student.name, sheet.student.email, link, sheet.printed_code]


def refresh_links(folder: Path, record: Record) -> None:
    """Bring the file up to date. An exam with no `check_url` has none."""
    path, terms = folder / LINKS_NAME, {}
    if not record.settings.check_url:
        path.unlink(missing_ok=True)
        return
    if (folder / DATABASE_NAME).is_file():
        with read_store(folder) as store:
            terms = dict(store.all_terms())
    content = csv_bytes(link_rows(record, record.settings.check_url, terms))
    if not path.is_file() or path.read_bytes() != content:  # it may be open in a spreadsheet
        write_whole(path, content)
