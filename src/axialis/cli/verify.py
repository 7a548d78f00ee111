"""The verify command."""

from itertools import product
from typing import TYPE_CHECKING, Annotated

import typer

from axialis.phrases import counted

if TYPE_CHECKING:
    from axialis.problems.catalogue.verification import Verdict
    from axialis.problems.template import Template
    from axialis.units import System

_REASONS_SHOWN = 4
_FEW_VARIANTS = 200
_FEW = ": so few that students in one class may share numbers"
_SOLUTIONS_TRIED = 5


def verify(
    templates: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TEMPLATE]...", help="Ids or paths; by default all that ship."),
    ] = None,
    draws: Annotated[int, typer.Option(min=1, max=1_000_000, help="Draws to try in each unit system.")] = 200,
    jobs: Annotated[int | None, typer.Option(min=1, max=60, help="Processes; by default one a core.")] = None,
) -> None:
    """Stress-test templates on many draws. Exits with 1 if one fails."""
    import axialis
    from axialis.jobs.workers import available_cores, workers
    from axialis.units import SYSTEMS

    loaded = [axialis.load(template) for template in templates or axialis.templates()]
    trials = list(product(loaded, SYSTEMS))
    failed, warned = set(), set()
    with workers(draws, jobs or min(available_cores(), len(trials))) as pool:
        for (template, _), verdict in zip(trials, pool.map(_verdict, trials), strict=True):
            # The shipped templates are known to be sound, and deriving all their solutions takes long.
            solution_notes, notes = _inspect(template, verdict) if templates else ([], [])
            _print(verdict, solution_notes, notes)
            if notes:
                warned.add(verdict.template)
            if verdict.failure:
                failed.add(verdict.template)
    if failed:
        print(f"{len(failed)} of {len(loaded)} failed: {', '.join(sorted(failed))}")
        raise typer.Exit(1)
    print(f"Verified {counted(len(loaded), 'template')} in both unit systems.")
    if warned:
        print(f"Read the remarks above on {', '.join(sorted(warned))} before you issue anything.")


def _verdict(draws: int, trial: tuple["Template", "System"]) -> "Verdict":
    from axialis.problems.catalogue import verification

    return verification.verify(*trial, draws)


def _inspect(template: "Template", verdict: "Verdict") -> tuple[list[str], list[str]]:
    """Notes on the worked solution, and on the template."""
    if verdict.failure:
        return [], []
    from axialis.issuing.advice import about_the_template
    from axialis.solutions import shortfalls

    variants = [template.draw(seed, verdict.units) for seed in range(_SOLUTIONS_TRIED)]
    return shortfalls(variants) or ["derived in full"], about_the_template(variants, verdict.doubts)


def _print(verdict: "Verdict", solution_notes: list[str], notes: list[str]) -> None:
    from axialis.units import round_to_figures

    result = "FAILED" if verdict.failure else "ok, with remarks" if notes else "ok"
    print(f"{verdict.template} ({verdict.units.upper()}): {result}")
    for note in notes:
        print(f"  {note}")
    if verdict.failure:
        print(f"  {verdict.failure}")
    print(f"  accepted            {verdict.accepted / verdict.tried:.0%} of {verdict.tried:,} draws")
    for reason, times in verdict.rejections.most_common(_REASONS_SHOWN):
        print(f"  rejected            {times / verdict.tried:.0%} by {reason}")
    if verdict.ranges:
        few = _FEW if verdict.distinct < _FEW_VARIANTS else ""
        print(f"  distinct variants   about {round_to_figures(verdict.distinct, 2):,.0f}{few}")
        print(f"  worst conditioning  {verdict.worst_sensitivity:.1f}")
        print(f"  mistakes told apart {', '.join(sorted(verdict.mistakes)) or 'none'}")
    for note in solution_notes:
        print(f"  worked solution     {note}")
    for name, (low, high) in verdict.ranges.items():
        print(f"  {name:<19} {low.text(3)} to {high.text(3)}")
    for name, keys in verdict.right_options.items():
        shares = (f"{words} ({times / verdict.accepted:.0%})" for words, times in keys.most_common())
        print(f"  {name:<19} {', '.join(shares)}")
    print(flush=True)
