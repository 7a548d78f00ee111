"""Every shipped problem solved by a formula of its own, in SI, with nothing taken from Axialis.

Each function takes the givens by name and returns all the answers. They cover other regimes too (a gap that
stays open, a member that does not yield), so they also check givens that no draw would give.
"""

from math import cos, pi, sin, sqrt, tan

HAND_SOLUTIONS = {}


def solves(template_id):
    def register(function):
        HAND_SOLUTIONS[template_id] = function
        return function

    return register


def circle(diameter, bore=0.0):
    return pi * (diameter**2 - bore**2) / 4


def capped(force, limit):
    return max(-limit, min(limit, force))


def lever(load, *members):
    """The movement u, then the force in each member (arm, stiffness, free growth) that stretches arm × u."""
    u = (load + sum(arm * k * free for arm, k, free in members)) / sum(k * arm**2 for arm, k, _ in members)
    return u, *(k * (arm * u - free) for arm, k, free in members)


def push(load, members):
    """The movement of a load applied once, then the force in each member (arm, stiffness, yield force)."""
    elastic, carried = sorted(members, key=lambda member: member[2] / abs(member[0] * member[1])), 0.0
    while True:
        u = (load - carried) / sum(k * arm**2 for arm, k, _ in elastic)
        arm, k, limit = elastic.pop(0)
        if abs(arm * k * u) <= limit:
            return u, *(capped(arm * k * u, limit) for arm, k, limit in members)
        carried += abs(arm) * limit


def load_and_unload(load, members, areas):
    """Unloading retraces the loading curve at twice its scale (Masing's rule), which covers reverse yield."""
    peak, half = push(load, members), push(load / 2, members)
    left = [high - 2 * back for high, back in zip(peak, half, strict=True)]
    first_yield = min(limit / abs(arm * k) for arm, k, limit in members)
    return {
        "P_yield": first_yield * sum(k * arm**2 for arm, k, _ in members),
        "delta_max": peak[0],
        "delta_res": left[0],
        "sigma1_res": left[1] / areas[0],
        "sigma2_res": left[2] / areas[1],
    }


def impact_factor(height, static_movement):
    return 1 + sqrt(1 + 2 * height / static_movement)


@solves("gap/rod-in-cylinder")
def rod_in_cylinder(L, A1, E1, A2, E2, gap):
    P = gap / (L / (E1 * A1) + L / (E2 * A2))
    return {"P": P, "sigma1": -P / A1, "sigma2": P / A2}


@solves("gap/two-rods-heated")
def two_rods_heated(L1, A1, E1, alpha1, L2, A2, E2, alpha2, gap, T0, T1):
    free1, free2, f1, f2 = alpha1 * (T1 - T0) * L1, alpha2 * (T1 - T0) * L2, L1 / (E1 * A1), L2 / (E2 * A2)
    N = min(0, gap - free1 - free2) / (f1 + f2)
    return {"sigma1": N / A1, "sigma2": N / A2, "delta1": free1 + N * f1, "delta2": free2 + N * f2}


@solves("gap/heated-bar")
def heated_bar(L, E, alpha, gap, dT):
    return {"dT_close": gap / (alpha * L), "sigma": E * min(0, gap / L - alpha * dT)}


@solves("gap/loaded-bar")
def loaded_bar(L1, L2, A, E, gap, P):
    N2 = min(0, gap * E * A - P * L1) / (L1 + L2)
    return {"N1": P + N2, "N2": N2}


@solves("gap/equal-reactions")
def equal_reactions(L1, L2, A, E, P):
    return {"gap": P * (L1 - L2) / (2 * E * A)}


@solves("gap/short-post")
def short_post(L, A1, E1, A2, E2, gap, P):
    P_close = 2 * E1 * A1 * gap / L
    sigma2 = -E2 * max(0, P - P_close) / (2 * E1 * A1 + E2 * A2)
    return {"P_close": P_close, "sigma1": -(P + sigma2 * A2) / (2 * A1), "sigma2": sigma2}


