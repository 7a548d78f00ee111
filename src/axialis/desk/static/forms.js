// Every form is sent without leaving the page, so that a refusal can stand beside the field that caused it.
//
//   data-auto     on a form: send it whenever a field changes
//   data-confirm  on a form or a button: ask this first
//   data-at-once  on a form: send it when the page opens
//   data-clears   on a form: empty it once it is accepted
//   data-live     on an element with an id: shown afresh after any change
//   data-filters  on a field: the id of the list whose children it hides

import { explainFlags } from "./flags.js";
import { ask, make } from "./requests.js";

const working = document.getElementById("working");
const said = document.getElementById("said");
let sending = Promise.resolve(); // one at a time, so that each carries the version that the last one left
let fading;

function say(text) {
  said.textContent = text;
  clearTimeout(fading);
  fading = setTimeout(() => (said.textContent = ""), 4000);
}

function showProgress(activity, count, total, words) {
  if (!working.open) working.showModal();
  document.getElementById("activity").textContent = activity;
  document.getElementById("count").textContent = words;
  const bar = working.querySelector("progress");
  if (total) Object.assign(bar, { max: total, value: count });
  else bar.removeAttribute("value");
}

async function followJob() {
  for (;;) {
    const job = await ask(document.body.dataset.job);
    if (job.error) throw new Error(job.error);
    if (!job.running) return job.done;
    showProgress(job.activity, job.count, job.total, job.total ? `${job.count} of ${job.total}` : "");
    await new Promise((resume) => setTimeout(resume, 150));
  }
}

