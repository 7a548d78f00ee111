"""Checks that need numbers: a template is tried on a sample draw as it loads."""

from axialis.errors import AxialisError
from axialis.expressions.expression import NoValue
from axialis.markup import parse_text
from axialis.mechanics import Locked, Mechanism, Unsolvable
from axialis.mechanics.statics import reaction_is_determined, sways
from axialis.problems.format.definition import Definition
from axialis.problems.format.questions import ChoiceQuestion, HandQuestion
from axialis.problems.format.reading.gap_directions import with_gap_directions
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.format.reading.structure import UNDECIDED
from axialis.problems.format.statement import Wording
from axialis.problems.mistakes.carried_errors import swayed
from axialis.problems.sampling.candidates import Rejected, Sample, draw_sample
from axialis.problems.sampling.chance import Chance
from axialis.problems.solving.analysis import Analysis, Method, analyse
from axialis.problems.solving.consistency import check_consistency
from axialis.problems.solving.scales import keys_and_scales
from axialis.problems.solving.searching import margin

_DRAWS = 300
_SOLVES = 12


def try_out(source: TemplateSource, definition: Definition) -> Definition:
    """The definition with its gaps' directions filled in. What only some draws suffer is left to `draw`."""
    chance, failures = Chance("trial"), list[AxialisError]()
    for attempt in range(_DRAWS):
        try:
            # The last attempt ignores `require`, so that a template that nothing satisfies is tried too.
            sample = draw_sample(definition, chance, "si", screened=attempt < _DRAWS - 1)
        except Rejected:
            continue
        _check_wording(source, definition, sample)
        try:
            definition = _with_gap_directions(source, definition, sample)
            analysis = analyse(definition, sample.inputs)
        except (NoValue, Unsolvable) as failure:
            failures.append(failure)
            if len(failures) == _SOLVES:
                break
        else:
            _check_determined(source, analysis)
            check_consistency(analysis)
            return definition
    stuck = [failure for failure in failures if isinstance(failure, Mechanism | Locked)]
    if stuck and len(stuck) == len(failures):
        stuck[0].place = str(source.document.place("structure", "stages", stuck[0].stage))
        raise stuck[0]
    return definition


def _check_wording(source: TemplateSource, definition: Definition, sample: Sample) -> None:
    wording = Wording(definition, sample.givens, sample.material_names)
    with source.at("statement"):
        parse_text(wording.statement())
    for index, label in enumerate(definition.figure.labels):
        with source.at("figure", "labels", index, "text"):
            parse_text(wording.fill(label.text))
    for name, question in definition.parts.items():
        texts: dict[tuple[str | int, ...], str] = {("ask",): question.ask}
        if isinstance(question, ChoiceQuestion):
            texts |= {("choices", option.text): option.text for option in question.options}
            texts |= {
                ("explain", n): one for n, one in enumerate(question.explanation) if isinstance(one, str)
            }
        if isinstance(question, HandQuestion):
            texts["model",] = question.model
        for keys, text in texts.items():
            with source.at("answers", name, *keys):
                parse_text(wording.fill(text))


def _with_gap_directions(source: TemplateSource, definition: Definition, sample: Sample) -> Definition:
    definition = with_gap_directions(definition, sample.inputs)
    for name, gap in definition.structure.gaps.items() if definition.structure else ():
        if gap.direction == UNDECIDED and gap.size:
            message = "its ends are at the same place, so give its 'direction' from the first to the second."
            raise source.error(message, "structure", "gaps", name)
    return definition


def _check_determined(source: TemplateSource, analysis: Analysis) -> None:
    """Refuse an answer that the solver could only pick from many."""
    if analysis.history is None:
        return
    definition, structure = analysis.definition, analysis.history.structure
    for expression in source.expressions:
        for function, point, _ in sorted(expression.queries):
            is_reaction = function in ("reaction_x", "reaction_y")
            if is_reaction and not reaction_is_determined(structure, point, function == "reaction_y"):
                raise expression.error(f"nothing decides {function}({point}): make one of the pins a roller.")

    keys, held = keys_and_scales(analysis), {name: analysis[name] for name in definition.searches}
    conditions = [condition for search in definition.searches.values() for condition in search.until]
    for sway in sways(analysis.history.structure_at(analysis.history.stages[-1].name)):
        history = swayed(analysis.history, 1e-3 * sway)
        moved = analysis.changed(held, Method(history=history))
        loose = [
            definition.questions[name].formula
            for name, (key, scale) in keys.items()
            if abs(moved[name] - key) > 1e-6 * scale
        ]
        loose += [c for c in conditions if abs(margin(c)(moved) - margin(c)(analysis)) > 1e-9]
        if loose:
            raise loose[0].error(
                f"nothing decides '{loose[0].text}': the structure is a mechanism that can move that way "
                "without stretching a member. Add a support."
            )
