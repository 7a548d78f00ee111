"""The customary order of factors (PL/EA, EAαΔT, fN) and of the terms of a sum."""

from collections.abc import Iterable

from axialis.expressions.tree import ONE, PI, Call, Constant, Node, Power, Product, Sum, negated, signed
from axialis.solutions.script.variables import Role, Variable, variables
from axialis.units import dimensions as dim

_BY_DIMENSION = (
    dim.NUMBER,
    dim.STIFFNESS**-1,
    dim.FORCE**-1,
    dim.STIFFNESS,
    dim.MASS,
    dim.ACCELERATION,
    dim.ENERGY,  # also a torque
    dim.FORCE,
    dim.SPECIFIC_WEIGHT,
    dim.STRESS,
    dim.AREA,
    dim.EXPANSION,
    dim.TEMPERATURE,
    dim.LENGTH,
)
_LAST = len(_BY_DIMENSION)
# Strains, elongations and angles follow what multiplies them: EεL, aδ, (a + b)θ.
_BY_ROLE = {
    Role.STRAIN: _BY_DIMENSION.index(dim.AREA) + 0.5,
    Role.CHANGE_IN_LENGTH: _LAST,
    Role.ANGLE: _LAST + 2,
}
_BY_FUNCTION = {"abs": 3, "sqrt": 4, "cos": 6}


def _rank(factor: Node) -> float:
    match factor:
        case Constant():
            return -1 if factor == PI else -2
        case Variable(dimension=dimension):
            usual = _BY_DIMENSION.index(dimension) if dimension in _BY_DIMENSION else _LAST
            return _BY_ROLE.get(factor.role, usual)
        case Power(base, _):
            return _rank(base)
        case Sum() if all(
            one.role is Role.COEFFICIENT and one.dimension == dim.NUMBER for one in variables(factor)
        ):
            return 0.5
        case Sum() if {one.dimension for one in variables(factor)} == {dim.FORCE}:
            return _BY_DIMENSION.index(dim.FORCE)
        case Sum() if {one.dimension for one in variables(factor)} == {dim.EXPANSION}:
            return _BY_DIMENSION.index(dim.EXPANSION)
        case Call(function, _):
            return _LAST + _BY_FUNCTION.get(function, 5)
    return _LAST + 1


def _spelling(symbols: Iterable[Variable]) -> list[tuple[float, bool, str]]:
    return [(_rank(one), one.given, one.name) for one in symbols]


def product(over: Iterable[Node], under: Iterable[Node] = (), *, alphabetical: bool = False) -> Node:
    """Flattened, with its sign in front. Factors of one kind stay as they come unless `alphabetical`."""
    sign = 1
    levels: tuple[list[Node], list[Node]] = ([], [])
    for level, factors in enumerate((over, under)):
        for factor in factors:
            own, factor = signed(factor)
            sign *= own
            if isinstance(factor, Product) and not (level and factor.under):
                levels[level].extend(factor.over)
                levels[1].extend(factor.under)
            else:
                levels[level].append(factor)
    top, bottom = (
        tuple(
            sorted(
                (f for f in factors if f != ONE),
                key=lambda f: (_rank(f), _spelling(variables(f)) if alphabetical else []),
            )
        )
        for factors in levels
    )
    whole = top[0] if len(top) == 1 and not bottom else Product(top, bottom) if top or bottom else ONE
    return whole if sign > 0 else negated(whole)


def total(terms: Iterable[tuple[int, Node]], *, arranged: bool = False) -> Node:
    """Flattened. `arranged` puts members' terms in order before the givens, and a positive one first."""
    flat: list[tuple[int, Node]] = []
    for sign, term in terms:
        opens = isinstance(term, Sum) and (sign > 0 or len(term.terms) == 1)
        flat.extend(
            [(sign * s, t) for s, t in term.terms] if isinstance(term, Sum) and opens else [(sign, term)]
        )
    if arranged:
        flat.sort(key=lambda entry: _place(entry[1]))
        first = next((n for n, (sign, _) in enumerate(flat) if sign > 0), 0)
        if first and all(
            one.given and one.dimension == dim.FORCE for _, t in flat[first:] for one in variables(t)
        ):
            flat = flat[first:] + flat[:first]  # the loads stay together: P₁ + P₂ − R
        else:
            flat.insert(0, flat.pop(first))
    return flat[0][1] if len(flat) == 1 and flat[0][0] > 0 else Sum(tuple(flat))


def _place(term: Node) -> tuple[object, ...]:
    own = [one for one in variables(term) if one.role is not Role.COEFFICIENT]
    forces = [one for one in own if one.dimension == dim.FORCE]
    unknown = [
        (len(one.name) == 1, one.name[:1], one.place, len(one.name), one.name)
        for one in forces
        if not one.given
    ]
    has_number = any(not one.name for one in variables(term))  # a worked coefficient: a₁ + 1.466a₂
    growth = [one.name for one in own if not one.given and one.role is Role.CHANGE_IN_LENGTH]
    return (
        not unknown,
        unknown,
        not forces,
        not growth,
        growth,
        has_number,
        _spelling(own),
        _spelling(variables(term)),
    )
