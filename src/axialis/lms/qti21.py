"""QTI 2.1: an item with all its parts for each variant, and a test that selects one for each problem."""

from collections.abc import Iterator
from pathlib import Path

from axialis.exams.scheme import Part
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import Box, Range, alternatives, digits, sheet_box
from axialis.lms.packaging import Package, element, new_package, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import parse_text, to_html_paragraphs, to_inline_mathml

_NAMESPACE = {"xmlns": "http://www.imsglobal.org/xsd/imsqti_v2p1"}


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    with new_package(path) as package:
        sections: list[str] = []
        resources, dependencies, points = [], [], 0.0
        for group in groups:
            sections.append(_section(group, "" if sections else _rubric(bank)))
            points += group.points
            for item in group.items:
                resources.append(_add_item(item, package))
                dependencies.append(element("dependency", {"identifierref": item.identifier}))
        package.add_xml(f"{bank.identifier}.xml", _test(bank, sections, round(points, 2)))
        test = _resource(bank.identifier, "imsqti_test_xmlv2p1", *dependencies)
        attributes = {
            "xmlns": "http://www.imsglobal.org/xsd/imscp_v1p1",
            "identifier": f"{bank.identifier}_manifest",
        }
        listing = element("organizations") + wrap("resources", test, *resources)
        package.add_xml("imsmanifest.xml", element("manifest", attributes, listing))


def _resource(identifier: str, kind: str, *more: str) -> str:
    href = f"{identifier}.xml"
    attributes = {"identifier": identifier, "type": kind, "href": href}
    return element("resource", attributes, element("file", {"href": href}), *more) + "\n"


def _rubric(bank: Bank) -> str:
    instructions = to_html_paragraphs(parse_text(bank.exam.settings.instructions), to_inline_mathml)
    return element("rubricBlock", {"view": "candidate"}, instructions) if instructions else ""


def _section(group: Group, rubric: str) -> str:
    return element(
        "assessmentSection",
        {"identifier": group.identifier, "title": group.title, "visible": "true"},
        element("selection", {"select": "1"}),
        rubric,
        *(
            element("assessmentItemRef", {"identifier": item.identifier, "href": f"{item.identifier}.xml"})
            for item in group.items
        ),
    )


def _test(bank: Bank, sections: list[str], points: float) -> str:
    modes = {"identifier": "part_1", "navigationMode": "nonlinear", "submissionMode": "individual"}
    total = wrap("sum", element("testVariables", {"variableIdentifier": "SCORE"}))
    return element(
        "assessmentTest",
        {**_NAMESPACE, "identifier": bank.identifier, "title": bank.title},
        _outcome("SCORE", 0),
        _outcome("MAXSCORE", points),
        element("testPart", modes, *sections),
        wrap("outcomeProcessing", _set("SCORE", total)),
    )


def _add_item(item: Item, package: Package) -> str:
    """Writes the item and its pictures, and gives its entry in the manifest."""
    files: dict[str, str] = {}

    def place(picture: Picture) -> str:
        href = f"images/{picture.name}"
        package.add(href, picture.png)
        files[href] = element("file", {"href": href})
        return picture.html(href)

    package.add_xml(f"{item.identifier}.xml", _item(item, Printer(to_inline_mathml, place)))
    return _resource(item.identifier, "imsqti_item_xmlv2p1", *files.values())


def _item(item: Item, printer: Printer) -> str:
    responses = [f"RESPONSE_{number}" for number in range(1, len(item.parts) + 1)]
    boxes = [sheet_box(item, part) for part in item.parts]
    declarations, outcomes, fields, conditions, hints = [], [], [], [], []
    for response, part, box in zip(responses, item.parts, boxes, strict=True):
        key = wrap("correctResponse/value", digits(box.key.centre))
        declarations.append(element("responseDeclaration", _single(response, "float"), key))
        outcomes += [_outcome(f"SCORE_{response}", 0), _outcome(f"FEEDBACK_{response}")]
        fields.append(
            element("textEntryInteraction", {"responseIdentifier": response, "expectedLength": "12"})
        )
        condition, part_hints = _marking(item, part, box, response)
        conditions.append(condition)
        hints += part_hints
    # Summed as an engine will sum it, so that full marks equal it exactly.
    points = 0.0
    for part in item.parts:
        points += part.points
    return element(
        "assessmentItem",
        {**_NAMESPACE, "identifier": item.identifier, "title": item.title}
        | {"adaptive": "false", "timeDependent": "false"},
        *declarations,
        _outcome("SCORE", 0),
        _outcome("MAXSCORE", points),
        _outcome("FEEDBACK"),
        *outcomes,
        wrap("itemBody", printer.question(item, boxes, fields)),
        wrap(
            "responseProcessing",
            *conditions,
            _set("SCORE", wrap("sum", *(_variable(f"SCORE_{response}") for response in responses))),
            _set("FEEDBACK", _value("SOLUTION")),
        ),
        _feedback("FEEDBACK", "SOLUTION", printer.solution(item.solution)),
        *hints,
    )


def _marking(item: Item, part: Part, box: Box, response: str) -> tuple[str, list[str]]:
    """The condition that scores one part, and the feedback that it may show."""

    def branch(name: str, numbers: Range, centre: str, credit: float, hint: str) -> str:
        # The relative mode swaps its bounds when the key is negative.
        margin = digits(numbers.margin)
        tolerance = {"toleranceMode": "absolute", "tolerance": f"{margin} {margin}"}
        test = element("equal", tolerance, centre, _variable(response))
        return wrap(name, test, award(credit, hint))

    def award(credit: float, hint: str) -> str:
        score = _set(f"SCORE_{response}", _value(part.points * credit))
        return score + _set(f"FEEDBACK_{response}", _value(hint))

    branches = [branch("responseIf", box.key, element("correct", {"identifier": response}), 1, "RIGHT")]
    hints: dict[str, str] = {}
    for wrong in alternatives(item, part):
        hint = hints.setdefault(wrong.feedback, f"MISTAKE_{len(hints) + 1}")
        branches.append(
            branch("responseElseIf", wrong.range, _value(float(wrong.range.centre)), wrong.credit, hint)
        )
    label = f"({part.label[-1]}) " if len(item.parts) > 1 else ""
    return wrap("responseCondition", *branches, wrap("responseElse", award(0, "WRONG"))), [
        _feedback(f"FEEDBACK_{response}", hint, wrap("p", text(label + words)))
        for words, hint in hints.items()
    ]


def _single(identifier: str, base_type: str) -> dict[str, str]:
    return {"identifier": identifier, "cardinality": "single", "baseType": base_type}


def _outcome(identifier: str, default: float | None = None) -> str:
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


def _set(identifier: str, expression: str) -> str:
    return element("setOutcomeValue", {"identifier": identifier}, expression)


def _feedback(outcome: str, identifier: str, html: str) -> str:
    attributes = {"outcomeIdentifier": outcome, "identifier": identifier, "showHide": "show"}
    return element("modalFeedback", attributes, html)


QTI21 = Target(
    name="a QTI 2.1 system",
    suffix=".zip",
    write=_write,
    part_by_part=False,
    steps=(
        "In TAO, open Tests > Import. In OpenOLAT, open Authoring > Import file. Choose the zip.",
        "Each section above selects one item. Preview the test, and choose when feedback is shown: "
        "it holds the worked solution.",
    ),
    limits=(
        "It reads no units and gives no follow-through credit.",
        "Saving an item in the system's own editor may lose its partial credit.",
        "Never give this file to Canvas or Blackboard, which may lose the tolerances. Use their own targets.",
    ),
)
