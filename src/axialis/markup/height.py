"""How far displayed math reaches above and below its baseline, in em."""

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math

# A line has room for a power and a subscript, whether or not it holds them, so that lines are evenly spaced.
_PLAIN = 0.9, 0.3
_NUMERATOR_RISE, _DENOMINATOR_DROP = 0.68, 0.72
_OVER_A_RADICAND = 0.35
_LARGE_OPERATOR = 1.7, 1.15


def estimate_extent(node: Math) -> tuple[float, float]:
    """Above, and below."""
    if not signs.is_tall(node):
        return _PLAIN
    match node:
        case nodes.Row(items):
            heights, depths = zip(*map(estimate_extent, items), strict=True)
            return max(heights), max(depths)
        case nodes.Fraction(top, bottom):
            (above, lower), (higher, below) = estimate_extent(top), estimate_extent(bottom)
            return _NUMERATOR_RISE + above + lower - _PLAIN[1], _DENOMINATOR_DROP + below + higher - _PLAIN[0]
        case nodes.Radical(body):
            above, below = estimate_extent(body)
            return above + _OVER_A_RADICAND, below
        case nodes.Brackets(body) | nodes.Scripts(body):
            return estimate_extent(body)
    return _LARGE_OPERATOR
