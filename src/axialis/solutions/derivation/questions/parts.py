"""Answering the parts in turn, each under a title that says what it finds."""

from collections.abc import Sequence
from contextlib import nullcontext
from string import ascii_lowercase

from axialis.expressions.functions import Query
from axialis.expressions.tree import Result
from axialis.problems.variant import Variant
from axialis.solutions.derivation.questions.choices import explain, reasons_for
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.section import STAGES, Section, latest
from axialis.solutions.script.lines import Box, Line
from axialis.solutions.solution import StepKind
from axialis.units import dimensions as dim

PARTS = STAGES + 1  # where their sections come among the others
IMPACT = "Impact"
_TITLES = {  # for one, and for several
    dim.FORCE: ("Force", "Forces"),
    dim.STRESS: ("Stress", "Stresses"),
    dim.STIFFNESS: ("Stiffness", "Stiffnesses"),
    dim.ENERGY: ("Strain energy", "Strain energy"),
}
_EVENT_TITLES = {
    "collapsed": "Collapse",
    "yielded": "First yield",
    "closed": "Closing the gap",
    "open": "Opening the gap",
    "slack": "Loss of tension",
    "taut": "Taking up the slack",
}
_MOVEMENTS = ("ux", "uy", "rotation", "elongation")


class Parts:
    """Those that are `wanted`, of every kind."""

    def __init__(self, names: Names, variant: Variant, wanted: Sequence[str]) -> None:
        self.names, self.page, self.definition = names, names.page, variant.definition
        order = list(variant.parts)
        self.letters = {name: ascii_lowercase[order.index(name)] if wanted[1:] else "" for name in wanted}
        self.numbers = [name for name in wanted if name in variant.answers]
        self._last: Section | None = None
        for name in self.numbers:
            self.page.after[names.symbols[name]] = [Box(name, self.letters[name])]
        # Of each choice, the formulas whose values its answer rests on.
        self.reasons = {
            name: reasons_for(choice, self.page)
            for name, choice in self.definition.choices.items()
            if name in wanted
        }

    def section(self, title: str, kind: StepKind = StepKind.NUMBERED) -> Section:
        """The next one, or the last again if it has this title."""
        if self._last is None or self._last.title != title:
            self._last = self.page.section((PARTS, len(self.page.sections)), title, kind)
        return self._last

    def answer(self, sequence: StageSequence | None) -> None:
        for name, letter in self.letters.items():
            if name in self.numbers and self.names.symbols[name] not in self.page.pending:
                continue
            if sequence is None:
                alone = "Reasoning" if name in self.definition.choices else "Result"
                section = self.section(f"Part ({letter})", StepKind.PART) if letter else self.section(alone)
            if name not in self.numbers:
                self._other(name, sequence, section if sequence is None else self.section("Questions"))
            elif sequence is None:
                self.page.need([self.names.symbols[name]], section)
            else:
                self._number(name, sequence)
        for section in self.page.sections:
            self._put_boxes_in_order(section)
            boxes = [line for line in section.lines if isinstance(line, Box)]
            if section.kind is StepKind.PART and len(boxes) == 1:
                section.lines[section.lines.index(boxes[0])] = Box(boxes[0].answer, "")

    def _put_boxes_in_order(self, section: Section) -> None:
        """A later part that is found first waits for the earlier ones of its step."""
        waiting = sorted((line for line in section.lines if isinstance(line, Box)), key=lambda box: box.part)
        lines: list[Line] = []
        ready: list[Box] = []
        for line in section.lines:
            if isinstance(line, Box):
                ready.append(line)
            else:
                lines.append(line)
            while waiting and waiting[0] in ready:
                lines.append(waiting.pop(0))
        section.lines[:] = lines

    def _number(self, name: str, sequence: StageSequence) -> None:
        """With one load case, its forces come first, and the rest is sorted under titles."""
        page, symbol, formula = self.page, self.names.symbols[name], self.definition.formula(name)
        searches = self.names.closure([name]).intersection(self.definition.searches) - {
            self.definition.unknown
        }
        queries = self.definition.inputs_of(formula)[1] if formula else set()
        is_plain = len(sequence.model.stages) == 1 and not searches
        if is_plain and queries and not sequence.method.spares_forces:
            sequence.case("").solve()
        if is_plain and self._is_dynamic and self._last is None:
            with page.writing_in(section := self.section("Static displacement")):
                page.need([self.names.symbols[step] for step in self._static_steps()], section)
        if symbol not in page.pending:
            return
        title = self._title(name, queries)
        written = [one for one in page.sections if one.lines]
        if not (title or queries or searches) and written and latest(written).order < (STAGES - 1,):
            noun = _TITLES.get(self.definition.dimensions[name], ("Result",))[0]
            page.need([symbol], page.section((STAGES - 1, -2), noun))  # it is no part of the equations
            return
        runs_on = written and title in ("", latest(written).title)
        section = latest(written) if runs_on else self.section(title or "Solve")
        with page.writing_in(section) if is_plain else nullcontext():
            page.need([symbol], section)

    @property
    def _is_dynamic(self) -> bool:
        return bool(self.definition.figure.falling) and self.names.is_scaled

    def _static_steps(self) -> list[str]:
        """Those that come from the solver's results alone, before any impact factor."""
        steps, wanted = self.definition.steps, self.names.closure(self.numbers).difference(self.numbers)
        return [
            name
            for name, step in steps.items()
            if name in wanted and step.after_solving
            if not any(
                one in self.numbers or (one in steps and steps[one].because)
                for one in self.names.closure([name])
            )
        ]

    def _title(self, name: str, queries: set[Query]) -> str:
        """Empty if it can run on from the step before."""
        steps, dimensions = self.definition.steps, self.definition.dimensions
        if self._is_dynamic and any(one in steps for one in self.names.closure([name])):
            return IMPACT
        if (
            dimensions[name] in (dim.NUMBER, dim.LENGTH)
            and queries
            and all(one.function in _MOVEMENTS for one in queries)
        ):
            if any(one.function != "elongation" for one in queries):
                return "Displacement"
            formulas = [self.definition.formula(one) for one in self.numbers if dimensions[one] == dim.LENGTH]
            asked = [self.definition.inputs_of(one)[1] for one in formulas if one]
            several = sum(all(query.function == "elongation" for query in one) for one in asked) > 1
            return "Changes in length" if several else "Change in length"
        if dimensions[name] not in _TITLES or not queries:
            return ""
        if dimensions[name] == dim.STRESS and name in steps and self.definition.figure.pinned:
            return "Shear stress"
        count = sum(dimensions[one] == dimensions[name] for one in self.numbers)
        return _TITLES[dimensions[name]][max(count, len(queries)) > 1]

    def title_of_search(self, name: str, otherwise: str) -> str:
        """The event that it looks for, if that has a name."""
        first, *others = self.definition.searches[name].until
        if others or not isinstance(first.tree, Result):
            return otherwise
        function, subject, _ = first.tree.query
        return (
            "Yielding"
            if function == "yielded" and subject != "any"
            else _EVENT_TITLES.get(function, otherwise)
        )

    def _other(self, name: str, sequence: StageSequence | None, section: Section) -> None:
        """A choice, after the reasoning that decides it, or work that is marked by hand."""
        if choice := self.definition.choices.get(name):
            explain(choice, self.reasons[name], self.names, sequence, section)
        section.lines.append(Box(name, self.letters[name]))
