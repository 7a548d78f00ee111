"""A history without its numbers."""

from collections.abc import Container
from typing import NamedTuple

from axialis.mechanics.history import History, Mode, Segment

# A search stops within rounding of an event, and may leave a sliver of a segment beyond it.
_SLIVER = 1e-7


class Interval(NamedTuple):
    """A segment of the history."""

    segment: int
    stage: str
    modes: tuple[tuple[str, Mode], ...]
    flowing: tuple[tuple[str, int], ...]  # the yielding members, each with the sign of its force
    set_before: tuple[str, ...]  # the members that have stretched plastically before it
    advances: bool  # False where the structure moves with no change of load until something catches it

    @property
    def regime(self) -> tuple[object, ...]:
        return self.modes, self.flowing, self.set_before


def outline(history: History, without: Container[str] = ()) -> tuple[Interval, ...]:
    """The history's intervals in order, without their numbers."""
    return tuple(
        Interval(
            index,
            segment.end.stage,
            tuple(entry for entry in segment.modes.items() if entry[0] not in without),
            tuple(
                (name, 1 if segment.end.forces[name] > 0 else -1)
                for name, mode in segment.modes.items()
                if mode == Mode.YIELDING and name not in without
            ),
            tuple(name for name, stretch in segment.start.plastic.items() if stretch and name not in without),
            segment.end.progress > segment.start.progress,
        )
        for index, segment in enumerate(history.segments)
        if not _is_sliver(segment) or _is_plateau(history, segment)
    )


def _is_plateau(history: History, segment: Segment) -> bool:
    """Whether the structure flows on at its collapse load."""
    flows = any(stage.flow and stage.name == segment.end.stage for stage in history.stages)
    return flows and segment.start.progress == 1


def _is_sliver(segment: Segment) -> bool:
    return segment.start.progress > 1 - _SLIVER
