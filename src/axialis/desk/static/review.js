// The review screen: one answer at a time, from the keyboard.
//
// Letters are keys only while the box is empty. Those that decide are ones that seldom begin an answer.

import { ask, make } from "./requests.js";
import * as view from "./review-view.js";

const { byId } = view;
const { dataset } = byId("review");
const [typed, comment] = [byId("typed"), byId("comment")];
const SHARES = { z: 0, q: 25, h: 50, m: 75, g: 100 };
const NOTHING = { points: "", corrected_answer: "", comment: "", rubric: "" };

let queue = []; // the answers on show, grouped by part
let at = 0;
let waiting = 0; // in the whole class
let blank = "";
let comments = []; // the latest first
let ticks = new Set();
let showsKey = false;
let last = null; // the arguments of the panel of the last mark
const undoable = [];
let turns = Promise.resolve();
let refusals = 0;
let contested = null; // the refusal over an edit made elsewhere, until it has been seen

const current = () => queue[at];
const identity = (answer) => `${answer.label} ${answer.student}`;
const isBoxEmpty = () => typed.selectionEnd - typed.selectionStart === typed.value.length; // or about to be typed over

/** Under a rubric, digits tick its lines. They would be taken for points in the box, so that is entered only on purpose. */
function focusEntry() {
  const place = !current() ? byId("finished") : current().rubric.length && !typed.value ? byId("lines") : typed;
  place.focus({ preventScroll: true });
}

/** Keys act in the order in which they were pressed. Any pressed behind a refusal were meant for other answers. */
function inTurn(work) {
  const seen = refusals;
  turns = turns.then(async () => {
    if (seen !== refusals) return;
    try {
      await work();
    } catch (error) {
      refusals += 1;
      view.showMessage(current() ? "refused" : "failure", error.message);
    }
  });
}

async function load() {
  const query = new URLSearchParams({ scope: byId("scope").value, student: byId("student").value || dataset.student });
  const reply = await ask(`${dataset.answers}?${query}`);
  ({ answers: queue, waiting, comments, blank } = reply);
  const options = reply.students.map(([value, who]) => Object.assign(make("option", { value }), { who }));
  byId("student").replaceChildren(byId("student").options[0], ...options);
  byId("student").value = query.get("student");
  dataset.student = "";
  byId("elsewhere").hidden = !reply.elsewhere;
  byId("elsewhere").firstElementChild.textContent = reply.elsewhere;
  view.showMessage("failure", "");
  nameStudents();
  go(0);
}

function nameStudents() {
  [...byId("student").options].forEach((option, n) => {
    if (option.who) option.textContent = byId("anonymous").checked ? `Student ${n}` : option.who;
  });
}

function go(position, { keepTyping = false } = {}) {
  at = Math.max(0, Math.min(position, queue.length));
  const answer = current();
  contested = null;
  if (!keepTyping) typed.value = "";
  comment.value = answer?.entries.comment ?? "";
  ticks = new Set(answer?.ticks);
  view.showMessage("refused", "");
  show();
  focusEntry();
}

function show() {
  const answer = current();
  const groups = new Map();
  queue.forEach((each, n) => {
    if (!groups.has(each.label)) groups.set(each.label, { label: each.label, start: n, first: n, waiting: 0, count: 0 });
    const group = groups.get(each.label);
    group.count += 1;
    if (each.waiting && !group.waiting++ && byId("scope").value === "waiting") group.first = n;
  });
  view.showGroups([...groups.values()], answer?.label, (position) => inTurn(() => go(position)));
  byId("left").textContent = waiting ? `${waiting.toLocaleString("en")} waiting` : "None waiting";
  Object.assign(byId("progress"), { max: queue.length || 1, value: queue.filter((each) => !each.waiting).length });
  byId("answer").hidden = byId("keys").hidden = !answer;
  byId("model").hidden = !(answer?.sketch || answer?.model);
  byId("finished").hidden = Boolean(answer);
  byId("finished").firstElementChild.textContent = waiting ? "That is the end of this list" : "No answer is waiting";
  if (last) view.showLast(...last);
  if (!answer) return;
  const group = groups.get(answer.label);
  view.showAnswer(answer, at - group.start + 1, group.count, showsKey);
  view.showRubric(answer, ticks, tick);
  view.showKeys(actions(answer), press);
  const ahead = queue.slice(at + 1, at + 4);
  view.loadAhead([answer.page, ...ahead.flatMap((each) => [each.crop, each.sketch]), ahead[0]?.page]);
}