@solves("gap/short-post-allowable")
def short_post_allowable(L, A, E, gap, sigma_allow):
    sigma2 = min(0, E * gap / L - sigma_allow)
    return {"sigma2": sigma2, "P_allow": (2 * sigma_allow - sigma2) * A}


@solves("gap/close-and-reopen")
def close_and_reopen(L1, L2, A, E, alpha, dT, gap, P):
    overlap = alpha * dT * (L1 + L2) - gap
    return {
        "sigma_hot": -E * max(0, overlap) / (L1 + L2),
        "P_open": max(0, overlap) * E * A / L1,
        "gap_end": max(0, P * L1 / (E * A) - overlap),
    }


@solves("rigid-bar/two-hangers")
def two_hangers(span, c, L, A1, E1, A2, E2, P):
    sigma1, sigma2 = P * (1 - c / span) / A1, P * c / span / A2
    return {"sigma1": sigma1, "sigma2": sigma2, "theta": (sigma2 / E2 - sigma1 / E1) * L / span}


@solves("rigid-bar/stay-level")
def stay_level(span, c, L, k1, P):
    k2 = k1 * c / (span - c)
    return {"delta": P / (k1 + k2), "k2": k2, "EA2": k2 * L}


@solves("rigid-bar/three-hangers")
def three_hangers(a2, a3, c, L1, L2, L3, A, E1, E2, P):
    rods = [(0, E1 * A / L1), (a2, E2 * A / L2), (a3, E1 * A / L3)]
    total = sum(k for _, k in rods)
    centre = sum(x * k for x, k in rods) / total
    theta = P * (c - centre) / sum(k * (x - centre) ** 2 for x, k in rods)
    N1, N2, N3 = (k * (P / total + theta * (x - centre)) for x, k in rods)
    return {"N1": N1, "N2": N2, "N3": N3, "theta": theta}


@solves("rigid-bar/three-wires")
def three_wires(a, b, L, d, E, W, P):
    N1 = max(0, W / 3 - P * (a + 3 * b) / (6 * a))
    N3 = N1 + P * (a + b) / a
    N2 = W + P - N1 - N3
    delta = (N3 + (N3 - N2) * b / a) * L / (E * circle(d))
    return {"P_slack": 2 * W * a / (a + 3 * b), "N2": N2, "N3": N3, "delta": delta}


@solves("rigid-bar/pinned-two-rods")
def pinned_two_rods(a1, a2, c, L1, A1, E1, L2, A2, E2, P):
    theta, N1, N2 = lever(P * c, (a1, E1 * A1 / L1, 0), (a2, E2 * A2 / L2, 0))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2, "delta": theta * c}


@solves("rigid-bar/opposed-links")
def opposed_links(a1, a2, c, L1, L2, b, t, E, P):
    theta, N1, N2 = lever(P * c, (a1, E * b * t / L1, 0), (-a2, E * b * t / L2, 0))
    return {"N1": N1, "N2": N2, "delta": theta * c}


@solves("rigid-bar/rod-and-spring")
def rod_and_spring(a1, a2, c, k, L, A, E, P):
    theta, N_spring, N_rod = lever(P * c, (a1, k, 0), (a2, E * A / L, 0))
    return {"N_spring": N_spring, "N_rod": N_rod, "delta": theta * a2}


@solves("rigid-bar/wire-goes-slack")
def wire_goes_slack(W, d, E1, alpha1, alpha2):
    sigma1 = W / (2 * circle(d))
    return {"sigma1": sigma1, "dT": sigma1 / (E1 * (alpha2 - alpha1))}


@solves("rigid-bar/allowable-load")
def allowable_load(a1, a2, c, A1, A2, N_ult1, N_ult2, FS, E, alpha, dT):
    cables = [(a1, A1, N_ult1), (a2, A2, N_ult2)]
    tilt_per_length = min((breaking / (FS * E * A) + alpha * dT) / a for a, A, breaking in cables)
    N1, N2 = (E * A * max(0, tilt_per_length * a - alpha * dT) for a, A, _ in cables)
    return {"N1": N1, "N2": N2, "P_allow": (N1 * a1 + N2 * a2) / c}


