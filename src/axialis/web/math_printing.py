"""MathML that breaks across lines where a typesetter would, which browsers do not do by themselves."""

import re

from axialis.markup import Math, Operator, Row, row, to_mathml


def mathml(node: Math, display: bool = False) -> str:
    """The math printer of every page. A displayed chain of equalities may break before an equals sign."""
    html = "<wbr>".join(to_mathml(piece, display) for piece in (_links_of_chain(node) if display else [node]))
    # Marked, to be set in the italic of the figures whichever math fonts the device has.
    return re.sub(r"<mi>(?=.</mi>)", '<mi class="variable">', html)


def _links_of_chain(node: Math) -> list[Math]:
    """'a = b = c' as 'a = b' and '= c', so that a phone can put them on two lines."""
    if not isinstance(node, Row):
        return [node]
    cuts = [place for place, item in enumerate(node.items) if item == Operator("=")][1:]
    return [row(*node.items[start:end]) for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
