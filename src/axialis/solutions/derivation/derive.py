"""From a template to a script: sets out the structure, then asks for each answer in turn."""

from collections.abc import Sequence
from enum import IntEnum
from functools import partial

from axialis.figures import fall_sketch, illustration_sketch
from axialis.markup import parse_text
from axialis.mechanics.history import Mode
from axialis.problems.variant import Variant
from axialis.solutions.derivation.checks.last_step import add_checks
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.choice import choose_method
from axialis.solutions.derivation.methods.side_by_side import SideBySide
from axialis.solutions.derivation.questions.formulas import Formula
from axialis.solutions.derivation.questions.inverse import Inverse
from axialis.solutions.derivation.questions.parts import IMPACT, PARTS, Parts
from axialis.solutions.derivation.stages.diagrams import add_graphs
from axialis.solutions.derivation.stages.events import question
from axialis.solutions.derivation.stages.regimes import switches
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.structure.given_force import OF_FORCES
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import STAGES, Section, joined, latest
from axialis.solutions.derivation.writing.wording import lead_in
from axialis.solutions.script.lines import Amount, Box, Chain, Prose, Script, Sketch, Symbols
from axialis.solutions.script.variables import variables
from axialis.solutions.solution import StepKind
from axialis.units.dimensions import SPECIFIC_WEIGHT

_UNKNOWN, _CHECK, _NOTE = STAGES - 1, PARTS + 1, PARTS + 2  # where these sections come

_SKETCHED = {"inclined plane": "theta", "tapered bar": "L"}  # the other sketches serve the first step


class Detail(IntEnum):
    """How much is derived. Each is tried when the one before has failed."""

    FULL = 0
    TRIAL_AND_ERROR = 1  # inverse questions are answered in numbers
    NUMERICAL = 2  # so are the structure's equations
    FORMULAS = 3  # only the template's own steps are shown


def derive(variant: Variant, wanted: Sequence[str], detail: Detail) -> Script:
    """The script for these parts. Raises Underivable if that much detail cannot be had."""
    return _Derivation(variant, wanted, detail).script()