@solves("rigid-bar/triangular-frame")
def triangular_frame(a1, a2, c, EA, alpha, P, dT):
    _, N1, N2 = lever(P * c, (a1, EA, 0), (a2, EA, 0))
    dT_slack = P * c * a2 / (EA * alpha * a1 * (a1 - a2))
    N2_hot = N2 * max(0, 1 - dT / dT_slack)
    return {
        "N1": N1,
        "N2": N2,
        "N1_hot": (P * c - N2_hot * a2) / a1,
        "N2_hot": N2_hot,
        "dT_more": dT_slack - dT,
    }


@solves("rigid-bar/heated-post")
def heated_post(a1, L1, d1, E1, alpha1, a2, L2, d2, E2, T0, T1):
    growth = max(0, alpha1 * (T1 - T0) * L1)
    _, N1, N2 = lever(0, (a1, E1 * circle(d1) / L1, growth), (a2, E2 * circle(d2) / L2, 0))
    return {"sigma1": N1 / circle(d1), "sigma2": N2 / circle(d2)}


@solves("rigid-bar/cooled-rod")
def cooled_rod(a1, L1, A1, E1, alpha1, a2, L2, A2, E2, dT1):
    _, N1, N2 = lever(0, (-a1, E1 * A1 / L1, alpha1 * dT1 * L1), (a2, E2 * A2 / L2, 0))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2}


@solves("rigid-bar/two-temperatures")
def two_temperatures(a1, L1, A1, E1, alpha1, dT1, a2, L2, A2, E2, alpha2, dT2):
    _, N1, N2 = lever(0, (-a1, E1 * A1 / L1, alpha1 * dT1 * L1), (a2, E2 * A2 / L2, alpha2 * dT2 * L2))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2}


@solves("rigid-bar/heat-and-load")
def heat_and_load(a1, L1, A1, E1, alpha1, dT1, a2, L2, A2, E2, alpha2, dT2, c, P):
    theta, N1, N2 = lever(P * c, (a1, E1 * A1 / L1, alpha1 * dT1 * L1), (a2, E2 * A2 / L2, alpha2 * dT2 * L2))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2, "delta1": theta * a1, "delta2": theta * a2}


@solves("rigid-bar/find-temperature")
def bar_temperature(a1, L1, A1, E1, alpha1, a2, L2, A2, E2, alpha2, c, P, sigma1):
    sigma2 = (P * c - sigma1 * A1 * a1) / (A2 * a2)
    dT = (sigma2 * L2 / (E2 * a2) - sigma1 * L1 / (E1 * a1)) / (alpha1 * L1 / a1 - alpha2 * L2 / a2)
    return {"sigma2": sigma2, "dT": dT}


@solves("bolt-sleeve/nut-turn")
def nut_turn(L, A1, E1, A2, E2, pitch, turns):
    N = turns * pitch / (L / (E1 * A1) + L / (E2 * A2))
    return {"N": N, "sigma1": N / A1, "sigma2": -N / A2}


@solves("bolt-sleeve/screw-cap")
def screw_cap(L, d, E1, d_out, d_in, E2, pitch, turns):
    A1, A2 = circle(d), circle(d_out, d_in)
    N = nut_turn(L, A1, E1, A2, E2, pitch, turns)["N"]
    return {"sigma1": -N / A1, "sigma2": N / A2, "delta1": -N * L / (E1 * A1), "delta2": N * L / (E2 * A2)}


@solves("bolt-sleeve/two-bolts")
def two_bolts(L, A1, E1, A2, E2, pitch, turns):
    N = nut_turn(L, 2 * A1, E1, A2, E2, pitch, turns)["N"]
    return {"sigma1": N / (2 * A1), "sigma2": -N / A2}


