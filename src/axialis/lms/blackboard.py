"""Blackboard's own dialect of QTI 1.2: a pool for each part, and a test that draws on the pools."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from zlib import crc32

from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import EntryBox, digits, lone_box
from axialis.lms.packaging import Package, element, new_package, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import Math, to_html_paragraphs, to_inline_mathml, to_runs
from axialis.problems.parts import Kind, Option

_RESPONSE = {"respident": "response"}
_QUESTION_TYPES = {Kind.NUMBER: "Numeric", Kind.CHOICE: "Multiple Choice", Kind.BY_HAND: "Essay"}
_CASES = ("correct", "incorrect")
_LARGEST_KEY = 2**31 - 1


def _math(node: Math, display: bool) -> str:
    """Within a sentence, plain HTML: a statement must be readable even on a site that shows no MathML."""
    if display:
        return to_inline_mathml(node, display)
    pieces = []
    for run in to_runs(node):
        words = wrap("i", text(run.text)) if run.italic else text(run.text)
        pieces.append(wrap("sup" if run.shift > 0 else "sub", words) if run.shift else words)
    return "".join(pieces)


class _Course:
    """A package being written, with the database keys that tie its pictures to its questions."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.resources: list[str] = []
        self.links: dict[tuple[str, str], None] = {}
        self._keys: dict[str, int] = {}
        self._used: set[int] = set()

    def key(self, identifier: str) -> str:
        if identifier not in self._keys:
            number = crc32(identifier.encode()) % _LARGEST_KEY + 1
            while number in self._used:
                number = number % _LARGEST_KEY + 1
            self._used.add(number)
            self._keys[identifier] = number
        return f"_{self._keys[identifier]}_1"

    def add_resource(self, title: str, kind: str, root: str) -> str:
        name = f"res{len(self.resources) + 1:05d}"
        self.package.add_xml(f"{name}.dat", root)
        attributes = {"bb:file": f"{name}.dat", "bb:title": title, "identifier": name, "type": kind}
        self.resources.append(element("resource", {**attributes, "xml:base": name}))
        return name

    def add_picture(self, picture: Picture, item: Item) -> str:
        file_key = self.key(picture.name).removeprefix("_")
        name = f"csfiles/home_dir/{Path(picture.name).stem}__xid-{file_key}.png"
        origin = wrap("relation/resource/identifier", f"{file_key}#/courses/axialis/{picture.name}")
        namespace = {"xmlns": "http://www.imsglobal.org/xsd/imsmd_rootv1p2p1"}
        self.package.add(name, picture.png)
        self.package.add_xml(f"{name}.xml", element("lom", namespace, origin))
        self.links[self.key(item.identifier), file_key] = None
        return picture.html(f"@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-{file_key}")


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    with new_package(path) as package:
        course = _Course(package)
        blocks, points = [], 0.0
        for group in groups:
            title = f"{bank.title[:80]}, {group.title[:170]}"
            items = [_item(item, group, course) + "\n" for item in group.items]
            root = _assessment(course, group.identifier, "Pool", title, "", group.points * len(items), items)
            blocks.append(
                _random_block(course, group, course.add_resource(title, "assessment/x-bb-qti-pool", root))
            )
            points += group.points
        instructions = to_html_paragraphs(bank.instructions, _math)
        test = _assessment(course, bank.identifier, "Test", bank.title, instructions, points, blocks)
        course.add_resource(bank.title, "assessment/x-bb-qti-test", test)
        course.add_resource("CSResourceLinks", "course/x-bb-csresourcelinks", _links(course))
        attributes = {"identifier": "man00001", "xmlns:bb": "http://www.blackboard.com/content-packaging/"}
        listing = element("organizations") + wrap("resources", *course.resources)
        package.add_xml("imsmanifest.xml", element("manifest", attributes, listing))
        package.add(".bb-package-info", b"cx.package.info.version=6.0\n")