function tick(line) {
  if (!ticks.delete(line)) ticks.add(line);
  typed.value = "";
  show();
  focusEntry();
}

/** Resolves once the decision is in review.csv. */
async function save(answer, entries, lines) {
  if (contested) throw contested; // a quick typist's next Enter must not overwrite that edit after all
  const form = new URLSearchParams({ student: answer.student, part: answer.label, seen: answer.version, ...entries });
  if (lines) form.set("ticks", [...lines].sort().map((line) => line + 1).join(" "));
  try {
    return absorb(await ask(dataset.decide, form), answer);
  } catch (error) {
    if (error.reply?.answers) {
      absorb(error.reply, answer);
      go(at);
      contested = error;
    }
    throw error;
  }
}

/** A decision may settle, or open, a later part of the same problem. */
function absorb(reply, answer) {
  waiting = reply.waiting;
  for (const fresh of reply.answers) {
    const known = queue.findIndex((each) => identity(each) === identity(fresh));
    if (known >= 0) queue[known] = fresh;
    else if (fresh.waiting) insert(fresh);
  }
  return reply.answers.find((each) => identity(each) === identity(answer));
}

function insert(answer) {
  const position = queue.findLastIndex((each) => each.order <= answer.order) + 1;
  queue.splice(position, 0, answer);
  if (position <= at) at += 1;
}

async function decide(change, remark, { lines, stay } = {}) {
  const answer = current();
  const now = await save(answer, { ...answer.entries, ...change, comment: remark }, lines);
  undoable.push({ before: answer, after: now });
  if (remark && !comments.includes(remark)) comments.unshift(remark);
  last = [now, "Saved"];
  if (!now.waiting && !stay) return go(following(), { keepTyping: true });
  show();
  if (now.waiting && change.corrected_answer && !stay) throw new Error("That cannot be marked. Type it again, or give a share of the points.");
}

function following() {
  if (byId("scope").value !== "waiting") return at + 1;
  const later = queue.findIndex((each, n) => n > at && each.waiting);
  const position = later >= 0 ? later : queue.findIndex((each) => each.waiting);
  return position >= 0 ? position : queue.length;
}

async function undo() {
  if (!undoable.length) return;
  const { before, after } = undoable.pop();
  const position = () => queue.findIndex((each) => identity(each) === identity(before));
  if (position() < 0) insert(after); // another list is on show by now
  go(position());
  last = [await save(after, { ...NOTHING, ...before.entries }), "Undone"];
  go(position());
}

const transcribe = (text, remark = comment.value, stay = false) => decide({ corrected_answer: text, points: "", rubric: "" }, remark, { stay });
const award = (points, remark = comment.value, stay = false) => decide({ points, rubric: "" }, remark, { stay });

function actions(answer) {
  const option = ({ letter, words }) => ({ key: letter.toLowerCase(), html: words, run: () => transcribe(letter) });
  const reading = (text, n) => ({ key: "jkl"[n], words: text, run: () => transcribe(text) });
  const share = ([key, percent]) => ({ key, words: `${percent} %`, run: () => award(`${percent}%`) });
  const remark = (words, n) => ({ key: "wrtyi"[n], words, run: () => (comment.value = comment.value === words ? "" : words) });
  const isFree = ({ key }) => !answer.options.some(({ letter }) => letter.toLowerCase() === key);
  return {
    "What is written": [
      ...answer.options.map(option),
      ...answer.readings.map(reading),
      { key: "x", words: "Nothing: it is blank", run: () => (answer.by_hand ? award("0") : transcribe(blank)) },
    ],
    "A share of the points": Object.entries(SHARES).map(share).filter(isFree),
    "Comments used before": comments.slice(0, 5).map(remark),
    "Look and move": [
      ...(answer.page ? [{ key: "v", words: "Whole page", run: () => view.togglePage(answer) }] : []),
      ...(answer.key ? [{ key: "s", words: showsKey ? "Hide key" : "Show key", run: () => ((showsKey = !showsKey), show()) }] : []),
      { key: "arrowdown", shown: "↓", words: "Next", run: () => go(at + 1) },
      { key: "arrowup", shown: "↑", words: "Back", run: () => go(at - 1) },
      { key: "pagedown", shown: "PgDn", words: "Next part", run: () => go(queue.findLastIndex((each) => each.label === answer.label) + 1) },
      { key: "u", words: "Undo", run: undo },
      ...(answer.symbol ? [{ key: "shift+enter", shown: "⇧ Enter", words: "Save, and stay", run: () => submit(true) }] : []),
    ],
  };
}

