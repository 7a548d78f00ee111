"use strict";
// Follow-through on the offline page: grading/follow_through.py, function for function. Its constants arrive in
// `shared.carrying`, and that file says what each is for.

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  extreme: (...values) => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
};

function evaluate(tree, values) {
  if (typeof tree === "number") return tree;
  if (typeof tree === "string") return values.get(tree);
  const [operation, ...operands] = tree;
  const value = (OPERATIONS[operation] ?? Math[operation])(...operands.map((each) => evaluate(each, values)));
  return Number.isFinite(value) ? value : NaN;
}

// Half a unit in the number's last figure. Fewer than three figures are taken to end in zeros.
function roundingOf(number) {
  let figures = 3;
  while (figures < 16 && Number(number.toPrecision(figures)) !== number) figures += 1;
  return number ? 0.5 * 10 ** (Number(number.toExponential(6).split("e")[1]) + 1 - figures) : 0;
}

// `written` maps a part's name to {value, number, rounding}, as `Written` does. Returns follows(part, value).
function working(table, written, { carrying, edge }) {
  const parts = new Map(table.map((part) => [part.name, part]));
  const numbered = table.filter((part) => part.links);
  const within = (value, centre, band) => Math.abs(value - centre) <= band * edge;
  const near = (a, b, share) => Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
  const toSI = (part, value) => value * part.toSI[0] + part.toSI[1];
  const remembered = (work) => {
    const known = new Map();
    return (part) => known.get(part) ?? known.set(part, work(part)).get(part);
  };

  function follows(part, value) {
    const fitsSome = (way) => way(part).some((carried) => fits(part, value, carried));
    return [consequencesFor, byLongRoutes].some(fitsSome) && !isFiller(part, value);
  }

  function fits(part, value, carried) {
    const [factor, offset] = part.toSI;
    let followed = (carried.value - offset) / factor;
    if (!part.reading && Math.abs(followed) < carrying.same * part.scale) followed = 0;
    const size = part.reading ? Math.max(part.scale, Math.abs(followed - part.key)) : Math.abs(followed);
    const slack = Math.min(carried.slack / factor, carrying.mostSlack * part.tolerance * Math.max(size, part.scale));
    const reach = Math.min(carrying.reach * Math.abs(followed - part.key), carried.reach / factor);
    const closely = carried.close ? carrying.close * size + written.get(part.name).rounding : Infinity;
    return within(value, followed, Math.min(Math.min(part.tolerance * size, closely) + slack, reach));
  }

  function isIdle(number) {
    const figures = Math.abs(number).toExponential(9).split("e")[0].replace(".", "").replace(/0+$/, "");
    return new RegExp(`^(?:${carrying.idle})$`).test(figures);
  }

  function isARun(numbers) {
    if (numbers.length < 3 || !isIdle(numbers[0]) || numbers.includes(0)) return false;
    return [(a, b) => b - a, (a, b) => b / a].some((change) => {
      const changes = numbers.slice(1).map((each, n) => Number(change(numbers[n], each).toPrecision(6)));
      return new Set(changes).size === 1 && isIdle(changes[0]);
    });
  }

  function isFiller(part, value) {
    if (isARun([...written.values()].map((each) => each.number))) return true;
    const alike = table.filter((each) => written.has(each.name) && near(written.get(each.name).value, value, carrying.close));
    if (alike.length < 2 || !value) return false;
    const idle = alike.every((each) => isIdle(written.get(each.name).number));
    const alone = alike.length === written.size;
    const agree = alike.every((other) => within(other.key, part.key, part.tolerance * part.scale));
    if (agree || (alike.length === 2 && numbered.length > 2)) return idle && alone;
    return idle || (alone && alike.length > 2) || !alike.some((each) => isKnownSlip(each, value));
  }

  function isKnownSlip(part, value) {
    const slipped = carrying.unitSlips.flatMap((factor) => [part.key * factor, part.key / factor]);
    return [...slipped, ...part.anticipated]
      .map(Math.abs)
      .some((wrong) => within(Math.abs(value), wrong, part.tolerance * wrong));
  }

  function distinct(values, share) {
    const found = [];
    for (const each of values) {
      if (!found.some((other) => near(each.value, other.value, share))) found.push(each);
    }
    return found;
  }

  const consequencesFor = remembered((part) => {
    const { mostTried } = carrying;
    const found = part.links.flatMap((link) => follow(link, mostTried[Math.min(link.sources.length, mostTried.length) - 1]));
    return distinct(found.sort((a, b) => a.close - b.close), carrying.same);
  });

  function byLongRoutes(part) {
    const earlier = numbered.slice(0, numbered.indexOf(part));
    if (!earlier.some((each) => own(each).some((start) => isOff(each, start)))) return [];
    const off = part.longLinks.flatMap((link) => follow(link, 1)).filter((each) => isOff(part, each));
    return distinct(off, carrying.close).slice(0, carrying.mostLong).map((each) => ({ ...each, close: true }));
  }

  function isOff(part, carried) {
    return Math.abs(carried.value - toSI(part, part.key)) > 0.1 * part.tolerance * part.scale * part.toSI[0];
  }

  function follow({ sources, formula }, most) {
    let combinations = [[]];
    for (const source of sources) {
      const starts = startsFrom(parts.get(source)).slice(0, most);
      combinations = combinations.flatMap((chosen) => starts.map((start) => [...chosen, start])).slice(0, carrying.mostCombined);
    }
    return combinations.flatMap((chosen) => {
      const from = (pick) => evaluate(formula, new Map(chosen.map((start, n) => [sources[n], pick(start, n)])));
      const value = from((start) => start.value);
      if (!chosen.some((start) => start.own) || Number.isNaN(value)) return [];
      const without = chosen.some((start) => start.faint) ? from((start) => (start.faint ? 0 : start.value)) : NaN;
      const reach = Number.isNaN(without) ? Infinity : carrying.reach * Math.abs(without - value);
      const shifts = chosen.map((_, moved) => from((start, n) => start.value + (n === moved ? start.slack : 0)));
      const slack = shifts.reduce((sum, shifted) => sum + (Math.abs(shifted - value) || 0), 0);
      return [{ value, slack, own: true, reach, close: chosen.some((start) => start.close) }];
    });
  }

  const startsFrom = remembered((part) => {
    const unwritten = consequencesFor(part)
      .filter((each) => isOff(part, each) && each.reach === Infinity)
      .map((each) => ({ ...each, close: each.close || written.has(part.name) }));
    return [...own(part), { value: toSI(part, part.key), slack: 0, own: false }, ...unwritten];
  });

  const own = remembered((part) => {
    const { value, rounding } = written.get(part.name) ?? {};
    if (value === undefined || !(value || part.reading)) return [];
    const size = Math.abs(value - (part.reading ? part.key : 0)) / part.scale;
    const small = size < carrying.faint && !part.reading;
    const carried = { value: toSI(part, value), slack: rounding * part.toSI[0], own: true };
    if ((size <= carrying.absurd && !small) || isKnownSlip(part, value) || follows(part, value)) return [carried];
    return small && size >= 1 / carrying.absurd ? [{ ...carried, faint: true }] : [];
  });

  return follows;
}
