"""The files that a new exam starts from."""

import secrets
from pathlib import Path

from axialis.errors import AxialisError
from axialis.files.atomic import write_whole

_EXAM = """\
# Issue this exam with: axialis generate exam.yaml --roster roster.csv --out issued
format: 2
title: Midterm 1
course: Mechanics of Materials
# date: 14 May, 9:00 to 10:30
instructions: |
  Answer every problem, and show your working. You may use a calculator.

# Keep the seed secret: whoever has it can compute every key. Give each exam its own.
seed: "{seed}"

units: si                # or us
paper: letter            # or a4

tolerance: 2%            # how far an answer may lie from the key
# credits: {{follow_through: 50%, sign: 50%}}
# decimal_mark: comma    # how students write decimals
# unit_required: true    # a bare number loses the credit

# For homework that students check with 'axialis serve':
attempt_counted: best    # or last
# check_url: https://example.edu/check
# attempts: 3
# opens: 7 May 2031 9:00 Europe/Berlin
# deadline: 14 May 2031 17:00 Europe/Berlin
# late: {{until: 16 May 2031 17:00, credit: 80%}}

# 'axialis list' shows the templates, and 'axialis preview TEMPLATE' the names of one's parts and givens.
problems:
"""
_PROBLEMS = """\
  - template: gap/two-rods-heated          # an id, or a path relative to this file
    points: 20                             # shared equally by the parts; or one for each, as in [8, 6, 6]
  - template: rigid-bar/pinned-two-rods
    points: 20
    # units: us
    # tolerance: 3%                        # or for one part, as in {b: 5%}
    # omit: [b]                            # leave out parts, by letter or by name
    # givens: {P: 10..20 by 1 kN}          # narrow a given, or pin it, as in {P: 15 kN}
    # drop: [a]                            # after the exam: a part that no longer counts
  - template: bolt-sleeve/nut-turn-and-heat
    points: 20
  - template: thermal/two-material-bar
    points: 20
  - template: residual/rod-in-tube
    points: 20
  # - pick: residual                       # each student gets one template of a family, or of a list
"""
_ROSTER = """\
student_id,name,email
1001,Sample Student A,a@example.edu
1002,Sample Student B,b@example.edu
1003,Sample Student C,c@example.edu
"""


def starter_exam(*, with_problems: bool = True) -> str:
    """The text of a new exam file, with a fresh seed."""
    return _EXAM.format(seed=secrets.token_hex(16)) + (_PROBLEMS if with_problems else "")


def write_starter(folder: Path) -> list[Path]:
    """Write exam.yaml with a fresh seed, and a sample roster unless there is one. Returns their paths."""
    exam, roster = folder / "exam.yaml", folder / "roster.csv"
    if exam.exists():
        raise AxialisError(f"{exam} exists already, and its seed would be lost. Choose another folder.")
    files = {exam: starter_exam()} | ({} if roster.exists() else {roster: _ROSTER})
    for path, text in files.items():
        write_whole(path, text, durable=True)
    return list(files)
