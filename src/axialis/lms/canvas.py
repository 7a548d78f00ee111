"""Canvas's QTI 1.2: one quiz, with a group of self-contained numeric questions for each part.

Canvas takes every numeric condition for a right answer, so wrong ones must never be listed.
"""

from collections.abc import Iterator
from pathlib import Path

from axialis.errors import AxialisError
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import Box, digits, four_decimal_box
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.packaging import Package, element, new_package, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import parse_text, to_html_paragraphs
from axialis.solutions.solution import Result, Solution, Step

HTML_LIMIT = 16_384
_LINK_GROWTH = 200  # Canvas rewrites each picture's address
_RESPONSE = {"respident": "response1"}
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    quiz = bank.identifier
    with new_package(path) as package:
        sections, points = [], 0.0
        for group in groups:
            sections.append(_group(group, package))
            points += group.points
        pictures = list(package.names)
        root = element("section", {"ident": "root_section"}, *sections)
        assessment = element("assessment", {"ident": quiz, "title": bank.title}, root)
        namespace = {"xmlns": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
        package.add_xml(f"{quiz}/{quiz}.xml", element("questestinterop", namespace, assessment))
        package.add_xml(f"{quiz}/assessment_meta.xml", _settings(bank, points))
        package.add_xml("imsmanifest.xml", _manifest(quiz, pictures))


def _group(group: Group, package: Package) -> str:
    def place(picture: Picture) -> str:
        package.add(f"images/{picture.name}", picture.png)
        return picture.html(f"%24IMS-CC-FILEBASE%24/images/{picture.name}")

    points = wrap("selection_extension/points_per_item", digits(group.points))
    return element(
        "section",
        {"ident": group.identifier, "title": group.title},
        wrap("selection_ordering/selection", wrap("selection_number", "1"), points),
        *(f"\n{_item(item, group, Printer(marked_tex, place))}" for item in group.items),
    )


def _item(item: Item, group: Group, printer: Printer) -> str:
    box = four_decimal_box(item, item.parts[0])
    question = delimit(printer.lone_question(item, box, has_siblings=group.has_siblings))
    if not _fits(question):
        raise AxialisError(
            f"The statement of {item.variant.template} is too long for Canvas, which drops a question of "
            f"more than {HTML_LIMIT} characters of HTML. Shorten it."
        )
    fields = {"question_type": "numerical_question", "points_possible": digits(group.points)}
    metadata = (
        wrap("qtimetadatafield", wrap("fieldlabel", label), wrap("fieldentry", entry))
        for label, entry in fields.items()
    )
    field = element("render_fib", {"fibtype": "Decimal"}, element("response_label", {"ident": "answer1"}))
    response = element("response_str", {"ident": "response1", "rcardinality": "Single"}, field)
    solution = wrap("flow_mat", _material(_solution(item, box, printer)))
    return element(
        "item",
        {"ident": item.identifier, "title": item.title},
        wrap("itemmetadata/qtimetadata", *metadata),
        wrap("presentation", _material(question), response),
        _scoring(box),
        # Canvas reads what a feedback is for from this name.
        element("itemfeedback", {"ident": "general_fb"}, solution),
    )


def _material(html: str) -> str:
    return wrap("material", element("mattext", {"texttype": "text/html"}, text(html)))


def _fits(html: str) -> bool:
    stored = len(html.replace("\xa0", "&nbsp;").encode()) + _LINK_GROWTH * html.count("<img")
    return stored <= HTML_LIMIT


def _solution(item: Item, box: Box, printer: Printer) -> str:
    """The whole solution if it fits. Otherwise its first steps, and then the result."""
    steps = item.solution.steps
    results = tuple(block for step in steps for block in step.blocks if isinstance(block, Result))
    ending = Step("Result (the steps between are too long for Canvas)", results)
    shorter = ((*steps[:kept], ending) for kept in reversed(range(len(steps))))
    for chosen in (steps, *shorter):
        html = delimit(printer.solution(Solution(chosen)) + printer.conversion(box))
        if _fits(html):
            break
    return html


def _scoring(box: Box) -> str:
    score = {"varname": "SCORE", "vartype": "Decimal", "minvalue": "0", "maxvalue": "100"}
    exact = element("varequal", _RESPONSE, digits(box.key.centre))
    low, high = (
        element("vargte", _RESPONSE, digits(box.key.low)),
        element("varlte", _RESPONSE, digits(box.key.high)),
    )
    return wrap(
        "resprocessing",
        wrap("outcomes", element("decvar", score)),
        element(
            "respcondition",
            {"continue": "Yes"},
            wrap("conditionvar", element("other")),
            element("displayfeedback", {"feedbacktype": "Response", "linkrefid": "general_fb"}),
        ),
        element(
            "respcondition",
            {"continue": "No"},
            wrap("conditionvar/or", exact, wrap("and", low, high)),
            element("setvar", {"action": "Set", "varname": "SCORE"}, "100"),
        ),
    )


def _settings(bank: Bank, points: float) -> str:
    instructions = delimit(to_html_paragraphs(parse_text(bank.exam.settings.instructions), marked_tex))
    return element(
        "quiz",
        {"identifier": bank.identifier, "xmlns": "http://canvas.instructure.com/xsd/cccv1p0"},
        wrap("title", text(bank.title)),
        wrap("description", text(instructions)),
        wrap("quiz_type", "assignment"),
        wrap("points_possible", digits(round(points, 2))),
        wrap("allowed_attempts", "1"),
        wrap("scoring_policy", "keep_highest"),
        wrap("available", "false"),
    )


def _manifest(quiz: str, pictures: list[str]) -> str:
    def resource(identifier: str, kind: str, href: str, *more: str) -> str:
        attributes = {"identifier": identifier, "type": kind, "href": href}
        return element("resource", attributes, element("file", {"href": href}), *more) + "\n"

    settings = f"{quiz}_settings"
    return element(
        "manifest",
        {"identifier": f"{quiz}_manifest", "xmlns": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"},
        wrap("metadata", wrap("schema", "IMS Content"), wrap("schemaversion", "1.1.3")),
        element("organizations"),
        wrap(
            "resources",
            resource(
                quiz,
                "imsqti_xmlv1p2",
                f"{quiz}/{quiz}.xml",
                element("dependency", {"identifierref": settings}),
            ),
            resource(settings, _SETTINGS_TYPE, f"{quiz}/assessment_meta.xml"),
            # A picture that is not listed is silently left behind.
            *(resource(Path(name).stem, "webcontent", name) for name in pictures),
        ),
    )


CANVAS = Target(
    name="Canvas",
    suffix=".zip",
    write=_write,
    part_by_part=True,
    steps=(
        "In the course, open Settings > Import Course Content. Choose 'QTI .zip file', and import.",
        "Open the new quiz. Each group above picks one question. Preview it.",
        "Before you publish it, untick 'Let Students See Their Quiz Responses' until everyone has finished: "
        "the feedback is the worked solution.",
    ),
    limits=(
        "It cannot keep numeric parts on one variant, so each part is a question of its own, with its own "
        "numbers. --parts last asks only each problem's last part, for all its points.",
        "It reads no units, and gives no partial credit and no feedback on particular mistakes.",
        "It rounds entries to four decimals, so small answers are asked for in a smaller unit.",
        "Students draw independently, so two may get the same variant.",
    ),
)
