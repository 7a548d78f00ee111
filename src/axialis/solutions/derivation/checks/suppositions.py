"""Whether each member is in the state that the solution supposed: open, taut or elastic."""

from functools import reduce

from axialis.expressions.tree import Sum
from axialis.mechanics.history import Mode
from axialis.phrases import capital, listed
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.case_check import is_left_unstressed
from axialis.solutions.derivation.stages import events, loading
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.comparisons import compare, magnitude
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members

_MOST_CHECKED = 4  # members of one kind


def check_suppositions(case: LoadCase, section: Section, *, after_event: bool) -> None:
    """After an event the solution has shown which gaps and wires are at work, and need not again."""
    if case.model.numerical:
        return
    elements = [one for one in case.structure.elements.values() if one.name not in case.regime.flowing]
    one_way = [one for one in elements if one.is_gap or (one.member and one.member.only)]
    if not after_event and len(one_way) <= _MOST_CHECKED:
        # A load or a misfit alone leaves no doubt about a wire, but heat or a second cause may slacken it.
        kinds = {kind for kind, _, _ in case.model.actions(case.stage)}
        in_doubt = case.model.degree and (
            len(kinds) > 1 or "temperatures" in kinds or len(case.model.freedoms) > 1
        )
        _check_engaged(
            case,
            [one for one in one_way if one.name not in case.unloaded and (one.is_gap or in_doubt)],
            section,
        )
        for one in one_way:
            if case.regime.is_(one, Mode.LOOSE) and not case.is_written("opening", one.name):
                _check_loose(case, one, section)
    if case.model.degree and is_left_unstressed(case):
        process = loading.process(case.model, case.stage)
        section.say(f"The elastic forces cancel those at the peak, so {process} is elastic, as assumed.")
    elif not _is_at_first_yield(case):
        check_elastic(case, section)
    if any(case.regime.is_(case.structure.element(name), Mode.ELASTIC) for name in case.regime.flowing):
        check_yielding(case, section)


def _is_at_first_yield(case: LoadCase) -> bool:
    """Whether the problem's unknown is the value at first yield, whose own step has tested the rest."""
    definition = case.model.names.definition
    until = definition.searches[definition.unknown].until if definition.unknown else ()
    queries = [query for one in until for query in one.queries]
    return bool(case.equations.conditions) and [one[:2] for one in queries] == [("yielded", "any")]


def check_yielding(case: LoadCase, section: Section) -> None:
    """A member that is taken to be yielding must have changed length by more than it can elastically."""
    laws, page, lines = case.laws, case.page, []
    members = [one for one in case.structure.members if case.regime.is_(one, Mode.YIELDING)]
    for one in members[:_MOST_CHECKED]:
        try:
            change = (
                case.resolved(one.stretch) - laws.misfit(one, case.stage) - laws.free_growth(one, case.stage)
            )
            change = case.regime.flowing[one.name] * case.without_drift(case.own(change))
        except Underivable:
            continue
        if case.is_written("elongation", one.name) and laws.free_growth(one, case.stage) == 0:
            change = case.regime.flowing[one.name] * case.result("elongation", one.name)
        lines.append((change, laws.yield_stress(one) * laws.area(one) * laws.compliance(one)))
    if lines and not any(page.is_hidden(limit) for _, limit in lines):
        who = listed_members([one.called for one in members])
        has, it = ("have", "each") if members[1:] else ("has", "it")
        assumed = "" if case.imposed else ", as assumed"
        reason = f"{it} starts to yield at a smaller change in length"
        if is_shared := len({limit for _, limit in lines}) == 1 < len(set(lines)):
            reason += ". It is enough to test the one that changes least"
        section.say(f"{capital(who)} {has} yielded{assumed}, since {reason}:")
        shown = list(dict.fromkeys(lines))
        if is_shared:
            shown = [reduce(lambda one, new: new if page.sign(new[0] - one[0], section) < 0 else one, shown)]
        for change, limit in shown:
            compare(page, section, limit, change)


def check_closed(case: LoadCase, section: Section) -> None:
    """The gaps that a limit on the way was found with, as closed."""
    gaps = [one for one in case.elastic if one.is_gap and one.name not in case.unloaded]
    _check_engaged(case, gaps, section)


