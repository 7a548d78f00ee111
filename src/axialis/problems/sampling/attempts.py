"""Draw after draw from one seed, each of them judged."""

import logging
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from itertools import count

from axialis.problems.format.definition import Definition
from axialis.problems.sampling.candidates import Rejected, Sample, Unanswerable, draw_sample
from axialis.problems.sampling.chance import Chance
from axialis.problems.sampling.coincidences import Coincidence
from axialis.problems.sampling.doubts import Doubt
from axialis.problems.sampling.fairness import FairDraw, judge
from axialis.units import Quantity, System

DEFAULT_TOLERANCE = 0.02
# A generous tolerance can hide a mistake in every draw. Past this many, rule 4 uses the default instead.
_ATTEMPTS_AT_OWN_TOLERANCE = 200
# After so many misses in a row, a draw that only raises a doubt is better than none.
_MISSES_WHILE_STRICT = 300
# Two values that are this often alike are so by nature, or because givens are pinned.
_MOST_COINCIDENCES = 5
# A search that fails is slow, so after this many in a row the template is taken to have no answer.
_FAILED_SEARCHES = 300
_SILENT_SECONDS = 3.0

Accept = Callable[[Mapping[str, Quantity]], bool]
# A fair draw, the reason why it is not, or None if it was not wanted.
Outcome = tuple[Sample, FairDraw] | Rejected | None


def attempts(
    definition: Definition, seed: int, system: System, tolerances: Mapping[str, float], accept: Accept | None
) -> Iterator[Outcome]:
    """Ends only if searches fail draw after draw. `accept` may refuse givens before they are solved."""
    chance, doubted = Chance(seed, system), list[Sample]()
    misses = failed_searches = coincidences = 0
    # Format 1 knew no doubts, and each of its seeds must go on giving the variant that it gave.
    strict = definition.format > 1 or bool(definition.prefer)

    def verdict(sample: Sample) -> Outcome:
        distinct_in = system if strict and coincidences < _MOST_COINCIDENCES else None
        try:
            return sample, judge(definition, sample, tolerances, strict=strict, distinct_in=distinct_in)
        except Rejected as rejection:
            return rejection

    for attempt in count():
        if attempt == _ATTEMPTS_AT_OWN_TOLERANCE:
            tolerances = {name: min(share, DEFAULT_TOLERANCE) for name, share in tolerances.items()}
        if strict and misses == _MISSES_WHILE_STRICT:
            strict = False
            yield from (outcome for outcome in map(verdict, doubted) if isinstance(outcome, tuple))
        try:
            sample = draw_sample(definition, chance, system)
        except Rejected as rejection:
            outcome: Outcome = rejection
        else:
            outcome = verdict(sample) if accept is None or accept(sample.givens) else None
            if isinstance(outcome, Doubt):
                doubted.append(sample)
            coincidences += isinstance(outcome, Coincidence)
            if outcome:
                failed_searches = failed_searches + 1 if isinstance(outcome, Unanswerable) else 0
        misses += 1
        if isinstance(outcome, tuple):
            misses, coincidences, doubted = 0, 0, []
        yield outcome
        if failed_searches == _FAILED_SEARCHES:
            return


def reporting_delays(template: str, outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
    """Says every few seconds why no fair draw has come, so that the author can stop and mend it."""
    reasons, last_word = Counter[str](), time.monotonic()
    for outcome in outcomes:
        if isinstance(outcome, Rejected):
            reasons[outcome.reason] += 1
            if time.monotonic() - last_word > _SILENT_SECONDS and reasons.total() > 10:
                logging.getLogger("axialis").warning(
                    "%s: still looking for a fair draw after %d tries. Most fail on this: %s.",
                    template,
                    reasons.total(),
                    reasons.most_common(1)[0][0].rstrip("."),
                )
                last_word = time.monotonic()
        yield outcome
        if isinstance(outcome, tuple):
            reasons, last_word = Counter(), time.monotonic()
