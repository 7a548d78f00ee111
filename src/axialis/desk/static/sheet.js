// The specimen sheet, printed again after every change.

import { ask, make } from "./requests.js";

const sheet = document.getElementById("sheet");
const state = document.getElementById("sheet-state");
let latest = 0;

async function show() {
  const turn = ++latest;
  const hasProblems = document.querySelector("#problems .number");
  document.getElementById("sheet-pdf").hidden = !hasProblems;
  state.textContent = hasProblems ? "Printing…" : "";
  if (!hasProblems) return sheet.replaceChildren(make("p", { className: "card empty quiet" }, "Add a problem to see the sheet."));
  try {
    const { pages, count } = await ask(sheet.dataset.source);
    if (turn !== latest) return;
    sheet.replaceChildren(...pages.map((src, n) => make("img", { src, alt: `Page ${n + 1} of the sheet` })));
    state.textContent = `${count} page${count === 1 ? "" : "s"}, with specimen numbers`;
  } catch (error) {
    if (turn !== latest) return;
    state.textContent = "";
    sheet.replaceChildren(make("p", { className: "notice error" }, error.message));
  }
}

document.addEventListener("desk:changed", show);
show();
