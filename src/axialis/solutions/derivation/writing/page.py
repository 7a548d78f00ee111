"""The solution as it is being written. A symbol's line is written when something first needs its value."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from axialis.expressions.tree import Constant, Integral, Node, signed
from axialis.markup import Math, parse_text
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.tidying import evaluated
from axialis.solutions.derivation.writing.conversion import with_positive_brackets, with_positive_divisor
from axialis.solutions.derivation.writing.numbering import Numbering
from axialis.solutions.derivation.writing.quantities import Fixed, Quantities
from axialis.solutions.derivation.writing.section import Section, joined, latest
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Amount, Box, Chain, Line, Numbers, Prose, Script, Side, Symbols
from axialis.solutions.script.variables import Role, Variable, variables
from axialis.solutions.solution import StepKind
from axialis.units import Dimension
from axialis.units import dimensions as dim

_NOUNS = {dim.FORCE: ("force is", "forces are"), dim.STRESS: ("stress is", "stresses are")}


class Page(Quantities):
    """The sections and their lines."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.sections: list[Section] = []
        self.homes: dict[Expr, Section] = {}
        self.before: dict[Expr, list[Line]] = {}
        self.after: dict[Expr, list[Line]] = {}
        self._named: dict[Expr, Expr] = {}
        self.numbering = Numbering()
        self.omissions: list[str] = []
        self.checks: list[tuple[Node, Node]] = []  # pairs that a check finds equal
        self._worked: dict[Chain, tuple[Expr, Node]] = {}  # the lines that each work out one value
        self._stated: Chain | None = None
        self._floors: list[Section] = []

    def section(self, order: tuple[int, ...], title: str, kind: StepKind = StepKind.NUMBERED) -> Section:
        self.sections.append(Section(order, title, kind))
        return self.sections[-1]

    def name(
        self, labels: Sequence[Math], dimension: Dimension, formula: Expr, role: Role = Role.OTHER
    ) -> Expr:
        """A symbol for an intermediate value, or the formula itself if no number could be printed."""
        if formula.is_Atom or self.is_hidden(formula) or self.unknown in formula.free_symbols:
            return formula
        if formula not in self._named:
            symbol = self._named[formula] = self.new(self.unused(*labels), dimension, role)
            self.constants[symbol] = Fixed(self.roots(formula), lambda: formula)
            self.pending[symbol] = lambda section: self.calculate(symbol, formula, section)
        return self._named[formula]

    def current(self, section: Section) -> Section:
        """Where a line that belongs to this section goes now."""
        return latest([section, *self._floors])

    @contextmanager
    def writing_in(self, section: Section) -> Iterator[None]:
        """Lines that belong to earlier sections but are first needed meanwhile go here."""
        self._floors.append(section)
        try:
            yield
        finally:
            self._floors.pop()

    def show(
        self, section: Section, *equations: Sequence[Expr | Node], lead: Math | None = None, key: Expr = None
    ) -> int:
        """Writes equations in symbols, side by side. With a `key`, returns the line's number."""
        sides = [
            ("=" if position else "," if index else "", Symbols(self.term(side)))
            for index, equation in enumerate(equations)
            for position, side in enumerate(equation)
        ]
        earlier = self.number_of(key, section)
        number = None if key is None or earlier else self.numbering.add(key, section.order)
        section.lines.append(Chain(tuple(sides), lead, number))
        return number or earlier

    def introduce(self, section: Section, *expressions: Expr) -> None:
        """Writes out the constants in these expressions."""
        for expression in expressions:
            used = (self.symbols[one] for one in variables(self.term(expression)))
            self.need([symbol for symbol in used if symbol in self.constants], section)

    def announce(self, section: Section, singular: str, plural: str, values: Sequence[Expr]) -> None:
        """Introduces values of one kind after 'The areas are', unless they come with words of their own."""
        fresh = {one for one in values if one in self.pending and one in self.constants}
        # A step that they use has its own sentence, which must not cut into this one.
        used = (part for one in values if one in fresh for part in ordered(self.constants[one].formula()))
        self.need([part for part in used if part in self.constants and self.before.get(part)], section)
        if fresh and not any(self.before.get(one) for one in fresh):
            section.say(f"The {plural if len(fresh) > 1 else singular}")
        self.introduce(section, *values)

    def number_of(self, key: Expr, section: Section) -> int:
        return self.numbering.find(key, section.order)

    def calculate(
        self,
        symbol: Expr,
        formula: Expr | Node,
        section: Section,
        *,
        lead: Math | None = None,
        via: Sequence[Expr | Node] = (),
        after: Sequence[Side] = (),
    ) -> None:
        """Writes symbol = formula = numbers = value, no earlier than the lines that it builds on.

        `via` are further forms before the formula, and `after` the sides of an equation that opens the line.
        """
        variable, term = self.variables[symbol], self.term(formula)
        inputs = [self.symbols[one] for one in variables(term)]
        self.need(inputs if isinstance(formula, Node) else ordered(formula), section)
        if any(one not in self.values for one in variables(term)):
            raise Underivable  # it waits for a value that waits for it
        section = latest([section, *self._floors, *(self.homes[one] for one in inputs if one in self.homes)])
        if not isinstance(formula, Node):
            term = self.oriented(term, section)
        self.assign(variable, lambda values, _: term.value(values))
        variable.reading = variable.reading or self.is_reading(variable, term)
        if isinstance(term, Variable) and term.label == variable.label:
            is_silent = not self.before.get(symbol)  # its box then goes where the value was found
            self._write(symbol, [], self.homes.get(inputs[0], section) if is_silent else section, lead)
            return
        if not (via or after or self.before.get(symbol)) and self._join_earlier(symbol, term, section, lead):
            return

        forms = [variable, *map(self.term, via), term]
        if closed := self._closed_form(term, section, hidden=any(one in self.hidden for one in inputs)):
            between = self._cancelled_termwise(term, section)
            forms = (
                [*forms[:-1], closed] if via and isinstance(term, Integral) else [*forms, *between, closed]
            )
        named = [one for one in forms if all(leaf.name for leaf in variables(one))]
        sides: list[Side] = list({side.math: side for side in map(Symbols, named)}.values())
        if not any(self.symbols[one] in self.hidden for one in variables(forms[-1])):
            sides += self.in_numbers(forms[-1], variable)
        elif symbol in self.after:
            sides.append(Amount(variable))
        else:
            self.hidden[symbol] = evaluated(self.expression(forms[-1], section))
        self._write(symbol, sides, section, lead, after)
        if (
            not after
            and (symbol not in self.hidden or isinstance(term, Variable))
            and sides[1:]
            and isinstance(line := section.lines[-1], Chain)
        ):
            self._worked[line] = symbol, term

    def oriented(self, term: Node, section: Section) -> Node:
        """With the differences that it divides or scales by turned so that they are positive."""

        def is_negative(difference: Node) -> bool:
            return self.sign(difference, section, zero=1) < 0

        return with_positive_brackets(with_positive_divisor(term, is_negative), is_negative)

    def _join_earlier(self, symbol: Expr, term: Node, section: Section, lead: Math | None) -> bool:
        """N₁ = N₂ = …: one line serves where the value has just been found, or found by the same formula."""
        home = self.homes.get(self.symbols[term], section) if isinstance(term, Variable) else section
        later = [one for one in self.sections if home.order < one.order <= section.order and one.lines]
        for index in reversed(range(len(home.lines)) if not later else ()):
            if not isinstance(line := home.lines[index], Chain) or line not in self._worked:
                return False
            other, its_term = self._worked[line]
            is_same = term is self.variables[other] and lead is None
            if is_same or (its_term == term and line.lead == lead and index == len(home.lines) - 1):
                sides = [side for _, side in line.sides]
                formula = next(
                    (n for n, one in enumerate(sides) if isinstance(one, Symbols) and one.term == term), 1
                )
                if is_same and other == self.unknown and symbol in self.after:
                    del sides[0]  # the answer's own name for the unknown takes its place
                sides.insert(0 if is_same else formula, Symbols(self.variables[symbol]))
                home.lines[index] = chain = Chain(tuple(joined("", sides)), line.lead)
                self._worked[chain], self.homes[symbol] = (other, its_term), home
                if other in self.hidden:
                    self.hidden[symbol] = self.hidden[other]
                home.lines += self.after.get(symbol, [])
                return True
        return False

    def say_if_negative(self, symbol: Expr, meaning: str) -> None:
        """Tells what the sign of an answer that has been worked out means, just before its box."""
        if (home := self.homes.get(symbol)) and symbol in self.after and self.sign(symbol, home, zero=1) < 0:
            words = Prose(parse_text(f"The negative sign means that {meaning}."))
            home.lines.insert(home.lines.index(self.after[symbol][0]), words)

    def in_numbers(self, term: Node, result: Variable) -> list[Side]:
        rest = signed(term)[1]
        if isinstance(rest, Constant):
            return []
        amounts: list[Side] = [Amount(result)]
        # A box may change N to kN with no conversion shown.
        if self.symbols[result] not in self.after or not result.unit or result.unit.symbol != "kN":
            amounts.append(Amount(result, own_unit=True))
        return amounts if isinstance(rest, Variable) else [Numbers(term, result), *amounts]

    def state(self, symbol: Expr, evaluate: Callable[[Analysis], float], section: Section) -> None:
        """Writes a value that has no formula."""
        variable = self.variables[symbol]
        self.assign(variable, lambda _, analysis: evaluate(analysis))
        self.omissions.append("states some values without a formula")
        self.write_value(symbol, section)

    def write_value(self, symbol: Expr, section: Section, *, is_plain: bool = False) -> None:
        """Values that follow one another share a line. A plain one depends on no unstated size."""
        variable, section = self.variables[symbol], latest([section, *self._floors])
        if self.hidden and not is_plain and symbol not in self.after and symbol != self.unknown:
            self.hidden[symbol] = symbol  # for all that is known, it depends on an unstated size
            self._write(symbol, [], section, None)
            return
        section.lines += self.before.get(symbol, [])
        earlier: tuple[tuple[str, Side], ...] = ()
        if self._stated and section.lines[-1:] == [self._stated]:
            earlier = self._stated.sides
            section.lines.pop()
        self._stated = Chain((*earlier, ("," if earlier else "", Symbols(variable)), ("=", Amount(variable))))
        section.lines += (self._stated, *self.after.get(symbol, []))
        self.homes[symbol] = section

    def _write(
        self,
        symbol: Expr,
        sides: Sequence[Side],
        section: Section,
        lead: Math | None,
        after: Sequence[Side] = (),
    ) -> None:
        self.homes[symbol] = section
        section.lines += self.before.get(symbol, [])
        if len(sides) > 1:
            first = joined("", after)
            section.lines.append(Chain((*first, *joined("," if first else "", sides)), lead))
        section.lines += self.after.get(symbol, [])

    def _announce_leftovers(self, section: Section) -> None:
        """Values that a later step has had worked out after this one's last answer would seem stray."""
        start = max((n + 1 for n, line in enumerate(section.lines) if isinstance(line, Box)), default=0)
        rest = section.lines[start:]
        if start and rest and all(isinstance(line, Chain) and line in self._worked for line in rest):
            if isinstance(rest[0], Chain) and rest[0].lead:  # it says where it comes from
                return
            kinds = {
                self.variables[self._worked[line][0]].dimension for line in rest if isinstance(line, Chain)
            }
            nouns = _NOUNS.get(kinds.pop()) if len(kinds) == 1 else None
            words = f"The {nouns[bool(rest[1:])]} then" if nouns else "It also follows that"
            section.lines.insert(start, Prose(parse_text(words)))

    def script(self, answers: dict[str, Expr]) -> Script:
        sections = [
            step
            for one in sorted(self.sections, key=lambda one: one.order)
            for step in one.steps()
            if step.lines
        ]
        for section in sections:
            self._announce_leftovers(section)
        lines = self.numbering.settle([section.lines for section in sections])
        return Script(
            tuple((one.title, one.kind, own) for one, own in zip(sections, lines, strict=True)),
            tuple(self.program),
            tuple(self.observations),
            tuple(self.guards),
            tuple((name, self.variables[symbol]) for name, symbol in answers.items()),
            tuple(self.checks),
            tuple(dict.fromkeys(self.omissions)),
        )
