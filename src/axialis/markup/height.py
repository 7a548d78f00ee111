"""How far displayed math reaches above and below its baseline, in em."""

from axialis.markup import nodes
from axialis.markup.nodes import Math

# A line has room for a power and a subscript, whether or not it holds them, so that lines are evenly spaced.
_PLAIN = 0.9, 0.3
_NUMERATOR_RISE, _DENOMINATOR_DROP = 0.68, 0.72
_OVER_A_RADICAND, _ROUND_A_FRACTION = 0.35, 0.1
_LARGE_OPERATOR = 1.7, 1.15
_ALWAYS_PLAIN = frozenset((nodes.Symbol, nodes.Number, nodes.Upright, nodes.Operator, nodes.Space))


@nodes.once_per_node
def estimate_extent(node: Math) -> tuple[float, float]:
    """Above, and below."""
    match node:
        case nodes.Row(items):
            extents = [estimate_extent(item) for item in items if type(item) not in _ALWAYS_PLAIN]
            heights, depths = zip(_PLAIN, *extents, strict=True)
            return max(heights), max(depths)
        case nodes.Fraction(top, bottom):
            (above, lower), (higher, below) = estimate_extent(top), estimate_extent(bottom)
            return _NUMERATOR_RISE + above + lower - _PLAIN[1], _DENOMINATOR_DROP + below + higher - _PLAIN[0]
        case nodes.Radical(body):
            above, below = estimate_extent(body)
            return above + _OVER_A_RADICAND, below
        case nodes.Brackets(body) if (inside := estimate_extent(body)) != _PLAIN:
            return inside[0] + _ROUND_A_FRACTION, inside[1] + _ROUND_A_FRACTION
        case nodes.Scripts(body):
            return estimate_extent(body)
    return _LARGE_OPERATOR if isinstance(node, nodes.LargeOperator) else _PLAIN
