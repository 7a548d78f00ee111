"""JSON: the variants whole, for other tools."""

import json
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from axialis.grading.wrong_values import known_errors
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer

BANK_FORMAT = 1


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
    document = {"format": BANK_FORMAT, "title": bank.title, "problems": problems, "images": images}
    with path.open("w", encoding="utf-8", newline="\n") as file:
        json.dump(document, file, ensure_ascii=False, allow_nan=False, indent=1)
        file.write("\n")


def _variant(item: Item, printer: Printer) -> dict[str, Any]:
    variant = item.variant
    return {
        "id": item.identifier,
        **variant.to_dict(),
        "parts": [
            {
                "label": part.label,
                "answer": part.answer,
                "points": part.points,
                "tolerance": item.rules.band(variant, part.answer),
                "wrong_answers": [asdict(error) for error in known_errors(variant, part.answer, item.rules)],
            }
            for part in item.parts
        ],
        "statement_html": delimit(printer.statement(item)),
        "solution_html": delimit(printer.solution(item.solution)),
    }


JSON = Target(name="JSON", suffix=".json", write=_write, part_by_part=False, steps=(), limits=())
