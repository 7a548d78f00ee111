"""JSON: the variants whole, for other tools."""

import json
from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from axialis.exams.scheme import Part
from axialis.grading.wrong_values import known_errors
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import to_html_paragraphs

BANK_FORMAT = 2


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    images: dict[str, str] = {}

    def place(picture: Picture) -> str:
        images[picture.name] = b64encode(picture.png).decode()
        return picture.html(picture.name)

    problems = [
        {
            "number": group.problem,
            "id": group.identifier,
            "title": group.title,
            "points": group.points,
            "variants": [_variant(item, Printer(marked_tex, place)) for item in group.items],
        }
        for group in groups
    ]
    document = {
        "format": BANK_FORMAT,
        "title": bank.title,
        "instructions": bank.exam.settings.instructions,
        "instructions_html": delimit(to_html_paragraphs(bank.instructions, marked_tex)),
        "decimal_mark": bank.exam.settings.decimal_mark,
        "problems": problems,
        "images": images,
    }
    with path.open("w", encoding="utf-8", newline="\n") as file:
        json.dump(document, file, ensure_ascii=False, allow_nan=False, indent=1)
        file.write("\n")


def _variant(item: Item, printer: Printer) -> dict[str, Any]:
    variant = item.variant
    return {
        "id": item.identifier,
        **variant.to_dict(),
        "parts": [_part(item, part, printer) for part in item.parts],
        "statement_html": delimit(printer.statement(item)),
        "solution_html": delimit(printer.solution(item.solution())),
    }


def _part(item: Item, part: Part, printer: Printer) -> dict[str, Any]:
    """What the variant stores of the part, with how it is marked and printed."""
    asked, variant = item.asked(part), item.variant
    wrong = known_errors(variant, part.answer, item.rules) if asked.box else ()
    return {
        "label": part.label,
        "answer": part.answer,
        "points": part.points,
        **asked.to_dict(),
        "prompt_html": delimit(printer.inline(asked.prompt)),
        "options_html": [delimit(printer.inline(option.text)) for option in asked.options],
        "tolerance": item.rules.band(variant, part.answer) if asked.box else None,
        "wrong_answers": [error._asdict() for error in wrong],
    }


JSON = Target(name="JSON", suffix=".json", write=_write, part_by_part=False, steps=(), limits=())
