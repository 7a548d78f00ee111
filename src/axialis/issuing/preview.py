"""PDFs for an instructor to look at before issuing: of templates, and of an exam's sheet."""

from collections.abc import Callable, Sequence
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.exam import Exam, families
from axialis.exams.roster import Student
from axialis.files.atomic import write_whole
from axialis.issuing.advice import about_the_draw
from axialis.issuing.records import issue_record
from axialis.jobs.progress import Progress, silently
from axialis.printing.documents.handout import Handout
from axialis.printing.printer import print_preview, print_sheet
from axialis.problems.catalogue.library import load_template, shipped_files, template_ids
from axialis.units import parse_system


def sample_sheet(exam: Exam) -> bytes:
    """A sample student's sheet as a PDF, as it would print. Nothing is issued or written."""
    record = issue_record(exam, [Student("SAMPLE", "Sample Student")])
    return print_sheet(Handout(record, record.sheets["SAMPLE"])).pdf


def write_preview(
    references: Sequence[str],
    out: Path | None,
    *,
    everything: bool,
    seed: int,
    units: str,
    paper: str,
    solved: bool,
    progress: Progress = silently,
    warn: Callable[[str], None] = lambda _: None,
) -> Path:
    """Write the PDF to `out`, or into it if it is a folder, and return its path."""
    if everything == bool(references):
        raise AxialisError("Name a template, or give --all for the catalogue. 'axialis list' shows the ids.")
    if paper.lower() not in ("letter", "a4"):
        raise AxialisError(f"The paper must be 'letter' or 'a4', not '{paper}'.")
    system, members = parse_system(units), families()
    names = (
        template_ids() if everything else [name for word in references for name in members.get(word, [word])]
    )
    templates = [load_template(name) for name in names]
    variants = [template.draw(seed, system) for template in progress("Drawing", templates, len(names))]

    path = out or Path("output")
    if path.is_dir() or not path.suffix:
        path /= "catalogue.pdf" if len(variants) > 1 else f"{variants[0].template.replace('/', '-')}.pdf"
    elif path.suffix.lower() != ".pdf":
        raise AxialisError(f"A preview is a PDF, so --out must end in .pdf or be a folder, not '{path}'.")
    printed = print_preview(variants, paper.lower(), solved=solved)
    write_whole(path, printed.pdf)
    for template, variant in zip(templates, variants, strict=True):
        if template.id not in shipped_files():
            for note in about_the_draw(template, variant):
                warn(note)
    for shortfall in printed.shortfalls:
        warn(shortfall)
    return path
