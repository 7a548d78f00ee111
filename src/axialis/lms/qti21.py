"""QTI 2.1: an item with all its parts for each variant, and a test that selects one for each problem."""

from collections.abc import Iterator
from pathlib import Path

from axialis.lms.bank import Bank, Group, Item
from axialis.lms.packaging import Package, element, new_package, resource, wrap
from axialis.lms.pictures import Picture
from axialis.lms.qti21_item import NAMESPACE, assessment_item, outcome, set_outcome
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import to_html_paragraphs, to_inline_mathml


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    with new_package(path) as package:
        sections: list[str] = []
        resources, dependencies, points = [], [], 0.0
        for group in groups:
            sections.append(_section(group, "" if sections else _rubric(bank)))
            points += group.points
            for item in group.items:
                resources.append(_add_item(item, group, package))
                dependencies.append(element("dependency", {"identifierref": item.identifier}))
        package.add_xml(f"{bank.identifier}.xml", _test(bank, sections, round(points, 2)))
        test = resource(bank.identifier, "imsqti_test_xmlv2p1", f"{bank.identifier}.xml", *dependencies)
        attributes = {
            "xmlns": "http://www.imsglobal.org/xsd/imscp_v1p1",
            "identifier": f"{bank.identifier}_manifest",
        }
        listing = element("organizations") + wrap("resources", test, *resources)
        package.add_xml("imsmanifest.xml", element("manifest", attributes, listing))


def _rubric(bank: Bank) -> str:
    instructions = to_html_paragraphs(bank.instructions, to_inline_mathml)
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
        {**NAMESPACE, "identifier": bank.identifier, "title": bank.title},
        outcome("SCORE", 0),
        outcome("MAXSCORE", points),
        element("testPart", modes, *sections),
        wrap("outcomeProcessing", set_outcome("SCORE", total)),
    )


def _add_item(item: Item, group: Group, package: Package) -> str:
    """Writes the item and its pictures, and gives its entry in the manifest."""
    files: dict[str, str] = {}

    def place(picture: Picture) -> str:
        href = f"images/{picture.name}"
        package.add(href, picture.png)
        files[href] = element("file", {"href": href})
        return picture.html(href)

    printer = Printer(to_inline_mathml, place, follows_locale=False)
    package.add_xml(f"{item.identifier}.xml", assessment_item(item, group, printer))
    return resource(item.identifier, "imsqti_item_xmlv2p1", f"{item.identifier}.xml", *files.values())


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
    by_hand="an item that takes text or a file, and that the system's manual scoring marks. Any rubric is "
    "shown to the scorer, but cannot be ticked",
    decimal_marks="a point, which the questions ask for",
)
