"""One item of a QTI 2.1 package: its fields, and the processing that scores them."""

from dataclasses import replace
from typing import NamedTuple

from axialis.exams.scheme import Part
from axialis.grading.choices import feedback_on
from axialis.lms.bank import Group, Item
from axialis.lms.boxes import Range, alternatives, digits, sheet_box
from axialis.lms.packaging import element, text, wrap
from axialis.lms.wording import Printer
from axialis.problems.parts import Kind

NAMESPACE = {"xmlns": "http://www.imsglobal.org/xsd/imsqti_v2p1"}


class _Response(NamedTuple):
    """What one part adds to each section of its item."""

    declaration: str
    field: str
    condition: str = ""  # that scores it
    hints: tuple[str, ...] = ()


def assessment_item(item: Item, group: Group, printer: Printer) -> str:
    """The XML of one variant's item."""
    own = sum(part.points for part in item.parts)
    if own and abs(own - group.points) > 0.011:  # the templates of a `pick` share out their points unequally
        item = replace(
            item, parts=tuple(replace(p, points=p.points * group.points / own) for p in item.parts)
        )
    names = [f"RESPONSE_{number}" for number in range(1, len(item.parts) + 1)]
    responses = [
        _RESPONSES[item.asked(part).kind](item, part, name, printer)
        for name, part in zip(names, item.parts, strict=True)
    ]
    scored = [name for name, response in zip(names, responses, strict=True) if response.condition]
    total = (
        set_outcome("SCORE", wrap("sum", *(_variable(f"SCORE_{name}") for name in scored))) if scored else ""
    )
    # Summed as an engine will sum it, so that full marks equal it exactly.
    points = 0.0
    for part in item.parts:
        points += part.points
    fields = [response.field for response in responses]
    return element(
        "assessmentItem",
        {**NAMESPACE, "identifier": item.identifier, "title": item.title}
        | {"adaptive": "false", "timeDependent": "false"},
        *(response.declaration for response in responses),
        outcome("SCORE", 0),
        outcome("MAXSCORE", points),
        outcome("FEEDBACK"),
        *(outcome(f"SCORE_{name}", 0) + outcome(f"FEEDBACK_{name}") for name in scored),
        wrap("itemBody", printer.question(item, fields, has_siblings=group.has_siblings)),
        wrap(
            "responseProcessing",
            *(response.condition for response in responses),
            total,
            set_outcome("FEEDBACK", _value("SOLUTION")),
        ),
        _feedback("FEEDBACK", "SOLUTION", printer.solution(item.solution())),
        *(hint for response in responses for hint in response.hints),
    )


def _number(item: Item, part: Part, response: str, _: Printer) -> _Response:
    def within(numbers: Range, centre: str) -> str:
        # The relative mode swaps its bounds when the key is negative.
        margin = digits(numbers.margin)
        tolerance = {"toleranceMode": "absolute", "tolerance": f"{margin} {margin}"}
        return element("equal", tolerance, centre, _variable(response))

    key = sheet_box(item, part).key
    wrong = [
        (within(each.range, _value(float(each.range.centre))), each.credit, each.feedback)
        for each in alternatives(item, part)
    ]
    return _Response(
        _declaration(response, "float", digits(key.centre)),
        element("textEntryInteraction", {"responseIdentifier": response, "expectedLength": "12"}),
        *_marking(item, part, response, within(key, element("correct", {"identifier": response})), wrong),
    )


def _choice(item: Item, part: Part, response: str, printer: Printer) -> _Response:
    # A choice's identifier must be unique in its item.
    options = {f"{response}_{option.letter}": option for option in item.asked(part).options}
    chosen = {name: wrap("match", _variable(response), _value(name)) for name in options}
    right = next(name for name, option in options.items() if option.right)
    wrong = [(chosen[name], 0.0, feedback_on(option)) for name, option in options.items() if name != right]
    choices = (
        element("simpleChoice", {"identifier": n}, printer.option(each)) for n, each in options.items()
    )
    attributes = {"responseIdentifier": response, "shuffle": "false", "maxChoices": "1"}
    return _Response(
        _declaration(response, "identifier", right),
        element("choiceInteraction", attributes, *choices),
        *_marking(item, part, response, chosen[right], wrong),
    )


def _by_hand(item: Item, part: Part, response: str, printer: Printer) -> _Response:
    notes = printer.notes_for_marker(item, part.points)
    return _Response(
        _declaration(response, "string") + _declaration(f"{response}_FILE", "file"),
        element("extendedTextInteraction", {"responseIdentifier": response, "expectedLines": "8"})
        + element("uploadInteraction", {"responseIdentifier": f"{response}_FILE"})
        + (element("rubricBlock", {"view": "scorer"}, notes) if notes else ""),
    )


_RESPONSES = {Kind.NUMBER: _number, Kind.CHOICE: _choice, Kind.BY_HAND: _by_hand}


def _marking(
    item: Item, part: Part, response: str, right: str, wrong: list[tuple[str, float, str]]
) -> tuple[str, tuple[str, ...]]:
    """The condition that scores one part, and its feedback. `wrong` holds tests, their credit and words."""

    def award(credit: float, hint: str) -> str:
        score = set_outcome(f"SCORE_{response}", _value(part.points * credit))
        return score + set_outcome(f"FEEDBACK_{response}", _value(hint))

    branches = [wrap("responseIf", right, award(1, "RIGHT"))]
    hints: dict[str, str] = {}
    for test, credit, words in wrong:
        hint = hints.setdefault(words, f"MISTAKE_{len(hints) + 1}")
        branches.append(wrap("responseElseIf", test, award(credit, hint)))
    label = f"({part.letter}) " if len(item.parts) > 1 else ""
    return wrap("responseCondition", *branches, wrap("responseElse", award(0, "WRONG"))), tuple(
        _feedback(f"FEEDBACK_{response}", hint, wrap("p", text(label + words)))
        for words, hint in hints.items()
    )


def _declaration(identifier: str, base_type: str, key: str = "") -> str:
    correct = [wrap("correctResponse/value", key)] if key else []
    return element("responseDeclaration", _single(identifier, base_type), *correct)


def _single(identifier: str, base_type: str) -> dict[str, str]:
    return {"identifier": identifier, "cardinality": "single", "baseType": base_type}


def outcome(identifier: str, default: float | None = None) -> str:
    """A number if it has a default, and otherwise an identifier."""
    if default is None:
        return element("outcomeDeclaration", _single(identifier, "identifier"))
    return element(
        "outcomeDeclaration", _single(identifier, "float"), wrap("defaultValue/value", digits(default))
    )


def _value(value: float | str) -> str:
    if isinstance(value, str):
        return element("baseValue", {"baseType": "identifier"}, value)
    return element("baseValue", {"baseType": "float"}, digits(value))


def _variable(identifier: str) -> str:
    return element("variable", {"identifier": identifier})


def set_outcome(identifier: str, expression: str) -> str:
    """The rule that gives an outcome its value."""
    return element("setOutcomeValue", {"identifier": identifier}, expression)


def _feedback(variable: str, identifier: str, html: str) -> str:
    attributes = {"outcomeIdentifier": variable, "identifier": identifier, "showHide": "show"}
    return element("modalFeedback", attributes, html)