def _metadata(
    level: str, key: str, kind: str, points: float, section: str = "Subsection", asks: Kind = Kind.CHOICE
) -> str:
    fields = {
        "bbmd_asi_object_id": key,
        "bbmd_asitype": level,
        "bbmd_assessmenttype": kind,
        "bbmd_sectiontype": section,
        "bbmd_questiontype": _QUESTION_TYPES[asks],
        "bbmd_is_from_cartridge": "false",
        "bbmd_is_disabled": "false",
        "bbmd_negative_points_ind": "N",
        "bbmd_canvas_fullcrdt_ind": "false",
        "bbmd_all_fullcredit_ind": "false",
        "bbmd_numbertype": "none",
        "bbmd_partialcredit": "false" if level == "Item" else "",
        "bbmd_orientationtype": "vertical",
        "bbmd_is_extracredit": "false",
        "qmd_absolutescore_max": digits(round(points, 2)),
        "qmd_weighting": digits(points if section == "Random Block" else 0),
        "qmd_instructornotes": "",
    }
    return wrap(f"{level.lower()}metadata", *(wrap(name, value) for name, value in fields.items()))


def _material(html: str) -> str:
    return wrap("material/mat_extension", element("mat_formattedtext", {"type": "HTML"}, text(html)))


def _nested(name: str, classes: tuple[str, ...], content: str) -> str:
    for kind in reversed(classes):
        content = element(name, {"class": kind}, content)
    return content


def _assessment(
    course: _Course,
    identifier: str,
    kind: str,
    title: str,
    instructions: str,
    points: float,
    parts: list[str],
) -> str:
    assessment = element(
        "assessment",
        {"title": title},
        _metadata("Assessment", course.key(identifier), kind, points),
        element("rubric", {"view": "All"}, _nested("flow_mat", ("Block",), _material(instructions))),
        wrap("presentation_material", _nested("flow_mat", ("Block",), _material(""))),
        wrap("section", _metadata("Section", course.key(f"{identifier} section"), kind, points), *parts),
    )
    return wrap("questestinterop", assessment)


def _random_block(course: _Course, group: Group, pool: str) -> str:
    types = (
        element("selection_metadata", {"mdoperator": "EQ", "mdname": "bbmd_questiontype"}, name)
        for name in dict.fromkeys(_QUESTION_TYPES[item.kind] for item in group.items)
    )
    choice = wrap("selection_number", "1") + wrap("or_selection", *types) + wrap("sourcebank_ref", pool)
    return wrap(
        "section",
        _metadata("Section", course.key(f"{group.identifier} block"), "Test", group.points, "Random Block"),
        wrap("selection_ordering", element("selection", {"seltype": "All"}, choice)),
    )


def _item(item: Item, group: Group, course: _Course) -> str:
    printer = Printer(_math, lambda picture: course.add_picture(picture, item))
    box, options = lone_box(item), item.asked(item.parts[0]).options
    question = _material(printer.lone_question(item, box, has_siblings=group.has_siblings))
    solution = _material(printer.solution(item.solution()) + printer.conversion(item, box))
    flows = _nested("flow", ("QUESTION_BLOCK", "FORMATTED_TEXT_BLOCK"), question)
    flows += _nested("flow", ("RESPONSE_BLOCK",), _field(box, options, printer))
    shown = _nested("flow_mat", ("Block", "FORMATTED_TEXT_BLOCK"), solution)
    feedback = [element("itemfeedback", {"ident": case, "view": "All"}, shown) for case in _CASES]
    if item.kind is Kind.BY_HAND:
        feedback.append(_example_answer(printer.notes_for_marker(item, group.points)))
    return element(
        "item",
        {"title": item.title, "maxattempts": "0"},
        _metadata("Item", course.key(item.identifier), "Pool", group.points, asks=item.kind),
        wrap("presentation", _nested("flow", ("Block",), flows)),
        _scoring(_right_answer(box, options), item.kind, group.points),
        *feedback,
    )


def _example_answer(html: str) -> str:
    """An essay's own place for what its marker should look for."""
    words = wrap("solutionmaterial", _nested("flow_mat", ("Block",), _material(html)))
    solution = element("solution", {"view": "All", "feedbackstyle": "Complete"}, words)
    return element("itemfeedback", {"ident": "solution", "view": "All"}, solution)


