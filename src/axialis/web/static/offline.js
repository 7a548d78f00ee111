
// The offline page's controls. The address's fragment, "#2-5", names the problem and the variant.

const shared = JSON.parse(document.getElementById("shared").textContent);
const picker = document.getElementById("picker");
const stage = document.getElementById("stage");
const opened = new Map(); // variants keep what was typed in them
let current = { group: 1, number: 1 };

function quantity(value, figures, unit) {
  const digits = String(Number(value.toPrecision(figures))).replaceAll("-", "−").replace(".", shared.decimalMark);
  return unit && unit !== "°" ? `${digits} ${unit}` : digits + unit;
}

function showMark(box, part, unit, mark) {
  const converted = unit === part.unit || mark.number === undefined ? "" : ` = ${quantity(mark.value, 5, part.unit)}`;
  const lines = {
    verdict: shared.verdicts[mark.status],
    credit: mark.credit > 0 && mark.credit < 1 ? `${Number((mark.credit * 100).toFixed(2))} % credit` : "",
    reading: mark.number === undefined ? "" : `Read as ${quantity(mark.number, 8, unit)}${converted}`,
    advice: ["correct", "blank"].includes(mark.status) ? "" : mark.feedback,
  };
  const result = box.querySelector(".result");
  result.dataset.status = mark.status;
  for (const [name, text] of Object.entries(lines)) result.querySelector(`.${name}`).textContent = text;
  box.querySelector("input[type=text]")?.setAttribute("aria-invalid", mark.status === "review");
}

function check(article) {
  const table = JSON.parse(article.querySelector("script").textContent);
  const boxes = [...article.querySelectorAll(".part")];
  const entries = boxes.map((box) => ({
    text: box.querySelector("input[type=text], input:checked")?.value ?? "",
    unit: box.querySelector("select")?.value,
  }));
  const all = markProblem(table, entries, shared);
  const checked = [...table.keys()].filter((n) => table[n].kind !== "by hand");
  checked.forEach((n) => showMark(boxes[n], table[n], entries[n].unit, all[n]));
  const marks = checked.map((n) => all[n]);
  const right = marks.filter((mark) => mark.status === "correct").length;
  article.querySelector(".tally").textContent = marks.length ? `${right} of ${marks.length} right` : "";
}

function openSteps(article, count) {
  const closed = [...article.querySelectorAll(".step[hidden]")];
  closed.slice(0, count).forEach((step) => (step.hidden = false));
  closed[0].focus();
  article.querySelector("[value=hint]").textContent = "Next hint";
  article.querySelector(".help").hidden = closed.length <= count;
}

function build(template) {
  const article = template.content.firstElementChild.cloneNode(true);
  // Keys and clicks are handled directly, because a sandboxed frame in an LMS may block forms.
  article.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input")) check(article);
  });
  article.addEventListener("click", (event) => {
    const action = event.target.closest("button")?.value;
    if (action === "check") check(article);
    if (action === "hint") openSteps(article, 1);
    if (action === "solution") openSteps(article, Infinity);
  });
  return article;
}

function variantsOf(group) {
  return document.querySelectorAll(`template[data-group="${group}"]`);
}

function show(group, number) {
  const template = variantsOf(group)[number - 1];
  if (!template) return show(1, 1);
  if (!opened.has(template)) opened.set(template, build(template));
  current = { group, number };
  picker.value = group;
  stage.replaceChildren(opened.get(template));
  document.getElementById("position").textContent = `Variant ${number} of ${variantsOf(group).length}`;
}

function go(group, number) {
  show(group, number);
  location.hash = `${group}-${number}`;
}

function showLinked() {
  const [, group, number] = (/^#(\d{1,6})-(\d{1,6})$/.exec(location.hash) ?? []).map(Number);
  if (group && (group !== current.group || number !== current.number)) show(group, number);
}

picker.addEventListener("change", () => go(Number(picker.value), 1));
document.getElementById("another").addEventListener("click", () => {
  go(current.group, (current.number % variantsOf(current.group).length) + 1);
  stage.querySelector("h2").focus();
});
window.addEventListener("hashchange", showLinked);
show(1, 1);
showLinked();
