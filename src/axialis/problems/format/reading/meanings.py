"""What a formula stands for where its dimension does not say: a torque or an energy, tension or shear."""

from collections.abc import Collection, Mapping

from axialis.expressions import tree
from axialis.expressions.dimension_check import dimension_of
from axialis.expressions.expression import Expression
from axialis.problems.format.definition import Step, inputs_of
from axialis.problems.format.givens import Given
from axialis.problems.format.plan import MemberPlan
from axialis.problems.format.schema import BySystem, TemplateFile
from axialis.problems.format.symbols import leading_letters
from axialis.units import Dimension
from axialis.units import dimensions as dim

_JOULES = ("mJ", "J", "kJ", "MJ")


def moment_unit(
    formula: Expression,
    formulas: Mapping[str, Expression],
    dimensions: Mapping[str, Dimension],
    givens: Mapping[str, Given],
    file: TemplateFile,
) -> BySystem | None:
    """The units for a force times a length that may be a torque or a moment. None for anything else.

    N·m is never wrong for an energy, so joules are kept only where there is some sign of one.
    """
    if dimension_of(formula, dimensions) != dim.ENERGY:
        return None
    used, queries = inputs_of(formula, formulas.get)
    if any(query.function == "energy" for query in queries):
        return None
    for name, given in givens.items():
        if name in used and given.dimension == dim.ENERGY:
            si, us = (source.unit.symbol for source in given.sources.values())
            return None if si in _JOULES else BySystem(si=si, us=us)
    # In format 1 every such answer was in joules. With a structure, it is nearly always a strain energy.
    is_formula_problem = file.structure is None and (file.format > 1 or file.figure.image is not None)
    return BySystem(si="N*m", us="in*lbf") if is_formula_problem else None


def is_axial(node: tree.Node, steps: Mapping[str, Step], answers: Collection[str]) -> bool:
    """Whether it is built on a member's force or stress, or on one of these answers, and keeps its sign."""
    axial = set(answers)

    def keeps_sign(part: tree.Node) -> bool:
        match part:
            case tree.Result(query):
                return query.function in ("force", "stress")
            case tree.Call("extreme" | "min" | "max", arguments):
                return all(map(keeps_sign, arguments))
            case tree.Product() | tree.Sum(((1, _), (1, _))):
                return any(map(keeps_sign, part.parts))
        return isinstance(part, tree.Name) and part.name in axial

    for name, step in steps.items():
        if keeps_sign(step.formula.tree):
            axial.add(name)
    return keeps_sign(node)


def is_shear_or_bearing(
    name: str,
    formula: Expression,
    formulas: Mapping[str, Expression],
    dimensions: Mapping[str, Dimension],
    members: Mapping[str, MemberPlan],
) -> bool:
    """Whether it is a stress that is printed as τ, or a member's force over an area that is not its own."""
    if dimensions[name] != dim.STRESS:
        return False
    if leading_letters(name) == "tau":
        return True
    used, queries = inputs_of(formula, formulas.get)
    if not any(query.function == "force" for query in queries):
        return False
    sections = [member.section.area for member in members.values() if member.section]
    own = {size for area in sections for size in inputs_of(area, formulas.get)[0]}
    divisors = [
        each.part(divisor)
        for each in (formula, *(formulas[other] for other in used if other in formulas))
        for node in each.tree.walk()
        if isinstance(node, tree.Product) and _holds_a_force(each.part(tree.Product(node.over)), formulas)
        for divisor in node.under
    ]
    sizes = {
        size for divisor in divisors for size in inputs_of(divisor, formulas.get)[0] if size not in formulas
    }
    return bool(own) and any(dimensions.get(size) in (dim.LENGTH, dim.AREA) for size in sizes - own)


def _holds_a_force(formula: Expression, formulas: Mapping[str, Expression]) -> bool:
    return any(query.function == "force" for query in inputs_of(formula, formulas.get)[1])
