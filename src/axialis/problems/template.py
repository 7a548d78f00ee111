"""A template: it draws fair variants, and solves givens of the user's own."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from axialis.errors import AxialisError, suggestion
from axialis.mechanics import Unsolvable
from axialis.problems.asking import ask_choice, ask_for_work, lettered, with_meaning
from axialis.problems.format.definition import Definition
from axialis.problems.format.materials import name_for
from axialis.problems.format.questions import ChoiceQuestion, HandQuestion
from axialis.problems.format.statement import Wording
from axialis.problems.frozen import FrozenMap
from axialis.problems.mistakes.distractors import numeric_options
from axialis.problems.mistakes.wrong_answers import wrong_answers
from axialis.problems.parts import Answer, AskedPart, Kind, Option
from axialis.problems.sampling.attempts import DEFAULT_TOLERANCE, Accept, Outcome, attempts, reporting_delays
from axialis.problems.sampling.candidates import Rejected, Sample
from axialis.problems.sampling.chance import Chance
from axialis.problems.sampling.fairness import FairDraw
from axialis.problems.sampling.own_givens import Pin, pinned, read_values
from axialis.problems.solving.analysis import analyse
from axialis.problems.solving.scales import keys_and_scales
from axialis.problems.variant import Mistake, Variant
from axialis.units import Quantity, System, parse_system

MAX_ATTEMPTS = 3000


@dataclass(frozen=True)
class Template:
    definition: Definition = field(repr=False)
    _parts: tuple[str, ...] | None = field(default=None, repr=False)
    _tolerances: Mapping[str, float] = field(default=FrozenMap({}), repr=False)
    _as_choices: frozenset[str] = field(default=frozenset(), repr=False)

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
        return self._parts or tuple(self.definition.parts)

    @property
    def asks_a_number(self) -> bool:
        return any(name in self.definition.questions for name in self.parts)

    def adapt(
        self,
        parts: Sequence[str] | None = None,
        givens: Mapping[str, Pin] | None = None,
        tolerances: Mapping[str, float] | None = None,
        as_choices: Sequence[str] = (),
    ) -> "Template":
        """The template as one exam uses it: some parts only, givens pinned, or numbers asked as choices."""
        for name in (*(parts or ()), *(tolerances or ()), *as_choices):
            if name not in self.definition.parts:
                raise AxialisError(
                    f"{self.id} has no part '{name}'.{suggestion(name, self.definition.parts)}"
                )
        if parts is not None and not parts:
            raise AxialisError(f"At least one part of {self.id} must be kept.")
        return replace(
            self,
            definition=pinned(self.definition, givens) if givens else self.definition,
            _parts=tuple(name for name in self.definition.parts if name in (parts or self.parts)),
            _tolerances=FrozenMap({**self._tolerances, **(tolerances or {})}),
            _as_choices=self._as_choices.union(as_choices),
        )

    def draw(
        self, seed: int = 0, units: str = "si", *, accept: Accept | None = None, shuffle: int | None = None
    ) -> Variant:
        """A fair variant; the same seed always gives the same one.

        `accept` may refuse givens unsolved. `shuffle` orders the options of choices in place of the seed.
        """
        system, rejections = parse_system(units), Counter[str]()
        for outcome in islice(self.attempts(seed, system, accept), MAX_ATTEMPTS):
            if isinstance(outcome, Rejected):
                rejections[str(outcome)] += 1
            elif outcome:
                return self.variant_of(*outcome, system, seed, seed if shuffle is None else shuffle)
        if not rejections:
            raise AxialisError(f"{self.id} has no further variants in {system.upper()} units.")
        reason, times = rejections.most_common(1)[0]
        raise AxialisError(
            f"{self.id}: no fair draw was found in {system.upper()} units in {rejections.total():,} tries. "
            f"Most of them ({times / rejections.total():.0%}) were rejected by {reason.rstrip('.')}. "
            "Change the ranges of the givens, or that condition."
        )

    def attempts(self, seed: int, system: System, accept: Accept | None = None) -> Iterator[Outcome]:
        """Draw after draw: a fair one, the reason why it is not, or None if `accept` refuses it."""
        tolerances = {name: self._tolerances.get(name, DEFAULT_TOLERANCE) for name in self.parts}
        return reporting_delays(self.id, attempts(self.definition, seed, system, tolerances, accept))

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
        return self.variant_of(Sample(values, materials, {}, {}), FairDraw(analysis, mistakes), system)

    def variant_of(
        self,
        sample: Sample,
        solved: FairDraw,
        system: System,
        seed: int | None = None,
        shuffle: int | None = None,
    ) -> Variant:
        """The variant that an outcome of `attempts` stands for. `shuffle` orders its options."""
        definition, givens, analysis = self.definition, sample.givens, solved.analysis
        wording = Wording(definition, givens, sample.material_names, sample.grades)
        keys = {name: key for name, key in keys_and_scales(analysis).items() if name in self.parts}
        answers = {}
        for name, (key, scale) in keys.items():
            question = definition.questions[name]
            unit, ask = question.units[system], wording.fill(question.ask)
            quantity = Quantity.from_si(key, unit)
            answer = Answer(ask, definition.symbols[name], quantity, scale / unit.factor, question.signed)
            answers[name] = with_meaning(answer, definition, name, givens)

        def in_box_units(values: Mapping[str, float]) -> FrozenMap[float]:
            return FrozenMap({name: answers[name].key.unit.from_si(si) for name, si in values.items()})

        anticipated = tuple(
            Mistake(each.mistake, each.feedback, in_box_units(each.values)) for each in solved.mistakes
        )
        parts = {}
        for name in self.parts:
            asked, chance = definition.parts[name], Chance("options", shuffle, system, self.id, name)
            if isinstance(asked, ChoiceQuestion):
                parts[name] = ask_choice(analysis, name, asked, wording, None if shuffle is None else chance)
            elif isinstance(asked, HandQuestion):
                parts[name] = ask_for_work(asked, wording)
            else:
                parts[name] = AskedPart.for_number(answers[name])
                if name in self._as_choices:
                    options = self._options_for(name, answers[name], anticipated, chance)
                    parts[name] = replace(parts[name], kind=Kind.CHOICE, options=options)
        variant = Variant(
            definition=definition,
            template=self.id,
            title=self.title,
            units=system,
            seed=seed,
            givens=FrozenMap(givens),
            materials=FrozenMap(sample.material_names),
            statement=wording.statement(answer.key.unit for answer in answers.values()),
            parts=FrozenMap(parts),
            mistakes=anticipated,
            grades=FrozenMap(wording.named_grades),
            doubts=solved.doubts,
        )
        vars(variant)["analysis"] = analysis  # fills the cached property, to save solving again
        return variant

    def _options_for(
        self, name: str, answer: Answer, mistakes: Sequence[Mistake], chance: Chance
    ) -> tuple[Option, ...]:
        mistaken = (
            Option("", "", False, each.name, each.feedback, each.values[name])
            for each in mistakes
            if name in each.values
        )
        tolerance = self._tolerances.get(name, DEFAULT_TOLERANCE)
        return lettered(numeric_options(answer, mistaken, tolerance, chance))
