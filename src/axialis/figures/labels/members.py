"""What is written beside each member: what tells it from the others. The statement gives the rest."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from axialis.figures.labels.quantities import symbol_label, value_label
from axialis.figures.structure import history_of, is_bonded_to, once_per_variant, plan_of
from axialis.figures.terms import Terms, terms_of
from axialis.markup import escape
from axialis.phrases import capital
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.variant import Variant

_LONGEST_TAG = 2  # letters that fit a ring
_SIZE_WORDS = {
    "round": ("diameter",),
    "tube": ("diameter", "bore"),
    "square": ("side",),
    "box": ("side", "hole"),
    "rectangle": ("width", "thickness"),
}


@dataclass(frozen=True)
class Note:
    """Each field is markup, or empty. A layout leaves out what its picture shows, or has no room for."""

    tag: str = ""  # TeX, for a ring
    title: str = ""
    names_only_kind: bool = False  # the title says no more than "Spring" or "Tube"
    sizes: tuple[str, ...] = ()
    count: str = ""
    heating: str = ""
    misfit: str = ""

    @property
    def lines(self) -> list[str]:
        """All that it says, but for the tag."""
        return list(filter(None, (self.title, *self.sizes, self.count, self.heating, self.misfit)))


@once_per_variant
def member_notes(variant: Variant) -> Mapping[str, Note]:
    """A note for each member. That of a hidden one is empty."""
    plan = plan_of(variant)
    notes = {name: _note(variant, plan, name) for name in plan.members}
    first, *others = notes.values()
    if others and all(other.sizes == first.sizes for other in others):
        notes = {name: replace(note, sizes=()) for name, note in notes.items()}
    if others and all(other.heating == first.heating for other in others):
        notes = {name: replace(note, heating="") for name, note in notes.items()}
    alike = Counter(notes.values())
    for name, member in plan.members.items():
        if name in variant.definition.figure.hide:
            notes[name] = Note()
        elif _is_named_by_ends(member) and alike[notes[name]] > 1:  # a frame's sides, or a rod's two ends
            notes[name] = replace(notes[name], title="", sizes=())
    return notes


def _note(variant: Variant, plan: StructurePlan, name: str) -> Note:
    member, count = plan.members[name], terms_of(plan.members[name].count)
    fits_ring = len(member.subscript) <= _LONGEST_TAG and not _is_named_by_ends(member)
    is_tagged = fits_ring and len(plan.members) > 1
    misfits = (stage.misfits[name] for stage in plan.stages if name in stage.misfits)
    lengths = dict.fromkeys((terms_of(each.amount), each.kind) for each in misfits)
    changes = dict.fromkeys(terms_of(s.temperatures[name]) for s in plan.stages if name in s.temperatures)
    material = _material(variant, plan, name)
    title = capital(" ".join(filter(None, (material, _noun(variant, plan, name, material)))))
    is_nameless = len(plan.members) > 1 and not is_tagged and not _is_named_by_ends(member)
    heated = (each for each in changes if each and (len(plan.members) > 1 or each.name in variant.givens))
    unfit = ((amount, kind) for amount, kind in lengths if amount and kind in ("too short", "too long"))
    return Note(
        tag=member.subscript if is_tagged else "",
        title=_own_name(plan, name) if is_nameless else title,
        names_only_kind=is_tagged and not material,
        sizes=tuple(_sizes(variant, plan, member)),
        count="" if count.number == 1 else f"{value_label(variant, count)} {member.kind}s",
        heating=", then ".join(_temperature_change(variant, change) for change in heated),
        misfit=", then ".join(f"{value_label(variant, amount)} {kind}" for amount, kind in unfit),
    )


def _is_named_by_ends(member: MemberPlan) -> bool:
    return sorted(member.subscript) == sorted("".join(member.ends))


def _material(variant: Variant, plan: StructurePlan, name: str) -> str:
    """Unless several members are all of it."""
    made_of = {key: variant.materials.get(each.material or "", "") for key, each in plan.members.items()}
    named_ones = list(filter(None, made_of.values()))
    return "" if len(named_ones) > 1 and len(set(named_ones)) == 1 else escape(made_of[name])


def _noun(variant: Variant, plan: StructurePlan, name: str, material: str) -> str:
    """The kind of member, unless several are all of one kind."""
    is_described = material and len(plan.members) == 1
    if len({other.kind for other in plan.members.values()}) == 1 and not is_described:
        return ""
    return plan.members[name].noun + "s" * (history_of(variant).structure.members[name].count > 1)


def _own_name(plan: StructurePlan, name: str) -> str:
    """For a member whose subscript fits no ring: 'Outer bar'."""
    words, kind = name.replace("_", " "), plan.members[name].kind
    return capital(words if kind in name else f"{words} {kind}")


def _sizes(variant: Variant, plan: StructurePlan, member: MemberPlan) -> Iterator[str]:
    definition = variant.definition
    if member.section and member.section.sizes:
        is_bonded = any(is_bonded_to(member, other) for other in plan.members.values())
        sizes = map(terms_of, member.section.sizes[: 1 if is_bonded else 2])
        for word, size in zip(_SIZE_WORDS[member.section.shape], sizes, strict=False):
            if size.is_simple and size.name not in definition.figure.hide:
                label = value_label(variant, size)
                yield label if size.name in variant.givens else f"{word} {label}"
    elif measure := member.section.area if member.section else member.stiffness or member.rigidity:
        amount = terms_of(measure)
        if amount.is_simple and amount.names.isdisjoint([*definition.unstated, *definition.figure.hide]):
            yield value_label(variant, amount)


def _temperature_change(variant: Variant, change: Terms) -> str:
    if sorted(factor for _, factor in change.terms) == [-1, 1]:
        before, after = (Terms.single(term) for term, _ in sorted(change.terms, key=lambda item: item[1]))
        given = variant.givens.get(before.name or "")
        if given and given.unit.reading and after.name:
            if reached := variant.givens.get(after.name):
                return f"{given.markup()} to {reached.markup()}"
            return " to ".join(symbol_label(variant.definition, each) for each in (before, after))
    label = value_label(variant, change)
    return label if change.is_simple else rf"$\Delta T$ = {label}"
