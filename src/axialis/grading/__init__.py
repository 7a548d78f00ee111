"""Marking one variant's answers: `reading` turns text into quantities, and `marking` judges them."""

from axialis.grading.mark import Mark, Status
from axialis.grading.marking import grade
from axialis.grading.rules import DEFAULT_RULES, Credits, Rules
from axialis.grading.wrong_values import known_errors

__all__ = ["DEFAULT_RULES", "Credits", "Mark", "Rules", "Status", "grade", "known_errors"]
