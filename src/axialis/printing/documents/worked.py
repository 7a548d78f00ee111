"""Problems with their worked solutions: a student's, and the previews of templates."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import ClassVar, Literal

from axialis.figures import Drawing, problem_figure
from axialis.markup import Text, escape, parse_text
from axialis.markup.width import line_width
from axialis.printing.documents.columns import tied
from axialis.printing.documents.content import (
    DISPLAY_LEADING,
    EQUATIONS_APART,
    PAPERS,
    Name,
    Paper,
    Picture,
    fitted,
    plain_text,
    running_head,
)
from axialis.printing.documents.handout import Handout
from axialis.printing.documents.heights import wrapped_height
from axialis.printing.documents.page_fit import FittedSolution, fit_solution
from axialis.problems.parts import AskedPart
from axialis.problems.variant import Variant
from axialis.solutions import worked_solution
from axialis.solutions.solution import Solution

MARGIN, GUTTER, FONT_SIZE = 36.0, 16.0, 9.5

_TALLEST_FIGURE, _TALLEST_WHEN_SOLVED = 340.0, 200.0
_ASIDE_SIZE, _BESIDE_THE_FIGURE = 9.0, 3.0
_NARROW_WORDS, _NARROWEST_WORDS = 200.0, 165.0  # beside a figure; the least, to keep a wide one there
_SOLVED_SCALE, _LEAST_SCALE = 0.9, 0.8  # of a figure over its solution; the least, if beside its statement
_FEW_BLOCKS = 22  # in a solution that leaves room on its page
_WORTH_SHRINKING = 10.0  # height that a narrower figure must save, by widening the words beside it
_TOP_AND_BOTTOM, _TITLE, _HEADING, _FACTS = 74.0, 48.0, 32.0, 13.0  # heights that the page templates give
_ROUNDING = "Computed unrounded, so a last digit may differ. Extra significant figures are guard digits."

Beside = Literal["statement", "asks", ""]  # from where on the words stand beside the figure, if they do


@dataclass(frozen=True)
class Ask:
    letter: str  # none for a lone part
    text: Text
    note: Text | None  # in a preview: the part's name and its key
    options: tuple[tuple[str, Text], ...]  # each with its letter


@dataclass(frozen=True)
class WorkedProblem:
    heading: Text
    template: str
    family: str
    facts: str  # in a preview, as is `names`
    names: str
    statement: Text
    figure: Picture | None
    beside: Beside
    lead: str  # over the parts
    asks: tuple[Ask, ...]
    solution: FittedSolution
    rounding: str  # a remark for the foot of its pages, if it has numbers to work out
    shortfalls: tuple[str, ...]  # of the solution; for the instructor, and not printed


@dataclass(frozen=True)
class WorkedDocument:
    kind: ClassVar[str] = "worked"
    margin: ClassVar[float] = MARGIN
    gutter: ClassVar[float] = GUTTER
    font_size: ClassVar[float] = FONT_SIZE
    display_leading: ClassVar[float] = DISPLAY_LEADING
    equations_apart: ClassVar[float] = EQUATIONS_APART

    paper: Paper
    title: str
    subtitle: str
    name: Name
    foot: Name
    titled: bool  # one preview has no title above its problem's own
    contents: bool
    solved: bool
    problems: tuple[WorkedProblem, ...]

    @property
    def shortfalls(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each for problem in self.problems for each in problem.shortfalls))


def describe_solutions(handout: Handout) -> WorkedDocument:
    """One student's worked solutions."""
    settings, sheet, student = handout.record.settings, handout.sheet, handout.sheet.student
    paper = PAPERS[settings.paper]
    whose = running_head(f"ID {student.id}", sheet.version and f"Version {sheet.version}")
    return WorkedDocument(
        paper=paper,
        title=f"{settings.title}: worked solutions",
        subtitle=settings.course + (" · " if settings.course and student.name else ""),
        name=Name(student.name),
        foot=Name(whose),
        titled=True,
        contents=False,
        solved=True,
        problems=tuple(
            _problem(
                f"Problem {each.number}",
                each.variant,
                drawing,
                paper,
                solved=True,
                preview=False,
                under_title=not index,
            )
            for index, (each, drawing) in enumerate(zip(handout.problems, handout.figures, strict=True))
        ),
    )


def describe_preview(variants: Sequence[Variant], paper: str, *, solved: bool) -> WorkedDocument:
    """Each problem with the names that an exam file uses for it. Several get a table of contents."""
    several = len(variants) > 1
    return WorkedDocument(
        paper=PAPERS[paper],
        title="Axialis problem catalogue" if several else variants[0].title,
        subtitle=f"{len(variants)} templates, with one variant of each" if several else "",
        name=Name(""),
        foot=Name(""),
        titled=several,
        contents=several,
        solved=solved,
        problems=tuple(
            _problem(each.title, each, problem_figure(each), PAPERS[paper], solved=solved, preview=True)
            for each in variants
        ),
    )


