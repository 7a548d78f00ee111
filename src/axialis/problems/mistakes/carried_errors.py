"""The answers of a student who slips once and then carries on correctly.

Each kind of slip keeps one principle, which ties the answers together: one member's own law, equilibrium,
compatibility, or the formulas that come after a wrong step.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from axialis.expressions.expression import NoValue
from axialis.expressions.tree import Name, Node
from axialis.mechanics import History, Segment, State, Unsolvable
from axialis.mechanics.kinematics import Array, Kinematics, kinematics, member_spaces, spaces
from axialis.mechanics.statics import self_stresses
from axialis.problems.solving.analysis import Analysis, Method
from axialis.problems.solving.searching import margin

# Small enough to keep signs, and large enough that a curved relation does not pass for a straight one.
_SLIP = 0.003
# A slip may lead to no value at all. That kind of slip then offers no route.
_FAILURES = (NoValue, Unsolvable)


@dataclass(frozen=True)
class Slips:
    """Several slips of one kind."""

    changes: Mapping[Node, Sequence[float]]  # how each of them changes each quantity that is watched
    through: frozenset[str] | None = None  # if set, they say only how these answers bear on the others

    def ties(self, *answers: str) -> bool:
        """Whether a relation that these slips keep among these answers is a route."""
        return self.through is None or not self.through.isdisjoint(answers)


def carried_errors(analysis: Analysis, watched: Sequence[Node]) -> Iterator[Slips]:
    """For each kind of slip, how it changes these answers, steps and results."""
    definition, history, unknown = analysis.definition, analysis.history, analysis.definition.unknown
    held = {name: analysis[name] for name in definition.searches}
    right = [node.value(analysis) for node in watched]

    def changes(slipped: Analysis) -> list[float]:
        """The last is in the condition that decides the problem's unknown."""
        row = [node.value(slipped) - value for node, value in zip(watched, right, strict=True)]
        if not unknown:
            return [*row, 0.0]
        shortfall = margin(analysis.found[unknown].condition)
        return [*row, shortfall(slipped) - shortfall(analysis)]

    def slips(rows: Sequence[Sequence[float]], through: frozenset[str] | None = None) -> Slips:
        return Slips(dict(zip(watched, zip(*rows, strict=True), strict=False)), through)

    in_unknown: list[list[float]] = []
    for name in (*definition.steps, *definition.searches):
        if history and name in definition.steps and not definition.steps[name].after_solving:
            continue
        method = Method(history=history) if history and name != unknown else None
        with suppress(*_FAILURES):
            rows = [
                changes(analysis.changed({**held, name: analysis[name] * (1 - n * _SLIP)}, method))
                for n in (1, 2)
            ]
            yield slips(rows)
            if name == unknown:
                in_unknown = rows
            elif name in definition.searches:
                for kind in _past_an_event(analysis, name, watched, rows):
                    yield slips(kind, _worked_from(analysis, name))

    for histories in _slipped_histories(history) if history else ():
        with suppress(*_FAILURES):
            rows = [changes(analysis.changed(held, Method(history=wrong))) for wrong in histories]
            yield slips(rows)
            if unknown and in_unknown:
                # The unknown is then found from the same principle: from all that it ties together,
                # or with the quantity that the question fixes taken as stated.
                yield slips(rows + in_unknown, _worked_from(analysis, unknown))
                if in_unknown[0][-1] and in_unknown[1][-1]:
                    kept = [_less(row, other, row[-1] / other[-1]) for row in rows for other in in_unknown]
                    yield slips(kept, _worked_from(analysis, unknown))


def _less(row: Sequence[float], other: Sequence[float], times: float) -> list[float]:
    return [own - times * taken for own, taken in zip(row, other, strict=True)]


def _worked_from(analysis: Analysis, search: str) -> frozenset[str]:
    """The answers that are a search's value, or are worked out from it."""
    definition = analysis.definition
    return frozenset(
        name for name, each in definition.questions.items() if search in definition.inputs_of(each.formula)[0]
    )


def _past_an_event(
    analysis: Analysis, name: str, watched: Sequence[Node], rows: Sequence[Sequence[float]]
) -> Iterator[list[list[float]]]:
    """The slips of a student who puts an event at the wrong load or temperature, and goes on by increments.

    `rows` are slips in the search's value alone. The state at the event is then taken from the event itself
    (a gap's width, a yield stress), or from the wrong value at the rate that held before it.
    """
    definition, found = analysis.definition, analysis.found[name]
    search, slip = definition.searches[name], -_SLIP * found.value
    beyond = analysis[search.vary] - found.value
    short = _SLIP * (found.value - found.start)
    if not (short and abs(beyond) > 1e-6 * abs(found.value)):
        return
    before = found.analysis.changed({search.vary: found.value - short})
    searched = {each for search in definition.searches for each in _worked_from(analysis, search)}
    rates = [
        (
            (found.analysis[node.name] - before[node.name]) / short,
            (analysis[node.name] - found.analysis[node.name]) / beyond,
        )
        if isinstance(node, Name) and node.name in definition.questions and node.name not in searched
        else (0.0, 0.0)
        for node in watched
    ]
    for lost in ([after for _, after in rates], [after - earlier for earlier, after in rates]):
        yield [_less(row, [*lost, 0.0], n * slip) for n, row in enumerate(rows, 1)]


