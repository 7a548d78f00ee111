"""A template: it draws fair variants, and solves givens of the user's own."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, islice

from axialis.errors import AxialisError, suggestion
from axialis.mechanics import Unsolvable
from axialis.problems.format.definition import Definition
from axialis.problems.format.materials import name_for
from axialis.problems.format.statement import Wording
from axialis.problems.frozen import FrozenMap
from axialis.problems.mistakes.wrong_answers import WrongAnswers, wrong_answers
from axialis.problems.sampling.candidates import Rejected, Sample, draw_sample
from axialis.problems.sampling.chance import Chance
from axialis.problems.sampling.fairness import FairDraw, judge
from axialis.problems.sampling.own_givens import Pin, pinned, read_values
from axialis.problems.solving.analysis import Analysis, analyse
from axialis.problems.solving.scales import keys_and_scales
from axialis.problems.variant import Answer, Mistake, Variant
from axialis.units import Quantity, System, parse_system

DEFAULT_TOLERANCE = 0.02
MAX_ATTEMPTS = 3000
# A generous tolerance can hide a mistake in every draw. Past this many, rule 4 uses the default instead.
_ATTEMPTS_AT_OWN_TOLERANCE = 200

Accept = Callable[[Mapping[str, Quantity]], bool]


@dataclass(frozen=True)
class Template:
    definition: Definition = field(repr=False)
    _parts: tuple[str, ...] | None = field(default=None, repr=False)
    _tolerances: Mapping[str, float] = field(default=FrozenMap({}), repr=False)

    def __repr__(self) -> str:
        return f"<Template {self.id}>"

    @property
    def id(self) -> str:
        return self.definition.id

    @property
    def title(self) -> str:
        return self.definition.title

    @property
    def parts(self) -> tuple[str, ...]:
        """The names of the answers that are asked, in order."""
        return self._parts or tuple(self.definition.questions)

    def adapt(
        self,
        parts: Sequence[str] | None = None,
        givens: Mapping[str, Pin] | None = None,
        tolerances: Mapping[str, float] | None = None,
    ) -> "Template":
        """The template as one exam uses it: with some parts only, and some givens pinned or narrowed."""
        for name in (*(parts or ()), *(tolerances or ())):
            if name not in self.definition.questions:
                raise AxialisError(
                    f"{self.id} has no part '{name}'.{suggestion(name, self.definition.questions)}"
                )
        if parts is not None and not parts:
            raise AxialisError(f"At least one part of {self.id} must be kept.")
        return replace(
            self,
            definition=pinned(self.definition, givens) if givens else self.definition,
            _parts=tuple(name for name in self.definition.questions if name in (parts or self.parts)),
            _tolerances=FrozenMap({**self._tolerances, **(tolerances or {})}),
        )

    def draw(self, seed: int = 0, units: str = "si", *, accept: Accept | None = None) -> Variant:
        """A fair variant; the same seed always gives the same one. `accept` may refuse givens unsolved."""
        system, rejections = parse_system(units), Counter[str]()
        for outcome in islice(self.attempts(seed, system, accept), MAX_ATTEMPTS):
            if isinstance(outcome, Rejected):
                rejections[str(outcome)] += 1
            elif outcome:
                return self.variant_of(*outcome, system, seed)
        if not rejections:
            raise AxialisError(f"{self.id} has no further variants in {system.upper()} units.")
        reason, times = rejections.most_common(1)[0]
        raise AxialisError(
            f"{self.id}: no fair draw was found in {system.upper()} units in {rejections.total():,} tries. "
            f"Most of them ({times / rejections.total():.0%}) were rejected by {reason.rstrip('.')}. "
            "Change the ranges of the givens, or that condition."
        )

    def attempts(
        self, seed: int, system: System, accept: Accept | None = None
    ) -> Iterator[tuple[Sample, FairDraw] | Rejected | None]:
        """Draw after draw: a fair one, the reason why it is not, or None if `accept` refuses it."""
        chance = Chance(seed, system)
        tolerances = {name: self._tolerances.get(name, DEFAULT_TOLERANCE) for name in self.parts}
        for attempt in count():
            if attempt == _ATTEMPTS_AT_OWN_TOLERANCE:
                tolerances = {name: min(share, DEFAULT_TOLERANCE) for name, share in tolerances.items()}
            try:
                sample = draw_sample(self.definition, chance, system)
                wanted = accept is None or accept(sample.givens)
                yield (sample, judge(self.definition, sample, tolerances)) if wanted else None
            except Rejected as rejection:
                yield rejection

    def variant_of(self, sample: Sample, fair: FairDraw, system: System, seed: int) -> Variant:
        return self._variant(fair.analysis, sample.givens, sample.material_names, fair.mistakes, system, seed)

    def solve(self, givens: Mapping[str, object], units: str = "si") -> Variant:
        """The variant with these givens, each like "25 in". The rules of a fair draw do not apply."""
        definition, system = self.definition, parse_system(units)
        values = read_values(definition, givens, system)
        try:
            analysis = analyse(definition, {name: value.si for name, value in values.items()})
        except Unsolvable as failure:
            failure.place, failure.units = self.id, system
            raise
        materials = {
            slot: name_for(
                choice.one_of, {of: values[name].si for of, name in choice.supplies.items()}, system
            )
            for slot, choice in definition.materials.items()
        }
        keys = {name: key for name, key in keys_and_scales(analysis).items() if name in self.parts}
        mistakes = [wrong for wrong in wrong_answers(analysis, keys) if wrong.values]
        return self._variant(analysis, values, materials, mistakes, system, None)

    def _variant(
        self,
        analysis: Analysis,
        givens: Mapping[str, Quantity],
        materials: Mapping[str, str],
        mistakes: Sequence[WrongAnswers],
        system: System,
        seed: int | None,
    ) -> Variant:
        definition, wording = self.definition, Wording(self.definition, givens, materials)
        keys = {name: key for name, key in keys_and_scales(analysis).items() if name in self.parts}
        answers = {}
        for name, (key, scale) in keys.items():
            question = definition.questions[name]
            unit, ask = question.units[system], wording.fill(question.ask)
            quantity = Quantity.from_si(key, unit)
            answers[name] = Answer(
                ask, definition.symbols[name], quantity, scale / unit.factor, question.signed
            )

        def in_box_units(values: Mapping[str, float]) -> FrozenMap[float]:
            return FrozenMap({name: answers[name].key.unit.from_si(si) for name, si in values.items()})

        variant = Variant(
            definition=definition,
            template=self.id,
            title=self.title,
            units=system,
            seed=seed,
            givens=FrozenMap(givens),
            materials=FrozenMap(materials),
            statement=wording.statement(),
            answers=FrozenMap(answers),
            mistakes=tuple(
                Mistake(wrong.mistake, wrong.feedback, in_box_units(wrong.values)) for wrong in mistakes
            ),
        )
        vars(variant)["analysis"] = analysis  # fills the cached property, to save solving again
        return variant
