"""Readers for exported banks. They share no code with the exporter, and mark as each system does."""

import base64
import html
import io
import logging
import re
import warnings
from collections.abc import Callable
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from urllib.parse import unquote
from zipfile import ZipFile

from lxml import etree
from lxml import html as html_parser
from PIL import Image

BAR = """
title: Bar
materials: {bar: {one of: [steel], modulus: E}}
givens:
  L: {si: 300..900 by 50 mm, us: 12..36 by 2 in}
  d: {si: 20..30 by 1 mm, us: 0.75..1.25 by 0.125 in}
  P: {si: 5..20 by 1 kN, us: 1..4 by 0.5 kip}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members: {bar: {ends: [A, B], diameter: d}}
  stages: {loaded: {forces: {B: -P}}}
statement: A bar {{ L }} long and {{ d }} in diameter ({{ E.eq }}) is pushed by {{ P.eq }}.
answers:
  N: {ask: the force in the bar, is: force(bar)}
  sigma: {ask: the stress in the bar, is: stress(bar)}
  delta: {ask: the change in length of the bar, is: elongation(bar)}
"""


@dataclass
class Question:
    identifier: str
    title: str
    text: str  # HTML, without the fields
    solution: str
    keys: list  # a number for a box, and a letter for a choice; none for work that is marked by hand
    weights: list[float]
    credit: Callable  # (index of a box, number or letter) -> share of that box's points
    answers: list = field(default_factory=list)  # Moodle: for each box, (share, value, margin, feedback)
    tags: list = field(default_factory=list)
    options: list = field(default_factory=list)  # for each choice, every option's (HTML, feedback)
    notes: str = ""  # for whoever marks it by hand

    @property
    def visible(self):
        return visible(self.text)


@dataclass
class Pool:
    title: str
    points: float | None
    questions: list[Question]


def visible(markup):
    return html_parser.fromstring(f"<div>{markup}</div>").text_content().replace("\xa0", " ")


def check_images(markup, find):
    """Every picture has alt text, and is a PNG with two pixels to each that it is shown at."""
    for image in html_parser.fromstring(f"<div>{markup}</div>").iter("img"):
        assert len(image.get("alt")) > 10
        picture = Image.open(io.BytesIO(find(image.get("src"))))
        assert picture.format == "PNG"
        assert picture.width >= 2 * int(image.get("width")) - 2


def _parse(content):
    """Strictly, and then without namespaces."""
    root = etree.fromstring(content, etree.XMLParser(huge_tree=True))
    for element in root.iter():
        element.tag = etree.QName(element).localname
    return root


_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_CLOZE_FIELD = re.compile(
    r"\{(\d*):(?:NUMERICAL|NM|SHORTANSWER|SA|MC|MULTICHOICE_V):(.*?)(?<!\\)\}", re.DOTALL
)
_CLOZE_ANSWER = re.compile(rf"(?:=|%(\d+(?:\.\d+)?)%)(?:\*|({_NUMBER}):({_NUMBER}))(?:#(.*))?", re.DOTALL)


def read_moodle(path):
    pools = []
    for node in _parse(path.read_bytes()):
        if node.get("type") == "category":
            levels = re.split("(?<!/)/(?!/)", node.findtext("category/text"))
            pools.append(Pool([level.replace("//", "/").strip() for level in levels], None, []))
        elif node.get("type") in ("essay", "description"):
            paths = ("idnumber", "name/text", "questiontext/text", "generalfeedback/text")
            weights, notes = [float(node.findtext("defaultgrade"))], node.findtext("graderinfo/text")
            pools[-1].questions.append(Question(*map(node.findtext, paths), [], weights, None, notes=notes))
        else:
            assert node.get("type") == "cloze"
            pools[-1].questions.append(_cloze(node))
    return pools


