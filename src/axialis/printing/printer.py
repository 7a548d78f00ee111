"""From an issued exam, or some variants, to PDF bytes, with whichever engine the exam asks for."""

from collections.abc import Sequence
from typing import NamedTuple

from axialis.exams.record import Record, Sheet
from axialis.exams.settings import ExamSettings
from axialis.exams.sheet_figures import KeptFigure
from axialis.exams.sheet_layout import SheetLayout
from axialis.figures import to_svg
from axialis.printing.documents.content import Document
from axialis.printing.documents.handout import Handout
from axialis.printing.documents.key import describe_key
from axialis.printing.documents.sheet import describe_sheet
from axialis.printing.engines.typst_engine import free_typsts_memory, print_with_typst
from axialis.printing.engines.weasyprint_engine import import_weasyprint, print_with_weasyprint
from axialis.printing.finishing import finish_sheet, page_count
from axialis.problems.variant import Variant


class Printed(NamedTuple):
    pdf: bytes
    missing_letters: str  # those that no installed font has
    layout: SheetLayout | None = None  # of a sheet with scan marks
    shortfalls: tuple[str, ...] = ()  # warnings on what a worked solution lacks
    figures: tuple[KeptFigure, ...] = ()  # of a sheet


def check_engine(settings: ExamSettings) -> None:
    """Raises, with advice, if the exam's engine cannot run on this machine."""
    if _wants_weasyprint(settings):
        import_weasyprint()


def print_sheet(handout: Handout) -> Printed:
    """With its scan marks and form fields, if the exam has them."""
    record, sheet, document = handout.record, handout.sheet, describe_sheet(handout)
    typeset = _print(record, document)
    if document.compact and page_count(typeset.pdf) > document.most_pages:
        tighter = describe_sheet(handout, tight=True)
        again = _print(record, tighter)
        if page_count(again.pdf) < page_count(typeset.pdf):
            document, typeset = tighter, again
    pdf, layout = finish_sheet(typeset.pdf, document.blanks, record, sheet)
    drawn = ((each.number, each.figure.drawing) for each in document.problems if each.figure)
    figures = tuple(KeptFigure(number, drawing.alt, to_svg(drawing)) for number, drawing in drawn)
    return Printed(pdf, typeset.missing_letters, layout, figures=figures)


def print_key(record: Record, sheets: Sequence[Sheet], *, opening: bool) -> Printed:
    """A piece of the key. It has no tags, which joining the pieces would lose."""
    if not opening and not _wants_weasyprint(record.settings):
        free_typsts_memory()  # a piece takes much memory, and the next reuses none of it
    return _print(record, describe_key(record, sheets, opening=opening), tagged=False)


def print_solutions(handout: Handout) -> Printed:
    """One student's worked solutions."""
    from axialis.printing.documents.worked import describe_solutions

    document = describe_solutions(handout)
    return _print(handout.record, document)._replace(shortfalls=document.shortfalls)


def print_preview(variants: Sequence[Variant], paper: str, *, solved: bool, engine: str = "typst") -> Printed:
    """Variants as an author sees them, with the names of their givens and parts."""
    from axialis.printing.documents.worked import describe_preview

    document = describe_preview(variants, paper, solved=solved)
    typeset = print_with_typst(document) if engine == "typst" else print_with_weasyprint(document, "")
    return Printed(*typeset, shortfalls=document.shortfalls)


def _wants_weasyprint(settings: ExamSettings) -> bool:
    return settings.engine == "weasyprint" or settings.stylesheet is not None


def _print(record: Record, document: Document, *, tagged: bool = True) -> Printed:
    if _wants_weasyprint(record.settings):
        return Printed(*print_with_weasyprint(document, record.stylesheet, tagged=tagged))
    return Printed(*print_with_typst(document, tagged=tagged))
