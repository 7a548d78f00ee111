"""The load case at which a condition of an inverse question is just met."""

from functools import cache
from itertools import takewhile

import sympy as sp

from axialis.markup import Scripts, Symbol, to_plain
from axialis.markup.signs import items_of
from axialis.mechanics.collapse import mechanism
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.regime import Regime
from axialis.solutions.derivation.checks.suppositions import check_yielding
from axialis.solutions.derivation.questions.conditions import Condition, Stated
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.events import about_modes
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Symbols
from axialis.units.dimensions import FORCE


def limit_case(
    sequence: StageSequence, condition: Condition, section: Section, stand_in: Expr | None
) -> LoadCase:
    """In a what-if, a `stand_in` takes the place of what is varied, and the symbols are marked."""
    model, stage, source = sequence.model, condition.stage(), condition.source

    def last(analysis: Analysis) -> Interval:
        return [one for one in model.outline_of(source(analysis)) if one.stage == stage][-1]

    interval = model.page.observe(last)
    if not set(interval.set_before) <= set(dict(interval.flowing)):
        raise Underivable
    is_starred = stand_in is not None
    varied = (model.names.symbols[condition.vary], stand_in) if is_starred else None
    modes, flowing = dict(interval.modes), dict(interval.flowing)
    if condition.queries[0].function == "collapsed":
        # The last to yield has only just done so, and its member relation still holds.
        flows = model.page.observe(
            lambda analysis: tuple(mechanism(history_of(source(analysis)), stage).items())
        )
        flowing |= {name: sign for name, sign in flows if name in modes}
    regime = Regime(model.stages[stage], modes, flowing, varied=varied, spent=condition.spent(interval))
    decoration = (
        _marks(sequence, condition, stand_in) if is_starred else Decoration(sequence.subscripts[stage])
    )
    case = LoadCase(sequence.method, regime, section, decoration, source)
    if decoration.is_symbol:
        case.about_decoration = f"The subscript ${decoration.subscript}$ marks the values at this load."
    elif decoration.subscript in loading.NUMERALS:
        case.about_decoration = loading.about_numeral(decoration.subscript)
    if is_starred:
        sequence.what_ifs.append(case)
    return case


def _marks(sequence: StageSequence, condition: Condition, stand_in: Expr) -> Decoration:
    """The values at an event share its word, as N₁,Y does with P_Y. Others have stars."""
    *_, letter = items_of(sequence.page.variables[stand_in].label)  # the T of ΔT has the subscript
    word = loading.stage_word(letter, sequence.model.plan, None)
    is_symbol = not word and sequence.page.variables[stand_in].dimension == FORCE
    if is_symbol and isinstance(letter, Scripts) and isinstance(letter.sub, Symbol):
        word = "" if to_plain(letter.sub) in sequence.model.plan.points else to_plain(letter.sub)
    if word and condition.is_event and word not in sequence.words:
        sequence.words.add(word)
        return Decoration(word, is_symbol=is_symbol)
    sequence.stars += 1
    return Decoration(superscript="*" * sequence.stars)


def pose(case: LoadCase, condition: Condition, sought: Expr) -> list[Expr]:
    """Adds the condition to the case's equations and writes it. Returns what it gives outright."""
    page, equations, section = case.page, case.equations, case.section
    stated = condition.stated(case)
    has_yielded = case.regime.flowing and condition.queries[0].function != "collapsed"
    if (has_yielded or not condition.is_event) and not case.imposed:
        case.opening += about_modes(case)
    if statics := None if case.regime.varied else case.method.condition_section:
        # Compatibility keeps the step that it was made for, while the forces join their equilibrium.
        equations.compatibility = case.method.compatibility(case, section)
        case.section = equations.section = statics
    cite = cache(lambda: _cite(case, stated, sought))
    equations.conditions = [equations.premise(stated.relation, cite)] if stated.relation else []
    equations.sought = sought
    if sought not in equations.moves:
        raise Underivable

    def write(_: Section) -> None:
        if statics:
            page.need(takewhile(lambda one: one != sought, equations.moves), statics)
            case.method.resume()
            case.section = equations.section = section
        case.open(decorated=bool(equations.moves[sought].substitutions))
        equations.write(sought)

    page.pending[sought] = write
    if not case.regime.varied:
        case.solve_statics()
    if stated.relation:
        page.introduce(case.section, case.varied(stated.relation.residue))
    case.open()
    if case.imposed:
        section.title = loading.title(case.model, case.stage, yielding=True) or "Collapse"
        check_yielding(case, section)
        section.say("The forces are therefore known, and equilibrium alone gives the load.")
    cite()
    return [one for one, move in equations.moves.items() if move.premises == tuple(equations.conditions)]


def _cite(case: LoadCase, stated: Stated, sought: Expr) -> int:
    """A condition that gives a force outright needs no line besides the one that works that force out."""
    if stated.relation is None:
        return 0
    left, right = stated.relation.left, stated.relation.right
    if number := case.page.number_of(case.varied(left - right), case.section):
        return number
    if left in [one.elongation for one in case.elastic] and not case.deforming(sp.S(right)):
        return 0  # the member relation says it all
    forces = [one.force for one in case.elastic if left.has(one.force)]
    is_outright = (
        len(forces) == 1
        and not left.is_Add
        and not case.in_forces(right).has(sought, *(one.force for one in case.elastic))
    )
    if is_outright and not left.has(sought) and case.own(forces[0]) in case.equations.moves:
        return 0
    sides = [case.varied(side) for side in (stated.movement, left, right) if side is not None]
    shown = list({Symbols(case.page.term(side)).math: side for side in sides}.values())
    if len(shown) < 2:  # the template gives a value to the very symbol
        return 0
    return case.page.show(case.section, shown, key=case.varied(left - right))
