"""What each part of a problem is called, what it is worth and how it is marked."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from axialis.errors import Place, suggestion
from axialis.exams.settings import ExamSettings, ProblemSettings
from axialis.grading.rules import Credits, Rules
from axialis.units import plain_number

Locate = Callable[..., Place]  # from a path of keys in the exam file


@dataclass(frozen=True)
class Part:
    label: str  # "1a"
    letter: str  # "a"
    answer: str  # the answer's name in the template
    points: float  # 0 once dropped
    dropped: bool


@dataclass(frozen=True)
class Scheme:
    """The marking of one template as one problem of an exam."""

    parts: tuple[Part, ...]
    rules: Rules

    @property
    def points(self) -> float:
        return round(sum(part.points for part in self.parts), 9)


def part_labels(number: int, count: int) -> list[str]:
    """'2a', '2b' and so on."""
    return [f"{number}{letter}" for letter in ascii_lowercase[:count]]


def find_answer(word: str, number: int, names: Sequence[str]) -> str | None:
    """The answer that 'sigma1', '2b' or 'b' stands for. A name comes before a letter."""
    if word in names:
        return word
    by_label = dict(zip(part_labels(number, len(names)), names, strict=True))
    label = word.strip("()").lower()
    return by_label.get(label) or by_label.get(f"{number}{label}")


def check_part_names(
    words: Iterable[str], number: int, answers: Iterable[Sequence[str]], place: Place
) -> None:
    """With `pick`, a word need only name a part of one of the templates."""
    answers = list(answers)
    for word in words:
        if not any(find_answer(word, number, names) for names in answers):
            known = dict.fromkeys(name for names in answers for name in names)
            raise place.error(
                f"problem {number} has no part '{word}'.{suggestion(word, known, list_up_to=26)}"
            )


def asked_answers(
    problem: ProblemSettings, number: int, offered: Mapping[str, Sequence[str]], locate: Locate
) -> dict[str, list[str]]:
    """Those of each template's answers that `parts` or `omit` leave."""
    words = problem.parts or problem.omit
    place = locate("problems", number - 1, "parts" if problem.parts else "omit")
    check_part_names(words, number, offered.values(), place)
    asked = {}
    for template, names in offered.items():
        named = {find_answer(word, number, names) for word in words}
        asked[template] = [name for name in names if (name in named) == bool(problem.parts)]
        if not asked[template]:
            raise place.error(f"this leaves no part of {template}, which has {', '.join(names)}.")
    return asked


def asked_as_choices(
    problem: ProblemSettings,
    number: int,
    asked: Mapping[str, Sequence[str]],
    numbers: Mapping[str, Collection[str]],
    locate: Locate,
) -> dict[str, list[str]]:
    """Those of each template's `asked` parts that `as_choices` names. Only `numbers` can be turned."""
    if means_all(problem.as_choices):
        return {template: [n for n in names if n in numbers[template]] for template, names in asked.items()}
    words = [word for word in problem.as_choices if word.lower() not in ("false", "no")]
    place = locate("problems", number - 1, "as_choices")
    check_part_names(words, number, asked.values(), place)
    turned = {}
    for template, names in asked.items():
        turned[template] = [name for word in words if (name := find_answer(word, number, names))]
        for name in turned[template]:
            if name not in numbers[template]:
                raise place.error(f"'{name}' of {template} asks for no number, so it has no values to offer.")
    return turned


def means_all(words: Iterable[str]) -> bool:
    """Whether a list of parts, such as `drop`, stands for every part."""
    return any(word.lower() in ("all", "true", "yes") for word in words)


def build_schemes(
    settings: ExamSettings, number: int, answers: Mapping[str, Sequence[str]], locate: Locate
) -> dict[str, Scheme]:
    """A scheme for each template of problem `number`, from the names of the answers that it asks for."""
    problem = settings.problems[number - 1]

    def place(key: str) -> Place:
        return locate("problems", number - 1, key)

    def by_answer(key: str, given: list[float] | dict[str, float], template: str) -> dict[str, float]:
        names = answers[template]
        if isinstance(given, list):
            if len(given) != len(names):
                raise place(key).error(
                    f"{len(given)} values are listed, but {template} has {len(names)} parts: "
                    f"{', '.join(names)}."
                )
            return dict(zip(names, given, strict=True))
        check_part_names(given, number, answers.values(), place(key))
        found = [(name, value) for word, value in given.items() if (name := find_answer(word, number, names))]
        if len(dict(found)) < len(found):
            raise place(key).error("one part is named twice, by its name and by its letter.")
        return dict(found)

    drop_all = means_all(problem.drop)
    check_part_names([] if drop_all else problem.drop, number, answers.values(), place("drop"))
    schemes = {}
    for template, names in answers.items():
        if isinstance(problem.points, list | dict):
            points = by_answer("points", problem.points, template)
        else:
            points = dict.fromkeys(names, problem.points / len(names))
        dropped = set(names) if drop_all else {find_answer(word, number, names) for word in problem.drop}
        if missing := [name for name in names if name not in points and name not in dropped]:
            raise place("points").error(
                f"give points for every part; {template} also has {', '.join(missing)}."
            )
        parts = tuple(
            Part(label, letter, name, 0.0 if name in dropped else points[name], name in dropped)
            for label, letter, name in zip(
                part_labels(number, len(names)), ascii_lowercase, names, strict=False
            )
        )
        tolerance = problem.tolerance
        rules = Rules(
            tolerance=tolerance if isinstance(tolerance, float) else settings.tolerance,
            tolerances=by_answer("tolerance", tolerance, template)
            if isinstance(tolerance, list | dict)
            else {},
            credits=Credits(**settings.credits.model_dump()),
            decimal_mark=settings.decimal_mark,
            unit_required=settings.unit_required,
        )
        schemes[template] = Scheme(parts, rules)
    return schemes


def points_text(points: float, decimals: int = 2) -> str:
    """Points as a short decimal: '2.5'."""
    return plain_number(round(points, decimals))


def points_in_words(points: float, space: str = " ") -> str:
    """'1 point', '6.67 points'."""
    number = points_text(points)
    return f"{number}{space}point{'' if number == '1' else 's'}"
