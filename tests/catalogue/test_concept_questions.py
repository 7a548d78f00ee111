"""Each concept question's key, against a closed form that takes nothing from Axialis."""

from collections import Counter
from math import sqrt

import pytest
from support.catalogue import CONCEPTS, givens_of, shipped
from support.hand_solutions import HAND_SOLUTIONS, impact_factor

import axialis

RATIOS = {0.5: "half as large", 1: "the same", 2: "twice as large"}


def heated_bolt(alpha1, alpha2, dT):
    found = HAND_SOLUTIONS["bolt-sleeve/nut-turn-and-heat"](
        0.4, 1e-4, 2e11, alpha1, 5e-4, 7e10, alpha2, 2e-3, 1, dT
    )
    balanced = found["sigma1"] * 1e-4 == pytest.approx(-found["sigma2"] * 5e-4)
    return ["it rises" if found["sigma1"] > found["sigma1_cold"] else "it falls", str(balanced).lower()]


def first_to_yield(E1, sigma_y1, E2, sigma_y2):
    rod_first = sigma_y1 / E1 < sigma_y2 / E2
    strain = (sigma_y1 / E1 + sigma_y2 / E2) / 2
    load = (min(E1 * strain, sigma_y1) + min(E2 * strain, sigma_y2)) * 1e-4
    left = HAND_SOLUTIONS["residual/rod-in-tube"](1, 1e-4, E1, sigma_y1, 1e-4, E2, sigma_y2, load)
    residual = left["sigma1_res" if rod_first else "sigma2_res"]
    return [
        "the rod" if rod_first else "the tube",
        "a compressive stress" if residual < 0 else "a tensile stress",
    ]


def lever_rods(a1, a2, L1, L2):
    found = HAND_SOLUTIONS["rigid-bar/pinned-two-rods"](a1, a2, 3, L1, 1e-4, 2e11, L2, 7e-4, 2e11, 1e4)
    longer, stressed = found["sigma1"] * L1 > found["sigma2"] * L2, found["sigma1"] > found["sigma2"]
    return ["rod $BF$" if first else "rod $CG$" for first in (longer, stressed)]


def gap_closes(alpha, L, dT, gap):
    return ["longer, and in compression" if alpha * dT * L > gap else "longer, and free of stress"]


def bar_between_walls():
    def force(L, A):
        return HAND_SOLUTIONS["thermal/stepped-bar"](L / 2, A, L / 2, A, 2e11, 12e-6, 0, 30)["N"]

    return [RATIOS[round(force(*sizes) / force(1, 1e-3), 9)] for sizes in ((2, 1e-3), (1, 2e-3))]


def nearer_wall(L1, L2, P):
    N1, N2 = P * L2 / (L1 + L2), -P * L1 / (L1 + L2)
    return ["the left wall" if abs(N1) > abs(N2) else "the right wall", str(N1 > 0).lower()]


def heated_bracket():
    """With no force in either bar, C is where two circles meet: about A and about B."""
    b, h = 0.8, 0.6
    y = (h**2 + b**2 - (1 + 1e-6) ** 2 * (b**2 + h**2)) / (2 * h)
    across = sqrt(b**2 - y**2) - b
    return ["free of stress", "straight down" if y < 0 and abs(across) < -1e-3 * y else "another way"]


def misfit_bar():
    found = HAND_SOLUTIONS["misfit/short-middle-bar"](1, 1e-3, 2e11)
    ratio = round(abs(found["sigma_mid"] / found["sigma_out"]), 9)
    return ["in compression" if found["sigma_out"] < 0 else "in tension", RATIOS[ratio]]


def bonded_bars(alpha1, alpha2, dT):
    found = HAND_SOLUTIONS["thermal/bonded-bars"](1, 3e-4, 2e11, alpha1, 9e-4, 7e10, alpha2, dT)
    low, high = sorted([alpha1 * dT, alpha2 * dT])
    return ["bar 1" if found["sigma1"] < 0 else "bar 2", str(low < found["delta"] < high).lower()]


def impact():
    def factor(L=1.0, A=1e-3, E=2e11, h=0.05):
        return impact_factor(h, 100 * L / (E * A))

    changes = {"a longer post": {"L": 2}, "a post of larger area": {"A": 2e-3}}
    changes["a material of larger modulus"] = {"E": 4e11}
    [gentler] = [words for words, change in changes.items() if factor(**change) < factor()]
    return [gentler, f"${factor(h=0):g}W$"]


KEYS = {
    "concept/bar-between-walls": bar_between_walls,
    "concept/bonded-bars": bonded_bars,
    "concept/does-the-gap-close": gap_closes,
    "concept/first-to-yield": first_to_yield,
    "concept/heated-bolt": heated_bolt,
    "concept/heated-bracket": heated_bracket,
    "concept/impact": impact,
    "concept/lever-rods": lever_rods,
    "concept/misfit-bar": misfit_bar,
    "concept/nearer-wall": nearer_wall,
}


@pytest.mark.parametrize("template", CONCEPTS)
def test_the_key_is_right_and_only_the_key_earns(template):
    keys = Counter()
    for seed in range(24):
        variant = shipped(template).draw(seed, "us" if seed % 2 else "si")
        rights = [part.right_option.name for part in variant.parts.values()]
        assert rights == KEYS[template](**givens_of(variant))
        keys[tuple(rights)] += 1
        for name, part in variant.parts.items() if seed < 2 else ():
            for option in part.options:
                for typed in (option.letter, option.plain, option.plain[3:]):
                    assert axialis.grade(variant, {name: typed})[name].credit == option.right, typed
    assert len(keys) > 1 or not variant.givens, "givens that never change the key are only noise"
