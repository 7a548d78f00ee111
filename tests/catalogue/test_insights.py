"""Sentences that rest on a template's ranges, and not on its structure alone, hold on its draws."""

import pytest
from support.catalogue import shipped

CLAIMS = {
    "bolt-sleeve/nut-turn-and-heat": lambda v: v["alpha2"] > v["alpha1"],
    "gap/heated-bar": lambda v: v["dT"] > 0,
    "gap/two-rods-heated": lambda v: v["T1"] > v["T0"],
    "impact/find-weight": lambda v: v["sigma"] * v["A"] > 8 * v["W"],
    "impact/lever": lambda v: v["factor"] > 15,
    "residual/rigid-bar": lambda v: v["sigma1_res"] < 0,
    "residual/rod-in-tube": lambda v: v["sigma1_res"] < 0 < v["sigma2_res"],
    "rigid-bar/cooled-rod": lambda v: v["dT1"] < 0 < v["sigma1"],
    "rigid-bar/heated-post": lambda v: v["T1"] > v["T0"],
    "rigid-bar/triangular-frame": lambda v: v["N1_hot"] > v["N1"],
    "thermal/bonded-sleeve": lambda v: v["sigma2"] < 0,
    "thermal/stepped-bar": lambda v: v["A1"] != v["A2"],
    "truss/two-bar-bracket": lambda v: v["delta_v"] > v["sigma1"] * v["L1"] / v["E"] > abs(v["delta_h"]),
}


@pytest.mark.parametrize(("template_id", "holds"), CLAIMS.items(), ids=list(CLAIMS))
def test_the_closing_sentence_is_true(template_id, holds):
    for seed in range(12):
        assert holds(shipped(template_id).draw(seed=seed, units=("si", "us")[seed % 2]).analysis)
