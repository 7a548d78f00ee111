import pytest
from support.legibility import faults
from support.one_axis import STRUCTURES, labels, odd_variant, one_axis_templates, shipped_variant

from axialis.expressions.expression import parse_expression
from axialis.figures import displaced_shape, free_body_diagram
from axialis.figures.inline.cutting import free_bodies
from axialis.figures.inline.movements import equalities, origins, ranked_movements
from axialis.figures.inline.reading import read_assembly
from axialis.mechanics.history import Mode


@pytest.fixture(params=[*STRUCTURES, *one_axis_templates()])
def variant(request):
    return odd_variant(request.param) if request.param in STRUCTURES else shipped_variant(request.param)


def loose_in(segment):
    return frozenset(name for name, mode in segment.modes.items() if mode is Mode.LOOSE)


def stage_ends(variant):
    segments = variant.analysis.history.segments
    return list({segment.end.stage: segment for segment in segments}.values())


def test_sketches_are_clean_and_in_symbols(variant):
    for segment in variant.analysis.history.segments:
        for drawing in filter(None, (free_body_diagram(variant, segment), displaced_shape(variant, segment))):
            assert faults(drawing) == []
            assert not any(unit in label for label in labels(drawing) for unit in ("mm", "kN"))


def test_every_free_body_is_in_equilibrium(variant):
    history, assembly = variant.analysis.history, read_assembly(variant, canonical=True)
    for segment, stage in zip(stage_ends(variant), history.stages, strict=True):
        forces = segment.end.forces
        for body in free_bodies(variant.definition, assembly, stage.name, loose_in(segment)):
            if not assembly.held.intersection(body.points):
                pulls = [
                    side * forces[p.name] * history.structure.members[p.name].count for p, side in body.pieces
                ]
                load = sum(stage.forces.get(point, (0, 0))[assembly.axis == "y"] for point in body.points)
                assert sum(pulls) + load == pytest.approx(0, abs=1e-6 * max(1, *map(abs, forces.values())))
                assert bool(body.load) == bool(load)


def test_every_equality_in_a_displaced_sketch_holds(variant):
    plan, assembly = variant.definition.structure, read_assembly(variant, canonical=True)
    for segment, stage in zip(stage_ends(variant), plan.stages, strict=True):
        moves = {point: move[assembly.axis == "y"] for point, move in segment.end.displacements.items()}
        datum = 0 if assembly.held else moves[origins(assembly)[0]]
        values = {
            **variant.analysis.values,
            **{f"moved_{point}": abs(move - datum) for point, move in moves.items()},
            **{f"stretched_{name}": change for name, change in segment.end.elongations.items()},
        }
        ranks = dict(ranked_movements(assembly, segment.end))
        for amounts in equalities(variant.definition, assembly, ranks, stage, loose_in(segment)).values():
            sizes = [sum(f * parse_expression(term).evaluate(values) for term, f in a.terms) for a in amounts]
            assert sizes == pytest.approx([sizes[0]] * len(sizes), rel=1e-6)


def test_a_bolt_and_sleeve_read_as_in_a_textbook():
    variant = shipped_variant("bolt-sleeve/nut-turn")
    assert sorted(labels(free_body_diagram(variant))) == ["B", "N1", "N2/2", "N2/2"]
    assert "uB=np−δ1=−δ2" in labels(displaced_shape(variant))


def test_an_open_gap_carries_no_force():
    variant = shipped_variant("gap/loaded-bar")
    before, *_, after = variant.analysis.history.segments
    assert "RD" not in labels(free_body_diagram(variant, before))
    assert "RD" in labels(free_body_diagram(variant, after))


def test_there_is_no_displaced_shape_if_nothing_moves():
    assert displaced_shape(shipped_variant("thermal/bolt-shear")) is None


def test_like_variants_share_their_sketches():
    first, second = (shipped_variant("residual/rod-in-tube", seed) for seed in (1, 2))
    assert first.givens != second.givens
    assert free_body_diagram(first) is free_body_diagram(second)
    assert displaced_shape(first) is displaced_shape(second)