@solves("bolt-sleeve/nut-turn-and-heat")
def nut_turn_and_heat(L, A1, E1, alpha1, A2, E2, alpha2, pitch, turns, dT):
    cold = nut_turn(L, A1, E1, A2, E2, pitch, turns)["N"]
    N = max(0, cold + (alpha2 - alpha1) * dT / (1 / (E1 * A1) + 1 / (E2 * A2)))
    return {"sigma1_cold": cold / A1, "sigma1": N / A1, "sigma2": -N / A2}


@solves("bolt-sleeve/find-temperature")
def sleeve_temperature(d, E1, alpha1, d_out, d_in, E2, alpha2, sigma_c):
    sigma1 = sigma_c * circle(d_out, d_in) / circle(d)
    return {"sigma1": sigma1, "dT": (sigma1 / E1 + sigma_c / E2) / (alpha2 - alpha1)}


@solves("thermal/two-material-bar")
def two_material_bar(L1, d1, E1, alpha1, L2, d2, E2, alpha2, dT):
    A1, A2 = circle(d1), circle(d2)
    delta, N, _ = lever(0, (1, E1 * A1 / L1, alpha1 * dT * L1), (-1, E2 * A2 / L2, alpha2 * dT * L2))
    return {"N": N, "sigma1": N / A1, "sigma2": N / A2, "delta": delta}


@solves("thermal/stepped-bar")
def stepped_bar(L1, A1, L2, A2, E, alpha, T0, T1):
    N = -E * alpha * (T1 - T0) * (L1 + L2) / (L1 / A1 + L2 / A2)
    return {"N": N, "sigma_max": N / min(A1, A2)}


@solves("thermal/bonded-bars")
def bonded_bars(L, A1, E1, alpha1, A2, E2, alpha2, dT):
    strain, N1, N2 = lever(0, (1, E1 * A1, alpha1 * dT), (1, E2 * A2, alpha2 * dT))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2, "delta": strain * L}


@solves("thermal/bonded-sleeve")
def bonded_sleeve(L1, d, E1, alpha1, L2, d_out, E2, alpha2, dT):
    middle = bonded_bars(L2, circle(d), E1, alpha1, circle(d_out, d), E2, alpha2, dT)
    whole = middle["delta"] + alpha1 * dT * (L1 - L2)
    return {"sigma2": middle["sigma2"], "delta_sleeve": middle["delta"], "delta": whole}


@solves("thermal/pinned-strips")
def pinned_strips(b, t1, E1, alpha1, t2, E2, alpha2, d_pin, dT):
    N2 = (alpha1 - alpha2) * dT / (1 / (2 * E1 * b * t1) + 1 / (E2 * b * t2))
    return {"N2": N2, "tau": abs(N2) / (2 * circle(d_pin))}


@solves("thermal/bolt-shear")
def bolt_shear(d, d_bolt, E, alpha, tau):
    return {"N": 2 * tau * circle(d_bolt), "dT_drop": 2 * tau * (d_bolt / d) ** 2 / (E * alpha)}


@solves("thermal/uneven-heating")
def uneven_heating(L, E, alpha, dT, n):
    return {"delta_free": alpha * dT * L / (n + 1), "sigma": -E * alpha * dT / (n + 1)}


@solves("thermal/prestressed-wire")
def prestressed_wire(sigma0, E, alpha, T0, T1):
    return {"sigma": max(0, sigma0 - E * alpha * (T1 - T0)), "T_slack": T0 + sigma0 / (E * alpha)}


@solves("residual/rod-in-tube")
def rod_in_tube(L, A1, E1, sigma_y1, A2, E2, sigma_y2, P):
    return load_and_unload(P, [(1, E1 * A1 / L, sigma_y1 * A1), (1, E2 * A2 / L, sigma_y2 * A2)], (A1, A2))


@solves("residual/rigid-bar")
def yielding_links(a1, L1, a2, L2, b, t, E, sigma_y, P):
    A = b * t
    return load_and_unload(P, [(a1 / a2, E * A / L1, sigma_y * A), (1, E * A / L2, sigma_y * A)], (A, A))


@solves("residual/fixed-bar")
def yielding_bar(L1, L2, A, E, sigma_y, P):
    return load_and_unload(P, [(1, E * A / L1, sigma_y * A), (-1, E * A / L2, sigma_y * A)], (A, A))