/** Shows the live parts afresh, and keeps whatever is being typed or has been refused. */
async function refresh(focus) {
  const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  const active = document.activeElement;
  for (const part of document.querySelectorAll("[data-live]")) {
    const next = fresh.getElementById(part.id);
    if (!next) return location.reload();
    for (const open of part.querySelectorAll("details[id][open]")) fresh.getElementById(open.id)?.setAttribute("open", "");
    if (next.innerHTML !== part.innerHTML) part.replaceChildren(...next.childNodes);
  }
  const again = document.getElementById(focus ?? active.id);
  if (again && again !== active) {
    const isTyping = !focus && active.type === "text";
    if (isTyping && active.value !== active.defaultValue && !active.dataset.sent) again.value = active.value;
    (again.disabled ? again.form.querySelector("button:enabled") : again).focus({ preventScroll: !focus });
    if (isTyping) again.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
  for (const field of document.querySelectorAll("[data-filters]")) filter(field.dataset.filters);
  document.dispatchEvent(new Event("desk:changed"));
}

/** The form as it now stands in the page, which may have been shown afresh since it was sent. */
function current(form) {
  const named = form.querySelector("[id]");
  return form.isConnected ? form : (document.getElementById(form.id) ?? document.getElementById(named?.id)?.closest("form"));
}

function tell(form, message, field) {
  const id = `message-${Date.now()}`;
  const note = make("p", { id, className: "notice error told", role: "alert" }, message);
  explainFlags(note);
  const row = form?.closest(".part-row, .bar");
  if (row) row.after(note);
  else if (form) (field?.closest(".drop") ?? form).insertAdjacentElement(field?.closest(".drop") ? "afterend" : "beforeend", note);
  else document.querySelector("h1").closest("main > *").after(note);
  field?.setAttribute("aria-invalid", "true");
  field?.setAttribute("aria-describedby", id);
  form?.querySelector("details[data-on-error]")?.setAttribute("open", "");
  note.scrollIntoView({ block: "nearest" });
}

function showDone(done, form) {
  const note = make("div", { className: "notice good told", role: "status" }, make("strong", {}, done.heading));
  const list = (tag, lines) => (lines.length ? make(tag, { className: "notes" }, ...lines.map((line) => make("li", {}, line))) : "");
  note.append(list("ul", done.notes));
  for (const { heading, items, numbered } of done.sections) note.append(make("h3", {}, heading), list(numbered ? "ol" : "ul", items));
  explainFlags(note);
  if (form?.isConnected) form.append(note);
  else document.querySelector("h1").closest("main > *").after(note);
  note.scrollIntoView({ block: "nearest" });
  if (done.download) make("a", { href: done.download, download: "" }).click();
}

async function send(form, action, data, field) {
  for (const note of document.querySelectorAll(".told")) note.remove();
  field?.removeAttribute("aria-invalid");
  data.set("version", document.body.dataset.version);
  const megabytes = (bytes) => Math.round(bytes / 1e6);
  const uploading = ({ loaded, total }) =>
    total > 2e6 && showProgress("Copying the files", loaded, total, `${megabytes(loaded)} of ${megabytes(total)} MB`);
  try {
    const reply = await ask(action, data, uploading);
    if (reply.version) document.body.dataset.version = reply.version;
    const done = reply.job ? await followJob() : null;
    if (reply.go) return location.assign(reply.go);
    if ("clears" in form.dataset) form.reset();
    await refresh(reply.focus);
    working.close();
    if (done?.heading) showDone(done, current(form));
    if (reply.said) say(reply.said);
  } catch (error) {
    if (working.open || field?.multiple) await refresh().catch(() => {}); // the files may have been kept
    working.close();
    const shown = document.getElementById(field?.id);
    if (shown?.type === "checkbox" && "auto" in form.dataset) shown.checked = shown.defaultChecked;
    tell(current(form), error.message, shown);
  } finally {
    if (field?.multiple) field.value = ""; // a single file stays, to be sent again with other options
  }
}

function submit(form, button, field) {
  const question = button?.dataset.confirm ?? form.dataset.confirm;
  if (question && !confirm(question)) return;
  const data = new FormData(form, button);
  const action = button?.getAttribute("formaction") ?? form.getAttribute("action");
  document.body.setAttribute("aria-busy", "true");
  const turn = (sending = sending.then(() => send(form, action, data, field)));
  turn.then(() => turn === sending && document.body.removeAttribute("aria-busy"));
}

function filter(id) {
  const fields = [...document.querySelectorAll(`[data-filters="${id}"]`)];
  const items = [...(document.getElementById(id)?.children ?? [])];
  for (const item of items) {
    const text = `${item.textContent} ${item.dataset.words ?? ""}`.toLowerCase();
    item.hidden = !fields.every(({ value, dataset }) =>
      dataset.by ? ["", item.dataset[dataset.by]].includes(value) : value.toLowerCase().split(/\s+/).every((word) => text.includes(word)),
    );
  }
  document.getElementById(`${id}-none`)?.toggleAttribute("hidden", items.some((item) => !item.hidden));
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post" || event.defaultPrevented) return;
  event.preventDefault();
  if (!("auto" in form.dataset)) submit(form, event.submitter); // Enter has already made a change event
});
document.addEventListener("change", ({ target }) => {
  if (!target.form || !("auto" in target.form.dataset || target.type === "file")) return;
  if (target.type === "file" && !target.files.length) return;
  target.dataset.sent = "yes";
  submit(target.form, null, target);
});
document.addEventListener("click", ({ target }) => {
  if (target.type === "file") target.value = ""; // or choosing the same file again would be no change
});
document.addEventListener("input", ({ target }) => {
  delete target.dataset.sent;
  if (target.dataset.filters) filter(target.dataset.filters);
});
document.addEventListener("error", ({ target }) => target.closest?.(".thumb")?.classList.add("none"), true);
for (const name of ["dragover", "drop"]) {
  // A file that misses its target must not take the place of the page.
  document.addEventListener(name, (event) => event.target.type === "file" || event.preventDefault());
}
working.addEventListener("cancel", (event) => event.preventDefault());

document.querySelectorAll(".notice.error, .notice.warn").forEach(explainFlags);
if ("busy" in document.body.dataset) {
  followJob().then(
    () => location.reload(),
    (error) => (working.close(), tell(null, error.message)),
  );
} else {
  for (const form of document.querySelectorAll("form[data-at-once]")) submit(form);
}