function actionFor(key) {
  const answer = current();
  const always = { u: undo, n: () => byId("anonymous").click(), arrowup: () => go(at - 1) };
  if (answer?.rubric[Number(key) - 1]) return () => tick(Number(key) - 1);
  return (answer && Object.values(actions(answer)).flat().find((each) => each.key === key)?.run) ?? always[key];
}

function press(key) {
  inTurn(async () => {
    await actionFor(key)?.();
    if (!byId("whole").open && ![typed, comment].includes(document.activeElement)) focusEntry();
  });
}

function enter(text, remark, stay) {
  const answer = current();
  if (!answer) return;
  if (text) return answer.by_hand ? award(text, remark, stay) : transcribe(text, remark, stay);
  const isAsSaved = ticks.size === answer.ticks.length && answer.ticks.every((line) => ticks.has(line));
  if (answer.rubric.length && !isAsSaved) return decide({ points: "" }, remark, { lines: ticks });
  if (remark !== answer.entries.comment) return decide({}, remark);
  if (!answer.waiting) return go(following());
  throw new Error(answer.by_hand ? "Give some points, or press Z for none." : "Enter what is written, or press X if it is blank.");
}

function submit(stay) {
  const text = typed.value.trim();
  typed.value = ""; // at once, since the next answer may be typed before this one is confirmed
  focusEntry();
  inTurn(async () => {
    try {
      await enter(text, comment.value.trim(), stay);
    } catch (error) {
      typed.value = text;
      focusEntry();
      typed.select(); // so that nothing is added to it unawares
      throw error;
    }
  });
}

byId("entry").addEventListener("submit", (event) => {
  event.preventDefault();
  submit(false);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && byId("entry").contains(event.target)) {
    event.preventDefault();
    return void (event.repeat || submit(event.shiftKey));
  }
  const isUndo = (event.ctrlKey || event.metaKey) && event.key === "z";
  const key = isUndo ? "u" : event.key.toLowerCase();
  if (!isUndo && (event.ctrlKey || event.metaKey || event.altKey)) return;
  if (byId("whole").open) return void (key === "v" && !event.repeat && (event.preventDefault(), view.togglePage()));
  if (key === "escape") return contested ? go(at, { keepTyping: true }) : focusEntry();
  if (key === "p" && current()?.rubric.length && !event.target.matches("select, [type=text]")) return (event.preventDefault(), typed.focus());
  const moves = key.length > 1;
  if (event.target.matches("select") || (event.target === comment && !moves)) return;
  const isText = event.target === typed && !moves && (!isBoxEmpty() || /\d/.test(key));
  if (isText || !actionFor(key)) return;
  event.preventDefault();
  if (!moves && isBoxEmpty()) typed.value = "";
  if (moves || !event.repeat) press(key); // a key that is held down must not decide a row of answers
});

for (const id of ["scope", "student"]) byId(id).addEventListener("change", () => inTurn(load));
byId("whole").addEventListener("close", focusEntry);
byId("anonymous").checked = location.hash === "#anonymous";
byId("anonymous").addEventListener("change", ({ target }) => {
  history.replaceState(null, "", target.checked ? "#anonymous" : location.pathname + location.search);
  nameStudents();
  show();
});
inTurn(load);