class _Derivation:
    def __init__(self, variant: Variant, wanted: Sequence[str], detail: Detail) -> None:
        self.definition, self.detail, self.example = variant.definition, detail, variant.analysis
        self.page = page = Page(variant.analysis)
        self.names = Names(page, variant, page.section((0,), "Geometry"))
        self.sequence: StageSequence | None = None
        for name in self.definition.dimensions:
            if name not in self.definition.givens and name not in self.definition.unstated:
                page.pending[self.names.symbols[name]] = partial(self._write, name)
            elif name in self.definition.givens and self.definition.dimensions[name] == SPECIFIC_WEIGHT:
                page.pending[self.names.symbols[name]] = partial(self._convert, name)
        for name, step in self.definition.steps.items():
            page.before[self.names.symbols[name]] = [Prose(parse_text(lead_in(step.say)))] if step.say else []
        self.parts = Parts(self.names, variant, wanted)

    def script(self) -> Script:
        page, definition, plan = self.page, self.definition, self.definition.structure
        reasons = [one for some in self.parts.reasons.values() for one in some]
        asked = self.names.closure([*self.parts.numbers, *(name for one in reasons for name in one.names)])
        formulas = [*reasons, *(formula for name in sorted(asked) if (formula := definition.formula(name)))]
        searches = [name for name in definition.searches if name in asked or name == definition.unknown]
        formulas += [condition for name in searches for condition in definition.searches[name].until]
        queries = {query for formula in formulas for query in definition.inputs_of(formula)[1]}
        if plan and queries and self.detail < Detail.FORMULAS:
            method = choose_method(Model(self.names, plan, numerical=self.detail >= Detail.NUMERICAL))
            if method.model.numerical:
                page.omissions.append("solves the structure's equations in numbers, not in symbols")
            method.explain(deformation=any(query.function not in OF_FORCES for query in queries))
            self.sequence = StageSequence(method, searches)
        elif plan and queries:
            page.omissions.append("has no equations for the structure")
        if definition.unknown and (queries or definition.unknown in asked):
            page.need([self.names.symbols[definition.unknown]], self.names.section)
        self.parts.answer(self.sequence)
        self._add_opening()
        if self.sequence:
            self._add_diagrams(self.sequence)
        if self.parts.numbers or self.sequence:
            add_checks(self.names, self.sequence, page.section((_CHECK,), "Check"), self.example)
        if definition.insight:
            page.section((_NOTE,), "Note", StepKind.NOTE).say(definition.insight)
        return page.script({name: self.names.symbols[name] for name in self.parts.numbers})

    def _write(self, name: str, section: Section) -> None:
        if formula := self.definition.formula(name):
            Formula(name, self.names, self.sequence, section).write(formula)
        else:
            self._search(name, section)

    def _convert(self, name: str, section: Section) -> None:
        """A given whose conversion is more than a reader does by eye."""
        variable = self.page.variables[self.names.symbols[name]]
        section.say("In consistent units, the specific weight is")
        sides = Symbols(variable), Amount(variable, own_unit=True), Amount(variable)
        section.lines.append(Chain(tuple(joined("", sides))))

    def _search(self, name: str, section: Section) -> None:
        page, sequence = self.page, self.sequence
        if sequence and name in sequence.announcing:
            old, new = sequence.announcing[name]
            if new.flowing:
                sequence.case(new.stage)  # which may find the load at first yield on its way
            if self.names.symbols[name] in page.homes:
                return
            is_below_unknown = self.definition.searches[name].vary == self.definition.unknown
            element, was, now = switches(sequence.model, old, new)[0]
            method, symbols = sequence.method, self.names.symbols
            closes = element.is_gap and now == Mode.ELASTIC
            load = symbols[self.definition.searches[name].vary]
            if closes and isinstance(method, SideBySide) and method.write_closing_load(load, symbols[name]):
                return
            section = page.section(
                (_UNKNOWN, -1) if is_below_unknown else sequence.order(new.stage, -1),
                question(element, was, now),
            )
            if closes and isinstance(method, SideBySide):
                # Its equations, which come first, already take the gap as closed.
                section.title = "First contact"
                section.say("The equations above hold from the moment of contact.")
        elif name == self.definition.unknown:
            functions = {
                query.function for one in self.definition.searches[name].until for query in one.queries
            }
            title = sequence.method.title_of_condition(functions) if sequence else "Solve"
            section = page.section((_UNKNOWN, 0), self.parts.title_of_search(name, title))
        elif sequence and self.definition.searches[name].vary == self.definition.unknown:
            section = page.section((_UNKNOWN, -1), self.parts.title_of_search(name, "The limiting value"))
        elif sequence:
            section = self.parts.section(self.parts.title_of_search(name, "The limiting value"))
        numbers = self.parts.numbers
        earlier = numbers[: numbers.index(name)] if name in numbers else ()
        Inverse(name, self.names, sequence, section, earlier).solve(
            numerical=self.detail >= Detail.TRIAL_AND_ERROR
        )

    def _add_opening(self) -> None:
        """What comes before everything: the sketch of a problem with no structure, and the unstated sizes."""
        written = [section for section in self.page.sections if section.lines]
        if not written or not (self.parts.numbers or self.sequence):
            return
        first, definition = min(written, key=lambda section: section.order), self.definition
        sentences = []
        if (
            self.sequence
            and definition.figure.falling
            and definition.unknown is None
            and self.names.is_scaled
        ):
            sentences.append("First apply the weight statically.")
        if definition.has_weight and self.sequence:
            sentences.append("First take the loads alone; the weight is added afterwards.")
        if first is self.names.section and not isinstance(first.lines[0], Prose):
            sentences.append("From the figure,")
        first.say_first(*sentences)
        self._name_unstated(sorted(written, key=lambda section: section.order))
        if definition.figure.illustration:
            about = _SKETCHED.get(definition.figure.illustration, "")
            home = self._first_using(definition.figure.renamed.get(about, about))
            (home or first).lines.insert(0, Sketch(illustration_sketch, "Sketch"))
        if definition.figure.falling and definition.figure.falling.peak:
            self._add_fall(definition.figure.falling.peak[0], first)

    def _add_fall(self, peak: str, first: Section) -> None:
        """In the step that uses its peak, after any answers there that are about another fall."""
        section, place = self._first_using(peak) or first, 0
        for index, line in enumerate(section.lines):
            if isinstance(line, Box):
                if peak in self.names.closure([line.answer]):
                    break
                place = index + 1
        section.lines.insert(place, Sketch(fall_sketch, "The fall, not to scale"))
        if 0 < place < len(section.lines) - 1:
            section.start_step("Second impact", place)
            if section.title == IMPACT:
                section.title = "First impact"

    def _name_unstated(self, sections: Sequence[Section]) -> None:
        """Those that the equations hold, in the first step that holds most of them."""
        sizes = {self.page.variables[self.names.symbols[name]]: name for name in self.definition.unstated}
        uses = [
            (section, line, sizes[one])
            for section in (sections if sizes else ())
            for line in section.lines
            if isinstance(line, Chain)
            for _, side in line.sides
            if isinstance(side, Symbols)
            for one in variables(side.term)
            if one in sizes
        ]
        model = self.sequence.model if self.sequence else None
        if uses and (sentence := narration.about_unstated(self.names, {name for *_, name in uses}, model)):
            first = max(sections, key=lambda one: len({name for section, _, name in uses if section is one}))
            first.say_of([line for section, line, _ in uses if section is first][-1], sentence)

    def _first_using(self, quantity: str) -> Section | None:
        """The first section that uses the quantity, which a sketch is about."""
        names, homes = self.names, self.page.homes
        users = [name for name in names.symbols if quantity in names.closure([name])]
        sections = [homes[names.symbols[name]] for name in users if names.symbols[name] in homes]
        return min(sections, key=lambda section: section.order, default=None)

    def _add_diagrams(self, sequence: StageSequence) -> None:
        add_graphs(sequence)
        if self.definition.figure.clevis or self.definition.figure.pinned:
            sections = [section for section in self.page.sections if section.lines]
            shear = [self.names.symbols[name] for name in self.definition.steps]
            home = next((self.page.homes[one] for one in shear if one in self.page.homes), latest(sections))
            home.lines.insert(0, sequence.method.sketches.pin())
