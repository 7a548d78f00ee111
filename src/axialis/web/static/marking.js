
// The offline page's marking. Bands and feedback come from tables that the Python grader made;
// only follow-through, which depends on what was typed, is worked out on the page.

// The numbers that the text may stand for, the exam's own convention first.
function readNumber(text, decimalMark) {
  const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  const plain = text
    .replace(/[⁰¹²³⁴-⁹⁻⁺]+/g, (power) => "^" + [...power].map((c) => "0123456789-+"[raised.indexOf(c)]).join(""))
    .normalize("NFKC")
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
  const parts = /^([-+]?) ?([.,]?\d+(?:[., ']\d+)*)\.?(?: ?(?:e|[x×*·] ?10 ?\^) ?([-+]?\d+))?$/i.exec(plain);
  if (!parts) return [];
  const [, sign, digits, exponent] = parts;
  const readings = [decimalMark, decimalMark === "." ? "," : "."].flatMap((mark) => {
    const [whole, decimals = "", extra] = digits.split(mark);
    const fits = /^(\d*|[1-9]\d{0,2}([., '])\d{3}(\2\d{3})*)$/.test(whole) && /^\d*$/.test(decimals);
    if (!fits || extra !== undefined) return [];
    const mantissa = `${whole.replace(/\D/g, "") || 0}.${decimals}`;
    const size = Number(`${mantissa}e${exponent ?? 0}`);
    return Number(mantissa) === 0 ? [0] : size > 1e-100 && size < 1e100 ? [sign === "-" ? -size : size] : [];
  });
  // Nobody groups the thousands of 1.234e5.
  return exponent !== undefined && digits.includes(decimalMark) ? readings.slice(0, 1) : readings;
}

// `entries` holds {text, unit} for each part of `table`. A choice's text is its letter.
function markProblem(table, entries, shared) {
  const within = (value, centre, band) => Math.abs(value - centre) <= band * shared.edge;
  const mark = (status, credit, feedback) => ({ status, credit, feedback });

  const readings = table.map((part, n) => {
    if (part.kind !== "number") return [];
    const [factor, offset] = part.units[entries[n].unit];
    return readNumber(entries[n].text, shared.decimalMark).map((number) => ({
      number,
      value: number * factor + offset,
      rounding: roundingOf(number) * factor,
    }));
  });
  const written = new Map();
  table.forEach((part, n) => {
    const { value, number = value, rounding = 0 } = readings[n][0] ?? part.options[entries[n].text] ?? {};
    if (typeof value === "number") written.set(part.name, { value, number, rounding });
  });
  const follows = working(table, written, shared);

  // The band round zero holds the key's smallest multiples too, and gives way to them.
  function errorsAt(part, value) {
    const fitting = part.errors.filter(([centre, band]) => within(value, centre, band));
    return fitting.some(([centre]) => centre) ? fitting.filter(([centre]) => centre) : fitting;
  }

  function compare(part, value) {
    if (within(value, part.key, part.tolerance * part.scale)) return mark("correct", 1, shared.feedback.correct);
    const explanations = errorsAt(part, value).map(([, , credit, feedback]) => mark("mistake", credit, feedback));
    if (follows(part, value)) {
      explanations.unshift(mark("follow-through", shared.followThroughCredit, shared.feedback.followThrough));
    }
    return explanations.sort((a, b) => b.credit - a.credit)[0] ?? mark("wrong", 0, shared.feedback.wrong);
  }

  const marks = table.map((part, n) => {
    if (part.kind === "by hand") return mark("review", 0, shared.feedback.byHand);
    if (!entries[n].text.trim()) return mark("blank", 0, shared.feedback.blank);
    if (part.kind === "choice") return part.options[entries[n].text];
    const [first, rival] = readings[n].map((reading) => ({ ...compare(part, reading.value), ...reading }));
    if (!first) return mark("review", 0, shared.feedback.unreadable);
    return rival?.credit > first.credit ? mark("review", 0, shared.feedback.separator) : first;
  });

  // Where several mistakes fit a part and earn the same, name the one that fits most of the parts.
  const fitting = marks.map(({ status, value }, n) =>
    status === "correct" || table[n].kind !== "number" ? [] : errorsAt(table[n], value),
  );
  const support = (error) => fitting.flat().filter((other) => other[4] === error[4]).length;
  return marks.map((each, n) => {
    const [best] = [...fitting[n]].sort((a, b) => b[2] - a[2] || support(b) - support(a));
    return best && each.status === "mistake" ? { ...each, feedback: best[3] } : each;
  });
}
