"""All that the page's script looks up: bands, feedback and unit conversions, as the grader has them."""

from typing import Any

from axialis.expressions.writing import to_lists
from axialis.grading import Rules, feedback, follow_through, known_errors
from axialis.grading.choices import mark_choice
from axialis.grading.reading import Box, read_answer
from axialis.grading.wrong_values import EDGE
from axialis.problems.mistakes.links import Link
from axialis.problems.parts import Answer
from axialis.problems.variant import Variant
from axialis.units import Unit, dimensions
from axialis.web.pages import VERDICTS

_OFFERED = {
    dimensions.FORCE: ["N", "kN", "MN", "lb", "kip"],
    dimensions.STRESS: ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"],
    dimensions.LENGTH: ["μm", "mm", "cm", "m", "in", "ft"],
    dimensions.AREA: ["mm²", "cm²", "m²", "in²"],
    dimensions.STIFFNESS: ["N/m", "N/mm", "kN/m", "kN/mm", "lb/in", "kip/in"],
    dimensions.ENERGY: ["mJ", "J", "kJ", "in·lb", "ft·lb", "in·kip"],
    dimensions.TEMPERATURE: ["°C", "K", "°F"],
    dimensions.ANGULAR_SPEED: ["rad/s", "rpm"],
    dimensions.MASS: ["g", "kg", "lbm", "slug"],
    dimensions.SPEED: ["m/s", "in/s", "ft/s"],
}
_ANGLES = ["rad", "mrad", "°"]
_RATIOS = ["", "%", "με"]


def unit_choices(box: Unit) -> list[str]:
    """The labels of the units that a student may pick for this box."""
    pure = _ANGLES if box.label in _ANGLES else _RATIOS
    offered = pure if box.dimension == dimensions.NUMBER else _OFFERED.get(box.dimension, [])
    return offered if box.label in offered else [box.label, *offered]


def _conversion(label: str, box: Unit) -> list[float]:
    """[factor, offset] that take a number in this unit to the box's."""
    if label in (box.label, ""):
        return [1.0 if label == box.label else 1 / box.factor, 0.0]
    reading = read_answer(f"0 {label}", Box(box))
    assert reading.unit is not None and reading.value is not None
    return [reading.unit.factor / box.factor, reading.value]


def shared_table(rules: Rules) -> dict[str, Any]:
    """What holds for every variant on the page."""
    return {
        "verdicts": VERDICTS,
        "decimalMark": "." if rules.decimal_mark == "point" else ",",
        "followThroughCredit": rules.credits.follow_through,
        "feedback": {
            "correct": feedback.CORRECT,
            "blank": feedback.BLANK,
            "wrong": feedback.WRONG,
            "followThrough": feedback.FOLLOW_THROUGH,
            "byHand": feedback.BY_HAND,
            "separator": feedback.unclear_separator(rules.decimal_mark),
            "unreadable": f"Type only a number, with a decimal {rules.decimal_mark}, and pick its unit.",
        },
        "edge": EDGE,
        "carrying": {
            "absurd": follow_through.ABSURD,
            "unitSlips": follow_through.UNIT_SLIPS,
            "faint": follow_through.FAINT,
            "reach": follow_through.REACH,
            "mostSlack": follow_through.MOST_SLACK,
            "mostTried": follow_through.MOST_TRIED,
            "mostCombined": follow_through.MOST_COMBINED,
            "close": follow_through.CLOSE,
            "mostLong": follow_through.MOST_LONG,
            "same": follow_through.SAME,
            "idle": follow_through.IDLE,
        },
    }


def variant_table(variant: Variant, rules: Rules) -> list[dict[str, Any]]:
    """A row for each part, in order. A choice's has the mark that each of its options gets."""
    rows = []
    for name, part in variant.parts.items():
        row: dict[str, Any] = {"name": name, "kind": part.kind}
        if part.number:
            row |= _number_row(variant, name, part.number, rules)
        marks = {
            option.letter: mark_choice(part, option.letter, rules.decimal_mark) for option in part.options
        }
        row["options"] = {
            letter: {
                "status": mark.status,
                "credit": mark.credit,
                "feedback": mark.feedback,
                "value": mark.value,
            }
            for letter, mark in marks.items()
        }
        rows.append(row)
    return rows


def _number_row(variant: Variant, name: str, answer: Answer, rules: Rules) -> dict[str, Any]:
    unit = answer.key.unit
    return {
        "key": answer.key.value,
        "scale": answer.scale,
        "tolerance": rules.tolerance_of(name),
        "reading": unit.reading,
        "unit": unit.label,
        "toSI": [unit.factor, unit.offset],
        "units": {label: _conversion(label, unit) for label in unit_choices(unit)},
        "errors": [
            [error.value, error.band, error.credit, error.feedback, error.mistake]
            for error in known_errors(variant, name, rules)
        ],
        "anticipated": [mistake.values[name] for mistake in variant.mistakes if name in mistake.values],
        "links": [_link_row(link) for link in variant.links if link.target == name],
        "longLinks": [_link_row(link) for link in variant.long_links(name)],
    }


def _link_row(link: Link) -> dict[str, Any]:
    return {"sources": link.sources, "formula": to_lists(link.formula)}
