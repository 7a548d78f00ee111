"""Commands that browse and copy templates: list, new and schema."""

from enum import StrEnum
from typing import Annotated

import typer


def list_templates(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD]...", help="Words in the id, title or topics.")
    ] = None,
    family: Annotated[list[str] | None, typer.Option(help="Only this family, such as gap.")] = None,
    difficulty: Annotated[list[str] | None, typer.Option(help="Only easy, medium or hard.")] = None,
    topic: Annotated[list[str] | None, typer.Option(help="Only those with this topic.")] = None,
) -> None:
    """List the shipped templates."""
    from axialis.problems.catalogue.browsing import browse

    listings = browse(family or (), difficulty or (), topic or (), words or ())
    if not listings:
        print("No template matches.")
        return
    rows = [("template", "family", "title", "difficulty", "topics")]
    rows += [(row.id, row.family, row.title, row.difficulty, ", ".join(row.topics)) for row in listings]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def new(
    name: Annotated[str, typer.Argument(help="The file to write; .yaml is added.")],
    original: Annotated[
        str, typer.Option("--from", metavar="TEMPLATE", help="The id or path of the template to copy.")
    ] = "rigid-bar/pinned-two-rods",
) -> None:
    """Copy a template, as the starting point for one of your own."""
    from axialis.problems.catalogue.browsing import copy_template

    path = copy_template(name, original)
    print(f"Wrote {path}. Edit it, then run:\n  axialis verify {path}\n  axialis preview {path}")


class FileKind(StrEnum):
    TEMPLATE = "template"
    EXAM = "exam"


def schema(kind: Annotated[FileKind, typer.Argument(help="The kind of file.")]) -> None:
    """Print the JSON Schema that lets an editor complete and check a template or an exam."""
    from axialis.exams.settings import ExamSettings
    from axialis.problems.format.schema import TemplateFile, json_schema_text

    print(json_schema_text(TemplateFile if kind == FileKind.TEMPLATE else ExamSettings), end="")