def _cloze(node):
    for holder in (node.find("questiontext"), node.find("generalfeedback")):
        assert len(holder.find("text")) == 0
        files = {
            f"@@PLUGINFILE@@/{file.get('name')}": base64.b64decode(file.text) for file in holder.iter("file")
        }
        check_images(holder.findtext("text"), files.__getitem__)
    source = node.findtext("questiontext/text")
    assert not re.search(r"\{#\d+\}", source)
    assert not re.search(r"\\\((?:(?!\\\)).)*NUMERICAL:=", source), "a field stands inside math"
    fields = _CLOZE_FIELD.findall(source)
    choices = {n: _cloze_options(body) for n, (_, body) in enumerate(fields) if re.match(r"(=|%0%)A:", body)}
    answers = [
        [] if n in choices else [_cloze_answer(answer) for answer in body.split("~")]
        for n, (_, body) in enumerate(fields)
    ]

    def credit(box, number):
        if box in choices:
            return next(share for share, words, _ in choices[box] if words[0] == number)
        return next(
            share
            for share, value, margin, _ in answers[box]
            if value is None or abs(number - value) <= margin
        )

    return Question(
        node.findtext("idnumber"),
        node.findtext("name/text"),
        _CLOZE_FIELD.sub("[box]", source),
        node.findtext("generalfeedback/text"),
        [box[0][1] if box else max(choices[n])[1][0] for n, box in enumerate(answers)],
        [int(weight) for weight, _ in fields],
        credit,
        answers,
        [tag.text for tag in node.findall("tags/tag/text")],
        [[option[1:] for option in options] for options in choices.values()],
    )


def _cloze_options(body):
    """Each option's share, HTML and feedback. Words end at a ~ # or } that follows no backslash or &."""
    options = []
    for mark, *texts in re.findall(r"(?:^|~)(=|%0%)(.+?)(?<![\\&])(?<!&amp;)#(.*?)(?<!\\)(?=~|$)", body):
        words, feedback = (html.unescape(each).replace(r"\}", "}").replace(r"\#", "#") for each in texts)
        options.append((float(mark == "="), words, visible(feedback)))
    return options


def _cloze_answer(source):
    share, value, margin, feedback = _CLOZE_ANSWER.fullmatch(source).groups()
    assert not source.endswith("\\")
    feedback = html.unescape(feedback or "").replace(r"\}", "}").replace(r"\#", "#")
    return float(share or 100) / 100, value and float(value), margin and float(margin), visible(feedback)


def read_canvas(path):
    archive = ZipFile(path)
    manifest = _parse(archive.read("imsmanifest.xml"))
    assert b"v2p" not in archive.read("imsmanifest.xml")
    assert {file.get("href") for file in manifest.iter("file")} == set(archive.namelist()) - {
        "imsmanifest.xml"
    }
    listed = {file.get("href") for file in manifest.findall("resources/resource[@type='webcontent']/file")}
    quiz = _parse(archive.read(manifest.find("resources/resource[@type='imsqti_xmlv1p2']/file").get("href")))
    settings = _parse(archive.read(f"{quiz.find('assessment').get('ident')}/assessment_meta.xml"))
    assert settings.findtext("title") == quiz.find("assessment").get("title")

    def find(source):
        name = unquote(source).removeprefix("$IMS-CC-FILEBASE$/")
        assert name in listed
        return archive.read(name)

    pools = []
    for group in quiz.findall("assessment/section/section"):
        assert group.findtext(".//selection_number") == "1"
        assert group.find("section") is None
        points = float(group.findtext(".//points_per_item"))
        pools.append(
            Pool(group.get("title"), points, [_canvas_item(i, points, find) for i in group.iter("item")])
        )
    assert round(sum(pool.points for pool in pools), 2) == float(settings.findtext("points_possible"))
    return pools


def _canvas_item(item, points, find):
    text = item.findtext("presentation/material/mattext")
    solution = item.findtext("itemfeedback[@ident='general_fb']//mattext")
    check_images(text + solution, find)
    assert max(len(text), len(solution)) <= 16_384
    kind = item.findtext(".//qtimetadatafield[fieldlabel='question_type']/fieldentry")
    about = item.get("ident"), item.get("title"), text, solution
    if kind == "multiple_choice_question":
        labels = {label.get("ident"): label.findtext(".//mattext") for label in item.iter("response_label")}
        (right,) = item.xpath(".//respcondition[setvar='100']/conditionvar/varequal/text()")
        shown = {
            each.findtext(".//varequal"): each.find("displayfeedback").get("linkrefid")
            for each in item.xpath(".//respcondition[displayfeedback]")
        }
        feedback = {each.get("ident"): each.findtext(".//mattext") for each in item.iter("itemfeedback")}
        options = [(words, visible(feedback[shown[name]])) for name, words in labels.items()]
        return _lone_choice(about, points, labels[right][0], options)
    assert len(item.findall(".//response_str")) == 1
    if kind == "essay_question":
        assert not item.findall(".//setvar")
        return Question(*about, [], [points], None)
    assert kind == "numerical_question"
    # Canvas would take any further numeric condition for another right answer.
    (exact,), (low,), (high,) = (
        [Decimal(node.text) for node in item.iter(name)] for name in ("varequal", "vargte", "varlte")
    )
    assert high - exact == exact - low

    def credit(_, number):
        return float(abs(round(Decimal(number), 4) - exact) <= high - exact)

    return Question(*about, [float(exact)], [points], credit)


