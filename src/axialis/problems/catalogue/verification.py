"""Stress-testing a template on many draws."""

import math
from collections import Counter
from dataclasses import dataclass, field

from axialis.errors import AxialisError
from axialis.markup import parse_text
from axialis.problems.format.materials import MATERIALS
from axialis.problems.sampling.candidates import Rejected
from axialis.problems.sampling.clear_choices import check_unstated_sizes
from axialis.problems.solving.analysis import Analysis
from axialis.problems.solving.consistency import check_consistency
from axialis.problems.template import MAX_ATTEMPTS, Template
from axialis.problems.variant import Variant
from axialis.units import Quantity, System

# With this many fair draws in MAX_ATTEMPTS, fewer than one student in 20,000 would get none.
_ENOUGH_FAIR_DRAWS = 10


@dataclass
class Verdict:
    """How a template fared in one unit system."""

    template: str
    units: System
    tried: int = 0
    accepted: int = 0
    rejections: Counter[str] = field(default_factory=Counter)
    ranges: dict[str, tuple[Quantity, Quantity]] = field(default_factory=dict)
    worst_sensitivity: float = 0.0
    mistakes: set[str] = field(default_factory=set)
    right_options: dict[str, Counter[str]] = field(default_factory=dict)  # how often each is the key
    doubts: Counter[str] = field(default_factory=Counter)  # of the accepted draws
    failure: str = ""
    _seen: set[tuple[float, ...]] = field(default_factory=set)
    _inverse_chances: float = 0.0

    @property
    def distinct(self) -> int:
        """An estimate of how many fair sets of givens there are: each that was drawn stands for as many
        as the inverse of its chance (the Horvitz–Thompson estimator)."""
        return max(len(self._seen), round(self._inverse_chances / self.tried))

    def count(self, variant: Variant, sensitivity: float) -> None:
        """Takes in one accepted draw."""
        self.accepted += 1
        self.doubts.update(variant.doubts)
        self._seen.add(tuple(given.value for given in variant.givens.values()))
        self._inverse_chances += _inverse_chance(variant.analysis, variant.units)
        self.worst_sensitivity = max(self.worst_sensitivity, sensitivity)
        self.mistakes.update(mistake.name for mistake in variant.mistakes)
        for name, part in variant.parts.items():
            if part.right_option:
                self.right_options.setdefault(name, Counter())[part.right_option.name] += 1
        for name, answer in variant.answers.items():
            keys = sorted((answer.key, *self.ranges.get(name, ())), key=lambda key: key.value)
            self.ranges[name] = (keys[0], keys[-1])


def verify(template: Template, system: System, draws: int) -> Verdict:
    """Try `draws` draws, or more if it takes more to find a few fair ones."""
    verdict = Verdict(template.id, system)
    for outcome in template.attempts(0, system):
        verdict.tried += 1
        if isinstance(outcome, Rejected):
            verdict.rejections[str(outcome)] += 1
        elif outcome:
            variant = template.variant_of(*outcome, system, seed=0, shuffle=0)
            verdict.count(variant, outcome[1].sensitivity)
            try:
                _check(variant)
            except AxialisError as error:
                givens = ", ".join(f"{name} = {given.text()}" for name, given in variant.givens.items())
                verdict.failure = f"{error} The givens were {givens}."
                break
        if verdict.tried >= draws and verdict.accepted >= _ENOUGH_FAIR_DRAWS:
            break
        if verdict.tried >= MAX_ATTEMPTS and verdict.accepted < _ENOUGH_FAIR_DRAWS:
            break
    if not verdict.failure and verdict.accepted < _ENOUGH_FAIR_DRAWS:
        reason = verdict.rejections.most_common(1)[0][0]
        verdict.failure = f"Too few draws are fair. Most are rejected by {reason.rstrip('.')}."
    return verdict


def _check(variant: Variant) -> None:
    check_consistency(variant.analysis)
    parse_text(variant.statement)
    for name, part in variant.parts.items():
        for text in (part.prompt, part.model, *(option.text for option in part.options)):
            parse_text(text)
        if len({option.text for option in part.options}) < len(part.options):
            raise AxialisError(f"Two options of {name} read the same.")
    check_unstated_sizes(variant.analysis, variant.parts)
    keys = {name: answer.key.si for name, answer in variant.answers.items()}
    for link in variant.links:
        answer = variant.answers[link.target]
        if not abs(link.follow(keys) - answer.key.si) <= 1e-6 * answer.scale * answer.key.unit.factor:
            raise AxialisError(f"{link.target} does not follow from {', '.join(link.sources)}.")


def _inverse_chance(analysis: Analysis, system: System) -> float:
    definition, counts = analysis.definition, []
    for given in definition.givens.values():
        if source := given.sources.get(system):
            counts.append(float(max(1, source.choices(analysis) - (given.excluded is not None))))
    for choice in definition.materials.values():
        alike = sum(
            all(MATERIALS[key].value(of, system).si == analysis[name] for of, name in choice.supplies.items())
            for key in choice.one_of
        )
        counts.append(len(choice.one_of) / alike if alike else 1.0)
    return math.prod(counts)
