"""One marked answer, as the review screen shows it."""

from typing import Any

from flask import url_for

from axialis.desk.context import picture_address
from axialis.exams.matching import described
from axialis.exams.scheme import points_text
from axialis.exams.sheet_layout import RegionKind
from axialis.grading import Status
from axialis.problems.parts import Kind
from axialis.results.result import PartResult, StudentResult
from axialis.web.pages import inline_html, symbol_html

_READINGS_OFFERED = 3
_HEADING = 0.2  # the share of a page's height that may hold a name
_VERDICTS = {
    Status.CORRECT: "Correct",
    Status.FOLLOW_THROUGH: "Follows through",
    Status.MISTAKE: "A known mistake",
    Status.WRONG: "Wrong",
    Status.BLANK: "Blank",
}


def shown_answer(result: StudentResult, answer: PartResult) -> dict[str, Any]:
    """Fields called ask, symbol, model and words are HTML. The rest are plain text."""
    asked, scan, student = answer.asked, answer.scan, result.sheet.student
    box, points = asked.box, answer.part.points
    readings = scan.readings if scan and scan.kind is RegionKind.ANSWER else ()
    return {
        "student": student.id,
        "who": described(student),
        "label": answer.part.label,
        "order": 100 * answer.problem.number + answer.problem.parts.index(answer.part),
        "ask": inline_html(asked.prompt),
        "symbol": symbol_html(box.symbol) if box else "",
        "unit": box.key.unit.label if box else "",
        "key": "" if asked.kind is Kind.BY_HAND else asked.key_text,
        "model": inline_html(asked.model) if asked.model else "",
        "options": [{"letter": each.letter, "words": inline_html(each.text)} for each in asked.options],
        "by_hand": asked.kind is Kind.BY_HAND,
        "rubric": [
            {"words": inline_html(line.text), "points": points_text(points * asked.credit_for({n}))}
            for n, line in enumerate(asked.rubric)
        ],
        "ticks": sorted(answer.decision.ticks),
        "sketch": url_for("review.model_sketch", student=student.id, part=answer.part.label)
        if asked.sketch
        else "",
        "out_of": points_text(points),
        "written": "" if scan else answer.written,
        "absence": _absence(result, answer, asked.kind),
        "crop": picture_address(scan.crop if scan else None),
        "page": picture_address(scan.page if scan else None),
        "place": [p.left, p.top, p.width, p.height] if scan and (p := scan.place) else None,
        "heading": min(_HEADING, scan.place.top) if scan and scan.place else _HEADING,
        "readings": [each.text for each in readings[:_READINGS_OFFERED] if each.text],
        "caution": _unread_sources(result, answer),
        "waiting": answer.awaits_review,
        "mark": _mark(answer),
    }


def _absence(result: StudentResult, answer: PartResult, kind: Kind) -> str:
    """What to say where there is neither a picture nor a text."""
    if answer.scan:
        return f"There is no scan of page {answer.scan.page_number}. Look at the paper."
    if kind is Kind.BY_HAND:
        return "There is no scan of this part. Look at the paper."
    return "Nothing was handed in." if result.answers is None else "The box is empty."


def _unread_sources(result: StudentResult, answer: PartResult) -> str:
    """Points for working leave an earlier box unread, so the marker must look for follow-through."""
    variant, target = answer.problem.variant, answer.part.answer
    if answer.credit == 1 or target not in variant.answers:
        return ""
    links = (*variant.links, *variant.long_links(target))
    sources = {name for link in links if link.target == target for name in link.sources}
    unread = [
        each.part.label
        for each in result.parts
        if each.problem.number == answer.problem.number
        and each.part.answer in sources
        and each.mark.status is Status.REVIEW
    ]
    if not unread:
        return ""
    return f"No value is entered for {', '.join(unread)} yet, so nothing follows through from it."


def _mark(answer: PartResult) -> dict[str, str]:
    if answer.awaits_review:
        verdict, tone = "Still waiting", ""
    else:
        is_given = answer.decision.credit is not None or answer.mark.status is Status.REVIEW
        verdict = "Your mark" if is_given else _VERDICTS[answer.mark.status]
        tone = "good" if answer.credit == 1 else "warn" if answer.credit else "bad"
    is_plain = answer.mark.status in (Status.CORRECT, Status.BLANK)
    return {
        "verdict": "Dropped" if answer.part.dropped else verdict,
        "tone": tone,
        "points": points_text(answer.points),
        "read_as": answer.mark.read_as,
        "feedback": "" if is_plain else answer.mark.feedback,
    }
