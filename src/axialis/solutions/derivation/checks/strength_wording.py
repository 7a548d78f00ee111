"""The sentence that sets the largest stresses beside the strengths of their materials."""

import math
import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from axialis.markup import escape
from axialis.phrases import capital, listed
from axialis.problems.format.materials import Material
from axialis.solutions.derivation.writing.wording import common_noun, in_words, listed_members
from axialis.solutions.script.numbers import FIGURES, rounded
from axialis.units import Quantity, System

LARGEST = "largest"
_SEVERAL = re.compile("^an? ")  # how one of several like members is called


class Stress(NamedTuple):
    """The largest in a material."""

    written: str  # its symbol or its formula, if the page has either
    value: float
    where: tuple[str, ...]  # what its members are called
    material: Material


def about_strength(
    stresses: Sequence[Stress], covered: Sequence[str], count: int, kind: str, units: System, when: str = ""
) -> str:
    """They speak for the `covered` of `count` members. `kind` is a word such as "peak", or empty."""
    if any(math.isclose(abs(one.value), one.material.value("yield", units).si) for one in stresses):
        return ""  # the problem asks when that is reached
    unsafe = [one for one in stresses if abs(one.value) > one.material.value("yield", units).si]
    if unsafe:
        claim = _compared(unsafe, kind, units, is_named=True, is_safe=False)
        return f"The problem assumes elastic behaviour, although {claim}."
    if not stresses:
        return ""
    called = list(dict.fromkeys(covered))
    who = _all(called) if len(covered) == count and called[1:] else _each(called) or "the material"
    if all(one.material.family == "metal" for one in stresses):
        verdict = f"{who} {'remain' if called[1:] else 'remains'} elastic"
    elif len(covered) == count > 1:
        verdict = "no member is overstressed"
    else:
        verdict = f"{who} {'are' if called[1:] else 'is'} not overstressed"
    claim = _compared(stresses, kind, units, is_named=bool(called[1:]), is_safe=True)
    return f"{capital(verdict)}{when}: {claim}."


def about_limit(symbol: str, stress: Stress, others: Sequence[str], units: System) -> str:
    """The members of `stress` are at the limit that the statement sets, and the `others` are below it."""
    material, strength = stress.material, stress.material.value("yield", units)
    at, below = (f"{_each(some)} {'are' if some[1:] else 'is'}" for some in (stress.where, others))
    noun = "yield stress" if material.family == "metal" else "strength"
    return (
        f"{capital(at)} at the limit {symbol}, and {below} below it. The limit is itself below the handbook"
        f" {noun} of {strength.markup()} for {escape(material.designation)}."
    )


def is_pair(called: Sequence[str]) -> bool:
    """Whether these are just two members, neither of which stands for several."""
    return len(called) == 2 and not any(map(_SEVERAL.match, called))


def _all(called: Sequence[str]) -> str:
    """'both rods', of rod AB and rod CD."""
    return f"{'the' if called[2:] or any(map(_SEVERAL.match, called)) else 'both'} {common_noun(called)}s"


def _each(called: Sequence[str]) -> str:
    """'each outer post', of a member that is called 'an outer post'."""
    return listed_members([_SEVERAL.sub("each ", one) for one in called])


def _compared(stresses: Sequence[Stress], kind: str, units: System, *, is_named: bool, is_safe: bool) -> str:
    """'the stress, σ = 90 MPa, is below the handbook yield stress of 250 MPa for A36 steel'."""
    values = []
    for one in stresses:
        unit = one.material.value("yield", units).unit
        size, figures = rounded(unit.from_si(one.value), FIGURES)
        value = "\xa0=\xa0".join(filter(None, (one.written, Quantity(size, unit).markup(figures))))
        values.append(f"{value} in {_each(one.where)}" if is_named and one.where else value)
    limits = []
    materials = dict.fromkeys(one.material for one in stresses)
    # The statement has given each member's grade, so one strength for each stress needs no names.
    are_paired = len(materials) == len(stresses) > 1 and all(one.where for one in stresses)
    are_paired &= len({one.family == "metal" for one in materials}) == 1
    for is_metal, group in groupby(materials, lambda one: one.family == "metal"):
        each = [
            one.value("yield", units).markup() + f" for {escape(one.designation)}" * (not are_paired)
            for one in group
        ]
        nouns = ("yield stress", "yield stresses") if is_metal else ("strength", "strengths")
        if are_paired and len(set(each)) == 1:
            limits.append(f"{nouns[0]} of {each[0]} for each material")
        else:
            limits.append(f"{nouns[len(each) > 1]} of {listed(each)}{', respectively' * are_paired}")
    if any(one.value < 0 for one in stresses):
        relation = f"{'smaller' if is_safe else 'larger'} in magnitude than"
    else:
        relation = "below" if is_safe else "above"
    noun, verb = ("stresses", "are") if stresses[1:] else ("stress", "is")
    subject = " ".join(
        filter(None, ("the" if is_named or stresses[1:] or not stresses[0].where else "its", kind, noun))
    )
    if kind == LARGEST and len(materials) > 1:
        subject += f" in the {in_words(len(materials))} materials"
    return f"{subject}, {listed(values)}, {verb} {relation} the handbook {' and the '.join(limits)}"
