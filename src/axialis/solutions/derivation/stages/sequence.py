"""Walking through the stages and their events, as the solver did."""

from collections.abc import Collection
from functools import partial
from itertools import pairwise

from axialis.markup import parse_math, parse_text
from axialis.mechanics.history import Mode
from axialis.phrases import capital
from axialis.problems.format.plan import StagePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.regime import GeneralForms, Regime
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.stages import events, loading
from axialis.solutions.derivation.stages.first_yield import explain_first_yield, explain_plastic_load
from axialis.solutions.derivation.stages.regimes import event_found_by, intervals, regimes, switches
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.structure.statics import independent_freedoms
from axialis.solutions.derivation.writing.comparisons import compare
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.section import STAGES, Section
from axialis.solutions.script.lines import Prose
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_MOST_TRIALS = 3  # in a stage; more events than that are only listed
_PRIMES = ("Primes", "Double primes", "Triple primes")


class StageSequence:
    """The load case at the end of each stage, with the trials that show its events."""

    def __init__(self, method: GeneralMethod, searches: Collection[str]) -> None:
        """Of the `searches` that the solution answers, one that finds an event takes the place of a trial."""
        self.method, self.model, self.page = method, method.model, method.page
        model = method.model
        self.cases: dict[str, LoadCase] = {}
        self.subscripts = loading.subscripts(model)
        if method.is_for_one_stage and "" not in self.subscripts.values():
            self.subscripts[model.loaded.name] = ""  # its symbols stay those of the equations
        self.announcing = {name: pair for name in searches if (pair := event_found_by(model, name))}
        self.first_yield: Expr | None = None  # the symbol of the load or temperature at which it comes
        conditions = [one for name in searches for one in model.names.definition.searches[name].until]
        self.asks_collapse = any(query.function == "collapsed" for one in conditions for query in one.queries)
        self.eventful: set[str] = set()  # the stages whose regime has been shown, and not just supposed
        self.yields_in_proportion = False  # whether that symbol is of the very thing that the stage raises
        self.has_plastic_load = False  # whether the load has been shown to be too small for a second yield
        self.words = set(self.subscripts.values())  # the subscripts that stages and what-ifs have taken
        self.stars = 0  # how many what-ifs have marked their symbols
        self.what_ifs: list[LoadCase] = []  # the cases at other values of a given
        self._trials: list[LoadCase] = []
        self._elastic_trials: dict[str, LoadCase] = {}
        self._plastic: dict[tuple[str, Interval], Expr] = {}

    def order(self, stage: str, place: int) -> tuple[int, ...]:
        """The place of a section that belongs to this stage."""
        return STAGES, list(self.model.stages).index(stage), place

    def only_section(self, order: tuple[int, ...]) -> Section:
        """Where the forces are found if there is only one load case."""
        return self.method.forces_section or self.page.section(order, self.method.solving_title)

    def case(self, stage: str) -> LoadCase:
        """At the end of the named stage, or of the last."""
        stage = stage or self.model.plan.stages[-1].name
        if stage not in self.cases:
            self.cases[stage] = self._through(self.model.stages[stage])
        return self.cases[stage]

    def _through(self, stage: StagePlan) -> LoadCase:
        model, chain = self.model, regimes(self.model, stage)
        title = loading.title(model, stage, yielding=bool(chain[-1].flowing)) or self.method.solving_title
        if len(model.stages) == 1 and len(chain) == 1:
            section = self.only_section(self.order(stage.name, 1))
        else:
            section = self.page.section(self.order(stage.name, len(chain)), title)
        self.eventful |= {stage.name} if chain[1:] else set()
        tried = len(chain) - 1 <= _MOST_TRIALS and not model.numerical
        for place, (old, new) in enumerate(pairwise(chain)):
            if not (tried and self._try(old, new, place)) and (happened := switches(model, old, new)):
                events.tell_onset(model, new, section, capital(events.described(happened)))

        decoration = Decoration(self.subscripts[stage.name])
        case = LoadCase(
            self.method, self._regime(chain[-1], section), section, decoration, lambda analysis: analysis
        )
        usual = [loading.absent(model, stage), *events.about_modes(case)]
        case.opening = self._superpose(case, chain[-1]) or usual
        if decoration.subscript in loading.NUMERALS:
            case.about_decoration = loading.about_numeral(decoration.subscript)
        if model.numerical:
            case.opening.append(
                "The equations have no short solution in symbols. Solved in numbers, they give"
            )
        return case

    def _try(self, old: Interval, new: Interval, place: int) -> bool:
        """Explains the step from one regime to the next, if a trial or a search can."""
        model, stage = self.model, self.model.stages[old.stage]
        changes = [change for change in switches(model, old, new) if change[1] != Mode.YIELDING]
        if not changes or not old.advances or not self._stands(old):
            return False
        yields = all(now == Mode.YIELDING for _, _, now in changes)
        search = next((name for name, (_, after) in self.announcing.items() if after == new), None)
        if search and not yields:
            self._announce(search, events.described(changes))
            return True

        again = bool(old.set_before or old.flowing)
        is_driven = not stage.forces and len(stage.movements) == len(model.structure.freedoms)
        if yields and old.flowing and is_driven and stage.name in self._elastic_trials:
            return False  # every strain is imposed, so the first trial has shown this already
        section = self.page.section(self.order(stage.name, place), events.question(*changes[0], again=again))
        trial = self._trial(old, section, events.supposition(changes, dict(old.modes)))
        if not again:
            self._elastic_trials[stage.name] = trial
        if yields and not again and place == 0:
            earlier = loading.before(model, stage).name
            adopted = model.names.symbols[search] if search else None
            start = self.case(earlier) if earlier else None
            self.first_yield = explain_first_yield(trial, start, new, adopted)
            self.yields_in_proportion = start is None and loading.rising(model, stage) is not None
            if start is None and not self.asks_collapse:
                self.has_plastic_load = (
                    explain_plastic_load(trial, self.first_yield) and len(model.active) == 2
                )
            return True
        for element, _, now in changes:
            events.refute(trial, element, now)
        if yields:
            events.tell_onset(model, new, section, "This happens")
        return True

    def _trial(self, interval: Interval, section: Section, supposition: str) -> LoadCase:
        self._trials = [one for one in self._trials if not one.about_decoration]  # the rest used no marks
        count = len(self._trials) + 1
        marks, mark = (
            (_PRIMES[count - 1], "′" * count) if count <= len(_PRIMES) else ("Superscripts", f"({count})")
        )
        trial = LoadCase(
            self.method, self._regime(interval, section), section, Decoration(superscript=mark), None
        )
        trial.opening = [
            loading.absent(self.model, trial.stage),
            supposition,
            events.about_zeros(trial, "Then"),
            *self._superpose(trial, interval),
        ]
        trial.about_decoration = f"{marks} mark these trial values."
        trial.open()
        self._trials.append(trial)
        return trial

    def _stands(self, interval: Interval) -> bool:
        """Whether what is elastic in this regime can carry any load that the whole structure can."""
        elastic = GeneralForms(
            self.model, Regime(self.model.stages[interval.stage], dict(interval.modes))
        ).elastic
        working = [one for one in elastic if one.name not in self.model.idle]
        return len(independent_freedoms(self.model.structure, working)) >= len(self.model.freedoms)

    def _announce(self, search: str, happening: str) -> None:
        page, names = self.page, self.model.names
        found, given = names.symbols[search], names.symbols[names.definition.searches[search].vary]
        page.need([found], names.section)
        exceeds = "exceeds" if page.sign(given - found, page.homes[found]) > 0 else "goes beyond"
        page.homes[found].say(f"The given {page.tex(given)} {exceeds} this value, so {happening}:")
        compare(page, page.homes[found], given, found)

    def _regime(self, interval: Interval, section: Section) -> Regime:
        flowing = dict(interval.flowing)
        permanent = {
            name: partial(self._permanent, name, interval, section)
            for name in interval.set_before
            if name not in flowing
        }
        return Regime(self.model.stages[interval.stage], dict(interval.modes), flowing, permanent)

    def _permanent(self, name: str, interval: Interval, section: Section) -> Expr:
        """The plastic elongation that a member brings into this interval."""
        page, model, element = self.page, self.model, self.model.structure.elements[name]
        last = [one for one in model.outline if one.segment < interval.segment and name in dict(one.flowing)][
            -1
        ]
        if (name, last) in self._plastic:
            return self._plastic[name, last]

        def solved(analysis: Analysis) -> float:
            return history_of(analysis).segments[last.segment].end.plastic[name]

        own = f",{model.plan.members[name].subscript}" if len(model.plan.members) > 1 else ""
        label = parse_math(rf"\delta_{{p{own}}}")
        symbol = self._plastic[name, last] = page.new(page.unused(label), dim.LENGTH, Role.CHANGE_IN_LENGTH)
        told = f"{capital(element.called)} keeps its plastic elongation, the part that was not elastic:"
        page.before[symbol] = [Prose(parse_text(told))]
        if last == intervals(model, last.stage)[-1]:
            case = self.case(last.stage)
            elastic = model.laws.elongation(element, case.stage)
            page.calculate(symbol, case.own(element.elongation - elastic), section)
        else:
            page.state(symbol, solved, section)
        return symbol

    def _superpose(self, case: LoadCase, interval: Interval) -> list[str]:
        """Where everything is taken off elastically, the result is the peak minus the elastic trial."""
        model, earlier = self.model, loading.before(self.model, case.stage).name
        so_far = [
            interval,
            *(one for one in intervals(model, interval.stage) if one.segment < interval.segment),
        ]
        if not interval.set_before or any(one.flowing for one in so_far) or model.actions(case.stage):
            return []
        peak, trial = self.case(earlier), self._elastic_trials.get(earlier)
        first, *_ = intervals(model, earlier)
        if trial is None and not (first.flowing or first.set_before) and first.advances:
            regime = self._regime(first, case.section)
            marks, decoration = "Primes mark", Decoration(superscript="′")
            if self._trials or case.decoration.superscript:  # the primes are taken
                marks, decoration = "The subscript el marks", Decoration("el")
            trial = LoadCase(self.method, regime, case.section, decoration, None)
            self._elastic_trials[earlier] = trial
            trial.about_decoration = f"{marks} the elastic values."
        if not trial or any(one.is_gap for one in case.elastic):
            return []
        if not peak.regime.loose == trial.regime.loose == case.regime.loose:
            return []
        case.superposed = peak, trial
        primed = " (primed)" * (trial.used and trial.decoration.superscript == "′")
        return [
            f"Assume that {loading.process(model, case.stage)} is elastic. It is then the same as applying",
            f"{loading.cause(model, case.stage)} in reverse, so subtract the elastic{primed} values",
            "from those at the peak.",
        ]
