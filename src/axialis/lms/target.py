"""What each export target provides."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from axialis.lms.bank import Bank, Group


@dataclass(frozen=True)
class Target:
    name: str
    suffix: str
    write: Callable[[Bank, Iterator[Group], Path], None]
    part_by_part: bool  # it cannot keep several numeric parts on one variant
    steps: tuple[str, ...]  # how to import the file; {points} is the exam's total
    limits: tuple[str, ...]  # what it cannot do
    by_hand: str = ""  # what becomes of a part that is marked by hand; empty if it stays as it is
    option_feedback: bool = True  # whether a wrong option can carry its feedback
    decimal_marks: str = ""  # which it takes from students
    instructions_step: str = ""  # what the instructor must do for students to see the exam's instructions