@solves("residual/heated-bar")
def overheated_bar(L1, A1, L2, A2, E, sigma_y, alpha, dT):
    elastic, limit = E * alpha * dT * (L1 + L2) / (L1 / A1 + L2 / A2), sigma_y * min(A1, A2)
    N = -capped(elastic, limit)
    # The thicker segment stays elastic, so its own law places the joint.
    delta = (alpha * dT + N / (E * A1)) * L1 if A1 > A2 else -(alpha * dT + N / (E * A2)) * L2
    return {"sigma1": N / A1, "sigma2": N / A2, "delta": delta, "sigma2_res": capped(N + elastic, limit) / A2}


@solves("misfit/short-rod")
def short_rod(a1, a2, L, A1, E1, A2, E2, s):
    _, N1, N2 = lever(0, (-a1, E1 * A1 / L, -s), (a2, E2 * A2 / L, 0))
    return {"sigma1": N1 / A1, "sigma2": N2 / A2}


@solves("misfit/short-middle-bar")
def short_middle_bar(L, s, E):
    return {"sigma_mid": 2 * E * s / (3 * L), "sigma_out": -E * s / (3 * L)}


@solves("misfit/short-wires")
def short_wires(a1, a2, c, L, s1, s2, A, E, P):
    _, N1, N2 = lever(P * c, (a1, E * A / L, -s1), (a2, E * A / L, -s2))
    if N1 < 0:
        return {"N1": 0, "N2": P * c / a2}
    return {"N1": P * c / a1, "N2": 0} if N2 < 0 else {"N1": N1, "N2": N2}


@solves("misfit/prestressed-concrete")
def prestressed_concrete(sigma0, n, area_ratio):
    return {"sigma_s": sigma0 * area_ratio / (area_ratio + n), "sigma_c": -sigma0 / (area_ratio + n)}


@solves("axial/uniform-bar")
def uniform_bar(L, A, E, P):
    return {"sigma": P / A, "delta": P * L / (E * A), "k": E * A / L, "U": P**2 * L / (2 * E * A)}


@solves("axial/inclined-plane")
def inclined_plane(b, theta, P):
    sigma = P / b**2
    return {
        "sigma": sigma,
        "sigma_n": sigma * (1 - cos(2 * theta)) / 2,
        "tau": abs(sigma * sin(2 * theta)) / 2,
    }


@solves("axial/diagonal-strain")
def diagonal_strain(b, h, eps_x):
    return {"eps_d": eps_x / (1 + (h / b) ** 2), "phi": abs(eps_x) / (b / h + h / b)}


@solves("axial/three-segments")
def three_segments(L1, L2, L3, b, b_in, d, E, P1, P2, P3):
    sigma1, sigma2, sigma3 = (P1 + P2 + P3) / b**2, (P2 + P3) / (b**2 - b_in**2), P3 / circle(d)
    return {
        "sigma1": sigma1,
        "sigma2": sigma2,
        "sigma3": sigma3,
        "delta": (sigma1 * L1 + sigma2 * L2 + sigma3 * L3) / E,
    }


@solves("axial/hanging-cone")
def hanging_cone(L, gamma, E):
    return {"delta_cone": gamma * L**2 / (6 * E), "delta_bar": gamma * L**2 / (2 * E)}


@solves("axial/tapered-bar")
def tapered_bar(L, d1, d2, E, P):
    return {"sigma_max": P / circle(min(d1, d2)), "delta": P * L / (E * circle(sqrt(d1 * d2)))}


@solves("axial/bored-bar")
def bored_bar(length_ratio, bore_ratio):
    return {"increase": length_ratio * bore_ratio**2 / (1 - bore_ratio**2)}


@solves("axial/whirling-mass")
def whirling_mass(m, g, L, d, theta, E):
    sigma = m * g / (cos(theta) * circle(d))
    return {"sigma": sigma, "delta": sigma * L / E, "omega": sqrt(g / (L * cos(theta)))}


