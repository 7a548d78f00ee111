"""The `members` of a structure."""

import re
from collections.abc import Mapping
from typing import get_args

from axialis.expressions.expression import Expression, parse_expression
from axialis.markup import parse_math
from axialis.problems.format.givens import MaterialChoice
from axialis.problems.format.plan import MemberKind, MemberPlan, Section
from axialis.problems.format.reading.source import Key, TemplateSource
from axialis.problems.format.schema import MemberEntry
from axialis.problems.format.symbols import default_symbol
from axialis.units import dimensions as dim

_KINDS: tuple[MemberKind, ...] = get_args(MemberKind)
_SIZE_KEYS = ("area", "diameter", "side", "width", "thickness", "bore")


def read_members(
    source: TemplateSource, entries: Mapping[str, MemberEntry], materials: Mapping[str, MaterialChoice]
) -> dict[str, MemberPlan]:
    """Each with its section, its material's properties, and its names in a solution."""
    subscripts = _subscripts(source, entries)
    ends = [frozenset(entry.ends) for entry in entries.values()]
    members = {}
    for name, entry in entries.items():
        path = ("structure", "members", name)
        source.check_name(name, *path)
        material = entry.material or (name if name in materials else None)
        supplied = (
            materials[source.one_of(material, materials, "material", *path)].supplies if material else {}
        )
        section = _section(source, entry, path)
        modulus = entry.modulus or supplied.get("modulus")
        yield_stress = entry.yield_ or supplied.get("yield")
        direct = [entry.stiffness, entry.rigidity, entry.inextensible]
        if sum(map(bool, [*direct, entry.modulus])) > 1:
            raise source.error("give only one of modulus, stiffness, rigidity and inextensible.", *path)
        if not section and (yield_stress or not any(direct)):
            raise source.error(
                f"{name} needs a section, such as 'area' or 'diameter', or a 'stiffness'.", *path
            )
        if not modulus and not any(direct):
            raise source.error(
                f"{name} has no modulus. Give it 'modulus', or a 'material' whose entry names one.", *path
            )
        kind = entry.kind or _kind(name, entry)
        shares_ends = ends.count(frozenset(entry.ends)) > 1
        called = _called(name, kind, None if shares_ends else entry.ends, subscripts[name])
        members[name] = MemberPlan(
            ends=(entry.ends[0], entry.ends[1]),
            kind=kind,
            subscript=subscripts[name],
            called=source.prose(entry.called or called, *path, "called"),
            noun=name if name.isalpha() and (entry.called or "").endswith(f" {name}") else kind,
            count=source.measured(entry.count, dim.NUMBER, *path, "count"),
            length=source.optional(entry.length, dim.LENGTH, *path, "length"),
            section=section,
            modulus=source.optional(None if any(direct) else modulus, dim.STRESS, *path, "modulus"),
            stiffness=source.optional(entry.stiffness, dim.STIFFNESS, *path, "stiffness"),
            rigidity=source.optional(entry.rigidity, dim.FORCE, *path, "rigidity"),
            expansion=source.optional(
                entry.expansion or supplied.get("expansion"), dim.EXPANSION, *path, "expansion"
            ),
            yield_stress=source.optional(yield_stress, dim.STRESS, *path, "yield"),
            only=entry.only or ("tension" if kind in ("wire", "cable") else None),
            material=material,
        )
    return members


def _kind(name: str, entry: MemberEntry) -> MemberKind:
    words = re.findall("[a-z]+", name.lower())
    named = [kind for kind in _KINDS if kind in words or f"{kind}s" in words]
    if named:
        return named[0]
    return "spring" if entry.stiffness else "tube" if entry.bore else "rod" if entry.diameter else "bar"


def _called(name: str, kind: MemberKind, ends: list[str] | None, subscript: str) -> str:
    if name == kind:
        return f"the {kind}"
    return f"{kind} ${''.join(map(default_symbol, ends))}$" if ends else f"{kind} {subscript}"


def _subscripts(source: TemplateSource, entries: Mapping[str, MemberEntry]) -> dict[str, str]:
    digits = {name: re.sub(r"^.*?(\d*)$", r"\1", name, flags=re.DOTALL) for name in entries}
    places = {name: str(place) for place, name in enumerate(entries, start=1)}
    for defaults in ({name: digits[name] or places[name] for name in entries}, places):
        chosen = {name: entry.subscript or defaults[name] for name, entry in entries.items()}
        if len(set(chosen.values())) == len(chosen):
            for name, subscript in chosen.items():
                with source.at("structure", "members", name, "subscript"):
                    parse_math(subscript)
            return chosen
    raise source.error("two members have the same subscript.", "structure", "members")


def _section(source: TemplateSource, entry: MemberEntry, path: tuple[Key, ...]) -> Section | None:
    keys = tuple(key for key in _SIZE_KEYS if getattr(entry, key) is not None)
    if not keys:
        return None
    if entry.area and keys == ("area",):
        return Section("area", (), source.measured(entry.area, dim.AREA, *path, "area"))
    sizes = tuple(
        source.measured(getattr(entry, key), dim.LENGTH, *path, key) for key in keys if key != "area"
    )

    def area(formula: str) -> Expression:
        return parse_expression(formula.format(*(f"({size.text})" for size in sizes)), sizes[0].place)

    match keys:
        case ("diameter",):
            return Section("round", sizes, area("pi*{}**2/4"))
        case ("diameter", "bore"):
            return Section("tube", sizes, area("pi*({}**2 - {}**2)/4"))
        case ("side",):
            return Section("square", sizes, area("{}**2"))
        case ("side", "bore"):
            return Section("box", sizes, area("{}**2 - {}**2"))
        case ("width", "thickness"):
            return Section("rectangle", sizes, area("{}*{}"))
    raise source.error(
        f"'{' and '.join(keys)}' is not a section. Give an area, a diameter or a side (perhaps with a bore), "
        "or a width and a thickness.",
        *path,
    )
