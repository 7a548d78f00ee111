"""Personal exams, worked solutions and fair marking for axially loaded members.

The names in `__all__` are the public interface; docs/python.md describes it. Submodules may change.
"""

import os
from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal

from axialis.errors import AxialisError

if TYPE_CHECKING:
    from axialis.grading import Mark, Status
    from axialis.problems.template import Template
    from axialis.problems.variant import Variant

__all__ = ["AxialisError", "Mark", "Status", "Template", "Variant", "grade", "load", "templates"]

# Imported on first use, so that the command starts quickly.
_CLASSES = {
    "Mark": "axialis.grading",
    "Status": "axialis.grading",
    "Template": "axialis.problems.template",
    "Variant": "axialis.problems.variant",
}


def __getattr__(name: str) -> Any:
    if name not in _CLASSES:
        raise AttributeError(f"module 'axialis' has no attribute '{name}'")
    return getattr(import_module(_CLASSES[name]), name)


def templates() -> list[str]:
    """The ids of the shipped templates."""
    from axialis.problems.catalogue.library import template_ids

    return template_ids()


def load(template: str | os.PathLike[str]) -> "Template":
    """A shipped template by its id, or a template file by its path."""
    from axialis.problems.catalogue.library import load_template

    return load_template(template)


def grade(
    variant: "Variant",
    answers: Mapping[str, str | float | None],
    *,
    tolerance: float = 0.02,
    decimal_mark: Literal["point", "comma"] = "point",
    unit_required: bool = False,
) -> "dict[str, Mark]":
    """A mark for every part. A part that is left out is blank."""
    from axialis import grading

    rules = grading.Rules(tolerance=tolerance, decimal_mark=decimal_mark, unit_required=unit_required)
    return grading.grade(variant, answers, rules)
