"""The `structure` section."""

from collections.abc import Mapping
from dataclasses import replace

from axialis.expressions.dimension_check import dimension_of
from axialis.expressions.expression import Expression
from axialis.mechanics import Vector
from axialis.problems.format.givens import MaterialChoice
from axialis.problems.format.plan import (
    Axis,
    GapPlan,
    MemberPlan,
    MisfitPlan,
    Pair,
    StagePlan,
    StructurePlan,
    SupportPlan,
)
from axialis.problems.format.reading.members import read_members
from axialis.problems.format.reading.source import Key, TemplateSource
from axialis.problems.format.schema import StageEntry, StructureEntry, TemplateFile
from axialis.units import dimensions as dim

UNDECIDED: Vector = (0.0, 0.0)  # a gap's direction, until a sample draw shows where its ends lie
_DIRECTIONS = {"x": (1.0, 0.0), "-x": (-1.0, 0.0), "y": (0.0, 1.0), "-y": (0.0, -1.0), None: UNDECIDED}


def read_structure(
    source: TemplateSource, entry: StructureEntry, materials: Mapping[str, MaterialChoice]
) -> StructurePlan:
    """The plan, with every stage's totals filled in."""
    return _Reader(source, entry).plan(read_members(source, entry.members, materials))


def add_releases(file: TemplateFile) -> list[str]:
    """Where `unload` has no force to take off, it lets the moved points go. A sentence tells of each case."""
    stages, told = list(file.structure.stages.items()) if file.structure else [], []
    is_loaded, moved = False, list[str]()
    for index, (name, stage) in enumerate(stages):
        is_moved_again = any(point in later.move for _, later in stages[index:] for point in moved)
        if stage.unload and moved and not (is_loaded or stage.forces or stage.release or is_moved_again):
            stage.release, points = moved, ", ".join(moved)
            told.append(
                f"the stage '{name}' has no force to take off, so it is read as 'release: [{points}]'."
            )
        is_loaded = bool(stage.forces) or (is_loaded and not stage.unload)
        moved = [point for point in dict.fromkeys([*moved, *stage.move]) if point not in stage.release]
    return told


