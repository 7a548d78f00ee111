"""A template file being read: it parses values and remembers where each came from."""

import keyword
import math
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from axialis.errors import AxialisError, suggestion
from axialis.expressions.dimension_check import expect_dimension
from axialis.expressions.expression import Expression, parse_expression
from axialis.files.yaml_document import Document
from axialis.markup import parse_text
from axialis.units import Dimension, dimensions, parse_quantity

Key = str | int


class TemplateSource:
    """Each method takes the `path` of keys that leads to the value, for its messages."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.dimensions: dict[str, Dimension] = {}
        self.expressions: list[Expression] = []

    def error(self, message: str, *path: Key) -> AxialisError:
        """An error to raise, which names the file, the line and the key."""
        return self.document.place(*path).error(message)

    @contextmanager
    def at(self, *path: Key) -> Iterator[None]:
        """Add the place to errors that have none."""
        try:
            yield
        except AxialisError as error:
            if error.origin and error.origin.file == self.document.name:
                raise
            raise self.error(str(error), *path) from None

    def expression(self, text: str, *path: Key) -> Expression:
        """Parsed, and kept for the checks that need every name declared."""
        expression = parse_expression(text, self.document.place(*path))
        self.expressions.append(expression)
        return expression

    def measured(self, text: str, dimension: Dimension, *path: Key) -> Expression:
        """An expression that must have this dimension."""
        expression = self.expression(text, *path)
        expect_dimension(expression, dimension, self.dimensions)
        return expression

    def optional(self, text: str | None, dimension: Dimension, *path: Key) -> Expression | None:
        """Like `measured`, for a key that may be left out."""
        return None if text is None else self.measured(text, dimension, *path)

    def prose(self, text: str, *path: Key) -> str:
        """Markup, once it is known to parse."""
        with self.at(*path):
            parse_text(text)
        return text.strip()

    def millimetres(self, text: str, *path: Key) -> float:
        """A size on the page. NaN, which is in no range, if it is not a length."""
        with self.at(*path):
            size = parse_quantity(text)
        return 1000 * size.si if size.unit.dimension == dimensions.LENGTH else math.nan

    def check_name(self, name: str, *path: Key) -> str:
        """The name, if expressions could use it."""
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
            raise self.error(f"'{name}' cannot be a name. Use a letter, then letters, digits or _.", *path)
        if keyword.iskeyword(name) or name in ("pi", "any"):
            raise self.error(f"'{name}' has a meaning of its own in expressions. Choose another name.", *path)
        return name

    def declare(self, name: str, dimension: Dimension, *path: Key) -> None:
        """Gives a new name its dimension."""
        if self.check_name(name, *path) in self.dimensions:
            raise self.error(f"the name '{name}' is already in use.", *path)
        self.dimensions[name] = dimension

    def one_of(self, name: str, known: Collection[str], what: str, *path: Key) -> str:
        """The name, if it is known. `what` is the noun for it in the message."""
        if name not in known:
            raise self.error(f"there is no {what} '{name}'.{suggestion(name, known, list_up_to=30)}", *path)
        return name
