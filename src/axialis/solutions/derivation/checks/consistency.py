"""The last step: equilibrium holds in numbers, and each member is in the state that was supposed."""

from dataclasses import replace

import sympy as sp

from axialis.expressions.tree import signed
from axialis.markup import Upright, Words, parse_text, row
from axialis.mechanics.history import Mode
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.stages import events
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.comparisons import (
    compare,
    evaluated_sides,
    joined,
    magnitude,
    without_hidden,
)
from axialis.solutions.derivation.writing.page import Section
from axialis.solutions.derivation.writing.wording import capital
from axialis.solutions.script.lines import Chain

_MOST_CHECKED = 4  # members


def check_equations(case: LoadCase, section: Section) -> None:
    """The fullest equation of equilibrium or, where that would be trivial, of compatibility."""
    working = [one for one in case.structure.elements.values() if not case.regime.is_(one, Mode.LOOSE)]
    forces = [one.force for one in working]
    balances = [
        case.structure.equilibrium(freedom, case.stage, working) for freedom in case.model.statics.freedoms
    ]
    for balance in sorted(balances, key=lambda balance: -size(balance)):
        loads, members = balance.as_independent(*forces, as_Add=True)
        if members.is_Add and (size(balance) > 2 or case.regime.permanent):
            sides = (members, -loads) if loads != 0 else _split(case, members)
            if _both_sides(case, section, sides, "Equilibrium"):
                return
    for relation in () if case.model.numerical else case.fit.relations[:1]:
        known_already = [
            one for one in case.deforming(relation.residue) if case.is_written("elongation", one.name)
        ]
        left, right = (case.in_forces(side, known_already) for side in (relation.left, relation.right))
        if right == 0 and not known_already:
            known, left = left.as_independent(*forces, as_Add=True)
            left, right = (left, -known) if known != 0 else _split(case, left)
        _both_sides(case, section, (left, right), "Compatibility")


def _split(case: LoadCase, total: Expr) -> tuple[Expr, Expr]:
    """A sum that equals zero, as its first member's term and minus the rest."""
    first = next(one.force for one in case.structure.elements.values() if total.has(one.force))
    rest, own = total.as_independent(first, as_Add=True)
    return own, -rest


def _both_sides(case: LoadCase, section: Section, sides: tuple[Expr, Expr], name: str) -> bool:
    page = case.page
    left, right = without_hidden(page, section, case.own(sides[0]), case.own(sides[1]))
    if sp.expand(left - right) == 0:
        return False
    if sum(-signed(page.term(term))[0] for side in (left, right) for term in sp.Add.make_args(side)) > 0:
        left, right = -left, -right
    first, second = (evaluated_sides(page, side, section) for side in (left, right))
    if not first or not second:
        return False
    if left == 0 or right == 0:
        section.say(f"{name} holds, since its terms add up to zero:")
        section.lines.append(Chain(tuple(joined("", first if right == 0 else second))))
    else:
        section.say(f"{name} holds, since its two sides come out equal:")
        section.lines.append(Chain((*joined("", first), *joined(",", second))))
    return True


def check_regime(case: LoadCase, section: Section) -> None:
    elements = [one for one in case.structure.elements.values() if _has_regime(case, one)]
    if case.model.numerical or len(elements) > _MOST_CHECKED:
        return
    for one in elements:
        try:
            _check(case, one, section)
        except Underivable:
            continue


def _has_regime(case: LoadCase, element: Element) -> bool:
    member = element.member
    return element.name not in case.regime.flowing and (
        element.is_gap or bool(member and (member.only or member.yield_stress))
    )


def _check(case: LoadCase, element: Element, section: Section) -> None:
    page, member, mode = case.page, element.member, case.regime.modes[element.name]
    if mode == Mode.LOOSE:
        _, taken, play = case.approach(element)
        left, right = case.without_drift(case.own(taken)), case.own(play)
        claim = f"{element.called} is {events.condition(element, mode)}"
        _claim(case, section, *((claim, left, right) if right != 0 else (f"{claim} by", -left, right)))
        return
    if element.is_gap or (member and member.only):
        _claim(
            case, section, f"{element.called} is {events.condition(element, mode)}", case.force(element), 0
        )
    if member and member.yield_stress:
        stress = magnitude(page, case.result("stress", element.name))
        _claim(case, section, f"{element.called} is elastic", stress, case.laws.yield_stress(element))


def _claim(case: LoadCase, section: Section, claim: str, left: Expr, right: Expr) -> None:
    """A value that stands exactly at its limit was set so. It is a check only if it had to be worked out."""
    written = len(section.lines)
    lead = row(
        *[
            Upright(span.text) if isinstance(span, Words) else span
            for span in parse_text(f"{capital(claim)}:").paragraphs[0]
        ]
    )
    if compare(case.page, section, left, right, lead=lead) == 0:
        line = section.lines.pop()
        if len(section.lines) > written and isinstance(line, Chain):
            section.lines.append(replace(line, lead=Upright("The limit is just reached:")))
