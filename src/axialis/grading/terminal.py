"""Checking answers at the terminal."""

import secrets
import shutil
import sys
import textwrap
from collections.abc import Sequence
from string import ascii_lowercase

from axialis.errors import AxialisError, suggestion
from axialis.figures import problem_figure
from axialis.grading.feedback import BY_HAND
from axialis.grading.mark import Mark, Status
from axialis.grading.marking import grade
from axialis.grading.rules import DEFAULT_RULES, percent
from axialis.markup import Text, parse_text, to_plain
from axialis.problems.catalogue.library import load_template
from axialis.problems.parts import Kind
from axialis.problems.variant import Variant


def check_answers(template: str, seed: int | None, units: str, arguments: Sequence[str]) -> bool:
    """Mark `name=answer` arguments, or ask for each part. Returns whether all that was answered is right."""
    if seed is None and arguments:
        raise AxialisError("Say with --seed which variant these answers are for.")
    variant = load_template(template).draw(secrets.randbelow(1_000_000) if seed is None else seed, units)
    typed = _named_answers(arguments, variant)
    _say(f"{variant.title} ({variant.template}, seed {variant.seed}, {variant.units.upper()} units)")
    for paragraph in parse_text(variant.statement).paragraphs:
        _say(to_plain(Text((paragraph,))), gap=True)
    if drawing := problem_figure(variant):
        _say(f"Figure: {drawing.alt}", gap=True)
    convention = ["Tension is positive."] if any(answer.signed for answer in variant.answers.values()) else []
    if variant.answers:
        _say(" ".join(convention + DEFAULT_RULES.sentences()[:2]), gap=True)
    checked = [name for name, part in variant.parts.items() if part.kind is not Kind.BY_HAND]
    for letter, (name, part) in zip(ascii_lowercase, variant.parts.items(), strict=False):
        _say(f"({letter}) {to_plain(parse_text(part.prompt))}", gap=True)
        for option in part.options:
            _say(option.plain, indent=4)
        if name not in checked:
            _say(f"{BY_HAND} It is not checked here.", indent=4)
            continue
        if not arguments:
            _ask(variant, name, typed)
        elif name in typed:
            _say(f"{name} = {typed[name]}", indent=4)
        _report(name, grade(variant, typed)[name])
    statuses = [mark.status for name, mark in grade(variant, typed).items() if name in checked]
    _say(f"{statuses.count(Status.CORRECT)} of {len(statuses)} right.", gap=True)
    return set(statuses) <= {Status.CORRECT, Status.BLANK}


def _named_answers(arguments: Sequence[str], variant: Variant) -> dict[str, str]:
    """A word with no name continues the answer before it, so that `sigma=55 MPa` needs no quotes."""
    names = dict(zip(ascii_lowercase, variant.parts, strict=False)) | {name: name for name in variant.parts}
    typed: dict[str, str] = {}
    for argument in arguments:
        word, equals, text = (piece.strip() for piece in argument.partition("="))
        if not equals and typed:
            typed[next(reversed(typed))] += f" {argument}"
        elif not equals:
            raise AxialisError(f"Write each answer as name=answer, such as {names['a']}={argument[:40]}.")
        elif word not in names:
            raise AxialisError(
                f"{variant.template} has no answer named '{word}'.{suggestion(word, variant.parts)}"
            )
        elif names[word] in typed:
            raise AxialisError(f"'{names[word]}' is answered twice. Give it once.")
        else:
            typed[names[word]] = text
    return typed


def _ask(variant: Variant, name: str, typed: dict[str, str]) -> None:
    """A person is asked again if the answer cannot be read; a pipe gives one line to each part."""
    box = variant.parts[name].box
    unit = box.key.unit.label if box else ""
    while True:
        try:
            typed[name] = input(f"    {name}{f' [{unit}]' if unit else ''} = ")
        except EOFError:
            print()
            return
        except UnicodeDecodeError:
            raise AxialisError(f"The answer for '{name}' is not text in this terminal's encoding.") from None
        if not sys.stdin.isatty():
            print(_printable(typed[name]))
            return
        mark = grade(variant, typed)[name]
        if mark.status != Status.REVIEW:
            return
        _say(mark.feedback, indent=4)


def _report(name: str, mark: Mark) -> None:
    credit = f" ({percent(mark.credit)} credit)" if 0 < mark.credit < 1 else ""
    _say(f"{name}: {mark.status}{credit}" + (f", read as {mark.read_as}" if mark.read_as else ""), indent=4)
    if mark.status not in (Status.CORRECT, Status.BLANK):
        _say(mark.feedback, indent=4)


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() or letter == "\xa0" else " " for letter in text)


def _say(text: str, *, indent: int = 0, gap: bool = False) -> None:
    width, margin = min(max(shutil.get_terminal_size().columns, 40), 100), " " * indent
    lines = textwrap.fill(_printable(text), width, initial_indent=margin, subsequent_indent=margin)
    print("\n" * gap + lines.replace("\xa0", " "))