@solves("axial/tension-test")
def tension_test(L, d, P, delta, delta_d):
    return {"sigma": P / circle(d), "E": P * L / (circle(d) * delta), "nu": delta_d * L / (d * delta)}


@solves("axial/size-a-segment")
def size_a_segment(L1, d1, L2, d2, L3, E, P, delta_allow):
    delta3 = delta_allow - P / E * (L1 / circle(d1) + L2 / circle(d2))
    return {"delta3": delta3, "d3": sqrt(4 * P * L3 / (pi * E * delta3))}


@solves("axial/fixed-ends")
def fixed_ends(L1, L2, L3, A, E, P1, P2):
    N1 = (P1 * (L2 + L3) + P2 * L3) / (L1 + L2 + L3)
    return {"sigma1": N1 / A, "sigma2": (N1 - P1) / A, "sigma3": (N1 - P1 - P2) / A}


@solves("axial/reinforced-column")
def reinforced_column(b, bars, d, n, P):
    steel = bars * circle(d)
    transformed = b**2 + (n - 1) * steel
    return {"sigma_s": -n * P / transformed, "sigma_c": -P / transformed, "share": n * steel / transformed}


@solves("truss/two-bar-bracket")
def two_bar_bracket(L1, L2, A, E, P):
    height = sqrt(L1**2 - L2**2)
    N1, N2 = P * L1 / height, -P * L2 / height
    drop = (N1**2 * L1 + N2**2 * L2) / (P * E * A)
    return {"sigma1": N1 / A, "sigma2": N2 / A, "delta_h": -N2 * L2 / (E * A), "delta_v": drop}


@solves("truss/rhombus-strut")
def rhombus_strut(L, d, E, side, P):
    N = -P * L / sqrt(4 * side**2 - L**2)
    change = N * L / (E * circle(d))
    return {"N": N, "delta_strut": change, "delta": N * change / P}


@solves("truss/three-bar-yield")
def three_bar_yield(L, theta, A, E, sigma_y, P):
    inclined = (cos(theta), E * A / sqrt(L**2 + (L * tan(theta)) ** 2), sigma_y * A)
    return load_and_unload(P, [inclined, (1, E * A / L, sigma_y * A), inclined], (A, A))


@solves("impact/stepped-post")
def stepped_post(W, h, L1, A1, L2, A2, E):
    factor = impact_factor(h, W / E * (L1 / A1 + L2 / A2))
    return {"factor": factor, "sigma_max": -factor * W / min(A1, A2)}


@solves("impact/rubber-pad")
def rubber_pad(W, h, L, A, E, t, E_pad):
    bare = W * L / (E * A)
    return {"factor_bare": impact_factor(h, bare), "factor_pad": impact_factor(h, bare + W * t / (E_pad * A))}


@solves("impact/lever")
def struck_lever(W, h, a, c, L, A, E):
    factor = impact_factor(h, W * (c / a) ** 2 * L / (E * A))
    return {"factor": factor, "N": factor * W * c / a, "sigma": factor * W * c / (a * A)}


@solves("impact/find-weight")
def find_weight(h, L, A, E, delta):
    return {"sigma": E * delta / L, "W": E * A * delta**2 / (2 * L * (h + delta))}


@solves("limit/collapse-load")
def collapsing_lever(a1, a2, c, L, A1, A2, E, sigma_y):
    return {
        "P_Y": sigma_y * (A1 * a1**2 + A2 * a2**2) / (max(a1, a2) * c),
        "P_L": sigma_y * (A1 * a1 + A2 * a2) / c,
        "delta_L": sigma_y * L * c / (E * min(a1, a2)),
    }


@solves("limit/past-collapse")
def jacked_bar(L1, L2, A, s, E, sigma_y):
    pull, push = (min(E * s / L, sigma_y) for L in (L1, L2))
    back = (pull + push) * L1 * L2 / (E * (L1 + L2))
    return {"P": (pull + push) * A, "sigma_res": pull - E * back / L1, "delta_res": s - back}
