"""Showing that an event happens: suppose that it does not, and find the supposition broken."""

from collections.abc import Mapping, Sequence

from axialis.figures.notation import point_symbol
from axialis.markup import parse_text, to_tex
from axialis.mechanics.history import Mode
from axialis.phrases import capital, listed
from axialis.problems.variant import Variant
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.comparisons import compare, magnitude
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.lines import Prose, Remark
from axialis.units import Quantity

_EQUALS = "\xa0=\xa0"
Switch = tuple[Element, Mode, Mode]  # from the first mode to the second

# For each kind of one-way element, the words for coming into play and for dropping out of it.
_HAPPENS = {
    "gap": ("closes", "reopens"),
    "tension": ("goes taut", "goes slack"),
    "compression": ("comes into contact", "loses contact"),
}
_IS = {
    "gap": ("closed", "open"),
    "tension": ("taut", "slack"),
    "compression": ("in contact", "out of contact"),
}
_QUESTIONS = {
    "gap": ("Does the gap close?", "Does the gap reopen?"),
    "tension": ("Is the slack taken up?", "Does a {} go slack?"),
    "compression": ("Is contact made?", "Is contact lost?"),
}


def _kind(element: Element) -> str:
    return (element.member.only or "compression") if element.member else "gap"


def condition(element: Element, mode: Mode) -> str:
    """'open', 'taut'."""
    return _IS[_kind(element)][mode == Mode.LOOSE]


def described(switches: Sequence[Switch]) -> str:
    """'the gap closes and rod AB yields'."""

    def verb(element: Element, old: Mode, new: Mode) -> str:
        if Mode.LOOSE in (old, new):
            return _HAPPENS[_kind(element)][new == Mode.LOOSE]
        return "yields" if new == Mode.YIELDING else "stops yielding"

    return listed([f"{switch[0].called} {verb(*switch)}" for switch in switches])


def question(element: Element, old: Mode, new: Mode, *, again: bool = False) -> str:
    """The title of the step that tests for this event."""
    if new == Mode.YIELDING:
        return "Is there more yielding?" if again else "First yield"
    return _QUESTIONS[_kind(element)][old != Mode.LOOSE].format(element.member and element.member.kind)


def about_modes(case: LoadCase) -> list[str]:
    """Sentences on what is slack, open or yielding, and on the forces that are therefore zero."""
    model, regime = case.model, case.regime
    clauses = [
        f"{one.called} is {condition(one, Mode.LOOSE)}"
        if one.member or one.is_gap
        else f"nothing holds ${point_symbol(one.ends[0])}$ now"
        for one in model.structure.elements.values()
        if regime.is_(one, Mode.LOOSE)
    ]
    loose = capital(listed(list(dict.fromkeys(clauses))))
    sentences = [about_zeros(case, f"{loose}, so") or f"{loose}." if clauses else about_zeros(case, "Here")]
    if flowing := [model.structure.elements[name].called for name in regime.flowing]:
        told = "have yielded, so they carry" if flowing[1:] else "has yielded, so it carries"
        sentences.append(f"{capital(listed_members(flowing))} {told} the yield stress.")
    return sentences


def supposition(switches: Sequence[Switch], modes: Mapping[str, Mode]) -> str:
    """The sentence which supposes that these switches do not happen."""
    kept = [
        f"{one.called} stays {condition(one, old)}" for one, old, new in switches if Mode.LOOSE in (old, new)
    ]
    if any(new == Mode.YIELDING for _, _, new in switches):
        kept.append("nothing else yields" if Mode.YIELDING in modes.values() else "nothing yields")
    return f"Suppose first that {listed(kept)}."


def about_zeros(case: LoadCase, opening: str = "So") -> str:
    """'So N₂ = 0.', of the forces that the first equations hold but this case does not."""
    model, hidden = case.model, case.method.hidden_forces()
    zeros = [one for one in model.active if one.name in case.unloaded and one not in hidden]
    labels = [model.page.variables[one.force].label for one in zeros]
    symbols = [f"${to_tex(case.decoration(one) if case.regime.varied else one)}$" for one in labels]
    return f"{opening} {_EQUALS.join([*symbols, '0'])}." if zeros and model.actions(case.stage) else ""


def refute(trial: LoadCase, element: Element, new: Mode) -> None:
    """Shows from the trial that the element must change to this mode."""
    page, section, old = trial.page, trial.section, trial.regime.modes[element.name]
    if old == Mode.LOOSE:
        movement, taken, play = trial.closing(element)
        taken = trial.without_drift(trial.own(taken))
        sign = compare(page, section, taken, trial.own(play), called=movement)
        if broken := sign == 1:
            room = "the gap" if element.is_gap else "the play"
            section.lines.insert(-1, Prose(parse_text(f"The movement would then exceed {room}:")))
        reason = "That is impossible"
    elif new == Mode.LOOSE:
        pushes = _kind(element) == "compression"
        broken = compare(page, section, trial.force(element), 0) == (1 if pushes else -1)
        reason = "A contact cannot pull" if element.is_gap else f"It cannot {'pull' if pushes else 'push'}"
    else:
        stress = magnitude(page, trial.result("stress", element.name))
        broken = compare(page, section, stress, trial.laws.yield_stress(element)) == 1
        reason = "That is beyond the yield stress"
    outcome = described([(element, old, new)])
    section.say(f"{reason}, so {outcome}." if broken else f"In fact {outcome}.")


def tell_onset(model: Model, interval: Interval, section: Section, what: str) -> None:
    """A sentence on how far through its stage the event at the start of this interval comes."""
    stage = model.stages[interval.stage]
    rising, falling = loading.rising(model, stage), loading.falling(model, stage)
    name = next((name for name, symbol in model.names.symbols.items() if symbol in (rising, falling)), "")
    symbol = model.page.tex(model.names.symbols[name]) if name else ""
    is_rising = rising is not None

    def write(variant: Variant) -> str:
        share = history_of(variant.analysis).segments[interval.segment].start.progress
        if share == 0:
            return f"{what} from the start."
        if given := variant.givens.get(name):
            value = Quantity(given.value * (share if is_rising else 1 - share), given.unit).markup(4)
            return f"{what} when {symbol} {'has reached' if is_rising else 'is back to'} {value}."
        return f"{what} {100 * share:.3g}\xa0% of the way through this stage."

    section.lines.append(Remark(write))
