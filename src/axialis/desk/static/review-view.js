// Showing one answer of the review screen. review.js decides which, and what the keys do.

import { make } from "./requests.js";

export const byId = (id) => document.getElementById(id);
const hidesNames = () => byId("anonymous").checked;

export function showMessage(id, text) {
  Object.assign(byId(id), { textContent: text, hidden: !text });
  if (id === "refused") byId("typed").setAttribute("aria-invalid", Boolean(text));
  if (text) byId(id).scrollIntoView({ block: "nearest" });
}

function verdict(answer) {
  const { mark } = answer;
  const points = answer.waiting ? "" : ` · ${mark.points} of ${answer.out_of}`;
  return make("span", { className: `tag ${mark.tone}` }, mark.verdict + points);
}

function prompt({ rubric, by_hand, options, out_of }) {
  if (rubric.length) return [`Or points, out of ${out_of}`, make("kbd", {}, "P")];
  if (by_hand) return [`Points, out of ${out_of}`];
  return [options.length ? "Press the letter that the student chose, or Z for no points" : "Type what is written"];
}

export function showAnswer(answer, position, count, showsKey) {
  byId("label").textContent = answer.label;
  byId("ask").innerHTML = answer.ask; // typeset, and escaped, by the desk
  byId("symbol").innerHTML = answer.symbol ? `${answer.symbol} =` : "";
  byId("unit").textContent = answer.unit;
  byId("who").textContent = `${hidesNames() ? "" : `${answer.who} · `}${position} of ${count} in this part`;
  byId("crop").hidden = !answer.crop;
  if (answer.crop) byId("crop").src = answer.crop;
  Object.assign(byId("written"), { hidden: Boolean(answer.crop), textContent: answer.written || answer.absence });
  byId("written").classList.toggle("nothing", !answer.written);
  const [, sketch, words] = byId("model").children;
  sketch.hidden = !answer.sketch;
  if (answer.sketch) sketch.src = answer.sketch;
  words.innerHTML = answer.model;
  byId("script").classList.toggle("tall", answer.by_hand);
  byId("cause").textContent = `${answer.mark.feedback} ${answer.caution}`.trim();
  byId("prompt").replaceChildren(...prompt(answer));
  byId("standing").replaceChildren(
    answer.waiting ? "" : verdict(answer),
    answer.waiting || !answer.mark.read_as ? "" : make("span", { className: "quiet" }, ` read as ${answer.mark.read_as}`),
    showsKey && answer.key ? make("span", { className: "tag" }, `Key: ${answer.key}`) : "",
  );
}

export function showRubric(answer, ticks, toggle) {
  const line = ({ words, points }, n) => {
    const box = make("input", { type: "checkbox", checked: ticks.has(n), tabIndex: -1, onchange: () => toggle(n) });
    const label = make("label", { className: "tick" }, box, make("kbd", {}, n + 1), make("span", { innerHTML: words }));
    return make("li", {}, label, make("span", { className: "quiet" }, points));
  };
  byId("lines").replaceChildren(...answer.rubric.map(line));
  byId("typed").closest(".typing").classList.toggle("ticking", answer.rubric.length > 0);
  byId("typed").tabIndex = answer.rubric.length ? -1 : 0;
}

/** `sections` maps a heading to its actions, each with a key, words and what it does. */
export function showKeys(sections, perform) {
  const button = (action) => {
    const words = make("span", action.html ? { innerHTML: action.html } : { textContent: action.words });
    const properties = { type: "button", tabIndex: -1, onclick: () => perform(action.key) };
    return make("button", properties, make("kbd", {}, action.shown ?? action.key.toUpperCase()), words);
  };
  const blocks = Object.entries(sections)
    .filter(([, actions]) => actions.length)
    .flatMap(([heading, actions]) => [make("h3", {}, heading), make("div", {}, ...actions.map(button))]);
  byId("keys").replaceChildren(...blocks);
}

export function showLast(answer, heading) {
  const { mark, entries } = answer;
  const said = [mark.read_as && `Read as ${mark.read_as}.`, answer.key && `The key is ${answer.key}.`, answer.caution];
  byId("last").hidden = false;
  byId("last").replaceChildren(
    make("h3", {}, `${heading}: ${answer.label}${hidesNames() ? "" : `, ${answer.who}`}`),
    make("p", { className: "mark" }, verdict(answer)),
    answer.crop && !answer.by_hand ? make("img", { src: answer.crop, alt: "" }) : "",
    make("p", { className: "quiet" }, said.filter(Boolean).join(" ")),
    entries.comment ? make("p", { className: "quiet" }, `“${entries.comment}”`) : "",
  );
}

export function showGroups(groups, current, go) {
  const chip = ({ label, first, waiting }) => {
    const count = make("span", {}, waiting || "✓", make("span", { className: "unseen" }, waiting ? " waiting" : " done"));
    const button = make("button", { type: "button", className: waiting ? "" : "done", onclick: () => go(first) }, `${label} `, count);
    if (label === current) button.setAttribute("aria-current", "true");
    return button;
  };
  byId("groups").replaceChildren(...groups.map(chip));
}

export function togglePage(answer) {
  const dialog = byId("whole");
  if (dialog.open || !answer?.page) return dialog.close();
  const image = dialog.querySelector("img");
  const [left, top, width, height] = answer.place.map((share) => `${100 * share}%`);
  Object.assign(byId("outline").style, { left, top, width, height });
  Object.assign(byId("veil"), { hidden: !hidesNames() }).style.height = `${100 * answer.heading}%`;
  image.src = answer.page;
  dialog.showModal();
  image.decode().then(() => byId("outline").scrollIntoView({ block: "center" }), () => {});
}

const loaded = new Map();

/** Fetches and decodes pictures before they are wanted, and lets go of older ones. */
export function loadAhead(addresses) {
  for (const address of loaded.keys()) if (!addresses.includes(address)) loaded.delete(address);
  for (const address of addresses) {
    if (!address || loaded.has(address)) continue;
    loaded.set(address, make("img", { src: address }));
    loaded.get(address).decode().catch(() => {}); // a picture that fails shows as broken when its turn comes
  }
}
