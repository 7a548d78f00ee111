"""Drawing variants for sheets and for banks, so that no variant is ever in both.

A hash keyed with the exam's seed splits every possible set of givens in two: sheets draw from one half and
banks from the other. A problem with so few variants that its sheets' half is empty falls back on one reserve
variant, which banks avoid too. Neither rule looks at the roster. A problem that asks for no number, such
as a question of concept, has no numbers to give away, and is not split.
"""

import hmac
import json
from collections.abc import Callable, Iterable, Iterator, Mapping

from axialis.errors import AxialisError
from axialis.exams.exam import Choice, Exam, Problem
from axialis.problems.decimal_comma import with_decimal_mark
from axialis.problems.sampling.chance import stable_seed
from axialis.problems.variant import Variant
from axialis.units import Quantity

Givens = Mapping[str, Quantity]

_MOST_REFUSALS_IN_A_ROW = 100


def keyed_hash(seed: str, *words: str | int) -> bytes:
    """Bytes that depend on the words, and that nobody can foresee without the seed."""
    return hmac.digest(seed.encode(), json.dumps(words).encode(), "sha256")


def sheet_seed(exam: Exam) -> str:
    """The secret behind the sheets' numbers and codes. A record of format 1 has no edition.

    The halves depend on the file's seed alone, so a bank avoids the sheets whatever they were called.
    """
    seed = exam.settings.seed
    return keyed_hash(seed, "edition", exam.edition).hex() if exam.edition else seed


def identity(givens: Givens) -> str:
    """The same for the same numbers, in whichever unit or order they are written."""
    return " ".join(f"{name}={givens[name].si + 0.0:.9g}" for name in sorted(givens))


def _is_for_sheets(exam: Exam, numbers: str) -> bool:
    return keyed_hash(exam.settings.seed, "half", numbers)[0] % 2 == 0


def _problem_key(exam: Exam, problem: Problem) -> str:
    """Names a problem by what it is, so that moving it or adding another leaves its draws alone."""
    keys = [
        entry.template or ",".join(entry.pick or []) for entry in exam.settings.problems[: problem.number]
    ]
    return f"{keys[-1]}#{keys.count(keys[-1])}"


def _reserve(exam: Exam, problem: Problem, choice: Choice, shuffle: int | None = None) -> Variant:
    seed = stable_seed(exam.settings.seed, "reserve", choice.template.id)
    try:
        return choice.template.draw(seed, problem.units, shuffle=shuffle)
    except AxialisError as error:
        raise problem.place.error(str(error)) from None


def _sheet_filter(exam: Exam, on_sheet: set[str]) -> Callable[[Givens], bool]:
    refusals = 0

    def is_free(givens: Givens) -> bool:
        nonlocal refusals
        free = (numbers := identity(givens)) not in on_sheet and _is_for_sheets(exam, numbers)
        refusals = 0 if free else refusals + 1
        if refusals > _MOST_REFUSALS_IN_A_ROW:
            raise AxialisError("The sheets' half is empty.")
        return free

    return is_free


def draw_for_student(exam: Exam, student_id: str, unlike: Iterable[Variant] = ()) -> list[Variant]:
    """One variant of each problem. A sheet repeats no picked template and no numbers, if it can be helped.

    Nor does it repeat the numbers of the variants in `unlike`.
    """
    used = {problem.choices[0].template.id for problem in exam.problems if len(problem.choices) == 1}
    on_sheet = {identity(variant.givens) for variant in unlike}
    seed, variants = sheet_seed(exam), []
    for problem in exam.problems:
        key = (seed, student_id, _problem_key(exam, problem))
        choice = min(
            problem.choices, key=lambda each: (each.template.id in used, keyed_hash(*key, each.template.id))
        )
        accept = _sheet_filter(exam, on_sheet) if choice.template.asks_a_number else None
        try:
            variant = choice.template.draw(stable_seed(*key), problem.units, accept=accept)
        except AxialisError:
            variant = _reserve(exam, problem, choice, shuffle=stable_seed(*key))
        used.add(choice.template.id)
        on_sheet.add(identity(variant.givens))
        variants.append(variant)
    return variants


def bank_variants(
    exam: Exam, problem: Problem, choice: Choice, count: int, purpose: str = "bank"
) -> Iterator[Variant]:
    """`count` distinct variants that no sheet of this exam can have. A longer bank extends a shorter.

    Another `purpose` draws independently, so the two share a variant only by chance. Those of a problem that
    asks for no number may differ only in the order of their options.
    """
    names = set(choice.template.definition.givens)
    taken = {
        identity(_reserve(exam, other, alike).givens)
        for other in exam.problems
        for alike in other.choices
        if set(alike.template.definition.givens) == names
    }

    def is_free(givens: Givens) -> bool:
        return (numbers := identity(givens)) not in taken and not _is_for_sheets(exam, numbers)

    for index in range(count):
        seed = stable_seed(
            exam.settings.seed, purpose, _problem_key(exam, problem), choice.template.id, index
        )
        try:
            variant = choice.template.draw(
                seed, problem.units, accept=is_free if choice.template.asks_a_number else None
            )
        except AxialisError:
            raise problem.place.error(_shortage(problem, choice, index, count)) from None
        taken.add(identity(variant.givens))
        yield with_decimal_mark(variant, exam.settings.decimal_mark)


def _shortage(problem: Problem, choice: Choice, found: int, count: int) -> str:
    name = f"problem {problem.number} ({choice.template.id})"
    if not found:
        return (
            f"{name} has no variant to spare: its givens are pinned, or so narrow, that a bank would give "
            "away the answers to the sheets. Widen its givens."
        )
    return (
        f"{name} gave only {found} distinct variants, not {count}; about half of a problem's variants are "
        f"kept for the sheets. Ask for {found} or fewer, or widen its givens."
    )