def _field(box: EntryBox | None, options: Sequence[Option], printer: Printer) -> str:
    attributes = {"ident": "response", "rcardinality": "Single", "rtiming": "No"}
    if box:
        return element("response_num", attributes, element("render_fib", {"fibtype": "Decimal"}))
    if not options:
        return element("response_str", attributes, element("render_fib", {"fibtype": "String", "rows": "8"}))
    labels = []
    for option in options:
        words = _nested("flow_mat", ("FORMATTED_TEXT_BLOCK",), _material(printer.option(option)))
        label = {"ident": _name(option), "rarea": "Ellipse", "rrange": "Exact"}
        labels.append(_nested("flow_label", ("Block",), element("response_label", label, words)))
    return element("response_lid", attributes, element("render_choice", {"shuffle": "No"}, *labels))


def _name(option: Option) -> str:
    return f"option_{option.letter}"


def _right_answer(box: EntryBox | None, options: Sequence[Option]) -> str:
    """The test that a right answer passes. There is none for an essay."""
    if box:  # Blackboard reads these three side by side as a key and its range
        bounds = {"vargte": box.key.low, "varlte": box.key.high, "varequal": box.key.centre}
        return "".join(element(name, _RESPONSE, digits(at)) for name, at in bounds.items())
    right = (_name(option) for option in options if option.right)
    return "".join(element("varequal", {**_RESPONSE, "case": "No"}, name) for name in right)


def _scoring(right_answer: str, kind: Kind, points: float) -> str:
    def condition(case: str, tests: str, score: str) -> str:
        return element(
            "respcondition",
            {"title": case},
            wrap("conditionvar", tests),
            score,
            element("displayfeedback", {"linkrefid": case, "feedbacktype": "Response"}),
        )

    score = {"varname": "SCORE", "vartype": "Decimal", "defaultval": "0", "minvalue": "0"}
    setting = {"variablename": "SCORE", "action": "Set"}  # Blackboard's spelling; QTI's is `varname`
    full_marks = "" if kind is Kind.NUMBER else element("setvar", setting, "SCORE.max")
    return element(
        "resprocessing",
        {"scoremodel": "SumOfScores"},
        wrap("outcomes", element("decvar", {**score, "maxvalue": digits(points)})),
        condition("correct", right_answer, full_marks),
        condition("incorrect", element("other"), element("setvar", setting, "0")),
    )


def _links(course: _Course) -> str:
    """Blackboard drops a picture that no link ties to a question."""
    links = (
        wrap(
            "cms_resource_link",
            element("courseId", {"data-type": "blackboard.data.course.Course"}, "_1_1"),
            element("parentId", {"parent_data_type": "asiobject"}, item),
            wrap("resourceId", file),
            wrap("storageType", "PUBLIC"),
            element(
                "id", {"data-type": "blackboard.platform.contentsystem.data.CSResourceLink"}, f"_{number}_1"
            ),
        )
        for number, (item, file) in enumerate(course.links, 1)
    )
    return wrap("cms_resource_link_list", *links)


BLACKBOARD = Target(
    name="Blackboard",
    suffix=".zip",
    write=_write,
    part_by_part=True,
    steps=(
        "Original: open Packages and Utilities > Import Package, and tick 'Tests, Surveys, and Pools'. "
        "Ultra: open Question Banks > + > Import from file.",
        "Use the imported test, or add to a test one random question from each pool above, with its points.",
        "Preview it. Show feedback only once everyone has finished: it is the worked solution.",
    ),
    limits=(
        "It has no numeric question with several parts, so each part is a question of its own, with its own "
        "numbers. --parts last asks only each problem's last part, for all its points.",
        "It reads no units, and gives no partial credit and no feedback on particular mistakes.",
        "This package has not been tried in a live Blackboard. Check the figures and the math in a preview.",
    ),
    by_hand="an essay question. Mark it under Needs Grading; any rubric is its example answer, and "
    "cannot be ticked",
    option_feedback=False,
    decimal_marks="that of the course's language",
)