def swayed(history: History, movements: Array) -> History:
    """The history with the structure moved bodily at the end of every stage."""
    shape, none = kinematics(history.structure), np.zeros(len(history.structure.members))
    ends = [history.state(stage.name) for stage in history.stages]
    return _with_states(history, [_slipped(history, shape, end, none, none, movements) for end in ends])


def _slipped_histories(history: History) -> Iterator[list[History]]:
    structure, shape = history.structure, kinematics(history.structure)
    members = list(structure.members.values())
    ends = [history.state(stage.name) for stage in history.stages]
    stiffness = np.array([member.stiffness for member in members])
    elastic = np.isfinite(stiffness)
    force = _SLIP * max(abs(value) for state in ends for value in state.forces.values())
    stretch = _SLIP * max(abs(value) for state in ends for value in state.elongations.values())
    still = np.zeros(shape.stretch.shape[1])

    def engagement(state: State) -> tuple[bool, ...]:
        return tuple(not play for play in state.play.values())

    for engaged in dict.fromkeys(map(engagement, ends)):
        active = np.array(engaged)
        own = [(force * row, force * row / stiffness, still) for row in np.eye(len(members))[active]]
        balanced = [
            (force * row, force * row / stiffness, still) for row in self_stresses(structure, list(engaged))
        ]
        freedoms = member_spaces(shape, tuple((active & ~elastic).tolist())).null
        directions = [freedoms.T]
        if freedoms.shape[1] > 1 and any(ends[-1].plastic.values()):
            # The same displaced shape at another size, which is what a student who uses symmetry gets.
            actual = freedoms @ (freedoms.T @ (_coordinates(history, ends[-1]) @ shape.allowed.null))
            directions.append(actual[np.newaxis] / (np.linalg.norm(actual) or 1))
        compatible = [
            [
                (lengthening * np.where(elastic, stiffness, 0), lengthening, shape.allowed.null @ freedom)
                for freedom in stretch * rows
                if np.abs(lengthening := shape.compatibility @ freedom * (active & elastic)).max()
                > 1e-9 * stretch
            ]
            for rows in directions
        ]
        for slips in (own, balanced, *compatible):
            if slips:
                # One more sample, a mixture of the others, exposes any relation that is not linear.
                mixed = tuple(-0.7 * sum(column[1:], column[0]) for column in zip(*slips, strict=True))
                yield [
                    _with_states(
                        history,
                        [_slipped(history, shape, s, *slip) if engagement(s) == engaged else s for s in ends],
                    )
                    for slip in (*slips, mixed)
                ]


def _with_states(history: History, ends: list[State]) -> History:
    by_stage = {state.stage: state for state in ends}
    segments = [
        Segment(part.start, by_stage[part.end.stage], part.modes, part.events)
        if part.end.progress == 1
        else part
        for part in history.segments
    ]
    return History(history.structure, history.stages, tuple(segments))


def _coordinates(history: History, state: State) -> Array:
    turns = np.multiply(state.rotations, kinematics(history.structure).body_sizes)
    return np.concatenate([*state.displacements.values(), turns])


def _rebalanced(history: History, state: State, forces: Array) -> Array:
    """A member that has yielded no longer takes its force from its length. While it yields the force is
    fixed, and once it has unloaded the force is whatever balances the others."""
    members = history.structure.members
    yielded = np.array([bool(state.plastic[name]) for name in members])
    unloaded = yielded & [abs(state.forces[name]) < (1 - 1e-9) * m.yield_force for name, m in members.items()]
    forces = np.where(yielded, 0.0, forces)
    if unloaded.any():
        balance = kinematics(history.structure).compatibility.T * [m.count for m in members.values()]
        forces[unloaded] = -spaces(balance[:, unloaded]).inverse @ (balance @ forces)
    return forces


def _slipped(
    history: History, shape: Kinematics, state: State, forces: Array, elongations: Array, movements: Array
) -> State:
    moved = movements.tolist()
    if any(moved) and any(state.plastic.values()):
        forces = _rebalanced(history, state, forces)
    new_forces, new_elongations = dict(state.forces), dict(state.elongations)
    for name, force, elongation in zip(state.forces, forces.tolist(), elongations.tolist(), strict=True):
        new_forces[name] += force
        if not state.plastic[name] or any(moved):
            new_elongations[name] += elongation
    turns = zip(state.rotations, moved[2 * len(shape.column) :], shape.body_sizes, strict=True)
    displacements = {
        point: (x + moved[shape.column[point]], y + moved[shape.column[point] + 1])
        for point, (x, y) in state.displacements.items()
    }
    rotations = tuple([turn + more / size for turn, more, size in turns])
    return replace(
        state,
        forces=new_forces,
        elongations=new_elongations,
        displacements=displacements,
        rotations=rotations,
    )
