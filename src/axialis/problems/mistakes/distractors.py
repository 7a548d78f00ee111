"""A number asked as a choice among five values, none of which gives the key away."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from axialis.problems.parts import Answer, Option
from axialis.problems.sampling.chance import Chance
from axialis.units import Quantity, round_to_figures

OPTIONS = 5
KEY, OTHER = "the key", "another value"  # the names of the options that no mistake gives

_FIGURES = 3
_LEAST_STEP = 1.15  # the larger of two options is at least this many times the smaller
_FURTHEST = 30.0  # an option this many times the key, or this small a part of it, tempts nobody


def numeric_options(
    answer: Answer, mistaken: Iterable[Option], tolerance: float, chance: Chance
) -> list[Option]:
    """Five options in a random order. `mistaken` has one, with no text yet, for each anticipated mistake.

    The key's rank is drawn first, so it is uniform whatever side the mistakes lie on. Values are compared by
    their size as a multiple of the key's, so that the rank is the same with and without signs.
    """
    key, unit = answer.key.value, answer.key.unit
    step = max(_LEAST_STEP, 1 + 4 * tolerance)
    # A thermometer reading, or a key of zero, has no size of its own: options are spaced by its scale.
    by_size = not unit.reading and abs(key) > answer.scale / 2
    origin, span = (0.0, key) if by_size else (key - answer.scale, answer.scale)
    figures = _figures_to_tell(key, answer.scale)

    def size(option: Option) -> float:
        multiple = ((option.value or 0.0) - origin) / span
        return abs(multiple) if by_size else multiple

    def printed(option: Option) -> Option:
        value = round_to_figures(option.value or 0.0, figures)
        return replace(option, text=Quantity(value, unit).markup(figures), value=value)

    chosen = [printed(Option("", "", True, KEY, value=key))]
    below = chance.below(OPTIONS)
    wanted = {False: below, True: OPTIONS - 1 - below}  # by whether an option is larger than the key

    def offer(option: Option) -> None:
        own, larger = size(option), size(option) > 1
        if wanted[larger] and all(
            max(own, size(o)) >= step * min(own, size(o)) and own != size(o) for o in chosen
        ):
            wanted[larger] -= 1
            chosen.append(option)

    for option in map(printed, chance.shuffled(list(mistaken))):
        # A larger value of the other sign would rank above the key by size and below it by value.
        reversed_and_larger = by_size and (option.value or 0.0) / key < -1
        if not reversed_and_larger and (1 / _FURTHEST < size(option) < _FURTHEST or not size(option)):
            offer(option)
    for larger in (False, True):
        for multiple in _ladder(step, chance, larger=larger):
            if not wanted[larger]:
                break
            offer(printed(Option("", "", False, OTHER, value=origin + span * multiple)))
    return chance.shuffled(chosen)


def _ladder(step: float, chance: Chance, *, larger: bool) -> Iterator[float]:
    """Multiples ever further from 1, by uneven steps, so that no pattern points back to the key."""
    multiple = 1.0
    while True:
        rung = step * (1.02 + chance.below(400) / 1000)
        multiple = multiple * rung if larger else multiple / rung
        yield multiple


def _figures_to_tell(key: float, scale: float) -> int:
    """A reading such as 310 K, a few degrees from its origin, needs more figures than a size does."""
    figures = _FIGURES
    while abs(key) > scale * 10 ** (figures - _FIGURES) * 2:
        figures += 1
    return figures
