"""The flags of every command that reads a roster or responses. They are the fields of `TableOptions`."""

from typing import Annotated

import typer

IdColumn = Annotated[
    str | None, typer.Option(metavar="HEADING", help="The column of student ids, if it is not found by name.")
]
NameColumn = Annotated[str | None, typer.Option(metavar="HEADING", help="The column of students' names.")]
EmailColumn = Annotated[str | None, typer.Option(metavar="HEADING", help="The column of email addresses.")]
IgnoreColumn = Annotated[
    list[str] | None, typer.Option(metavar="HEADING", help="A column that is not to be read. Repeatable.")
]
Sheet = Annotated[str | None, typer.Option(metavar="NAME", help="The sheet to read from a workbook.")]
Encoding = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The code page of a table that is not Unicode: cp1250, gbk."),
]