def _lone_choice(about, points, right, options):
    return Question(*about, [right], [points], lambda _, letter: float(letter == right), options=[options])


def read_blackboard(path):
    archive = ZipFile(path)
    assert b"cx.package.info.version" in archive.read(".bb-package-info")
    resources = {}
    for resource in _parse(archive.read("imsmanifest.xml")).iter("resource"):
        content = archive.read(resource.get("{http://www.blackboard.com/content-packaging/}file"))
        resources.setdefault(resource.get("type"), {})[resource.get("identifier")] = _parse(content)
    (test,) = resources["assessment/x-bb-qti-test"].values()
    (links,) = resources["course/x-bb-csresourcelinks"].values()
    linked = {(link.findtext("parentId"), link.findtext("resourceId")) for link in links}
    pools = []
    for block in test.findall("assessment/section/section"):
        assert block.findtext(".//selection_number") == "1"
        pool = resources["assessment/x-bb-qti-pool"].pop(block.findtext(".//sourcebank_ref"))
        questions = [_blackboard_item(item, archive, linked) for item in pool.iter("item")]
        drawn = {each.text for each in block.iter("selection_metadata")}
        assert drawn == set(pool.xpath("//itemmetadata/bbmd_questiontype/text()"))
        points = float(block.findtext("sectionmetadata/qmd_absolutescore_max"))
        pools.append(Pool(pool.find("assessment").get("title"), points, questions))
    assert not resources["assessment/x-bb-qti-pool"]
    return pools


def _blackboard_item(item, archive, linked):
    identifier = item.findtext("itemmetadata/bbmd_asi_object_id")

    def find(source):
        xid = source.removeprefix("@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-")
        assert (identifier, xid) in linked
        (name,) = (n for n in archive.namelist() if re.fullmatch(rf"csfiles/home_dir/.*__xid-{xid}\.png", n))
        return archive.read(name)

    text = item.findtext("presentation//mat_formattedtext")
    (solution,) = {node.text or "" for node in item.findall("itemfeedback/flow_mat//mat_formattedtext")}
    check_images(text + solution, find)
    about, kind = (identifier, item.get("title"), text, solution), item.findtext(".//bbmd_questiontype")
    right = [node.text for node in item.find(".//respcondition[@title='correct']/conditionvar")]
    points = float(item.findtext("itemmetadata/qmd_absolutescore_max"))
    field = {"Numeric": "response_num", "Multiple Choice": "response_lid", "Essay": "response_str"}[kind]
    assert [each.tag for each in item.find(".//flow[@class='RESPONSE_BLOCK']")] == [field]
    scores = item.xpath(".//setvar[@variablename='SCORE']/text()")
    assert scores == (["0"] if kind == "Numeric" else ["SCORE.max", "0"])
    if kind == "Essay":
        notes = item.findtext("itemfeedback[@ident='solution']/solution/solutionmaterial//mat_formattedtext")
        return Question(*about, right, [points], None, notes=notes)
    if kind == "Multiple Choice":
        labels = {
            each.get("ident"): each.findtext(".//mat_formattedtext") for each in item.iter("response_label")
        }
        return _lone_choice(about, points, labels[right[0]][0], [(words, None) for words in labels.values()])
    low, high, exact = map(float, right)
    return Question(*about, [exact], [points], lambda _, n: float(low <= n <= high))


