"""What the solver finds: the structure's state at every event and at the end of every stage."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from axialis.mechanics.structure import Stage, Structure, Vector


class Mode(StrEnum):
    """How a member behaves during a segment."""

    ELASTIC = "elastic"  # also a closed gap and a taut wire
    LOOSE = "loose"  # an open gap, a slack wire, a post that has lost contact
    YIELDING = "yielding"  # the sign of the force tells tension from compression


class Change(StrEnum):
    """How a member passes from one mode to another."""

    CLOSES = "closes"
    OPENS = "opens"
    GOES_TAUT = "goes taut"
    GOES_SLACK = "goes slack"
    YIELDS = "yields"
    UNLOADS = "unloads"


@dataclass(frozen=True)
class State:
    """The structure at one instant. For every member,

    movement of its ends apart = elongation + misfit + play - clearance
    elongation = force / stiffness + expansion × temperature × length + plastic
    """

    stage: str
    progress: float  # through the stage, 0 to 1
    forces: Mapping[str, float]
    elongations: Mapping[str, float]
    plastic: Mapping[str, float]
    play: Mapping[str, float]  # a gap's opening (positive) or a wire's slack (negative)
    displacements: Mapping[str, Vector]
    rotations: tuple[float, ...]  # of the rigid bodies, anticlockwise


@dataclass(frozen=True)
class Event:
    """A member's change of mode, with the state in which it comes."""

    member: str
    change: Change
    state: State


@dataclass(frozen=True)
class Segment:
    """A stretch of one stage over which everything changes linearly.

    Progress stands still in a segment where a loose or yielding structure moves until something catches it.
    """

    start: State
    end: State
    modes: Mapping[str, Mode]
    events: tuple[Event, ...]  # those at its start, which brought these modes about


@dataclass(frozen=True)
class History:
    """An event that falls exactly on the end of the last stage has no segment after it, and is not listed."""

    structure: Structure
    stages: tuple[Stage, ...]
    segments: tuple[Segment, ...]

    @property
    def events(self) -> tuple[Event, ...]:
        """In the order in which they happen."""
        return tuple(event for segment in self.segments for event in segment.events)

    def structure_at(self, stage: str) -> Structure:
        """With the supports that are left in the named stage."""
        released = next(each.released for each in self.stages if each.name == stage)
        return self.structure.without_supports(released)

    def state(self, stage: str | None = None) -> State:
        """The state at the end of the named stage, or of the last."""
        for segment in reversed(self.segments):
            if stage is None or segment.end.stage == stage:
                return segment.end
        raise KeyError(stage)
