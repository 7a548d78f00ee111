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
  const within = (value, centre, band) => Math.abs(value - centre) <= band * edge;
  const same = (a, b) => Math.abs(a - b) <= carrying.same * Math.max(Math.abs(a), Math.abs(b));
  const toSI = (part, value) => value * part.toSI[0] + part.toSI[1];
  const remembered = (work) => {
    const known = new Map();
    return (part) => known.get(part) ?? known.set(part, work(part)).get(part);
  };

  function follows(part, value) {
    const [factor, offset] = part.toSI;
    const fits = consequencesFor(part).some((carried) => {
      let followed = (carried.value - offset) / factor;
      if (!part.reading && Math.abs(followed) < carrying.same * part.scale) followed = 0;
      const size = part.reading ? Math.max(part.scale, Math.abs(followed - part.key)) : Math.abs(followed);
      const slack = Math.min(carried.slack / factor, carrying.mostSlack * part.tolerance * Math.max(size, part.scale));
      const reach = Math.min(carrying.reach * Math.abs(followed - part.key), carried.reach / factor);
      return within(value, followed, Math.min(part.tolerance * size + slack, reach));
    });
    return fits && !isFiller(part, value);
  }

  function isIdle(number) {
    const figures = Math.abs(number).toExponential(9).split("e")[0].replace(".", "").replace(/0+$/, "");
    return new RegExp(`^(?:${carrying.idle})$`).test(figures);
  }

  function isFiller(part, value) {
    const numbers = [...written.values()].map((each) => each.number);
    if (numbers.length > 2 && isIdle(numbers[0]) && numbers.every((each, n) => same(each, (n + 1) * numbers[0]))) {
      return true;
    }
    const alike = table.filter((other) => other !== part && written.get(other.name)?.value === value);
    if (!alike.length || !value) return false;
    const idle = isIdle(written.get(part.name).number);
    if (alike.every((other) => within(other.key, part.key, part.tolerance * part.scale))) {
      return idle && alike.length + 1 >= written.size;
    }
    const everywhere = alike.length + 1 >= written.size && written.size > 2;
    return idle || everywhere || ![part, ...alike].some((each) => isKnownSlip(each, value));
  }

  function isKnownSlip(part, value) {
    const slipped = carrying.unitSlips.flatMap((factor) => [part.key * factor, part.key / factor]);
    return [...slipped, ...part.anticipated]
      .map(Math.abs)
      .some((wrong) => within(Math.abs(value), wrong, part.tolerance * wrong));
  }

  const consequencesFor = remembered((part) => {
    const found = [];
    for (const each of part.links.flatMap(follow)) {
      if (!found.some((other) => same(each.value, other.value))) found.push(each);
    }
    return found;
  });

  function follow({ sources, formula }) {
    const most = carrying.mostTried[Math.min(sources.length, carrying.mostTried.length) - 1];
    let combinations = [[]];
    for (const source of sources) {
      const starts = startsFrom(parts.get(source)).slice(0, most);
      combinations = combinations.flatMap((chosen) => starts.map((start) => [...chosen, start]));
    }
    return combinations.flatMap((chosen) => {
      const from = (pick) => evaluate(formula, new Map(chosen.map((start, n) => [sources[n], pick(start, n)])));
      const value = from((start) => start.value);
      if (!chosen.some((start) => start.own) || Number.isNaN(value)) return [];
      const without = chosen.some((start) => start.faint) ? from((start) => (start.faint ? 0 : start.value)) : NaN;
      const reach = Number.isNaN(without) ? Infinity : carrying.reach * Math.abs(without - value);
      const shifts = chosen.map((_, moved) => from((start, n) => start.value + (n === moved ? start.slack : 0)));
      const slack = shifts.reduce((sum, shifted) => sum + (Math.abs(shifted - value) || 0), 0);
      return [{ value, slack, own: true, reach }];
    });
  }

  const startsFrom = remembered((part) => {
    const key = toSI(part, part.key);
    const near = 0.1 * part.tolerance * part.scale * part.toSI[0];
    const unwritten = consequencesFor(part).filter((each) => Math.abs(each.value - key) > near && each.reach === Infinity);
    return [...own(part), { value: key, slack: 0, own: false }, ...unwritten];
  });

  function own(part) {
    const { value, rounding } = written.get(part.name) ?? {};
    if (value === undefined || !(value || part.reading)) return [];
    const size = Math.abs(value - (part.reading ? part.key : 0)) / part.scale;
    const small = size < carrying.faint && !part.reading;
    const carried = { value: toSI(part, value), slack: rounding * part.toSI[0], own: true };
    if ((size <= carrying.absurd && !small) || isKnownSlip(part, value) || follows(part, value)) return [carried];
    return small && size >= 1 / carrying.absurd ? [{ ...carried, faint: true }] : [];
  }

  return follows;
}
