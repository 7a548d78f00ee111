"""From a template to a script: sets out the structure, then asks for each answer in turn."""

from collections.abc import Sequence
from contextlib import nullcontext
from enum import IntEnum
from functools import partial
from string import ascii_lowercase

from axialis.figures.plots import axial_force_diagram, load_deflection_diagram
from axialis.markup import parse_text
from axialis.problems.variant import Variant
from axialis.solutions.derivation.checks import consistency
from axialis.solutions.derivation.checks.strength import about_strength, rated_members
from axialis.solutions.derivation.questions.formulas import Formula
from axialis.solutions.derivation.questions.inverse import Inverse
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.events import question
from axialis.solutions.derivation.stages.regimes import switches
from axialis.solutions.derivation.stages.sequence import STAGES, StageSequence
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.page import Page, Section, latest
from axialis.solutions.derivation.writing.wording import lead_in
from axialis.solutions.script.lines import Box, Prose, Remark, Script, Sketch
from axialis.solutions.solution import StepKind

_UNKNOWN, _SEARCHES, _PARTS, _CHECK = STAGES - 1, STAGES + 1, STAGES + 2, STAGES + 3

_OF_FORCES = ("force", "stress", "reaction_x", "reaction_y")


class Detail(IntEnum):
    """How much is derived. Each is tried when the one before has failed."""

    FULL = 0
    TRIAL_AND_ERROR = 1  # inverse questions are answered in numbers
    NUMERICAL = 2  # so are the structure's equations
    FORMULAS = 3  # only the template's own steps are shown


def derive(variant: Variant, wanted: Sequence[str], detail: Detail) -> Script:
    return _Derivation(variant, wanted, detail).script()


class _Derivation:
    def __init__(self, variant: Variant, wanted: Sequence[str], detail: Detail) -> None:
        self.definition, self.wanted, self.detail = variant.definition, wanted, detail
        self.page = page = Page(variant.analysis)
        self.names = Names(page, variant, page.section((0,), "Geometry"))
        self.sequence: StageSequence | None = None
        self.parts: dict[str, Section] = {}
        for name in self.definition.dimensions:
            if name not in self.definition.givens and name not in self.definition.unstated:
                page.pending[self.names.symbols[name]] = partial(self._write, name)
        for name, step in self.definition.steps.items():
            page.before[self.names.symbols[name]] = [Prose(parse_text(lead_in(step.say)))] if step.say else []
        for index, name in enumerate(wanted):
            letter = ascii_lowercase[list(variant.answers).index(name)] if len(wanted) > 1 else ""
            self.parts[name] = page.section(
                (_PARTS, index),
                f"Part ({letter})" if letter else "Result",
                StepKind.PART if letter else StepKind.NUMBERED,
            )
            page.after[self.names.symbols[name]] = [Box(name, letter)]

    def script(self) -> Script:
        page, definition, plan = self.page, self.definition, self.definition.structure
        asked = self.names.closure(self.wanted)
        formulas = [formula for name in sorted(asked) if (formula := definition.formula(name))]
        searches = [name for name in definition.searches if name in asked or name == definition.unknown]
        formulas += [condition for name in searches for condition in definition.searches[name].until]
        queries = {query for formula in formulas for query in definition.inputs_of(formula)[1]}
        if plan and queries and self.detail < Detail.FORMULAS:
            model = Model(self.names, plan, numerical=self.detail >= Detail.NUMERICAL)
            model.explain(deformation=any(query.function not in _OF_FORCES for query in queries))
            self.sequence = StageSequence(model, searches)
        elif plan and queries:
            page.omissions.append("has no equations for the structure")
        if definition.unknown and (queries or definition.unknown in asked):
            page.need([self.names.symbols[definition.unknown]], self.names.section)
        self._answer_parts()
        if self.sequence:
            self._add_diagrams(self.sequence)
            self._add_checks(self.sequence)
        if definition.insight:
            page.section((_CHECK + 1,), "Note", StepKind.NOTE).say(definition.insight)
        for section in page.sections:
            boxes = [line for line in section.lines if isinstance(line, Box)]
            if section.kind is StepKind.PART and len(boxes) == 1:
                section.lines[section.lines.index(boxes[0])] = Box(boxes[0].answer, "")
        return page.script({name: self.names.symbols[name] for name in self.wanted})

    def _answer_parts(self) -> None:
        """Once a part has had a section of its own, those after it stay out of the earlier sections."""
        page, in_sections = self.page, False
        for name, section in self.parts.items():
            symbol, solved = self.names.symbols[name], self.sequence and list(self.sequence.cases.values())
            is_ready = bool(solved and len(solved) == len(solved[0].model.stages) == 1 and solved[0].used)
            follows = (
                in_sections and is_ready and not self.names.closure([name]) & set(self.definition.searches)
            )
            with page.writing_in(section) if follows else nullcontext():
                page.need([symbol], section)
            in_sections |= page.homes.get(symbol) is section

    def _write(self, name: str, section: Section) -> None:
        if formula := self.definition.formula(name):
            Formula(name, self.names, self.sequence, section).write(formula)
        else:
            self._search(name, section)

    def _search(self, name: str, section: Section) -> None:
        page, sequence = self.page, self.sequence
        if sequence and name in sequence.announcing:
            old, new = sequence.announcing[name]
            if new.flowing:
                sequence.case(new.stage)  # which may find the load at first yield on its way
            if self.names.symbols[name] in page.homes:
                return
            section = page.section(
                sequence.order(new.stage, -1), question(*switches(sequence.model, old, new)[0])
            )
        elif name == self.definition.unknown:
            section = page.section((_UNKNOWN,), "Solve" if self.detail == Detail.FULL else "The unknown")
        elif sequence:
            section = page.section((_SEARCHES, len(page.sections)), "The limiting value")
        earlier = self.wanted[: self.wanted.index(name)] if name in self.wanted else ()
        Inverse(name, self.names, sequence, section, earlier).solve(
            numerical=self.detail >= Detail.TRIAL_AND_ERROR
        )

    def _add_diagrams(self, sequence: StageSequence) -> None:
        model, cases = sequence.model, sequence.cases.values()
        released = [case.section for case in cases if loading.is_release(model, case.stage)]
        if released and any(interval.flowing for interval in model.outline):
            latest(released).lines.append(Sketch(load_deflection_diagram, "Loading and unloading"))
        for case in cases:
            if model.plan.along and len(case.stage.forces) > 1:
                draw = partial(axial_force_diagram, stage=case.stage.name)
                case.section.lines.append(Sketch(draw, "Axial force diagram"))

    def _add_checks(self, sequence: StageSequence) -> None:
        cases = [case for name in sequence.model.stages if (case := sequence.cases.get(name)) and case.used]
        if not cases:
            return
        for case in cases[:-1]:
            consistency.check_regime(case, case.section)
        section = self.page.section((_CHECK,), "Check")
        with self.page.writing_in(section):
            consistency.check_equations(cases[-1], section)
            consistency.check_regime(cases[-1], section)
        if not self.names.is_scaled and (members := rated_members(sequence.model.plan)):
            section.lines.append(Remark(partial(about_strength, members)))