def _check_engaged(case: LoadCase, elements: list[Element], section: Section) -> None:
    """The signs of their forces say so."""
    told: dict[tuple[str, str], list[str]] = {}
    for one in elements:
        if one.is_gap and case.page.unknown == one.length:
            section.say(f"Since {case.page.tex(one.length)} is positive, such a gap exists.")
            continue
        witness = one
        if one.is_gap and not case.is_written("push", one.name) and one in case.method.hidden_forces():
            at_ends = [[other for other in case.structure.members if end in other.ends] for end in one.ends]
            witness = next((members[0] for members in at_ends if len(members) == 1), one)
        sign, state = case.page.sign(case.force(witness), section), events.condition(one, Mode.ELASTIC)
        if sign and one.is_gap and not _is_imposed(case, witness):
            fact = (
                "the force across it is a push" if witness is one else f"{witness.called} is in compression"
            )
            section.say(f"{capital(one.called)} is indeed {state}, since {fact}.")
        elif sign and not one.is_gap:
            told.setdefault(("tension" if sign > 0 else "compression", state), []).append(one.called)
    clauses = [
        f"{listed_members(called)} {'are' if called[1:] else 'is'} in {sense}, "
        f"so {'they stay' if called[1:] else 'it stays'} {state}"
        for (sense, state), called in told.items()
    ]
    # Another part may have slackened one of them, at another value of a given.
    names = case.model.names
    varied = dict.fromkeys(one.vary for name, one in names.definition.searches.items() if one.vary != name)
    givens = [case.page.tex(names.symbols[name]) for name in varied if name in names.definition.givens]
    when = f"at the given {listed(givens)}, " if givens else ""
    section.say(f"{capital(when + '; '.join(clauses))}." if clauses else "")


def _is_imposed(case: LoadCase, element: Element) -> bool:
    """Whether an inverse question sets its force, whose sign then proves nothing."""
    move = case.equations.moves.get(case.force(element)) if case.equations.conditions else None
    return move is not None and move.premises == tuple(case.equations.conditions)


def _check_loose(case: LoadCase, element: Element, section: Section) -> None:
    try:
        _, taken, play = case.closing(element)
        left, right = case.without_drift(case.own(taken)), case.own(play)
    except Underivable:
        return
    start = len(section.lines)
    sign = compare(case.page, section, left, right)
    state = events.condition(element, Mode.LOOSE)
    if sign:
        section.say(f"So {element.called} is {state}, as assumed.")
    elif sign == 0 and len(section.lines) == start + 1:
        section.lines.pop()  # it was set at its limit, so this tests nothing


def check_elastic(case: LoadCase, section: Section, but: Element | None = None) -> None:
    """One line for the most stressed of each material that could yield and is taken not to."""
    page, spared = case.page, case.unloaded.union(case.regime.flowing)
    members = [one for one in case.structure.members if one is not but and one.name not in spared]
    elements = [one for one in members if one.member and one.member.yield_stress]
    if len(elements) > _MOST_CHECKED:
        return

    def excess(one: Element, other: Element) -> int:
        first, second = (magnitude(page, case.result("stress", each.name)) for each in (one, other))
        return page.sign(Sum(((1, first), (-1, second))), section)

    worst: dict[Expr, Element] = {}
    for one in elements:
        best = worst.setdefault(limit := case.laws.yield_stress(one), one)
        if one is not best and excess(one, best) > 0:
            worst[limit] = one
    if not worst:
        return
    shown = list(worst.values())
    for one in elements:  # a reader looks for the member that yielded, even if it is not the most stressed
        if one not in shown and one.name in case.regime.permanent and case.is_written("stress", one.name):
            shown[:0] = [one] if excess(one, worst[case.laws.yield_stress(one)]) else []
    stresses = [(case.laws.yield_stress(one), case.result("stress", one.name)) for one in shown]
    page.need([symbol for _, stress in stresses for symbol in ordered(stress)], section)
    if any(symbol in page.hidden for _, stress in stresses for symbol in ordered(stress)):
        return
    if case.superposed or case.regime.permanent:
        process = loading.process(case.model, case.stage)
        kind = "residual" if case.superposed else "final"
        section.say(f"No {kind} stress reaches the yield stress, so {process} is elastic, as assumed:")
    else:
        who = listed_members([one.called for one in elements])
        margins = [Sum(((1, magnitude(page, one)), (-1, page.term(limit)))) for limit, one in stresses]
        is_at_yield = any(page.sign(margin, section) == 0 for margin in margins)
        if is_at_yield and not elements[1:]:
            section.say(f"{capital(who)} has only just reached the yield stress.")
            return
        state = "not past the point of yielding" if is_at_yield else "still elastic, as assumed"
        section.say(f"{capital(who)} {'are' if elements[1:] else 'is'} {state}:")
    for limit, stress in stresses:
        size = magnitude(page, stress) if page.sign(stress, section) < 0 else page.term(stress)
        compare(page, section, size, page.term(limit))
