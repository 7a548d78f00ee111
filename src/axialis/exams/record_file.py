"""exam.json: the issued record on disk."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from axialis.errors import AxialisError, Place
from axialis.exams.file_names import RECORD_NAME
from axialis.exams.record import IssuedTemplate, Record, Sheet, schemes_for
from axialis.exams.roster import Student, first_address
from axialis.exams.settings import ExamSettings
from axialis.exams.sheet_layout import SheetLayout
from axialis.files.atomic import replacing
from axialis.files.stored import compact_json, read_stored
from axialis.problems.pictures.raster import Raster
from axialis.problems.variant import stored_parts

RECORD_FORMAT = 2
_DAMAGED = (
    "this is not the record of an issued exam, or it is damaged. Restore it from a copy, or run "
    "'axialis generate' into a new folder with the same exam file and roster."
)


def write_record(record: Record, folder: Path) -> None:
    """One student to a line, so that a large class is never held twice."""
    distinct = dict.fromkeys(layout for sheet in record.sheets.values() for layout in sheet.layouts)
    layout_numbers = {layout: number for number, layout in enumerate(distinct)}
    head = {
        "format": RECORD_FORMAT,
        "exam_file": record.exam_file,
        "fillable": record.fillable,
        "solutions": record.solutions,
        "edition": record.edition,
        "instructor_secret": record.instructor_secret,
        "settings": record.settings.model_dump(mode="json"),
        "stylesheet": record.stylesheet,
        "problems": [
            {name: _stored_template(each) for name, each in templates.items()}
            for templates in record.templates
        ],
    }
    with (
        replacing(folder / RECORD_NAME, durable=True) as partial,
        partial.open("w", encoding="ascii", newline="") as file,
    ):
        file.write(json.dumps(head, indent=1).removesuffix("\n}") + ',\n "layouts": [')
        file.write(
            ",".join(f"\n{compact_json(layout.to_dict())}" for layout in distinct) + '\n ],\n "students": ['
        )
        for index, sheet in enumerate(record.sheets.values()):
            row = {
                **asdict(sheet.student),
                "code": sheet.code,
                "stamp": sheet.stamp,
                "layouts": [layout_numbers[layout] for layout in sheet.layouts],
                "version": sheet.version,
                "variants": sheet.variants,
            }
            file.write((",\n" if index else "\n") + compact_json(row))
        file.write("\n ]\n}\n")


def _stored_template(template: IssuedTemplate) -> dict[str, Any]:
    picture = {"picture": template.picture.to_dict()} if template.picture else {}
    return {"answers": template.answers, "text": template.text, **picture}


def _restored_template(name: str, row: Mapping[str, Any]) -> IssuedTemplate:
    picture = Raster.from_dict(row["picture"]) if "picture" in row else None
    return IssuedTemplate(name, row["text"], tuple(row["answers"]), picture)


def read_record(folder: Path) -> Record:
    """Of any format up to this release's. Raises AxialisError if there is none, or it is damaged."""
    path = folder / RECORD_NAME
    if not path.is_file():
        raise AxialisError(
            f"{folder} holds no issued exam: it has no {RECORD_NAME}. "
            "Name the folder that 'axialis generate' wrote."
        )
    return read_stored(path, RECORD_FORMAT, lambda data: _restore(data, path), _DAMAGED)


def _restore(data: Mapping[str, Any], path: Path) -> Record:
    settings = ExamSettings.model_validate(data["settings"])
    templates = tuple(
        {name: _restored_template(name, row) for name, row in problem.items()} for problem in data["problems"]
    )
    layouts = [SheetLayout.from_dict(each) for each in data.get("layouts", ())]
    sheets = {}
    for row in data["students"]:
        for problem, variant in zip(templates, row["variants"], strict=True):
            if tuple(stored_parts(variant)) != problem[variant["template"]].answers:
                raise ValueError("a variant's parts are not its problem's")
        email = row.get("email") or first_address([row["id"], *row["aliases"]])
        student = Student(row["id"], row["name"], tuple(row["aliases"]), email)
        printings = tuple(layouts[number] for number in row.get("layouts", ()))
        sheets[student.id] = Sheet(
            student, row["code"], row["stamp"], row["variants"], printings, row.get("version", "")
        )
    return Record(
        settings=settings,
        templates=templates,
        schemes=schemes_for(templates, settings, lambda *_: Place(str(path))),
        sheets=sheets,
        instructor_secret=data["instructor_secret"],
        exam_file=data["exam_file"],
        fillable=data["fillable"],
        solutions=data["solutions"],
        edition=data.get("edition", ""),
        stylesheet=data.get("stylesheet", ""),
    )
