"""What a student's page says about one part."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from axialis.exams.record import IssuedProblem
from axialis.exams.scheme import points_in_words, points_text
from axialis.grading import Mark, Status
from axialis.grading.rules import percent
from axialis.markup.decimal_comma import in_exam_style
from axialis.phrases import counted
from axialis.problems.parts import AskedPart
from axialis.submissions.attempts import Exposure
from axialis.tables.cells import shown
from axialis.web.homework import REFUSALS, Phase, Receipt
from axialis.web.issue import Issue, Standing, Work

_LONGEST_QUOTE = 100


@dataclass(frozen=True)
class PartView:
    """It shows a `mark`, or a `remark` in its place, or neither."""

    label: str
    answer: str  # its name in the template
    asked: AskedPart
    text: str  # in its box; for a choice, the letter
    sent: str  # the last attempt
    draft: str
    is_open: bool
    is_unreadable: bool
    mark: Mark | None
    remark: tuple[Status, str, str] | None  # the status whose colour it takes, a verdict and advice
    from_instructor: list[str]
    refusal: str
    standing: str  # the points and the attempts left
    warning: str  # of what another attempt may cost


@dataclass(frozen=True)
class SheetView:
    """One student's page at one moment."""

    issue: Issue
    work: Work
    stage: Phase
    drafts: Mapping[str, str]
    receipt: Receipt  # of the request that this page answers
    sent: Mapping[str, str]  # in that request

    @property
    def saw_key(self) -> bool:
        """Whether what they send now is held for the instructor."""
        return self.work.terms.exposure is Exposure.OPENED and not self.work.terms.excused

    def parts(self, problem: IssuedProblem) -> list[PartView]:
        """In their order."""
        standings = [self.work.standings[part.label] for part in problem.parts]
        return [self._part(each, standings[n + 1 :]) for n, each in enumerate(standings)]

    def _part(self, standing: Standing, later: list[Standing]) -> PartView:
        part, decision, latest = standing.counted.part, standing.counted.decision, standing.latest
        label, draft = part.label, self.drafts.get(part.label, "")
        text, unreadable = draft or standing.text, self.receipt.unreadable.get(label)
        is_open = self.stage not in REFUSALS and not standing.finished
        remark = None if unreadable else self._remark(standing, draft)
        is_marked = not remark and not standing.is_by_hand and (standing.used or decision.corrected)
        refusal = self.receipt.refused.get(label)
        taken_as = decision.corrected and f"I took your answer to be “{decision.corrected}”."
        return PartView(
            label,
            part.answer,
            standing.asked,
            text=latest.mark.option if standing.asked.options and text == latest.written else text,
            sent=standing.text,
            draft=draft,
            is_open=is_open,
            is_unreadable=unreadable is not None,
            mark=unreadable or (latest.mark if is_marked else None),
            remark=remark,
            from_instructor=[each for each in (taken_as, decision.comment) if each],
            refusal=f"{refusal}, so {_quoted(self.sent[label])} was not counted." if refusal else "",
            standing=" ".join(self._sentences(standing, text)),
            warning=self._warning(standing, later) if is_open else "",
        )

    def _remark(self, standing: Standing, draft: str) -> tuple[Status, str, str] | None:
        result, last = standing.counted, standing.last
        if draft:
            advice = "" if self.stage in REFUSALS else "It is saved here, and does not count yet."
            return Status.BLANK, "Not checked", advice
        if last and not last.weight:
            cause = "the deadline" if last.late and not self.saw_key else "you had seen the key"
            return Status.BLANK, "Kept, not counted", f"It came after {cause}."
        if result.decision.credit is not None and result.written == standing.text:
            return Status.CORRECT if result.credit == 1 else Status.REVIEW, "Marked by your instructor", ""
        return (Status.REVIEW, "Saved", "It waits to be marked.") if standing.is_by_hand and last else None

    def _sentences(self, standing: Standing, text: str) -> Iterator[str]:
        result, part = standing.counted, standing.counted.part
        worth = self._decimals(points_in_words(part.points))
        if part.label in self.receipt.unreadable:
            yield "No attempt was used."
        if part.dropped:
            yield "This part is not marked."
        elif result.decision.is_made or (result.written and not standing.is_by_hand):
            source = ""
            if result.written not in ("", text):
                source = f", from your answer {_quoted(result.written)}"
            elif result.mark.credit > standing.latest.mark.credit:
                source = ", which you earned earlier"
            yield f"{self._decimals(points_text(result.points))} of {worth}{source}."
            if result.weight < 1 and result.decision.credit is None:
                yield f"It was late, so it earns {self._decimals(percent(result.weight))} of its credit."
        else:
            yield f"Worth {worth}."
        if self.stage not in REFUSALS and not standing.is_right and not standing.is_by_hand:
            yield f"{counted(standing.left, 'attempt') if standing.left else 'No attempts'} left."

    def _warning(self, standing: Standing, later: list[Standing]) -> str:
        """It depends only on what they have been told already, so it gives nothing away."""
        if self.issue.repeats != "last" or self.stage is not Phase.OPEN or self.saw_key:
            return ""
        warnings = (
            ["A new answer replaces this one, even if it earns less."] if standing.counted.points else []
        )
        at_risk = [
            each.counted.part.label + ("" if each.left else " (no attempts left)")
            for each in later
            if each.counted.mark.status is Status.FOLLOW_THROUGH and each.counted.points
        ]
        if at_risk and standing.asked.number and standing.used:
            warnings.append(
                f"Changing this answer may take away the follow-through credit of {', '.join(at_risk)}."
            )
        return " ".join(warnings)

    def _decimals(self, number: str) -> str:
        return in_exam_style(number, self.issue.settings.decimal_mark)


def _quoted(text: str) -> str:
    return f"“{shown(text, _LONGEST_QUOTE)}”"
