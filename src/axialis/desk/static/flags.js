// The command's messages name its flags. Each is explained as the control that stands for it at the desk.

import { make } from "./requests.js";

const CONTROLS = {
  "--update": "“Bring the sheets up to date”, under Issue",
  "--force": "“Issue afresh”, under Issue",
  "--out": "another exam: click “Axialis desk” to start one",
  "--fillable": "“Let students type their answers into the PDF”, under Issue",
  "--variants": "“Variants of each problem”",
  "--parts": "“Ask only the last part of each problem”",
  "--gradebook": "“Fill your gradebook”, under Return",
  "--gradebook-column": "“The column to fill”",
  "--no-scale": "“Scale totals”, unticked",
  "--provisional": "“Include totals that are not final”",
  "--marked-scripts": "“Download their marked scripts”, under Return",
  "--id-column": "“Column of ids”",
  "--name-column": "“Column of names”",
  "--email-column": "“Column of emails”",
  "--sheet": "“Sheet of a workbook”",
  "--encoding": "“Code page”",
  "--dates": "“Dates such as 02/03/2031”",
  "--repeats": "“Of several submissions”",
  "--column": "“The column of each part”",
  "--ignore-column": "“Columns to ignore”",
};

/** Adds a line to the notice about any flags that it names. */
export function explainFlags(notice) {
  const flags = [...new Set(notice.textContent.match(/--[a-z]+(-[a-z]+)*/g))].filter((flag) => flag in CONTROLS);
  const meanings = flags.map((flag) => `${flag} is ${CONTROLS[flag]}`);
  if (flags.length) notice.append(make("span", { className: "meanings" }, `At the desk, ${meanings.join("; ")}.`));
}
