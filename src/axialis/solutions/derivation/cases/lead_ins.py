"""The sentences that lead from a load case's forces to its movements and its residual values."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from axialis.phrases import listed
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members

if TYPE_CHECKING:
    from axialis.solutions.derivation.cases.load_case import LoadCase


class LeadIns:
    def __init__(self, case: "LoadCase") -> None:
        self.case, self.page = case, case.page
        self._has_set = False  # whether a permanent set has been found, and no residual stress since

    def to_movement(self, members: Sequence[Element], section: Section, equal: str | None) -> None:
        """One that follows from these members. If it is just an elongation, `equal` says so."""
        case, page = self.case, self.page
        if last := [one.called for one in members if one.name in case.regime.flowing]:
            section.say(
                f"The last to yield is {listed(last)}.",
                "It has only just reached the yield stress, so Hooke’s law still applies:",
            )
        elif case.regime.flowing and members:
            page.need([case.force(one) for one in members], case.section)
            who, verb = listed_members([one.called for one in members]), "have" if members[1:] else "has"
            section.say(f"The movement follows from {who}, which {verb} not yielded:")
        elif not case.model.plan.along:
            fresh = [one for one in members if case.own(one.elongation) in page.pending]
            page.need([case.force(one) for one in fresh if one.name not in case.unloaded], case.section)
            if equal is not None:
                section.say(equal)
            elif who := listed_members([one.called for one in fresh]) if len(fresh) < 4 else "the members":
                section.say(f"The elongations of {who} are" if fresh[1:] else f"The elongation of {who} is")
        else:
            section.say(equal or "")

    def to_change_in_length(self, member: Element) -> None:
        """One that is asked of a member in the plane, whose area no step of member relations has given."""
        case, page = self.case, self.page
        if case.model.plan.along or case.model.degree or not (member.member and member.member.section):
            return
        if (area := case.laws.area(member)) in page.pending:
            page.need([case.force(member)], case.section)
            section = page.current(case.section)
            page.announce(section, f"cross-sectional area of {member.called} is", "", [area])
            section.say("Its change in length is")

    def to_residual(self, function: str, subject: str, peak: "LoadCase") -> None:
        """A result that is its value at the `peak` less its elastic value."""
        section = self.case.section
        if self.case.superposed and not (elastic := self.case.superposed[1]).used:
            elastic.solve()  # its forces belong together, and the check needs them all
        if function in ("ux", "uy"):
            told = f"The elastic movement of {letter(subject)} is recovered, and the rest is permanent."
            section.say(f"The same holds at {letter(subject)}." if self._has_set else told)
            self._has_set = True
        elif function == "stress":
            # Those of the members that yielded belong together.
            stresses = [peak.result(function, name) for name in peak.regime.flowing]
            self.page.need([one for stress in stresses for one in ordered(stress)], section)
            if self._has_set and self.page.current(section) is section:
                section.say("The residual stresses are found in the same way:")
            elif self.page.current(section) is section and (who := self.equally_stressed()):
                self._say_shared(subject, who)
            self._has_set = False

    def equally_stressed(self) -> str:
        """Two members of one area that lie end to end, as the text calls them."""
        case, members = self.case, self.case.structure.members
        if not case.model.plan.along or len(members) != 2 or len(case.model.freedoms) != 1:
            return ""
        total = case.structure.equilibrium(case.model.freedoms[0], case.stage, case.model.active)
        first, second = (total.diff(one.force) * case.laws.area(one) for one in members)
        return listed_members([one.called for one in members]) if first == -second != 0 else ""

    def _say_shared(self, subject: str, who: str) -> None:
        """Just before the line of the first residual stress."""
        case = self.case
        assert case.superposed
        if not any(case.is_written("stress", one.name) for one in case.structure.members):
            values = [one.result("stress", subject) for one in case.superposed]
            case.lines.difference(*values)
            case.section.say(f"With no load, {who} carry the same force, so they share one residual stress:")
