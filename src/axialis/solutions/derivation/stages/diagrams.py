"""The graphs that sum a solution up, each with the sentence that introduces it."""

from functools import partial

from axialis.figures.plots import axial_force_diagram, load_deflection_diagram
from axialis.figures.plots.response import Moment
from axialis.markup import to_tex
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.first_yield import recall_first_yield
from axialis.solutions.derivation.stages.regimes import intervals
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.script.lines import Sketch
from axialis.units import dimensions as dim


def add_graphs(sequence: StageSequence) -> None:
    """The cycle of a structure that yields and is released, and the forces along a bar with several loads."""
    model, cases = sequence.model, [one for one in sequence.cases.values() if not one.regime.varied]
    released = [case for case in cases if loading.is_release(model, case.stage)]
    if released and any(interval.flowing for interval in model.outline):
        _add_cycle(sequence, max(released, key=lambda case: case.section.order))
    for case in cases:
        if model.plan.along and len(case.stage.forces) > 1 and len(model.active) > 1:
            draw = partial(axial_force_diagram, stage=case.stage.name)
            words = "The diagram shows the force along the bar."
            case.section.lines.append(Sketch(draw, "Axial force diagram", dim.FORCE, words))


def _add_cycle(sequence: StageSequence, case: LoadCase) -> None:
    model, page = sequence.model, sequence.page
    first_yield = sequence.first_yield if sequence.yields_in_proportion else None
    if sequence.first_yield is None and case.superposed and model.degree:
        elastic = case.superposed[1]
        after = next(one for one in intervals(model, elastic.stage.name) if one.flowing)
        first_yield = recall_first_yield(elastic, after, case.section)
    marks: dict[Moment, tuple[str, str]] = {}
    if first_yield is not None:
        marks["first yield"] = to_tex(page.variables[first_yield].label), ""
    is_loaded = any(stage.forces for stage in model.plan.stages)
    is_heated = any(stage.temperatures for stage in model.plan.stages)
    caption = "Heating and cooling" if is_heated and not is_loaded else "Loading and unloading"
    words = "The graph shows the whole cycle."
    if case.superposed:
        process = loading.process(model, case.stage)
        line = "last" if process == loading.UNNAMED else process
        words += f" The {line} line is parallel to the initial elastic line."
    # Where a movement is given, the text compares it with the changes in length at which two members yield.
    is_pushed = is_loaded and any(one.imposed for one in sequence.cases.values())
    knees = is_pushed and bool(model.plan.along) and len(model.active) == 2 and not model.plan.gaps
    draw = partial(load_deflection_diagram, marks=marks, knees=knees)
    case.section.lines.append(Sketch(draw, caption, words=words))