def _problem(
    heading: str,
    variant: Variant,
    drawing: Drawing | None,
    paper: Paper,
    *,
    solved: bool,
    preview: bool,
    under_title: bool = False,
) -> WorkedProblem:
    width, definition, figure = paper.width - 2 * MARGIN, variant.definition, None
    statement, room = tied(parse_text(variant.statement)), width - GUTTER - _NARROW_WORDS
    if drawing and solved:
        tallest = max(_TALLEST_WHEN_SOLVED, min(drawing.height * _LEAST_SCALE, _TALLEST_FIGURE))
        tallest = min(tallest, _SOLVED_SCALE * drawing.height)
        room = max(room, drawing.width * _LEAST_SCALE)
        figure = fitted(drawing, room if width - GUTTER - room >= _NARROWEST_WORDS else width, tallest)
    elif drawing:
        figure = fitted(drawing, width, _TALLEST_FIGURE)
    solution = worked_solution(variant) if solved else Solution(())
    only_numbers = all(part.box for part in variant.parts.values())
    facts = (definition.difficulty, ", ".join(definition.topics), f"seed {variant.seed}")
    kinds = (("Givens", variant.givens), ("Materials", variant.materials))
    names = " ".join(f"{kind}: {', '.join(each)}." for kind, each in kinds if each and preview)
    several = len(variant.parts) > 1
    lead = "Find" if only_numbers and several else ""
    asks = tuple(
        _ask(
            f"({letter})" * several,
            _to_find(variant, name) if only_numbers else part.prompt,
            part,
            name if preview else "",
        )
        for letter, (name, part) in zip(ascii_lowercase, variant.parts.items(), strict=False)
    )
    height, beside = _arrange(statement, lead, asks, names, figure, width)
    is_long = sum(len(step.blocks) for step in solution.steps) > _FEW_BLOCKS
    if is_long and figure and beside and height > figure.height + _WORTH_SHRINKING:
        smaller = fitted(
            figure.drawing, min(figure.width, _LEAST_SCALE * figure.drawing.width), figure.height
        )
        lower, arrangement = _arrange(statement, lead, asks, names, smaller, width)
        if lower < height - _WORTH_SHRINKING:
            figure, height, beside = smaller, lower, arrangement
    left = paper.height - _TOP_AND_BOTTOM - _TITLE * under_title - _HEADING - _FACTS * preview - height
    fit = fit_solution(solution, (width - GUTTER) / 2, left, FONT_SIZE, paper.height - _TOP_AND_BOTTOM)
    return WorkedProblem(
        heading=plain_text(heading),
        template=variant.template,
        family=definition.family,
        facts=" · ".join(filter(None, facts)) if preview else "",
        names=names,
        statement=statement,
        figure=figure,
        beside=beside if solved else "",
        lead=lead,
        asks=asks,
        solution=fit,
        rounding=_ROUNDING if solved and variant.answers else "",
        shortfalls=solution.shortfalls,
    )


def _arrange(
    statement: Text, lead: str, asks: Sequence[Ask], names: str, figure: Picture | None, width: float
) -> tuple[float, Beside]:
    """The height of a problem under its heading, and the arrangement that makes it least."""

    def parts(room: float) -> float:
        height = FONT_SIZE * (1.3 * bool(lead) + 1.22 * sum(len(ask.options) for ask in asks))
        for ask in asks:
            note = line_width(ask.note) if ask.note else 0
            height += (
                wrapped_height(room - 17 * bool(ask.letter), FONT_SIZE, ask.text, note) - 0.2 * FONT_SIZE
            )
        return height + (wrapped_height(room, _ASIDE_SIZE, plain_text(names)) if names else 0)

    above = wrapped_height(width, FONT_SIZE, statement)
    if figure is None or (narrow := width - GUTTER - figure.width) < _NARROWEST_WORDS - 0.01:
        return above + (figure.height + 16 if figure else 0) + parts(width), ""
    narrow -= _BESIDE_THE_FIGURE
    all_beside = max(figure.height, wrapped_height(narrow, FONT_SIZE, statement) + parts(narrow))
    asks_beside = above + max(figure.height, parts(narrow))
    return (all_beside, "statement") if all_beside <= asks_beside else (asks_beside, "asks")


def _to_find(variant: Variant, name: str) -> str:
    """A number's ask with its symbol, as a sentence or as an item of the list under "Find"."""
    answer, before = variant.answers[name], variant.definition.questions[name].before_symbol
    ask, symbol = answer.ask.removesuffix("."), f"\xa0${answer.symbol}$"
    if before and ask.startswith(before):
        words = before + symbol + ask.removeprefix(before)
    else:
        words = f"{ask},{symbol}"
    *earlier, last = variant.parts
    return f"{'' if earlier else 'Find '}{words}{'.' if name == last else ';'}"


def _ask(letter: str, words: str, part: AskedPart, name: str) -> Ask:
    key = part.right_option.letter if part.right_option else part.key_markup if part.box else "by hand"
    return Ask(
        letter,
        parse_text(words),
        parse_text(f"[{escape(name)}: {key}]") if name else None,
        tuple((option.letter, parse_text(option.text)) for option in part.options),
    )
