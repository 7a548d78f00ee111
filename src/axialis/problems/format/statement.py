"""Filling a statement or a question with one draw's numbers, through a small sandboxed part of Jinja."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, total_ordering

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from axialis.errors import AxialisError, suggestion
from axialis.phrases import capital, listed
from axialis.problems.format.definition import Definition
from axialis.problems.format.materials import MATERIALS
from axialis.units import Quantity, Unit

_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Getattr, nodes.Const, nodes.Filter),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Neg),
)
_GIVEN_ATTRIBUTES: tuple[str, ...] = ("eq", "symbol", "size", "change", "fraction")
_TYPED_UNIT = re.compile(r"\}\}\s*(mm|kN|[MG]Pa|[kp]si|kips?|°[CF])\b")
_SPACES = re.compile(r"\t[ \t]*| [ \t]+")
_CONSONANT_GRADES = re.compile(r"\b([Aa])n(\s+(?:\d{4}-T6 aluminium|heat-treated alloy steel|cast acrylic))")
_VOWEL_MATERIALS = re.compile(
    r"\b([Aa])(\s+(?:aluminium|alloy steel|acrylic|unplasticised|Invar|A36|A992|AZ31))"
)

_ENVIRONMENT = ImmutableSandboxedEnvironment(undefined=StrictUndefined)
_ENVIRONMENT.globals.clear()
_ENVIRONMENT.filters = {"capitalize": lambda text: capital(str(text))}


@contextmanager
def _reading_braces() -> Iterator[None]:
    try:
        yield
    except TemplateSyntaxError as error:
        raise AxialisError(f"the text in braces cannot be read: {error.message}") from None
    except (RecursionError, SyntaxError, ValueError):
        raise AxialisError("the text in braces is nested too deeply, or too long.") from None


@lru_cache(maxsize=1024)
def _parsed(source: str) -> nodes.Template:
    return _ENVIRONMENT.parse(source)


def stated_by_size(statement: str) -> frozenset[str]:
    """The givens that are printed as `{{ P.size }}`, which leaves their direction to words or an arrow."""
    with _reading_braces():
        return frozenset(
            node.node.name
            for node in _parsed(statement).find_all(nodes.Getattr)
            if node.attr == "size" and isinstance(node.node, nodes.Name)
        )


@lru_cache(maxsize=1024)
def _compile(source: str, definition: Definition) -> Template:
    if doubled := _TYPED_UNIT.search(source):
        raise AxialisError(f"a given prints with its unit, so remove the '{doubled[1]}' after the braces.")
    with _reading_braces():
        tree = _parsed(source)
        for node in tree.find_all(nodes.Node):
            _check(node, definition)
        for output in tree.find_all(nodes.Output):
            for node in output.nodes:
                if isinstance(node, nodes.Name) and node.name not in definition.givens:
                    attribute = "material" if node.name in definition.materials else "symbol"
                    raise AxialisError(
                        f"'{node.name}' is not a given. Write {{{{ {node.name}.{attribute} }}}}."
                    )
        return _ENVIRONMENT.from_string(tree)


def _check(node: nodes.Node, definition: Definition) -> None:
    if not isinstance(node, _ALLOWED):
        raise AxialisError(
            "only names, if and comparisons are allowed in braces; no arithmetic, calls or loops."
        )
    if isinstance(node, nodes.Name):
        known = [*definition.symbols, *definition.materials]
        if node.name not in known:
            raise AxialisError(f"unknown name '{node.name}'.{suggestion(node.name, known)}")
    if isinstance(node, nodes.Getattr):
        owner = node.node.name if isinstance(node.node, nodes.Name) else None
        allowed = _GIVEN_ATTRIBUTES if owner is None or owner in definition.givens else ("symbol",)
        allowed += ("material",) if owner in definition.materials else ()
        if node.attr not in allowed:
            raise AxialisError(f"'.{node.attr}' is not allowed here.{suggestion(node.attr, allowed)}")


@total_ordering
class _PrintedGiven:
    """A given as Jinja sees it. It notes when its value is printed."""

    def __init__(self, name: str, definition: Definition, quantity: Quantity, printed: set[str]) -> None:
        self._name, self._definition, self._quantity, self._printed = name, definition, quantity, printed

    def __str__(self) -> str:
        self._printed.add(self._name)
        return self._definition.givens[self._name].markup(self._quantity)

    def __eq__(self, other: object) -> bool:
        return self._difference(other) == 0

    def __lt__(self, other: object) -> bool:
        return self._difference(other) < 0

    def __bool__(self) -> bool:
        return bool(self._quantity.value)

    def _difference(self, other: object) -> float:
        if isinstance(other, _PrintedGiven):
            return self._quantity.si - other._quantity.si
        if not isinstance(other, int | float):
            raise AxialisError(f"{self._name} can be compared only with a number or another given.")
        return self._quantity.value - other

    @property
    def symbol(self) -> str:
        return f"${self._definition.symbols[self._name]}$"

    @property
    def eq(self) -> str:
        return f"{self.symbol}\xa0=\xa0{self}"

    @property
    def size(self) -> "_PrintedGiven":
        size = Quantity(abs(self._quantity.value), self._quantity.unit)
        return _PrintedGiven(self._name, self._definition, size, self._printed)

    @property
    def change(self) -> str:
        if not self:
            return f"changes by {self}"
        return f"{'rises' if self > 0 else 'falls'} by {self.size}"

    @property
    def fraction(self) -> str:
        self._printed.add(self._name)
        return self._quantity.as_fraction()


class _PrintedMaterial:
    """A material as Jinja sees it. The first time that it is printed, it is with its grade."""

    def __init__(self, name: str) -> None:
        self._name, self.was_printed = name, False
        self.grade: str | None = None

    def __str__(self) -> str:
        first, self.was_printed = not self.was_printed, True
        return MATERIALS[self.grade].designation if first and self.grade else self._name

    def __eq__(self, other: object) -> bool:
        return self._name == (other._name if isinstance(other, _PrintedMaterial) else other)

    def __contains__(self, words: str) -> bool:
        return words in self._name


@lru_cache(maxsize=256)
def _tidied(markup: str) -> str:
    """With single spaces, and the article that each material takes."""
    markup = _CONSONANT_GRADES.sub(r"\1\2", _SPACES.sub(" ", markup))
    return _VOWEL_MATERIALS.sub(r"\1n\2", markup).strip()


class Wording:
    """Gives markup for one draw."""

    def __init__(
        self,
        definition: Definition,
        givens: Mapping[str, Quantity],
        materials: Mapping[str, str],
        grades: Mapping[str, str] | None = None,
    ) -> None:
        self._definition = definition
        self._printed: set[str] = set()
        self._givens = {
            name: _PrintedGiven(name, definition, given, self._printed) for name, given in givens.items()
        }
        self._materials = {slot: _PrintedMaterial(name) for slot, name in materials.items()}
        self._grades = grades or {}
        self.named_grades: dict[str, str] = {}  # those that the statement printed, once it is written
        others: dict[str, dict[str, object]] = {
            name: {"symbol": f"${tex}$"} for name, tex in definition.symbols.items()
        }
        for slot, material in self._materials.items():
            others.setdefault(slot, {})["material"] = material
        self._names = {**others, **self._givens}

    def fill(self, source: str) -> str:
        """Jinja source as markup, with this draw's numbers in it."""
        if "{{" in source or "{%" in source:
            try:
                source = _compile(source, self._definition).render(self._names)
            except (TemplateError, TypeError) as error:
                raise AxialisError(f"the text in braces cannot be filled in: {error}.") from None
        return _tidied(source)

    def statement(self, asked_in: Iterable[Unit] = ()) -> str:
        """The statement, then how the structure is braced, then any givens that it leaves out."""
        self._printed.clear()
        for slot, material in self._materials.items():
            material.grade, material.was_printed = self._grades.get(slot), False
        text, plan = self.fill(self._definition.statement), self._definition.structure
        for slot, material in self._materials.items():
            if material.was_printed and material.grade:
                self.named_grades[slot] = material.grade
            material.grade = None
        if plan and plan.bracing:
            text += f" {plan.bracing}"
        if any(unit.symbol == "mil" for unit in asked_in):
            text += " One mil is 0.001\xa0in."
        missing = [given.eq for name, given in self._givens.items() if name not in self._printed]
        return f"{text} Take {listed(missing)}.".lstrip() if missing else text