class _Reader:
    def __init__(self, source: TemplateSource, entry: StructureEntry) -> None:
        self.source, self.entry = source, entry
        on_a_line = all(isinstance(place, str) for place in entry.points.values())
        self.along: Axis | None = (entry.along or "x") if on_a_line else None

    def plan(self, members: dict[str, MemberPlan]) -> StructurePlan:
        source, entry = self.source, self.entry
        points = {
            source.check_name(name, "structure", "points", name): self.pair(place, dim.LENGTH, "points", name)
            for name, place in entry.points.items()
        }
        for name, member in members.items():
            self.ends(list(member.ends), "members", name, "ends")
        for index, body in enumerate(entry.rigid):
            self.ends(body, "rigid", index)
        gaps = {}
        for name, gap in entry.gaps.items():
            if source.check_name(name, "structure", "gaps", name) in members:
                raise source.error(f"'{name}' is also the name of a member.", "structure", "gaps", name)
            self.ends(gap.ends, "gaps", name, "ends")
            size = source.optional(gap.size, dim.LENGTH, "structure", "gaps", name, "size")
            gaps[name] = GapPlan((gap.ends[0], gap.ends[1]), size, _DIRECTIONS[gap.direction])
        supports = self.supports()
        stages = [StagePlan("", {}, {}, {}, {})]
        for name, stage in entry.stages.items():
            stages.append(self.stage(name, stage, stages[-1], members, supports))
        bodies = tuple(map(tuple, entry.rigid))
        plan = StructurePlan(self.along, points, bodies, supports, members, gaps, tuple(stages[1:]))
        if bracing := entry.braced:
            path = ("structure", "braced")
            named = [source.one_of(name, members, "member", *path, "members") for name in bracing.members]
            sentence = source.prose(" ".join(bracing.say.split()), *path, "say")
            plan = replace(plan, braced=frozenset(named or members), bracing=sentence)
        self.check_attached(plan)
        return plan

    def check_attached(self, plan: StructurePlan) -> None:
        """A forgotten pin would otherwise leave a member that quietly carries nothing."""
        ends = [end for member in plan.members.values() for end in member.ends]
        ends += (end for gap in plan.gaps.values() for end in gap.ends)
        held = {*plan.supports, *(point for body in plan.bodies for point in body)}
        held.update(point for stage in plan.stages for point in stage.forces)
        if any(len({pair[axis].text for pair in plan.points.values()}) == 1 for axis in (0, 1)):
            return  # on a line, a bar may well run on past its last load
        for name, member in plan.members.items():
            for end in member.ends:
                if ends.count(end) == 1 and end not in held:
                    message = (
                        f"nothing holds the end {end} of {name}, so it is a mechanism. Add {end} to 'pins'."
                    )
                    raise self.source.error(message, "structure", "members", name)

    def point(self, name: str, *path: Key) -> str:
        return self.source.one_of(name, self.entry.points, "point", "structure", *path)

    def ends(self, points: list[str], *path: Key) -> None:
        for point in points:
            if points.count(self.point(point, *path)) > 1:
                raise self.source.error(f"the point {point} is named twice.", "structure", *path)

    def pair(self, value: str | list[str], dimension: dim.Dimension, *path: Key) -> Pair:
        if isinstance(value, str):
            if self.along is None and value != "0":
                raise self.source.error("give both components, as [x, y].", "structure", *path)
            value = [value, "0"] if self.along == "x" else ["0", value]
        x, y = (self.source.measured(part, dimension, "structure", *path) for part in value)
        return x, y

    def supports(self) -> dict[str, SupportPlan]:
        entry = self.entry
        listed = [
            *(("fixed", point, SupportPlan("fixed")) for point in entry.fixed),
            *(("pins", point, SupportPlan("pin")) for point in entry.pins),
            *(("rollers", point, SupportPlan("roller", axis)) for point, axis in entry.rollers.items()),
            *(("guides", point, SupportPlan("guide", axis)) for point, axis in entry.guides.items()),
        ]
        supports: dict[str, SupportPlan] = {}
        for key, point, support in listed:
            if self.point(point, key) in supports:
                raise self.source.error(f"the point {point} has two supports.", "structure", key)
            supports[point] = support
        return supports

    def stage(
        self,
        name: str,
        entry: StageEntry,
        before: StagePlan,
        members: Mapping[str, MemberPlan],
        supports: Mapping[str, SupportPlan],
    ) -> StagePlan:
        source, path = self.source, ("stages", name)
        source.check_name(name, "structure", *path)
        forces = {} if entry.unload else dict(before.forces)
        for point, force in entry.forces.items():
            forces[self.point(point, *path, "forces")] = self.pair(force, dim.FORCE, *path, "forces", point)
        released = before.released.union(
            source.one_of(point, supports, "supported point", "structure", *path, "release")
            for point in entry.release
        )
        for point in sorted(released & entry.move.keys()):
            message = f"{point} cannot be moved once it is released. Move it in an earlier stage."
            raise source.error(message, "structure", *path, "move")
        movements = {point: pair for point, pair in before.movements.items() if point not in released}
        for point, movement in entry.move.items():
            source.one_of(point, supports, "supported point", "structure", *path, "move")
            movements[point] = self.pair(movement, dim.LENGTH, *path, "move", point)
        temperatures = {**before.temperatures, **self.temperatures(name, entry, members)}
        misfits = {**before.misfits, **self.misfits(name, entry, members)}
        return StagePlan(name, forces, temperatures, misfits, movements, released)

    def temperatures(
        self, name: str, entry: StageEntry, members: Mapping[str, MemberPlan]
    ) -> dict[str, Expression]:
        source, path = self.source, ("structure", "stages", name, "temperature")
        changes = entry.temperature
        if isinstance(changes, str):
            expanding = [member for member, plan in members.items() if plan.expansion]
            changes = dict.fromkeys(expanding or members, changes)
        for member in changes:
            if not members[source.one_of(member, members, "member", *path)].expansion:
                raise source.error(f"{member} changes temperature, but it has no 'expansion'.", *path)
        return {
            member: source.measured(text, dim.TEMPERATURE, *path, member) for member, text in changes.items()
        }

    def misfits(
        self, name: str, entry: StageEntry, members: Mapping[str, MemberPlan]
    ) -> dict[str, MisfitPlan]:
        source, path = self.source, ("structure", "stages", name)
        misfits: dict[str, MisfitPlan] = {}

        def add(member: str, key: str, misfit: MisfitPlan) -> None:
            if source.one_of(member, members, "member", *path, key) in misfits:
                raise source.error(f"{member} has two misfits in one stage. Add them up in one.", *path, key)
            misfits[member] = misfit

        for key in ("too short", "too long", "tighten"):
            for member, text in getattr(entry, key.replace(" ", "_")).items():
                add(member, key, MisfitPlan(key, source.measured(text, dim.LENGTH, *path, key, member)))
        for member, text in entry.prestress.items():
            is_force = (
                dimension_of(source.expression(text, *path, "prestress"), source.dimensions) == dim.FORCE
            )
            amount = source.measured(text, dim.FORCE if is_force else dim.STRESS, *path, "prestress", member)
            add(member, "prestress", MisfitPlan("pretension" if is_force else "prestress", amount))
            plan = members[member]
            if not (plan.modulus or plan.stiffness or plan.rigidity) or not (is_force or plan.section):
                raise source.error(f"to be prestressed, {member} needs a section and a modulus.", *path)
        return misfits
