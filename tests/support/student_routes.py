"""How students get from one answer to a later one, in each shipped problem, with nothing taken from Axialis.

A route is "target = formula" over the givens and the student's own earlier answers, in SI. `key.N` is the
right value, for what a student works out afresh. A name before "::" is a helper for the routes after it.
A route that gives None is not open in that variant.
"""

import math
import re
from types import SimpleNamespace

from support.hand_solutions import HAND_SOLUTIONS, circle

# Two members of arms r1 and r2 and stiffnesses k1 and k2, of which one yields; then the load is taken off.
_RESIDUAL = """
    k0 :: k1*r1**2 + k2*r2**2
    first :: 1 if sy1*A1/abs(k1*r1) < sy2*A2/abs(k2*r2) else 2
    kt :: k2*r2**2 if first == 1 else k1*r1**2
    delta_y :: key.P_yield/k0
    delta_max = delta_y + (P - P_yield)/kt
    delta_max = P_yield/k0 + (P - P_yield)/kt
    delta_res = delta_max - P/k0
    delta_res = delta_max - delta_y*P/P_yield
    delta_res = (P - P_yield)*(1/kt - 1/k0)
    sigma1_res = k1*r1*delta_res/A1 if first == 2 else -k2*r2**2*delta_res/(r1*A1)
    sigma1_res = k1*r1*(delta_max - P/k0)/A1 if first == 2 else -k2*r2**2*(delta_max - P/k0)/(r1*A1)
    sigma2_res = k2*r2*delta_res/A2 if first == 1 else -k1*r1**2*delta_res/(r2*A2)
    sigma2_res = -sigma1_res*A1*r1/(A2*r2)
    sigma1_res = copysign(sy1, r1) - k1*r1*(delta_max - delta_res)/A1 if first == 1 else None
    sigma2_res = copysign(sy2, r2) - k2*r2*(delta_max - delta_res)/A2 if first == 2 else None
"""
_HEATED_LEVER = """
    free1 :: alpha1*dT1*L1
    sigma2 = sigma1*A1*a1/(A2*a2)
    sigma2 = E2*(-(sigma1*L1/E1 + free1)*a2/a1 - free2)/L2
"""

