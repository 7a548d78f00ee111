"""Answering an expression's queries from the solver's history."""

import math

from axialis.expressions.expression import NoValue
from axialis.expressions.functions import Query
from axialis.mechanics import History
from axialis.mechanics.collapse import reserve
from axialis.mechanics.statics import reactions


def result(history: History, query: Query) -> float:
    """The value in SI. For a condition it is a margin, which passes through zero where it starts to hold."""
    function, subject, stage = query
    structure, state = history.structure, history.state(stage or None)
    match function:
        case "force":
            return state.forces[subject]
        case "stress":
            return state.forces[subject] / (structure.members[subject].area or math.nan)
        case "elongation":
            return state.elongations[subject]
        case "strain":
            return state.elongations[subject] / structure.members[subject].length
        case "ux" | "uy":
            return state.displacements[subject][function == "uy"]
        case "rotation":
            return next(
                turn for turn, body in zip(state.rotations, structure.bodies, strict=True) if subject in body
            )
        case "reaction_x" | "reaction_y":
            loads = next(each.forces for each in history.stages if each.name == state.stage)
            return reactions(structure, state.forces, loads)[subject][function == "reaction_y"]
        case "energy":
            return sum(
                member.count * state.forces[name] ** 2 / (2 * member.stiffness)
                for name, member in structure.members.items()
                if subject in (name, "any")
            )
        case "opening":
            return state.play[subject]
        case "collapsed":
            stages = [stage] if stage else [each.name for each in history.stages]
            return 1 / (1 + min(reserve(history, name) for name in stages)) - 1
        case "yielded":
            return _yield_margin(history, subject, stage)
    # How far the member is pulled past the point of carrying nothing: continuous through that point.
    stiffness = structure.members[subject].stiffness
    if stiffness == math.inf:
        stiffness = min(
            (m.stiffness for m in structure.members.values() if m.stiffness < math.inf), default=1e6
        )
    pull = state.play[subject] + state.forces[subject] / stiffness
    return pull if function in ("open", "taut") else -pull


def _yield_margin(history: History, subject: str, stage: str) -> float:
    """Negative by the share of the yield force that is never used; positive by the plastic stretch."""
    segments = [segment for segment in history.segments if stage in ("", segment.end.stage)]
    margins = []
    for name, member in history.structure.members.items():
        if subject in (name, "any") and member.yield_force < math.inf:
            flow = sum(abs(segment.end.plastic[name] - segment.start.plastic[name]) for segment in segments)
            peak = max(abs(segment.end.forces[name]) for segment in segments)
            scale = (
                member.stiffness / member.yield_force if member.stiffness < math.inf else 1 / member.length
            )
            margins.append(flow * scale if flow else min(0.0, peak / member.yield_force - 1))
    if not margins:
        raise NoValue("nothing can yield.")
    return max(margins)
