"""Fill in a fillable sheet with each of four PDF libraries, save it, and grade it.

    python benchmarks/viewers.py --node-modules DIR [--poppler-python /usr/bin/python3]

Needs pymupdf; pdfjs-dist in DIR; and a Python with PyGObject and Poppler (Debian's python3-gi and
gir1.2-poppler-0.18). Exits 1 unless every right answer earns its points, under both engines.
"""

import argparse
import csv
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pymupdf

from axialis.exams.exam import load_exam
from axialis.exams.roster import Student
from axialis.issuing.generate import generate

TESTS = Path(__file__).resolve().parents[1] / "tests"
VIEWERS = ("pdfjs", "pdfium", "poppler", "mupdf")
EXAM = """\
title: Viewers
seed: a fixed seed, so that runs compare
problems: [{template: kinds.yaml, omit: sketch}, gap/two-rods-heated]
"""
PDFJS = """
import fs from "node:fs";
const [library, source, target, entries] = process.argv.slice(1), typed = JSON.parse(entries);
const data = new Uint8Array(fs.readFileSync(source));
const pdf = await (await import(library)).getDocument({data}).promise;
for (let number = 1; number <= pdf.numPages; number++)
  for (const box of await (await pdf.getPage(number)).getAnnotations())
    if (box.fieldName in typed) {
      const text = typed[box.fieldName];
      pdf.annotationStorage.setValue(box.id, {value: box.radioButton ? box.buttonValue == text : text});
    }
fs.writeFileSync(target, await pdf.saveDocument());
"""
POPPLER = """
import json, sys, gi
gi.require_version("Poppler", "0.18")
from gi.repository import Poppler
pdf, typed = Poppler.Document.new_from_file(sys.argv[1]), json.loads(sys.argv[3])
for number in range(pdf.get_n_pages()):
    for field in (each.field for each in pdf.get_page(number).get_form_field_mapping()):
        text = typed.get(field.get_name())
        if text and field.get_field_type() == Poppler.FormFieldType.TEXT:
            field.text_set_text(text)
        elif text and field.get_alternate_ui_name().startswith(text + ":"):
            field.button_set_state(True)
pdf.save(sys.argv[2])
"""


def fill_with_mupdf(source: Path, target: Path, typed: dict[str, str]) -> None:
    with pymupdf.open(source) as pdf:
        for page in pdf:
            for widget in page.widgets():
                text = typed.get(widget.field_name)
                is_button = widget.field_type == pymupdf.PDF_WIDGET_TYPE_RADIOBUTTON
                if text and (not is_button or widget.on_state() == text):
                    widget.field_value = True if is_button else text
                    widget.update()
        pdf.save(target)


def totals(folder: Path, engine: str, options: argparse.Namespace) -> dict[str, str]:
    from support.pdfium_forms import clicked_and_typed

    shutil.copy(TESTS / "data/format-2/kinds.yaml", folder)
    (folder / "exam.yaml").write_text(f"{EXAM}engine: {engine}\n")
    students, out, returned = [Student(name, name) for name in VIEWERS], folder / "out", folder / "returned"
    record = generate(load_exam(folder / "exam.yaml"), students, out, fillable=True, jobs=1).record
    returned.mkdir()
    for viewer, sheet in record.sheets.items():
        typed = {}
        for problem in record.problems(sheet):
            for part in problem.parts:
                asked = problem.variant.parts[part.answer]
                typed[part.label] = asked.right_option.letter if asked.right_option else asked.key_text
        source, target = out / f"sheets/{viewer}.pdf", returned / f"{viewer}.pdf"
        if viewer == "pdfjs":
            library = (options.node_modules / "pdfjs-dist/legacy/build/pdf.mjs").resolve().as_uri()
            command = ["node", "--input-type=module", "-e", PDFJS, library, source, target]
            subprocess.run([*command, json.dumps(typed)], check=True)
        elif viewer == "poppler":
            command = [options.poppler_python, "-c", POPPLER, source.as_uri(), target.as_uri()]
            subprocess.run([*command, json.dumps(typed)], check=True)
        elif viewer == "pdfium":
            target.write_bytes(clicked_and_typed(source, sheet.layouts[0], typed))
        else:
            fill_with_mupdf(source, target, typed)
    subprocess.run([sys.executable, "-m", "axialis", "grade", out, returned], check=True, capture_output=True)
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["student_id"]: row["total"] for row in csv.DictReader(file)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--node-modules", type=Path, required=True)
    parser.add_argument("--poppler-python", default="/usr/bin/python3")
    options, all_right = parser.parse_args(), True
    sys.path.append(str(TESTS))
    for engine in ("typst", "weasyprint"):
        with tempfile.TemporaryDirectory() as scratch:
            earned = totals(Path(scratch), engine, options)
        print(f"{engine}: " + ", ".join(f"{viewer} {earned[viewer]} of 20" for viewer in VIEWERS))
        all_right &= set(earned.values()) == {"20"}
    return 0 if all_right else 1


if __name__ == "__main__":
    sys.exit(main())