ROUTES = {
    "axial/bored-bar": "",
    "axial/diagonal-strain": "phi = abs(eps_d)*h/b",
    "axial/fixed-ends": """
        sigma2 = sigma1 - P1/A
        sigma3 = sigma1 - (P1 + P2)/A
        sigma3 = sigma2 - P2/A
        sigma3 = -(sigma1*L1 + sigma2*L2)/L3
    """,
    "axial/hanging-cone": "delta_bar = 3*delta_cone",
    "axial/inclined-plane": """
        sigma_n = sigma*sin(theta)**2
        tau = abs(sigma)*sin(2*theta)/2
        tau = abs(sigma_n)/tan(theta)
        tau = sqrt((sigma/2)**2 - (sigma_n - sigma/2)**2)
    """,
    "axial/reinforced-column": """
        As :: bars*circle(d)
        sigma_c = sigma_s/n
        sigma_c = -(P + sigma_s*As)/(b**2 - As)
        share = -sigma_s*As/P
        share = 1 + sigma_c*(b**2 - As)/P
        share = sigma_s*As/(sigma_s*As + sigma_c*(b**2 - As))
    """,
    "axial/size-a-segment": "d3 = sqrt(4*P*L3/(pi*E*delta3))",
    "axial/tapered-bar": "delta = sigma_max*L*min(d1, d2)/(E*max(d1, d2))",
    "axial/tension-test": """
        E = sigma*L/delta
        nu = (delta_d/d)/(key.sigma/E)
    """,
    "axial/three-segments": """
        sigma2 = (sigma1*b**2 - P1)/(b**2 - b_in**2)
        sigma3 = (sigma2*(b**2 - b_in**2) - P2)/circle(d)
        sigma3 = (sigma1*b**2 - P1 - P2)/circle(d)
        delta = (sigma1*L1 + sigma2*L2 + sigma3*L3)/E
    """,
    "axial/uniform-bar": """
        delta = sigma*L/E
        k = P/delta
        k = sigma*A/delta
        U = P*delta/2
        U = sigma**2*A*L/(2*E)
        U = sigma*A*delta/2
        U = k*delta**2/2
        U = E*A*delta**2/(2*L)
        U = P**2/(2*k)
    """,
    "axial/whirling-mass": """
        delta = sigma*L/E
        omega = sqrt(sigma*circle(d)/(m*L))
        omega = sqrt(E*delta*circle(d)/(m*L**2))
    """,
    "bolt-sleeve/find-temperature": """
        dT = (sigma1/E1 + sigma_c/E2)/(alpha2 - alpha1)
        dT = sigma1*(1/E1 + circle(d)/(E2*circle(d_out, d_in)))/(alpha2 - alpha1)
    """,
    "bolt-sleeve/nut-turn": """
        sigma1 = N/A1
        sigma2 = -N/A2
        sigma2 = -sigma1*A1/A2
        sigma2 = E2*(sigma1/E1 - turns*pitch/L)
    """,
    "bolt-sleeve/nut-turn-and-heat": """
        sigma1 = sigma1_cold + (alpha2 - alpha1)*dT/(1/E1 + A1/(E2*A2))
        sigma2 = -sigma1*A1/A2
        sigma2 = -sigma1_cold*A1/A2 - (alpha2 - alpha1)*dT/(1/E2 + A2/(E1*A1))
        sigma2 = E2*(sigma1/E1 - turns*pitch/L - (alpha2 - alpha1)*dT)
    """,
    "bolt-sleeve/screw-cap": """
        sigma2 = -sigma1*circle(d)/circle(d_out, d_in)
        sigma2 = E2*(turns*pitch/L + sigma1/E1)
        delta1 = sigma1*L/E1
        delta2 = sigma2*L/E2
        delta2 = turns*pitch + delta1
        delta2 = -delta1*E1*circle(d)/(E2*circle(d_out, d_in))
    """,
    "bolt-sleeve/two-bolts": """
        sigma2 = -2*sigma1*A1/A2
        sigma2 = E2*(sigma1/E1 - turns*pitch/L)
    """,
    "gap/close-and-reopen": """
        P_open = -sigma_hot*A*(L1 + L2)/L1
        gap_end = (P - P_open)*L1/(E*A)
        gap_end = P*L1/(E*A) + sigma_hot*(L1 + L2)/E
    """,
    "gap/equal-reactions": "",
    "gap/heated-bar": "sigma = -E*alpha*(dT - dT_close)",
    "gap/loaded-bar": """
        N2 = N1 - P
        N2 = (gap*E*A - N1*L1)/L2
    """,
    "gap/rod-in-cylinder": """
        sigma1 = -P/A1
        sigma2 = P/A2
        sigma2 = -sigma1*A1/A2
        sigma2 = E2*(gap/L + sigma1/E1)
    """,
    "gap/short-post": """
        EA :: 2*E1*A1 + E2*A2
        sigma1 = -P_close/(2*A1) - E1*(P - P_close)/EA
        sigma1 = -E1*gap/L - E1*(P - P_close)/EA
        sigma2 = -E2*(P - P_close)/EA
        sigma2 = -(P + 2*sigma1*A1)/A2
        sigma2 = E2*(sigma1/E1 + gap/L)
    """,
    "gap/short-post-allowable": "P_allow = (2*sigma_allow - sigma2)*A",
    "gap/two-rods-heated": """
        dT :: T1 - T0
        sigma2 = sigma1*A1/A2
        delta1 = (alpha1*dT + sigma1/E1)*L1
        delta2 = (alpha2*dT + sigma2/E2)*L2
        delta2 = (alpha2*dT + sigma1*A1/(E2*A2))*L2
        delta2 = gap - delta1
    """,
    "impact/find-weight": """
        W = sigma*A*delta/(2*(h + delta))
        W = sigma**2*A*L/(2*E*(h + delta))
    """,
    "impact/lever": """
        N = factor*W*c/a
        sigma = N/A
        sigma = factor*W*c/(a*A)
    """,
    "impact/rubber-pad": "",
    "impact/stepped-post": "sigma_max = -factor*W/min(A1, A2)",
    "limit/collapse-load": """
        kt :: E*A1*(a1/c)**2/L
        delta_y :: sigma_y*L*c/(E*a2)
        delta_L = delta_y + (P_L - P_Y)/kt
    """,
    "limit/past-collapse": """
        sigma_res = sigma_y - P*L2/(A*(L1 + L2))
        delta_res = s - P*L1*L2/(E*A*(L1 + L2))
    """,
    "misfit/prestressed-concrete": """
        sigma_c = -sigma_s/area_ratio
        sigma_c = (sigma_s - sigma0)/n
    """,
    "misfit/short-middle-bar": """
        sigma_out = -sigma_mid/2
        sigma_out = sigma_mid - E*s/L
    """,
    "misfit/short-rod": """
        sigma2 = sigma1*A1*a1/(A2*a2)
        sigma2 = E2*(s/L - sigma1/E1)*a2/a1
    """,
    "misfit/short-wires": """
        N2 = (P*c - N1*a1)/a2
        N2 = (N1 - E*A*s1/L)*a2/a1 + E*A*s2/L
    """,
    "residual/fixed-bar": "r1, r2, A1, A2, sy1, sy2, k1, k2 :: 1, -1, A, A, sigma_y, sigma_y, E*A/L1, E*A/L2"
    + _RESIDUAL,
    "residual/heated-bar": """
        sigma2 = sigma1*A1/A2
        delta = (alpha*dT + sigma1/E)*L1 if A1 > A2 else -(alpha*dT + sigma2/E)*L2
        sigma2_res = sigma2 + E*alpha*dT*(L1 + L2)/(L1/A1 + L2/A2)/A2
    """,
    "residual/rigid-bar": "r1, r2, A1, A2, sy1, sy2 :: a1/a2, 1, b*t, b*t, sigma_y, sigma_y\n"
    "k1, k2 :: E*A1/L1, E*A2/L2" + _RESIDUAL,
    "residual/rod-in-tube": "r1, r2, sy1, sy2, k1, k2 :: 1, 1, sigma_y1, sigma_y2, E1*A1/L, E2*A2/L"
    + _RESIDUAL,
    "rigid-bar/allowable-load": """
        N2 = E*A2*((N1/(E*A1) + alpha*dT)*a2/a1 - alpha*dT)
        P_allow = (N1*a1 + N2*a2)/c
    """,
    "rigid-bar/cooled-rod": "free2 :: 0" + _HEATED_LEVER,
    "rigid-bar/find-temperature": """
        dT = (sigma2*L2/(E2*a2) - sigma1*L1/(E1*a1))/(alpha1*L1/a1 - alpha2*L2/a2)
    """,
    "rigid-bar/heat-and-load": """
        sigma2 = (P*c - sigma1*A1*a1)/(A2*a2)
        sigma2 = E2*((sigma1/E1 + alpha1*dT1)*L1*a2/(a1*L2) - alpha2*dT2)
        delta1 = (sigma1/E1 + alpha1*dT1)*L1
        delta2 = (sigma2/E2 + alpha2*dT2)*L2
        delta2 = delta1*a2/a1
    """,
    "rigid-bar/heated-post": """
        sigma2 = -sigma1*d1**2*a1/(d2**2*a2)
        sigma2 = E2*(sigma1/E1 + alpha1*(T1 - T0))*L1*a2/(a1*L2)
    """,
    "rigid-bar/opposed-links": """
        N2 = (N1*a1 - P*c)/a2
        N2 = -N1*L1*a2/(L2*a1)
        delta = N1*L1*c/(E*b*t*a1)
        delta = -N2*L2*c/(E*b*t*a2)
    """,
    "rigid-bar/pinned-two-rods": """
        sigma2 = (P*c - sigma1*A1*a1)/(A2*a2)
        sigma2 = sigma1*E2*L1*a2/(E1*L2*a1)
        delta = sigma1*L1*c/(E1*a1)
        delta = sigma2*L2*c/(E2*a2)
        delta = (sigma1**2*A1*L1/E1 + sigma2**2*A2*L2/E2)/P
    """,
    "rigid-bar/rod-and-spring": """
        N_rod = (P*c - N_spring*a1)/a2
        N_rod = N_spring*a2*E*A/(k*a1*L)
        delta = N_rod*L/(E*A)
        delta = N_spring*a2/(k*a1)
    """,
    "rigid-bar/stay-level": """
        k2 = P*c/(span*delta)
        k2 = P/delta - k1
        EA2 = k2*L
    """,
    "rigid-bar/three-hangers": """
        f1, f2, f3 :: L1/(E1*A), L2/(E2*A), L3/(E1*A)
        N2 = (P*(a3 - c) - N1*a3)/(a3 - a2)
        N3 = P - N1 - N2
        N3 = (P*c - N2*a2)/a3
        N3 = (N1*f1 + (N2*f2 - N1*f1)*a3/a2)/f3
        theta = (N3*f3 - N1*f1)/a3
        theta = (N2*f2 - N1*f1)/a2
    """,
    "rigid-bar/three-wires": """
        N3 = W + P - N2
        N3 = (W*a + P*(2*a + b) - N2*a)/(2*a)
        delta = (N3 + (N3 - N2)*b/a)*L/(E*circle(d))
    """,
    "rigid-bar/triangular-frame": """
        N2 = (P*c - N1*a1)/a2
        N2 = N1*a2/a1
        N1_hot = N1 + key.N1_hot - key.N1
        N2_hot = N2 + key.N2_hot - key.N2
        N2_hot = (P*c - N1_hot*a1)/a2
        N2_hot = N2 - (N1_hot - N1)*a1/a2
        dT_more = dT*N2_hot/(N2 - N2_hot)
        dT_more = dT*N2_hot/(key.N2 - key.N2_hot)
    """,
    "rigid-bar/two-hangers": """
        sigma2 = (P - sigma1*A1)/A2
        sigma2 = sigma1*A1*c/((span - c)*A2)
        theta = (sigma2/E2 - sigma1/E1)*L/span
    """,
    "rigid-bar/two-temperatures": "free2 :: alpha2*dT2*L2" + _HEATED_LEVER,
    "rigid-bar/wire-goes-slack": "dT = sigma1/(E1*(alpha2 - alpha1))",
    "thermal/bolt-shear": "dT_drop = N/(E*circle(d)*alpha)",
    "thermal/bonded-bars": """
        sigma2 = -sigma1*A1/A2
        sigma2 = E2*(sigma1/E1 + (alpha1 - alpha2)*dT)
        delta = (sigma1/E1 + alpha1*dT)*L
        delta = (sigma2/E2 + alpha2*dT)*L
    """,
    "thermal/bonded-sleeve": """
        delta_sleeve = (sigma2/E2 + alpha2*dT)*L2
        delta_sleeve = (alpha1*dT - sigma2*circle(d_out, d)/(E1*circle(d)))*L2
        delta = delta_sleeve + alpha1*dT*(L1 - L2)
    """,
    "thermal/pinned-strips": "tau = abs(N2)/(2*circle(d_pin))",
    "thermal/prestressed-wire": """
        T_slack = T1 + sigma/(E*alpha)
        T_slack = T0 + sigma0*(T1 - T0)/(sigma0 - sigma)
    """,
    "thermal/stepped-bar": "sigma_max = N/min(A1, A2)",
    "thermal/two-material-bar": """
        sigma1 = N/circle(d1)
        sigma2 = N/circle(d2)
        sigma2 = sigma1*(d1/d2)**2
        delta = (alpha1*dT + N/(E1*circle(d1)))*L1
        delta = -(alpha2*dT + N/(E2*circle(d2)))*L2
        delta = (alpha1*dT + sigma1/E1)*L1
        delta = -(alpha2*dT + sigma2/E2)*L2
    """,
    "thermal/uneven-heating": "sigma = -E*delta_free/L",
    "truss/rhombus-strut": """
        delta_strut = N*L/(E*circle(d))
        delta = -delta_strut*L/sqrt(4*side**2 - L**2)
        delta = N*delta_strut/P
        delta = N**2*L/(E*circle(d)*P)
    """,
    # The two inclined bars act as one of twice the area.
    "truss/three-bar-yield": "r1, r2, A1, A2, sy1, sy2 :: cos(theta), 1, 2*A, A, sigma_y, sigma_y\n"
    "k1, k2 :: E*A1*cos(theta)/L, E*A/L" + _RESIDUAL,
    "truss/two-bar-bracket": """
        h :: sqrt(L1**2 - L2**2)
        sigma2 = -sigma1*L2/L1
        sigma2 = -sqrt(sigma1**2 - (P/A)**2)
        delta_h = -sigma2*L2/E
        delta_v = (sigma1*L1**2 - sigma2*L2**2)/(E*h)
        delta_v = (sigma1*L1**2/E + delta_h*L2)/h
        delta_v = (sigma1**2*L1 + sigma2**2*L2)*A/(E*P)
    """,
}


def routes_of(template_id, givens):
    """The keys by hand, and each route as (text, target, sources, a function of the student's values)."""
    keys = HAND_SOLUTIONS[template_id](**givens)
    names = {**vars(math), "circle": circle, **givens, "key": SimpleNamespace(**keys)}
    routes = []
    for line in filter(None, map(str.strip, ROUTES[template_id].splitlines())):
        if "::" in line:
            exec(line.replace("::", "="), names)
            continue
        target, formula = line.split(" = ", 1)
        sources = [name for name in keys if re.search(rf"(?<![\w.]){name}\b", formula)]
        code = compile(formula, template_id, "eval")
        if eval(code, names, keys) is None:
            continue
        routes.append((line, target, sources, lambda own, code=code: eval(code, names, {**keys, **own})))
    return keys, routes
