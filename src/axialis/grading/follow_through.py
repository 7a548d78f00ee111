"""What a part comes to if it is worked from the student's own earlier answers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice, product
from typing import TYPE_CHECKING

from axialis.errors import AxialisError

if TYPE_CHECKING:
    from axialis.problems.mistakes.links import Link
    from axialis.problems.variant import Variant

# Chains multiply the ways to work a part. These bounds are far above what a problem of a few parts reaches.
MOST_COMBINATIONS = 64
MOST_CARRIED = 16


class Working:
    """One student's way through a problem. Record the parts in order; all values are in SI."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._wrong: dict[str, list[float]] = {}  # values of a part that stem from a wrong answer
        self._right: dict[str, float] = {}

    def consequences(self, name: str) -> list[float]:
        """Each value of this part that follows from at least one earlier wrong answer."""
        links = (link for link in self._variant.links if link.target == name)
        return list(dict.fromkeys(value for link in links for value in self._follow(link)))

    def record(self, name: str, value: float | None, consequences: list[float], *, right: bool) -> None:
        """`value` is in the unit of the box. A part left blank still passes an earlier error on."""
        key = self._variant.answers[name].key
        own = [key.unit.to_si(value)] if value else []  # from zero, zero follows with no work done
        self._right[name] = own[0] if right and own else key.si
        self._wrong[name] = ([] if right else own) + consequences[:MOST_CARRIED]

    def _follow(self, link: Link) -> Iterator[float]:
        if not all(source in self._right for source in link.sources):
            return
        choices = [
            [(value, True) for value in self._wrong[source]] + [(self._right[source], False)]
            for source in link.sources
        ]
        for chosen in islice(product(*choices), MOST_COMBINATIONS):
            if any(wrong for _, wrong in chosen):
                try:
                    value = link.follow(dict(zip(link.sources, (value for value, _ in chosen), strict=True)))
                except AxialisError:
                    continue
                if math.isfinite(value):
                    yield value
