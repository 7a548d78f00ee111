"""The solve command."""

import json
import sys
import textwrap
from typing import Annotated

import typer

from axialis.errors import AxialisError


def solve(
    template: Annotated[str, typer.Argument(help="An id or a path.")],
    givens: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME=VALUE]...", help='Every given, like L="25 in"; with --seed, any of them.'
        ),
    ] = None,
    units: Annotated[str, typer.Option(help="The units of the answers: si or us.")] = "si",
    seed: Annotated[int | None, typer.Option(help="Draw the givens that you leave out.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole variant as JSON.")] = False,
) -> None:
    """Calculate the answers for your own givens, or for a random draw."""
    import axialis
    from axialis.markup import parse_text, to_plain
    from axialis.problems.catalogue.inspection import suspicions
    from axialis.problems.catalogue.library import shipped_files

    loaded, own = axialis.load(template), _assignments(givens or [])
    if not own:
        variant = loaded.draw(seed or 0, units)
    else:
        drawn = {} if seed is None else loaded.draw(seed, units).givens
        variant = loaded.solve({**drawn, **own}, units)
    if template not in shipped_files():
        for fault in suspicions([variant]):
            print(f"Warning: in {variant.template}, {fault}", file=sys.stderr)
    if as_json:
        print(json.dumps(variant.to_dict(), indent=2))
        return
    width = max(map(len, [*variant.givens, *variant.parts]))
    print(variant.title)
    if variant.statement:
        print(f"\n{textwrap.fill(to_plain(parse_text(variant.statement)), 100)}")
    if variant.givens:
        print("\nGivens")
    for name, given in variant.givens.items():
        print(f"  {name:<{width}} = {given.value:.12g} {given.unit.symbol}".rstrip())
    print("\nAnswers")
    for name, part in variant.parts.items():
        value = f"{part.box.key.value:.6g} {part.box.key.unit.symbol}" if part.box else part.key_text
        print(f"  {name:<{width}} = {value:<16}  {to_plain(parse_text(part.ask))}")
        for line in (*(option.plain for option in part.options), *(line.plain for line in part.rubric)):
            print(f"{'':<{width + 7}}{line}")


def _assignments(words: list[str]) -> dict[str, str]:
    """Unquoted, `L=25 in` arrives as two words."""
    values: dict[str, str] = {}
    name = ""
    for word in words:
        if "=" in word:
            name, _, value = (part.strip() for part in word.partition("="))
            if name in values:
                raise AxialisError(f"The given {name} is set twice.")
            values[name] = value
        elif name:
            values[name] += f" {word}"
        else:
            raise AxialisError(f"'{word}' is not a given. Write each like L=\"25 in\".")
    return values
