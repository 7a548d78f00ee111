"""A formula of a template: its tree, with the text and the place that messages quote."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from axialis.errors import AxialisError, Place
from axialis.expressions.functions import Query
from axialis.expressions.parser import parse_tree
from axialis.expressions.tree import Name, Node, Result, symbols_in
from axialis.expressions.writing import to_text

Values = Mapping[str, float]


class NoValue(AxialisError):
    """Something cannot be worked out with these numbers, though it might with others."""


@dataclass(frozen=True, eq=False)
class Expression:
    """It hashes by identity. The same text from the same place parses to the same object."""

    text: str
    place: Place | None
    tree: Node = field(repr=False)

    @cached_property
    def names(self) -> frozenset[str]:
        """The givens, steps and answers that it uses."""
        return frozenset(symbol.name for symbol in symbols_in(self.tree) if isinstance(symbol, Name))

    @cached_property
    def queries(self) -> frozenset[Query]:
        """What it asks of the solver or of a material."""
        return frozenset(part.query for part in self.tree.walk() if isinstance(part, Result))

    def evaluate(self, values: Values) -> float:
        """The value in SI; a condition gives True or False. Raises NoValue if there is none."""
        try:
            value = self.tree.value(values)
        except ZeroDivisionError:
            problem = "divides by zero"
        except OverflowError:
            problem = "is too large to work out"
        except ValueError:
            problem = "has no real value (the root of a negative number, say)"
        else:
            if math.isfinite(value):
                return value
            problem = "is too large to work out"
        raise self.error(f"'{self.text}' {problem}.", NoValue)

    def part(self, node: Node) -> "Expression":
        """Another tree, such as a part of this one, as an expression from the same place."""
        return Expression(to_text(node), self.place, node)

    def error(self, message: str, kind: type[AxialisError] = AxialisError) -> AxialisError:
        """An error to raise, which names the expression's place."""
        return self.place.error(message, kind) if self.place else kind(message)

    def __reduce__(self) -> tuple[Any, ...]:
        return parse_expression, (self.text, self.place)


@lru_cache(maxsize=4096)
def parse_expression(text: str, place: Place | None = None) -> Expression:
    """Raises AxialisError, with the place, for anything but the documented syntax."""
    text = " ".join(text.split())
    try:
        return Expression(text, place, parse_tree(text))
    except AxialisError as error:
        raise (place.error(str(error)) if place else error) from None
