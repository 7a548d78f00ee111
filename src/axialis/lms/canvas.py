"""Canvas's QTI 1.2: one quiz, with a group of self-contained questions for each part.

Canvas takes every numeric condition for a right answer, so wrong ones must never be listed.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from zlib import crc32

from axialis.errors import AxialisError
from axialis.grading.choices import feedback_on
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import EntryBox, digits, lone_box
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.packaging import Package, element, new_package, resource, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import to_html_paragraphs
from axialis.problems.parts import Kind, Option
from axialis.solutions.solution import Result, Solution, Step

HTML_LIMIT = 16_384
_LINK_GROWTH = 200  # Canvas rewrites each picture's address
_RESPONSE = {"respident": "response1"}
_QUESTION_TYPES = {
    Kind.NUMBER: "numerical_question",
    Kind.CHOICE: "multiple_choice_question",
    Kind.BY_HAND: "essay_question",
}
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
    box, asked = lone_box(item), item.asked(item.parts[0])
    question = delimit(printer.lone_question(item, box, has_siblings=group.has_siblings))
    if not _fits(question):
        raise AxialisError(
            f"The statement of {item.variant.template} is too long for Canvas, which drops a question of "
            f"more than {HTML_LIMIT} characters of HTML. Shorten it."
        )
    fields = {"question_type": _QUESTION_TYPES[asked.kind], "points_possible": digits(group.points)}
    metadata = (
        wrap("qtimetadatafield", wrap("fieldlabel", label), wrap("fieldentry", entry))
        for label, entry in fields.items()
    )
    # Canvas reads what a feedback is for from its name. Its own exports number the options.
    first = crc32(item.identifier.encode()) % 10**8 * 10 + 10
    options = {str(first + n): option for n, option in enumerate(asked.options)}
    feedback = {"general_fb": _solution(item, box, printer)}
    feedback |= {f"{name}_fb": delimit(text(feedback_on(option))) for name, option in options.items()}
    return element(
        "item",
        {"ident": item.identifier, "title": item.title},
        wrap("itemmetadata/qtimetadata", *metadata),
        wrap("presentation", _material(question), _response(box, options, printer)),
        _scoring(box, options),
        *(
            element("itemfeedback", {"ident": name}, wrap("flow_mat", _material(html)))
            for name, html in feedback.items()
        ),
    )


def _response(box: EntryBox | None, options: Mapping[str, Option], printer: Printer) -> str:
    attributes = {"ident": "response1", "rcardinality": "Single"}
    if options:
        labels = (
            element("response_label", {"ident": name}, _material(delimit(printer.option(option))))
            for name, option in options.items()
        )
        return element("response_lid", attributes, wrap("render_choice", *labels))
    label = element("response_label", {"ident": "answer1"})
    return element(
        "response_str", attributes, element("render_fib", {"fibtype": "Decimal"} if box else {}, label)
    )


def _material(html: str) -> str:
    return wrap("material", element("mattext", {"texttype": "text/html"}, text(html)))


def _fits(html: str) -> bool:
    stored = len(html.replace("\xa0", "&nbsp;").encode()) + _LINK_GROWTH * html.count("<img")
    return stored <= HTML_LIMIT


def _solution(item: Item, box: EntryBox | None, printer: Printer) -> str:
    """The whole solution if it fits. Otherwise its first steps, and then the result."""
    steps = item.solution().steps
    results = tuple(block for step in steps for block in step.blocks if isinstance(block, Result))
    ending = Step("Result (the steps between are too long for Canvas)", results)
    shorter = ((*steps[:kept], ending) for kept in reversed(range(len(steps))))
    for chosen in (steps, *shorter):
        html = delimit(printer.solution(Solution(chosen)) + printer.conversion(item, box))
        if _fits(html):
            break
    return html


def _scoring(box: EntryBox | None, options: Mapping[str, Option]) -> str:
    def showing(feedback: str, test: str) -> str:
        link = element("displayfeedback", {"feedbacktype": "Response", "linkrefid": feedback})
        return element("respcondition", {"continue": "Yes"}, wrap("conditionvar", test), link)

    chosen = {name: element("varequal", _RESPONSE, name) for name in options}
    right = [chosen[name] for name, option in options.items() if option.right]
    if box:
        bounds = {"varequal": box.key.centre, "vargte": box.key.low, "varlte": box.key.high}
        exact, low, high = (element(name, _RESPONSE, digits(at)) for name, at in bounds.items())
        right = [wrap("or", exact, wrap("and", low, high))]
    score = {"varname": "SCORE", "vartype": "Decimal", "minvalue": "0", "maxvalue": "100"}
    full_marks = element("setvar", {"action": "Set", "varname": "SCORE"}, "100")
    return wrap(
        "resprocessing",
        wrap("outcomes", element("decvar", score)),
        showing("general_fb", element("other")),
        *(showing(f"{name}_fb", test) for name, test in chosen.items()),
        *(
            element("respcondition", {"continue": "No"}, wrap("conditionvar", test), full_marks)
            for test in right
        ),
    )


def _settings(bank: Bank, points: float) -> str:
    instructions = delimit(to_html_paragraphs(bank.instructions, marked_tex))
    return element(
        "quiz",
        {"identifier": bank.identifier, "xmlns": "http://canvas.instructure.com/xsd/cccv1p0"},
        wrap("title", text(bank.title)),
        wrap("description", text(instructions)),
        wrap("quiz_type", "assignment"),
        wrap("points_possible", digits(round(points, 2))),
        wrap("allowed_attempts", "1"),
        wrap("scoring_policy", "keep_highest"),
        wrap("hide_results", "always"),  # the feedback is the worked solution
        wrap("shuffle_answers", "false"),
        wrap("available", "false"),
    )


def _manifest(quiz: str, pictures: list[str]) -> str:
    settings = f"{quiz}_settings"
    dependency = element("dependency", {"identifierref": settings})
    return element(
        "manifest",
        {"identifier": f"{quiz}_manifest", "xmlns": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"},
        wrap("metadata", wrap("schema", "IMS Content"), wrap("schemaversion", "1.1.3")),
        element("organizations"),
        wrap(
            "resources",
            resource(quiz, "imsqti_xmlv1p2", f"{quiz}/{quiz}.xml", dependency),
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
        "Students do not see their results, since the feedback is the worked solution. Once everyone has "
        "finished, tick 'Let Students See Their Quiz Responses'. In New Quizzes, check that setting first.",
    ),
    limits=(
        "It cannot keep numeric parts on one variant, so each part is a question of its own, with its own "
        "numbers. --parts last asks only each problem's last part, for all its points.",
        "It reads no units, and gives no partial credit and no feedback on particular mistakes.",
        "It rounds entries to four decimals, so small answers are asked for in a smaller unit.",
        "Students draw independently, so two may get the same variant.",
    ),
    by_hand="an essay question, in which a student can embed a photo. Mark it in SpeedGrader; any rubric is "
    "left out, but for its words in the worked solution",
    decimal_marks="that of the course's or the user's language",
)
