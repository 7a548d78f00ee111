"""Putting the checks together."""

from contextlib import suppress
from functools import partial

from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.checks.case_check import is_left_unstressed
from axialis.solutions.derivation.checks.declared import write_declared
from axialis.solutions.derivation.checks.equilibrium import Equilibrium
from axialis.solutions.derivation.checks.forwards import Forwards
from axialis.solutions.derivation.checks.lengths import Lengths
from axialis.solutions.derivation.checks.second_route import write_second_route
from axialis.solutions.derivation.checks.strength import check_strength
from axialis.solutions.derivation.checks.suppositions import check_suppositions
from axialis.solutions.derivation.checks.tally import Tally, tried
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.section import Section


def add_checks(names: Names, sequence: StageSequence | None, section: Section, example: Analysis) -> None:
    """A second route to the results, then what was supposed, and last the strength."""
    solved = map(sequence.cases.get, sequence.model.stages) if sequence else ()
    cases, tally = [case for case in solved if case and case.used], Tally(names.page, section)
    for case in cases[:-1]:
        if case.regime.flowing and sequence and not sequence.has_plastic_load:
            check_suppositions(case, case.section, after_event=True)
    at_first: dict[str, Expr] = {}
    with names.page.writing_in(section):
        is_declared = tried(partial(write_declared, names, tally))
        if sequence and cases:
            if not is_declared:
                write_second_route(cases[-1], tally, example)
            elif cases[-1].superposed and not is_left_unstressed(cases[-1]):
                Equilibrium(cases[-1], tally).of_residuals()
            check_suppositions(cases[-1], section, after_event=cases[-1].stage.name in sequence.eventful)
            tally.resume()
            with suppress(Underivable):
                at_first = Forwards(cases[-1], tally).higher_at_first() if len(cases) == 1 else {}
        elif sequence and not is_declared:
            elastic = (one for one in sequence.what_ifs if one.used and one.is_elastic_under_loads)
            any(tried(Lengths(one, tally).check) for one in elastic if one.model.degree)
        check_strength(names, cases, at_first, section)