def read_qti21(path):
    archive = ZipFile(path)
    manifest = _parse(archive.read("imsmanifest.xml"))
    assert {file.get("href") for file in manifest.iter("file")} == set(archive.namelist()) - {
        "imsmanifest.xml"
    }
    entry = manifest.find("resources/resource[@type='imsqti_test_xmlv2p1']")
    items = {
        node.get("href"): node for node in manifest.findall("resources/resource[@type='imsqti_item_xmlv2p1']")
    }
    needed = {node.get("identifierref") for node in entry.iter("dependency")}
    assert needed == {node.get("identifier") for node in items.values()}
    pools = []
    for section in _parse(archive.read(entry.get("href"))).iter("assessmentSection"):
        assert section.find("selection").get("select") == "1"
        questions = [
            _qti_item(archive, items.pop(ref.get("href"))) for ref in section.iter("assessmentItemRef")
        ]
        pools.append(Pool(section.get("title"), sum(questions[0].weights), questions))
    assert not items
    return pools


def _qti_item(archive, resource):
    content = archive.read(resource.get("href"))
    item = _parse(content)
    files = {file.get("href"): archive.read(file.get("href")) for file in resource.iter("file")}
    text, solution = (
        etree.tostring(item.find(path), encoding="unicode")
        for path in ("itemBody", "modalFeedback[@identifier='SOLUTION']")
    )
    check_images(text + solution, files.__getitem__)
    assert not item.xpath(
        "//@style | //figure | //svg | itemBody/textEntryInteraction | //p/choiceInteraction"
    )
    boxes = item.xpath("itemBody//@responseIdentifier")
    assert boxes == [node.get("identifier") for node in item.iter("responseDeclaration")]
    about = item.get("identifier"), item.get("title"), text, solution
    most = float(item.findtext("outcomeDeclaration[@identifier='MAXSCORE']/defaultValue/value"))
    if item.find(".//extendedTextInteraction") is not None:
        assert not item.xpath("//setOutcomeValue[@identifier='SCORE']")
        return Question(
            *about, [], [most], None, notes="".join(item.xpath("//rubricBlock[@view='scorer']//text()"))
        )
    choices = {each.get("identifier"): "".join(each.itertext()) for each in item.iter("simpleChoice")}
    keys = [key if key in choices else float(key) for key in item.xpath("//correctResponse/value/text()")]
    score = _pyslet_scorer(content)
    weights = [score({box: key}) for box, key in zip(boxes, keys, strict=True)]
    assert score(dict(zip(boxes, keys, strict=True))) == most
    assert score({}) == 0

    def credit(box, number):
        if isinstance(number, str):
            number = next(name for name in offered(boxes[box]) if choices[name][0] == number)
        return score({boxes[box]: number}) / weights[box]

    def offered(box):
        return item.xpath("//choiceInteraction[@responseIdentifier=$box]/*/@identifier", box=box)

    options = [[(choices[name], None) for name in names] for names in map(offered, boxes) if names]
    letters = [choices[key][0] if key in choices else key for key in keys]
    return Question(*about, letters, weights, credit, options=options)


@contextmanager
def _quietly():
    """pyslet warns of its own old names, and logs an error for every pair of tolerances."""
    logging.disable(logging.ERROR)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(logging.NOTSET)


@_quietly()
def _pyslet_scorer(content):
    from pyslet.qtiv2 import expressions, variables
    from pyslet.qtiv2.xml import QTIDocument

    # pyslet cannot start a session with text entries in the body, and is slow on HTML that it does not score.
    root = etree.fromstring(content)
    root.find("{*}itemBody")[:] = []
    etree.strip_elements(root, "{*}modalFeedback")
    document = QTIDocument()
    document.read(src=etree.tostring(root))
    tests = document.root.find_children_depth_first(expressions.Equal)
    for test, source in zip(tests, root.iter("{*}equal"), strict=True):
        test.tolerance = source.get("tolerance").split()

    @_quietly()
    def score(responses):
        session = variables.ItemSessionState(document.root)
        session.begin_session()
        session.begin_attempt()
        for name, number in responses.items():
            session[name].set_value(number if isinstance(number, str) else float(number))
        session.end_attempt()
        return session["SCORE"].value

    return score


READERS = {"moodle": read_moodle, "canvas": read_canvas, "qti21": read_qti21, "blackboard": read_blackboard}
